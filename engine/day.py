"""A symbol's listing, and everything about its day other than the orders."""

from decimal import Decimal
from enum import StrEnum
from typing import Literal

from msgspec import Struct

from engine.prices import DOLLAR

AuctionKind = Literal["open", "reopen", "close"]
BookSide = Literal["bid", "ask"]

START_OF_DAY = 9 * 3600 + 30 * 60


class Phase(StrEnum):
    PRE_OPEN = "pre-open"
    CONTINUOUS = "continuous"
    HALTED = "halted"
    CLOSED = "closed"


CONTINUOUS, CLOSED = Phase.CONTINUOUS, Phase.CLOSED
"""For code that runs on every order: reading a member from an enum's class is slow."""


class Listing(Struct, frozen=True, gc=False):
    symbol: str = "XYZ"
    close: int = 22 * DOLLAR
    """The previous close on the first day."""
    collar_percent: Decimal | None = None
    luld_tier: Literal[1, 2] | None = None
    price_test: bool = True
    """Whether a 10% fall turns the short-sale price test on."""
    protect_percent: Decimal | None = None
    """How far through the market an order may be priced; None for no price protection."""
    tick: int = 0
    """The wider tick that it starts with, a multiple of `CENT`; 0 for the usual ticks."""


class Pause(Struct, frozen=True, gc=False):
    """An LULD pause."""

    band: int
    since: int
    """When the pause, or its latest extension, began."""
    side: BookSide | None = None
    """The side that stood at its band. A pause in format 1 has none, and collars on both sides."""
    other_band: int = 0


class Day(Struct, omit_defaults=True):
    previous_close: int
    last_sale: int
    number: int = 1
    time: int = START_OF_DAY
    """Seconds after midnight."""
    phase: Phase = Phase.PRE_OPEN
    last_move: int = 0
    """The day's last price change: 1 up, -1 down, 0 none yet."""
    away_bid: int | None = None
    away_ask: int | None = None
    price_test_days: int = 0
    """Days that the price test has left, today included."""
    bands: tuple[int, int] | None = None
    luld_reference: int = 0
    luld_reference_since: int = 0
    luld_doubled: bool = False
    luld_window: list[tuple[int, int, int]] = []
    """Recent trades, a row a second: the time, the sum of their prices, and their count."""
    limit_state: BookSide | None = None
    limit_state_since: int = 0
    pause: Pause | None = None
    extensions_down: int = 0
    extensions_up: int = 0
    frozen: bool = False
    """The freeze before the close has begun."""
    still: bool = False
    tick: int = 0
    """The wider tick now in force; 0 for the usual ticks."""

    def away_quote(self) -> tuple[int | None, int | None]:
        """The away bid and offer that count. One beyond the bands cannot be traded with."""
        bid, ask = self.away_bid, self.away_ask
        if self.bands is None or self.phase is not CONTINUOUS:
            return bid, ask
        low, high = self.bands
        return bid if bid and bid <= high else None, ask if ask and ask >= low else None

    @property
    def next_auction(self) -> AuctionKind | None:
        return _NEXT_AUCTION.get(self.phase)


_NEXT_AUCTION: dict[Phase, AuctionKind] = {
    Phase.PRE_OPEN: "open",
    Phase.HALTED: "reopen",
    Phase.CONTINUOUS: "close",
}


def format_time(seconds: int) -> str:
    return f"{seconds // 3600:02d}:{seconds // 60 % 60:02d}:{seconds % 60:02d}"
