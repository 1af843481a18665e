"""A student's own pages, which her personal link opens. None shows anyone else's work."""

from datetime import timedelta

from django.db.models import F, Q
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.csrf import get_token
from django.shortcuts import aget_object_or_404, redirect, render
from django.template.response import TemplateResponse
from django.utils import timezone
from django.utils.safestring import mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods

from sandbox.classroom.models import Student
from sandbox.coursework.attempts import is_for, record_of
from sandbox.coursework.gradebook.statement import statement
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.live import live_markets
from sandbox.coursework.record.sheet import Sheet
from sandbox.markets import auth
from sandbox.markets.history import NewerFormatError
from sandbox.markets.models import Ending, Seat
from sandbox.markets.seating import JoinError
from sandbox.people.rosters.seats import take_seat
from sandbox.reports.exports.csv_file import CONTENT_TYPE
from sandbox.reports.exports.own_fills import fills_csv
from sandbox.reports.responses import download, refusal
from sandbox.reports.summary.pages import whole_number
from sandbox.serving import workers
from sandbox.serving.doorway import in_doorway

LISTED_MARKETS = 30
_JOINING = timedelta(minutes=30)
"""While a hall may be joining a new class, this page only links to her grades, to be quick."""


@in_doorway
@never_cache
@require_http_methods(["GET", "POST"])
def personal_link(request: HttpRequest, key: str) -> HttpResponse:
    """Mail programs open links to preview them, so only a button gives her a seat."""
    student = Student.objects.select_related("course").filter(key=key, course__deleted=None).first()
    if student is None:
        return render(request, "coursework/link.html", status=404)
    markets = list(student.course.markets.filter(solo=False)[:LISTED_MARKETS])
    live, problem = live_markets(markets), None
    for market in markets:
        if market.code == request.POST.get("market"):
            try:
                seat = take_seat(student, market, auth.seat_by_cookie(market.code, request.COOKIES))
                return _enter(request, seat, "screen")
            except JoinError as error:
                problem = str(error)
    homework = [
        (record, link_to(each, student))
        for each in student.course.homework.order_by(F("due").asc(nulls_last=True), "pk")
        if is_for(each, record := record_of(each, student), student)
    ]
    context = {"student": student, "live": live, "problem": problem, "homework": homework}
    context["others"] = [market for market in markets if market not in live]
    if not any(market.created > timezone.now() - _JOINING and not market.demo for market in live):
        (line,) = Sheet(student.course, student=student, catch_up=False).lines()
        context["grades"] = [cell for cell in line.cells if cell.points is not None]
    return render(request, "coursework/link.html", context, status=403 if problem else 200)


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
async def grades(request: HttpRequest, key: str) -> HttpResponse:
    student = (
        await Student.objects.select_related("course")
        .filter(key=key, course__deleted=None)
        .afirst()
    )
    if student is None:
        return TemplateResponse(request, "coursework/link.html", status=404)
    if request.method == "POST":
        seat = await _own_seat(student, whole_number(request.POST.get("report", ""), 0))
        return _enter(request, seat, "student-report")
    try:
        html = await workers.brief.call(statement, student.pk, get_token(request))
    except (workers.WorkError, NewerFormatError) as error:
        return refusal(error)
    context = {"student": student, "content": mark_safe(html)}
    return TemplateResponse(request, "coursework/own_grades.html", context)


@require_GET
async def fills(request: HttpRequest, key: str, seat_id: int) -> HttpResponseBase:
    """What a share was worth is told only after the close."""
    seat = await _own_seat(
        await aget_object_or_404(Student, key=key, course__deleted=None), seat_id
    )
    if not await Ending.objects.filter(market=seat.market_id).aexists():
        raise Http404
    chunks = workers.slow.stream(fills_csv, seat.market_id, seat.pk)
    return await download(chunks, f"{seat.market.code}-fills.csv", CONTENT_TYPE)


async def _own_seat(student: Student, seat_id: int) -> Seat:
    held = student.attendances.values("seat")
    hers = Seat.objects.filter(Q(pk__in=held) | Q(in_class__class_seat__in=held))
    return await aget_object_or_404(hers.select_related("market"), pk=seat_id)


def _enter(request: HttpRequest, seat: Seat, page: str) -> HttpResponse:
    response = redirect(page, seat.market.code)
    auth.remember_seat(request, response, seat)
    return response
