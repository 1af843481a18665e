"""Where a student's personal link leads."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from sandbox.classroom.models import Student
from sandbox.coursework.homework.attempts import record_of
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.live import live_markets
from sandbox.markets import auth
from sandbox.markets.seating import JoinError
from sandbox.people.rosters.seats import take_seat
from sandbox.serving.doorway import in_doorway

LISTED_MARKETS = 30


@in_doorway
@never_cache
@require_http_methods(["GET", "POST"])
def personal_link(request: HttpRequest, key: str) -> HttpResponse:
    student = Student.objects.select_related("course").filter(key=key).first()
    if student is None:
        return render(request, "coursework/link.html", status=404)
    markets = list(student.course.markets.filter(solo=False)[:LISTED_MARKETS])
    live, problem = live_markets(markets), None
    homework = [(record_of(x, student), link_to(x, student)) for x in student.course.homework.all()]
    chosen = [m for m in markets if m.code == request.POST.get("market")]
    if not (request.POST or homework):  # with nothing else to choose, a class is joined at once
        chosen = live
    if len(chosen) == 1:
        market = chosen[0]
        try:
            seat = take_seat(student, market, auth.seat_by_cookie(market.code, request.COOKIES))
        except JoinError as error:
            problem = str(error)
        else:
            response = redirect("screen", market.code)
            auth.remember_seat(request, response, seat)
            return response
    others = [market for market in markets if market not in live]
    context = {"student": student, "live": live, "others": others, "problem": problem}
    context["homework"] = homework
    return render(request, "coursework/link.html", context, status=403 if problem else 200)
