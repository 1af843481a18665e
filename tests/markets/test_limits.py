"""The checks between a trader and the book."""

import pytest
from msgspec.structs import replace

from engine.commands import SetPriceTest
from engine.day import Listing
from engine.events import Rejected
from sandbox.markets.core.requests import (
    ROBOT,
    CancelAll,
    CancelOrder,
    Control,
    ReplaceOrder,
    SetPaused,
)
from sandbox.markets.core.setup import Limits
from tests.support.trading import make_exchange, place


def outcome(exchange, request):
    """The reason for a rejection, or else the kind of the first event."""
    event = exchange.handle(request)[0].events[0]
    return event.reason if isinstance(event, Rejected) else event.__struct_config__.tag


def side_of(exchange, request):
    return exchange.handle(request)[0].command.side


def test_a_sell_beyond_the_shares_held_is_marked_short_counting_open_sells():
    exchange = make_exchange(starting_shares=300)
    assert side_of(exchange, place(1, "a", "sell", 200, "23")) == "sell"
    assert side_of(exchange, place(1, "b", "sell", 100, "23")) == "sell"
    assert side_of(exchange, place(1, "c", "sell", 1, "23")) == "short"
    exchange.handle(CancelOrder(1, "a"))
    assert side_of(exchange, place(1, "d", "sell", 199, "23")) == "sell"


def test_a_sell_plus_beyond_the_shares_held_is_refused():
    exchange = make_exchange(starting_shares=100)
    assert outcome(exchange, place(1, "a", "sell", 101, "23", tick=True)) == "not-enough-shares"
    assert outcome(exchange, place(1, "b", "sell", 100, "23", tick=True)) == "accepted"


def test_a_replace_cannot_walk_round_the_price_test():
    exchange = make_exchange(starting_shares=100)
    exchange.handle(place(1, "long", "sell", 100, "23"))
    assert outcome(exchange, ReplaceOrder(1, "long", qty=101)) == "not-enough-shares"
    exchange.handle(place(2, "bid", "buy", 500, "22"))
    exchange.handle(place(1, "gone", "sell", 100, "22"))
    exchange.handle(Control(SetPriceTest(True)))
    assert outcome(exchange, ReplaceOrder(1, "long", price=220_000)) == "not-enough-shares"
    assert outcome(exchange, ReplaceOrder(1, "long", qty=50)) == "replaced"


@pytest.mark.parametrize(
    ("short_sales", "tick", "way_out"),
    [
        (True, False, "a new one, which will be marked short."),
        (True, True, "send the rest as a short sale."),
        (False, False, "sell no more than you own."),
        (False, True, "sell no more than you own."),
    ],
)
def test_a_replace_beyond_the_shares_held_is_shown_a_way_out_that_works(short_sales, tick, way_out):
    exchange = make_exchange(starting_shares=100, limits=Limits(short_sales=short_sales))
    exchange.handle(place(1, "long", "sell", 100, "23", tick=tick))
    assert exchange.handle(ReplaceOrder(1, "long", qty=101))[0].events[0].text.endswith(way_out)


@pytest.mark.parametrize(
    ("limits", "side", "expected"),
    [
        (Limits(), "exempt", "exempt-not-allowed"),
        (Limits(short_exempt=True), "exempt", "accepted"),
        (Limits(short_sales=False), "short", "short-not-allowed"),
        (Limits(short_sales=False), "sell", "short-not-allowed"),
        (Limits(short_sales=False, short_exempt=True), "exempt", "short-not-allowed"),
        (Limits(max_order_qty=99), "buy", "order-size-limit"),
        (Limits(max_order_qty=100), "buy", "accepted"),
    ],
)
def test_limits_on_one_order(limits, side, expected):
    exchange = make_exchange(limits=limits)
    assert outcome(exchange, place(1, "a", side, 100, "22")) == expected
    assert len(exchange.books["XYZ"].orders) == (expected == "accepted")


def test_the_position_limit_counts_open_orders_on_each_side():
    exchange = make_exchange(starting_shares=100, limits=Limits(max_position=500))
    assert outcome(exchange, place(1, "a", "buy", 400, "21")) == "accepted"
    assert outcome(exchange, place(1, "b", "buy", 1, "21")) == "position-limit"
    assert outcome(exchange, ReplaceOrder(1, "a", qty=401)) == "position-limit"
    assert outcome(exchange, ReplaceOrder(1, "a", price=211_000)) == "replaced"
    assert outcome(exchange, place(1, "c", "sell", 601, "23")) == "position-limit"
    assert outcome(exchange, place(1, "d", "sell", 600, "23")) == "accepted"
    assert outcome(exchange, place(1, "e", "buy", 0, "21")) == "bad-quantity"


def test_open_orders_are_limited_for_people_but_not_robots():
    exchange = make_exchange(limits=Limits(max_open_orders=1))
    exchange.handle(place(1, "a", "buy", 1, "21"))
    assert outcome(exchange, place(1, "b", "buy", 1, "21")) == "open-orders-limit"
    assert outcome(exchange, replace(place(1, "c", "buy", 1, "21"), origin=ROBOT)) == "accepted"


@pytest.mark.parametrize("reason", ["paused", "muted"])
def test_a_trader_who_cannot_trade_can_still_cancel(reason):
    exchange = make_exchange()
    exchange.handle(place(1, "a", "buy", 100, "21"))
    if reason == "paused":
        exchange.handle(SetPaused("A question"))
    else:
        seats = exchange.setup.seats
        exchange.configure(
            replace(exchange.setup, seats=seats | {1: replace(seats[1], muted=True)})
        )
    assert outcome(exchange, place(1, "b", "buy", 100, "21")) == reason
    assert outcome(exchange, ReplaceOrder(1, "a", price=220_000)) == reason
    assert outcome(exchange, ReplaceOrder(1, "a", qty=50)) == "replaced"
    assert outcome(exchange, CancelOrder(1, "a")) == "cancelled"


def test_cancel_all_takes_only_that_traders_orders_in_that_symbol():
    exchange = make_exchange(listings=(Listing("XYZ"), Listing("ABC")))
    for seat, symbol in ((1, "XYZ"), (1, "ABC"), (2, "XYZ")):
        exchange.handle(place(seat, symbol, "buy", 100, "21", symbol=symbol))
    exchange.handle(CancelAll(1, "XYZ"))
    assert [list(book.orders) for book in exchange.books.values()] == [["2:XYZ"], ["1:ABC"]]


def test_a_replace_holds_the_whole_order_to_the_largest_size():
    exchange = make_exchange(limits=Limits(max_order_qty=500))
    exchange.handle(place(1, "b", "buy", 400, "21.00"))
    (entry,) = exchange.handle(ReplaceOrder(1, "b", 600))
    assert entry.events[0].reason == "order-size-limit"
