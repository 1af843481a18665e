"""What the exchange charges for a fill."""

from typing import Literal

from msgspec import Struct

from engine.events import Trade

Liquidity = Literal["took", "provided", "auction", "away"]


class Fees(Struct, frozen=True, gc=False, kw_only=True):
    """Each is for one share."""

    taker: int = 0
    rebate: int = 0
    auction: int = 0

    def __bool__(self) -> bool:
        return bool(self.taker or self.rebate or self.auction)

    def charge(self, how: Liquidity, qty: int) -> int:
        """Negative for a rebate. A fill at the away market took liquidity there."""
        if how == "provided":
            return -self.rebate * qty
        return (self.auction if how == "auction" else self.taker) * qty


NO_FEES = Fees()


def liquidity(trade: Trade, side: str) -> Liquidity:
    """The part that the `buy` or the `sell` side played."""
    if trade.taker is None:
        return "auction"
    return "took" if trade.taker == side else "provided"
