"""Who was in a market, as plain data. A finished market stores it, so its field names are fixed."""

from functools import lru_cache

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from engine.identity import Identity, Stake
from sandbox.markets.core.setup import Limits, SeatInfo, Setup


class Person(Struct, frozen=True, kw_only=True):
    name: str
    identity: Identity
    firm_name: str
    default_stp: str
    default_level: str
    badge: str
    claimed: bool | None = None
    """Whether the seat had been taken, if it is too late to take it now."""
    removed: bool | None = None
    """Whether it was out of the market when its lesson finished."""

    def laid_over(self, seat: SeatInfo) -> SeatInfo:
        return replace(
            seat,
            name=self.name,
            identity=self.identity,
            firm_name=self.firm_name,
            default_stp=self.default_stp,
            default_level=self.default_level,
            claimed=seat.claimed if self.claimed is None else self.claimed,
            removed_at_end=self.removed,
        )


class Member(Struct, frozen=True):
    """A firm."""

    etp_id: str
    name: str
    clearing_firm: str


class MarketCast(Struct, frozen=True, kw_only=True):
    seats: dict[int, Person]
    firms: list[Member]
    stakes: tuple[Stake, ...]
    limits: Limits
    away_market: bool

    def laid_over(self, setup: Setup) -> Setup:
        seats = {
            number: self.seats[number].laid_over(seat) if number in self.seats else seat
            for number, seat in setup.seats.items()
        }
        return replace(
            setup, seats=seats, stakes=self.stakes, limits=self.limits, away_market=self.away_market
        )


def encode_cast(cast: MarketCast) -> str:
    return msgspec.json.encode(cast).decode()


@lru_cache(maxsize=16)
def decode_cast(stored: str) -> MarketCast:
    return msgspec.json.decode(stored, type=MarketCast)
