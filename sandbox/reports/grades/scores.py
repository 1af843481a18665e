"""Who gets a grade, and how much of the points."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from sandbox.classroom.models import Student
from sandbox.classroom.rosters.seats import roster_of
from sandbox.markets.cast import seat_names
from sandbox.markets.models import Market
from sandbox.reports.summary.days import rounded
from sandbox.reports.summary.people import Standing

Basis = Literal["participation", "rank", "profit"]


class Scheme(NamedTuple):
    basis: Basis
    points: Decimal
    orders_needed: int = 1
    lowest_percent: int = 50
    absent_blank: bool = False


class Gradee(NamedTuple):
    student: Student
    """One who is not on the roster has only a name, and is not saved."""
    seat: int | None


def gradees(market: Market) -> list[Gradee]:
    """The whole roster, and then anyone else who has a seat. No robots."""
    (students, seated), names = roster_of(market), seat_names(market)
    seats = {student.pk: seat for seat, student in seated.items()}
    others = market.seats.filter(robot=False, vacant=False, removed=False)
    return [
        *(Gradee(student, seats.get(student.pk)) for student in students),
        *(
            Gradee(Student(name=names[seat]), seat)
            for seat in others.values_list("pk", flat=True)
            if seat in names and seat not in seated
        ),
    ]


def scores(scheme: Scheme, rows: Sequence[Standing]) -> dict[int, Decimal]:
    """Points to the hundredth, by seat, for the students who came.

    One who sent no order gets none, and is left out of the others' scale: shares that were handed
    out make a profit or a loss by themselves.
    """
    came = {row.seat.id: row.result for row in rows if row.rank}
    active = {seat: result for seat, result in came.items() if result.own_orders}
    if scheme.basis == "participation":
        needed = scheme.orders_needed
        shares = {seat: Fraction(min(x.own_orders, needed), needed) for seat, x in active.items()}
    else:
        measures = {seat: result.profit for seat, result in active.items()}
        if scheme.basis == "rank":
            no_better = {profit: n for n, profit in enumerate(sorted(measures.values()))}
            measures = {seat: no_better[profit] for seat, profit in measures.items()}
        best = max(measures.values(), default=0)
        worst = 0 if scheme.basis == "rank" else min(measures.values(), default=0)
        floor = Fraction(scheme.lowest_percent, 100)
        shares = {
            seat: 1 - (1 - floor) * Fraction(best - measure, best - worst or 1)
            for seat, measure in measures.items()
        }
    return {seat: _points(scheme.points, shares.get(seat, Fraction())) for seat in came}


def _points(total: Decimal, share: Fraction) -> Decimal:
    hundredths = 100 * Fraction(total) * share
    return Decimal(rounded(hundredths.numerator, hundredths.denominator)).scaleb(-2)
