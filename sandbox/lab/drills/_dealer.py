"""Draws the names, sides, prices and sizes that every topic needs."""

from random import Random

from engine.identity import Level
from engine.prices import CENT, format_money, format_price
from engine.rulebooks import Rulebook
from sandbox.lab.drills._situation import Action, Order, Situation

# Of many lengths, so that two choices are seldom equally long. Ties would leave the right choice
# in the middle by length more often than chance.
_NAMES = ("Jo", "Ty", "Ann", "Ben", "Omar", "Lena", "Priya", "Diego", "Carlos", "Mei", "Yasmine")
_FIRMS = ("BOLT", "CRUX", "DUNE", "ECHO", "FERN", "GALE")
OPEN = Action("open")


class Dealer:
    """`actor` sends the order that will be incoming, and `mate` is her colleague."""

    def __init__(self, random: Random, rulebook: Rulebook, side: str | None = None) -> None:
        self.random, self.rulebook = random, rulebook
        self.side = side or random.choice(("buy", "sell"))
        self.buying = self.side == "buy"
        self.own_side, self.far_side = ("buy", "sell") if self.buying else ("sell", "buy")
        self.base = random.randrange(1500, 6000, 5) * CENT
        self.actor, self.mate, *self._unused = random.sample(_NAMES, 2 + len(_FIRMS))

    def stranger(self) -> str:
        return self._unused.pop()

    def price(self, cents: int) -> int:
        """More cents make a price more aggressive for the actor, whichever side she is on."""
        return self.base + cents * CENT * (1 if self.buying else -1)

    def size(self, least: int = 1, most: int = 5) -> int:
        return 100 * self.random.randint(least, most)

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def letters(self) -> tuple[str, str]:
        """Two modifiers. They mostly differ, so that it matters whose decides."""
        offered = self.rulebook.letters
        if len(offered) > 1 and self.chance(0.85):
            first, second = self.random.sample(offered, 2)
            return first, second
        return self.random.choice(offered), self.random.choice(offered)

    def other(self, side: str, cents: int, *, hidden: bool = False) -> Order:
        """A small order from another firm."""
        return Order(self.stranger(), side, self.size(1, 2), self.price(cents), hidden=hidden)

    def away(self, own: int, far: int, verb: str = "quote") -> Action:
        bid, ask = sorted((self.price(own), self.price(far)))
        words = f"Other exchanges {verb} {format_money(bid)} bid, {format_money(ask)} offered."
        return Action(f"away {format_price(bid)} {format_price(ask)}", words)

    def situation(self, *steps: Order | Action) -> Situation:
        names = [step.name for step in steps if isinstance(step, Order)]
        own = sorted(name for name in names if name in (self.actor, self.mate))
        others = [name for name in names if name not in own]
        by_client = self.rulebook.levels[0] is Level.CLIENT
        people = [f"trader {name} mpid=ACME{' client=K1' * by_client}" for name in own]
        people += [f"trader {name} mpid={firm}" for name, firm in zip(others, _FIRMS, strict=False)]
        who = "Each trader is at a different firm."
        if len(own) > 1:
            shared = "one Client ID" if by_client else "one MPID"
            who = f"{own[0]} and {own[1]} trade for ACME, under {shared}."
            who += " Everyone else is at another firm." if others else ""
        return Situation(self.rulebook, self.base, tuple(people), who, steps)


def cancel(order: Order) -> Action:
    words = f"{order.name} cancels the order at {format_money(order.price)}."
    return Action(f"cancel {order.name}", words)
