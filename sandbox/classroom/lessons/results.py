"""What a debrief needs, worked out from a market's stored entries alone."""

from collections.abc import Iterable, Iterator, Mapping

from engine.events import Trade
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.values import Holdings, RoundResult
from sandbox.markets.core.accounts import Ledger
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Endow
from sandbox.markets.core.setup import Setup


class LessonProfits:
    """Follows a record, to tell whose profit a lesson did not mark to the last sale."""

    def __init__(self, lesson: Lesson | None, holdings: Holdings) -> None:
        self._holdings = holdings if lesson and lesson.private_values else None
        self._dealt_in: set[int] | None = set() if lesson else None

    def follow(self, entry: Entry) -> notes.Fact | None:
        fact = notes.fact_of(entry)
        if self._holdings:
            self._holdings.record(entry, fact)
        if self._dealt_in is not None and type(entry.command) is Endow:
            self._dealt_in.add(entry.command.seat)
        return fact

    def profit(self, seat: int) -> int | None:
        """As the seat's screen showed it, or None where that was marked to the last sale."""
        if self._holdings:
            return self._holdings.surplus(seat)
        return None if self._dealt_in is None or seat in self._dealt_in else 0

    def shown(self, seat: int, ledger: Ledger, marks: Mapping[str, int]) -> int:
        profit = self.profit(seat)
        return ledger[seat].profit(marks) if profit is None else profit


class Accounts:
    """Every seat's account and the last sales, as a record goes by."""

    def __init__(self, setup: Setup, lesson: LessonProfits) -> None:
        self.ledger, self._lesson = Ledger(setup), lesson
        self.marks = {listing.symbol: listing.close for listing in setup.listings}

    def follow(self, entry: Entry) -> notes.Fact | None:
        self.ledger.record(entry)
        for event in entry.events:
            if type(event) is Trade and entry.symbol:
                self.marks[entry.symbol] = event.price
        return self._lesson.follow(entry)

    def profit(self, seat: int) -> int:
        return self._lesson.shown(seat, self.ledger, self.marks)


def round_results(lesson: Lesson | None, entries: Iterable[Entry]) -> list[RoundResult]:
    """Each round's private values, equilibrium, efficiency and surplus by seat.

    A round still in play is given as it stands. A lesson without private values has no results.
    """
    return _holdings(entries).rounds if lesson and lesson.private_values else []


def seat_profits(lesson: Lesson | None, setup: Setup, entries: Iterable[Entry]) -> dict[int, int]:
    """Each seat's profit as its screen showed it: its surplus, or else marked to the last sale."""
    accounts = Accounts(setup, LessonProfits(lesson, Holdings()))
    for entry in entries:
        accounts.follow(entry)
    return {seat: accounts.profit(seat) for seat in setup.seats}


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
