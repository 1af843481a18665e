"""The STP modifiers, each a record: its letter and name, what each order loses, and its words.

Every list of modifiers, on a screen, in a file or at a door, is made from these.
"""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from msgspec import Struct


class Losses(NamedTuple):
    incoming: int
    resting: int


class Rule(Struct, frozen=True, kw_only=True):
    name: str
    losses: Callable[[int, int], Losses]
    """From the open shares of the incoming order and of the resting one."""
    promise: str
    """What it does, told to a trader who is about to send it."""
    outcome: str
    """What it did. `{incoming}` and `{resting}` name the orders; `{stopped}` is a clause that
    says how the incoming order ended."""
    other_letters: tuple[str, ...] = ()


class Modifier(StrEnum):
    """The value is the letter that is stored."""

    rule: Rule

    def __new__(cls, letter: str, rule: Rule | None = None) -> "Modifier":
        assert rule is not None, "only a look-up by letter leaves it out"
        modifier = str.__new__(cls, letter)
        modifier._value_, modifier.rule = letter, rule
        return modifier

    CANCEL_NEWEST = (
        "N",
        Rule(
            name="cancel newest",
            losses=lambda incoming, resting: Losses(incoming, 0),
            promise="this order is cancelled",
            outcome="{stopped} and {resting} stayed",
        ),
    )
    CANCEL_OLDEST = (
        "O",
        Rule(
            name="cancel oldest",
            losses=lambda incoming, resting: Losses(0, resting),
            promise="the resting order is cancelled",
            outcome="{resting} was cancelled and {incoming} went on",
        ),
    )
    DECREMENT = (
        "D",
        Rule(
            name="decrement and cancel",
            losses=lambda incoming, resting: Losses(min(incoming, resting), min(incoming, resting)),
            promise="both lose the smaller size",
            outcome="each order lost the shares that would have traded",
        ),
    )
    CANCEL_BOTH = (
        "C",
        Rule(
            name="cancel both",
            losses=Losses,
            promise="both are cancelled",
            outcome="{stopped} and {resting} was cancelled",
            other_letters=("B",),
        ),
    )
    CANCEL_SMALLEST = (
        "S",
        Rule(
            name="cancel smallest",
            losses=lambda incoming, resting: Losses(
                incoming if incoming <= resting else 0, resting if resting <= incoming else 0
            ),
            promise="the smaller order is cancelled, or both if they are equal",
            outcome="an order was cancelled unless it was the larger of the two",
        ),
    )


MODIFIER_SPELLINGS = {
    letter: each for each in Modifier for letter in (each.value, *each.rule.other_letters)
}
