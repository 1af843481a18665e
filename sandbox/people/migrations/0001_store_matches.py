"""Store whose each seat is, as earlier releases worked it out for every view of the gradebook."""

import json
from typing import Any

from django.db import migrations

from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.matching import Names
from sandbox.storage.ids import skip_ids


def store_matches(apps: Any, schema_editor: Any) -> None:
    student, attendance, attempt, final = (
        apps.get_model("classroom", name)
        for name in ("Student", "Attendance", "Attempt", "FinalRoster")
    )
    attendance.objects.filter(reason="").update(reason="earlier")
    finals = dict(final.objects.values_list("pk", "students"))
    last = max((row["id"] for rows in finals.values() for row in rows), default=0)
    skip_ids({student._meta.db_table: last})
    for course in apps.get_model("participants", "Course").objects.all():
        students = {each.pk: each for each in student._base_manager.filter(course=course)}
        _fill_sections(list(students.values()))
        for market in course.markets.filter(solo=False) if students else ():
            ending = apps.get_model("markets", "Ending").objects.filter(pk=market.pk).first()
            stored = dict(market.attendances.values_list("seat_id", "student_id"))
            owners = _owners(market, ending, students, stored, finals.get(market.pk))
            attendance.objects.bulk_create(
                attendance(market=market, seat_id=seat, student_id=pk, reason="earlier")
                for seat, pk in owners.items()
                if seat not in stored
            )
    unlisted = attempt.objects.exclude(student=None).filter(market__attendances=None)
    attendance.objects.bulk_create(
        attendance(market_id=market, seat_id=seat, student_id=pk, reason="earlier")
        for market, seat, pk in unlisted.values_list("market", "seat", "student")
    )


def _fill_sections(students: list[Any]) -> None:
    for student in students:
        identities = student.other_identities | {student.system: student.identity}
        cells = [*identities.get("canvas", []), *student.identity]
        section = next((cell for heading, cell in cells if fold(heading) == "section" and cell), "")
        if section and not student.section:
            student.section = " ".join(section.split())[:100]
            student.save(update_fields=["section"])


def _owners(
    market: Any,
    ending: Any,
    students: dict[int, Any],
    stored: dict[int, int],
    final: list[dict[str, Any]] | None,
) -> dict[int, int]:
    """By the roster that the market had when it finished, and then by today's."""
    present = market.seats.filter(
        robot=False, vacant=False, removed=False, ungraded=False, detachment=None
    )
    seats = list(present.order_by("pk").values_list("pk", "trader", "trader__follows"))
    cast = json.loads(ending.cast)["seats"] if ending and ending.cast else {}
    typed = {
        pk: cast[str(pk)]["name"] if str(pk) in cast else name
        for pk, name in present.values_list("pk", "trader__name")
    }

    def by_name(owners: dict[int, int], names: dict[int, str]) -> dict[int, int]:
        left = {pk: name for pk, name in typed.items() if pk not in owners}
        return owners | Names((name, pk) for pk, name in names.items()).pair(left, owners.values())

    today = {pk: student.name for pk, student in students.items()}
    if final is None:
        then = dict(stored)
        placed = {each.trader_id: pk for pk, each in students.items() if pk not in then.values()}
        for pk, trader, leader in seats:
            if pk not in then and (leader or trader) in placed:
                then[pk] = placed.pop(leader or trader)
        then = by_name(then, today)
    else:
        linked = {row["seat"]: row["id"] for row in final if row["seat"]}
        still = {row["id"] for row in final if _is_still(row, students.get(row["id"]))}
        then = by_name(linked, {row["id"]: row["name"] for row in final})
        known = set(market.seats.filter(detachment=None).values_list("pk", flat=True))
        then = {seat: pk for seat, pk in then.items() if pk in still and seat in known}
    attached = set(stored.values())
    return by_name({seat: pk for seat, pk in then.items() if pk not in attached} | stored, today)


def _is_still(row: dict[str, Any], student: Any) -> bool:
    """After a restore, an earlier release could give a deleted student's id to a newcomer."""
    if student is None:
        return False
    keys = ((row[name], getattr(student, name)) for name in ("student_id", "email", "login"))
    words = {*map(fold, row["name"].split())} & {*map(fold, student.name.split())}
    return bool(words) or any(old and fold(old) == fold(new) for old, new in keys)


class Migration(migrations.Migration):
    dependencies = [("classroom", "0008_whose_seat"), ("markets", "0008_grades")]

    operations = [migrations.RunPython(store_matches, migrations.RunPython.noop)]
