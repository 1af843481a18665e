"""Accounts, the clock, the away market and the tape."""

from decimal import Decimal

import msgspec
import pytest
from msgspec.structs import replace

from engine.commands import Close, Halt, NextDay, Resume, Return, SetAway
from engine.day import START_OF_DAY, Listing, Phase
from engine.events import FilledAway, Returned
from engine.prices import DOLLAR
from sandbox.markets.core import state
from sandbox.markets.core.away import HAND_QUOTE_BEATS
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.requests import Control, Endow, SetPaused
from sandbox.markets.core.tape import MAX_BARS
from sandbox.markets.live.host import BeatClock
from tests.support.trading import make_exchange, place

TWO = Listing("XYZ"), Listing("ABC")


def trade(exchange, qty, price):
    exchange.handle(place(1, f"b{exchange.seq}", "buy", qty, price))
    exchange.handle(place(2, f"s{exchange.seq}", "sell", qty, price))


def beats(exchange, count):
    return [event for _ in range(count) for entry in exchange.beat() for event in entry.events]


def test_profit_is_marked_to_the_last_sale():
    exchange = make_exchange(starting_cash=5000 * DOLLAR, starting_shares=10)
    trade(exchange, 100, "22.00")
    trade(exchange, 1, "23.00")
    assert exchange.ledger[1].cash == (5000 - 2200 - 23) * DOLLAR
    assert exchange.ledger[2].shares == {"XYZ": -91}
    assert [exchange.profit(seat) for seat in (1, 2, 3)] == [
        110 * DOLLAR,
        -90 * DOLLAR,
        10 * DOLLAR,
    ]
    exchange.handle(Endow(2, DOLLAR, {"XYZ": 5}))
    assert exchange.profit(2) == 0


def test_the_clock_runs_only_between_the_open_and_the_close_and_not_in_a_pause():
    assert not beats(waiting := make_exchange(opened=False), 5)
    assert (waiting.beats, waiting.day.time) == (5, START_OF_DAY)
    exchange = make_exchange(listings=TWO)
    beats(exchange, 5)
    exchange.handle(SetPaused("A question"))
    beats(exchange, 5)
    exchange.handle(SetPaused(None))
    exchange.handle(Control(Close()))
    beats(exchange, 5)
    assert [book.day.time for book in exchange.books.values()] == [START_OF_DAY + 5] * 2


def test_real_time_becomes_beats_without_catching_up_after_a_sleep():
    clock = BeatClock()
    times = [(0, 10), (0.25, 10), (0.5, 10), (500, 10), (501, 0), (900, 10), (901, 10)]
    assert [clock.beats_due(*each) for each in times] == [0, 2, 3, 15, 0, 0, 10]


def test_a_command_for_all_symbols_goes_to_those_that_can_take_it():
    exchange = make_exchange(listings=TWO)
    exchange.handle(Control(Halt(), "ABC"))
    assert [entry.symbol for entry in exchange.handle(Control(Resume()))] == ["ABC"]
    exchange.handle(Control(Close(), "XYZ"))
    assert exchange.handle(Control(NextDay(), "XYZ"))[0].events[0].reason == "wrong-phase"
    exchange.handle(Control(Close()))
    exchange.handle(Control(NextDay()))
    assert {(b.day.number, b.day.phase) for b in exchange.books.values()} == {(2, Phase.PRE_OPEN)}


def test_the_away_market_fills_all_some_or_none_after_a_delay():
    exchange = make_exchange()
    fills = []
    for n in range(30):
        exchange.handle(Control(SetAway(None, 22 * DOLLAR)))
        exchange.handle(place(1, f"b{n}", "buy", 100, None))
        assert not beats(exchange, 1)
        events = beats(exchange, 1)
        fills.append(sum(e.qty for e in events if isinstance(e, FilledAway)))
        assert fills[-1] + sum(e.qty for e in events if isinstance(e, Returned)) == 100
    assert {0, 100} < set(fills)
    assert exchange.ledger[1].shares["XYZ"] == sum(fills)
    assert exchange.ledger[1].cash == -22 * DOLLAR * sum(fills)


def test_the_away_market_quotes_around_this_book_and_yields_to_the_instructor():
    exchange = make_exchange(away_market=True)
    exchange.handle(place(1, "s", "sell", 100, "21.50"))
    beats(exchange, 3)
    assert exchange.day.away_bid == 214_900
    assert exchange.day.away_ask > 22 * DOLLAR
    exchange.handle(Control(SetAway(DOLLAR, 99 * DOLLAR)))
    beats(exchange, HAND_QUOTE_BEATS - 1)
    assert exchange.day.away_bid == DOLLAR
    beats(exchange, 4)
    assert exchange.day.away_bid == 214_900


def away_quote(exchange):
    return exchange.day.away_bid, exchange.day.away_ask


def restarted(exchange, saved, entries):
    twin = make_exchange(opened=False, away_market=True)
    checkpoint = msgspec.json.decode(saved, type=state.Checkpoint)
    state.restore(twin, checkpoint, [state.patch(exchange, entries)], entries)
    return twin


@pytest.mark.parametrize("in_checkpoint", [False, True])
def test_a_quote_set_by_hand_keeps_its_time_through_a_restart(in_checkpoint):
    exchange = make_exchange(away_market=True)
    saved = msgspec.json.encode(state.checkpoint(exchange))
    entries = exchange.handle(Control(SetAway(DOLLAR, 99 * DOLLAR)))
    if in_checkpoint:
        saved, entries = msgspec.json.encode(state.checkpoint(exchange)), []
    twin = restarted(exchange, saved, entries)
    beats(twin, HAND_QUOTE_BEATS - 1)
    assert away_quote(twin) == (DOLLAR, 99 * DOLLAR)
    beats(twin, 4)
    assert away_quote(twin) != (DOLLAR, 99 * DOLLAR)


@pytest.mark.parametrize("by_hand", [False, True])
def test_an_away_market_that_is_switched_off_withdraws_its_own_quote(by_hand):
    exchange = make_exchange(away_market=True)
    beats(exchange, 3)
    assert all(away_quote(exchange))
    if by_hand:
        exchange.handle(Control(SetAway(DOLLAR, None)))
    exchange.configure(replace(exchange.setup, away_market=False))
    assert away_quote(exchange) == (DOLLAR if by_hand else None, None)


def test_a_rejected_command_holds_up_neither_the_away_quote_nor_a_routed_order():
    exchange = make_exchange(away_market=True)
    exchange.handle(Control(SetAway(22 * DOLLAR + 1, None)))
    beats(exchange, 3)
    exchange.handle(place(1, "b", "buy", 100, None))
    assert exchange.books["XYZ"].orders["1:b"].place == "routed"
    exchange.handle(Control(Return("1:b", 101)))
    assert any(isinstance(event, FilledAway | Returned) for event in beats(exchange, 2))


def test_the_chart_stays_small_and_keeps_every_share():
    exchange = make_exchange()
    for n in range(1000):
        trade(exchange, 10, f"22.{n % 90:02d}")
        exchange.beat()
    bars = exchange.tapes["XYZ"].bars
    assert len(bars) <= MAX_BARS
    assert sum(bar.volume for bar in bars) == 10_000
    assert (min(bar.low for bar in bars), max(bar.high for bar in bars)) == (220_000, 228_900)


def test_a_sale_at_the_away_market_is_booked_as_a_sale():
    exchange = make_exchange(starting_shares=500, starting_cash=0)
    exchange.handle(Control(SetAway(220_000, 221_000)))
    exchange.handle(place(1, "s", "sell", 100, "22.00"))
    exchange.handle(Control(Return(engine_id(1, "s"), 100)))
    account = exchange.ledger[1]
    assert (account.shares["XYZ"], Decimal(account.cash) / 10_000) == (400, 2200)
