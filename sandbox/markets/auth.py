"""Which seat a cookie or a token stands for."""

from collections.abc import Mapping

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from sandbox.markets.models import Seat, token_digest

COOKIE_DAYS = 180


def cookie_name(code: str) -> str:
    return f"seat_{code}"


def _seats() -> QuerySet[Seat]:
    return Seat.objects.filter(removed=False, robot=False).select_related("market", "trader")


def seat_by_key(code: str, key: str) -> Seat | None:
    if not (key.isascii() and key.isprintable()):
        return None
    return _seats().filter(market__code=code, key=key).first()


def seat_by_cookie(code: str, cookies: Mapping[str, str]) -> Seat | None:
    key = cookies.get(cookie_name(code))
    return seat_by_key(code, key) if key else None


def seat_by_token(token: str) -> Seat | None:
    return _seats().filter(token_digest=token_digest(token)).first()


def remember_seat(request: HttpRequest, response: HttpResponse, seat: Seat) -> None:
    response.set_cookie(
        cookie_name(seat.market.code),
        seat.key,
        max_age=COOKIE_DAYS * 24 * 3600,
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
