"""The commonest commands: a plain limit order that meets nothing and rests, and its cancel.

No rule lives here. At the first sign of anything else a shortcut declines, having changed
nothing, and `entry` takes the command. Both ways give the same events.
"""

from engine.commands import NewOrder
from engine.day import CONTINUOUS
from engine.events import Accepted, Cancelled, Event, Rested
from engine.guards import limit_fault
from engine.orders import PLAIN, Order
from engine.prices import CENT, MAX_PRICE, MAX_QTY
from engine.venue import Venue


def rest_at_once(venue: Venue, new: NewOrder) -> list[Event] | None:
    day, price, qty = venue.day, new.price, new.qty
    if new.terms is not PLAIN or price is None or day.phase is not CONTINUOUS:
        return None
    if price % (day.tick or CENT) or not (0 < price <= MAX_PRICE and 0 < qty <= MAX_QTY):
        return None
    if day.bands is not None and not day.bands[0] <= price <= day.bands[1]:
        return None
    if buying := new.side == "buy":
        ladder, best, away = venue.bids, venue.asks.best, day.away_ask
        if (best is not None and price >= best.price) or (away is not None and price >= away):
            return None
    else:
        ladder, best, away = venue.asks, venue.bids.best, day.away_bid
        if (best is not None and price <= best.price) or (away is not None and price <= away):
            return None
        if day.price_test_days and new.side == "short":
            return None
    if venue.protected and limit_fault(venue, price, buying=buying):
        return None

    order_id, owner = new.id, new.owner
    stp = level = None
    if new.stp is not None:
        try:
            marks = venue.offers[new.stp][new.level]
        except KeyError:
            return None
        if not getattr(owner, marks.field):
            return None
        stp, level = marks.stp, marks.level
    elif venue.rulebook.default_stp:
        return None

    order = Order(order_id, owner, new.side, buying, price, PLAIN, qty, stp, level, new.level)
    order.price = price
    order.shown_qty = qty
    order.place = "book"
    order.time = venue.last_time = venue.last_time + 1
    venue.orders[order_id] = order
    ladder.add(order)
    return [Accepted(order_id), Rested(order_id, price, qty, qty)]


def cancel_at_once(venue: Venue, order_id: str) -> list[Event] | None:
    order = venue.orders.get(order_id)
    if order is None or order.place != "book" or venue.watchlist.orders:
        return None
    (venue.bids if order.buying else venue.asks).remove(order)
    del venue.orders[order_id]
    qty, order.open_qty = order.open_qty, 0
    return [Cancelled(order_id, qty, "user")]
