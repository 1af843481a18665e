"""Whose market a view may show: the student's own seat, or the instructor's own course."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from sandbox.markets.auth import seat_by_cookie
from sandbox.markets.models import Market, Seat
from sandbox.participants.models import Course

View = Callable[..., HttpResponseBase]


def request_seat(request: HttpRequest, code: str) -> Seat | None:
    return seat_by_cookie(code.upper(), request.COOKIES)


def seat_required(view: View) -> View:
    """Call `view(request, seat, ...)` for a route with a `code`, or send the visitor to join.

    The answer is the same whether or not the market exists, so it is no way to test codes.
    """

    @wraps(view)
    def with_seat(request: HttpRequest, code: str, **kwargs: Any) -> HttpResponseBase:
        if seat := request_seat(request, code):
            return view(request, seat, **kwargs)
        return redirect("join-link", code) if code.isalnum() else redirect("join")

    return with_seat


def teaches(request: HttpRequest, market: Market) -> bool:
    """It costs a student no query, since her browser has no session."""
    user, course = request.user, market.course_id
    return user.is_authenticated and Course.objects.taught_by(user).filter(pk=course).exists()


def taught_market(request: HttpRequest, code: str) -> Market:
    """A market in one of this instructor's courses, or 404. Use it under `instructor_required`."""
    courses = Course.objects.taught_by(request.user)
    return get_object_or_404(
        Market.objects.select_related("course"), code=code.upper(), course__in=courses
    )
