"""Section 6: an order's working price."""

import math
from fractions import Fraction

from tests.engine.reference.ticks import width

PARKED = "parked"


def working_price(state, order):
    """The price, None for a market order that nothing bounds, or PARKED."""
    price = price_before_tick_test(state, order)
    if price == PARKED:
        return PARKED
    return least_aggressive(order, price, tick_bound(state, order))


def price_before_tick_test(state, order):
    if not state.continuous and (order.terms.peg or order.hidden):
        return PARKED
    peg = peg_price(state, order) if order.terms.peg else None
    if peg == PARKED:
        return PARKED
    band = None
    if state.continuous and state.bands:
        band = state.bands[1] if order.buys else state.bands[0]
    bounds = peg, short_floor(state, order), band, trading_collar(state, order)
    return least_aggressive(order, order.limit, *bounds)


def least_aggressive(order, *prices):
    given = [price for price in prices if price is not None]
    return min(given, key=lambda price: order.sign * price, default=None)


def peg_price(state, order):
    bid, ask = state.quote()
    near, far = (bid, ask) if order.buys else (ask, bid)
    needed = {"primary": [near], "market": [far], "mid": [bid, ask]}[order.terms.peg]
    if None in needed or (bid and ask and bid >= ask):
        return PARKED
    price = Fraction(sum(needed), len(needed)) - order.sign * (order.terms.offset or 0)
    price = math.floor(price) if order.buys else math.ceil(price)
    return price if price > 0 else PARKED


def short_floor(state, order):
    if order.side != "short" or not state.price_test_days or order.terms.peg == "mid":
        return None
    bid = state.quote()[0] if state.continuous else state.away_bid or state.last_sale
    if bid is None:
        return None
    if order.where == "book" and not order.hidden and state.phase in ("continuous", "halted"):
        return min(state.ticks.above(bid), state.ticks.up(order.price))
    return state.ticks.above(bid)


def trading_collar(state, order):
    percent, last = state.listing.protect_percent, state.last_sale
    if order.limit is not None or percent is None or not state.continuous:
        return None
    if order.buys:
        return state.ticks.down(last + width(last, percent))
    return int(state.ticks.up(max(1, last - width(last, percent))))


def tick_bound(state, order):
    if not order.terms.tick:
        return None
    last = state.last_sale
    if state.ticks.down(last) == last and state.last_change == -order.sign:
        return last
    return state.ticks.below(last) if order.buys else state.ticks.above(last)
