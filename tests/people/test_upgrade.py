"""Seats that earlier releases matched on every view are stored as they were matched."""

from importlib import import_module

from django.apps import apps

from sandbox.classroom.models import Attendance, FinalRoster
from sandbox.markets import cast, seating
from sandbox.markets.models import Ending
from sandbox.markets.remembered import encode_cast
from sandbox.people.rosters.seats import students_by_seat

upgrade = import_module("sandbox.people.migrations.0001_store_matches").store_matches


def test_each_seat_is_stored_as_the_old_gradebook_matched_it(course):
    market = course.markets.create(name="Week 1")
    typed = ("ann lee", "Bobby", "Cy Wu", "Di Fox", "Al Kim", "Eddie")
    seats = {name: seating.join(market, name) for name in typed}
    Ending.objects.create(market=market, cast=encode_cast(cast.current_cast(market)))
    ann, bo, _, newcomer, ed, *_ = (
        course.students.create(name=name)
        for name in ("Ann Park", "Bo Li", "Cy Wu", "Una Vell", "Ed Ash", "Al Kim", "Al Kim")
    )
    course.students.filter(pk=ann.pk).update(system="canvas", identity=[["Section", "Tuesday"]])
    Attendance.objects.create(student=ed, market=market, seat=seats["Eddie"], reason="")
    then = [
        (ann.pk, "Ann Lee", None),
        (bo.pk, "Bo Li", seats["Bobby"].pk),
        (newcomer.pk, "Di Fox", None),
        (9000, "Deleted Since", None),
    ]
    keys = {"student_id": "", "email": "", "login": ""}
    rows = [{"id": pk, "name": name, "seat": seat} | keys for pk, name, seat in then]
    FinalRoster.objects.create(pk=market.pk, students=rows)
    for _ in range(2):
        upgrade(apps, None)
        owners = students_by_seat(market)
        assert {
            name: str(owners[seat.pk]) for name, seat in seats.items() if seat.pk in owners
        } == {
            "ann lee": "Ann Park",
            "Bobby": "Bo Li",
            "Cy Wu": "Cy Wu",
            "Eddie": "Ed Ash",
        }
    assert course.students.first().section == "Tuesday"
    assert course.students.create(name="Next").pk > 9000
