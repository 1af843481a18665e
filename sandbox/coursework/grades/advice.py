"""What an instructor must know before she imports a file of grades into her course system."""

from collections.abc import Sequence
from typing import NamedTuple

from sandbox.classroom.models import Student
from sandbox.coursework.grades import systems
from sandbox.coursework.grades.systems import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE, SYSTEMS

NAMES_SHOWN = 8

_STEPS = {
    CANVAS: "In Grades, choose Import. Canvas makes a new assignment from the column, with the "
    "points possible that the file gives.",
    MOODLE: "First make a grade item whose maximum is your points: one that the import makes is "
    "out of 100. Then import the file, and map the column to that item.",
    BLACKBOARD: "First make the column, with your points: one that the upload makes is text, and "
    "worth nothing. Download the Grade Center, and give our column its whole heading from there.",
    BRIGHTSPACE: "First make a numeric grade item with this column's name and your points, or let "
    "the import make one and give it the maximum when it asks.",
}
_IF_BLANK = {
    CANVAS: "Canvas will ask who they are.",
    MOODLE: "One blank key stops the whole import, so delete their rows first.",
    BLACKBOARD: "Blackboard cannot match them.",
    BRIGHTSPACE: "Brightspace cannot match them.",
}


class Advice(NamedTuple):
    system: str
    steps: str
    matching: str
    trouble: bool
    """Somebody would not be matched."""
    usual: bool


def listed(names: Sequence[str]) -> str:
    more = len(names) - NAMES_SHOWN
    return ", ".join(names[:NAMES_SHOWN]) + f" and {more} more" * (more > 0)


def advice_for(students: Sequence[Student]) -> list[Advice]:
    usual = systems.usual_system(students)
    return [
        Advice(label, _STEPS[system], *_matching(system, students), usual=system == usual)
        for system, label in (SYSTEMS.items() if students else ())
    ]


def _matching(system: str, students: Sequence[Student]) -> tuple[str, bool]:
    blanks = systems.lacking(system, students)
    if not (held := {key: names for key, names in blanks.items() if len(names) < len(students)}):
        keys = " or ".join(blanks) or "a key"
        return (
            f"Nobody has {keys} to match on. Import the roster from {SYSTEMS[system]} first.",
            True,
        )
    twice = systems.repeated(system, students)
    unsafe = {heading for heading, _ in twice}
    best = min(held, key=lambda key: (key in unsafe, len(held[key])))
    gaps = "".join(f" No {key}: {listed(names)}." for key, names in held.items() if names)
    for (heading, key), names in list(twice.items())[:NAMES_SHOWN]:
        gaps += f" {heading} {key} is repeated, so a grade may go astray: {listed(names)}."
    if not held[best]:
        return f"Match on {best}, which everyone has.{gaps}", bool(twice)
    return f"Match on {best}.{gaps} {_IF_BLANK[system]}", True
