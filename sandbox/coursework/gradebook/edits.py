"""What an instructor changes in her gradebook. Each edit gives the words that confirm it."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from django import forms
from django.db import transaction

from sandbox.classroom.models import Attempt, Student
from sandbox.coursework.grades.scores import BASES, bases_for, share_of
from sandbox.markets.models import Seat
from sandbox.participants.models import Course
from sandbox.people.rosters.seats import attach, students_by_seat
from sandbox.reports.models import Column, Gradebook, Override
from sandbox.serving.posted import Posted, RefusedError, read, valid

GONE = "That is no longer in this course. Reload the page."
MOST_POINTS = 100_000


def _column(course: Course, posted: Posted) -> Column:
    key = read(posted, task=forms.RegexField(r"\A(market|homework)-[0-9]{1,15}\Z"))["task"]
    kind, _, pk = key.partition("-")
    sources = course.markets.filter(solo=False) if kind == "market" else course.homework.all()
    if (source := sources.filter(pk=pk).first()) is None:
        raise RefusedError(GONE)
    which: dict[str, Any] = {kind: source}
    return Column.objects.get_or_create(**which)[0]


def _student(course: Course, posted: Posted) -> Student:
    student: Student = read(posted, student=forms.ModelChoiceField(course.students.all()))[
        "student"
    ]
    return student


def _points(least: str, *, required: bool) -> forms.Field:
    return forms.DecimalField(
        min_value=Decimal(least), max_value=MOST_POINTS, decimal_places=2, required=required
    )


def _grading(course: Course, posted: Posted) -> str:
    column = _column(course, posted)
    chosen = read(
        posted,
        basis=forms.ChoiceField(
            choices=[*(bases_for(column.market) if column.market else BASES).items()]
        ),
        points=_points("0.01", required=True),
        counted=forms.BooleanField(required=False),
    )
    Column.objects.filter(pk=column.pk).update(**chosen)
    scaled = [] if chosen["points"] == column.points else column.overrides.exclude(points=None)
    for each in scaled:
        share = Fraction(each.points or 0) / Fraction(column.points)
        each.points = min(share_of(chosen["points"], share), Decimal(MOST_POINTS))
        each.save()
    return f"The grading of {column} is saved." + " Overrides keep their percentage." * bool(scaled)


def _override(course: Course, posted: Posted) -> str:
    column, student = _column(course, posted), _student(course, posted)
    points = read(posted, points=_points("0", required=False))["points"]
    excused = "excuse" in posted
    if points is None and not excused:
        column.overrides.filter(student=student).delete()
        return f"{student} has the calculated grade for {column}."
    given = {"points": None if excused else points}
    Override.objects.update_or_create(column=column, student=student, defaults=given)
    if excused:
        return f"{student} is excused from {column}."
    extra = " That is more than full points." * (points > column.points)
    return f"{student} has {points} for {column}.{extra}"


def _totals(course: Course, posted: Posted) -> str:
    form = forms.modelform_factory(Gradebook, fields=["drop_lowest", "lowest_percent"])
    valid(form(posted, instance=Gradebook.objects.get_or_create(course=course)[0])).save()
    return "Saved."


def _attach(course: Course, posted: Posted) -> str:
    seats = Seat.objects.filter(market__course=course, robot=False)
    student = _student(course, posted)
    seat = read(posted, seat=forms.ModelChoiceField(seats))["seat"]
    held = [pk for pk, each in students_by_seat(seat.market).items() if each == student]
    former = seats.filter(pk__in=held).exclude(pk=seat.pk).first()
    attach(seat, student)
    Attempt.objects.filter(seat=seat).update(student=student)
    instead = f", in place of what {former.name} did there" if former else ""
    return f"What {seat.name} did in {seat.market} now counts for {student}{instead}."


EDITS: dict[str, Callable[[Course, Posted], str]] = {
    "grading": _grading,
    "override": _override,
    "totals": _totals,
    "attach": _attach,
}


@transaction.atomic
def edit(course: Course, posted: Posted) -> str:
    """Raises RefusedError, and then changes nothing."""
    if posted.get("edit") not in EDITS:
        raise RefusedError(GONE)
    return EDITS[posted["edit"]](course, posted)
