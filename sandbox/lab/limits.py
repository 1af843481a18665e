"""The lab's limits. Anyone can reach it, so each scenario's work is bounded."""

import time

from engine.commands import NewOrder, NextDay, Replace, Wait
from engine.day import START_OF_DAY
from engine.prices import MAX_QTY
from engine.scenario.parse import Case
from engine.text import LineError, TextError, split_lines

MAX_LINES = 2000
MAX_CHARS = 200_000
MAX_SLICES = 2000
MAX_OUTCOMES = 5000
"""Under one rulebook."""
MAX_CPU_SECONDS = 5
DAY_SECONDS = 24 * 3600 - START_OF_DAY

NO_LIMIT = "The play command has no such limit."
TOO_LONG = f"The lab takes at most {MAX_CHARS:,} characters. Shorten this. {NO_LIMIT}"


def check_text(text: str) -> None:
    if len(text) > MAX_CHARS:
        raise TextError(TOO_LONG)
    if len(split_lines(text)) > MAX_LINES:
        raise LineError(
            MAX_LINES + 1, f"The lab takes at most {MAX_LINES:,} lines. Shorten this. {NO_LIMIT}"
        )


def check_case(case: Case) -> None:
    _check_day(case)
    _check_slices(case)


def _check_day(case: Case) -> None:
    waited = 0
    for step in case.steps:
        waited += max(0, step.command.seconds) if isinstance(step.command, Wait) else 0
        if isinstance(step.command, NextDay) or waited >= DAY_SECONDS:
            raise LineError(
                step.line,
                f"The lab plays one day, from 09:30 to midnight. Stop before this line. {NO_LIMIT}",
            )


def _check_slices(case: Case) -> None:
    """One command can trade a reserve a share at a time, so this is judged before it is played.

    No more slices can trade than one side has, or than the other side has shares.
    """
    orders: dict[str, list[NewOrder]] = {}
    shares, slices = {True: 0, False: 0}, {True: 0, False: 0}
    for step in case.steps:
        command = step.command
        if isinstance(command, NewOrder):
            orders.setdefault(command.id, []).append(command)
            sized = [command]
        elif isinstance(command, Replace):
            sized = orders.get(command.id, [])
        else:
            continue
        qty = command.qty if command.qty and 0 < command.qty <= MAX_QTY else 0
        for order in sized:
            show = order.terms.show or 0
            shares[order.side == "buy"] += qty
            slices[order.side == "buy"] += qty // show if show > 0 else 0
        if sum(min(slices[side], shares[not side]) for side in slices) > MAX_SLICES:
            raise LineError(
                step.line,
                f"By this line, reserve orders could trade in more than {MAX_SLICES:,} slices, "
                f"which is the lab's limit. Raise show=, or lower the quantities. {NO_LIMIT}",
            )


class Budget:
    """Processor time, which a busy machine does not use up as it would the wall clock's.

    One budget serves all the rulebooks of a play.
    """

    def __init__(self) -> None:
        self._ends = time.process_time() + MAX_CPU_SECONDS

    def check(self, line: int, outcomes: int) -> None:
        if outcomes > MAX_OUTCOMES:
            excess, way_out = f"{MAX_OUTCOMES:,} outcomes under one rulebook", "Shorten this."
        elif time.process_time() > self._ends:
            excess = f"{MAX_CPU_SECONDS} seconds of work"
            way_out = "Shorten this, or compare fewer rulebooks."
        else:
            return
        raise LineError(
            line, f"By this line the lab's limit of {excess} is passed. {way_out} {NO_LIMIT}"
        )
