"""What a lesson's seed decides: headlines, payoffs, clues and dividends.

Each is drawn afresh when it is needed, so that no secret is in the journal before its time.
"""

from fractions import Fraction
from random import Random

from msgspec.structs import replace

from sandbox.classroom.lessons.format import Cue, Lesson, money

Seed = int | str
_SPELL_SECONDS = 30
_ERRORS = (-1, -0.6, -0.1, 0.1, 0.6, 1)


def drawn_cue(seed: Seed, number: int, index: int, cue: Cue) -> Cue:
    """A scripted event as it falls in this run."""
    if not (cue.jitter or cue.mirror):
        return cue
    random = Random(f"{seed} cue {number} {index}")
    cue = replace(cue, at=cue.at + random.randint(-cue.jitter, cue.jitter))
    if cue.mirror and random.random() < 0.5:
        return replace(cue, news=cue.mirror, move=-cue.move, overshoot=-cue.overshoot)
    return cue


def misreading(seed: Seed, symbol: str, beat: int) -> float:
    """From -1 to 1: how far robots with an `error` are wrong about a symbol at this moment.

    Each run of spells has the same errors in another order, so that seeds are equally kind.
    """
    run, spell = divmod(beat // _SPELL_SECONDS, len(_ERRORS))
    return Random(f"{seed} error {symbol} {run}").sample(_ERRORS, len(_ERRORS))[spell]


def pays_high(seed: Seed, number: int) -> bool:
    return Random(f"{seed} payoff {number}").random() < 0.5


def clue_says_high(seed: Seed, number: int, role: str, accuracy: int) -> bool:
    """`role` names the seat's lot, so that moving or joining again does not draw another."""
    right = Random(f"{seed} clue {number} {role}").random() * 100 < accuracy
    return right == pays_high(seed, number)


def chance_of_high(net_signs: int, accuracy: Fraction) -> Fraction:
    """By Bayes' rule, from even odds, after so many more signs for high than for low."""
    odds = (accuracy / (1 - accuracy)) ** net_signs
    return odds / (1 + odds)


def expected(low: int, high: int, net_signs: int, accuracy: Fraction) -> int:
    return round(low + (high - low) * chance_of_high(net_signs, accuracy))


def dealers_quote(low: int, high: int, net_buys: int, informed_percent: int) -> tuple[int, int]:
    """Glosten and Milgrom's bid and offer: what a share is worth, given that the next customer
    sells, or buys. A customer's side is right if informed, and otherwise half of the time."""
    accuracy = Fraction(100 + informed_percent, 200)
    return expected(low, high, net_buys - 1, accuracy), expected(low, high, net_buys + 1, accuracy)


def dividend(seed: Seed, number: int, lesson: Lesson) -> int:
    return money(Random(f"{seed} dividend {number}").choice(lesson.dividends))


def dividends_to_come(lesson: Lesson, number: int) -> int:
    """What a share is expected to pay, from this round's close to the last."""
    rounds_left = len(lesson.rounds) - number + 1
    return max(1, sum(map(money, lesson.dividends)) * rounds_left // len(lesson.dividends))
