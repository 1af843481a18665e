"""Each seat's open orders, and their totals by side."""

from collections import Counter, defaultdict
from typing import NamedTuple

from engine.orders import Order
from sandbox.markets.core.entries import split_id


class Line(NamedTuple):
    symbol: str
    order: Order
    counted_qty: int


class Blotter:
    def __init__(self) -> None:
        self._lines: dict[int, dict[str, Line]] = defaultdict(dict)
        self._open_qty: Counter[tuple[int, str, bool]] = Counter()

    def of(self, seat: int) -> dict[str, Line]:
        """A seat's open orders by engine id, oldest first."""
        return self._lines[seat]

    def open_qty(self, seat: int, symbol: str, *, buying: bool) -> int:
        return self._open_qty[seat, symbol, buying]

    def update(self, symbol: str, order_id: str, order: Order | None) -> None:
        """Note how an order stands now; None if it has ended."""
        seat = split_id(order_id)[0]
        lines = self._lines[seat]
        if old := lines.get(order_id):
            self._open_qty[seat, old.symbol, old.order.buying] -= old.counted_qty
        if order:
            lines[order_id] = Line(symbol, order, order.open_qty)
            self._open_qty[seat, symbol, order.buying] += order.open_qty
        elif old:
            del lines[order_id]
