"""Which seat a cookie or a token stands for."""

from collections.abc import Mapping
from typing import NamedTuple

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from sandbox.markets.models import Seat, token_digest
from sandbox.storage.prepared import or_none, prepared_get, prepared_rows

COOKIE_DAYS = 180


def cookie_name(code: str) -> str:
    return f"seat_{code}"


def _seats() -> QuerySet[Seat]:
    seats = Seat.objects.filter(removed=False, robot=False, market__deleted=None)
    return seats.select_related("market", "trader")


def _keyed(code: str, key: str) -> QuerySet[Seat]:
    return _seats().filter(market__code=code, key=key)


_seat_with_key = or_none(prepared_get(_keyed))
_seat_with_digest = or_none(prepared_get(lambda digest: _seats().filter(token_digest=digest)))


def _is_plain(text: str) -> bool:
    return text.isascii() and text.isprintable()


def seat_by_key(code: str, key: str) -> Seat | None:
    return _seat_with_key(code, key) if _is_plain(code + key) else None


def seat_by_cookie(code: str, cookies: Mapping[str, str]) -> Seat | None:
    key = cookies.get(cookie_name(code))
    return seat_by_key(code, key) if key else None


class SeatIds(NamedTuple):
    seat: int
    market: int
    rulebook: str


_seat_ids = prepared_rows(_keyed, "pk", "market", "market__rulebook")


def ids_by_cookie(code: str, cookies: Mapping[str, str]) -> SeatIds | None:
    """As `seat_by_cookie`, with no models to build."""
    key = cookies.get(cookie_name(code), "")
    return next(map(SeatIds._make, _seat_ids(code, key)), None) if _is_plain(code + key) else None


def remembered_seats(cookies: Mapping[str, str], *, solo: bool = False) -> list[Seat]:
    """The seats that a browser holds, in the latest markets first."""
    prefix = cookie_name("")
    keys = [key for name, key in cookies.items() if name.startswith(prefix) and _is_plain(key)]
    if not keys:
        return []
    return list(_seats().filter(key__in=keys[:200], market__solo=solo).order_by("-market_id")[:5])


def was_removed(code: str, cookies: Mapping[str, str]) -> bool:
    key = cookies.get(cookie_name(code), "")
    return bool(key) and _is_plain(key) and Seat.objects.filter(key=key, removed=True).exists()


def seat_by_token(token: str) -> Seat | None:
    seat = _seat_with_digest(token_digest(token))
    return seat if seat and seat.market.programs else None


def remember_seat(request: HttpRequest, response: HttpResponse, seat: Seat) -> None:
    response.set_cookie(
        cookie_name(seat.market.code),
        seat.key,
        max_age=COOKIE_DAYS * 24 * 3600,
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
