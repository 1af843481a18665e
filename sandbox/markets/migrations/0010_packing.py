from typing import Any

import django.db.models.deletion
from django.db import migrations, models

# An entry's number stays taken once its row has gone into a block. A former owner of the market
# relies on being refused.
FENCE = {
    "sqlite": [
        """CREATE TRIGGER markets_packed_number BEFORE INSERT ON markets_journalentry
        WHEN EXISTS (SELECT 1 FROM markets_journalblock
            WHERE market_id = NEW.market_id AND last_seq >= NEW.seq)
        BEGIN SELECT RAISE(ABORT, 'This entry number is taken'); END"""
    ],
    "postgresql": [
        """CREATE OR REPLACE FUNCTION markets_packed_number() RETURNS trigger AS $$ BEGIN
            IF EXISTS (SELECT 1 FROM markets_journalblock
                WHERE market_id = NEW.market_id AND last_seq >= NEW.seq)
            THEN RAISE unique_violation USING MESSAGE = 'This entry number is taken'; END IF;
            RETURN NULL;
        END $$ LANGUAGE plpgsql""",
        # After the insert, which may have waited for the packing of that very row.
        """CREATE TRIGGER markets_packed_number AFTER INSERT ON markets_journalentry
        FOR EACH ROW EXECUTE FUNCTION markets_packed_number()""",
    ],
}


def add_fence(apps: Any, editor: Any) -> None:
    for statement in FENCE[editor.connection.vendor]:
        editor.execute(statement, None)


def drop_fence(apps: Any, editor: Any) -> None:
    table = " ON markets_journalentry" if editor.connection.vendor == "postgresql" else ""
    editor.execute(f"DROP TRIGGER markets_packed_number{table}")


class Migration(migrations.Migration):
    dependencies = [
        ("markets", "0009_score_rules"),
    ]

    operations = [
        migrations.AddField(
            model_name="market",
            name="deleted",
            field=models.DateTimeField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="market",
            name="packed_bytes",
            field=models.BigIntegerField(editable=False, null=True),
        ),
        migrations.CreateModel(
            name="JournalBlock",
            fields=[
                (
                    "pk",
                    models.CompositePrimaryKey(
                        "market_id",
                        "last_seq",
                        blank=True,
                        editable=False,
                        primary_key=True,
                        serialize=False,
                    ),
                ),
                ("first_seq", models.BigIntegerField()),
                ("last_seq", models.BigIntegerField()),
                ("version", models.PositiveSmallIntegerField()),
                ("body", models.BinaryField()),
                (
                    "market",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="markets.market",
                    ),
                ),
            ],
        ),
        migrations.RunPython(add_fence, drop_fence),
    ]
