"""Whether a request still means what its trader saw. A moved price or a fill never changes that."""

from typing import TYPE_CHECKING

from msgspec import UNSET

from engine.orders import Order
from engine.prices import format_price
from engine.rulebooks import Rulebook
from engine.validation import Fault
from sandbox.markets.core.requests import ReplaceOrder

if TYPE_CHECKING:
    from sandbox.markets.core.companions import ExchangeView


def day_fault(exchange: "ExchangeView", saw: int | None) -> Fault | None:
    if saw in (None, exchange.day.number):
        return None
    return Fault(
        "stale", "The day or round that you sent this in has ended. Send it again for this one."
    )


def change_fault(change: ReplaceOrder, order: Order, rulebook: Rulebook) -> Fault | None:
    """Only what she changes can clash."""
    if (saw := change.saw) is None:
        return None
    total, stp = order.filled_qty + order.open_qty, order.stp and rulebook.letter(order.stp)
    remarked = change.stp is not UNSET or change.level is not None
    if change.qty is not None and total != saw.qty:
        now = f"its total is now {total:,}"
    elif change.price is not None and order.limit is not None and order.limit != saw.price:
        now = f"its limit is now {format_price(order.limit)}"
    elif remarked and (stp, order.level) != (saw.stp, saw.level):
        now = f"it now has STP {stp} at the {order.level} level" if stp else "it now has no STP"
    else:
        return None
    return Fault("stale", f"The order has changed since you saw it: {now}. Check it and try again.")
