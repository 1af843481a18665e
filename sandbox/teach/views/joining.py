"""The way into a market for a phone: its address, and a QR code."""

from typing import Any
from urllib.parse import urlsplit

import segno
from django.http import HttpRequest

from sandbox.markets.models import Market
from sandbox.serving import network, services


def qr_code(url: str) -> str:
    """An image's `src`. It is dark on white in either colour scheme, as cameras expect."""
    return segno.make(url, micro=False).svg_data_uri(border=3, light="#fff", omitsize=True)


def joining(request: HttpRequest, market: Market) -> dict[str, Any]:
    base = services.class_url(request)
    link = f"{base}/j/{market.code}/"
    return {
        "address": base.removeprefix("https://") if request.is_secure() else base,
        "link": link,
        "qr": qr_code(link),
        "unreachable": network.is_local(urlsplit(base).hostname or ""),
        "lan": services.options.lan,
    }
