"""What the lab's page can ask, and the answers. These run in a worker, without Django."""

from typing import Annotated, Any
from urllib.parse import urlencode

import msgspec
from msgspec import Meta, Struct

from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from engine.text import LineError, TextError
from sandbox.reports.lab import limits, sharing
from sandbox.reports.lab.compare import compare
from sandbox.reports.lab.quiz import quiz, without_outcomes

MAX_QR_CHARS = 900
"""A code for a longer link is too fine to scan from a seat."""


class Ask(Struct, forbid_unknown_fields=True):
    text: str = ""
    packed: str | None = None
    """The scenario from a link, in place of `text`."""
    case: Annotated[int, Meta(ge=0)] = 0
    quiz: str | None = None
    """The rulebook to predict. Any other word stands for the case's own."""
    predictions: Annotated[list[str], Meta(max_length=limits.MAX_LINES)] = []


def play(ask: Ask) -> bytes:
    """JSON: the scenario's `text`, its link's `fragment`, and either an `error` or the `rows`."""
    answer: dict[str, Any] = {}
    try:
        text = _text(ask)
        answer = {"text": text, "fragment": _fragment(text, ask)}
        limits.check_text(text)
        answer |= _played(text, ask)
    except LineError as error:
        answer["error"] = {"line": error.line, "text": error.text}
    except TextError as error:
        answer["error"] = {"line": None, "text": str(error)}
    return msgspec.json.encode(answer)


def share(ask: Ask, lab_url: str) -> bytes:
    """JSON: the `link`, and a `qr` code of it if that would scan."""
    import segno  # most workers never need it

    link = f"{lab_url}#{_fragment(_text(ask), ask)}"
    code = segno.make(link, error="l", micro=False) if len(link) <= MAX_QR_CHARS else None
    return msgspec.json.encode({"link": link, "qr": code and code.svg_data_uri(light="#fff")})


def _text(ask: Ask) -> str:
    text = ask.text if ask.packed is None else sharing.unpack(ask.packed)
    return text if ask.quiz is None else without_outcomes(text)


def _fragment(text: str, ask: Ask) -> str:
    parts = {"quiz": ask.quiz, "case": ask.case, "s": sharing.pack(text)}
    return urlencode({name: value for name, value in parts.items() if value})


def _played(text: str, ask: Ask) -> dict[str, Any]:
    budget = limits.Budget()
    cases = parse(text).cases
    number = min(ask.case, len(cases) - 1)
    case = cases[number]
    answer: dict[str, Any] = {"cases": [each.title for each in cases], "case": number}
    try:
        limits.check_case(case)
        rows, totals = compare(case, budget)
    except LineError as error:  # the file's other cases can still be chosen
        return answer | {"error": {"line": error.line, "text": error.text}}
    if ask.quiz is not None:
        rulebook = ask.quiz if ask.quiz in RULEBOOKS else case.rulebook.name
        answer["quiz"], rows = quiz(case, rows, rulebook, ask.predictions, budget)
    return answer | {"rows": rows, "totals": totals if len(rows) == len(case.steps) else None}
