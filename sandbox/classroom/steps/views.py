"""The frames of a scripted step that is done, for the student who did it."""

import msgspec
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons import notes
from sandbox.classroom.models import lesson_of
from sandbox.lab.frames.replay import Replay
from sandbox.lab.frames.story import frames_of
from sandbox.lab.frames.viewers import Trader
from sandbox.markets import history
from sandbox.markets.auth import seat_by_cookie
from sandbox.markets.core.entries import Entry, engine_id
from sandbox.markets.loading import load_setup


@require_GET
@never_cache
def step_frames(request: HttpRequest, code: str, number: str) -> HttpResponse:
    seat = seat_by_cookie(code, request.COOKIES)
    lesson = lesson_of(seat.market) if seat and seat.market.solo else None
    if not (seat and lesson and lesson.is_solo):
        raise Http404
    setup = load_setup(seat.market)
    roles = {f"robot:{n}" for n, robot in enumerate(lesson.robots) if robot.colleague}
    colleagues = tuple(engine_id(n, "") for n, other in setup.seats.items() if other.role in roles)
    replay = Replay(RULEBOOKS[setup.rulebook], setup.listings[0])
    played: list[Entry] | None = None
    for entry in history.read_entries(seat.market_id):
        fact = notes.fact_of(entry)
        phase = (
            fact.phase if isinstance(fact, notes.StepMoved) and fact.number == int(number) else ""
        )
        if phase == "playing":
            played = []
        elif phase == "done":
            viewer = Trader(engine_id(seat.pk, ""), colleagues)
            frames = frames_of(replay, played, viewer) if played else []
            return HttpResponse(msgspec.json.encode({"frames": frames}), "application/json")
        elif played is None:
            replay.follow(entry)
        elif entry.symbol and not entry.refused:
            played.append(entry)
    raise Http404
