"""A term's grades, by the ways of grading that scale by the class."""

import csv
import io
import re
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from sandbox.classroom.models import Homework
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.attempts import take_attempt
from sandbox.coursework.gradebook import content
from sandbox.coursework.library import assign
from sandbox.markets.live.journal import run_offline
from sandbox.markets.seating import join
from sandbox.reports.models import Column
from tests.reports.stored import records
from tests.support.homework import SHORT, attempt, play_steps
from tests.support.lessons import Offline
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)


class Term:
    """In class Ada scores $40 and "Benny" $30. At home Ada scores $30 and Ben $40."""

    def __init__(self, client, course, capsys):
        self.client, self.capsys = client, capsys
        self.page = f"/teach/courses/{course.pk}/gradebook/"
        names = "Ada Park", "Ben Osei", "=Cy Absent"
        self.ada, self.ben, self.cy = (course.students.create(name=name) for name in names)
        self.market = start_lesson(course, SHORT.encode())
        seats = [join(self.market, name).pk for name in ("ada park", "Benny")]
        self.benny = seats[1]
        run_offline(self.market.code, [controls.start()])
        play_steps(self.market, dict(zip(seats, (2, 1), strict=True)))
        self.homework = assign(course, SHORT, zone="UTC")
        Column.objects.create(market=self.market, basis="score", decided=True)
        Column.objects.filter(homework=self.homework).update(basis="score")
        attempt(self.homework, self.ada, 1)
        attempt(self.homework, self.ben, 2)

    def grades(self):
        call_command("gradebook")
        rows = csv.DictReader(io.StringIO(self.capsys.readouterr().out))
        return {row["Name"]: list(row.values())[4:] for row in rows}

    def class_file(self):
        query = "file=csv&points=10&absent=zero&orders=1&lowest=50&column=Grade"
        rows = records(self.client.get(f"/teach/{self.market.code}/grades/?{query}"))
        return {row["Name"]: row["Grade"] for row in rows}

    def edit(self, edit, **fields):
        return self.client.post(self.page, {"edit": edit, **fields}, follow=True).text


@pytest.fixture
def term(instructor_client, course, capsys):
    return Term(instructor_client, course, capsys)


def test_a_class_and_a_homework_in_one_file(term):
    assert term.grades() == {
        "Ada Park": ["10.00", "8.75", "93.75"],
        "Ben Osei": ["0.00", "10.00", "50.00"],
        "'=Cy Absent": ["0.00", "", "0.00"],
    }
    Homework.objects.update(due=timezone.now() - timedelta(seconds=1))
    assert term.grades()["'=Cy Absent"] == ["0.00", "0.00", "0.00"]
    possible, ada, *_ = records(term.client.get(f"{term.page}file/?file=canvas"))
    assert list(possible.values())[-3:] == ["10.00", "10.00", "100.00"]
    assert (ada["Student"], ada["Openbell total"]) == ("Ada Park", "93.75")


def test_a_name_that_matched_nobody_is_shown_and_attached(term):
    assert "1 name matched nobody" in term.client.get(term.page).text
    page = term.edit("attach", seat=term.benny, student=term.ben.pk)
    assert "matched nobody" not in page
    assert term.grades()["Ben Osei"] == ["8.75", "10.00", "93.75"]
    assert term.class_file() == {"Ada Park": "10.00", "Ben Osei": "8.75", "'=Cy Absent": "0.00"}


def test_a_seat_can_be_attached_to_a_student_who_has_one_or_who_enrolled_since(term, course):
    page = term.edit("attach", seat=term.benny, student=term.ada.pk)
    assert "in place of what ada park did there" in page
    assert term.grades()["Ada Park"][0] == term.class_file()["Ada Park"] == "8.75"
    term.edit("attach", seat=term.benny, student=course.students.create(name="Di Late").pk)
    for name, grade in ("Ada Park", "10.00"), ("Di Late", "8.75"):
        assert term.grades()[name][0] == term.class_file()[name] == grade


def test_namesakes_are_told_apart_wherever_a_grade_can_be_changed(term, course):
    course.students.create(name="ada park", student_id="0042")
    for url in term.page, f"/teach/homework/{term.homework.pk}/":
        names = re.findall(r'<th scope="row">([^<]*)', term.client.get(url).text)
        assert names == ["Ada Park (row 1)", "Ben Osei", "=Cy Absent", "ada park (0042)"]


def test_an_override_keeps_its_percentage_when_its_column_is_weighed_anew(term):
    task = f"market-{term.market.pk}"
    term.edit("override", task=task, student=term.ben.pk, points="7.5")
    term.edit("override", task=task, student=term.cy.pk, excuse="1")
    term.edit("grading", task=task, basis="score", points="50", counted="on")
    assert [row[0] for row in term.grades().values()] == ["50.00", "37.50", ""]
    assert "more than full" in term.edit("override", task=task, student=term.ben.pk, points="51")


def test_an_attempt_that_may_still_finish_has_no_grade_yet(term):
    attempt(term.homework, term.ada, 0, finish=False)
    attempt(term.homework, term.cy, 0, finish=False)
    for late, grade in (timedelta(seconds=1), ""), (timedelta(hours=1), "0.00"):
        Homework.objects.update(due=timezone.now() - late, counts="last")
        assert [term.grades()[name][1] for name in ("Ada Park", "'=Cy Absent")] == [grade] * 2


def test_a_refused_order_is_no_part_and_an_idle_attempt_is_not_the_best(term):
    for price in "22.001", "15.00":  # off the tick, and then accepted but never filled
        taken = take_attempt(term.homework, term.cy)
        running = Offline(taken.market)
        running.beat(6)
        running.handle(place(taken.seat_id, "only", "buy", 1, price))
        running.beat(30)
        assert term.grades()["'=Cy Absent"][1] == ("5.00" if price == "15.00" else "0.00")


def test_grading_overrides_and_dropping_the_lowest(term):
    in_class, at_home = f"market-{term.market.pk}", f"homework-{term.homework.pk}"
    term.edit("grading", task=at_home, basis="participation", points="20", counted="on")
    assert term.grades()["Ben Osei"] == ["0.00", "20.00", "66.67"]
    term.edit("override", task=in_class, student=term.ben.pk, points="7.5")
    term.edit("override", task=in_class, student=term.cy.pk, excuse="1")
    assert [term.grades()[name][0] for name in ("Ben Osei", "'=Cy Absent")] == ["7.50", ""]
    term.edit("totals", drop_lowest="5", lowest_percent="50")
    assert term.grades()["Ben Osei"] == ["7.50", "20.00", "100.00"]
    assert "Nothing was changed" in term.edit(
        "override", task=in_class, student=term.ben.pk, points="x"
    )
    term.edit("override", task=in_class, student=term.ben.pk, points="")
    assert term.grades()["Ben Osei"][0] == "0.00"
    term.edit("grading", task=in_class, basis="score", points="10")
    assert term.grades()["Ben Osei"] == ["20.00", "100.00"]


def test_another_courses_rows_cannot_be_reached(term, other_course):
    theirs = other_course.students.create(name="Zed")
    assert "Nothing was changed" in term.edit("attach", seat=term.benny, student=theirs.pk)
    task = f"homework-{assign(other_course, SHORT, zone='UTC').pk}"
    assert "Nothing was changed" in term.edit("grading", task=task, basis="score", points="1")


def test_it_opens_without_reading_a_journal(term, course):
    term.grades()
    with CaptureQueriesContext(connection) as queries:
        assert "Ada Park" in content.page(course.pk, "token")
    assert not [each for each in queries if "journalentry" in each["sql"]]


def test_a_class_that_was_left_part_way_is_marked(term, course):
    assert "Not finished" not in content.page(course.pk, "token")
    market = start_lesson(course, SHORT.encode())
    seat, running = join(market, "Ada Park"), Offline(market)
    running.handle(controls.start())
    running.handle(place(seat.pk, "a", "buy", 100, "21.90"))
    assert content.page(course.pk, "token").count("Not finished") == 1
