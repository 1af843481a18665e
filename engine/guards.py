"""Price protection and the freeze before the close: the checks that depend on the book."""

from engine.auction_price import Call
from engine.day import CONTINUOUS
from engine.orders import Order
from engine.prices import format_price, is_price
from engine.repricing import protected_range
from engine.validation import Fault
from engine.venue import Venue

FROZEN_ORDER = Fault(
    "frozen", "The closing auction is frozen, so an on-close order stays as it is until the close."
)
# It gives no size: the surplus counts reserves, which are nobody else's business.
_ADDS_TO_IMBALANCE = Fault(
    "frozen",
    "The closing auction is frozen. A new on-close order must be on the other side from the "
    "imbalance, and no larger than it. Offset the imbalance, or send a day order.",
)


def is_frozen(venue: Venue, order: Order) -> bool:
    return venue.day.frozen and order.terms.cls


def freeze_fault(venue: Venue, new: Order) -> Fault | None:
    if not is_frozen(venue, new):
        return None
    surplus = Call(venue, "close").surplus()
    room = -surplus if new.buying else surplus
    return None if new.open_qty <= room else _ADDS_TO_IMBALANCE


def protection_fault(venue: Venue, order: Order, limit: int | None) -> Fault | None:
    """For a new order that is awake, or a replace that gives one this new limit."""
    terms = order.terms
    if limit is None or terms.peg or terms.rpi or terms.cls:
        return None
    return limit_fault(venue, limit, buying=order.buying)


def furthest_limit(venue: Venue, *, buying: bool) -> int | None:
    """The most aggressive limit that is now taken, or None if price protection takes any."""
    percent = venue.listing.protect_percent
    if percent is None or venue.day.phase is not CONTINUOUS:
        return None
    return protected_range(_reference(venue, buying), percent, venue.day.tick)[buying]


def limit_fault(venue: Venue, limit: int, *, buying: bool) -> Fault | None:
    furthest = furthest_limit(venue, buying=buying)
    if furthest is None or (limit <= furthest if buying else limit >= furthest):
        return None
    reference = _reference(venue, buying)
    way, end = ("above", "highest") if buying else ("below", "lowest")
    text = (
        f"{format_price(limit)} is too far {way} the market, which is at "
        f"{format_price(reference)}. The {end} limit now taken is {format_price(furthest)}."
    )
    if meant := _slipped_point(limit, reference, abs(furthest - reference), venue.day.tick):
        text += f" Did you mean {format_price(meant)}?"
    return Fault("price-protection", text)


def _reference(venue: Venue, buying: bool) -> int:
    bid, ask = venue.quote()
    last_sale = venue.day.last_sale
    return (ask or max(last_sale, bid or 0)) if buying else bid or min(last_sale, ask or last_sale)


def _slipped_point(limit: int, reference: int, width: int, wide: int) -> int | None:
    """The price near the market that has the same digits, with the decimal point elsewhere."""
    for factor in (10, 100, 1000):
        for price in (limit * factor, 0 if limit % factor else limit // factor):
            if abs(price - reference) <= width and is_price(price, wide=wide):
                return price
    return None
