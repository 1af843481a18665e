"""The instructor's page for one homework: its terms, who has done it, and each attempt."""

from collections import defaultdict

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from sandbox.classroom.models import Attempt, Homework, Student
from sandbox.classroom.models.rosters import told_apart
from sandbox.coursework.attempts import Record, attempts_at
from sandbox.coursework.drills.results import class_results
from sandbox.coursework.gradebook.views import changed
from sandbox.coursework.homework import edits
from sandbox.coursework.homework.forms import TermsForm
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.record.sheet import Cell, Sheet
from sandbox.markets import deleting
from sandbox.participants.access import instructor_required
from sandbox.participants.erase import PAGE_SECONDS
from sandbox.participants.models import Course
from sandbox.serving import services
from sandbox.serving.posted import StaleError, her_changes
from sandbox.storage.pieces import work_on
from sandbox.storage.rows import write_in_turn

LISTED_PRACTICE = 100


@never_cache
@instructor_required
@require_http_methods(["GET", "HEAD", "POST"])
def homework(request: HttpRequest, homework_id: int) -> HttpResponse:
    courses = Course.objects.taught_by(request.user)
    shown = get_object_or_404(Homework, pk=homework_id, course__in=courses)
    if "delete" in request.POST:
        return _delete(request, shown)
    if "excuse" in request.POST:
        return changed(request, lambda: edits.set_aside(shown, request.POST))
    if "extend" in request.POST:
        return changed(request, lambda: edits.extend(shown, request.POST))
    try:
        posted = her_changes(request.POST, TermsForm(None, shown))
    except StaleError as error:
        messages.error(request, f"Nothing was changed. {error}")
        return redirect("homework", shown.pk)
    form = TermsForm(posted if request.method == "POST" else None, shown)
    if form.is_valid():
        return changed(request, lambda: edits.save_terms(shown, form, request.POST))
    attempts = attempts_at(shown)
    by_student: dict[int | None, list[Attempt]] = defaultdict(list)
    for attempt in attempts if shown.graded else attempts.reverse()[:LISTED_PRACTICE]:
        by_student[attempt.student_id].append(attempt)
    rows = _rows(shown, by_student) if shown.graded else []
    context = {
        "homework": shown,
        "form": form,
        "records": rows,
        "done": sum(any(map(record.in_time, record.used)) for _, _, record, _ in rows),
        "others": by_student[None],
        "by_topic": class_results(shown),
        "tried": attempts.exists(),
        "link": "" if shown.graded else services.class_url(request) + link_to(shown, None),
    }
    status = 400 if form.errors else 200
    return render(request, "coursework/homework/homework.html", context, status=status)


def _rows(
    shown: Homework, attempts: dict[int | None, list[Attempt]]
) -> list[tuple[str, Student, Record, Cell]]:
    sheet = Sheet(shown.course, only=shown, catch_up=False)
    (task,), rows = sheet.tasks, []
    for name, student in zip(told_apart(sheet.students), sheet.students, strict=True):
        known = sheet.records[shown.pk].get(student.pk)
        record = Record(shown, attempts[student.pk], known.extension if known else None)
        if known or not task.sections or student.section in task.sections:
            rows.append((name, student, record, sheet.cell(task, student)))
    return rows


def _delete(request: HttpRequest, shown: Homework) -> HttpResponse:
    if shown.graded and attempts_at(shown).exists():
        messages.error(request, "Students have attempted this, so it stays with their scores.")
        return redirect("homework", shown.pk)
    with write_in_turn():
        deleting.hide_markets(shown.course.markets.filter(attempt__homework=shown))
        shown.delete()
    work_on(deleting.erase_deleted_markets(), PAGE_SECONDS)
    messages.success(request, f"{shown} is withdrawn.")
    return redirect("teach")
