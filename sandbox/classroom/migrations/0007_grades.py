import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0006_other_identities"),
    ]

    operations = [
        migrations.AddField(
            model_name="attempt",
            name="ends",
            field=models.DateTimeField(db_index=True, null=True),
        ),
        migrations.AddField(
            model_name="attempt",
            name="late",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="attendance",
            name="reason",
            field=models.CharField(blank=True, default="", max_length=20),
        ),
        migrations.AddField(
            model_name="homework",
            name="desk",
            field=models.PositiveSmallIntegerField(blank=True, default=1, null=True),
        ),
        migrations.AddField(
            model_name="homework",
            name="opens",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="homework",
            name="programs",
            field=models.BooleanField(default=True),
        ),
        migrations.AddField(
            model_name="student",
            name="added",
            field=models.DateTimeField(null=True),  # which is what a stored student gets
        ),
        migrations.AlterField(
            model_name="student",
            name="added",
            field=models.DateTimeField(default=django.utils.timezone.now, null=True),
        ),
        migrations.AddField(
            model_name="student",
            name="away",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="student",
            name="dropped",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="student",
            name="section",
            field=models.CharField(blank=True, default="", max_length=100),
        ),
    ]
