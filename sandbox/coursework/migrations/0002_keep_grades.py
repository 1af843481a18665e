"""Every stored column keeps its name, its way of grading and its grades.

A finished attempt's result is copied from its row. A class's is read from its journal, once, when
its grades are next asked for.
"""

import json
from datetime import timedelta
from typing import Any

from django.db import migrations
from django.utils import timezone

from sandbox.classroom.lessons.reader import parse_lesson


def keep_columns(apps: Any, schema_editor: object) -> None:
    columns = apps.get_model("reports", "Column").objects
    columns.update(decided=True)
    for market in apps.get_model("markets", "Market").objects.filter(solo=False):
        column, _ = columns.get_or_create(market=market)
        if not market.scored and column.basis not in ("rank", "profit"):
            column.basis = "participation"
        column.basis = column.basis or "score"
        column.save()
    for homework in apps.get_model("classroom", "Homework").objects.filter(graded=True):
        column, _ = columns.get_or_create(homework=homework)
        column.basis = column.basis or "score"
        # Her course system knows the column by this name.
        column.title = f"{homework.title} homework {homework.pk}"
        column.save()
    for override in apps.get_model("reports", "Override").objects.select_related("column"):
        override.out_of = override.column.points
        override.save()


def keep_attempts(apps: Any, schema_editor: object) -> None:
    results, now = apps.get_model("coursework", "MarketResults").objects, timezone.now()
    for homework in apps.get_model("classroom", "Homework").objects.filter(graded=True):
        length = timedelta(minutes=parse_lesson(homework.text).minutes)
        for attempt in homework.attempts.all():
            if homework.due:
                attempt.late = (attempt.finished or now) > homework.due + length
                attempt.ends = homework.due + length + timedelta(minutes=10)
                attempt.save()
            if not attempt.finished:
                continue
            rounds = [
                {"round": n, "final": True, "opened": True, "orders": attempt.orders, "trading": x}
                for n, x in enumerate(attempt.rounds or [0], 1)
            ]
            figures = {"orders": attempt.orders, "profit": attempt.profit, "rounds": rounds}
            results.create(
                market_id=attempt.market_id,
                final=True,
                seq=0,
                formula=1,
                held=attempt.finished,
                rounds_begun=len(rounds),
            ).seats.create(
                seat_id=attempt.seat_id, took_part=attempt.orders > 0, figures=json.dumps(figures)
            )


class Migration(migrations.Migration):
    dependencies = [("coursework", "0001_results"), ("reports", "0004_questions")]

    operations = [
        migrations.RunPython(keep_columns, migrations.RunPython.noop),
        migrations.RunPython(keep_attempts, migrations.RunPython.noop),
    ]
