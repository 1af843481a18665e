"""Everything that can be asked of one symbol's market. Tags and field names are stored."""

from msgspec import UNSET, Struct, UnsetType

from engine.identity import Identity, Stake
from engine.orders import PLAIN, Side, Terms


class BaseCommand(Struct, frozen=True, gc=False, omit_defaults=True):
    pass


class NewOrder(BaseCommand, frozen=True, tag="order"):
    id: str
    owner: Identity
    side: Side
    qty: int
    price: int | None
    """None for a market order."""
    terms: Terms = PLAIN
    stp: str | None = None
    """Any word, in upper case: the rulebook judges it."""
    level: str | None = None
    """Any word, in lower case; None for the rulebook's default."""
    cap: int | None = None
    """The most that a market buy may pay a share outside an auction, as its broker allows."""


class Cancel(BaseCommand, frozen=True, tag="cancel"):
    id: str
    forced: bool = False
    """By the exchange, as when a trader is removed. The freeze does not stop it."""


class Replace(BaseCommand, frozen=True, tag="replace"):
    id: str
    qty: int | None = None
    """The new total: filled plus open."""
    price: int | None = None
    stp: str | UnsetType | None = UNSET
    """None takes the modifier off; UNSET leaves it."""
    level: str | None = None
    """None leaves the level that the order asked for."""


class Open(BaseCommand, frozen=True, tag="open"):
    pass


class Halt(BaseCommand, frozen=True, tag="halt"):
    pass


class Resume(BaseCommand, frozen=True, tag="resume"):
    pass


class Freeze(BaseCommand, frozen=True, tag="freeze"):
    """Hold the on-close orders as they are, until the close."""


class Close(BaseCommand, frozen=True, tag="close"):
    pass


class NextDay(BaseCommand, frozen=True, tag="next-day"):
    pass


class SetAway(BaseCommand, frozen=True, tag="away"):
    bid: int | None
    ask: int | None


class Return(BaseCommand, frozen=True, tag="return"):
    """A routed order comes back."""

    id: str
    filled_qty: int


class SetBands(BaseCommand, frozen=True, tag="bands"):
    low: int
    high: int


class SetPriceTest(BaseCommand, frozen=True, tag="ssr"):
    on: bool


class SetTick(BaseCommand, frozen=True, tag="tick"):
    """Change the tick until further notice. Open orders that are off it are cancelled."""

    tick: int
    """A multiple of `CENT`, or 0 for the usual ticks."""


class SetStill(BaseCommand, frozen=True, tag="still"):
    """While it is on, no order re-prices or wakes, so that a cancel cannot lead to a trade."""

    on: bool


class SetStakes(BaseCommand, frozen=True, tag="stakes"):
    """All the stakes in force from now on."""

    stakes: tuple[Stake, ...]


class Wait(BaseCommand, frozen=True, tag="wait"):
    seconds: int


Command = (
    NewOrder
    | Cancel
    | Replace
    | Open
    | Halt
    | Resume
    | Close
    | NextDay
    | SetAway
    | Return
    | SetBands
    | SetPriceTest
    | SetStakes
    | Wait
    | Freeze
    | SetStill
    | SetTick
)
