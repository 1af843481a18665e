from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("participants", "0004_acts"),
    ]

    operations = [
        migrations.AddField(
            model_name="course",
            name="deleted",
            field=models.DateTimeField(editable=False, null=True),
        ),
    ]
