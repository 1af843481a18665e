"""What the lab's page can ask, and the answers. These run in a worker, without Django."""

from typing import Annotated, Any
from urllib.parse import urlencode

import msgspec
from msgspec import Meta, Struct

from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from engine.text import LineError, TextError
from sandbox.lab import limits, sharing
from sandbox.lab.compare import compare, played_steps
from sandbox.lab.frames.scenarios import case_frames
from sandbox.lab.groups import grouped
from sandbox.lab.quiz import quiz, without_outcomes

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
    rulebooks: Annotated[list[str], Meta(max_length=100)] = []
    """Those to compare. An unknown name is passed over, and none stands for all."""
    grouped: bool = False
    """Answer with groups of rulebooks that agree, in place of `rows` with a cell for each."""
    step: Annotated[int, Meta(ge=0)] = 0
    """The step to draw in frames, under the first of `rulebooks`."""


def play(ask: Ask) -> bytes:
    """JSON: the scenario's `text`, its link's `fragment`, and either an `error` or the steps."""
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


def frames(ask: Ask) -> bytes:
    """JSON: the `frames` of one step. Raises `TextError` for a scenario that cannot be played."""
    text = _text(ask)
    limits.check_text(text)
    cases = parse(text).cases
    case, rulebook = cases[min(ask.case, len(cases) - 1)], RULEBOOKS[_compared(ask)[0]]
    limits.check_case(case)
    if ask.quiz is not None or ask.step >= sum(
        1 for _ in played_steps(case, rulebook, limits.Budget())
    ):
        raise TextError("There is no such step to draw.")
    return msgspec.json.encode({"frames": case_frames(case, ask.step, rulebook)})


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
    names = _compared(ask)
    some = ",".join(names) if len(names) < len(RULEBOOKS) else None
    parts = {"quiz": ask.quiz, "case": ask.case, "compare": some, "s": sharing.pack(text)}
    return urlencode({name: value for name, value in parts.items() if value}, safe=",")


def _compared(ask: Ask, quizzed: str | None = None) -> list[str]:
    picked = RULEBOOKS.keys() & ask.rulebooks or RULEBOOKS
    return [name for name in RULEBOOKS if name in picked or name == quizzed]


def _played(text: str, ask: Ask) -> dict[str, Any]:
    budget = limits.Budget()
    cases = parse(text).cases
    number = min(ask.case, len(cases) - 1)
    case = cases[number]
    quizzed = ask.quiz if ask.quiz is None or ask.quiz in RULEBOOKS else case.rulebook.name
    names = _compared(ask, quizzed)
    titles = [each.title for each in cases]
    answer: dict[str, Any] = {"cases": titles, "case": number, "rulebooks": names}
    try:
        limits.check_case(case)
        rows, totals = compare(case, budget, [RULEBOOKS[name] for name in names])
    except LineError as error:  # the file's other cases can still be chosen
        return answer | {"error": {"line": error.line, "text": error.text}}
    if quizzed is not None:
        answer["quiz"], rows = quiz(case, rows, quizzed, ask.predictions, budget, names)
    shown = totals if len(rows) == len(case.steps) else None
    if ask.grouped:
        return answer | msgspec.structs.asdict(grouped(names, rows, shown))
    return answer | {"rows": rows, "totals": shown}
