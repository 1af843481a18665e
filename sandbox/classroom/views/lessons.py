"""Reading a lesson, downloading it, and starting it or an edited copy."""

from functools import partial

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_http_methods, require_safe

from sandbox.classroom.forms import LessonForm
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.reader import builtin_lessons, builtin_source
from sandbox.participants.access import instructor, instructor_required


def _builtin(name: str) -> Lesson:
    if name not in builtin_lessons():
        raise Http404
    return builtin_lessons()[name]


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def lesson(request: HttpRequest, name: str | None = None) -> HttpResponse:
    """A built-in lesson's page, or with no name, the page for an uploaded one."""
    builtin = _builtin(name) if name else None
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    form = LessonForm(instructor(request), *posted, name=name)
    if market := form.is_valid() and form.start(partial(messages.warning, request)):
        return redirect("console", market.code)
    context = {"name": name, "lesson": builtin, "form": form, "lessons": builtin_lessons()}
    return render(request, f"classroom/{'lesson' if name else 'upload'}.html", context)


@require_safe
@instructor_required
def download(request: HttpRequest, name: str) -> HttpResponse:
    _builtin(name)
    return HttpResponse(
        builtin_source(name),
        content_type="application/toml; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"{name}.toml")},
    )
