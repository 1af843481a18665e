"""Frames for a step of a scenario, with everything shown."""

from msgspec import Struct

from engine.events import Event
from engine.rulebooks import Rulebook
from engine.scenario.parse import Case, parse
from engine.scenario.play import fresh_market, play_step
from sandbox.lab.frames.picture import Frame
from sandbox.lab.frames.replay import Replay
from sandbox.lab.frames.story import frames_of
from sandbox.lab.frames.viewers import Viewer


class _Played(Struct):
    command: object
    events: list[Event]
    symbol: str | None
    refused: bool = False


def scenario_frames(text: str, step: int = -1) -> list[Frame]:
    """Frames for one command of a case in the notation. `step` indexes its steps, as in a list.

    The first frame is the book before, and gives nothing of the outcome away.
    """
    return case_frames(parse(text).cases[0], step)


def case_frames(case: Case, step: int = -1, rulebook: Rulebook | None = None) -> list[Frame]:
    """The same, for a parsed case. `rulebook` overrides the case's own."""
    *earlier, asked = case.steps[: range(len(case.steps))[step] + 1]
    market = fresh_market(case, rulebook)
    replay = Replay(market.rulebook, case.listing)
    for each in earlier:
        replay.follow(_Played(each.command, play_step(market, each).events, replay.symbol))
    last = _Played(asked.command, play_step(market, asked).events, replay.symbol)
    return frames_of(replay, [last], Viewer())
