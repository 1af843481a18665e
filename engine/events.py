"""Everything that can happen in a market, with the facts that explain it.

Tags and field names are stored. Every change to an open order comes with an event that names it,
so whoever follows the events knows which orders to look at again.
"""

from typing import Literal

from msgspec import Struct

from engine.day import AuctionKind, BookSide, Phase
from engine.identity import Level
from engine.orders import Arrival, Bound, Modifier, Parking, Side

CancelReason = Literal[
    "user",
    "stp",
    "ioc",
    "minimum",
    "would-take",
    "no-liquidity",
    "away",
    "unfilled",
    "collar",
    "expired",
    "off-tick",
]
Action = Literal["order", "cancel", "replace", "return", "market"]

Curve = tuple[tuple[int | None, int], ...]
"""One side of an auction, best first: shares at each price, with None for market orders."""


class BaseEvent(Struct, frozen=True, gc=False, omit_defaults=True):
    pass


class OrderEvent(BaseEvent, frozen=True):
    """An event about one order."""

    id: str


class Prevented(BaseEvent, frozen=True, tag="prevented"):
    """Two own orders met. It comes once a meeting, and again inside each loss that it causes."""

    incoming_id: str
    incoming_side: Side
    incoming_price: int | None
    """The working price; None for a market order that nothing bounds."""
    resting_id: str
    resting_side: Side
    resting_price: int
    qty: int
    """The smaller of the two open sizes."""
    level: Level
    identifier: str
    """What they share. At the affiliate level, the firm whose group holds both."""
    modifier: Modifier
    """The incoming order's, which decides."""
    arrival: Arrival
    moved_by: Bound | Literal["phase"] | None = None
    """What moved a re-priced order."""
    second_own_order: bool = False
    """The rulebook ended the incoming order, whatever its modifier, at its second own order."""
    resting_unmarked: bool = False
    """The rulebook needed no modifier on the resting order."""
    cancels_both: bool = False
    """The rulebook made D cancel both, since the larger resting order was not marked D."""
    ends_balance: bool = False
    """Only inside the cancel of a balance that the rulebook let go no further than this price."""


class SelfTrade(Struct, frozen=True, gc=False, omit_defaults=True):
    """How the two sides of a trade are related, and why STP let them trade."""

    level: Level
    """The closest tie: party, MPID, firm, affiliate, client or session, in that order."""
    identifier: str
    why: Literal[
        "auction",
        "rpi",
        "badly-marked",
        "unmarked",
        "different-levels",
        "different-sub-identifiers",
        "different-identifiers",
    ]
    buy_level: Level | None = None
    """The level that the buy order named; None if it had no modifier in force."""
    sell_level: Level | None = None


class Trade(BaseEvent, frozen=True, tag="trade"):
    buy_id: str
    sell_id: str
    qty: int
    price: int
    buy_open_qty: int
    sell_open_qty: int
    taker: Literal["buy", "sell"] | None = None
    """The incoming order's side; None in an auction."""
    self_trade: SelfTrade | None = None


class Accepted(OrderEvent, frozen=True, tag="accepted"):
    pass


class Rejected(OrderEvent, frozen=True, tag="rejected"):
    """A command did nothing. For the `market` action, the id is the command's name."""

    reason: str
    text: str
    """What is wrong and what to do, for the sender."""
    action: Action = "order"
    stp: Prevented | None = None


class Replaced(OrderEvent, frozen=True, tag="replaced"):
    qty: int
    """The new total: filled plus open."""
    open_qty: int
    limit: int | None
    stp: Modifier | None
    kept_time: bool
    """If not, the order has left its place and is the incoming order."""


class Rested(OrderEvent, frozen=True, tag="rested"):
    """An order, or its new slice, joined the back of a queue on the book."""

    price: int
    open_qty: int
    shown_qty: int
    held_by: Bound | None = None


class Cancelled(OrderEvent, frozen=True, tag="cancelled"):
    qty: int
    reason: CancelReason
    stp: Prevented | None = None
    collar: int | None = None
    """The trading collar at which a market order stopped."""
    cap: int | None = None
    """The cap at which a market buy stopped."""


class Reduced(OrderEvent, frozen=True, tag="reduced"):
    """STP took some shares, and the order lives on."""

    qty: int
    open_qty: int
    stp: Prevented


class Repriced(OrderEvent, frozen=True, tag="repriced"):
    """An order left its place for a new working price. `Rested` follows if it rests there."""

    price: int
    old_price: int | None
    """None if it was parked."""
    moved_by: Bound | Literal["phase"]
    incoming: bool
    """Whether the move made it the incoming order."""
    from_reserve: bool = False
    """A short sale's new slice could not appear where the last one stood."""


class Parked(OrderEvent, frozen=True, tag="parked"):
    why: Parking


class Elected(OrderEvent, frozen=True, tag="elected"):
    stop: int


class Routed(OrderEvent, frozen=True, tag="routed"):
    qty: int
    price: int


class EndsOnReturn(OrderEvent, frozen=True, tag="ends-on-return"):
    """A cancel, the close or a new tick came while the order was routed."""

    reason: Literal["user", "expired", "off-tick"]


class FilledAway(OrderEvent, frozen=True, tag="filled-away"):
    qty: int
    price: int
    open_qty: int
    buying: bool = False


class Returned(OrderEvent, frozen=True, tag="returned"):
    qty: int


class Auction(BaseEvent, frozen=True, tag="auction"):
    """An auction paired shares. Its trades follow."""

    kind: AuctionKind
    price: int
    qty: int
    reference: int
    collared: bool
    bids: Curve
    asks: Curve


class Extended(BaseEvent, frozen=True, tag="extended"):
    """A re-opening was put off, and a collar widened."""

    price: int
    """The reference price, if nothing would have paired."""
    collar: int
    """Where that collar stood."""
    market_side: BookSide | None = None
    """The side whose market orders could not be filled. None if the price lay beyond the collar."""


class FreezeBegan(BaseEvent, frozen=True, tag="freeze"):
    pass


class Paused(BaseEvent, frozen=True, tag="paused"):
    side: BookSide
    band: int


class PhaseChanged(BaseEvent, frozen=True, tag="phase"):
    phase: Phase


class PriceTestChanged(BaseEvent, frozen=True, tag="ssr"):
    on: bool
    by_hand: bool = False


class BandsChanged(BaseEvent, frozen=True, tag="bands"):
    low: int
    high: int
    by_hand: bool = False


class LimitStateChanged(BaseEvent, frozen=True, tag="limit-state"):
    side: BookSide | None


class AwayChanged(BaseEvent, frozen=True, tag="away"):
    bid: int | None
    ask: int | None


class TickChanged(BaseEvent, frozen=True, tag="tick"):
    tick: int
    """0 for the usual ticks."""


Event = (
    Accepted
    | Rejected
    | Replaced
    | Rested
    | Trade
    | Prevented
    | Cancelled
    | Reduced
    | Repriced
    | Parked
    | Elected
    | Routed
    | EndsOnReturn
    | FilledAway
    | Returned
    | Auction
    | Extended
    | Paused
    | PhaseChanged
    | PriceTestChanged
    | BandsChanged
    | LimitStateChanged
    | AwayChanged
    | FreezeBegan
    | TickChanged
)


def order_ids(event: Event) -> tuple[str, ...]:
    """The orders that an event speaks of."""
    if isinstance(event, OrderEvent):
        return (event.id,)
    if isinstance(event, Trade):
        return (event.buy_id, event.sell_id)
    return ()


def ended_ids(event: Event) -> tuple[str, ...]:
    """The orders that are no longer open after an event, or never were."""
    match event:
        case Trade():
            sides = (event.buy_id, event.buy_open_qty), (event.sell_id, event.sell_open_qty)
            return tuple(order_id for order_id, open_qty in sides if not open_qty)
        case Cancelled() | FilledAway(open_qty=0):
            return (event.id,)
        case Rejected(action="order") if event.reason != "duplicate-id":
            return (event.id,)
    return ()
