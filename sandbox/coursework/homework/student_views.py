"""A student's pages for homework and practice, and the controls of a market of their own."""

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from sandbox.classroom.models import Attempt, Homework, Student
from sandbox.classroom.runs import controls
from sandbox.classroom.scoring.par import desk_pars
from sandbox.coursework.attempts import (
    AttemptError,
    is_for,
    record_of,
    refuse_older_page,
    start_practice,
    take_attempt,
)
from sandbox.coursework.practice import KEPT, visitor_of
from sandbox.coursework.record.sheet import Sheet
from sandbox.markets import auth, seating
from sandbox.markets.access import seat_required
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import Request, SetPaused
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.live.hubs import hubs
from sandbox.markets.models import Seat
from sandbox.markets.moments import refuse_if_moved_on, shown_to
from sandbox.serving.doorway import arrived, in_doorway
from sandbox.serving.posted import StaleError

CONTROLS: dict[str, Request] = {
    "pause": SetPaused("Take your time."),
    "resume": SetPaused(None),
    "open": controls.advance("pre-open"),
    "finish-round": controls.advance("trading"),
    "next-round": controls.advance("review"),
}


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def homework_link(request: HttpRequest, key: str, homework_id: int) -> HttpResponse:
    """Mail programs open links to preview them, so only the button uses up an attempt."""
    student = Student.objects.filter(key=key, course__deleted=None).first()
    homework = student and student.course.homework.filter(pk=homework_id, graded=True).first()
    if not (student and homework):
        return render(request, "coursework/link.html", status=404)
    if homework.topics:
        return redirect("drill-link", key, homework_id)
    record, problem = record_of(homework, student), ""
    if not is_for(homework, record, student):
        return render(request, "coursework/link.html", status=404)
    if request.method == "POST":
        for attempt in record.attempts:
            if request.POST.get("report") == str(attempt.pk):
                return _enter(request, attempt, "student-report")
        try:
            refuse_older_page(record, request.POST)
            may_start = not {"resume", "report"} & request.POST.keys()
            attempt = take_attempt(homework, student, may_start=may_start, arrived=arrived(request))
            return _enter(request, attempt, "screen")
        except AttemptError as error:
            problem = str(error)
    sheet = Sheet(homework.course, student=student, only=homework, catch_up=False)
    (task,) = sheet.tasks
    pars = desk_pars(homework.lesson) if task.basis == "par" else []
    desks = list(zip(homework.lesson.desks, pars, strict=False))
    context = {"student": student, "homework": homework, "record": record, "problem": problem}
    context |= {"cell": sheet.cell(task, student), "lowest": sheet.book.lowest_percent}
    context["pars"] = desks[homework.desk - 1 : homework.desk] if homework.desk else desks
    return render(request, "coursework/homework/link.html", context, status=403 if problem else 200)


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def practice(request: HttpRequest, key: str) -> HttpResponse:
    homework = Homework.objects.filter(key=key, graded=False, course__deleted=None).first()
    if homework is None:
        return render(request, "coursework/link.html", status=404)
    seats = auth.remembered_seats(request.COOKIES, solo=True)
    held, problem = homework.attempts.filter(seat__in=seats, finished=None).last(), ""
    if request.method == "POST":
        try:
            # A second tap on Start again finds the run that the first one made.
            same_run = held and request.POST.get("run", str(held.pk)) == str(held.pk)
            if held is None or ("again" in request.POST and same_run):
                name = seating.clean_name(request.POST.get("name", "").strip() or "Guest")
                held = start_practice(homework, name, visitor_of(request))
            return _enter(request, held, "screen")
        except (AttemptError, seating.JoinError) as error:
            problem = str(error)
    runs = homework.attempts.filter(seat__in=seats).exclude(finished=None)
    finished = runs.select_related("market").order_by("-pk")
    context = {"homework": homework, "held": held, "problem": problem, "finished": finished}
    told = context | {"kept_days": KEPT.days}
    status = 403 if problem else 200
    return render(request, "coursework/homework/practice.html", told, status=status)


def _enter(request: HttpRequest, attempt: Attempt, page: str) -> HttpResponse:
    response = redirect(page, attempt.market.code)
    auth.remember_seat(request, response, attempt.seat)
    return response


def _has_done_every_step(seat: Seat) -> bool:
    """No other round can be cut short, or she could choose the prices that she is scored on."""
    shown = shown_to(seat.market.code, Viewer(seat.pk))
    steps = [step for each in shown if each["type"] == "goal" for step in each.get("steps", [])]
    return bool(steps) and all(step["done"] for step in steps)


@require_POST
@seat_required
def control(request: HttpRequest, seat: Seat, action: str) -> HttpResponse:
    if not (seat.market.solo and hasattr(seat.market, "attempt") and action in CONTROLS):
        raise Http404
    try:
        refuse_if_moved_on(seat.market.code, Viewer(seat.pk), request.POST)
        if action == "finish-round" and not _has_done_every_step(seat):
            return JsonResponse({"text": "This round ends when its time is up."}, status=409)
        hubs.ask(seat.market.code, CONTROLS[action])
    except StaleError as error:
        return JsonResponse({"text": str(error)}, status=409)
    except UnavailableError as error:
        return JsonResponse({"text": str(error)}, status=503)
    return JsonResponse({"text": "Done."})
