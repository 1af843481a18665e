"""The page of a student's downloads, which her personal link opens."""

from collections import Counter

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import aget_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_safe

from sandbox.classroom.models import Student
from sandbox.markets.models import Seat
from sandbox.reports.exports.own_download import own_download


@never_cache
@require_safe
def data_page(request: HttpRequest, key: str) -> HttpResponse:
    student = Student.objects.select_related("course").filter(key=key, course__deleted=None).first()
    if student is None:
        return render(request, "coursework/link.html", status=404)
    seats, tries = [], Counter[int]()
    for seat in _seats(student).select_related("market__attempt__homework").order_by("market_id"):
        title = seat.market.name
        if attempt := getattr(seat.market, "attempt", None):
            tries[attempt.homework_id] += 1
            title = f"{attempt.homework}, attempt {tries[attempt.homework_id]}"
        seats.append((seat, title))
    return render(request, "coursework/own_data.html", {"student": student, "seats": seats[::-1]})


@require_GET
async def data_file(
    request: HttpRequest, key: str, seat_id: int, name: str, extension: str
) -> HttpResponseBase:
    student = await aget_object_or_404(Student, key=key, course__deleted=None)
    seat = await aget_object_or_404(_seats(student), pk=seat_id)
    return await own_download(request, seat, name, extension)


def _seats(student: Student) -> QuerySet[Seat]:
    held = student.attendances.values("seat")
    return Seat.objects.filter(pk__in=held, market__deleted=None).select_related("market")
