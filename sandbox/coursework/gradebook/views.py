"""The gradebook's page and its download."""

from asgiref.sync import sync_to_async
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, HttpResponseBase
from django.middleware.csrf import get_token
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils.safestring import mark_safe
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods

from sandbox.coursework.gradebook import content
from sandbox.coursework.gradebook.edits import edit
from sandbox.coursework.grades.systems import SYSTEMS
from sandbox.markets.history import NewerFormatError
from sandbox.participants.access import instructor_required
from sandbox.participants.views.courses import own_course
from sandbox.reports.exports.kinds import CONTENT_TYPES, extension_of
from sandbox.reports.responses import download, refusal
from sandbox.serving import workers
from sandbox.serving.posted import RefusedError


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
async def gradebook(request: HttpRequest, course_id: int) -> HttpResponse:
    course = await sync_to_async(own_course)(request, course_id)
    if request.method == "POST":
        try:
            messages.success(request, await sync_to_async(edit)(course, request.POST))
        except RefusedError as error:
            messages.error(request, f"Nothing was changed. {error}")
        return redirect("gradebook", course.pk)
    try:
        html = await workers.slow.call(content.page, course.pk, get_token(request))
    except (workers.WorkError, NewerFormatError) as error:
        return refusal(error)
    context = {"course": course, "content": mark_safe(html)}
    return TemplateResponse(request, "coursework/gradebook/gradebook.html", context)


@require_GET
@instructor_required
async def gradebook_file(request: HttpRequest, course_id: int) -> HttpResponseBase:
    course = await sync_to_async(own_course)(request, course_id)
    form, known = request.GET.get("file", "csv"), [*SYSTEMS, *CONTENT_TYPES]
    if form not in known:
        return HttpResponseBadRequest(f"Choose a file from {', '.join(known)}.", "text/plain")
    extension = extension_of(form)
    chunks = workers.slow.stream(content.file, course.pk, form, only_total="total" in request.GET)
    name = f"{slugify(f'{course.name} gradebook')}.{extension}"
    return await download(chunks, name, CONTENT_TYPES[extension])
