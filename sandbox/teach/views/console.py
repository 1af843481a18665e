"""The console and the projector, and the actions that the console posts."""

from collections.abc import Callable

from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from engine.rulebooks import RULEBOOKS
from sandbox.classroom.models import lesson_of
from sandbox.classroom.runs.own_markets import follow_class_seat, is_solo_class
from sandbox.markets.access import taught_market
from sandbox.markets.core.companions import INSTRUCTOR
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.moments import refuse_if_moved_on
from sandbox.participants.access import instructor_required
from sandbox.serving import services
from sandbox.serving.posted import RefusedError, StaleError
from sandbox.teach.console.actions import ACTIONS, PAUSE_REASON
from sandbox.teach.console.seat_actions import SEAT_ACTIONS, move_choices
from sandbox.teach.console.solo import class_progress
from sandbox.teach.current_course import use_course
from sandbox.teach.forms import limits_form
from sandbox.teach.views.joining import joining, qr_code

SPEEDS = (0.5, 1, 2, 5, 10, 30, 60, 120)


@require_safe
@instructor_required
def console(request: HttpRequest, code: str) -> HttpResponse:
    market = taught_market(request, code)
    use_course(request, market.course)
    context = {
        "market": market,
        "lesson": lesson_of(market),
        "rulebook": RULEBOOKS[market.rulebook],
        "symbols": market.symbols.all(),
        "join": joining(request, market),
        "speeds": [f"{speed:g}" for speed in sorted({*SPEEDS, market.speed})],
        "pause_reason": PAUSE_REASON,
        "limits": limits_form(market),
        "solo_class": is_solo_class(market),
    }
    return render(request, "teach/console.html", context)


@require_safe
@instructor_required
def projector(request: HttpRequest, code: str) -> HttpResponse:
    market = taught_market(request, code)
    context: dict[str, object] = {"market": market, "join": joining(request, market)}
    context["solo_class"] = is_solo_class(market)
    return render(request, "teach/projector.html", context)


@require_POST
@instructor_required
def act(request: HttpRequest, code: str, action: str) -> HttpResponse:
    market = taught_market(request, code)
    if action not in ACTIONS:
        raise Http404

    def perform() -> dict[str, str]:
        refuse_if_moved_on(market.code, INSTRUCTOR, request.POST)
        return {"text": ACTIONS[action](market, request.POST)}

    return _answer(perform)


@require_POST
@never_cache
@instructor_required
def act_on_seat(request: HttpRequest, code: str, seat_id: int, action: str) -> HttpResponse:
    market = taught_market(request, code)
    seat = get_object_or_404(market.seats.filter(robot=False), pk=seat_id)
    if action not in SEAT_ACTIONS:
        raise Http404

    @transaction.atomic
    def perform() -> dict[str, str]:
        key = seat.key
        answer = {"text": SEAT_ACTIONS[action](seat, request.POST)}
        follow_class_seat(seat, renewed=seat.key != key)
        if action == "link":
            link = f"{services.class_url(request)}/j/{market.code}/{seat.key}/"
            answer |= {"link": link, "qr": qr_code(link)}
        return answer

    return _answer(perform)


@require_safe
@instructor_required
def places(request: HttpRequest, code: str) -> HttpResponse:
    """Where a student can be moved."""
    return JsonResponse({"places": list(move_choices(taught_market(request, code)).items())})


@require_safe
@never_cache
@instructor_required
def solo_progress(request: HttpRequest, code: str) -> HttpResponse:
    market = taught_market(request, code)
    if not ((lesson := lesson_of(market)) and is_solo_class(market)):
        raise Http404
    return JsonResponse(class_progress(market, lesson, named="names" in request.GET))


def _answer(perform: Callable[[], dict[str, str]]) -> JsonResponse:
    try:
        return JsonResponse(perform())
    except RefusedError as error:
        return JsonResponse(
            {"text": str(error)}, status=409 if isinstance(error, StaleError) else 400
        )
    except UnavailableError as error:
        return JsonResponse({"text": str(error)}, status=503)
