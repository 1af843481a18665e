"""One side of a book: orders ranked by working price, then displayed before hidden, then time."""

from bisect import bisect_right, insort
from collections import OrderedDict
from collections.abc import Iterator
from itertools import chain
from operator import attrgetter

from msgspec import Struct

from engine.orders import Order

_SPARE_QUEUES = 256
_RANK = attrgetter("rank")


class Queue(Struct, gc=False, eq=False):
    """The orders at one price. A plain dict would make draining it quadratic."""

    price: int
    rank: int
    """The price times the ladder's sign, so that higher is better on either side."""
    displayed: OrderedDict[str, Order]
    hidden: OrderedDict[str, Order]
    shown_qty: int = 0
    """What market data shows."""
    quoted_qty: int = 0
    """The whole size of displayed orders that are not pegs: what quotes, and joins an auction."""

    def __iter__(self) -> Iterator[Order]:
        return chain(self.displayed.values(), self.hidden.values())

    def first(self) -> Order:
        for order in (self.displayed or self.hidden).values():
            return order
        raise LookupError("The queue is empty.")


class Ladder:
    """The queues are a plain sorted list with the best last, since prices come and go near there.

    Orders keep returning to the same prices, so a queue that empties behind the best one stays
    for reuse, until the list has doubled. The best queue is never empty.
    """

    __slots__ = ("_queues", "_ranked", "_sweep_at", "best", "sign")

    def __init__(self, *, buying: bool) -> None:
        self.sign = 1 if buying else -1
        self.best: Queue | None = None
        self._queues: dict[int, Queue] = {}
        self._ranked: list[Queue] = []
        self._sweep_at = _SPARE_QUEUES

    def __iter__(self) -> Iterator[Order]:
        return chain.from_iterable(self.queues())

    def queues(self) -> Iterator[Queue]:
        """Best first. Some may be empty."""
        return reversed(self._ranked)

    def queues_from(self, price: int) -> Iterator[Queue]:
        """The queues at `price` and worse."""
        return map(self._ranked.__getitem__, reversed(range(self._first_better_than(price))))

    def better_than(self, price: int) -> Iterator[Order]:
        return chain.from_iterable(reversed(self._ranked[self._first_better_than(price) :]))

    def _first_better_than(self, price: int) -> int:
        return bisect_right(self._ranked, price * self.sign, key=_RANK)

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
        queue = self._queues.get(order.price) or self._open_queue(order.price)
        if order.hidden:
            queue.hidden[order.id] = order
        else:
            queue.displayed[order.id] = order
            queue.shown_qty += order.shown_qty
            if order.terms.peg is None:
                queue.quoted_qty += order.open_qty

    def remove(self, order: Order) -> None:
        queue = self._queues[order.price]
        if order.hidden:
            del queue.hidden[order.id]
        else:
            del queue.displayed[order.id]
            queue.shown_qty -= order.shown_qty
            if order.terms.peg is None:
                queue.quoted_qty -= order.open_qty
        if queue is self.best and not queue.displayed:
            self._find_best()

    def _open_queue(self, price: int) -> Queue:
        if len(self._ranked) >= self._sweep_at:
            self._ranked = [queue for queue in self._ranked if queue.displayed or queue.hidden]
            self._queues = {queue.price: queue for queue in self._ranked}
            self._sweep_at = 2 * len(self._ranked) + _SPARE_QUEUES
        queue = Queue(price, price * self.sign, OrderedDict(), OrderedDict())
        self._queues[price] = queue
        if self.best is None or queue.rank > self.best.rank:
            self._ranked.append(queue)
            self.best = queue
        else:
            insort(self._ranked, queue, key=_RANK)
        return queue

    def _find_best(self) -> None:
        ranked = self._ranked
        while ranked and not ranked[-1].displayed and not ranked[-1].hidden:
            del self._queues[ranked.pop().price]
        self.best = ranked[-1] if ranked else None

    def resize(self, order: Order, open_qty: int, shown_qty: int) -> None:
        """Change an order's size and keep its place."""
        if not order.hidden:
            queue = self._queues[order.price]
            queue.shown_qty += shown_qty - order.shown_qty
            if not order.terms.peg:
                queue.quoted_qty += open_qty - order.open_qty
        order.open_qty = open_qty
        order.shown_qty = shown_qty
