"""The instructor's surveillance page."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_GET

from sandbox.participants.access import instructor_required
from sandbox.reports.responses import taught_market
from sandbox.reports.solo_class import solo_class_page
from sandbox.reports.summary.pages import summary_page
from sandbox.reports.surveillance import content


@require_GET
@instructor_required
async def surveillance(request: HttpRequest, code: str) -> HttpResponse:
    market = await taught_market(request, code)
    if instead := await solo_class_page(request, market, "surveillance", "Surveillance"):
        return instead
    template = "reports/debrief/surveillance.html"
    return await summary_page(request, template, market, content.surveillance)
