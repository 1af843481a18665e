"""Whose failed sign-ins count together.

django-axes counts them by name and address. A student who guesses at the instructor's password
shares both with the instructor, so a browser that has signed in before is counted on its own.
"""

import secrets
from collections.abc import Mapping
from datetime import timedelta

from django.http import HttpRequest, HttpResponse

COOKIE = "openbell_browser"


def remember_browser(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    response.set_signed_cookie(
        COOKIE,
        secrets.token_hex(8),
        salt=request.user.get_username(),
        max_age=timedelta(days=365),
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response


def guesser(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    username = (credentials or request.POST).get("username") or ""
    browser = request.get_signed_cookie(COOKIE, default=None, salt=username)
    return f"{browser or 'unknown'}:{username}"
