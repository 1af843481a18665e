"""Indexes of the orders that something other than a match can move, so that no command has to
look at the rest."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sortedcontainers import SortedList

from engine.orders import Lifetime, Order, Side


class ByPrice:
    """Orders by a price of theirs, from which those beyond some price are cheap to find."""

    def __init__(self, sign: int) -> None:
        self._sign = sign
        self._rows: SortedList[tuple[int, str]] = SortedList()

    def add(self, order: Order, price: int) -> None:
        self._rows.add((price * self._sign, order.id))

    def remove(self, order: Order, price: int) -> None:
        self._rows.remove((price * self._sign, order.id))

    def ids_up_to(self, price: int) -> list[str]:
        """Orders at `price` or below it; for a sign of -1, at it or above."""
        beyond = price * self._sign + 1, ""
        return [row[1] for row in self._rows.islice(stop=self._rows.bisect_left(beyond))]


class Stops:
    """Sleeping stop orders."""

    def __init__(self) -> None:
        self.count = 0
        self._sides = {True: ByPrice(1), False: ByPrice(-1)}

    def add(self, order: Order) -> None:
        self.count += 1
        self._sides[order.buying].add(order, order.terms.stop or 0)

    def remove(self, order: Order) -> None:
        self.count -= 1
        self._sides[order.buying].remove(order, order.terms.stop or 0)

    def reached_by(self, price: int) -> list[str]:
        return self._sides[True].ids_up_to(price) + self._sides[False].ids_up_to(price)


class Interest(NamedTuple):
    """All that decides a waiting order's price in an auction."""

    lifetime: Lifetime
    side: Side
    limit: int | None
    tick: bool

    @classmethod
    def of(cls, order: Order) -> "Interest":
        return cls(order.terms.lifetime, order.side, order.limit, order.terms.tick)


LateOrders = Sequence[tuple[Interest, int]]
"""Orders, with their shares, that are known to arrive just as an auction starts."""


class Waiting:
    """Orders that wait for an auction, totalled so that the indicative price is cheap."""

    def __init__(self) -> None:
        self.orders: dict[str, Order] = {}
        self.totals: Counter[Interest] = Counter()

    def add(self, order: Order) -> None:
        self.orders[order.id] = order
        self.totals[Interest.of(order)] += order.open_qty

    def remove(self, order: Order) -> None:
        del self.orders[order.id]
        self.reduce(order, order.open_qty)

    def reduce(self, order: Order, qty: int) -> None:
        interest = Interest.of(order)
        self.totals[interest] -= qty
        if not self.totals[interest]:
            del self.totals[interest]


class Watchlist:
    """Resting and parked orders whose working price can move, by what could move it."""

    def __init__(self) -> None:
        self.orders: dict[str, Order] = {}
        self.pegs: dict[str, Order] = {}
        self.held_shorts: dict[str, Order] = {}
        self.held_ticks: dict[str, Order] = {}
        self._ticks = {True: ByPrice(-1), False: ByPrice(1)}

    def add(self, order: Order) -> None:
        self.orders[order.id] = order
        if order.terms.peg:
            self.pegs[order.id] = order
        if order.held_by and order.side == "short":
            self.held_shorts[order.id] = order
        if order.terms.tick:
            self._ticks[order.buying].add(order, order.price)
            if order.held_by or order.place == "parked":
                self.held_ticks[order.id] = order

    def remove(self, order: Order) -> None:
        del self.orders[order.id]
        self.pegs.pop(order.id, None)
        self.held_shorts.pop(order.id, None)
        if order.terms.tick:
            self._ticks[order.buying].remove(order, order.price)
            self.held_ticks.pop(order.id, None)

    def ticks_reached_by(self, last_sale: int) -> Iterator[Order]:
        """Buy minus orders at or above the last sale, and sell plus orders at or below it."""
        for side in self._ticks.values():
            yield from map(self.orders.__getitem__, side.ids_up_to(last_sale))
