"""One student's grades, each with the sum behind it. She and her instructor see the same one."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from django.template.loader import render_to_string

from engine.prices import format_money
from sandbox.classroom.models import Attendance, DrillAttempt, Student
from sandbox.classroom.scoring import words
from sandbox.classroom.scoring.grade import Answer, by_par, by_questions, by_taking_part
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.coursework.record.scores import (
    Scheme,
    Showing,
    marked,
    own_share,
    questions_weight,
    share_of,
    trading_share,
)
from sandbox.coursework.record.sheet import Cell, Sheet
from sandbox.coursework.record.stored import SeatRecord

_SCALED = {
    "score": "your score against the class's best",
    "round-rank": "your mean rank in each round",
    "rank": "your rank in the class",
    "profit": "your profit, between the class's worst and best",
}


class _Seat(NamedTuple):
    pk: int
    code: str
    label: str
    reason: str
    finished: bool
    played_in: int
    """The seat that has her report, which in a solo lesson's class is not `pk`."""


class _Entry(NamedTuple):
    cell: Cell
    working: list[str]
    rounds: list[tuple[RoundScore, list[words.Line]]]
    by_par: bool
    seats: list[_Seat]
    answers: list[tuple[Answer, bool]]
    """Each with whether its right answer may be told."""


def statement(student_id: int, csrf_token: str, *, for_instructor: bool = False) -> str:
    """This runs in a worker."""
    student = Student.everyone.select_related("course").get(pk=student_id)
    sheet = Sheet(student.course, student=student)
    (line,) = sheet.lines()
    hers = {each.market_id: each for each in student.attendances.select_related("market")}
    kept = [cell for cell in line.cells if cell.points is not None and not cell.dropped]
    context = {
        "student": student,
        "entries": [_entry(sheet, student, cell, hers) for cell in line.cells],
        "percent": line.percent,
        "earned": sum(cell.points or 0 for cell in kept),
        "possible": sum(cell.task.terms.points for cell in kept),
        "provisional": any(cell.provisional for cell in line.cells),
        "for_instructor": for_instructor,
        "csrf_token": csrf_token,
    }
    return render_to_string("coursework/statement.html", context)


def _entry(sheet: Sheet, student: Student, cell: Cell, hers: dict[int, Attendance]) -> _Entry:
    scheme = cell.task.scheme(sheet.book)
    played = list(cell.source.showing.played) if cell.source else []
    has_par = scheme.basis == "par" and by_par(played, scheme.lowest_percent) is not None
    working = []
    if cell.overridden and not cell.excused:
        calculated = cell.task.grades.get(student.pk, cell.task.absent)
        instead = "" if calculated is None else f", in place of {calculated}"
        working.append(f"The instructor gave this grade{instead}.")
    if cell.excused:
        working.append(f"{cell.excused} It is left out of the total.")
    elif cell.drill:
        working += _drill_working(sheet, cell.drill, scheme)
    elif cell.source:
        working += _working(scheme, cell.source, played, has_par=has_par)
        working += _with_questions(scheme, cell.source.showing)
    elif cell.points is None:
        working.append("There is no grade yet.")
    elif not cell.overridden:
        missed = (
            "No seat in this class is yours." if cell.task.markets else "No attempt was in time."
        )
        working.append(f"{missed} If that is wrong, tell your instructor.")
    whole = cell.source is not None and cell.source.results.formula > 1
    rounds = [(each, words.lines(each) if whole and each.opened else []) for each in played]
    answers = []
    if scheme.is_own and cell.source and cell.source.results.final:
        told = _may_tell(sheet, student, cell)
        answers = [(x, told or not x.fixed) for x in marked(scheme, cell.source.showing)]
    return _Entry(cell, working, rounds, has_par, list(_seats(sheet, student, cell, hers)), answers)


def _drill_working(sheet: Sheet, attempt: DrillAttempt, scheme: Scheme) -> Iterator[str]:
    record = sheet.records[attempt.homework_id][attempt.student_id]
    asked, number = (
        record.homework.question_count,
        [x.pk for x in record.attempts].index(attempt.pk) + 1,
    )
    yield f"{record.homework.get_counts_display()} counts, which is attempt {number}."
    if not attempt.completed:
        state = "Its time ran out" if attempt.cut_off else "It is not finished"
        yield f"{state}, and a question with no answer earns nothing."
    share = Fraction(attempt.score, asked)
    yield (
        f"Right answers: {attempt.score} of {asked}. {attempt.score} ÷ {asked} × "
        f"{scheme.points:.2f} points = {share_of(scheme.points, share)}."
    )


def _may_tell(sheet: Sheet, student: Student, cell: Cell) -> bool:
    """Whether a fixed question's answer can no longer help anyone with this homework."""
    if not (homework := cell.task.terms.homework):
        return True
    records = sheet.records[homework.pk]
    if homework.due:
        return homework.is_past_due and all(each.is_past_due for each in records.values())
    return not (records[student.pk].left or records[student.pk].unfinished)


def _with_questions(scheme: Scheme, showing: Showing) -> Iterator[str]:
    answers = marked(scheme, showing)
    if not scheme.is_own or (share := by_questions(answers)) is None:
        return
    earned, possible = sum(x.points for x in answers if x.right), sum(x.points for x in answers)
    how = ", for answering" if scheme.answering_earns else ""
    yield f"Questions: {earned} of {possible} points{how}, which is {_percent(share)}."
    weight, trading = questions_weight(scheme, showing), trading_share(scheme, showing)
    yield (
        f"Together: {100 - weight}% × {_percent(trading)} + {weight}% × {_percent(share)} = "
        f"{_percent(own_share(scheme, showing))}."
    )


def _seats(
    sheet: Sheet, student: Student, cell: Cell, hers: dict[int, Attendance]
) -> Iterator[_Seat]:
    labels = {market.pk: f"{market.name} {market.code}" for market in cell.task.markets}
    record = sheet.records[cell.task.terms.homework_id or 0].get(student.pk)
    attempts = record.attempts if record and not record.homework.topics else ()
    for number, attempt in enumerate(attempts, 1):
        counts = cell.source and cell.source.seat == attempt.seat_id
        mark = "set aside" if attempt.excused else "late" if attempt.late else counts and "counts"
        labels[attempt.market_id] = f"Attempt {number}" + f" ({mark})" * bool(mark)
    for market, label in labels.items():
        if held := hers.get(market):
            result = sheet.result_of(held.seat_id)
            finished = result is not None and result.results.final
            code, own = held.market.code, held.seat_id
            if result and result.played_in != own:
                code, own = result.results.market.code, result.played_in
            yield _Seat(held.seat_id, code, label, held.get_reason_display(), finished, own)


def _working(
    scheme: Scheme, source: SeatRecord, played: list[RoundScore], *, has_par: bool
) -> Iterator[str]:
    lowest, showing = scheme.lowest_percent, source.showing
    if scheme.is_own and not has_par:
        took_part = sum(each.took_part for each in played)
        yield (
            f"Rounds in which you sent an order or passed: {took_part} of {len(played)}. Half of "
            f"them earns full points, so that is {_percent(by_taking_part(played))}."
        )
    elif not any(each.orders for each in played) if has_par else not showing.own_orders:
        yield "No order of yours was accepted in a round that counts, which earns nothing."
    elif has_par:
        skill, par = sum(each.skill for each in played), sum(each.par for each in played)
        counted = max(0, min(skill, par))
        yield f"Your skill was {format_money(skill)}, against a par of {format_money(par)}."
        yield (
            f"{lowest}% + {100 - lowest}% × {format_money(counted)} ÷ {format_money(par)} = "
            f"{_percent(by_par(played, lowest) or Fraction(0))}."
            + " Skill counts from zero up to par."
            * (counted != skill)
        )
    elif scheme.is_scaled:
        amount = showing.profit if scheme.basis == "profit" else showing.merit
        yield (
            f"It goes by {_SCALED[scheme.basis]}, from {lowest}% up to full points. "
            f"You made {format_money(amount)}."
        )
    else:
        yield f"One accepted order earns full points, and you had {showing.own_orders:,}."


def _percent(share: Fraction) -> str:
    return f"{float(100 * share):.2f}".rstrip("0").rstrip(".") + "%"
