"""Downloading grades."""

from asgiref.sync import sync_to_async
from django.http import Http404, HttpRequest, HttpResponseBase
from django.template.loader import render_to_string
from django.template.response import TemplateResponse
from django.views.decorators.http import require_GET

from sandbox.coursework.grades.forms import GradesForm
from sandbox.coursework.grades.gradebooks import grades_file
from sandbox.markets.models import Market
from sandbox.participants.access import instructor_required
from sandbox.reports.exports.kinds import CONTENT_TYPES, extension_of
from sandbox.reports.responses import download, taught_market
from sandbox.serving import workers


@require_GET
@instructor_required
async def grades(request: HttpRequest, code: str) -> HttpResponseBase:
    market = await taught_market(request, code)
    if market.solo:
        raise Http404("An attempt is graded in its homework's column of the gradebook.")
    form = await sync_to_async(GradesForm)(market, request.GET or None)
    if not form.is_valid():
        context, status = {"market": market, "form": form}, 400 if form.is_bound else 200
        return TemplateResponse(request, "coursework/grades/grades.html", context, status=status)
    kind, column = form.cleaned_data["file"], form.cleaned_data["column"]
    extension = extension_of(kind)
    name = f"{market.code}-grades{f'-{kind}' * (kind != extension)}.{extension}"
    chunks = workers.slow.stream(grades_file, market.pk, kind, column, form.scheme())
    return await download(chunks, name, CONTENT_TYPES[extension])


def debrief_section(market: Market) -> str:
    if market.solo:
        return ""
    context = {"form": GradesForm(market), "code": market.code, "course_id": market.course_id}
    return render_to_string("coursework/grades/form.html", context)
