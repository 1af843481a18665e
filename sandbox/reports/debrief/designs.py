"""The charts that compare market designs: bids against values, and rounds side by side."""

from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from engine.prices import CENT
from sandbox.classroom.lessons import vickrey
from sandbox.classroom.lessons.format import Lesson, Round, money
from sandbox.classroom.scoring.words import dollars, per_share
from sandbox.reports.summary.calls import CallRound
from sandbox.reports.summary.days import rounded
from sandbox.reports.summary.summary import Summary

_FORMATS = {"one-price": "One price", "pay-as-bid": "Pay-as-bid"}
_MOST_DOTS = 1500
_CURVE_POINTS = 25


class Key(Struct):
    name: str
    kind: Literal["won", "lost", "theory", "truth"]


class Cloud(Struct):
    """One format's bids. A dot is a value, its bid and whether it won."""

    name: str
    dots: list[tuple[int, int, bool]]
    theory: list[tuple[int, int]]


class Scatter(Struct, tag="dots", tag_field="shape"):
    title: str
    text: str
    series: list[Key]
    clouds: list[Cloud]


class Measure(Struct):
    name: str
    bars: list[tuple[str, float, str]]
    """For each round: its name, its figure, and that in words."""


class SideBySide(Struct, tag="bars", tag_field="shape"):
    title: str
    text: str
    measures: list[Measure]


def bids_against_values(summary: Summary, lesson: Lesson) -> Iterator[Scatter]:
    """Practice is left out once there is a round that counts."""
    counted = [x for x in summary.calls if not lesson.rounds[x.round - 1].practice]
    clouds, texts = [], []
    for call, name in _FORMATS.items():
        calls = [x for x in counted or summary.calls if lesson.rounds[x.round - 1].call == call]
        dots = [
            (b.worth, b.limit, won) for x in calls for b, won in zip(x.bids, x.won, strict=True)
        ]
        if not dots:
            continue
        curve, predicted = _theory(summary, lesson, calls[-1])
        clouds.append(Cloud(name, dots[:: len(dots) // _MOST_DOTS + 1], curve))
        if units := sum(x.units for x in calls):
            mean = dollars(_cents(rounded(sum(x.turnover for x in calls), units)))
            theory = f", where the theory expects {dollars(_cents(predicted))}" if predicted else ""
            texts.append(f"{name}: {units:,} sold at a mean price of {mean}{theory}.")
    if clouds:
        keys = [Key("Won", "won"), Key("Lost", "lost"), Key("Bid equals value", "truth")]
        keys += [Key("Best bid in theory", "theory")] if any(x.theory for x in clouds) else []
        yield Scatter("Bids against values", " ".join(["Each dot is a bid.", *texts]), keys, clouds)


def _theory(
    summary: Summary, lesson: Lesson, called: CallRound
) -> tuple[list[tuple[int, int]], int | None]:
    """The best bid for each value, and the mean price, where Vickrey's terms hold."""
    played = lesson.rounds[called.round - 1]
    issuer = next((robot for robot in lesson.robots if robot.kind == "issuer"), None)
    period = next((each for each in summary.periods if each.round == called.round), None)
    if not (issuer and period and played.value_range and played.value_range.units == 1):
        return [], None
    bidders, units, reserve = period.demand[-1][1], period.supply[-1][1], money(issuer.reserve)
    low, high = span = played.value_span
    start = min(high, max(low, reserve))
    values = [start + (high - start) * n // _CURVE_POINTS for n in range(_CURVE_POINTS + 1)]
    bids = values
    if played.call == "pay-as-bid":
        bids = [vickrey.shaded_bid(value, bidders, units, span, reserve) for value in values]
    free = reserve <= low and units < bidders
    mean = vickrey.mean_price(bidders, units, span) if free else None
    return list(zip(values, bids, strict=True)), mean


def rounds_side_by_side(summary: Summary, lesson: Lesson) -> Iterator[SideBySide]:
    played = [
        (f"Round {day.day}: {_terms(each)}", day)
        for day in summary.queues
        if day.seconds and day.day <= len(lesson.rounds)
        for each in [lesson.rounds[day.day - 1]]
        if not each.practice
    ]
    if len(played) < 2:
        return
    spreads = [(name, (day.spread or 0) / CENT) for name, day in played]
    depths = [(name, day.depth or 0) for name, day in played]
    waits = [(name, day.wait) for name, day in played]
    measures = [
        Measure("Spread", [(name, x, f"{x:,.1f}¢") for name, x in spreads]),
        Measure("Depth", [(name, x, f"{x:,.0f} shares") for name, x in depths]),
        Measure(
            "Waiting time",
            [(name, x or 0, "–" if x is None else f"{x:.1f} s") for name, x in waits],
        ),
    ]
    text = (
        "The mean spread, the mean number of shares shown at the best bid or offer, and how long "
        "that queue took to trade, at the round's pace."
    )
    yield SideBySide("The rounds side by side", text, measures)


def _terms(played: Round) -> str:
    tick = f"{per_share(money(played.tick))} tick" if played.tick else "Usual tick"
    if played.fees is None:
        return tick
    return f"{tick}, {'inverted fees' if played.fees.taker < 0 else 'own fees'}"


def _cents(price: int) -> int:
    return rounded(price, CENT) * CENT
