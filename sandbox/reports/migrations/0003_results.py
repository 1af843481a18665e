import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("reports", "0002_term"),
    ]

    operations = [
        migrations.AddField(
            model_name="column",
            name="decided",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="column",
            name="feeds",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="reports.column",
            ),
        ),
        migrations.AddField(
            model_name="column",
            name="sections",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="column",
            name="title",
            field=models.CharField(blank=True, default="", max_length=200),
        ),
        migrations.AddField(
            model_name="override",
            name="out_of",
            field=models.DecimalField(decimal_places=2, max_digits=8, null=True),
        ),
    ]
