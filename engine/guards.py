"""Price protection and the freeze before the close: the checks that depend on the book."""

from engine.auction_price import Call
from engine.day import CONTINUOUS
from engine.orders import Order
from engine.prices import MAX_PRICE, format_price, is_price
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


def limit_fault(venue: Venue, limit: int, *, buying: bool) -> Fault | None:
    percent = venue.listing.protect_percent
    if percent is None or venue.day.phase is not CONTINUOUS:
        return None
    bid, ask = venue.quote()
    own_side, facing = (bid, ask) if buying else (ask, bid)
    last_sale = venue.day.last_sale
    reference = facing or (max if buying else min)(last_sale, own_side or last_sale)
    low, high = protected_range(reference, percent)
    if limit <= high if buying else limit >= low:
        return None
    way = "above" if buying else "below"
    furthest = f"highest limit now taken is {format_price(min(high, MAX_PRICE))}"
    if not buying:
        furthest = f"lowest limit now taken is {format_price(low)}"
    text = f"{format_price(limit)} is too far {way} the market, which is at "
    text += f"{format_price(reference)}. The {furthest}."
    if meant := _slipped_point(limit, low, high):
        text += f" Did you mean {format_price(meant)}?"
    return Fault("price-protection", text)


def _slipped_point(limit: int, low: int, high: int) -> int | None:
    """The price within the range that has the same digits, with the decimal point elsewhere."""
    for factor in (10, 100, 1000):
        for price in (limit * factor, 0 if limit % factor else limit // factor):
            if low <= price <= high and is_price(price):
                return price
    return None
