"""A course's own page, and making or renaming a course."""

from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, Q, QuerySet, Sum
from django.db.models.functions import Length
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from sandbox.coursework.homework.outlook import outlook
from sandbox.markets.access import taught_market
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.models import Market
from sandbox.markets.packing import course_bytes
from sandbox.participants.access import instructor, instructor_required
from sandbox.participants.models import Course
from sandbox.participants.views.courses import own_course
from sandbox.reports.models import SavedBook, SavedSummary
from sandbox.teach.console.actions import ACTIONS
from sandbox.teach.current_course import use_course

_EMPTY_ROOM_SHOWN = timedelta(hours=4)

_NameForm = forms.modelform_factory(Course, fields=["name"])


def classes() -> QuerySet[Market]:
    """Every market but students' own, newest first, each with its count of `students`."""
    joined = Q(seats__claimed=True, seats__robot=False, seats__removed=False)
    counted = Market.objects.filter(solo=False).annotate(students=Count("seats", filter=joined))
    return counted.order_by("-created")


def overview(request: HttpRequest, course: Course) -> dict[str, Any]:
    """The context of teach/course/overview.html."""
    markets = classes().filter(course=course)
    just_made = Q(created__gt=timezone.now() - _EMPTY_ROOM_SHOWN, demo=False)
    return {
        "course": course,
        "other_courses": Course.objects.taught_by(request.user).exclude(pk=course.pk),
        "running": markets.filter(Q(students__gt=0) | just_made, ending=None),
        "markets": markets,
        "due": outlook(course),
        "enrolled": course.students.count(),
    }


@require_safe
@instructor_required
def course_page(request: HttpRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    use_course(request, course)
    context = overview(request, course) | {"room": _room(course)}
    return render(request, "teach/course/course.html", context)


def _room(course: Course) -> int:
    """In bytes. A database knows the length of a binary value without reading it."""
    reports = (model.objects.filter(market__course=course) for model in (SavedSummary, SavedBook))
    kept = sum(rows.aggregate(n=Sum(Length("body"), default=0))["n"] for rows in reports)
    return int(course_bytes(course.pk) + kept)


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def name_course(request: HttpRequest, course_id: int | None = None) -> HttpResponse:
    """Rename a course, or with no id, make one."""
    old = None if course_id is None else own_course(request, course_id)
    user, title = instructor(request), f"Rename {old}" if old else "Add a course"
    form = _NameForm(request.POST if request.method == "POST" else None, instance=old)
    if form.is_valid():
        name = form.cleaned_data["name"]
        if user.courses.exclude(pk=course_id).filter(name__iexact=name).exists():
            form.add_error("name", "You already have a course of that name. Choose another.")
        else:
            course = form.save() if old else user.courses.create(name=name)
            use_course(request, course)
            return redirect("course", course.pk)
    return render(request, "teach/course/name.html", {"form": form, "title": title})


@require_POST
@instructor_required
def end_class(request: HttpRequest, code: str) -> HttpResponse:
    market = taught_market(request, code)
    try:
        messages.success(request, ACTIONS["end"](market, request.POST))
    except UnavailableError as error:
        messages.error(request, str(error))
    return redirect("course", market.course_id)
