"""What a share turns out to pay: a payoff that the close reveals, or a dividend."""

from collections.abc import Iterator
from typing import TYPE_CHECKING as TYPE_CHECKING

from engine.commands import SetBands
from engine.day import Phase
from engine.prices import CENT, ceil_tick, floor_tick, format_money
from sandbox.classroom.lessons import chance, notes
from sandbox.classroom.lessons.cast import desk_role
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.classroom.lessons.state import LessonState
from sandbox.markets.core.requests import DIVIDEND, Control, Note, Request

_BAND_MARGIN_PERCENT = 2


def payoff_range(director: LessonState) -> tuple[int, int] | None:
    """The two payoffs that the first symbol may have in this round. They are public."""
    if revealed := director.progress.revealed:
        return revealed.low, revealed.high
    played = director.round
    if played is None or played.payoff is None:
        return None
    before = director.true_values()[director.first_symbol]
    return max(1, before - money(played.payoff)), before + money(played.payoff)


def clue(director: LessonState, seat: int) -> bool | None:
    """Whether this seat's clue says high, if it has one."""
    progress = director.progress
    if progress.revealed:
        return progress.revealed.clues.get(seat)
    if (percent := clue_accuracy(director, seat)) is None:
        return None
    lot = desk_role(director.lot(seat))
    return chance.clue_says_high(director.seed, progress.round, lot, percent)


def clue_accuracy(director: LessonState, seat: int) -> int | None:
    """How often this seat's clue is right, in percent: its desk's figure, or else the round's."""
    lesson, number, part = director.lesson, director.progress.round, director.parts.get(seat)
    if not (lesson and number and part and part.post and lesson.rounds[number - 1].payoff):
        return None
    return part.post.desk.clue or lesson.rounds[number - 1].clues


def room_in_the_bands(director: LessonState) -> Iterator[Request]:
    """Bands that would keep the price from either payoff are widened to take in both.

    With dividends they take in every round's value, since this round's is for students to find.
    """
    book, lesson = director.exchange.books[director.first_symbol], director.lesson
    payoffs, bands = payoff_range(director), book.day.bands
    if lesson and lesson.dividends:
        payoffs = 0, chance.dividends_to_come(lesson, 1)
    if payoffs and bands and book.listing.luld_tier and book.day.phase is Phase.CONTINUOUS:
        margin = payoffs[1] * _BAND_MARGIN_PERCENT // 100
        low = max(book.tick or CENT, floor_tick(payoffs[0] - margin, book.tick))
        high = ceil_tick(payoffs[1] + margin, book.tick)
        if low < bands[0] or high > bands[1]:
            wider = SetBands(min(low, bands[0]), max(high, bands[1]))
            yield Control(wider, director.first_symbol)


def at_the_close(director: LessonState, lesson: Lesson) -> Iterator[Request]:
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
