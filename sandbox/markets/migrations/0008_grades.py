from typing import Any

from django.db import migrations, models


def mark_demos(apps: Any, schema_editor: object) -> None:
    markets = apps.get_model("markets", "Market").objects
    markets.filter(name="Demo market", solo=False).update(demo=True)


class Migration(migrations.Migration):
    dependencies = [
        ("markets", "0007_term"),
    ]

    operations = [
        migrations.AddField(
            model_name="market",
            name="demo",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="market",
            name="links_only",
            field=models.BooleanField(
                default=False,
                help_text="Nobody can join by typing a name.",
                verbose_name="personal links only",
            ),
        ),
        migrations.AddField(
            model_name="market",
            name="programs",
            field=models.BooleanField(
                default=True,
                help_text="Students can get tokens and FIX or binary logins.",
                verbose_name="allow programs",
            ),
        ),
        migrations.AddField(
            model_name="seat",
            name="ungraded",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.RunPython(mark_demos, migrations.RunPython.noop),
    ]
