"""The gradebook's pages and its download."""

from collections.abc import Callable
from typing import Any

from asgiref.sync import sync_to_async
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, HttpResponseBase
from django.middleware.csrf import get_token
from django.shortcuts import aget_object_or_404, get_object_or_404, redirect, render
from django.template.response import TemplateResponse
from django.utils.safestring import mark_safe
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods

from sandbox.classroom.models import Student
from sandbox.coursework.gradebook import content
from sandbox.coursework.gradebook.edits import edit
from sandbox.coursework.gradebook.questions import asked_in
from sandbox.coursework.gradebook.statement import statement
from sandbox.coursework.grades.systems import SYSTEMS
from sandbox.coursework.record.history import LowersError
from sandbox.coursework.record.sheet import Sheet
from sandbox.markets.history import NewerFormatError
from sandbox.participants.access import acting_as, instructor_required
from sandbox.participants.views.courses import own_course
from sandbox.reports.exports.kinds import CONTENT_TYPES, extension_of
from sandbox.reports.responses import download, refusal
from sandbox.serving import workers
from sandbox.serving.posted import RefusedError

_CHANGES_A_PAGE = 100


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
async def gradebook(request: HttpRequest, course_id: int) -> HttpResponse:
    course = await sync_to_async(own_course)(request, course_id)
    if request.method == "POST":
        return await sync_to_async(changed)(request, lambda: edit(course, request.POST))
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
    try:
        return await download(chunks, name, CONTENT_TYPES[extension])
    except RefusedError as error:
        return HttpResponseBadRequest(str(error), "text/plain; charset=utf-8")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def changes(request: HttpRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    if request.method == "POST":
        return changed(request, lambda: edit(course, request.POST))
    page = Paginator(course.changes.all(), _CHANGES_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "coursework/gradebook/history.html", {"course": course, "changes": page})


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
async def student_grades(request: HttpRequest, course_id: int, student_id: int) -> HttpResponse:
    """What the student sees of her grades, with the changes that name her."""
    course = await sync_to_async(own_course)(request, course_id)
    student = await aget_object_or_404(Student.everyone, course=course, pk=student_id)
    if request.method == "POST":
        return await sync_to_async(changed)(request, lambda: edit(course, request.POST))
    try:
        html = await workers.brief.call(
            statement, student.pk, get_token(request), for_instructor=True
        )
    except (workers.WorkError, NewerFormatError) as error:
        return refusal(error)
    context = {"course": course, "student": student, "content": mark_safe(html)}
    context["changes"] = course.changes.filter(student=student)
    return TemplateResponse(request, "coursework/gradebook/student.html", context)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def questions(request: HttpRequest, course_id: int, kind: str, pk: str) -> HttpResponse:
    course = own_course(request, course_id)
    if request.method == "POST":
        return changed(request, lambda: edit(course, request.POST))
    sources: QuerySet[Any] = (
        course.markets.filter(solo=False)
        if kind == "market"
        else course.homework.filter(graded=True)
    )
    (task,) = Sheet(course, only=get_object_or_404(sources, pk=pk), catch_up=False).tasks
    if task.basis == "answers":  # no two students have the same questions in a drill
        return redirect(task.link)
    usual = next((each.figures.questions_percent for each in task.sources.values()), None)
    context = {"course": course, "task": task, "asked": asked_in(task), "usual": usual}
    return render(request, "coursework/gradebook/questions.html", context)


def changed(request: HttpRequest, make_change: Callable[[], str]) -> HttpResponse:
    """Make a change as this instructor, and go back. If it lowers a grade, ask her first."""
    try:
        with acting_as(request.user):
            messages.success(request, make_change())
    except LowersError as error:
        posted = [(name, value) for name, values in request.POST.lists() for value in values]
        context = {"grades": error.grades, "posted": posted}
        return render(request, "coursework/gradebook/lowers.html", context)
    except RefusedError as error:
        messages.error(request, f"Nothing was changed. {error}")
    return redirect(request.path)
