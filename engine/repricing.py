"""Working prices: an order's limit, made less aggressive by each bound that applies."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from engine.day import CONTINUOUS, Day, Phase
from engine.events import PriceTestChanged
from engine.orders import Bound, Order, Parking
from engine.prices import CENT, MIN_PRICE, ceil_tick, floor_tick, tick_above, tick_below
from engine.venue import Venue

UNBOUNDED = {True: 10**18, False: 0}
"""The working price of a market order that nothing bounds, by whether it buys."""

PRICE_TEST_DAYS = 2
MIN_COLLAR_WIDTH = 15 * CENT


class Working(NamedTuple):
    price: int
    held_by: Bound | None = None


def working_price(venue: Venue, order: Order) -> Working | Parking:
    """Where an order belongs now, or why it must be parked."""
    day, terms, buying = venue.day, order.terms, order.buying
    continuous = day.phase is CONTINUOUS
    if not continuous and (order.hidden or terms.peg):
        return "phase"
    working = Working(UNBOUNDED[buying] if order.limit is None else order.limit)
    if terms.peg:
        pegged = _peg_price(venue, order)
        if isinstance(pegged, str):
            return pegged
        working = _hold(working, pegged, "peg", buying)
    if order.side == "short" and terms.peg != "mid" and (floor := short_sale_floor(venue)):
        if order.place == "book" and not order.hidden and (continuous or day.phase is Phase.HALTED):
            # Rule 201's exception for displayed orders. A new tick may have left the price off it.
            floor = min(floor, ceil_tick(order.price, day.tick) if day.tick else order.price)
        working = _hold(working, floor, "short-sale", buying)
    if terms.tick:
        working = _hold(working, tick_bound(day, buying), "tick", buying)
    if continuous and day.bands:
        working = _hold(working, day.bands[buying], "band", buying)
    if order.limit is None and continuous and venue.listing.protect_percent is not None:
        collars = protected_range(day.last_sale, venue.listing.protect_percent, day.tick)
        working = _hold(working, collars[buying], "collar", buying)
    return working


def collar_width(reference: int, percent: Decimal) -> Fraction:
    """Of an auction collar, or of price protection."""
    return max(Fraction(MIN_COLLAR_WIDTH), reference * Fraction(percent) / 100)


@lru_cache(maxsize=4096)
def protected_range(reference: int, percent: Decimal, wide: int = 0) -> tuple[int, int]:
    """The lowest and highest whole ticks within one width of a price."""
    width = collar_width(reference, percent)
    low = max(Fraction(MIN_PRICE), reference - width)
    return ceil_tick(low, wide), floor_tick(reference + width, wide)


def _hold(working: Working, bound: int, name: Bound, buying: bool) -> Working:
    tighter = bound < working.price if buying else bound > working.price
    return Working(bound, name) if tighter else working


def _peg_price(venue: Venue, order: Order) -> int | Parking:
    bid, ask = venue.quote()
    if bid is not None and ask is not None and bid >= ask:
        return "locked-quote"
    if order.terms.peg == "mid":
        if bid is None or ask is None:
            return "no-quote"
        return (bid + ask) // 2 if order.buying else (bid + ask + 1) // 2
    followed = bid if order.buying == (order.terms.peg == "primary") else ask
    if followed is None:
        return "no-quote"
    offset = order.terms.offset or 0
    price = followed - offset if order.buying else followed + offset
    return price if price > 0 else "no-price"


def short_sale_floor(venue: Venue) -> int | None:
    day = venue.day
    if not day.price_test_days:
        return None
    bid = venue.quote()[0] if day.phase is CONTINUOUS else day.away_bid or day.last_sale
    return None if bid is None else tick_above(bid, day.tick)


def tick_bound(day: Day, buying: bool) -> int:
    """The most that a buy minus may pay, or the least that a sell plus may take."""
    last, wide = day.last_sale, day.tick
    if buying:
        return floor_tick(last, wide) if day.last_move < 0 else tick_below(last, wide)
    return ceil_tick(last, wide) if day.last_move > 0 else tick_above(last, wide)


def start_price_test(venue: Venue) -> None:
    """Act on a 10% fall, now that the incoming order or the auction has finished."""
    venue.fell_ten_percent = venue.at_rest = False
    if not venue.day.price_test_days:
        venue.events.append(PriceTestChanged(on=True))
    venue.day.price_test_days = PRICE_TEST_DAYS
