"""The latest times that own orders met: those that STP stopped, and those that traded."""

from msgspec import Struct

from engine.events import Auction, Prevented, Rejected, Trade
from engine.prices import format_price
from engine.scenario.explain import explain
from sandbox.classroom.console.books import owner_name
from sandbox.markets.core.companions import ExchangeView, Message
from sandbox.markets.core.entries import Entry, split_id

KEPT_MEETINGS = 40
_KEPT_AUCTIONS = 4


class Meeting(Struct, frozen=True):
    number: int
    time: int
    symbol: str
    event: Prevented | Trade
    rejection: Rejected | None = None
    seq: int = 0
    n: int = 0
    day: int | None = None


class Meetings(Struct):
    prevented: int = 0
    traded: int = 0
    latest: list[Meeting] = []
    auctions: list[Message] = []

    @property
    def count(self) -> int:
        return self.prevented + self.traded

    def record(self, entry: Entry) -> None:
        for n, event in enumerate(entry.events):
            if type(event) is Auction:
                self.auctions = [*self.auctions, _auction(entry, n, event)][-_KEPT_AUCTIONS:]
            if type(event) is Prevented:
                self.prevented += 1
            elif type(event) is Trade and event.self_trade:
                self.traded += 1
            else:
                continue
            last = entry.events[-1]
            rejection = last if isinstance(last, Rejected) else None
            self.latest.append(
                Meeting(
                    self.count,
                    entry.time,
                    entry.symbol or "",
                    event,
                    rejection,
                    entry.seq,
                    n,
                    entry.day,
                )
            )
            del self.latest[:-KEPT_MEETINGS]

    def message(self, exchange: ExchangeView, after: int) -> Message:
        return {
            "type": "own-orders",
            "prevented": self.prevented,
            "traded": self.traded,
            "meetings": [_told(exchange, each) for each in self.latest if each.number > after],
            "auctions": self.auctions,
        }


def _auction(entry: Entry, n: int, auction: Auction) -> Message:
    return {
        "seq": entry.seq,
        "event": n,
        "time": entry.time,
        "symbol": entry.symbol,
        "kind": auction.kind,
        "qty": auction.qty,
        "price": format_price(auction.price),
    }


def _mpid(exchange: ExchangeView, order_id: str) -> str:
    """Its owner's MPID and sub-identifier as they are now, like the name beside them."""
    seat = exchange.setup.seats.get(split_id(order_id)[0])
    return "/".join(filter(None, (seat.identity.mpid, seat.identity.sub))) if seat else "?"


def _told(exchange: ExchangeView, meeting: Meeting) -> Message:
    event, rulebook = meeting.event, exchange.rulebook
    if isinstance(event, Prevented):
        first, second, price = event.incoming_id, event.resting_id, event.resting_price
        modifier = rulebook.letter(event.modifier)
    else:
        first, second, price, modifier = event.buy_id, event.sell_id, event.price, None
        if event.taker == "sell":
            first, second = second, first
    return {
        "n": meeting.number,
        "seq": meeting.seq,
        "event": meeting.n,
        "day": meeting.day,
        "time": meeting.time,
        "symbol": meeting.symbol,
        "prevented": isinstance(event, Prevented),
        "modifier": modifier,
        "qty": event.qty,
        "price": format_price(price),
        "first": owner_name(exchange, first),
        "second": owner_name(exchange, second),
        "mpids": list(dict.fromkeys(_mpid(exchange, order_id) for order_id in (first, second))),
        "why": explain(event, rulebook, first, [meeting.rejection] if meeting.rejection else ()),
    }
