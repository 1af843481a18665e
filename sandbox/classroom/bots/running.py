"""Running a lesson with bots at its desks, for `simulate` and for tests of a lesson's fairness."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from sandbox.classroom.bots.host import SimulatedHost
from sandbox.classroom.lessons.flow import Flow
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.client import Bot
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange


class ClassRun(NamedTuple):
    exchange: Exchange
    """As it stands after the last close."""
    entries: list[Entry]
    seats: dict[int, int]
    """The seat of the bot or the stand-in at each desk, counting from 0 through the sets."""


def run_class(
    lesson: Lesson,
    bots: Sequence[Bot | None],
    seed: int = 0,
    *,
    rulebook: str | None = None,
    flow: Flow | None = None,
    watch: Callable[[Entry], object] | None = None,
    class_size: int = 0,
) -> ClassRun:
    """Deal the bots to the desks in order, as a class is dealt, and play the whole lesson.

    None leaves a desk to its stand-in. `watch` is called with each entry as it is made. An
    exception in a bot ends the run, and is raised here.
    """
    students = {desk: bot for desk, bot in enumerate(bots) if bot}
    exchange = lesson_exchange(lesson, seed, rulebook, flow, students, class_size)
    seats = {
        int(seat.role.removeprefix("desk:")): seat.id
        for seat in exchange.setup.seats.values()
        if seat.role.startswith("desk:")
    }
    host = SimulatedHost(exchange, {seats[desk]: bot for desk, bot in students.items()}, watch)
    host.run()
    return ClassRun(exchange, host.entries, seats)
