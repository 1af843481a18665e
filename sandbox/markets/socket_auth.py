"""Who is behind a WebSocket: a token's seat, or on our own pages, a cookie's seat or instructor."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any
from urllib.parse import parse_qs, urlsplit

from django.conf import settings
from django.contrib.auth import get_user
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.http.cookie import parse_cookie

from sandbox.markets import auth
from sandbox.markets.core.companions import Viewer
from sandbox.participants.access import is_instructor
from sandbox.participants.models import Course
from sandbox.storage.rows import stay_connected


def identify(code: str, scope: Mapping[str, Any]) -> Viewer | None:
    """An instructor asks with `?as=instructor`, or with `?as=room` for only what is public."""
    stay_connected()  # a whole hall's sockets are identified on this thread
    headers = {name.decode("latin-1"): value.decode("latin-1") for name, value in scope["headers"]}
    if "authorization" in headers:
        scheme, _, token = headers["authorization"].partition(" ")
        seat = auth.seat_by_token(token.strip()) if scheme.lower() == "bearer" else None
        return Viewer(seat.pk, by_token=True) if seat and seat.market.code == code else None
    if not _same_origin(headers):
        return None
    cookies = parse_cookie(headers.get("cookie", ""))
    query = parse_qs(scope["query_string"].decode("latin-1"))
    role = query.get("as", [""])[0]
    if role in ("instructor", "room"):
        return Viewer(instructor=role == "instructor") if _teaches(code, cookies) else None
    ids = auth.ids_by_cookie(code, cookies)
    if ids is None or query.get("seat", [str(ids.seat)]) != [str(ids.seat)]:
        return None  # an old tab must not come back in the seat that its browser has taken since
    return Viewer(ids.seat)


def _same_origin(headers: Mapping[str, str]) -> bool:
    origin = headers.get("origin", "").lower()
    try:
        host = urlsplit(origin).netloc
    except ValueError:
        return False
    own = host == headers.get("host", "").lower() or origin == settings.PUBLIC_URL.lower()
    return bool(host) and own


def signed_in_instructor(cookies: Mapping[str, str]) -> User | None:
    request = HttpRequest()
    store = import_module(settings.SESSION_ENGINE).SessionStore
    request.session = store(cookies.get(settings.SESSION_COOKIE_NAME))
    user = get_user(request)
    return user if isinstance(user, User) and is_instructor(user) else None


def _teaches(code: str, cookies: Mapping[str, str]) -> bool:
    user = signed_in_instructor(cookies)
    return user is not None and Course.objects.taught_by(user).filter(markets__code=code).exists()
