"""One column of the gradebook: its terms, and what each student earned in it."""

from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from sandbox.classroom.models import Attempt, DrillAttempt, Homework
from sandbox.coursework.attempts import Record
from sandbox.coursework.record.scores import (
    BASES,
    Basis,
    Scheme,
    Showing,
    bases_for,
    graded,
    own_share,
    share_of,
)
from sandbox.coursework.record.stored import SeatRecord, Stored
from sandbox.markets.models import Market
from sandbox.reports.models import Column, Gradebook

ZERO = Decimal("0.00")
_NOTHING = Showing(0, 0, 0, [])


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
    sources: dict[int, SeatRecord] = field(default_factory=dict)
    """By student: the result that her grade was made from."""
    excused: dict[int, str] = field(default_factory=dict)
    """By student: why it was not for her."""
    markets: list[Market] = field(default_factory=list)
    """The classes that feed it."""
    by_seat: dict[int, Decimal] = field(default_factory=dict)
    sections: list[str] = field(default_factory=list)
    """Whom it is for. Empty is everyone."""
    alone: bool = False
    """Each student has a market of her own."""
    drills: dict[int, DrillAttempt] = field(default_factory=dict)
    """By student: the attempt at a drill that her grade was made from."""

    @property
    def basis(self) -> Basis:
        usual: Basis = "par" if self.alone else next(iter(self.bases))
        return next((each for each in self.bases if each == self.terms.basis), usual)

    def scheme(self, book: Gradebook) -> Scheme:
        terms = self.terms
        return Scheme(
            self.basis,
            Decimal(terms.points),
            lowest_percent=book.lowest_percent,
            questions_percent=terms.questions_percent,
            answering_earns=bool(self.markets) and not terms.must_be_right,
            voided=terms.voided,
            accepted=terms.accepted,
        )


def class_task(market: Market, terms: Column, *, alone: bool) -> Task:
    title, link = terms.title or f"{market.name} {market.code}", f"/teach/{market.code}/debrief/"
    return Task(
        f"market-{market.pk}", title, link, terms, bases_for(market), markets=[market], alone=alone
    )


def homework_task(homework: Homework, terms: Column) -> Task:
    title, link = terms.title or f"{homework.title} homework", f"/teach/homework/{homework.pk}/"
    key, drill = f"homework-{homework.pk}", bool(homework.topics)
    bases: dict[Basis, str] = {"answers": "Right answers"} if drill else BASES
    return Task(key, title, link, terms, bases, sections=terms.sections, alone=not drill)


def grade_classes(
    task: Task, scheme: Scheme, stored: Stored, chosen: list[list[str]], only: int | None
) -> None:
    """Each class is scaled by itself, and a student is credited for her best.

    `chosen` has the sections that the instructor gave for each of the task's classes.
    """
    sections = [
        given or _sections_that_came(stored.by_market[market.pk], stored)
        for market, given in zip(task.markets, chosen, strict=True)
    ]
    for market in task.markets:
        seats = stored.by_market[market.pk]
        if only and not scheme.is_scaled:
            seats = [each for each in seats if each.student == only]
        task.by_seat |= graded(scheme, {each.seat: each.showing for each in seats})
        for each in seats:
            points = task.by_seat[each.seat]
            if each.student and points >= (task.grades.get(each.student) or ZERO):
                task.grades[each.student], task.sources[each.student] = points, each
    met = [stored.markets.get(market.pk) for market in task.markets]
    task.unfinished = not all(each and each.final for each in met)
    task.sections = sorted({name for each in sections for name in each}) if all(sections) else []
    for student in stored.everyone.values():
        if student.pk in task.grades or only not in (None, student.pk):
            continue
        hers = [
            results.held if results else market.created
            for market, results, names in zip(task.markets, met, sections, strict=True)
            if not names or student.section in names
        ]
        if not hers:
            task.excused[student.pk] = "It was for another section."
        elif all(stored.was_off_roster(student, held) for held in hers):
            task.excused[student.pk] = "It was held when the roster did not have this student."


def _sections_that_came(seats: list[SeatRecord], stored: Stored) -> list[str]:
    """A visitor or two from another section do not make it that section's class."""
    sizes = Counter(student.section for student in stored.everyone.values())
    came = Counter(stored.everyone[x.student].section for x in seats if x.student)
    shares = {name: Fraction(count, sizes[name]) for name, count in came.items()}
    names = [name for name, share in shares.items() if 4 * share >= max(shares.values())]
    return names if len(names) < len(sizes) else []


def grade_homework(task: Task, scheme: Scheme, stored: Stored, records: dict[int, Record]) -> None:
    """`records` are by student, and may leave out those with no attempt and no extension."""
    homework, came = task.terms.homework, {}
    assert homework
    task.absent = ZERO if homework.is_past_due else None
    for student, record in records.items():
        if drill := record.counted_drill:
            share = Fraction(drill.score, homework.question_count)
            task.grades[student], task.drills[student] = share_of(scheme.points, share), drill
            continue
        results = [stored.by_seat[x.seat_id] for x in record.used if x.seat_id in stored.by_seat]
        for result in results:
            result.first = results[0]
        attempt = _counting(record, scheme, stored)
        if source := attempt and not attempt.late and stored.by_seat.get(attempt.seat_id):
            came[student], task.sources[student] = source.showing, source
        elif attempt and attempt.late and (scheme.is_own or attempt.finished):
            came[student] = _NOTHING
        elif record.unfinished and record.due and not record.refusal:
            task.grades[student] = None
        elif len(record.used) > 1:  # with no due date, leaving a retry must not excuse it
            came[student] = _NOTHING
        elif not record.is_past_due:
            task.grades[student] = None
    task.grades |= graded(scheme, came)
    for each in stored.everyone.values():
        record = records.get(each.pk) or Record(homework, [])
        if record.attempts:
            continue
        if task.sections and each.section not in task.sections and not record.extension:
            task.excused[each.pk] = "It is for another section."
        elif record.due and record.is_past_due and stored.was_off_roster(each, record.due):
            task.excused[each.pk] = "It was due when the roster did not have this student."


def _counting(record: Record, scheme: Scheme, stored: Stored) -> Attempt | None:
    if not scheme.is_own:
        return record.counted if record.counted and record.counted.finished else None
    if record.homework.counts == Homework.Counts.LAST:
        return record.counted

    def worth(attempt: Attempt) -> tuple[Fraction, bool]:
        source = None if attempt.late else stored.by_seat.get(attempt.seat_id)
        share = own_share(scheme, source.showing) if source else Fraction(-1)
        return share, attempt.finished is not None

    return max(record.used, key=worth, default=None)
