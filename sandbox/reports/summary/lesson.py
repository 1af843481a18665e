"""What a lesson adds to the record: rounds, news, true values, and trading on private values."""

from itertools import groupby

from msgspec import Struct

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.results import LessonProfits
from sandbox.classroom.lessons.values import Holdings
from sandbox.reports.summary.days import cumulative, rounded

KEPT_PRICES = 120


class Headline(Struct, frozen=True):
    seq: int
    time: int
    text: str
    symbol: str | None


class Period(Struct):
    """One deal of private values, and what came of it."""

    round: int
    number: int
    demand: list[tuple[int | None, int]]
    """Each value, with the units worth that or more. Only a round's last period keeps these."""
    supply: list[tuple[int | None, int]]
    low: int | None
    high: int | None
    units: int
    possible: int
    realised: int
    traded: int
    mean_price: int | None
    prices: list[int]
    """In order: all of them, or every nth of many."""

    @property
    def efficiency(self) -> float | None:
        return 100 * self.realised / self.possible if self.possible else None


class _ByPeriod(Holdings):
    """Keeps each period's result, where `Holdings` keeps each round's."""

    periods: list[Period] = []

    def end_period(self) -> None:
        if not (number := self.period):
            return
        realised = sum(sum(hand.gains()) for hand in (*self.hands.values(), *self.withdrawn))
        super().end_period()
        result = self.rounds[-1]
        prices, result.prices = result.prices, []
        if self.periods and self.periods[-1].round == result.round:
            self.periods[-1].demand, self.periods[-1].supply = [], []
        period = Period(
            *(result.round, number, _curve(result.values), _curve(result.costs)),
            *result.equilibrium,
            realised=realised,
            traded=len(prices),
            mean_price=rounded(sum(prices), len(prices)) if prices else None,
            prices=prices[:: len(prices) // KEPT_PRICES + 1],
        )
        self.periods.append(period)


class LessonRecord(LessonProfits):
    def __init__(self, lesson: Lesson | None) -> None:
        self._by_period = _ByPeriod()
        super().__init__(lesson, self._by_period)

    def finish(self) -> list[Period]:
        self._by_period.end_period()
        return self._by_period.periods


def _curve(amounts: list[int]) -> list[tuple[int | None, int]]:
    return list(cumulative(tuple((amount, len(list(same))) for amount, same in groupby(amounts))))
