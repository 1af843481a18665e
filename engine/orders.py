"""An order's terms, and the record of an order while it is open."""

from typing import Literal

from msgspec import Struct
from msgspec.structs import force_setattr

from engine.identity import Identity, Level
from engine.modifiers import MODIFIER_SPELLINGS as MODIFIER_SPELLINGS
from engine.modifiers import Modifier as Modifier

Side = Literal["buy", "sell", "short", "exempt"]
Lifetime = Literal["day", "gtc", "ioc", "opg", "cls"]
Peg = Literal["primary", "market", "mid"]

Bound = Literal["peg", "short-sale", "tick", "band", "collar"]
"""What can hold an order's working price short of its limit. `collar` is for market orders."""

Parking = Literal["phase", "no-quote", "locked-quote", "no-price"]
"""Why an order is parked: trading is not continuous, a price that it follows is missing, the bid
is at or above the offer, or its price would not be above zero."""

Arrival = Literal["new", "replaced", "repriced", "returned", "elected"]
"""Why an order counts as the incoming order."""

Place = Literal["incoming", "book", "parked", "waiting", "sleeping", "elected", "rpi", "routed"]
"""Where an open order is. `waiting` is for an auction, `sleeping` for a stop price. No order is
`incoming` or `elected` between commands."""

LIFETIMES: tuple[Lifetime, ...] = ("day", "gtc", "ioc", "opg", "cls")


class Terms(Struct, frozen=True, gc=False, kw_only=True, omit_defaults=True, cache_hash=True):
    """The terms as the sender gave them, under their names in the rules, possible or not."""

    day: bool = False
    gtc: bool = False
    ioc: bool = False
    opg: bool = False
    cls: bool = False
    min: int | None = None
    fok: bool = False
    show: int | None = None
    post: bool = False
    stop: int | None = None
    peg: Peg | None = None
    offset: int | None = None
    tick: bool = False
    rpi: bool = False
    retail: bool = False
    noroute: bool = False
    agency: bool = False
    floor: bool = False
    dmm: bool = False
    retail_only: bool = False
    """A retail order that meets RPI orders and nothing else."""

    def __post_init__(self) -> None:
        if self.retail_only:
            force_setattr(self, "retail", True)

    @property
    def immediate(self) -> bool:
        """Whether the order is IOC, by name or by a term that implies it."""
        return self.ioc or self.fok or self.retail or self.min is not None

    @property
    def lifetime(self) -> Lifetime:
        if self.immediate:
            return "ioc"
        return "gtc" if self.gtc else "opg" if self.opg else "cls" if self.cls else "day"

    @property
    def hidden(self) -> bool:
        """Whether the order displays nothing."""
        return self.show == 0 or self.rpi or self.peg in ("market", "mid")


PLAIN = Terms()
"""A day order with no other term. The engine is quickest when given this very object."""


class Order(Struct, gc=False, array_like=True, eq=False):
    """An open order. It is stored by position, so new fields go last, with a default."""

    id: str
    owner: Identity
    side: Side
    buying: bool
    limit: int | None
    """None for a market order."""
    terms: Terms
    open_qty: int
    stp: Modifier | None = None
    level: Level | None = None
    """The level in force. It is set whenever `stp` is."""
    asked_level: str | None = None
    """The level as sent, kept for a replace that adds a modifier."""
    badly_marked: bool = False
    """The rulebook dropped this order's modifier, and let it go on."""
    hidden: bool = False
    filled_qty: int = 0
    shown_qty: int = 0
    price: int = 0
    """The working price while on the book; the away price while routed."""
    time: int = 0
    """Rank in time: a count, not a clock."""
    place: Place = "incoming"
    held_by: Bound | None = None
    parked_for: Parking | None = None
    ends_on_return: Literal["user", "expired", "off-tick"] | None = None
    cap: int | None = None
