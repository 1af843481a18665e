"""The scenarios that the lab offers. Each asks a question, and none gives its answer."""

from functools import cache
from importlib.resources import files

import msgspec
from msgspec import Struct

from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from engine.scenario.play import play_case
from sandbox.lab.compare import refuses_marks


class Example(Struct, frozen=True):
    slug: str
    topic: str
    title: str
    question: str
    scenario: str
    rejected_by: tuple[str, ...] = ()
    """The rulebooks whose rejection of an STP marking is part of the lesson."""


@cache
def examples() -> list[Example]:
    source = files(__package__).joinpath("gallery.toml").read_bytes()
    return msgspec.toml.decode(source, type=dict[str, list[Example]])["example"]


@cache
def compared(example: Example) -> list[str]:
    """The rulebooks that an example opens with: not those that would only reject its orders."""
    (case,) = parse(example.scenario).cases
    return [
        name
        for name, rulebook in RULEBOOKS.items()
        if name in example.rejected_by or not any(map(refuses_marks, play_case(case, rulebook)))
    ]
