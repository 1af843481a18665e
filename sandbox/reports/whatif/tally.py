"""The figures by which two runs of a market are compared, gathered in one pass over each."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from engine.day import Phase
from engine.events import PhaseChanged, Prevented, Trade
from sandbox.markets.core.accounts import Ledger
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Endow
from sandbox.markets.core.setup import Setup


class _Quoted(NamedTuple):
    since: int
    spread: int


class Tally:
    def __init__(self, setup: Setup) -> None:
        self.trades = self.volume = self.self_trades = self.self_traded = 0
        self.meetings = self.prevented = 0
        self._ledger = Ledger(setup)
        self._marks = {listing.symbol: listing.close for listing in setup.listings}
        self._banked: Counter[int] = Counter()
        self._continuous: set[str] = set()
        self._quoted: dict[str, _Quoted] = {}
        self._spread_seconds = self._seconds = 0

    def follow(self, entries: Iterable[Entry]) -> "Tally":
        for entry in entries:
            if not entry.refused:
                self._add(entry)
        return self

    @property
    def spread(self) -> Fraction | None:
        """The mean, over the seconds of continuous trading with both a bid and an offer shown."""
        return Fraction(self._spread_seconds, self._seconds) if self._seconds else None

    def profits(self) -> Counter[int]:
        """By seat, over every account that it has had."""
        profits = self._banked.copy()
        for seat, account in self._ledger.accounts.items():
            profits[seat] += account.profit(self._marks)
        return profits

    def _add(self, entry: Entry) -> None:
        if isinstance(entry.command, Endow):
            seat = entry.command.seat
            self._banked[seat] += self._ledger[seat].profit(self._marks)
        self._ledger.record(entry)
        if (symbol := entry.symbol) is None:
            return
        for event in entry.events:
            if isinstance(event, Trade):
                self._marks[symbol] = event.price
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
