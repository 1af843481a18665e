"""From a seat's figures to its grade, as shares of 1. No other student's figures play a part."""

from fractions import Fraction

from msgspec import Struct

from sandbox.classroom.scoring.sums import RoundScore

FORMULA = 2
"""Stored with each result. A result of formula 1 has only orders, profit and rounds' scores."""
LOWEST_PERCENT = 50


class Answer(Struct, frozen=True, omit_defaults=True):
    """One question that counts for a seat, and how it was answered. It is stored."""

    id: str
    """The same for every student and every attempt of a lesson."""
    points: int
    text: str
    said: str | None = None
    """Her choice in words, or her number. None if she gave no answer."""
    right: bool = False
    fixed: bool = False
    """Its answer is the same on every attempt, and so it is in the lesson's file."""
    correct: str = ""
    explanation: str = ""


class Figures(Struct, omit_defaults=True):
    """All that any way of grading needs to know of one seat. It is stored."""

    orders: int = 0
    """Those accepted that no robot sent for the seat."""
    profit: int = 0
    rounds: list[RoundScore] = []
    """A lesson has all its rounds here, begun or not. A market stored without scores has none."""
    partner: int | None = None
    """The student's seat that this one traded mostly with, if that seat did the same."""
    from_partner: int = 0
    """What this seat gained in those trades, against what a share was worth."""
    partner_qty: int = 0
    """The shares in those trades."""
    answers: list[Answer] = []
    """Without those that are left out of her grade. Alone, those she never reached are here too."""
    questions_percent: int = 0
    """How much the lesson says that its questions weigh."""


def counted_rounds(figures: Figures, *, alone: bool) -> list[RoundScore]:
    """A class is graded on the rounds that it played. Alone, she could have played them all."""
    return [each for each in figures.rounds if not each.practice and (alone or each.opened)]


def by_par(rounds: list[RoundScore], lowest_percent: int) -> Fraction | None:
    """None if these rounds have no par."""
    if (par := sum(each.par for each in rounds)) <= 0:
        return None
    if not any(each.orders or each.tenders_answered for each in rounds):
        return Fraction(0)
    lowest, skill = Fraction(lowest_percent, 100), sum(each.skill for each in rounds)
    return lowest + (1 - lowest) * Fraction(max(0, min(skill, par)), par)


def by_taking_part(rounds: list[RoundScore]) -> Fraction:
    """Full for half of the rounds, and in proportion below that."""
    return min(Fraction(2 * sum(each.took_part for each in rounds), len(rounds) or 1), Fraction(1))


def by_questions(answers: list[Answer]) -> Fraction | None:
    """None if no question counts."""
    possible = sum(each.points for each in answers)
    return Fraction(sum(x.points for x in answers if x.right), possible) if possible else None


def whole_grade(trading: Fraction, questions: Fraction | None, questions_percent: int) -> Fraction:
    weight = Fraction(questions_percent, 100)
    return trading if questions is None else (1 - weight) * trading + weight * questions
