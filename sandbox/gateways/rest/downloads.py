"""The files that a student's first program starts from."""

import json
from importlib.resources import files
from urllib.parse import urlsplit

from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.http import content_disposition_header
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.models.lessons import lesson_of
from sandbox.gateways.logins import logins_for
from sandbox.gateways.rest.token import no_programs
from sandbox.markets.access import seat_required
from sandbox.markets.models import Seat
from sandbox.serving import services


def _download(name: str, text: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(text, "text/plain; charset=utf-8", headers=headers)


@require_safe
def client(request: HttpRequest) -> HttpResponse:
    return _download("client.py", (files("sandbox") / "client.py").read_text(encoding="utf-8"))


def game_of(lesson: Lesson | None) -> str:
    """Which of the starter's strategies suits a lesson."""
    if lesson is None:
        return "own"
    if lesson.is_solo:
        return "steps"
    goals = [desk.goal for desk in lesson.desks if desk.goal]
    goals += [goal for each in lesson.rounds for goal in each.goals.values()]
    kinds = sorted({goal.kind for goal in goals})
    return "units" if lesson.private_values else next(iter(kinds), "own")


def starter_text(address: str, code: str, symbol: str, lesson: Lesson | None) -> str:
    literals = {"address": address, "code": code, "symbol": symbol}
    context = {name: json.dumps(value) for name, value in literals.items()}
    size = min(100, lesson.max_order or 100) if lesson else 100
    more = {
        "game": game_of(lesson),
        "in_lesson": bool(lesson),
        "ticks": "1" if lesson and lesson.baskets else "5",  # those books are deep and calm
        "size": str(size if size >= 100 else 1),
    }
    return render_to_string("gateways/bot.py.txt", context | more)


@never_cache
@require_safe
@seat_required
def starter(request: HttpRequest, seat: Seat) -> HttpResponse:
    market = seat.market
    symbol = market.symbols.all()[0].name
    text = starter_text(services.class_url(request), market.code, symbol, lesson_of(market))
    return _download("bot.py", text)


@never_cache
@require_safe
@seat_required
def quickfix_settings(request: HttpRequest, seat: Seat) -> HttpResponse:
    if not seat.market.programs:
        return no_programs(request, seat)
    if not services.options.fix_port:
        raise Http404
    host = urlsplit(services.class_url(request)).hostname
    context = {"logins": logins_for(seat), "host": host, "port": str(services.options.fix_port)}
    return _download("openbell.cfg", render_to_string("gateways/quickfix.cfg", context))
