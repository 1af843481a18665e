"""The instructor's first page, and setting up a free market."""

from datetime import timedelta

from django.db.models import Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_safe

from sandbox.classroom.lessons.reader import SYLLABUS, builtin_lessons
from sandbox.markets.models import Market
from sandbox.participants.access import instructor, instructor_required
from sandbox.participants.models import Course
from sandbox.people.who.directory import Directory, some_names
from sandbox.teach.current_course import current_course, use_course
from sandbox.teach.forms import BUYING_POWER, CourseForm, MarketForm, SymbolForms
from sandbox.teach.views.course import classes, overview

RECENT = timedelta(hours=4)
"""A market this young, with students in it, is probably the class that she is teaching."""


@require_safe
@instructor_required
def home(request: HttpRequest) -> HttpResponse:
    """Once she has a roster her course comes first, and the lessons after it."""
    markets, course = classes(), current_course(request)
    if course and "course" in request.GET:
        use_course(request, course)
    courses = Course.objects.taught_by(request.user).prefetch_related(
        Prefetch("markets", markets), "homework", "lessons"
    )
    recent = markets.filter(course__in=courses, created__gt=timezone.now() - RECENT)
    where = CourseForm(instructor(request))
    where.prefer(course)
    context: dict[str, object] = {
        "courses": courses,
        "latest": recent.filter(Q(students__gt=0)).first(),
        "lessons": builtin_lessons(),
        "syllabus": {
            unit: {name: builtin_lessons()[name] for name in names}
            for unit, names in SYLLABUS.items()
        },
        "where": where,
    }
    if course and any(each.students.exists() for each in courses):
        context |= overview(request, course) | {"courses": courses.exclude(pk=course.pk)}
    return render(request, "teach/home.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@instructor_required
def new_market(request: HttpRequest) -> HttpResponse:
    posted = request.POST if request.method == "POST" else None
    where = CourseForm(instructor(request), posted)
    where.prefer(current_course(request))
    form = MarketForm(posted, instance=Market(name="Free trading", buying_power=BUYING_POWER))
    first_symbol = None if posted else [{"name": "XYZ", "previous_close": "22.00"}]
    symbols = SymbolForms(
        posted, prefix="symbols", initial=first_symbol, form_kwargs={"empty_permitted": True}
    )
    if all([where.is_valid(), form.is_valid(), symbols.is_valid()]):
        market = form.create(where.chosen_course(), symbols.rows())  # type: ignore[attr-defined]
        return redirect("console", market.code)
    context = {
        "where": where,
        "form": form,
        "symbols": symbols,
        "firms_by_course": [_firms_in_use(course) for course in where.courses],
    }
    return render(request, "teach/new_market.html", context)


def _firms_in_use(course: Course) -> dict[str, object]:
    directory = Directory(course)
    return {
        "course": course,
        "firms": len(directory.firms),
        "firm_names": some_names([entry.firm for entry in directory.firms.values()], most=6),
        "placed": len(directory.people) - len(directory.unplaced),
        "unplaced": some_names(directory.unplaced) if directory.firms else "",
    }
