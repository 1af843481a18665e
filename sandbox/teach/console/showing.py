"""Show the class: putting frames on the projector, stepping them, and taking them down."""

from django import forms

from sandbox.classroom.console.shown import show_frames, step_frames, take_down_frames
from sandbox.markets.live.hubs import hubs
from sandbox.markets.models import Market
from sandbox.reports import frames
from sandbox.serving import workers
from sandbox.serving.posted import Posted, RefusedError, read

_NOTHING = (
    "This cannot be shown now. If the round keeps STP from the class, show it after the close."
)


def _number() -> forms.IntegerField:
    return forms.IntegerField(min_value=0, max_value=2**31 - 1)


def show(market: Market, posted: Posted) -> str:
    asked = read(posted, seq=_number(), n=_number())
    try:
        drawn = workers.brief.start(frames.for_class, market.pk, asked["seq"], asked["n"]).result()
    except workers.WorkError as error:
        raise RefusedError(str(error)) from error
    if not drawn:
        raise RefusedError(_NOTHING)
    hubs.ask(market.code, show_frames(drawn))
    return "It is on the projector."


def step(market: Market, posted: Posted) -> str:
    asked = read(posted, shown=_number(), at=_number())
    hubs.ask(market.code, step_frames(**asked))
    return f"Those frames are at number {asked['at'] + 1}."


def take_down(market: Market, posted: Posted) -> str:
    hubs.ask(market.code, take_down_frames(**read(posted, shown=_number())))
    return "Those frames are off the projector."
