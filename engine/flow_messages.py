"""One message of recorded order flow, in LOBSTER's terms, whichever kind of file it came from."""

from itertools import takewhile
from typing import Annotated, Literal

from msgspec import Meta, Struct

from engine.market import Market
from engine.orders import Order

ADD, PARTIAL_CANCEL, DELETE, EXECUTION, HIDDEN_EXECUTION = 1, 2, 3, 4, 5
NO_CHANGE = 8
"""Not one of LOBSTER's types: a row of another format that does nothing to the book."""

_Count = Annotated[int, Meta(ge=0, le=2**63 - 1)]


class Message(Struct, frozen=True, gc=False, array_like=True):
    time: Annotated[float, Meta(ge=0, le=1e18)]
    """Seconds after midnight."""
    type: Annotated[int, Meta(ge=1, le=7)]
    order_id: Annotated[int, Meta(ge=-1, le=2**63 - 1)]
    qty: _Count
    price: int
    """In $0.0001, like the engine's."""
    direction: Literal[1, -1]
    """1 buy, -1 sell; for an execution, the resting order's side."""


class ExtraMessage(Message, frozen=True, gc=False):
    """A further message from a row that takes several. It is not counted as a row."""


def stale_orders(added: Message, market: Market) -> list[Order]:
    """The orders that an added order would cross.

    The added order did rest, so these had already left the real book. A file that records only
    the best levels omits the deletes beyond them.
    """
    price, sign = added.price, added.direction
    best = market.best_shown()[sign == 1]
    if best is None or (price - best) * sign < 0 or price <= 0 or not added.qty:
        return []
    facing = market.resting(buying=sign == -1)
    return list(takewhile(lambda order: (price - order.price) * sign >= 0, facing))
