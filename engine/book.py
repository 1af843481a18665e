"""One side of a book: orders ranked by working price, then displayed before hidden, then time."""

from collections import OrderedDict
from collections.abc import Iterator
from itertools import chain

from msgspec import Struct
from sortedcontainers import SortedList

from engine.orders import Order


class Queue(Struct, gc=False, eq=False):
    """The orders at one price. A plain dict would make draining it quadratic."""

    price: int
    displayed: OrderedDict[str, Order]
    hidden: OrderedDict[str, Order] | None = None
    shown_qty: int = 0
    """What market data shows."""
    quoted_qty: int = 0
    """The whole size of displayed orders that are not pegs: what quotes, and joins an auction."""

    def __iter__(self) -> Iterator[Order]:
        return chain(self.displayed.values(), self.hidden.values() if self.hidden else ())

    def first(self) -> Order:
        return next(iter((self.displayed or self.hidden or {}).values()))


class Ladder:
    """Prices are multiplied by `sign` to rank them, so that lower is better on either side."""

    __slots__ = ("_queues", "_ranks", "best", "sign")

    def __init__(self, *, buying: bool) -> None:
        self.sign = -1 if buying else 1
        self.best: Queue | None = None
        self._queues: dict[int, Queue] = {}
        self._ranks: SortedList[int] = SortedList()

    def __iter__(self) -> Iterator[Order]:
        return chain.from_iterable(self.queues())

    def queues(self) -> Iterator[Queue]:
        return map(self._queues.__getitem__, self._ranks)

    def queues_from(self, price: int) -> Iterator[Queue]:
        """The queues at `price` and worse."""
        return map(self._queues.__getitem__, self._ranks.irange(price * self.sign))

    def better_than(self, price: int) -> Iterator[Order]:
        for rank in self._ranks.irange(maximum=price * self.sign - 1):
            yield from self._queues[rank]

    def quoted_price(self) -> int | None:
        """The best price of a displayed order that is not a peg."""
        best = self.best
        if best is None or best.quoted_qty:
            return best.price if best else None
        return next((queue.price for queue in self.queues() if queue.quoted_qty), None)

    def shown_price(self) -> int | None:
        best = self.best
        if best is None or best.shown_qty:
            return best.price if best else None
        return next((queue.price for queue in self.queues() if queue.shown_qty), None)

    def add(self, order: Order) -> None:
        rank = order.price * self.sign
        queue = self._queues.get(rank)
        if queue is None:
            queue = self._queues[rank] = Queue(order.price, OrderedDict())
            self._ranks.add(rank)
            if self.best is None or rank < self.best.price * self.sign:
                self.best = queue
        if order.hidden:
            if queue.hidden is None:
                queue.hidden = OrderedDict()
            queue.hidden[order.id] = order
        else:
            queue.displayed[order.id] = order
            queue.shown_qty += order.shown_qty
            if not order.terms.peg:
                queue.quoted_qty += order.open_qty

    def remove(self, order: Order) -> None:
        rank = order.price * self.sign
        queue = self._queues[rank]
        if order.hidden and queue.hidden:
            del queue.hidden[order.id]
        else:
            del queue.displayed[order.id]
            queue.shown_qty -= order.shown_qty
            if not order.terms.peg:
                queue.quoted_qty -= order.open_qty
        if not queue.displayed and not queue.hidden:
            del self._queues[rank]
            self._ranks.remove(rank)
            if queue is self.best:
                self.best = self._queues[self._ranks[0]] if self._queues else None

    def resize(self, order: Order, open_qty: int, shown_qty: int) -> None:
        """Change an order's size and keep its place."""
        if not order.hidden:
            queue = self._queues[order.price * self.sign]
            queue.shown_qty += shown_qty - order.shown_qty
            if not order.terms.peg:
                queue.quoted_qty += open_qty - order.open_qty
        order.open_qty = open_qty
        order.shown_qty = shown_qty
