"""The "Why?" button: one recorded event, explained to the seat whose order it is about."""

import msgspec
from asgiref.sync import sync_to_async
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from engine.commands import Return
from engine.events import (
    Cancelled,
    EndsOnReturn,
    Event,
    Prevented,
    Reduced,
    Rejected,
    Repriced,
    order_ids,
)
from engine.rulebooks import RULEBOOKS
from engine.scenario.explain import explain
from sandbox.markets import history
from sandbox.markets.auth import seat_by_cookie
from sandbox.markets.core.entries import Entry, engine_id
from sandbox.markets.models import Mention, Seat
from sandbox.reports import frames
from sandbox.reports.responses import refusal
from sandbox.serving import workers

MARKED_SHORT = "your sell was marked short, being for more shares than you had free"
CLEARED = (
    "The market cancelled this order. It does that when a lesson deals new values or changes its "
    "rule on STP, when a call clears with no unit left for a bid, when the instructor moves or "
    "removes a seat, when a waiting sell could become a short sale that evades the price test, "
    "and when an auction's price is more than a market buy has the buying power for."
)
DISCONNECTED = (
    "This order was cancelled because the connection that sent it ended, with cancel on "
    "disconnect in force. Turn that off for orders that should outlast their connection."
)


@require_GET
@never_cache
def why(request: HttpRequest, code: str, seq: str, n: str) -> JsonResponse:
    seat, entry = _asked(request, code, int(seq), int(n))
    own_id, event = request.GET.get("id", ""), entry.events[int(n)]
    order_id = engine_id(seat.pk, own_id)
    if isinstance(event, Cancelled) and event.reason == "user":
        cause = _cancel_that_waited(seat, own_id) if isinstance(entry.command, Return) else entry
        if cause and cause.automatic:
            lost_session = cause.origin and cause.origin.session
            return JsonResponse({"text": DISCONNECTED if lost_session else CLEARED})
    text = explain(event, RULEBOOKS[seat.market.rulebook], order_id, entry.events)
    if _side_matters(event) and _marked_short(seat, own_id):
        what, rest = text.split(". ", 1)
        text = f"{what} ({MARKED_SHORT}). {rest}"
    return JsonResponse({"text": text})


@require_GET
@never_cache
async def why_frames(request: HttpRequest, code: str, seq: str, n: str) -> HttpResponse:
    seat, entry = await sync_to_async(_asked)(request, code, int(seq), int(n))
    try:
        drawn = await workers.brief.call(frames.for_trader, seat.pk, entry.seq, entry.seq, int(n))
    except (workers.WorkError, history.NewerFormatError) as error:
        return refusal(error)
    return HttpResponse(msgspec.json.encode({"frames": drawn}), content_type="application/json")


def _seat(request: HttpRequest, code: str) -> Seat:
    seat = seat_by_cookie(code, request.COOKIES)
    if seat is None:
        raise Http404
    return seat


def _asked(request: HttpRequest, code: str, seq: int, n: int) -> tuple[Seat, Entry]:
    """The entry, if its event is one that the seat has been told of."""
    seat = _seat(request, code)
    market, order_id = seat.market, engine_id(seat.pk, request.GET.get("id", ""))
    entry = next(history.entries_at(market.pk, [seq]), None)
    if entry is None or n >= len(entry.events):
        raise Http404
    event = entry.events[n]
    if isinstance(event, Prevented) and order_id in (event.incoming_id, event.resting_id):
        at_once = market.solo and not frames.hides_stp(market, entry)
        if at_once or frames.has_closed(market.pk, entry):
            return seat, entry
    if order_id not in order_ids(event):
        raise Http404
    return seat, entry


def _cancel_that_waited(seat: Seat, own_id: str) -> Entry | None:
    """The first cancel that came while an order was routed."""
    waiting = EndsOnReturn(engine_id(seat.pk, own_id), "user")
    entries = history.order_entries(seat.market_id, seat.pk, own_id)
    return next((entry for entry in entries if waiting in entry.events), None)


def _side_matters(event: Event) -> bool:
    """Whether it happened to the order as a short sale, and would not have to any other sell."""
    if isinstance(event, Repriced):
        return event.moved_by == "short-sale"
    if isinstance(event, Rejected) and event.reason == "short-not-allowed":
        return True
    met = event.stp if isinstance(event, Cancelled | Reduced | Rejected) else None
    return met is not None and met.moved_by == "short-sale"


def _marked_short(seat: Seat, own_id: str) -> bool:
    placings = Mention.objects.filter(
        market_id=seat.market_id, seat=seat.pk, order_id=own_id, placed=True
    )
    entries = history.entries_at(seat.market_id, placings.values_list("seq", flat=True))
    return any(entry.marked_short for entry in entries)
