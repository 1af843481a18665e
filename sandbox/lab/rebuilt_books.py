"""The book, rebuilt from stored events. Nothing is matched again, so it is the book as it was."""

import heapq
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, islice
from typing import Protocol

from msgspec import Struct

from engine import events as e
from engine.commands import NewOrder

DEPTH = 10
QUEUE_SHOWN = 4


class Recorded(Protocol):
    """A command and its events: a journal's entry, or a scenario's step."""

    @property
    def command(self) -> object: ...
    @property
    def events(self) -> list[e.Event]: ...
    @property
    def symbol(self) -> str | None: ...
    @property
    def refused(self) -> bool: ...


class OpenOrder(Struct, gc=False, array_like=True):
    id: str
    symbol: str
    buying: bool
    firm: str
    mpid: str
    client: str
    agency: bool
    open_qty: int
    shown_qty: int = 0
    price: int | None = None
    """The working price, while it is on the book."""


class PriceLevel(Struct, frozen=True, gc=False, array_like=True):
    price: int
    shown_qty: int
    hidden_qty: int
    orders: int
    queue: list[str]
    """The MPIDs of the first orders in rank."""


Queue = dict[str, OpenOrder]


class Books:
    """Every symbol's open orders. Call `admit` for an entry, then `apply` for each event."""

    def __init__(self, saved: Iterable[OpenOrder] = (), partial: bool = False) -> None:
        """`partial` books hold only some traders' orders, and pass over the others' events."""
        self._partial = partial
        self.orders: dict[str, OpenOrder] = {}
        self._sides: dict[tuple[str, bool], dict[int, Queue]] = defaultdict(dict)
        for order in saved:
            self.orders[order.id] = order
            if order.price is not None:
                self._place(order, order.price)

    def save(self) -> list[OpenOrder]:
        """The open orders, with each queue in its order."""
        queues = (queue.values() for side in self._sides.values() for queue in side.values())
        off_book = (order for order in self.orders.values() if order.price is None)
        return [*chain.from_iterable(queues), *off_book]

    def follow(self, entry: Recorded) -> None:
        if self.admit(entry):
            for event in entry.events:
                self.apply(event)

    def admit(self, entry: Recorded) -> bool:
        """Take in an entry's new order, which STP can speak of even if it is then rejected.

        False if the entry's events change no order.
        """
        new = entry.command
        if entry.refused or entry.symbol is None:
            return False
        if type(new) is NewOrder:
            if new.id in self.orders:
                return False
            owner = new.owner
            self.orders[new.id] = OpenOrder(
                new.id,
                entry.symbol,
                new.side == "buy",
                owner.firm,
                owner.mpid,
                owner.client,
                new.terms.agency,
                new.qty,
            )
        return True

    def apply(self, event: e.Event) -> None:
        if self._partial and isinstance(event, e.OrderEvent) and event.id not in self.orders:
            return
        if type(event) is e.Rested:
            order = self.orders[event.id]
            self._lift(order)
            order.open_qty, order.shown_qty = event.open_qty, event.shown_qty
            self._place(order, event.price)
        elif type(event) is e.Cancelled:
            self._shrink(event.id, 0)
        elif type(event) is e.Trade:
            # An auction takes shares from the reserve first; a continuous trade, from the slice.
            from_slice = event.qty if event.taker else 0
            self._shrink(event.buy_id, event.buy_open_qty, from_slice)
            self._shrink(event.sell_id, event.sell_open_qty, from_slice)
        elif type(event) is e.Replaced:
            if not event.kept_time:
                self._lift(self.orders[event.id])
            self._shrink(event.id, event.open_qty)
        elif type(event) is e.Reduced or type(event) is e.FilledAway:
            self._shrink(event.id, event.open_qty)
        elif type(event) is e.Repriced or type(event) is e.Parked:
            self._lift(self.orders[event.id])
        elif type(event) is e.Rejected and event.action == "order":
            self._shrink(event.id, 0)

    def depth(self, symbol: str, buying: bool, levels: int = DEPTH) -> list[PriceLevel]:
        side = self._sides[symbol, buying]
        best = (heapq.nlargest if buying else heapq.nsmallest)(levels, side)
        return [_level(price, side[price]) for price in best]

    def shown_qty(self, symbol: str, price: int, *, buying: bool) -> int:
        queue = self._sides[symbol, buying].get(price, {})
        return sum(order.shown_qty for order in queue.values())

    def _shrink(self, order_id: str, open_qty: int, from_slice: int = 0) -> None:
        if self._partial and order_id not in self.orders:
            return
        order = self.orders[order_id]
        order.open_qty = open_qty
        order.shown_qty = max(0, min(order.shown_qty - from_slice, open_qty))
        if not open_qty:
            self._lift(order)
            del self.orders[order_id]

    def _place(self, order: OpenOrder, price: int) -> None:
        order.price = price
        self._sides[order.symbol, order.buying].setdefault(price, {})[order.id] = order

    def _lift(self, order: OpenOrder) -> None:
        if order.price is not None:
            side = self._sides[order.symbol, order.buying]
            del side[order.price][order.id]
            if not side[order.price]:
                del side[order.price]
            order.price = None


def _level(price: int, queue: Queue) -> PriceLevel:
    orders = queue.values()
    shown = sum(order.shown_qty for order in orders)
    hidden = sum(order.open_qty for order in orders) - shown
    ranked = chain((o for o in orders if o.shown_qty), (o for o in orders if not o.shown_qty))
    first = [order.mpid for order in islice(ranked, QUEUE_SHOWN)]
    return PriceLevel(price, shown, hidden, len(queue), first)
