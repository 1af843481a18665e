"""The lab's comparison tables and lists, made from the rulebook and modifier records."""

from functools import cache

from msgspec import Struct

from engine.identity import Level
from engine.modifiers import Modifier
from engine.rulebooks import RULEBOOKS, Rulebook
from engine.scenario.differences import differences
from engine.scenario.explain_stp import LEVELS

SAMPLE_SIZES = (300, 500), (500, 300)
"""The incoming and the resting order's shares, in the meetings that show what a modifier does."""


class RulebookRow(Struct, frozen=True):
    rulebook: Rulebook
    levels: list[str]
    differences: list[str]


class ModifierRow(Struct, frozen=True):
    letters: tuple[str, ...]
    name: str
    promise: str
    left: list[tuple[str, str]]
    """For each sample meeting, its heading and the shares that are left."""
    offered_by: list[str]


class Tables(Struct, frozen=True):
    rulebooks: list[RulebookRow]
    modifiers: list[ModifierRow]
    levels: list[str]
    """As the notation writes them."""


@cache
def tables() -> Tables:
    rulebooks = [
        RulebookRow(book, [LEVELS[level] for level in book.levels], list(differences(book)))
        for book in RULEBOOKS.values()
    ]
    return Tables(rulebooks, list(map(_modifier_row, Modifier)), [x.value for x in Level])


def _modifier_row(modifier: Modifier) -> ModifierRow:
    rule, left = modifier.rule, []
    for incoming, resting in SAMPLE_SIZES:
        lost = rule.losses(incoming, resting)
        heading = f"Left when {incoming} meets a resting {resting}"
        left.append(
            (heading, f"{incoming - lost.incoming} incoming, {resting - lost.resting} resting")
        )
    return ModifierRow(
        letters=(modifier.value, *rule.other_letters),
        name=rule.name,
        promise=rule.promise,
        left=left,
        offered_by=[book.title for book in RULEBOOKS.values() if book.letter(modifier)],
    )
