"""A scripted step as one market plays it: its lines read, and varied by the market's seed."""

import re
from collections.abc import Iterable
from random import Random
from typing import NamedTuple

from msgspec import UNSET
from msgspec.structs import replace

from engine import commands as c
from engine.identity import Identity
from engine.modifiers import MODIFIER_SPELLINGS
from engine.prices import CENT, format_price, parse_price, parse_quantity
from engine.rulebooks import Rulebook
from engine.scenario import words
from sandbox.classroom.lessons.format import Lesson, Step, money

STUDENT = "you"
_KEYWORDS = (
    "cancel",
    "replace",
    "open",
    "halt",
    "resume",
    "freeze",
    "close",
    "bands",
    "ssr",
    "wait",
)
_SWAPPED = {"N": "O", "O": "N"}
_FIGURE = re.compile(r"\{(\d{1,6}\.\d{1,4}|\d{1,7}|[NO])\}")


class Variant(NamedTuple):
    """What a seed makes of a lesson's prices, sizes and modifiers."""

    shift: int = 0
    times: int = 1
    swapped: bool = False

    def text(self, written: str) -> str:
        """With each price, size or modifier that stands in braces as this variant has it."""
        return _FIGURE.sub(lambda found: self._figure(found[1]), written)

    def _figure(self, word: str) -> str:
        if word in _SWAPPED:
            return self._letter(word)
        if "." in word:
            return format_price(parse_price(word) + self.shift)
        return f"{parse_quantity(word) * self.times:,}"

    def _letter(self, letter: str) -> str:
        return _SWAPPED.get(letter, letter) if self.swapped else letter

    def _price(self, price: int | None) -> int | None:
        return None if price is None else price + self.shift

    def _qty(self, qty: int | None) -> int | None:
        return None if qty is None else qty * self.times

    def _stp(self, letter: str | None, rulebook: Rulebook) -> str | None:
        """In this rulebook's spelling, since that is what its ticket offers."""
        if letter not in MODIFIER_SPELLINGS:
            return letter
        return rulebook.letter(MODIFIER_SPELLINGS[self._letter(letter)]) or rulebook.letters[0]

    def command(self, command: c.Command, rulebook: Rulebook) -> c.Command:
        match command:
            case c.NewOrder(terms=terms):
                sizes = {"show": self._qty(terms.show), "min": self._qty(terms.min)}
                return replace(
                    command,
                    qty=command.qty * self.times,
                    price=self._price(command.price),
                    terms=replace(terms, stop=self._price(terms.stop), **sizes),
                    stp=self._stp(command.stp, rulebook),
                )
            case c.Replace(order_id, qty, price, stp):
                stp = UNSET if stp is UNSET else self._stp(stp, rulebook)
                return c.Replace(order_id, self._qty(qty), self._price(price), stp)
            case c.SetBands(low, high):
                return c.SetBands(low + self.shift, high + self.shift)
        return command


def _variant_of(lesson: Lesson, seed: int | str, number: int) -> Variant:
    """For the lesson's step of this number. Prices move once for all, so that they join up."""
    vary, cents = lesson.vary, money(lesson.vary.prices) // CENT
    whole = Random(f"{seed} steps")
    shift, times = CENT * whole.randint(-cents, cents), whole.randint(1, vary.sizes)
    return Variant(shift, times, vary.modifiers and Random(f"{seed} step {number}").random() < 0.5)


def read_line(lesson: Lesson, line: str) -> c.Command:
    """An order's `owner.party` is its trader's name. A ValueError says what is wrong."""
    said = line.partition("#")[0].split()
    if not said:
        raise ValueError("This line is empty.")
    if (keyword := words.keyword(said)) is None:
        return words.read_order(said, lambda name: _identity(lesson, name))
    if keyword not in _KEYWORDS:
        raise ValueError(f"A step can play an order, or one of {', '.join(_KEYWORDS)}.")
    command = words.read_command(keyword, said[1:])
    assert not isinstance(command, str)
    return command


def _identity(lesson: Lesson, name: str) -> Identity:
    traders = {robot.name: robot.colleague for robot in lesson.robots if robot.kind == "scripted"}
    traders[STUDENT] = True
    if name not in traders:
        raise ValueError(f"The traders are {', '.join(traders)}, and none is called {name[:40]}.")
    firm = STUDENT if traders[name] else name
    client = lesson.desks[0].client if traders[name] else ""
    return Identity(firm, firm, name, name, client=client)


class Scene(NamedTuple):
    """One scripted step, ready to play."""

    step: Step
    number: int
    """From 1, through the whole lesson."""
    variant: Variant
    before: list[c.Command]
    order: c.NewOrder | None
    meanwhile: list[c.Command]
    after: list[c.Command]
    bent: bool = False
    """The market's rulebook is not the lesson's, and refuses a modifier that the step needs."""

    @property
    def commands(self) -> list[c.Command]:
        return [*self.before, *([self.order] if self.order else []), *self.meanwhile, *self.after]


def _scene_of(
    lesson: Lesson, step: Step, number: int, variant: Variant, rulebook: Rulebook
) -> Scene:
    bent = False

    def fitted(command: c.Command) -> c.Command:
        nonlocal bent
        if rulebook.name == lesson.rulebook or not _loses_modifier(command, rulebook):
            return command
        bent = True
        return replace(command, stp=None, level=None)

    def read(lines: Iterable[str]) -> list[c.Command]:
        return [fitted(variant.command(read_line(lesson, line), rulebook)) for line in lines]

    order = read([step.order])[0] if step.order else None
    assert order is None or isinstance(order, c.NewOrder)
    before, meanwhile, after = map(read, (step.before, step.meanwhile, step.after))
    return Scene(step, number, variant, before, order, meanwhile, after, bent)


def _loses_modifier(command: c.Command, rulebook: Rulebook) -> bool:
    if not (isinstance(command, c.NewOrder) and command.stp):
        return False
    refused = rulebook.refused_trait(command.terms, market=command.price is None)
    return bool(refused) or not command.owner.at(rulebook.levels[0])


def scenes_of(
    lesson: Lesson, seed: int | str, rulebook: Rulebook, variant: Variant | None = None
) -> list[list[Scene]]:
    """For each round. With a `variant`, the seed decides nothing."""
    rounds, earlier = [], 0
    for played in lesson.rounds:
        steps = enumerate(played.steps if played.is_scripted else (), earlier + 1)
        rounds.append(
            [
                _scene_of(lesson, step, n, variant or _variant_of(lesson, seed, n), rulebook)
                for n, step in steps
            ]
        )
        earlier += len(played.steps)
    return rounds
