"""What a debrief needs, worked out from a market's stored entries alone."""

from collections.abc import Iterable, Iterator

from engine.events import Trade
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.values import Holdings, RoundResult
from sandbox.markets.core.accounts import Ledger
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.setup import Setup


def round_results(lesson: Lesson | None, entries: Iterable[Entry]) -> list[RoundResult]:
    """Each round's private values, equilibrium, efficiency and surplus by seat.

    A round still in play is given as it stands. A lesson without private values has no results.
    """
    return _holdings(entries).rounds if lesson and lesson.private_values else []


def seat_profits(lesson: Lesson | None, setup: Setup, entries: Iterable[Entry]) -> dict[int, int]:
    """Each seat's profit as its screen showed it: its surplus, or else marked to the last sale."""
    if lesson and lesson.private_values:
        holdings = _holdings(entries)
        return {seat: holdings.surplus(seat) for seat in setup.seats}
    ledger = Ledger(setup)
    marks = {listing.symbol: listing.close for listing in setup.listings}
    for entry in entries:
        ledger.record(entry)
        for event in entry.events:
            if type(event) is Trade and entry.symbol:
                marks[entry.symbol] = event.price
    if lesson:  # whoever was never dealt in has no account
        return dict.fromkeys(setup.seats, 0) | {
            seat: account.profit(marks) for seat, account in ledger.accounts.items()
        }
    return {seat: ledger[seat].profit(marks) for seat in setup.seats}


def by_round(entries: Iterable[Entry]) -> Iterator[tuple[int, Entry]]:
    """Each entry with its round's number, which is 0 before the lesson starts."""
    number = 0
    for entry in entries:
        fact = notes.fact_of(entry)
        if isinstance(fact, notes.StageBegan):
            number = fact.round
        yield number, entry


def _holdings(entries: Iterable[Entry]) -> Holdings:
    holdings = Holdings()
    for entry in entries:
        holdings.record(entry, notes.fact_of(entry))
    holdings.end_period()
    return holdings
