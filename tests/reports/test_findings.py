"""The debrief's charts against theory, and its trading costs."""

from fractions import Fraction

import pytest
from msgspec.structs import replace

from engine.commands import Wait
from engine.prices import format_price, parse_price
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Goal
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.runs.simulation import run_lesson
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.markets.core.requests import Control
from sandbox.reports.debrief.costs import shortfall
from sandbox.reports.debrief.findings import deviation, findings
from sandbox.reports.summary.reading import Reading
from sandbox.reports.summary.spreads import SpreadRecord
from tests.support.trading import make_exchange, place


def found(name, seed=1):
    lesson = builtin_lessons()[name]
    setup, entries = run_lesson(lesson, seed)
    reading = Reading(setup, lesson, (entries := list(entries))[-1].seq)
    for entry in entries:
        reading.follow(entry)
    return findings(reading.finish(), lesson)


def test_a_flat_price_of_1_92_gives_the_published_deviations():
    values = [2400 * (16 - period) for period in range(1, 16)]
    assert deviation([19_200] * 15, values) == (Fraction(7, 15), 0)
    (chart,) = found("bubble")
    assert chart.series[1].values == values
    assert f"RAD is {float(deviation(chart.series[0].values, values).rad):.3f}" in chart.text


def test_the_bayesian_robot_quotes_glosten_and_milgroms_four_pairs():
    lesson = builtin_lessons()["market-making"]
    dealer, customer = lesson.robots
    lesson = replace(lesson, robots=(replace(dealer, spread=1), customer))
    quoted = {}
    for seed in range(3):
        net = 0
        for entry in run_class(lesson, [], seed).entries:
            fact = notes.fact_of(entry)
            if entry.day == 1 and entry.symbol and entry.bid and entry.ask:
                quoted.setdefault(net, set()).add(
                    f"{format_price(entry.bid)}-{format_price(entry.ask)}"
                )
            net += fact.sign if isinstance(fact, notes.Arrival) else 0
    pairs = ["97.00-103.00", "100.00-105.50", "103.00-107.30", "105.50-108.45"]
    assert [pair in quoted[net] for net, pair in enumerate(pairs)] == [True] * 4


def test_the_dealers_chart_starts_at_97_and_103():
    series = {each.name: each.values for each in found("market-making")[0].series}
    assert (series["Break-even bid"][0], series["Break-even offer"][0]) == (970_000, 1_030_000)
    assert series["Dealers' offer"][0] >= 1_030_000
    assert len(series["Payoff"]) == len(series["Dealers' bid"]) > 5


def test_the_clues_together_imply_what_bayes_rule_gives():
    chart = found("price-discovery")[0]
    high, clues = int(chart.text.split()[0]), int(chart.text.split()[2])
    odds, close = (
        Fraction(4) ** (2 * high - clues),
        builtin_lessons()["price-discovery"].symbols[0].close,
    )
    expected = float(close) - 5 + 10 * odds / (1 + odds)
    assert chart.series[2].values[0] / 10_000 == pytest.approx(expected, abs=0.0001)


def test_the_effective_spread_splits_into_the_realised_spread_and_the_impact():
    exchange, record = make_exchange(), SpreadRecord()
    for request in (
        place(1, "bid", "buy", 100, "21.96"),
        place(1, "near", "sell", 100, "22.04"),
        place(1, "far", "sell", 100, "22.10"),
        place(2, "lift", "buy", 100, None),  # 4 cents above a midpoint that then rises by 3
        Control(Wait(31)),
        place(3, "late", "buy", 100, "22.08"),
    ):
        for entry in exchange.handle(request):
            record.follow(entry, "XYZ", continuous=True)
    (day,) = record.finish()
    assert (day.qty, day.effective, day.realised, day.impact) == (100, 800, 200, 600)


@pytest.mark.parametrize(("side", "sign"), [("buy", 1), ("sell", -1)])
def test_a_shortfall_is_execution_and_opportunity_and_fees(side, sign):
    sums = RoundScore(
        round=1,
        final=True,
        goal=Goal(kind="client", symbol="XYZ", side=side, target=2000),
        done=1500,
        arrival=parse_price("22.00"),
        mean_price=parse_price("22.04"),
        settlement={"XYZ": parse_price("22.10")},
        fees=-parse_price("4.50"),
    )
    assert [part / 10_000 for part in shortfall(sums)] == [sign * 60, sign * 50, 4.5]
