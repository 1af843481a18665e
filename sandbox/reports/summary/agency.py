"""STP on agency orders: the execution that a customer missed, and what they got afterwards.

NSX holds a broker who uses STP on an agency order to the price that the customer would have had,
or a better one. A customer here is one seat's agency orders for one Client ID. Their later fills
on that side of that symbol, on that day, make up the missed shares, oldest first.
"""

from collections import Counter, deque
from collections.abc import Callable
from typing import Literal

from msgspec import Struct

from engine import events as e
from engine.orders import Modifier
from sandbox.markets.core.entries import Entry, split_id
from sandbox.reports.summary.book import Books, OpenOrder
from sandbox.reports.summary.days import rounded

Outcome = Literal["worse", "unfilled", "partly-filled", "no-worse"]
Customer = tuple[int, str, str, bool]


class Miss(Struct, gc=False):
    number: int
    seq: int
    day: int
    time: int
    symbol: str
    order_id: str
    mpid: str
    client: str
    buying: bool
    incoming: bool
    modifier: Modifier
    qty: int
    price: int
    """The resting order's, at which the two would have traded."""
    shares_stayed: bool
    """STP left these shares in the order, which may yet fill them."""
    filled_qty: int = 0
    filled_for: int = 0

    @property
    def mean_price(self) -> int | None:
        return rounded(self.filled_for, self.filled_qty) if self.filled_qty else None

    @property
    def cost(self) -> int:
        """What the later fills cost the customer beyond the missed price. A gain is negative."""
        more = self.filled_for - self.filled_qty * self.price
        return more if self.buying else -more

    @property
    def outcome(self) -> Outcome:
        if self.cost > 0:
            return "worse"
        if self.filled_qty == self.qty:
            return "no-worse"
        return "partly-filled" if self.filled_qty else "unfilled"


class AgencyWatch:
    """Hands each miss to `settled` once nothing more can come of it. Call it before `Books`."""

    def __init__(self, books: Books, settled: Callable[[Miss], object]) -> None:
        self._books, self._settled = books, settled
        self._waiting: dict[Customer, deque[Miss]] = {}
        self._still_in_order: Counter[str] = Counter()
        self._count = 0

    def record(self, entry: Entry, event: e.Event) -> None:
        if type(event) is e.Prevented:
            self._met(entry, event, event.incoming_id, incoming=True)
            self._met(entry, event, event.resting_id, incoming=False)
        elif not self._waiting:
            return
        elif type(event) is e.Trade:
            self._filled(event.buy_id, event.qty, event.price)
            self._filled(event.sell_id, event.qty, event.price)
        elif type(event) is e.FilledAway:
            self._filled(event.id, event.qty, event.price)
        elif type(event) is e.PhaseChanged and event.phase == "pre-open":
            self.finish()

    def finish(self) -> None:
        for misses in self._waiting.values():
            for miss in misses:
                self._settled(miss)
        self._waiting.clear()
        self._still_in_order.clear()

    def _met(self, entry: Entry, meeting: e.Prevented, order_id: str, *, incoming: bool) -> None:
        order = self._books.orders[order_id]
        # Shares that an order meets own orders with again and again could have traded only once.
        qty = min(meeting.qty, order.open_qty - self._still_in_order[order_id])
        if not order.agency or qty <= 0:
            return
        stayed = self._spared(meeting, incoming=incoming)
        if stayed:
            self._still_in_order[order_id] += qty
        self._count += 1
        miss = Miss(
            *(self._count, entry.seq, entry.day, entry.time, order.symbol),
            *(order_id, order.mpid, order.client, order.buying, incoming),
            *(meeting.modifier, qty, meeting.resting_price, stayed),
        )
        self._waiting.setdefault(_customer(order), deque()).append(miss)

    def _spared(self, meeting: e.Prevented, *, incoming: bool) -> bool:
        """Whether the incoming order, or the resting one, loses nothing in this meeting."""
        if meeting.second_own_order:
            return not incoming
        if meeting.cancels_both:
            return False
        orders = self._books.orders
        losses = meeting.modifier.rule.losses(
            orders[meeting.incoming_id].open_qty, orders[meeting.resting_id].open_qty
        )
        return not (losses.incoming if incoming else losses.resting)

    def _filled(self, order_id: str, qty: int, price: int) -> None:
        order = self._books.orders[order_id]
        misses = self._waiting.get(_customer(order)) if order.agency else None
        passed_over = []
        while qty and misses:
            miss = misses.popleft()
            # What is left of a decremented order is not the shares that it lost.
            if miss.shares_stayed or miss.order_id != order_id:
                taken = min(qty, miss.qty - miss.filled_qty)
                qty -= taken
                miss.filled_qty += taken
                miss.filled_for += taken * price
                if miss.shares_stayed:
                    self._still_in_order[miss.order_id] -= taken
            if miss.filled_qty < miss.qty:
                passed_over.append(miss)
            else:
                self._settled(miss)
        if misses is not None:
            misses.extendleft(reversed(passed_over))


def _customer(order: OpenOrder) -> Customer:
    return split_id(order.id)[0], order.client, order.symbol, order.buying
