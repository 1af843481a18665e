"""Reading a market's set-up from the database, and the companions that other apps give it."""

import os
import zlib
from collections.abc import Callable, Iterable
from functools import lru_cache
from hashlib import sha256
from typing import Any, Literal, cast

from django.utils.crypto import salted_hmac

from engine.day import Listing
from engine.identity import Identity
from engine.prices import DOLLAR
from sandbox.markets.codes import stakes_in
from sandbox.markets.core.exchange import CompanionFactory
from sandbox.markets.core.fees import Fees
from sandbox.markets.core.setup import Limits, SeatInfo, Setup, seat_session
from sandbox.markets.models import Market, Symbol, final_cast
from sandbox.storage.rows import rows_at_once

CompanionSource = Callable[[Market], Iterable[CompanionFactory]]

_SEAT_FIELDS = (
    *("id", "key", "token_digest", "robot", "claimed", "muted", "removed", "trader_id"),
    *("trader__party_number", "ungraded"),
    *("role", "trader__name", "trader__party", "trader__sub__code", "trader__client__code"),
    *("trader__mpid__code", "trader__mpid__firm__etp_id", "trader__mpid__firm__name"),
    *("trader__mpid__firm__default_stp", "trader__mpid__firm__default_level"),
)

_sources: list[CompanionSource] = []


def register_companions(source: CompanionSource) -> None:
    """Have `source(market)` asked for companions whenever a market loads. It may use the ORM."""
    _sources.append(source)


def companions_for(market: Market) -> list[CompanionFactory]:
    return [factory for source in _sources for factory in source(market)]


def secret_seed(market: Market) -> str:
    """The join code would not do: with it, a student could work out the true value's path.

    With OPENBELL_SEED, the first market always gets the same seed, and so do the second and third.
    """
    if chosen := os.environ.get("OPENBELL_SEED"):
        earlier = Market.objects.filter(pk__lt=market.pk).count()
        return sha256(f"{chosen} {earlier}".encode()).hexdigest()[:16]
    return salted_hmac("market seed", market.code, algorithm="sha256").hexdigest()[:16]


def load_setup(market: Market) -> Setup:
    """A finished market's is as it was at the finish, whatever has been edited since."""
    setup, final = current_setup(market), final_cast(market.pk)
    return final.laid_over(setup) if final else setup


def current_setup(market: Market) -> Setup:
    return Setup(
        id=market.pk,
        code=market.code,
        name=market.name,
        revision=market.revision,
        rulebook=market.rulebook,
        listings=tuple(map(_listing, market.symbols.all())),
        seats=_seats(market),
        stakes=stakes_in(market),
        limits=Limits(**{name: getattr(market, name) for name in Limits.__struct_fields__}),
        starting_cash=market.starting_cash * DOLLAR,
        starting_shares=market.starting_shares,
        speed=market.speed,
        away_market=market.away_market,
        locked=market.locked,
        roster_only=market.roster_only,
        scored=market.scored,
        score_rules=market.score_rules,
        solo=market.solo,
        programs=market.programs,
        links_only=market.links_only,
        fees=Fees(
            taker=int(market.taker_fee * DOLLAR),
            rebate=int(market.maker_rebate * DOLLAR),
            auction=int(market.auction_fee * DOLLAR),
        ),
    )


def _listing(symbol: Symbol) -> Listing:
    return Listing(
        symbol=symbol.name,
        close=int(symbol.previous_close * DOLLAR),
        collar_percent=symbol.collar_percent,
        luld_tier=cast(Literal[1, 2] | None, symbol.luld_tier),
        price_test=symbol.price_test,
        protect_percent=symbol.protect_percent,
        tick=int((symbol.tick or 0) * DOLLAR),
    )


def _seats(market: Market) -> dict[int, SeatInfo]:
    rows = sorted(rows_at_once(market.seats.all(), *_SEAT_FIELDS))
    return {row[0]: _seat(*row) for row in rows}


@lru_cache(maxsize=8192)
def _seat(*values: Any) -> SeatInfo:
    """Remembered, since each student who joins has every other seat read again."""
    row = dict(zip(_SEAT_FIELDS, values, strict=True))
    return SeatInfo(
        id=row["id"],
        name=row["trader__name"],
        identity=Identity(
            firm=row["trader__mpid__firm__etp_id"],
            mpid=row["trader__mpid__code"],
            session=seat_session(row["id"]),
            party=row["trader__party"]
            or f"trader-{row['trader__party_number'] or row['trader_id']}",
            sub=row["trader__sub__code"] or "",
            client=row["trader__client__code"] or "",
        ),
        firm_name=row["trader__mpid__firm__name"],
        default_stp=row["trader__mpid__firm__default_stp"],
        default_level=row["trader__mpid__firm__default_level"],
        robot=bool(row["robot"]),
        role=row["role"],
        claimed=bool(row["claimed"]),
        muted=bool(row["muted"]),
        removed=bool(row["removed"]),
        ungraded=bool(row["ungraded"]),
        credentials=zlib.crc32((row["key"] + row["token_digest"]).encode()),
        key_check=zlib.crc32(row["key"].encode()),
    )
