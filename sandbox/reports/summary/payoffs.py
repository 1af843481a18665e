"""The rounds whose share had a hidden payoff: what was quoted, and what the close revealed."""

from msgspec import Struct

from engine.venue import Quote
from sandbox.classroom.lessons import notes
from sandbox.markets.core.entries import Entry

KEPT_CUSTOMERS = 400


class Customer(Struct, frozen=True, array_like=True):
    """One who came to the dealers, and the best quote that stood just before."""

    sign: int
    bid: int | None
    ask: int | None


class PayoffRound(Struct):
    round: int
    symbol: str
    low: int
    high: int
    payoff: int
    clues: int
    clues_high: int
    customers: list[Customer]


class PayoffRecord:
    def __init__(self) -> None:
        self.rounds: list[PayoffRound] = []
        self._customers: list[Customer] = []
        self._quotes: tuple[Quote, Quote] = (None, None), (None, None)

    def follow(self, entry: Entry, fact: notes.Fact | None) -> None:
        if entry.symbol and not entry.refused:
            self._quotes = self._quotes[1], (entry.bid, entry.ask)
        elif isinstance(fact, notes.Arrival) and len(self._customers) < KEPT_CUSTOMERS:
            # The note follows the customer's order, so it is the quote before that order.
            self._customers.append(Customer(fact.sign, *self._quotes[0]))
        elif isinstance(fact, notes.Revealed):
            clues = len(fact.clues), sum(fact.clues.values())
            prices = fact.low, fact.high, fact.payoff
            self.rounds.append(
                PayoffRound(entry.day, fact.symbol, *prices, *clues, self._customers)
            )
            self._customers = []
