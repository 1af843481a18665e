"""The call rounds with private values: each bid, its value, and whether it won."""

from collections import Counter

from msgspec import Struct

from engine.events import Trade
from sandbox.classroom.lessons import notes
from sandbox.markets.core.entries import Entry, split_id


class CallRound(Struct):
    round: int
    bids: list[notes.Bid]
    won: list[bool] = []
    """For each bid."""
    units: int = 0
    turnover: int = 0


class CallRecord:
    def __init__(self) -> None:
        self._rounds: dict[int, CallRound] = {}
        self._filled: Counter[tuple[int, int]] = Counter()

    def follow(self, entry: Entry, fact: notes.Fact | None) -> None:
        if isinstance(fact, notes.Called):
            self._rounds[entry.day] = CallRound(entry.day, fact.bids)
        elif called := self._rounds.get(entry.day):
            for event in entry.events:
                if type(event) is Trade:
                    called.units += event.qty
                    called.turnover += event.qty * event.price
                    for order_id in event.buy_id, event.sell_id:
                        self._filled[entry.day, split_id(order_id)[0]] += event.qty

    def finish(self) -> list[CallRound]:
        left = self._filled.copy()
        for called in self._rounds.values():
            called.won = []
            for bid in called.bids:
                called.won.append(left[called.round, bid.seat] > 0)
                left[called.round, bid.seat] -= 1
        return list(self._rounds.values())
