"""The "Why?" button: one recorded event, explained to the seat whose order it is about."""

from django.http import Http404, HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from engine.events import Cancelled, Event, Reduced, Rejected, order_ids
from engine.rulebooks import RULEBOOKS
from engine.scenario.explain import explain
from sandbox.markets import history
from sandbox.markets.auth import seat_by_cookie
from sandbox.markets.core.entries import engine_id
from sandbox.markets.models import Mention, Seat

MARKED_SHORT = (
    "You sent it as a sell, but for more shares than you had free, so it was marked short."
)


@require_GET
@never_cache
def why(request: HttpRequest, code: str, seq: str, n: str) -> JsonResponse:
    seat = seat_by_cookie(code, request.COOKIES)
    if seat is None:
        raise Http404
    own_id = request.GET.get("id", "")
    order_id = engine_id(seat.pk, own_id)
    entry = next(history.entries_at(seat.market_id, [int(seq)]), None)
    if entry is None or int(n) >= len(entry.events):
        raise Http404
    event = entry.events[int(n)]
    if order_id not in order_ids(event):
        raise Http404
    text = explain(event, RULEBOOKS[seat.market.rulebook], order_id, entry.events)
    if _side_matters(event) and _marked_short(seat, own_id):
        text = f"{text} {MARKED_SHORT}"
    return JsonResponse({"text": text})


def _side_matters(event: Event) -> bool:
    """STP treats a short sale as any sell, unless the price test moved it into the meeting."""
    met = event.stp if isinstance(event, Cancelled | Reduced | Rejected) else None
    return met is None or met.moved_by == "short-sale"


def _marked_short(seat: Seat, own_id: str) -> bool:
    placings = Mention.objects.filter(
        market_id=seat.market_id, seat=seat.pk, order_id=own_id, placed=True
    )
    entries = history.entries_at(seat.market_id, placings.values_list("seq", flat=True))
    return any(entry.marked_short for entry in entries)
