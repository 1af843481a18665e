"""Each visitor's share of a practice link, and how long a run is kept."""

import ipaddress
import secrets
from contextlib import suppress
from datetime import timedelta
from typing import NamedTuple

from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from sandbox.classroom.models import Attempt, Homework
from sandbox.markets import auth
from sandbox.markets.deleting import hide_markets
from sandbox.markets.models import Market
from sandbox.storage.pieces import Job

KEPT = timedelta(days=14)
_BROWSER_AT_ONCE, _BROWSER_A_DAY = 3, 20
_ADDRESS_AT_ONCE, _ADDRESS_A_DAY = 500, 1000
"""A browser can forget its cookies, so its address has a share too, with room for a hall."""


class Visitor(NamedTuple):
    """Digests, which name nobody."""

    browser: str
    address: str


def visitor_of(request: HttpRequest) -> Visitor:
    seats = auth.remembered_seats(request.COOKIES, solo=True)
    earlier = Attempt.objects.filter(seat__in=seats).exclude(browser="").last()
    cookie = request.META.get("CSRF_COOKIE") or secrets.token_hex()
    address = request.META.get("REMOTE_ADDR", "")
    with suppress(ValueError):  # one IPv6 device can take any address of its network
        parsed = ipaddress.IPv6Address(address)
        address = str(parsed.ipv4_mapped or parsed.packed[:8].hex())
    return Visitor(earlier.browser if earlier else _digest(cookie), _digest(address))


def _digest(text: str) -> str:
    return salted_hmac("practice visitor", text, algorithm="sha256").hexdigest()[:16]


def share_refusal(homework: Homework, today: QuerySet[Attempt], visitor: Visitor) -> str:
    """Why this visitor can start no run now, if that is so."""
    if today.filter(browser=visitor.browser).count() >= _BROWSER_A_DAY:
        return f"You have started {_BROWSER_A_DAY} runs of this today. Try again tomorrow."
    nearby = today.filter(address=visitor.address)
    if nearby.count() >= _ADDRESS_A_DAY:
        return "This link has been used too often from your network today. Try again tomorrow."
    playing = nearby.filter(finished=None, started__gt=timezone.now() - homework.time_to_finish)
    if playing.count() >= _ADDRESS_AT_ONCE:
        return "Too many people on your network are playing this. Try again in a few minutes."
    return ""


def end_oldest_runs(homework: Homework, visitor: Visitor) -> None:
    """Those past a browser's share are ended as they stand, like attempts that are out of time."""
    hers = homework.attempts.filter(browser=visitor.browser, finished=None, ends=None)
    oldest = list(hers.order_by("-pk").values_list("pk", flat=True)[_BROWSER_AT_ONCE:])
    Attempt.objects.filter(pk__in=oldest).update(ends=timezone.now())


def expire_runs() -> Job:
    expired = Attempt.objects.filter(expires__lte=timezone.now(), market__deleted=None)
    while some := list(expired.values_list("market", flat=True)[:200]):
        hide_markets(Market.objects.filter(pk__in=some))
        yield
