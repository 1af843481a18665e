"""The instructor's roster pages."""

from collections import Counter
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from engine.code_pages import CODE_PAGES
from sandbox.classroom.models import Student
from sandbox.coursework.personal import LISTED_MARKETS as LISTED_MARKETS
from sandbox.coursework.personal import personal_link as personal_link
from sandbox.participants.access import acting_as, instructor_required
from sandbox.participants.models import Course
from sandbox.participants.views.courses import own_course
from sandbox.people.rosters import limits, saving
from sandbox.people.rosters.forms import ImportForm, SectionForm
from sandbox.people.rosters.reader import Roster
from sandbox.people.rosters.seats import renew_link
from sandbox.reports.models import Override
from sandbox.serving import network, services
from sandbox.teach.views.joining import qr_code

CARDS_AT_ONCE = 400


@never_cache
@instructor_required
@require_http_methods(["GET", "HEAD", "POST"])
def roster(request: HttpRequest, course_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid() and "save" in request.POST and _saved(request, course, form):
        return redirect("roster", course.pk)
    status = 400 if form.errors else 200
    if form.roster:
        context = _preview(course, form, form.roster)
        return render(request, "teach/roster/preview.html", context, status=status)
    students = list(course.students.select_related("trader__mpid").defer("identity"))
    context = {
        "course": course,
        "form": form,
        "students": students,
        "dropped": _dropped(course).defer("identity"),
        "ungrouped": any(student.group and not student.trader for student in students),
        "max_bytes": limits.MAX_BYTES,
        "too_large": limits.TOO_LARGE,
    }
    return render(request, "teach/roster/roster.html", context, status=status)


def _saved(request: HttpRequest, course: Course, form: ImportForm) -> bool:
    said = form.cleaned_data
    if not (form.roster and form.roster.people):
        return False
    if said["previewed"] != form.digest():
        messages.warning(request, "Your answers changed the list. Check it, then import it.")
        return False
    try:
        answers = form.answers()
        open_doubts = saving.plan_import(course, form.roster, answers=answers).unanswered
        if any(not (doubt.simple and said["namesakes"]) for doubt in open_doubts):
            form.add_error(
                None, "Say whether the students with the same names are the same people."
            )
            return False
        with acting_as(request.user):
            plan = saving.save_roster(
                course,
                form.roster,
                firms=said["firms"],
                remove_absent=said["remove_absent"],
                same_people=said["namesakes"] == "same",
                answers=answers,
            )
    except limits.RosterError as error:
        form.add_error(None, str(error))
        return False
    removed = f" {len(plan.absent):,} removed." if said["remove_absent"] else ""
    messages.success(request, f"The roster is saved: {plan}{removed}")
    return True


def _preview(course: Course, form: ImportForm, read: Roster) -> dict[str, Any]:
    guessed = read.table.guessed_encoding
    plan = saving.plan_import(course, read) if read.people else None
    doubts, answers = plan.doubts if plan else [], form.answers()
    return {
        "course": course,
        "form": form,
        "roster": read,
        "plan": plan,
        "twins": [doubt for doubt in doubts if doubt.simple],
        "tangles": [(d, answers.get(d.row, 0)) for d in doubts if not d.simple],
        "system": Student.System(read.layout.system).label if read.layout.system != "other" else "",
        "alphabet": CODE_PAGES.get(guessed, guessed),
        "groups": len({person.group.casefold() for person in read.people} - {""}),
        "groups_are_firms": saving.groups_are_firms(course),
        "carried": form.carry(),
    }


@instructor_required
@require_POST
def make_firms(request: HttpRequest, course_id: int) -> HttpResponse:
    saving.make_firms(own_course(request, course_id))
    messages.success(request, "Each group is now a firm, in every market that its students join.")
    return redirect("roster", course_id)


@instructor_required
@require_POST
@transaction.atomic
def change_student(
    request: HttpRequest, course_id: int, student_id: int, renew: bool
) -> HttpResponse:
    student = get_object_or_404(own_course(request, course_id).students, pk=student_id)
    if renew:
        renew_link(student)
        messages.success(request, f"{student} has a new link. The old card no longer works.")
        return redirect("roster-card", course_id, student_id)
    with acting_as(request.user):
        saving.remove_students([student])
    messages.success(request, f"{student} is off the roster. You can bring them back below.")
    return redirect("roster", course_id)


def _dropped(course: Course) -> QuerySet[Student]:
    return Student.everyone.filter(course=course).exclude(dropped=None)


@instructor_required
@require_POST
def bring_back(request: HttpRequest, course_id: int, student_id: int) -> HttpResponse:
    student = get_object_or_404(
        Student.everyone, course=own_course(request, course_id), pk=student_id
    )
    try:
        with acting_as(request.user):
            saving.return_students([student])
    except limits.RosterError as error:
        messages.error(request, str(error))
    else:
        messages.success(request, f"{student} is back, with the same link, place and grades.")
    return redirect("roster", course_id)


@never_cache
@instructor_required
@require_http_methods(["GET", "HEAD", "POST"])
def erase(request: HttpRequest, course_id: int, student_id: int) -> HttpResponse:
    course = own_course(request, course_id)
    if request.method == "POST":
        with acting_as(request.user), transaction.atomic():
            student = get_object_or_404(_dropped(course).select_for_update(), pk=student_id)
            saving.erase_student(student)
        messages.success(request, f"{student} is erased.")
        return redirect("roster", course_id)
    student = get_object_or_404(_dropped(course), pk=student_id)
    context = {
        "course": course,
        "student": student,
        "classes": student.attendances.filter(market__solo=False).count(),
        "attempts": student.attempts.count() + student.drill_attempts.count(),
        "overrides": Override.objects.filter(student=student).count(),
    }
    return render(request, "teach/roster/erase.html", context)


@instructor_required
@require_POST
def change_section(request: HttpRequest, course_id: int, student_id: int) -> HttpResponse:
    student = get_object_or_404(own_course(request, course_id).students, pk=student_id)
    form = SectionForm(request.POST)
    if form.is_valid():
        with acting_as(request.user):
            saving.set_section(student, form.cleaned_data["section"])
        messages.success(request, f"{student} is in {student.section or 'no section'}.")
    else:
        messages.error(request, "A section's name is plain text of at most 100 characters.")
    return redirect("roster-card", course_id, student_id)


@never_cache
@instructor_required
@require_safe
def cards(request: HttpRequest, course_id: int, student_id: int | None = None) -> HttpResponse:
    course, base = own_course(request, course_id), services.class_url(request)
    one = student_id is not None
    students = [get_object_or_404(course.students, pk=student_id)] if one else course.students.all()
    page = Paginator(students, CARDS_AT_ONCE).get_page(request.GET.get("page"))
    everyone = dict(course.students.values_list("pk", "name"))
    totals = Counter(everyone.values())
    links = [(student, base + reverse("personal-link", args=[student.key])) for student in page]
    context = {
        "course": course,
        "page": page,
        "student": students[0] if one else None,
        "cards": [(student, link, qr_code(link)) for student, link in links],
        "namesakes": {pk for pk, name in everyone.items() if totals[name] > 1},
        "sections": sorted(set(course.students.values_list("section", flat=True)) - {""}),
        "address": base,
        "fixed_address": bool(settings.PUBLIC_URL),
        "join": {
            "unreachable": network.is_local(urlsplit(base).hostname or ""),
            "lan": services.options.lan,
        },
    }
    return render(request, "teach/roster/cards.html", context)
