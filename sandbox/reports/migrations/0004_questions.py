from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("reports", "0003_results"),
    ]

    operations = [
        migrations.AddField(
            model_name="column",
            name="accepted",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="column",
            name="must_be_right",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="column",
            name="questions_percent",
            field=models.PositiveSmallIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="column",
            name="voided",
            field=models.JSONField(default=list),
        ),
    ]
