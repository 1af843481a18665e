"""What any door can ask of a market. Order ids here are the trader's own."""

from typing import Any, Literal

from msgspec import UNSET, Struct, UnsetType

from engine.commands import BaseCommand, Command
from engine.orders import PLAIN, Side, Terms
from engine.validation import Fault

Door = Literal["websocket", "rest", "fix", "binary", "robot"]


class Origin(Struct, frozen=True, gc=False, omit_defaults=True):
    """Where a request came from. The journal keeps it."""

    door: Door = "websocket"
    session: str = ""
    """The order's session identifier, if it is not the seat."""
    ref: str = ""
    """The door's own name for this request, such as a cancel's ClOrdID."""
    fields: dict[str, str] | None = None
    """Whatever else the door needs back with the outcome."""
    act: str = ""
    """The trader's id for a replace, under which it is done once."""


WEBSOCKET = Origin()
ROBOT = Origin("robot")

CANCEL_ALL = "cancel-all"
DIVIDEND = "dividend"
"""The kind of a Note that pays every account `amount` for each share of `symbol`."""


class TraderRequest(Struct, frozen=True, gc=False, omit_defaults=True):
    seat: int


class Place(TraderRequest, frozen=True, tag="place"):
    id: str
    symbol: str
    side: Side
    qty: int
    price: int | None
    terms: Terms = PLAIN
    stp: str | None = None
    level: str | None = None
    origin: Origin = WEBSOCKET
    refusal: Fault | None = None
    """A fault that the door found. The order is recorded as rejected, like any other."""
    saw: int | None = None
    """The day that her screen showed."""


class CancelOrder(TraderRequest, frozen=True, tag="cancel-order"):
    id: str
    origin: Origin = WEBSOCKET
    refusal: Fault | None = None
    forced: bool = False
    """The market's own cancel, which the freeze does not stop. No trader can ask for it."""


class CancelAll(TraderRequest, frozen=True, tag="cancel-all"):
    symbol: str | None = None
    session: str | None = None
    """Only the orders of this session, for cancel on disconnect."""
    origin: Origin = WEBSOCKET
    forced: bool = False
    """The market's own clearing, which takes frozen orders too. No trader can ask for it."""
    spares_lasting: bool = False
    """GTC and on-close orders stay, as they do when a session of NYSE's disconnects."""
    saw: frozenset[str] | None = None
    """Only these orders, so that a late one cannot take those that she placed after it."""
    spares: tuple[str, ...] = ()
    """For the record: the open orders that were not in `saw`."""

    def note(self) -> "Note":
        """For the record, since in a what-if run it may find other orders open."""
        data = {"seat": self.seat, "symbol": self.symbol, "session": self.session}
        flags = {"forced": self.forced, "spares_lasting": self.spares_lasting}
        given = flags | {"spares": list(self.spares)}
        return Note(CANCEL_ALL, data | {name: value for name, value in given.items() if value})


class SeenOrder(Struct, frozen=True, gc=False, omit_defaults=True):
    """An open order as its trader saw it. A partial fill changes none of this."""

    qty: int
    price: int | None = None
    stp: str | None = None
    level: str | None = None


class ReplaceOrder(TraderRequest, frozen=True, tag="replace-order"):
    id: str
    qty: int | None = None
    price: int | None = None
    stp: str | UnsetType | None = UNSET
    origin: Origin = WEBSOCKET
    refusal: Fault | None = None
    level: str | None = None
    saw: SeenOrder | None = None


class Pass(TraderRequest, frozen=True, tag="pass"):
    """The trader chooses to hold in this round. Companions give it meaning."""

    saw: int | None = None
    """The day that her screen showed."""


class GiveAnswer(TraderRequest, frozen=True, tag="answer"):
    """The trader's reply to something that a companion has asked."""

    id: str
    value: bool | int | float | str


class Control(Struct, frozen=True, gc=False, tag="control"):
    """An engine command from the instructor, a schedule or the away market."""

    command: Command
    symbol: str | None = None
    """None for every symbol that is in a phase to take it."""


class SetPaused(BaseCommand, frozen=True, tag="pause"):
    """Stop the clock, the robots and new orders, or with None start them again."""

    reason: str | None


class Endow(BaseCommand, frozen=True, tag="endow"):
    """Start a seat's account afresh, with a profit of nothing."""

    seat: int
    cash: int
    shares: dict[str, int]
    basis: int = 0
    """What that is worth at the time. The exchange fills it in."""


class Block(BaseCommand, frozen=True, tag="block"):
    """A fill of one seat's account, away from the book. It is no trade of this market."""

    seat: int
    id: str
    symbol: str
    buying: bool
    qty: int
    price: int

    @property
    def signed_qty(self) -> int:
        return self.qty if self.buying else -self.qty


class Note(BaseCommand, frozen=True, tag="note"):
    """A fact for the record that moves no order, such as news. Companions give it meaning."""

    kind: str
    data: dict[str, Any] = {}


MarketCommand = SetPaused | Endow | Note | Block
Request = (
    Place | CancelOrder | CancelAll | ReplaceOrder | Pass | GiveAnswer | Control | MarketCommand
)
