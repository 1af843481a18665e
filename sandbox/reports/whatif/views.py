"""The what-if page, its run, and the download of the same record as a scenario."""

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, HttpResponseBase
from django.template.response import TemplateResponse
from django.views.decorators.http import require_GET

from engine.modifiers import Modifier
from engine.rulebooks import RULEBOOKS, Rulebook
from engine.scenario.differences import differences
from sandbox.classroom.runs.own_markets import is_solo_class
from sandbox.participants.access import instructor_required
from sandbox.participants.models.firms import MODIFIERS as MODIFIERS
from sandbox.reports.responses import download, taught_market, with_progress
from sandbox.reports.scenario_export import market_scenario
from sandbox.reports.solo_class import NO_ORDERS, solo_class_page
from sandbox.reports.whatif.comparison import compare_market
from sandbox.reports.whatif.rerun import AS_SENT, OFF, Change
from sandbox.serving import workers


@require_GET
@instructor_required
async def page(request: HttpRequest, code: str) -> HttpResponse:
    market = await taught_market(request, code)
    if instead := await solo_class_page(request, market, "what-if", "What if?"):
        return instead
    context = {
        "market": market,
        "rulebooks": RULEBOOKS.values(),
        "own": RULEBOOKS[market.rulebook],
        "stp_choices": {name: _stp_choices(book) for name, book in RULEBOOKS.items()},
        "notes": {name: differences(book) for name, book in RULEBOOKS.items()},
    }
    return TemplateResponse(request, "reports/what_if.html", context)


@require_GET
@instructor_required
async def run(request: HttpRequest, code: str) -> HttpResponseBase:
    market = await taught_market(request, code)
    if await sync_to_async(is_solo_class)(market):
        return _refused(f"{NO_ORDERS} Choose a student on the What if page.")
    change = Change(request.GET.get("rulebook", market.rulebook), request.GET.get("stp", AS_SENT))
    if change.rulebook not in RULEBOOKS:
        return _refused(f"Choose a rulebook from {', '.join(RULEBOOKS)}.")
    if change.stp not in (choices := _stp_choices(RULEBOOKS[change.rulebook])):
        return _refused(f"Under {change.rulebook}, choose stp from {', '.join(choices)}.")
    return with_progress(workers.slow.start(compare_market, market.pk, change))


@require_GET
@instructor_required
async def scenario(request: HttpRequest, code: str) -> HttpResponseBase:
    market = await taught_market(request, code)
    if instead := await solo_class_page(request, market, "scenario-download", "Scenario file"):
        return instead
    chunks = workers.slow.stream(market_scenario, market.pk)
    return await download(chunks, f"{market.code}.scenario", "text/plain; charset=utf-8")


def _stp_choices(rulebook: Rulebook) -> dict[str, str]:
    off = "Off for everyone"
    if rulebook.default_stp:
        off = f"None sent, so {rulebook.letter(rulebook.default_stp)} by default"
    choices = {AS_SENT: "As the traders sent it", OFF: off}
    for modifier in Modifier:
        if letter := rulebook.letter(modifier):
            choices[letter] = f"{letter} for all: {modifier.rule.name}"
    return choices


def _refused(text: str) -> HttpResponse:
    return HttpResponseBadRequest(text, content_type="text/plain")
