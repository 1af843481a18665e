"""A question's market as data, which can be written in the notation, told in words, or played.

A mistake is the same situation, changed into what a mistaken student takes it to be. The engine
plays both, so a wrong choice is what the mistake would really give.
"""

from collections.abc import Callable, Iterable
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from engine.modifiers import MODIFIER_SPELLINGS
from engine.prices import format_money, format_price
from engine.rulebooks import Rulebook
from engine.scenario.parse import parse
from engine.scenario.play import Played, play_case

LEVEL_NAMES = {"mpid": "MPID", "client": "Client ID"}
_VERBS = {"buy": "bids for", "sell": "offers", "short": "offers to sell short"}


class Order(Struct, frozen=True):
    """A trader sends one order at most, and its id is her name."""

    name: str
    side: str
    qty: int
    price: int
    stp: str | None = None
    level: str | None = None
    hidden: bool = False
    terms: str = ""
    """Any other terms, in the notation."""
    remark: str = ""
    """Those terms in words."""
    sequel: str = ""
    """A sentence on what became of it."""

    @property
    def line(self) -> str:
        parts = [self.name, self.name, self.side, str(self.qty), format_price(self.price)]
        parts += [self.terms, "show=0" if self.hidden else ""]
        parts += [f"stp={self.stp}" if self.stp else "", f"level={self.level}" * bool(self.level)]
        return " ".join(filter(None, parts))

    @property
    def words(self) -> str:
        at = "with a limit of" if self.terms.startswith("peg") else "at"
        parts = [f"{self.name} {_VERBS[self.side]} {self.qty:,} {at} {format_money(self.price)}"]
        parts += ["hidden" if self.hidden else "", self.remark]
        if self.stp:
            level = self.level and f" at the {LEVEL_NAMES.get(self.level, self.level)} level"
            parts.append(f"marked {modifier_name(self.stp)}{level or ''}")
        return f"{', '.join(filter(None, parts))}. {self.sequel}".strip()


class Action(Struct, frozen=True):
    """A command that is not an order."""

    line: str
    words: str = ""


class Situation(Struct, frozen=True):
    rulebook: Rulebook
    close: int
    people: tuple[str, ...]
    """The `trader` and `owns` lines."""
    who: str
    """Those lines in words."""
    steps: tuple[Order | Action, ...]
    """The question is about the last."""

    @property
    def scenario(self) -> str:
        lines = [f"rulebook {self.rulebook.name}", f"symbol XYZ close={format_price(self.close)}"]
        lines += [*self.people, *(step.line for step in self.steps)]
        return "".join(f"{line}\n" for line in lines if line)

    @property
    def text(self) -> str:
        *before, last = self.steps
        lines = [f"The rules are those of {self.rulebook.title}. {self.who}".strip()]
        lines += [step.words for step in before if step.words]
        return "\n".join([*lines, f"Now: {last.words} What happens?"])

    @property
    def orders(self) -> list[Order]:
        return [step for step in self.steps if isinstance(step, Order)]

    def order(self, name: str) -> Order:
        return next(order for order in self.orders if order.name == name)

    def play(self) -> list[Played]:
        return list(play_case(parse(self.scenario).cases[0], self.rulebook))

    def changing(self, name: str, **terms: Any) -> "Situation":
        old = self.order(name)
        steps = (replace(old, **terms) if step is old else step for step in self.steps)
        return replace(self, steps=tuple(steps))

    def without(self, names: Iterable[str]) -> "Situation":
        gone = [self.order(name) for name in names]
        return replace(self, steps=tuple(step for step in self.steps if step not in gone))

    def ending(self, last: Action) -> "Situation":
        return replace(self, steps=(*self.steps[:-1], last))

    def ruled(self, **differences: Any) -> "Situation":
        return replace(self, rulebook=replace(self.rulebook, **differences))

    def marking(self, name: str, letter: str) -> "Situation":
        """With a modifier on one order, even one that the rulebook does not offer."""
        return self.ruled(letters=tuple(MODIFIER_SPELLINGS)).changing(name, stp=letter)

    def without_stp(self) -> "Situation":
        bare = self.ruled(default_stp=None)
        for order in self.orders:
            bare = bare.changing(order.name, stp=None, level=None)
        return bare


class Mistake(Struct, frozen=True):
    name: str
    """The false belief, as a sentence."""
    believed: Situation
    amend: Callable[[list[str]], list[str]] = list
    """Changes the outcome lines, for the part of a belief that no market could play."""


class Draft(Struct, frozen=True):
    situation: Situation
    mistakes: list[Mistake]
    """Where two give the same outcome, the earlier names it."""
    rule: str
    """What the question teaches."""


def modifier_name(letter: str) -> str:
    return f"{letter} ({MODIFIER_SPELLINGS[letter].rule.name})"
