"""The charts that set a lesson's prices beside what theory says they should have been."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate
from typing import Literal, NamedTuple

from msgspec import Struct

from sandbox.classroom.lessons import chance
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.scoring.words import dollars
from sandbox.reports.summary.days import SymbolDay, rounded
from sandbox.reports.summary.payoffs import PayoffRound
from sandbox.reports.summary.summary import Summary


class Series(Struct):
    name: str
    kind: Literal["price", "bid", "offer", "theory", "truth"]
    values: Sequence[int | None]
    """One for each step of the chart."""


class Finding(Struct):
    title: str
    text: str
    axis: str
    step: int
    """How much of the axis's unit each value stands for."""
    series: list[Series]


class Deviation(NamedTuple):
    """Relative absolute deviation and relative deviation (Stöckl, Huber and Kirchler 2010)."""

    rad: Fraction
    rd: Fraction


def deviation(prices: Sequence[int | None], values: Sequence[int]) -> Deviation | None:
    """A period with no trade is left out of the mean of the gaps."""
    gaps = [price - value for price, value in zip(prices, values, strict=True) if price]
    if not gaps:
        return None
    scale = Fraction(sum(values), len(values)) * len(gaps)
    return Deviation(sum(map(abs, gaps)) / scale, sum(gaps) / scale)


def findings(summary: Summary, lesson: Lesson | None) -> list[Finding]:
    return [*_payoffs(summary, lesson), *_dividends(summary, lesson)] if lesson else []


def _payoffs(summary: Summary, lesson: Lesson) -> Iterator[Finding]:
    days = {day.number: day for day in summary.days}
    informed = next((each.informed for each in lesson.robots if each.kind == "customer"), 0)
    for record in summary.payoffs:
        played = lesson.rounds[record.round - 1]
        title = f"Round {record.round}: {played.title}"
        if record.customers:
            yield _dealers(title, record, informed)
        else:
            alike = None if any(desk.clue for desk in lesson.desks) else played.clues
            yield _clues(title, record, days[record.round].symbols[record.symbol], alike)


def _dealers(title: str, record: PayoffRound, informed: int) -> Finding:
    signs = [customer.sign for customer in record.customers]
    nets = list(accumulate(signs, initial=0))[:-1]
    fair = [chance.dealers_quote(record.low, record.high, net, informed) for net in nets]
    text = (
        "The best quote that each customer met, beside the one at which Glosten and Milgrom's "
        f"dealer breaks even. {signs.count(1)} bought and {signs.count(-1)} sold, and a share was "
        f"worth {dollars(record.payoff)}."
    )
    series = [
        Series("Dealers' offer", "offer", [customer.ask for customer in record.customers]),
        Series("Dealers' bid", "bid", [customer.bid for customer in record.customers]),
        Series("Break-even offer", "theory", [ask for _, ask in fair]),
        Series("Break-even bid", "theory", [bid for bid, _ in fair]),
        Series("Payoff", "truth", [record.payoff] * len(signs)),
    ]
    return Finding(title, text, "Customer", 1, series)


def _clues(title: str, record: PayoffRound, day: SymbolDay, accuracy: int | None) -> Finding:
    sales = [bar.last for bar in day.bars]
    prices: list[int | None] = list(accumulate(sales, _latest))
    series = [
        Series("Price", "price", prices),
        Series("Payoff", "truth", [record.payoff] * len(prices)),
    ]
    text = f"A share was worth {dollars(record.payoff)}."
    if accuracy:
        net = 2 * record.clues_high - record.clues
        implied = chance.expected(record.low, record.high, net, Fraction(accuracy, 100))
        series.append(Series("All the clues together", "theory", [implied] * len(prices)))
        said = f"{record.clues_high} of {record.clues} clues said high"
        text = f"{said}, which together implied {dollars(implied)}. {text}"
    if prices[-1]:
        text += f" The last sale was at {dollars(prices[-1])}."
    return Finding(title, text, "Seconds into the round", day.bar_seconds, series)


def _dividends(summary: Summary, lesson: Lesson) -> Iterator[Finding]:
    if not lesson.dividends:
        return
    days = {day.number: day.symbols[lesson.symbols[0].name] for day in summary.days}
    numbers = range(1, len(lesson.rounds) + 1)
    values = [chance.dividends_to_come(lesson, number) for number in numbers]
    prices = [
        rounded(day.turnover, day.volume) if (day := days.get(number)) and day.volume else None
        for number in numbers
    ]
    if found := deviation(prices, values):
        text = (
            f"RAD is {float(found.rad):.3f}: the mean gap between price and value, over the mean "
            f"value. RD, which keeps the gap's sign, is {float(found.rd):.3f}."
        )
        series = [
            Series("Volume-weighted price", "price", prices),
            Series("Dividends to come", "truth", values),
        ]
        yield Finding("The price against the dividends to come", text, "Round", 1, series)


def _latest(was: int | None, now: int | None) -> int | None:
    return now or was
