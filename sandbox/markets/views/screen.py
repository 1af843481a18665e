"""The trading screen, and the past that its socket does not repeat."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from engine.rulebooks import RULEBOOKS
from sandbox.markets.access import seat_required, teaches
from sandbox.markets.auth import ids_by_cookie, remember_seat
from sandbox.markets.feed.private import outcomes
from sandbox.markets.history import fill_entries, order_entries, seat_entries
from sandbox.markets.models import Seat
from sandbox.markets.panels import registered_panels
from sandbox.markets.seating import seat_elsewhere
from sandbox.serving.doorway import in_doorway

HISTORY_LENGTH = 600
_FILLS_LENGTH = 200
MAX_ASKED_ORDERS = 50


@in_doorway
@never_cache
@require_safe
@seat_required
def screen(request: HttpRequest, seat: Seat) -> HttpResponse:
    if elsewhere := seat_elsewhere(seat):
        response = redirect("screen", elsewhere.market.code)
        remember_seat(request, response, elsewhere)
        return response
    panels, hers = registered_panels(), teaches(request, seat.market)
    context = {"market": seat.market, "seat": seat, "panels": panels, "teaches": hers}
    return render(request, "markets/screen.html", context)


@in_doorway
@never_cache
@require_safe
def history(request: HttpRequest, code: str) -> HttpResponse:
    """The seat's latest outcomes and fills as the socket told them, and all of each `?id=`."""
    ids = ids_by_cookie(code.upper(), request.COOKIES)
    if ids and request.GET.get("seat", str(ids.seat)) != str(ids.seat):
        text = "This browser has changed seats in another tab. Reload the page."
        return JsonResponse({"text": text}, status=403)
    if ids is None:
        text = "This browser no longer has a seat in this market."
        return JsonResponse({"text": text}, status=403)
    entries = {e.seq: e for e in seat_entries(ids.market, ids.seat, latest=HISTORY_LENGTH)}
    if entries:
        entries |= {e.seq: e for e in fill_entries(ids.market, ids.seat, _FILLS_LENGTH)}
    for own_id in filter(str.isprintable, request.GET.getlist("id")[:MAX_ASKED_ORDERS]):
        entries |= {e.seq: e for e in order_entries(ids.market, ids.seat, own_id)}
    messages = [
        message
        for seq in sorted(entries)
        for owner, message in outcomes(entries[seq], RULEBOOKS[ids.rulebook])
        if owner == ids.seat
    ]
    return JsonResponse({"messages": messages})
