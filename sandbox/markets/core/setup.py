"""What the instructor has set up for a market, as plain data."""

from decimal import Decimal

from msgspec import Struct

from engine.day import Listing
from engine.identity import Identity, Stake
from sandbox.markets.core.fees import NO_FEES, Fees


class Limits(Struct, frozen=True, kw_only=True):
    """What one trader may do. None is no limit."""

    max_order_qty: int | None = None
    max_position: int | None = None
    short_sales: bool = True
    short_exempt: bool = False
    max_open_orders: int = 1000
    messages_per_second: int = 50
    buying_power: Decimal | None = None
    """As a multiple of the account's worth."""


class SeatInfo(Struct, frozen=True, gc=False, kw_only=True):
    id: int
    name: str
    identity: Identity
    """Its session is the seat itself, unless an order's door names another."""
    firm_name: str = ""
    default_stp: str = ""
    default_level: str = ""
    robot: bool = False
    role: str = ""
    claimed: bool = False
    muted: bool = False
    removed: bool = False
    credentials: int = 0
    """Changes when the seat's key or token does, which ends its programs' connections."""
    key_check: int = 0
    """Changes with the key alone, which ends its browsers' connections too."""
    ungraded: bool = False
    removed_at_end: bool | None = None
    """None until its lesson has finished."""

    @property
    def was_removed(self) -> bool:
        """For ranks, which a removal after the finish does not change."""
        return self.removed if self.removed_at_end is None else self.removed_at_end


class Setup(Struct, frozen=True, kw_only=True):
    id: int = 0
    code: str = ""
    name: str = ""
    revision: int = 0
    rulebook: str
    listings: tuple[Listing, ...]
    seats: dict[int, SeatInfo]
    stakes: tuple[Stake, ...] = ()
    limits: Limits = Limits()
    starting_cash: int = 0
    starting_shares: int = 0
    """Of each symbol."""
    speed: float = 1
    away_market: bool = False
    locked: bool = False
    roster_only: bool = False
    scored: bool = True
    """False for a market that was stored before there were scores, and is ranked by profit."""
    fees: Fees = NO_FEES
    score_rules: int = 2
    """A market keeps the rules that it was made under. Under 1, a self-trade in an auction can
    gain, and a student who is moved has her whole round scored at the new desk."""
    solo: bool = False
    programs: bool = True
    links_only: bool = False


def seat_session(seat: int) -> str:
    return f"seat-{seat}"
