"""A student's pages for an assigned drill, and her instructor's view of one attempt."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from engine.rulebooks import RULEBOOKS
from sandbox.classroom.models import DrillAttempt, Student
from sandbox.coursework.attempts import AttemptError, is_for, record_of, refuse_older_page
from sandbox.coursework.drills.attempts import answer, questions_of, take_drill
from sandbox.coursework.record.sheet import Sheet
from sandbox.lab.drills.cards import Marked, card
from sandbox.participants.access import instructor_required
from sandbox.participants.models import Course
from sandbox.reports.summary.pages import whole_number
from sandbox.serving.doorway import arrived, in_doorway


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def link(request: HttpRequest, key: str, homework_id: int) -> HttpResponse:
    """Mail programs open links to preview them, so only the button uses up an attempt."""
    student = Student.objects.filter(key=key, course__deleted=None).first()
    homework = student and student.course.homework.filter(pk=homework_id).first()
    if not (student and homework and homework.topics):
        return _no_such_link(request)
    record, problem = record_of(homework, student), ""
    if not is_for(homework, record, student):
        return _no_such_link(request)
    if request.method == "POST":
        try:
            refuse_older_page(record, request.POST)
            may_start = "resume" not in request.POST
            taken = take_drill(homework, student, may_start=may_start, arrived=arrived(request))
            return redirect("drill-attempt", key, homework_id, taken.pk)
        except AttemptError as error:
            problem = str(error)
    sheet = Sheet(homework.course, student=student, only=homework, catch_up=False)
    context = {"student": student, "homework": homework, "record": record, "problem": problem}
    context |= {
        "cell": sheet.cell(sheet.tasks[0], student),
        "rulebook": RULEBOOKS[homework.rulebook],
    }
    return render(request, "coursework/drills/link.html", context, status=403 if problem else 200)


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def own_attempt(request: HttpRequest, key: str, homework_id: int, attempt_id: int) -> HttpResponse:
    """The question that she has reached, or with `n` one that she has answered."""
    hers = DrillAttempt.objects.filter(
        student__in=Student.objects.filter(key=key, course__deleted=None)
    )
    if (attempt := hers.filter(pk=attempt_id, homework=homework_id).first()) is None:
        return _no_such_link(request)
    if request.method == "POST":
        number, pick = (whole_number(request.POST.get(name, ""), -1) for name in ("n", "pick"))
        try:
            answer(attempt.pk, number, pick, arrived(request))
            return redirect(f"{request.path}?n={number}")
        except AttemptError as error:
            messages.error(request, str(error))
            return redirect(request.path)
    context = _review(attempt, back=reverse("drill-link", args=[key, homework_id]))
    questions, number = questions_of(attempt), whole_number(request.GET.get("n", ""), 0)
    if 1 <= number <= len(attempt.picks):
        pick = attempt.picks[number - 1][0]
        context |= {"card": card(questions[number - 1], pick), "number": number}
    elif not (attempt.finished or attempt.excused):
        context |= {"card": card(questions[-1], None), "number": len(questions)}
    return render(request, "coursework/drills/attempt.html", context)


@never_cache
@instructor_required
@require_safe
def answers(request: HttpRequest, homework_id: int, attempt_id: int) -> HttpResponse:
    taught = DrillAttempt.objects.filter(
        homework__course__in=Course.objects.taught_by(request.user)
    )
    attempt = get_object_or_404(taught, pk=attempt_id, homework=homework_id)
    context = _review(attempt, back=reverse("homework", args=[homework_id]))
    return render(request, "coursework/drills/attempt.html", context)


def _review(attempt: DrillAttempt, back: str) -> dict[str, object]:
    pairs = zip(questions_of(attempt), attempt.picks, strict=False)
    answered = [Marked(question, pick) for question, (pick, _, _) in pairs]
    return {"attempt": attempt, "homework": attempt.homework, "answered": answered, "back": back}


def _no_such_link(request: HttpRequest) -> HttpResponse:
    return render(request, "coursework/link.html", status=404)
