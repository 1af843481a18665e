"""What each round's tenders offered against the true value, and which were accepted."""

from msgspec import Struct

from sandbox.classroom.lessons import notes
from sandbox.markets.core.entries import Entry

_KEPT = 300


class RoundTenders(Struct):
    round: int
    offered: int = 0
    accepted: int = 0
    accepted_qty: int = 0
    discounts: int = 0
    """What the accepted ones gave, in all."""
    first: list[tuple[int, bool]] = []
    """Each one's discount on a share, and whether it was accepted."""


class TenderRecord:
    def __init__(self) -> None:
        self.rounds: dict[int, RoundTenders] = {}
        self._values: dict[str, int] = {}
        self._open: dict[int, notes.TenderOffered] = {}

    def follow(self, entry: Entry, fact: notes.Fact | None) -> None:
        if isinstance(fact, notes.TrueValue):
            self._values = fact.prices
        elif isinstance(fact, notes.TenderOffered):
            self._open[fact.seat] = fact
        elif isinstance(fact, notes.TenderEnded):
            offer, taken = self._open.pop(fact.seat), fact.how == "accepted"
            discount = (self._values[offer.symbol] - offer.price) * (1 if offer.buying else -1)
            record = self.rounds.setdefault(entry.day, RoundTenders(entry.day))
            record.offered += 1
            if taken:
                record.accepted += 1
                record.accepted_qty += offer.qty
                record.discounts += offer.qty * discount
            if len(record.first) < _KEPT:
                record.first.append((discount, taken))
