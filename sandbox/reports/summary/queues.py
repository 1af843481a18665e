"""How deep the first symbol's best prices were in each round, and how long orders waited there."""

from msgspec import Struct

from engine import events as e
from engine.day import Phase
from sandbox.markets.core.entries import Entry
from sandbox.reports.summary.book import Books


class Queues(Struct):
    """One day of continuous trading."""

    day: int
    seconds: int = 0
    """In which both sides were quoted."""
    spread_sum: int = 0
    shown_sum: int = 0
    """Over those seconds, the displayed shares at the best bid and the best offer together."""
    filled_qty: int = 0

    @property
    def spread(self) -> float | None:
        return self.spread_sum / self.seconds if self.seconds else None

    @property
    def depth(self) -> float | None:
        return self.shown_sum / self.seconds / 2 if self.seconds else None

    @property
    def wait(self) -> float | None:
        """The seconds that shares stood at the best prices, for each that was filled. A mean over
        filled orders alone would leave out those that gave up."""
        return self.shown_sum / self.filled_qty if self.filled_qty else None


class QueueRecord:
    """Give `follow` each entry of the symbol before the books have applied it."""

    def __init__(self, books: Books, symbol: str) -> None:
        self.symbol, self._books = symbol, books
        self.days: dict[int, Queues] = {}
        self._last: Entry | None = None
        self._trading = False

    def follow(self, entry: Entry) -> None:
        day = self.days.setdefault(entry.day, Queues(entry.day))
        last, self._last = self._last, entry
        if self._trading and last and last.bid and last.ask and entry.time > last.time:
            seconds = entry.time - last.time
            day.seconds += seconds
            day.spread_sum += seconds * (last.ask - last.bid)
            day.shown_sum += seconds * (self._shown(True) + self._shown(False))
        for event in entry.events:
            if type(event) is e.PhaseChanged:
                self._trading = event.phase is Phase.CONTINUOUS
            elif type(event) is e.Trade and event.taker:
                day.filled_qty += event.qty

    def _shown(self, buying: bool) -> int:
        levels = self._books.depth(self.symbol, buying)
        return next((level.shown_qty for level in levels if level.shown_qty), 0)
