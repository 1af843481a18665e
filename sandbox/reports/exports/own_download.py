"""Sending a student her own data, whether her seat or her personal link says who she is."""

from asgiref.sync import sync_to_async
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.views.decorators.http import require_GET

from sandbox.markets import history
from sandbox.markets.access import request_seat
from sandbox.markets.models import Seat
from sandbox.reports.exports.files import EVERYTHING
from sandbox.reports.exports.kinds import CONTENT_TYPES
from sandbox.reports.exports.own_data import OWN_TABLES, own_export
from sandbox.reports.frames import is_paused_homework
from sandbox.reports.responses import download
from sandbox.reports.solo_class import playing_seat
from sandbox.serving import workers


@require_GET
async def from_report(
    request: HttpRequest, code: str, name: str, extension: str
) -> HttpResponseBase:
    seat = await sync_to_async(request_seat)(request, code)
    if seat is None:
        return redirect("join-link", code)
    return await own_download(request, seat, name, extension)


async def own_download(
    request: HttpRequest, seat: Seat, name: str, extension: str
) -> HttpResponseBase:
    whole = (name, extension) == (EVERYTHING, "xlsx")
    if not (whole or (name in OWN_TABLES and extension in CONTENT_TYPES)):
        raise Http404
    seat = await sync_to_async(playing_seat)(seat)
    market = seat.market
    upto = await sync_to_async(history.reported_seq)(market.pk)
    if (whole or name == "tape") and await sync_to_async(is_paused_homework)(market):
        return TemplateResponse(request, "reports/tape_withheld.html", status=409)
    chunks = workers.slow.stream(own_export, seat.pk, upto, name, extension)
    file_name = f"{market.code}-{'my-data' if whole else name}.{extension}"
    return await download(chunks, file_name, CONTENT_TYPES[extension])
