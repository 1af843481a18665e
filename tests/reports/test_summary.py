"""The summary's figures, against the engine's own state and against sums made another way."""

from collections import Counter
from fractions import Fraction
from functools import cache

import msgspec
import pytest

from engine import events as e
from engine.commands import NewOrder, Open, Wait
from engine.day import START_OF_DAY
from engine.market import Market
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.reader import builtin_source, read_lesson
from sandbox.classroom.lessons.results import round_results, seat_profits
from sandbox.classroom.runs.simulation import run_lesson
from sandbox.markets.core.entries import engine_commands, split_id
from sandbox.markets.core.requests import Control
from sandbox.reports.debrief.timeline import day_data
from sandbox.reports.summary.book import Books
from sandbox.reports.summary.days import cumulative, mean_spread
from sandbox.reports.summary.orders import lives
from sandbox.reports.summary.reading import Reading
from sandbox.reports.summary.summary import Summary
from sandbox.reports.whatif.tally import Tally
from tests.reports.random_market import SEEDS, random_market
from tests.support.trading import make_exchange, place

LESSONS = ["two-desks", "double-auction", "flash-crash", "open-and-close", "which-modifier"]


def summarise(setup, entries, lesson=None):
    """As it comes back from storage."""
    reading = Reading(setup, lesson, entries[-1].seq)
    for entry in entries:
        reading.follow(entry)
    return msgspec.json.decode(msgspec.json.encode(reading.finish()), type=Summary)


@cache
def played(source):
    """A seed's random market, or a lesson: its set-up, entries, lesson and summary."""
    lesson = read_lesson(builtin_source(source)) if isinstance(source, str) else None
    setup, entries = run_lesson(lesson, seed=1) if lesson else random_market(source)
    entries = list(entries)
    return setup, entries, lesson, summarise(setup, entries, lesson)


def events_of(entries, kind):
    return [(entry, event) for entry in entries for event in entry.events if type(event) is kind]


every_market = pytest.mark.parametrize("source", [*SEEDS, *LESSONS])


@every_market
def test_the_book_after_every_entry_is_the_engines(source):
    setup, entries, _, _ = played(source)
    rulebook = RULEBOOKS[setup.rulebook]
    engines = {x.symbol: Market(rulebook, x, remember_ids=False) for x in setup.listings}
    books = Books()
    for symbol, command, entry in engine_commands(entries):
        engines[symbol].apply(command)
        if entry is None:
            continue
        books = books if entry.seq % 50 else Books(books.save())
        books.follow(entry)
        for buying in (True, False):
            levels = {}
            for order in engines[symbol].resting(buying):
                levels.setdefault(order.price, []).append(order)
            assert [
                (x.price, x.shown_qty, x.shown_qty + x.hidden_qty, x.orders)
                for x in books.depth(symbol, buying, 1000)
            ] == [
                (price, sum(o.shown_qty for o in at), sum(o.open_qty for o in at), len(at))
                for price, at in levels.items()
            ], entry
    assert set(books.orders) == {each for engine in engines.values() for each in engine.orders}


@every_market
def test_each_day_and_bar_holds_its_own_trades(source):
    _, entries, _, summary = played(source)
    trades = events_of(entries, e.Trade)
    assert sum(s.trades for day in summary.days for s in day.symbols.values()) == len(trades)
    for day in summary.days:
        for name, symbol in day.symbols.items():
            bars = {}
            for entry, trade in trades:
                if (entry.day, entry.symbol) == (day.number, name):
                    number = (entry.time - START_OF_DAY) // symbol.bar_seconds
                    bars.setdefault(number, []).append(trade)
            assert {
                n: (bar.low, bar.high, bar.last, bar.volume)
                for n, bar in enumerate(symbol.bars)
                if bar.volume
            } == {
                n: (min(prices), max(prices), prices[-1], sum(t.qty for t in within))
                for n, within in bars.items()
                for prices in [[t.price for t in within]]
            }
            assert symbol.turnover == sum(t.qty * t.price for at in bars.values() for t in at)


@every_market
def test_profits_and_totals_agree_with_what_if(source):
    setup, entries, lesson, summary = played(source)
    tally = Tally(setup, lesson, entries)
    profits = seat_profits(lesson, setup, entries)
    assert {seat: result.profit for seat, result in summary.seats.items()} == profits
    assert {seat: result.profits[-1] for seat, result in summary.seats.items()} == profits
    assert dict(summary.samples) == {day.number: day.end for day in summary.days}
    assert sum(tie.trades for tie in summary.ties) == tally.self_trades
    assert sum(tie.qty for tie in summary.ties) == tally.self_traded
    assert sum(row.meetings for row in summary.preventions) == tally.meetings
    assert sum(row.prevented_qty for row in summary.preventions) == tally.prevented
    if lesson:
        bars = [bar for day in summary.days for s in day.symbols.values() for bar in s.bars]
        assert abs(mean_spread(bars) - tally.spread) <= Fraction(1, 2)


@every_market
def test_every_orders_life_adds_up_to_its_seats_result(source):
    _, entries, _, summary = played(source)
    orders = list(lives(entries))
    assert len(orders) == sum(type(entry.command) is NewOrder for entry in entries)
    for seat, result in summary.seats.items():
        own = [life for life in orders if split_id(life.order.id)[0] == seat]
        assert result.orders + result.rejected == len(own)
        assert result.bought == sum(x.filled_qty for x in own if x.order.side == "buy")
        assert result.sold == sum(x.filled_qty for x in own if x.order.side != "buy")
        assert result.lost_to_stp == sum(x.lost_to_stp for x in own)
    lost = sum(row.incoming_lost + row.resting_lost for row in summary.preventions)
    assert lost == sum(life.lost_to_stp for life in orders)


@every_market
def test_stp_counts_under_the_incoming_orders_firm_and_modifier(source):
    _, entries, _, summary = played(source)
    firms = {x.command.id: x.command.owner.firm for x in entries if type(x.command) is NewOrder}
    meetings = events_of(entries, e.Prevented)
    assert {(row.firm, row.modifier): row.meetings for row in summary.preventions} == Counter(
        (firms[met.incoming_id], met.modifier) for _, met in meetings
    )


@every_market
def test_each_auctions_curves_cross_at_its_size(source):
    _, entries, lesson, summary = played(source)
    drawn = [
        (mark["seq"], mark["auction"])
        for day in summary.days
        for symbol in day_data(day, lesson)["symbols"].values()
        for mark in symbol["marks"]
        if "auction" in mark
    ]
    assert sorted(seq for seq, _ in drawn) == [x.seq for x, _ in events_of(entries, e.Auction)]
    for _, auction in drawn:
        price = Fraction(auction["price"])
        demand = max(qty for at, qty in auction["demand"] if not at or Fraction(at) >= price)
        supply = max(qty for at, qty in auction["supply"] if not at or Fraction(at) <= price)
        assert min(demand, supply) == auction["paired"]


def test_smiths_market_has_his_equilibrium_and_the_lessons_efficiency():
    _, entries, lesson, summary = played("double-auction")
    first = summary.periods[0]
    assert (first.low, first.high, first.units, first.possible) == (20_000, 20_000, 6, 75_000)
    assert [round(period.efficiency, 2) for period in summary.periods] == [
        result.efficiency for result in round_results(lesson, entries)
    ]
    assert sum(p.realised for p in summary.periods) == sum(x.profit for x in summary.seats.values())


def test_a_crash_is_marked_with_its_news_pause_bands_and_reopening():
    _, _, lesson, summary = played("flash-crash")
    symbol = day_data(summary.days[-1], lesson)["symbols"]["XYZ"]
    pause = next(mark for mark in symbol["marks"] if mark["kind"] == "halt")
    reopening = next(m for m in symbol["marks"] if m["text"].startswith("Re-opening auction"))
    assert pause["text"].startswith("LULD pause, after 15 seconds at the lower band")
    assert symbol["halts"][0] == (pause["time"], reopening["time"])
    assert any(m["kind"] == "news" and m["time"] < pause["time"] for m in symbol["marks"])
    assert all(bar.bands for bar in symbol["bars"] if bar.volume)


def test_the_spread_is_weighted_by_the_time_that_both_sides_showed():
    exchange = make_exchange(opened=False)
    requests = [
        *(Control(Open()), place(1, "b", "buy", 100, "21.90"), Control(Wait(500))),
        *(place(2, "s", "sell", 100, "22.00"), Control(Wait(3000))),
        *(place(2, "t", "sell", 100, "21.92"), Control(Wait(1000))),
        place(3, "x", "sell", 100, "21.90"),
    ]
    entries = [entry for request in requests for entry in exchange.handle(request)]
    bars = summarise(exchange.setup, entries).days[0].symbols["XYZ"].bars
    assert mean_spread(bars) == (3000 * 1000 + 1000 * 200) // 4000
    assert len(bars) <= 360


def test_a_long_curve_is_thinned_but_keeps_its_ends():
    curve = cumulative(tuple((price, 2) for price in range(1, 1001)))
    assert (curve[0], curve[-1]) == ((1, 2), (1000, 2000))
    assert len(curve) <= 101
