"""Each symbol's best displayed bid and offer, with their sizes, followed through a journal."""

from collections import defaultdict
from typing import NamedTuple

from engine.day import Phase
from engine.events import PhaseChanged
from sandbox.lab.rebuilt_books import Books
from sandbox.markets.core.entries import Entry


class BestQuote(NamedTuple):
    """What market data shows: no hidden order and no reserve. An empty side is None."""

    bid: int | None = None
    bid_qty: int | None = None
    ask: int | None = None
    ask_qty: int | None = None
    phase: Phase = Phase.PRE_OPEN


class BestQuotes(defaultdict[str, BestQuote]):
    """By symbol, as of the last entry that was noted."""

    def __init__(self) -> None:
        super().__init__(BestQuote)
        self.books = Books()

    def follow(self, entry: Entry) -> bool:
        """Whether the entry changed its symbol's quote."""
        self.books.follow(entry)
        return self.note(entry)

    def note(self, entry: Entry) -> bool:
        """As `follow`, for a caller that has given the entry to `books` itself."""
        symbol = entry.symbol
        if symbol is None or entry.refused:
            return False
        before = self[symbol]
        phase = before.phase
        for event in entry.events:
            if type(event) is PhaseChanged:
                phase = event.phase
        bid_qty = entry.bid and self.books.shown_qty(symbol, entry.bid, buying=True)
        ask_qty = entry.ask and self.books.shown_qty(symbol, entry.ask, buying=False)
        self[symbol] = BestQuote(entry.bid, bid_qty, entry.ask, ask_qty, phase)
        return self[symbol] != before
