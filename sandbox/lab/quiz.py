"""Quiz mode. What a step did leaves the server only once a prediction of it has come in."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from msgspec import Struct
from msgspec.structs import replace

from engine.commands import NewOrder
from engine.modifiers import Modifier
from engine.prices import format_price, is_price
from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS, Rulebook
from engine.rulebooks import NATIONAL as NATIONAL
from engine.scenario.outcomes import same_outcome
from engine.scenario.parse import Case, split_comment
from engine.scenario.play import fresh_market
from engine.scenario.transcript import WHY
from engine.text import LineError, split_lines
from sandbox.lab.compare import Book, Line, Row, book, played_steps
from sandbox.lab.frames import Frame
from sandbox.lab.frames.scenarios import case_frames
from sandbox.lab.limits import Budget

MAX_CHOICES = 5

Outcome = tuple[str, ...]

_PRICE = re.compile(r"(?<= )\d+\.\d+\b")


class Question(Struct):
    line: int
    text: str
    before: Book
    choices: list[Outcome]
    frame: Frame | None = None
    """The book before."""


class Verdict(Struct):
    line: int
    text: str
    right: bool
    predicted: list[str]
    actual: list[Line]
    """A line is `shared` if it was predicted."""
    gist: str = ""
    frames: list[Frame] = []
    """Only the latest verdict has them."""


class Quiz(Struct):
    rulebook: str
    total: int
    verdicts: list[Verdict]
    question: Question | None


def without_outcomes(text: str) -> str:
    """The scenario, less the lines that would give the answers away."""
    kept = (line for line in split_lines(text) if not line.lstrip().startswith((">", WHY)))
    return "".join(f"{line}\n" for line in kept)


def quiz(
    case: Case,
    rows: list[Row],
    rulebook: str,
    predictions: Sequence[str],
    budget: Budget,
    compared: Sequence[str] = tuple(RULEBOOKS),
) -> tuple[Quiz, list[Row]]:
    """The quiz so far, and the rows that may be shown. `compared` names each row's cells."""
    column = compared.index(rulebook)
    asked = [n for n, row in enumerate(rows) if _worth_asking(row, column)]
    asked = asked or list(range(len(rows)))[-1:]
    verdicts = [
        _judge(rows[n], column, typed) for n, typed in zip(asked, predictions, strict=False)
    ]
    if verdicts:
        verdicts[-1].frames = case_frames(case, asked[len(verdicts) - 1], RULEBOOKS[rulebook])
    if len(verdicts) == len(asked):
        return Quiz(rulebook, len(asked), verdicts, None), rows
    n = asked[len(verdicts)]
    before = rows[n - 1].cells[column].book if n else book(fresh_market(case))
    actual = rows[n].cells[column].texts
    others = dict.fromkeys(x for x in _plausible(case, rows, n, actual, budget) if x != actual)
    # Sorted, so that an answer's place says nothing of whether it is right.
    choices = sorted([actual, *islice(others, MAX_CHOICES - 1)])
    frame = case_frames(case, n, RULEBOOKS[rulebook])[0]
    question = Question(rows[n].line, rows[n].text, before, choices, frame)
    return Quiz(rulebook, len(asked), verdicts, question), rows[:n]


def _worth_asking(row: Row, column: int) -> bool:
    """Some rulebook rejects almost any modifier, so another's rejection makes no question."""
    return row.cells[column].refused or any(cell.lines and not cell.refused for cell in row.cells)


def _judge(row: Row, column: int, typed: str) -> Verdict:
    """The lines may come in any order."""
    predicted = [said for line in split_lines(typed) if (said := split_comment(line)[0].strip())]
    unmatched, actual = list(predicted), []
    for line in row.cells[column].lines:
        match = next((said for said in unmatched if same_outcome(said, line.text)), None)
        if match is not None:
            unmatched.remove(match)
        actual.append(Line(line.text, line.why, shared=match is not None))
    right = not unmatched and all(line.shared for line in actual)
    gist = next(iter(row.cells[column].gists), "")
    return Verdict(row.line, row.text, right, predicted, actual, gist)


def _plausible(
    case: Case, rows: list[Row], n: int, actual: Outcome, budget: Budget
) -> Iterator[Outcome]:
    """What a student might expect: another rulebook's outcome, another modifier's, or price's."""
    yield from (cell.texts for cell in sorted(rows[n].cells, key=lambda cell: cell.refused))
    steps = case.steps[: n + 1]
    orders = [step.command for step in steps if isinstance(step.command, NewOrder)]
    for modifier, rulebook in _modifiers() if any(order.stp for order in orders) else ():
        remarked = [
            replace(step, command=replace(step.command, stp=modifier, level=None))
            if isinstance(step.command, NewOrder) and step.command.stp
            else step
            for step in steps
        ]
        with suppress(LineError):  # a wrong answer is not worth refusing the quiz for
            *_, (_, played) = played_steps(replace(case, steps=remarked), rulebook, budget)
            yield tuple(outcome.line for outcome in played.outcomes)
    yield ()
    limits = dict.fromkeys(order.price for order in reversed(orders) if is_price(order.price or 0))
    for limit in islice(limits, MAX_CHOICES):
        yield tuple(_PRICE.sub(format_price(limit or 0), line) for line in actual)


def _modifiers() -> Iterator[tuple[str | None, Rulebook]]:
    """No modifier, and then each one's letter, with a rulebook to play it under."""
    yield None, DEFAULT_RULEBOOK
    for modifier in Modifier:
        for rulebook in (DEFAULT_RULEBOOK, *RULEBOOKS.values()):
            if letter := rulebook.letter(modifier):
                yield letter, rulebook
                break
