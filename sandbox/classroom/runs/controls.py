"""The instructor's requests to a market's director. Send one with `hubs.ask(code, request)`.

What the director sends back is described in `lessons.messages`.
"""

from decimal import Decimal

from sandbox.classroom.lessons.checks import MOVE_RANGE
from sandbox.classroom.lessons.notes import Advance, End, News, RobotsSwitched, Schedule, Stage
from sandbox.classroom.runs.dealing import desk_choices, move_student, refill_desks
from sandbox.markets.core.requests import Note

__all__ = [
    "advance",
    "desk_choices",
    "end",
    "move_student",
    "publish_news",
    "refill_desks",
    "set_robots",
    "set_schedule",
    "start",
]

MAX_NEWS_LENGTH = 280


def start(*, schedule: bool = True) -> Note:
    """Leave the waiting room for round 1. It does nothing to a lesson that has started."""
    return Advance("waiting", schedule).note()


def advance(only_from: Stage | None = None) -> Note:
    """Go on to the next stage. Name the stage on screen, and a double click moves only once."""
    return Advance(only_from).note()


def end() -> Note:
    """Finish the lesson now, as it stands, or close a free market's day. Twice does nothing."""
    return End().note()


def set_schedule(on: bool) -> Note:
    """Off, the countdown stands still and each stage lasts until `advance`."""
    return Schedule(on).note()


def set_robots(on: bool) -> Note:
    """Off, the robots cancel their orders and send no more."""
    return RobotsSwitched(on).note()


def publish_news(text: str, symbol: str | None = None, percent: Decimal | int = 0) -> Note:
    """A headline that moves the true value of one symbol, or of all. Raises ValueError."""
    text = " ".join(text.split())
    low, high = MOVE_RANGE
    if not 0 < len(text) <= MAX_NEWS_LENGTH:
        raise ValueError(f"Write a headline of up to {MAX_NEWS_LENGTH} characters.")
    if not (Decimal(percent).is_finite() and low <= percent <= high):
        raise ValueError(f"News can move the true value by {low}% to {high}%.")
    return News(text, symbol or None, int(percent * 100)).note()
