"""What a share turns out to pay: a payoff that the close reveals, or a dividend."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from engine.prices import format_money
from sandbox.classroom.lessons import chance, notes
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.markets.core.requests import DIVIDEND, Note, Request

if TYPE_CHECKING:
    from sandbox.classroom.lessons.director import Director


def payoff_range(director: "Director") -> tuple[int, int] | None:
    """The two payoffs that the first symbol may have in this round. They are public."""
    if revealed := director.progress.revealed:
        return revealed.low, revealed.high
    played = director.round
    if played is None or played.payoff is None:
        return None
    before = director.true_values()[director.first_symbol]
    return max(1, before - money(played.payoff)), before + money(played.payoff)


def clue(director: "Director", seat: int) -> bool | None:
    """Whether this seat's clue says high, if it has one."""
    progress, part = director.progress, director.parts.get(seat)
    if progress.revealed:
        return progress.revealed.clues.get(seat)
    played = director.round
    if not (played and played.clues and progress.round and part and part.post):
        return None
    return chance.clue_says_high(director.seed, progress.round, part.post.role, played.clues)


def at_the_close(director: "Director", lesson: Lesson) -> Iterator[Request]:
    number, symbol = director.progress.round, director.first_symbol
    if bounds := payoff_range(director):
        payoff = bounds[chance.pays_high(director.seed, number)]
        clues = {
            seat: said for seat in director.parts if (said := clue(director, seat)) is not None
        }
        yield notes.Revealed(symbol, *bounds, payoff, clues).note()
        yield notes.TrueValue(director.true_values() | {symbol: payoff}).note()
        yield notes.News(
            f"A share of {symbol} turns out to be worth {format_money(payoff)}."
        ).note()
    if lesson.dividends:
        amount = chance.dividend(director.seed, number, lesson)
        yield Note(DIVIDEND, {"symbol": symbol, "amount": amount})
        yield notes.News(f"{symbol} pays a dividend of {format_money(amount)} a share.").note()
