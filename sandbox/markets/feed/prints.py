"""One symbol's recent trades, so that a stream of them has no gap and no repeat."""

from collections import deque
from itertools import islice

from engine.events import Trade
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.tape import Print, Tape

REMEMBERED = 10_000
PAGE = 1000


class Prints:
    """The tape keeps only enough for a screen, and one auction can make more than that."""

    def __init__(self, tape: Tape) -> None:
        self._recent = deque(tape.prints, REMEMBERED)
        self._unfed: list[Print] = []
        self.count = self.fed = tape.count

    def follow(self, entry: Entry) -> None:
        for event in entry.events:
            if type(event) is Trade:
                self.count += 1
                made = Print(self.count, entry.time, event.price, event.qty, event.taker)
                self._recent.append(made)
                self._unfed.append(made)

    def feed(self) -> list[Print]:
        unfed, self._unfed, self.fed = self._unfed, [], self.count
        return unfed

    def page(self, after: int) -> list[Print]:
        start = min(max(0, len(self._recent) - (self.count - after)), len(self._recent))
        return list(islice(self._recent, start, start + PAGE))
