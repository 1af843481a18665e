import re
from collections import Counter
from decimal import Decimal
from random import Random

import pytest

from engine.day import Listing
from engine.events import Rejected
from engine.prices import CENT, DOLLAR, parse_price
from sandbox.markets.core.requests import CancelOrder, ReplaceOrder
from sandbox.markets.core.setup import Limits
from tests.support.trading import make_exchange, place


def market(**settings):
    """Each seat may commit $44,000, which is 2,000 shares at the last sale of $22."""
    limits = Limits(buying_power=Decimal(2))
    return make_exchange(limits=limits, starting_cash=22_000 * DOLLAR, **settings)


def room(exchange, request):
    """The shares that a refusal says there is room for, or None if it was not refused for that."""
    for event in exchange.handle(request)[0].events:
        if type(event) is Rejected and event.reason == "buying-power":
            return int(re.search(r"([\d,]+)\.$", event.text)[1].replace(",", ""))
    return None


def test_open_buys_count_at_their_limits_until_they_end():
    exchange = market()
    assert room(exchange, place(1, "a", "buy", 1100, "20.00")) is None
    assert room(exchange, place(1, "b", "buy", 2201, "10.00")) == 2200
    assert room(exchange, ReplaceOrder(1, "a", price=parse_price("10.00"))) is None
    assert room(exchange, place(1, "c", "buy", 3301, "10.00")) == 3300
    assert room(exchange, ReplaceOrder(1, "a", qty=4401)) == 4400
    exchange.handle(CancelOrder(1, "a"))
    assert room(exchange, place(1, "d", "buy", 4400, "10.00")) is None


def test_only_the_larger_side_of_a_symbol_counts_but_every_symbol_does():
    exchange = market(listings=(Listing(), Listing(symbol="ABC")))
    assert room(exchange, place(1, "a", "short", 1500, "23.00")) is None
    assert room(exchange, place(1, "b", "buy", 1650, "20.00")) is None
    assert room(exchange, place(1, "c", "short", 501, "23.00", symbol="ABC")) == 500


def test_a_waiting_market_buy_counts_at_what_it_would_cost_now():
    exchange = market()
    assert room(exchange, place(1, "a", "buy", 1000, None, cls=True)) is None
    assert room(exchange, place(1, "b", "buy", 9000, "11.00")) == 2000
    exchange.handle(place(2, "offer", "short", 1000, "33.00"))
    assert room(exchange, place(1, "c", "buy", 9000, "11.00")) == 1000
    exchange.handle(CancelOrder(1, "a"))
    assert room(exchange, place(1, "d", "buy", 9000, "11.00")) == 4000


def test_a_seat_that_is_past_its_power_can_still_get_out():
    exchange = market()
    exchange.handle(place(2, "a", "short", 2000, "22.00"))
    exchange.handle(place(1, "a", "buy", 2000, "22.00"))
    exchange.handle(place(3, "low", "buy", 100, "15.00"))
    exchange.handle(place(1, "b", "sell", 100, "15.00"))
    assert room(exchange, place(1, "c", "buy", 1, "14.00")) == 0
    assert room(exchange, place(1, "d", "sell", 1900, "16.00")) is None


@pytest.mark.parametrize("seed", range(3))
def test_the_blotters_totals_are_those_of_its_orders(seed):
    exchange, random, seen = market(), Random(seed), Counter()
    for n in range(1500):
        seat, qty = random.randint(1, 3), random.randint(1, 300)
        cents, held = random.randint(2190, 2210), list(exchange.blotter.of(seat))
        if held and random.random() < 0.5:
            own = random.choice(held).partition(":")[2]
            request = random.choice(
                [CancelOrder(seat, own), ReplaceOrder(seat, own, qty, cents * CENT)]
            )
        else:
            side = random.choice(["buy", "short"])
            price, terms = random.choice(
                [(f"{cents / 100:.2f}", {})] * 4
                + [(None, {}), (None, {"stop": cents * CENT}), (None, {"cls": True})]
            )
            request = place(seat, f"o{n}", side, qty, price, **terms)
        seen.update(type(x).__name__ for entry in exchange.handle(request) for x in entry.events)
        for each in exchange.setup.seats:
            buys = [x.order for x in exchange.blotter.of(each).values() if x.order.buying]
            cost = sum(order.open_qty * (order.limit or 0) for order in buys)
            unpriced = {line.order.id for line in exchange.blotter.unpriced_buys(each)}
            assert exchange.blotter.cost_at_limits(each, "XYZ") == cost
            assert unpriced == {order.id for order in buys if order.limit is None}
    assert min(seen["Trade"], seen["Replaced"], seen["Cancelled"]) > 20
