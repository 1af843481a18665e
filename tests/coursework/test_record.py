"""Results are stored once, each grade is a student's own, and only an instructor changes one."""

import itertools
import random
from decimal import Decimal
from fractions import Fraction

import pytest
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from engine.commands import Close, NextDay, Open
from sandbox.classroom.lessons.notes import Passed
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.gradebook import content
from sandbox.coursework.library import assign
from sandbox.coursework.models import MarketResults, Result
from sandbox.coursework.record.sheet import Cell, _total
from sandbox.coursework.record.tasks import Task
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import JournalEntry
from sandbox.markets.seating import join
from sandbox.people.rosters.saving import erase_student, remove_students, return_students
from sandbox.people.rosters.seats import take_seat
from sandbox.reports.models import Column
from tests.reports.stored import read_page, records
from tests.support.grades import hold_class
from tests.support.homework import SHORT, attempt, play_steps
from tests.support.lessons import Offline
from tests.support.trading import place

ROUND = SHORT[SHORT.index("[[rounds]]") :]


def test_homework_goes_by_par_and_nobody_else_moves_it(teacher, course):
    ada, ben, _ = teacher.enrol("Ada", "Ben", "Cy")
    homework = assign(course, SHORT, zone="UTC")
    attempt(homework, ada, 1)
    assert teacher.grades() == {"Ada": ["8.75", "87.50"], "Ben": ["", ""], "Cy": ["", ""]}
    attempt(homework, ben, 2)
    attempt(homework, ada, 0)
    assert [row[0] for row in teacher.grades().values()] == ["8.75", "10.00", ""]
    teacher.edit("totals", drop_lowest=0, lowest_percent=20)
    assert teacher.grades()["Ada"][0] == "8.00"


def test_a_practice_round_counts_for_nothing(teacher, course):
    (ada,) = teacher.enrol("Ada")
    lesson = SHORT.replace('"Only"', '"Try"\npractice = true\nreview = 1') + ROUND
    taken = attempt(assign(course, lesson, zone="UTC"), ada, 2, finish=False)
    Offline(taken.market).beat(60)
    assert MarketResults.objects.get().final
    assert teacher.grades()["Ada"][0] == "0.00"
    teacher.edit(
        "grading", task=f"homework-{taken.homework_id}", basis="score", points=10, counted=1
    )
    assert teacher.grades()["Ada"][0] == "5.00"


def test_a_class_goes_by_taking_part_in_half_of_the_rounds_played(teacher, course):
    students = teacher.enrol("Once", "Passes", "Watches", "Away")
    market = start_lesson(
        course, (SHORT + 4 * ROUND).replace("pre_open", "review = 1\npre_open").encode()
    )
    once, passes, _ = (take_seat(each, market).pk for each in students[:3])
    running = Offline(market)
    running.handle(controls.start(schedule=False))
    for number in range(4):
        running.handle(controls.advance())
        if number < 2:
            running.handle(Passed(passes).note())
        if number == 0:
            running.handle(place(once, "a", "buy", 1, "21.00"))
        for _ in range(2 * (number < 3)):
            running.handle(controls.advance())
    provisional = teacher.grades()
    assert "provisional" in content.page(course.pk, "token").partition("<tbody>")[2][:400]
    running.handle(controls.end())
    assert [row[0] for row in provisional.values()] == ["5.00", "10.00", "0.00", "0.00"]
    assert teacher.grades() == provisional
    assert MarketResults.objects.get().final


def test_results_are_written_once_and_need_no_journal(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    market = hold_class(course, {ada: 2, ben: None})
    attempt(assign(course, SHORT, zone="UTC"), ben, 1)
    stored = list(Result.objects.values())
    market.seats.filter(robot=False).update(removed=True)
    JournalEntry.objects.all().delete()
    assert teacher.grades() == {"Ada": ["10.00", "", "100.00"], "Ben": ["0.00", "8.75", "43.75"]}
    assert list(Result.objects.values()) == stored


def test_a_free_markets_next_day_counts_too(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    market = course.markets.create(name="Free")
    market.symbols.create(name="XYZ")
    for student, before in (ada, []), (ben, [Control(NextDay())]):
        order = place(take_seat(student, market).pk, "a", "buy", 1, "21.00")
        run_offline(market.code, before)
        run_offline(market.code, [Control(Open()), order, Control(Close())])
        assert teacher.grades()[student.name][0] == "10.00"


def test_the_queries_do_not_grow_with_the_columns(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    counts = []
    for _ in range(3):
        hold_class(course, {ada: 1, ben: 1})
        attempt(assign(course, SHORT, zone="UTC"), ada, 1)
        with CaptureQueriesContext(connection) as queries:
            content.page(course.pk, "token")
        counts.append(len(queries))
        assert not [each for each in queries if "journalentry" in each["sql"]]
    assert len(set(counts)) == 1


def test_a_demo_counts_only_when_ticked(teacher, course):
    ada, _ = teacher.enrol("Ada", "Ben")
    market = hold_class(course, {ada: 1})
    course.markets.update(demo=True)
    assert teacher.grades() == {"Ada": [""], "Ben": [""]}
    teacher.edit("grading", task=f"market-{market.pk}", basis="taking-part", points=10, counted=1)
    assert teacher.grades()["Ben"] == ["0.00", "0.00"]


def test_a_class_that_ends_in_its_practice_round_gives_nobody_a_zero(teacher, course):
    ada, _ = teacher.enrol("Ada", "Ben")
    market = start_lesson(course, "two-desks")
    order = place(take_seat(ada, market).pk, "a", "buy", 100, "22.00")
    run_offline(market.code, [controls.start(), controls.advance(), order, controls.end()])
    assert teacher.grades() == {"Ada": [""], "Ben": [""]}


def test_a_dismissed_name_is_nobodys_scale_and_in_no_file(teacher, course):
    (ada,) = teacher.enrol("Ada")
    market = start_lesson(course, SHORT.encode())
    guest = join(market, "Professor")
    seats = {take_seat(ada, market).pk: 1, guest.pk: 2}
    run_offline(market.code, [controls.start()])
    play_steps(market, seats)
    teacher.edit("grading", task=f"market-{market.pk}", basis="score", points=10, counted=1)
    assert teacher.grades()["Ada"][0] == "8.75"
    teacher.edit("attach", seat=guest.pk, dismiss=1)
    assert teacher.grades()["Ada"][0] == "10.00"
    rows = records(teacher.client.get(f"/teach/{market.code}/grades/?file=canvas"))
    assert [row["Student"] for row in rows] == ["Points Possible", "Ada"]
    assert "Ada, Short steps" in teacher.undo(ask=1)
    teacher.undo(ask=1, lower=1)
    assert teacher.grades()["Ada"][0] == "8.75"


def test_each_section_is_graded_on_its_own_class(teacher, course):
    ada, absent = teacher.enrol("Ada", "Absent", section="A")
    (ben,) = teacher.enrol("Ben", section="B")
    first, second = hold_class(course, {ada: 1}), hold_class(course, {ben: 1})
    assert [row[-1] for row in teacher.grades().values()] == ["100.00", "0.00", "100.00"]
    assert teacher.file("canvas")[2][-3:-1] == ["10.00", "EX"]
    third = hold_class(course, {absent: 1})
    for market in second, third:
        teacher.edit("combine", task=f"market-{market.pk}", into=f"market-{first.pk}")
    assert list(teacher.grades().values()) == [["10.00", "100.00"]] * 3
    rows = records(teacher.client.get(f"/teach/{third.code}/grades/?file=csv"))
    assert [row[f"Short steps {first.code}"] for row in rows] == ["10.00"] * 3


def test_a_student_is_excused_from_what_she_was_not_on_the_roster_for(teacher, course):
    early = start_lesson(course, SHORT.encode())
    seat = join(early, "Ada")
    run_offline(early.code, [controls.start()])
    play_steps(early, {seat.pk: 1})
    ada, ben, _ = teacher.enrol("Ada", "Ben", "Cy")
    teacher.edit("attach", seat=seat.pk, student=ada.pk)
    remove_students([ben])
    hold_class(course, {ada: 1})
    return_students([ben])
    teacher.enrol("Di")
    assert {name: row[:2] for name, row in teacher.grades().items()} == {
        "Ada": ["10.00", "10.00"],
        "Ben": ["0.00", ""],
        "Cy": ["0.00", "0.00"],
        "Di": ["0.00", ""],
    }


def test_a_dropped_student_stays_in_the_scale_and_comes_back_whole(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    task = f"market-{hold_class(course, {ada: 2, ben: 1}).pk}"
    teacher.edit("grading", task=task, basis="score", points=10, counted=1)
    teacher.edit("override", task=task, student=ada.pk, points="9.5")
    before = teacher.grades()
    remove_students([ada])
    assert teacher.grades() == {"Ben": before["Ben"]}
    assert "Undone: Ada is dropped" in teacher.undo()
    assert teacher.grades() == before
    erase_student(ada)
    assert not [each for each in course.changes.all() if "Ada" in each.text]


def test_the_debriefs_file_has_overrides_and_todays_keys(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    market = hold_class(course, {ada: 1})
    teacher.edit("override", task=f"market-{market.pk}", student=ben.pk, points="7.5")
    course.students.filter(pk=ada.pk).update(student_id="0042")
    url, title = f"/teach/{market.code}/grades/?file=canvas", f"Short steps {market.code}"
    rows = [(row["SIS User ID"], row[title]) for row in records(teacher.client.get(url))]
    assert rows == [("", "10.00"), ("0042", "10.00"), ("", "7.50")]
    assert rows == [(row[2], row[5]) for row in teacher.file("canvas")[1:]]
    assert records(teacher.client.get(f"{url}&points=20"))[-1][title] == "15.00"


def test_an_attempts_debrief_has_no_form_for_grades(teacher, course):
    code = attempt(assign(course, SHORT, zone="UTC"), *teacher.enrol("Ada"), 1).market.code
    assert "Download grades" not in read_page(teacher.client, f"/teach/{code}/debrief/")
    assert teacher.client.get(f"/teach/{code}/grades/?file=csv").status_code == 404


def test_a_name_that_canvas_drops_is_refused_until_it_is_changed(teacher, course, tmp_path):
    teacher.enrol("Ada")
    homework = assign(course, SHORT.replace("Short steps", "Final Score practice"), zone="UTC")
    refused = teacher.client.get(f"{teacher.page}file/?file=canvas")
    assert (refused.status_code, "Canvas ignores" in refused.text) == (400, True)
    terms = {"task": f"homework-{homework.pk}", "basis": "par", "points": 10, "counted": 1}
    for title in "Current Points", "Openbell total", " ":
        assert "Nothing was changed" in teacher.edit("grading", title=title, **terms)
    teacher.edit("grading", title="Übung 1", **terms)
    call_command("gradebook", "--for", "canvas", "--output", tmp_path / "grades.csv")
    assert "Section,Übung 1,Openbell total" in (tmp_path / "grades.csv").read_text("utf-8")


def test_an_override_is_kept_as_it_was_typed(teacher, course):
    (ada,) = teacher.enrol("Ada")
    task = f"homework-{assign(course, SHORT, zone='UTC').pk}"
    teacher.edit("override", task=task, student=ada.pk, points="7.77")
    for points, shown in (1, "0.78"), (10, "7.77"), (100, "77.70"):
        teacher.edit("grading", task=task, basis="par", points=points, counted=1)
        assert teacher.grades()["Ada"][0] == shown
    teacher.edit("override", task=task, student=ada.pk, points="8", out_of="10")
    assert teacher.grades()["Ada"][0] == "80.00"


def test_each_change_is_listed_and_undone_in_turn(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    market = hold_class(course, {ada: 1})
    task, seen = f"market-{market.pk}", [teacher.grades()]
    for edit, fields in [
        ("override", {"task": task, "student": ben.pk, "points": 4, "reason": "<b>Ill"}),
        ("override", {"task": task, "student": ben.pk, "excuse": 1}),
        ("grading", {"task": task, "basis": "par", "points": 20, "counted": 1}),
        ("totals", {"drop_lowest": 0, "lowest_percent": 0}),
        ("attach", {"seat": ada.attendances.get().seat_id, "student": ben.pk}),
    ]:
        teacher.edit(edit, **fields)
        seen.append(teacher.grades())
        assert seen[-1] != seen[-2]
    changes = list(course.changes.all())
    assert [each.was for each in changes[3:]] == ["4.00", "0.00"]
    assert {each.who for each in changes} == {"instructor"}
    assert "&lt;b&gt;Ill" in teacher.client.get(f"{teacher.page}history/").text
    assert "changed again since" in teacher.edit("undo", change=changes[-1].pk)
    for change, before in zip(changes, reversed(seen[:-1]), strict=True):
        teacher.edit("undo", change=change.pk)
        assert teacher.grades() == before
    assert "undone already" in teacher.edit("undo", change=changes[0].pk)


def test_a_change_that_lowers_a_grade_says_whose_first(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    terms = {"task": f"market-{hold_class(course, {ada: 2, ben: 1}).pk}", "counted": 1, "ask": 1}
    assert "Saved" in teacher.edit("grading", basis="taking-part", points=3, **terms)
    asked = teacher.edit("grading", basis="par", points=10, **terms)
    assert "3.00 of 3.00 becomes 8.75 of 10.00" in asked
    assert ("Ben" in asked, "Ada" in asked, course.changes.count()) == (True, False, 1)
    assert teacher.grades()["Ben"][0] == "3.00"


def total(grades, drop):
    tasks = [Task("", "", "", Column(points=Decimal(full)), {}) for _, full in grades]
    return _total([Cell(x, Decimal(p)) for x, (p, _) in zip(tasks, grades, strict=True)], drop)


def test_dropping_the_lowest_leaves_the_best_total():
    for first in 60, 50:
        assert str(total([(first, 100), ("5.5", 10), (10, 10)], 1)) == "77.50"
    assert str(total([(20, 100), (9, 10)], 1)) == "90.00"
    chance = random.Random(21)
    for _ in range(300):
        fulls = chance.choices([1, 5, 10, 100], k=chance.randint(1, 6))
        grades, drop = [(chance.randint(0, full), full) for full in fulls], chance.randint(0, 6)
        kept = itertools.combinations(grades, max(1, len(grades) - drop))
        best = max(Fraction(100 * sum(p for p, _ in x), sum(f for _, f in x)) for x in kept)
        assert float(total(grades, drop)) == pytest.approx(float(best), abs=0.00501)
