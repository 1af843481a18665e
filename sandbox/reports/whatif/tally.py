"""The figures by which two runs of a market are compared, gathered in one pass over each."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from engine.day import Phase
from engine.events import FilledAway, PhaseChanged, Prevented, Trade, order_ids
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.results import seat_profits
from sandbox.classroom.scoring.scorebook import Scorebook
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.setup import Setup


class _Quoted(NamedTuple):
    since: int
    spread: int


class Tally:
    def __init__(self, setup: Setup, lesson: Lesson | None, entries: Iterable[Entry]) -> None:
        self.trades = self.volume = self.self_trades = self.self_traded = 0
        self.meetings = self.prevented = 0
        self.filled_seats: set[int] = set()
        self._continuous: set[str] = set()
        self._quoted: dict[str, _Quoted] = {}
        self._spread_seconds = self._seconds = 0
        self._book = Scorebook(lesson, setup) if setup.scored else None
        self.profits = seat_profits(lesson, setup, self._counted(entries))
        """By seat, as the screens show it."""
        self.scores = {seat: self._book.total(seat) for seat in setup.seats} if self._book else {}

    @property
    def spread(self) -> Fraction | None:
        """The mean, over the seconds of continuous trading with both a bid and an offer shown."""
        return Fraction(self._spread_seconds, self._seconds) if self._seconds else None

    def _counted(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            if entry.symbol and not entry.refused:
                self._add(entry.symbol, entry)
            if self._book:
                self._book.record(entry)
            yield entry

    def _add(self, symbol: str, entry: Entry) -> None:
        for event in entry.events:
            if isinstance(event, Trade | FilledAway):
                self.filled_seats.update(split_id(each)[0] for each in order_ids(event))
            if isinstance(event, Trade):
                self.trades += 1
                self.volume += event.qty
                if event.self_trade:
                    self.self_trades += 1
                    self.self_traded += event.qty
            elif isinstance(event, Prevented):
                self.meetings += 1
                self.prevented += event.qty
            elif isinstance(event, PhaseChanged):
                self._continuous.discard(symbol)
                if event.phase is Phase.CONTINUOUS:
                    self._continuous.add(symbol)
        self._requote(symbol, entry)

    def _requote(self, symbol: str, entry: Entry) -> None:
        if quoted := self._quoted.pop(symbol, None):
            self._seconds += entry.time - quoted.since
            self._spread_seconds += (entry.time - quoted.since) * quoted.spread
        if symbol in self._continuous and entry.bid is not None and entry.ask is not None:
            self._quoted[symbol] = _Quoted(entry.time, entry.ask - entry.bid)
