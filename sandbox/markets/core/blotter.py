"""Each seat's open orders, and their totals by side."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from engine.orders import Order
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import CancelAll


class Line(NamedTuple):
    symbol: str
    order: Order
    counted_qty: int


class Blotter:
    def __init__(self) -> None:
        self._lines: dict[int, dict[str, Line]] = defaultdict(dict)
        self._open_qty: Counter[tuple[int, str, bool]] = Counter()
        self._cost: Counter[tuple[int, str]] = Counter()
        self._counted_costs: dict[str, int] = {}
        self._unpriced: dict[int, dict[str, Line]] = defaultdict(dict)
        self.sell_stops: dict[int, set[str]] = {}
        """By seat: the ids of its stop orders to sell shares that it owns."""

    def of(self, seat: int) -> dict[str, Line]:
        """A seat's open orders by engine id, oldest first."""
        return self._lines[seat]

    def chosen_by(self, request: CancelAll) -> Iterator[Line]:
        """The orders that a cancel-all takes. One that ends before its turn is left out."""
        lines = self._lines[request.seat]
        spares = set(request.spares or self.unseen_by(request))
        for order_id, line in list(lines.items()):
            spared = request.spares_lasting and (line.order.terms.gtc or line.order.terms.cls)
            spared = spared or order_id in spares
            chosen = request.symbol in (None, line.symbol) and not spared
            if chosen and request.session in (None, line.order.owner.session) and order_id in lines:
                yield line

    def unseen_by(self, request: CancelAll) -> tuple[str, ...]:
        """The engine ids of the open orders that a cancel-all's `saw` leaves out."""
        if (saw := request.saw) is None:
            return ()
        return tuple(each for each in self._lines[request.seat] if split_id(each)[1] not in saw)

    def open_qty(self, seat: int, symbol: str, *, buying: bool) -> int:
        return self._open_qty[seat, symbol, buying]

    def cost_at_limits(self, seat: int, symbol: str) -> int:
        """Of a seat's open buys that have a limit."""
        return self._cost[seat, symbol]

    def unpriced_buys(self, seat: int) -> Iterable[Line]:
        return self._unpriced[seat].values()

    def every_unpriced_buy(self) -> Iterator[Line]:
        return (line for lines in self._unpriced.values() for line in lines.values())

    def update(self, symbol: str, order_id: str, order: Order | None) -> None:
        """Note how an order stands now; None if it has ended."""
        seat = split_id(order_id)[0]
        lines = self._lines[seat]
        if old := lines.get(order_id):
            self._open_qty[seat, old.symbol, old.order.buying] -= old.counted_qty
            self._cost[seat, old.symbol] -= self._counted_costs.pop(order_id, 0)
            self._unpriced[seat].pop(order_id, None)
            if old.order.terms.stop and (stops := self.sell_stops.get(seat)):
                stops.discard(order_id)
        if order:
            if order.terms.stop and order.side == "sell":
                self.sell_stops.setdefault(seat, set()).add(order_id)
            lines[order_id] = line = Line(symbol, order, order.open_qty)
            self._open_qty[seat, symbol, order.buying] += order.open_qty
            if order.buying and order.limit is None:
                self._unpriced[seat][order_id] = line
            elif order.buying and order.limit:
                self._counted_costs[order_id] = cost = order.open_qty * order.limit
                self._cost[seat, symbol] += cost
        elif old:
            del lines[order_id]
