"""What taking liquidity cost, and how much of that its providers kept."""

from collections import defaultdict, deque

from msgspec import Struct

from engine.events import Trade
from sandbox.markets.core.entries import Entry
from sandbox.reports.summary.days import rounded

HORIZON_SECONDS = 30
"""Textbooks wait five minutes, which here is a whole round."""


class Spreads(Struct):
    """One symbol's day. The sums are over shares taken while both sides were quoted."""

    day: int
    symbol: str
    qty: int = 0
    effective_sum: int = 0
    realised_sum: int = 0

    @property
    def effective(self) -> int:
        """Twice the way from the midpoint to the trade's price."""
        return rounded(self.effective_sum, self.qty)

    @property
    def realised(self) -> int:
        """The same, from the midpoint as it stood some time later."""
        return rounded(self.realised_sum, self.qty)

    @property
    def impact(self) -> int:
        return self.effective - self.realised


class SpreadRecord:
    def __init__(self) -> None:
        self._spreads: dict[tuple[int, str], Spreads] = {}
        self._doubled_mid: dict[str, int] = {}
        self._quoted: set[str] = set()
        self._waiting: dict[str, deque[tuple[int, Spreads, int, int]]] = defaultdict(deque)

    def follow(self, entry: Entry, symbol: str, *, continuous: bool) -> None:
        """`continuous` is whether the symbol trades so after this entry."""
        self._settle(symbol, entry.time)
        for event in entry.events if symbol in self._quoted else ():
            if type(event) is Trade and event.taker and not event.self_trade:
                day = self._spreads.setdefault((entry.day, symbol), Spreads(entry.day, symbol))
                signed_qty = event.qty if event.taker == "buy" else -event.qty
                day.qty += event.qty
                day.effective_sum += signed_qty * (2 * event.price - self._doubled_mid[symbol])
                due = entry.time + HORIZON_SECONDS
                self._waiting[symbol].append((due, day, signed_qty, event.price))
        self._quoted.discard(symbol)
        if not continuous:
            self._settle(symbol, None)
        elif entry.bid and entry.ask:
            self._quoted.add(symbol)
            self._doubled_mid[symbol] = entry.bid + entry.ask

    def finish(self) -> list[Spreads]:
        for symbol in self._waiting:
            self._settle(symbol, None)
        return list(self._spreads.values())

    def _settle(self, symbol: str, now: int | None) -> None:
        """Trades whose time has passed, or with None all, meet the last midpoint that there was."""
        waiting = self._waiting[symbol]
        while waiting and (now is None or waiting[0][0] < now):
            _, day, signed_qty, price = waiting.popleft()
            day.realised_sum += signed_qty * (2 * price - self._doubled_mid[symbol])
