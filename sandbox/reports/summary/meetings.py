"""Each meeting of own orders, with what brought it about."""

from msgspec import Struct

from engine import events as e
from sandbox.markets.core.entries import Entry

_ARRIVALS = {
    "new": "a new order",
    "replaced": "a replace",
    "elected": "a stop",
    "returned": "a return",
}
_MOVERS = {
    "peg": "a peg",
    "short-sale": "the price test",
    "band": "a band",
    "tick": "a tick condition",
    "collar": "the trading collar",
    "phase": "the start of trading",
}


class OwnMeeting(Struct, frozen=True, gc=False):
    seq: int
    n: int
    time: int
    prevented: bool
    qty: int
    price: int
    cause: str

    @classmethod
    def of(cls, entry: Entry, n: int, event: e.Prevented | e.Trade) -> "OwnMeeting":
        if isinstance(event, e.Prevented):
            cause = _MOVERS[event.moved_by] if event.moved_by else _ARRIVALS[event.arrival]
            return cls(entry.seq, n, entry.time, True, event.qty, event.resting_price, cause)
        cause = _cause_of_trade(event, entry.events[:n])
        return cls(entry.seq, n, entry.time, False, event.qty, event.price, cause)


def _cause_of_trade(trade: e.Trade, earlier: list[e.Event]) -> str:
    if trade.taker is None:
        return "an auction"
    taker = trade.buy_id if trade.taker == "buy" else trade.sell_id
    for event in reversed(earlier):
        if isinstance(event, e.Repriced) and event.id == taker:
            return _MOVERS[event.moved_by]
        if isinstance(event, e.Replaced | e.Elected | e.Returned) and event.id == taker:
            return _ARRIVALS[str(event.__struct_config__.tag)]
    return _ARRIVALS["new"]
