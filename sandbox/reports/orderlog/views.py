"""The page from which an instructor downloads the log."""

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.response import TemplateResponse
from django.utils.text import slugify
from django.views.decorators.http import require_GET

from sandbox.markets.models import Market
from sandbox.participants.access import instructor_required
from sandbox.reports.orderlog.log import market_log
from sandbox.reports.orderlog.selections import SelectionForm
from sandbox.reports.responses import download, taught_market
from sandbox.reports.solo_class import solo_class_page
from sandbox.serving import workers


@require_GET
@instructor_required
async def page(request: HttpRequest, code: str) -> HttpResponse:
    market = await taught_market(request, code)
    if instead := await solo_class_page(request, market, "order-log", "Merged Order Log"):
        return instead
    return _page(request, market, await sync_to_async(SelectionForm)(market, None))


@require_GET
@instructor_required
async def log(request: HttpRequest, code: str) -> HttpResponseBase:
    market = await taught_market(request, code)
    if instead := await solo_class_page(request, market, "order-log", "Merged Order Log"):
        return instead
    form = await sync_to_async(SelectionForm)(market, request.GET)
    if not form.is_valid():
        return _page(request, market, form)
    selection, for_people = form.selection(), form.cleaned_data["print_image"]
    name = f"{market.code}-order-log-{slugify(selection.title())}{'-print' * for_people}.txt"
    chunks = workers.slow.stream(market_log, market.pk, selection, for_people)
    return await download(chunks, name, "text/plain; charset=us-ascii")


def _page(request: HttpRequest, market: Market, form: SelectionForm) -> HttpResponse:
    context = {"market": market, "choices": form.choices, "problems": form.problems()}
    status = 400 if form.errors else 200
    return TemplateResponse(request, "reports/order_log.html", context, status=status)
