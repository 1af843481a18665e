"""Where a student makes the token for their programs, and finds their other logins."""

from urllib.parse import urlsplit

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from sandbox import services
from sandbox.gateways.logins import further_logins, logins_for
from sandbox.markets.access import seat_required
from sandbox.markets.models import Seat


@never_cache
@require_http_methods(["GET", "POST"])
@seat_required
def token(request: HttpRequest, seat: Seat) -> HttpResponse:
    """A POST makes a token. Only its digest is stored, so this answer alone can show it."""
    made = seat.new_token() if request.method == "POST" else None
    if made:
        seat.save(update_fields=["token_digest"])
    address, logins = services.class_url(request), logins_for(seat)
    context = {
        "market": seat.market,
        "token": made,
        "has_token": bool(seat.token_digest),
        "address": address,
        "host": urlsplit(address).hostname,
        "logins": logins,
        "further_logins": further_logins(seat, logins),
        "ports": services.options,
    }
    return render(request, "gateways/token.html", context)
