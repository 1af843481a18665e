from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0011_drills"),
    ]

    operations = [
        migrations.AddField(
            model_name="attempt",
            name="address",
            field=models.CharField(db_default="", default="", max_length=16),
        ),
        migrations.AddField(
            model_name="attempt",
            name="browser",
            field=models.CharField(db_default="", default="", max_length=16),
        ),
        migrations.AddField(
            model_name="attempt",
            name="expires",
            field=models.DateTimeField(db_index=True, null=True),
        ),
    ]
