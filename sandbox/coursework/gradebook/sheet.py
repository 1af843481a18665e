"""Working out the gradebook. This runs in a worker.

A class market is read from its saved summary, and an attempt from its own row.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sandbox.classroom.models import Attempt, Homework, Student
from sandbox.coursework.grades.scores import (
    BASES,
    Basis,
    Scheme,
    Showing,
    bases_for,
    graded,
    scores,
    share_of,
)
from sandbox.coursework.homework.attempts import Record
from sandbox.markets.cast import is_finished
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.participants.models import Course
from sandbox.people.rosters.seats import seats_today
from sandbox.reports.models import Column, Gradebook, Override
from sandbox.reports.summary import store
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Standings

ZERO, HUNDRED = Decimal("0.00"), Decimal(100)


@dataclass
class Task:
    """One column of the sheet."""

    key: str
    title: str
    link: str
    terms: Column
    bases: dict[Basis, str]
    grades: dict[int, Decimal | None] = field(default_factory=dict)
    """By student. One who may yet finish an attempt has None."""
    absent: Decimal | None = ZERO
    """What the others get: nothing yet, while there is still time."""
    unfinished: bool = False
    """A class that is still running, or was left part-way."""

    @property
    def basis(self) -> Basis:
        return next(
            (each for each in self.bases if each == self.terms.basis), next(iter(self.bases))
        )

    def scheme(self, book: Gradebook) -> Scheme:
        return Scheme(self.basis, Decimal(self.terms.points), lowest_percent=book.lowest_percent)


@dataclass
class Cell:
    task: Task
    points: Decimal | None
    overridden: bool = False
    dropped: bool = False


class Line(NamedTuple):
    student: Student
    cells: list[Cell]
    percent: Decimal | None


class Stranger(NamedTuple):
    """A seat that traded under a name that matched nobody."""

    seat: int
    name: str
    task: Task


class Sheet:
    def __init__(self, course: Course) -> None:
        self.course, self.students = course, list(course.students.all())
        self.book = Gradebook.objects.filter(pk=course.pk).first() or Gradebook(course=course)
        self.strangers: list[Stranger] = []
        markets = course.markets.filter(solo=False, seats__robot=False, seats__claimed=True)
        sources: list[Market | Homework] = [
            *markets.distinct(),
            *course.homework.filter(graded=True),
        ]
        self.tasks = [
            task
            for each in sorted(sources, key=lambda each: each.created)
            if (task := self._class(each) if isinstance(each, Market) else self._homework(each))
        ]
        stored = Override.objects.filter(student__course=course)
        self._overrides = {(each.column_id, each.student_id): each.points for each in stored}

    @property
    def counted(self) -> list[Task]:
        return [task for task in self.tasks if task.terms.counted]

    def lines(self) -> Iterator[Line]:
        tasks = self.counted
        for student in self.students:
            cells = [self._cell(task, student) for task in tasks]
            yield Line(student, cells, _total(cells, self.book.drop_lowest))

    def _cell(self, task: Task, student: Student) -> Cell:
        if (key := (task.terms.pk, student.pk)) in self._overrides:
            return Cell(task, self._overrides[key], overridden=True)
        return Cell(task, task.grades.get(student.pk, task.absent))

    def _class(self, market: Market) -> Task | None:
        store.refresh(market.pk)
        rows = [
            x for x in standings(load_setup(market), store.load(market.pk, Standings)) if x.rank
        ]
        if not any(row.result.own_orders for row in rows):
            return None
        terms = Column.objects.filter(market=market).first() or Column(market=market)
        title, link = f"{market.name} {market.code}", f"/teach/{market.code}/debrief/"
        task = Task(f"market-{market.pk}", title, link, terms, bases_for(market))
        task.unfinished = not is_finished(market)
        grades = scores(task.scheme(self.book), rows)
        seated = seats_today(market, self.students)
        for row in rows:
            if student := seated.get(row.seat.id):
                task.grades[student.pk] = grades[row.seat.id]
            elif row.result.own_orders:
                self.strangers.append(Stranger(row.seat.id, row.seat.name, task))
        if terms.pk is None and not task.grades:  # a demo or a rehearsal, which nobody missed
            terms.counted = False
        return task

    def _homework(self, homework: Homework) -> Task:
        terms = Column.objects.filter(homework=homework).first() or Column(homework=homework)
        title, link = f"{homework.title} homework {homework.pk}", f"/teach/homework/{homework.pk}/"
        task = Task(f"homework-{homework.pk}", title, link, terms, BASES)
        task.absent = ZERO if homework.is_past_due else None
        by_student: dict[int, list[Attempt]] = defaultdict(list)
        for attempt in homework.attempts.all():
            if attempt.student_id:
                by_student[attempt.student_id].append(attempt)
            elif attempt.finished:
                self.strangers.append(Stranger(attempt.seat_id, attempt.seat.name, task))
        came = {}
        for student, attempts in by_student.items():
            record = Record(homework, attempts)
            if (x := record.counted) and record.in_time(x):
                came[student] = Showing(x.orders, x.profit, x.score, x.rounds)
            elif record.unfinished and homework.due and not record.refusal:
                task.grades[student] = None
            elif len(record.used) > 1:  # with no due date, leaving a retry must not excuse it
                came[student] = Showing(0, 0, 0, [])
        task.grades |= graded(task.scheme(self.book), came)
        return task


def _total(cells: Sequence[Cell], drop_lowest: int) -> Decimal | None:
    """In percent, of the points that could be had. It marks what it drops, and keeps one."""
    marked = [
        (Fraction(x.points), Fraction(x.task.terms.points), x)
        for x in cells
        if x.points is not None
    ]
    marked.sort(key=lambda each: (each[0] / each[1], -each[1]))
    dropped = min(drop_lowest, len(marked) - 1)
    if dropped < 0:
        return None
    for _, _, cell in marked[:dropped]:
        cell.dropped = True
    kept = marked[dropped:]
    return share_of(HUNDRED, Fraction(sum(x[0] for x in kept), sum(x[1] for x in kept)))
