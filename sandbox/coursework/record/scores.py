"""Who gets a grade, and how much of the points."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from msgspec.structs import replace

from sandbox.classroom.models import Student
from sandbox.classroom.scoring.grade import (
    Answer,
    by_par,
    by_questions,
    by_taking_part,
    counted_rounds,
    whole_grade,
)
from sandbox.classroom.scoring.reading import ranks
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.markets.cast import seat_names
from sandbox.markets.models import Market
from sandbox.reports.summary.days import rounded
from sandbox.reports.summary.people import Standing
from sandbox.reports.summary.summary import SeatResult

Basis = Literal[
    "participation", "rank", "profit", "score", "round-rank", "par", "taking-part", "answers"
]
BASES: dict[Basis, str] = {
    "taking-part": "Taking part",
    "par": "Skill against par",
    "score": "Score",
    "round-rank": "Mean rank in each round",
    "rank": "Rank",
    "participation": "Orders sent",
    "profit": "Profit",
}


class Scheme(NamedTuple):
    basis: Basis
    points: Decimal
    orders_needed: int = 1
    lowest_percent: int = 50
    absent_blank: bool = False
    questions_percent: int | None = None
    answering_earns: bool = False
    voided: Sequence[str] = ()
    accepted: Sequence[Sequence[str]] = ()

    @property
    def is_own(self) -> bool:
        """Whether a seat's own figures alone decide its grade, finished or not."""
        return self.basis in ("par", "taking-part", "answers")

    @property
    def is_scaled(self) -> bool:
        """Whether a grade depends on the rest of the class."""
        return not self.is_own and self.basis != "participation"


class Showing(NamedTuple):
    """All that a grade is made from."""

    own_orders: int
    profit: int
    merit: int
    rounds: list[int]
    """The score of each round that counts."""
    played: Sequence[RoundScore] = ()
    """The rounds that par and taking part go by."""
    answers: Sequence[Answer] = ()
    questions_percent: int = 0

    @classmethod
    def of(cls, result: SeatResult) -> "Showing":
        counted = [each.score for each in result.rounds if not each.practice]
        played = counted_rounds(result.figures, alone=False)
        asked = result.figures.answers, result.figures.questions_percent
        return cls(result.own_orders, result.profit, result.merit, counted, played, *asked)


class Gradee(NamedTuple):
    student: Student
    """One who is not on the roster has only a name, and is not saved."""
    seat: int | None


def gradees(market: Market) -> list[Gradee]:
    """Today's roster, and then anyone else who has a seat. No robots, and nobody who dropped."""
    owners = dict(market.attendances.values_list("seat_id", "student_id"))
    names = seat_names(market)
    seats: dict[int, int] = {student: seat for seat, student in owners.items()}
    others = market.seats.filter(robot=False, vacant=False, removed=False, ungraded=False)
    return [
        *(Gradee(student, seats.get(student.pk)) for student in market.course.students.all()),
        *(
            Gradee(Student(name=names[seat]), seat)
            for seat in others.values_list("pk", flat=True)
            if seat in names and seat not in owners
        ),
    ]


def scores(scheme: Scheme, rows: Sequence[Standing]) -> dict[int, Decimal]:
    """Points to the hundredth, by seat, for the students who came.

    One who sent no order gets none, and is left out of the others' scale: shares that were handed
    out make a profit or a loss by themselves.
    """
    came = {row.seat.id: Showing.of(row.result) for row in rows if row.rank}
    return graded(scheme, came)


def graded(scheme: Scheme, came: Mapping[int, Showing]) -> dict[int, Decimal]:
    active = {key: each for key, each in came.items() if each.own_orders}
    if scheme.is_own:
        shares = {key: own_share(scheme, each) for key, each in came.items()}
    elif scheme.basis == "participation":
        needed = scheme.orders_needed
        shares = {key: Fraction(min(x.own_orders, needed), needed) for key, x in active.items()}
    else:
        floor = Fraction(scheme.lowest_percent, 100)
        shares = {key: floor + (1 - floor) * x for key, x in _scale(scheme.basis, active).items()}
    return {key: share_of(scheme.points, shares.get(key, Fraction())) for key in came}


def own_share(scheme: Scheme, showing: Showing) -> Fraction:
    questions = by_questions(marked(scheme, showing))
    return whole_grade(trading_share(scheme, showing), questions, questions_weight(scheme, showing))


def trading_share(scheme: Scheme, showing: Showing) -> Fraction:
    """Par means taking part where there is no par."""
    rounds = list(showing.played)
    share = by_par(rounds, scheme.lowest_percent) if scheme.basis == "par" else None
    return by_taking_part(rounds) if share is None else share


def questions_weight(scheme: Scheme, showing: Showing) -> int:
    chosen = scheme.questions_percent
    return showing.questions_percent if chosen is None else chosen


def marked(scheme: Scheme, showing: Showing) -> list[Answer]:
    """The answers that count, each `right` if it earns its points."""

    def earns(answer: Answer) -> bool:
        accepted = scheme.answering_earns or [answer.id, answer.said] in scheme.accepted
        return answer.right or (answer.said is not None and accepted)

    return [replace(x, right=earns(x)) for x in showing.answers if x.id not in scheme.voided]


def _scale(basis: Basis, active: Mapping[int, Showing]) -> dict[int, Fraction]:
    """Where each student stands, from 0 for the lowest grade to 1 for the highest."""
    if basis == "score":  # from zero, so that a friend who loses on purpose lifts nobody
        best = max((each.merit for each in active.values()), default=0)
        return {key: Fraction(max(0, x.merit), max(1, best)) for key, x in active.items()}
    if basis == "profit":
        profits = [each.profit for each in active.values()] or [0]
        best, width = max(profits), max(profits) - min(profits) or 1
        return {key: 1 - Fraction(best - each.profit, width) for key, each in active.items()}
    amounts = {
        key: each.rounds if basis == "round-rank" and each.rounds else [each.merit]
        for key, each in active.items()
    }
    contests = [
        ranks(dict(zip(amounts, column, strict=True)))
        for column in zip(*amounts.values(), strict=True)
    ]
    last = max(1, len(active) - 1) * len(contests)
    return {key: 1 - Fraction(sum(x[key] - 1 for x in contests), last) for key in active}


def share_of(total: Decimal, share: Fraction) -> Decimal:
    hundredths = 100 * Fraction(total) * share
    return Decimal(rounded(hundredths.numerator, hundredths.denominator)).scaleb(-2)


def bases_for(market: Market) -> dict[Basis, str]:
    """The first is the default. A market that was stored without scores keeps its own."""
    if market.scored:
        return BASES
    unscored: tuple[Basis, ...] = "participation", "rank", "profit"
    return {basis: BASES[basis] for basis in unscored}
