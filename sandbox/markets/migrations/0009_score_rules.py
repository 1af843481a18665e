from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("markets", "0008_grades")]

    # The markets stored so far keep the first rules, and so their scores. New ones have the second.
    operations = [
        migrations.AddField(
            model_name="market",
            name="score_rules",
            field=models.PositiveSmallIntegerField(default=1, editable=False),
        ),
        migrations.AlterField(
            model_name="market",
            name="score_rules",
            field=models.PositiveSmallIntegerField(default=2, editable=False),
        ),
    ]
