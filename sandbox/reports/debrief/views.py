"""The debrief, its book slider, and a student's own report."""

import msgspec
from asgiref.sync import sync_to_async
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import aget_object_or_404, redirect
from django.views.decorators.http import require_GET

from sandbox.markets import history
from sandbox.markets.access import request_seat
from sandbox.participants.access import instructor_required
from sandbox.reports import frames
from sandbox.reports.debrief import content, moments, projected, student
from sandbox.reports.responses import refusal, taught_market
from sandbox.reports.solo_class import playing_seat
from sandbox.reports.summary.pages import summary_page, whole_number
from sandbox.reports.summary.sharing import recent_seq
from sandbox.serving import workers


@require_GET
@instructor_required
async def debrief(request: HttpRequest, code: str) -> HttpResponse:
    market = await taught_market(request, code)
    return await summary_page(request, "reports/debrief/debrief.html", market, content.debrief)


@require_GET
@instructor_required
async def projected_debrief(request: HttpRequest, code: str) -> HttpResponse:
    market = await taught_market(request, code)
    template = "reports/debrief/projected.html"
    return await summary_page(request, template, market, projected.projected)


@require_GET
@instructor_required
async def meeting_frames(request: HttpRequest, code: str) -> HttpResponse:
    """Frames for the event `n` of the entry `seq`, with everything shown."""
    market = await taught_market(request, code)
    seq, n = (whole_number(request.GET.get(key, ""), 0) for key in ("seq", "n"))
    try:
        drawn = await workers.brief.call(frames.for_instructor, market.pk, seq, n)
    except (workers.WorkError, history.NewerFormatError) as error:
        return refusal(error)
    if not drawn:
        raise Http404
    return HttpResponse(msgspec.json.encode({"frames": drawn}), content_type="application/json")


@require_GET
@instructor_required
async def book(request: HttpRequest, code: str) -> HttpResponse:
    """The book after the entry `seq`, or at a `day` and `time` but no later than that entry."""
    market = await taught_market(request, code)
    seq, day, time = (whole_number(request.GET.get(key, ""), 0) for key in ("seq", "day", "time"))
    seq = min(seq, await sync_to_async(history.reported_seq)(market.pk))
    try:
        if day:
            body = await workers.brief.call(moments.moment_at, market.pk, day, time, seq)
        else:
            body = await workers.brief.call(moments.moment, market.pk, seq)
    except (workers.WorkError, history.NewerFormatError) as error:
        return refusal(error)
    if body is None:
        raise Http404
    return HttpResponse(body, content_type="application/json")


@require_GET
@instructor_required
async def seat_report(request: HttpRequest, code: str, seat_id: int) -> HttpResponse:
    """One student's report, for their instructor."""
    market = await taught_market(request, code)
    seat = await aget_object_or_404(market.seats.select_related("trader"), pk=seat_id)
    template = "reports/debrief/seat.html"
    return await summary_page(request, template, market, student.report, seat=seat)


@require_GET
async def report(request: HttpRequest, code: str) -> HttpResponse:
    seat = await sync_to_async(request_seat)(request, code)
    if seat is None:
        return redirect("join-link", code)
    seat = await sync_to_async(playing_seat)(seat)
    return await summary_page(
        request,
        "reports/debrief/student.html",
        seat.market,
        student.report,
        seat=seat,
        needed_seq=recent_seq,
    )
