from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0008_whose_seat"),
    ]

    operations = [
        migrations.AddField(
            model_name="attempt",
            name="cut_off",
            field=models.BooleanField(default=False),
        ),
    ]
