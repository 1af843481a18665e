"""Prints a scenario back with the outcomes that really result, and compares them with its own."""

from collections.abc import Iterator
from difflib import unified_diff
from itertools import chain

from engine.rulebooks import Rulebook
from engine.scenario.outcomes import same_outcome
from engine.scenario.parse import Scenario, split_comment
from engine.scenario.play import play_case

WHY = "#: "
"""Starts an explanation. Under a `>` line, it is replaced along with that line."""


def transcript(
    scenario: Scenario, rulebook: Rulebook | None = None, *, explain: bool = False
) -> list[str]:
    """The file's lines, comments and layout kept, with its `>` lines made true."""
    return _merge(scenario, rulebook, explain=explain, comparing=False)


def differences(
    scenario: Scenario,
    rulebook: Rulebook | None = None,
    name: str = "scenario",
    *,
    explain: bool = False,
) -> list[str]:
    """A unified diff from the file to what really happens; empty if they agree.

    With `explain`, the outcomes that differ are explained.
    """
    actual = _merge(scenario, rulebook, explain=explain, comparing=True)
    return list(unified_diff(scenario.lines, actual, name, f"{name} (played)", lineterm=""))


def _merge(
    scenario: Scenario, rulebook: Rulebook | None, *, explain: bool, comparing: bool
) -> list[str]:
    """When `comparing`, an outcome that was expected is left exactly as it was typed."""
    # What to print for each line of the file. Line 0 stands for its top.
    printed: list[list[str]] = [[], *([line] for line in scenario.lines)]
    for number in chain.from_iterable(scenario.expected.values()):
        comment = split_comment(scenario.lines[number - 1])[1].strip()
        printed[number] = [comment] if comment else []
        if not comparing:
            for stale in _explanations_under(scenario, number):
                printed[stale] = []
    for case in scenario.cases:
        for played in play_case(case, rulebook):
            slots = iter(scenario.expected.get(played.step.line, []))
            place, indent = played.step.line, ""
            for outcome in played.outcomes:
                old = said = comment = ""
                if slot := next(slots, None):
                    place, old = slot, scenario.lines[slot - 1]
                    said, comment = split_comment(old)
                    indent = said[: said.index(">")]
                line = f"{indent}> {outcome.line}"
                expected = same_outcome(said, outcome.line)
                if expected:
                    printed[place] = [old if comparing else line + comment]
                else:
                    printed[place].append(line)
                if explain and not (expected and comparing):
                    printed[place].append(indent + WHY + played.why(outcome))
    return [line for lines in printed for line in lines]


def _explanations_under(scenario: Scenario, number: int) -> Iterator[int]:
    while number < len(scenario.lines) and scenario.lines[number].lstrip().startswith(WHY):
        number += 1
        yield number
