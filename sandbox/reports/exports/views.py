"""Downloading a market's record."""

from asgiref.sync import sync_to_async
from django.http import Http404, HttpRequest, HttpResponseBase
from django.views.decorators.http import require_GET

from sandbox.markets import history
from sandbox.participants.access import instructor_required
from sandbox.reports.exports import files
from sandbox.reports.exports.kinds import CONTENT_TYPES
from sandbox.reports.exports.tables import SUMMARISED, TABLES
from sandbox.reports.responses import download, taught_market
from sandbox.reports.summary.pages import summary_or_refusal
from sandbox.serving import workers


@require_GET
@instructor_required
async def export(request: HttpRequest, code: str, name: str, extension: str) -> HttpResponseBase:
    market = await taught_market(request, code)
    whole = (name, extension) == (files.EVERYTHING, "xlsx")
    if not (whole or (name in TABLES and extension in CONTENT_TYPES)):
        raise Http404
    upto = await sync_to_async(history.reported_seq)(market.pk)
    if (whole or name in SUMMARISED) and (refusal := await summary_or_refusal(market, upto)):
        return refusal
    chunks = workers.slow.stream(files.export, market.pk, upto, name, extension)
    return await download(chunks, f"{market.code}-{name}.{extension}", CONTENT_TYPES[extension])
