"""The scenarios that the lab offers. Each asks a question, and none gives its answer."""

from functools import cache
from importlib.resources import files

import msgspec
from msgspec import Struct


class Example(Struct, frozen=True):
    slug: str
    topic: str
    title: str
    question: str
    scenario: str


@cache
def examples() -> list[Example]:
    source = files(__package__).joinpath("gallery.toml").read_bytes()
    return msgspec.toml.decode(source, type=dict[str, list[Example]])["example"]
