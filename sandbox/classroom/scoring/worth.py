"""What a share was worth at the moment of a fill. Skill is measured against that."""

from fractions import Fraction

from engine.commands import NewOrder
from sandbox.classroom.lessons import chance
from sandbox.classroom.lessons.cast import Cast
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.markets.core.entries import Entry


class Worth:
    def __init__(self, lesson: Lesson | None) -> None:
        self._lesson = lesson
        self._first = lesson.symbols[0].name if lesson else None
        self._recorded = bool(lesson and lesson.uses_flow)
        robots = Cast(lesson).robots
        self._informed = next((each.informed for each in robots if each.kind == "customer"), 0)

    def at(self, entry: Entry, value: int | None, net_buys: int) -> int | None:
        """From the true value, and the round's customers who bought less those who sold.

        None where there is no true value, and the midpoint must do.
        """
        if value is None or self._lesson is None or entry.symbol != self._first:
            return value
        if self._recorded:
            return None
        if (payoff := self._lesson.rounds[entry.day - 1].payoff) is None:
            return value
        low, high = max(1, value - money(payoff)), value + money(payoff)
        return chance.expected(low, high, net_buys, Fraction(100 + self._informed, 200))


def customers_sign(entry: Entry) -> int:
    """Of a customer robot's entry: 1 if it came to buy, -1 to sell, and otherwise 0."""
    order = entry.command
    if type(order) is not NewOrder or not order.terms.ioc:
        return 0
    return 1 if order.side == "buy" else -1
