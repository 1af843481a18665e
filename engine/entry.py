"""What a trader can do with an order: send, cancel and replace it; and its return from away."""

from copy import copy

from msgspec import UNSET

from engine.commands import NewOrder, Replace, Return
from engine.events import (
    Accepted,
    Action,
    AwayChanged,
    Cancelled,
    EndsOnReturn,
    Event,
    FilledAway,
    Rejected,
    Replaced,
    Returned,
)
from engine.guards import FROZEN_ORDER, freeze_fault, is_frozen, protection_fault
from engine.matching import enter
from engine.orders import PLAIN, Order
from engine.prices import MAX_QTY
from engine.settling import Settler
from engine.validation import (
    BAD_QUANTITY,
    Fault,
    Marks,
    judge_marks,
    order_fault,
    prices_fault,
)
from engine.venue import Venue

DUPLICATE_ID = Fault("duplicate-id", "An order already had this id. Use a new one.")
UNKNOWN_ORDER = Fault("unknown-order", "No open order has this id. It may have just ended.")
_ROUTED = Fault("routed", "This order is at the away market. Cancel it, or wait for its return.")
_PRICE_FOR_MARKET = Fault("bad-terms", "A market order has no price. Cancel it, and send another.")


def reject(venue: Venue, order_id: str, fault: Fault, action: Action = "order") -> None:
    venue.events.append(Rejected(order_id, fault.reason, fault.text, action))


def duplicate(order_id: str) -> Rejected:
    return Rejected(order_id, DUPLICATE_ID.reason, DUPLICATE_ID.text)


def new_order(venue: Venue, new: NewOrder) -> None:
    """An order whose id is free."""
    if fault := order_fault(new, venue.day.phase, venue.day.tick):
        return reject(venue, new.id, fault)
    terms = new.terms
    order = Order(new.id, new.owner, new.side, new.side == "buy", new.price, terms, new.qty)
    order.asked_level, order.cap = new.level, new.cap
    stp = new.stp
    if stp is None and venue.rulebook.default_stp:
        stp = venue.rulebook.default_for(new.owner)
    if stp is not None:
        marks = judge_marks(venue.rulebook, venue.offers, order, stp)
        if not isinstance(marks, Marks):
            return reject(venue, new.id, marks)
        order.stp, order.level, order.badly_marked = marks.stp, marks.level, marks.badly_marked
    if terms.cls:
        fault = freeze_fault(venue, order)
    elif venue.protected and terms.stop is None:
        fault = protection_fault(venue, order, order.limit)
    if fault:
        return reject(venue, new.id, fault)
    venue.orders[new.id] = order
    venue.events.append(Accepted(new.id))
    if terms is not PLAIN:
        order.hidden = terms.hidden
        if terms.stop is not None:
            return venue.set_aside(order, "sleeping")
    enter(venue, order, "new")


def cancel(venue: Venue, order_id: str, forced: bool = False) -> Event:
    order = venue.orders.get(order_id)
    if order is None:
        return Rejected(order_id, UNKNOWN_ORDER.reason, UNKNOWN_ORDER.text, "cancel")
    if order.place != "book":
        if order.place == "routed":
            order.ends_on_return = "user"
            return EndsOnReturn(order_id, "user")
        if is_frozen(venue, order) and not forced:
            return Rejected(order_id, FROZEN_ORDER.reason, FROZEN_ORDER.text, "cancel")
    cancelled = Cancelled(order_id, order.open_qty, "user")
    venue.end(order)
    return cancelled


def replace(venue: Venue, change: Replace) -> None:
    order = venue.orders.get(change.id)
    if order is None:
        return reject(venue, change.id, UNKNOWN_ORDER, "replace")
    marks = _replace_fault(venue, order, change) or _marks_after(venue, order, change)
    if isinstance(marks, Fault):
        return reject(venue, change.id, marks, "replace")
    checked = venue.protected and change.price != order.limit and order.place != "sleeping"
    if checked and (fault := protection_fault(venue, order, change.price)):
        return reject(venue, change.id, fault, "replace")
    total = order.filled_qty + order.open_qty if change.qty is None else change.qty
    open_qty = total - order.filled_qty
    if open_qty <= 0:
        return venue.cancel(order, "user")

    limit = order.limit if change.price is None else change.price
    keeps_time = open_qty <= order.open_qty and limit == order.limit and marks.stp is order.stp
    if change.level is not None:
        order.asked_level, keeps_time = change.level, keeps_time and marks.level == order.level
    order.stp, order.level, order.badly_marked = marks.stp, marks.level, marks.badly_marked
    venue.events.append(Replaced(order.id, total, open_qty, limit, order.stp, keeps_time))
    if keeps_time:
        return venue.shrink(order, order.open_qty - open_qty)
    asleep = order.place == "sleeping"
    venue.lift(order)
    order.open_qty, order.limit = open_qty, limit
    if asleep:
        venue.set_aside(order, "sleeping")
    else:
        enter(venue, order, "replaced")


def come_back(venue: Venue, settler: Settler, command: Return) -> None:
    order, day = venue.orders.get(command.id), venue.day
    if order is None or order.place != "routed":
        fault = Fault("unknown-order", "No order with this id is at the away market.")
        return reject(venue, command.id, fault, "return")
    if not 0 <= command.filled_qty <= order.open_qty:
        fault = Fault("bad-quantity", f"From 0 to {order.open_qty:,} shares can come back filled.")
        return reject(venue, command.id, fault, "return")
    if qty := command.filled_qty:
        order.filled_qty += qty
        venue.shrink(order, qty)
        venue.events.append(FilledAway(order.id, qty, order.price, order.open_qty, order.buying))
    if not order.open_qty:
        return None
    venue.events.append(Returned(order.id, order.open_qty))
    if order.price == (day.away_ask if order.buying else day.away_bid):
        day.away_bid, day.away_ask = (day.away_bid, None) if order.buying else (None, day.away_ask)
        venue.events.append(AwayChanged(day.away_bid, day.away_ask))
        settler.settle()
    if order.ends_on_return:
        return venue.cancel(order, order.ends_on_return)
    venue.lift(order)
    enter(venue, order, "returned")


def _replace_fault(venue: Venue, order: Order, change: Replace) -> Fault | None:
    if order.place == "routed":
        return _ROUTED
    if is_frozen(venue, order):
        return FROZEN_ORDER
    if change.qty is not None and not 0 < change.qty <= MAX_QTY:
        return BAD_QUANTITY
    if change.price is None:
        return None
    fault = prices_fault(change.price, order.terms, venue.day.tick)
    return fault or (_PRICE_FOR_MARKET if order.limit is None else None)


def _marks_after(venue: Venue, order: Order, change: Replace) -> Marks | Fault:
    rulebook = venue.rulebook
    if change.stp is not UNSET:
        stp = rulebook.default_for(order.owner) if change.stp is None else change.stp
    elif change.level is not None and order.stp:
        stp = rulebook.letter(order.stp)
    else:
        return Marks(order.stp, order.level, order.badly_marked)
    if change.level is not None:
        order = copy(order)  # a refused replace leaves the order as it was
        order.asked_level = change.level
    return Marks() if stp is None else judge_marks(venue.rulebook, venue.offers, order, stp)
