"""The reference players, whose mean skill is par. They follow a goal at the pace of a person."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import partial
from random import Random
from typing import Any

from engine.prices import DOLLAR
from sandbox.classroom.lessons.chance import dealers_quote
from sandbox.client import BaseClient, RejectedError

_CENT = Decimal("0.01")
_LATE_SECONDS = 2
_GAP_SECONDS = (3, 5)
_LAST_SECONDS = 25
"""With this long left, a client's order is finished at the market."""
_DEALERS_MARGIN = Decimal("0.006")
"""Beyond the break-even quotes, as a share of the price."""

Quote = tuple[str, int, Decimal]
"""A side, a size and a price."""


class ByHand:
    """A bot that looks once in 3 to 5 seconds, and whose orders arrive 2 seconds after the look.

    A subclass decides in `look`, with `send` and `show`.
    """

    def __init__(self, seed: int = 0) -> None:
        self._random = Random(f"{seed} by hand")
        self._second = self._next_look = self._due = self._round = 0
        self._decided: list[Callable[[], object]] = []

    def __call__(self, market: BaseClient) -> None:
        self.market, self.lesson = market, market.latest("lesson")
        self.goal = market.latest("goal")
        self.symbol = self.goal["symbol"] or market.latest("market")["symbols"][0]
        self.left: int = self.lesson["seconds_left"]
        self._second += 1
        if self._round != self.lesson["round"]:
            self._round, self._decided = self.lesson["round"], []
            self.length, self.start = 0, self.position
            self.new_round()
        if self.lesson["stage"] == "trading":
            self.length = self.length or self.left
        if self._second >= self._due:
            decided, self._decided = self._decided, []
            for act in decided:
                act()
        if self._second >= self._next_look:
            self._next_look = self._second + self._random.randint(*_GAP_SECONDS)
            self._due = self._second + _LATE_SECONDS
            self.look()

    def new_round(self) -> None:
        pass

    def look(self) -> None:
        pass

    @property
    def trading(self) -> bool:
        return bool(self.market.latest("status", self.symbol)["phase"] == "continuous")

    @property
    def position(self) -> int:
        return self.market.positions[self.symbol]

    @property
    def _tick(self) -> Decimal:
        return Decimal(self.lesson.get("tick") or _CENT)

    def _on_tick(self, price: Decimal) -> Decimal:
        return (round(price / self._tick) * self._tick).quantize(_CENT)

    def others_best(self, side: str) -> Decimal | None:
        """The best price on a side, leaving out this seat's own order there."""
        own = {order["working"]: order["open"] for order in self.market.orders.values()}
        levels = self.market.latest("book", self.symbol)["bids" if side == "buy" else "asks"]
        return next((Decimal(price) for price, qty in levels if qty > own.get(price, 0)), None)

    def send(self, side: str, qty: int, price: Decimal | None = None, **terms: Any) -> None:
        self._decided.append(partial(self._send, side, qty, price, **terms))

    def show(self, *quotes: Quote) -> None:
        """Have just these orders open."""
        self._decided.append(partial(self._show, *quotes))

    def _send(self, side: str, qty: int, price: Decimal | None, **terms: Any) -> None:
        brief = self.market.latest("brief")
        marks = {"stp": brief["stp"] or None, "level": brief["level"]} | terms
        largest = self.market.latest("market")["limits"]["max_order_qty"] or qty
        limit = price and self._on_tick(price)
        for sent in range(0, qty, largest or 1):
            try:
                self.market.order(self.symbol, side, min(largest, qty - sent), limit, **marks)
            except RejectedError:
                return

    def _show(self, *quotes: Quote) -> None:
        wanted = {(side, self._on_tick(price)): qty for side, qty, price in quotes}
        for order_id, order in self.market.orders.items():
            key = "buy" if order["side"] == "buy" else "sell", Decimal(order["price"] or 0)
            if wanted.get(key) == order["open"]:
                del wanted[key]
            else:
                with suppress(RejectedError):
                    self.market.cancel(order_id)
        for (side, price), qty in wanted.items():
            self._send(side, qty, price)


class Reference(ByHand):
    """Works a client's order, or makes a market, as each round's goal asks."""

    def __init__(self, seed: int = 0, informed_percent: int = 0) -> None:
        """`informed_percent` is the share of customers who know the payoff, as the brief says."""
        super().__init__(seed)
        self._informed = informed_percent

    def new_round(self) -> None:
        self._customers: set[tuple[object, str]] = set()
        list(self.market.messages())

    def look(self) -> None:
        self._count_customers()
        if self.goal["kind"] == "client" and self.goal["auction"]:
            self._send_to_the_auction()
        elif self.goal["kind"] == "client" and self.trading:
            self._work_the_order()
        elif self.goal["kind"] == "maker" and self.trading:
            self._quote()

    def _send_to_the_auction(self) -> None:
        opening, wanted = self.goal["auction"] == "open", self.goal["target"] - self.goal["done"]
        if not self.market.orders and opening == (self.lesson["stage"] == "pre-open"):
            self.send(self.goal["side"], wanted, tif="opg" if opening else "cls")

    def _work_the_order(self) -> None:
        """Waits at the front of the queue with a tenth of the order, and pays only to finish."""
        side, target = self.goal["side"], self.goal["target"]
        wanted, sign = target - self.goal["done"], 1 if side == "buy" else -1
        best, facing = self.others_best(side), self.others_best("sell" if sign > 0 else "buy")
        if self.left < _LAST_SECONDS or not wanted:
            if not self.market.orders:
                self.send(side, wanted)
            self.show()
        elif best and facing:
            price = best + sign * self._tick * (abs(facing - best) > self._tick)
            self.show((side, min(wanted, max(200, target // 1000 * 100)), price))

    def _count_customers(self) -> None:
        """One customer's order may make several trades in its second."""
        for message in self.market.messages():
            if message["type"] == "trades" and self.lesson.get("payoffs"):
                takers = (trade for trade in message["trades"] if trade["taker"])
                self._customers.update((trade["time"], trade["taker"]) for trade in takers)

    def _quote(self) -> None:
        size, widest = self.goal["size"], Decimal(self.goal["spread"])
        if self._informed and self.lesson.get("payoffs"):
            low, high = (int(Decimal(each) * DOLLAR) for each in self.lesson["payoffs"])
            net = sum(1 if side == "buy" else -1 for _, side in self._customers)
            bid, ask = (Decimal(x) / DOLLAR for x in dealers_quote(low, high, net, self._informed))
            middle = (bid + ask) / 2
            width = min(widest, ask - bid + 2 * middle * _DEALERS_MARGIN)
        else:
            best_bid, best_ask = self.others_best("buy"), self.others_best("sell")
            last = self.market.last(self.symbol)
            lean = _CENT * max(-3, min(3, (self.position - self.start) // (2 * size)))
            middle = ((best_bid + best_ask) / 2 if best_bid and best_ask else last) - lean
            width = widest
        if self._tick > _CENT:
            width = max(self._tick, width - width % self._tick)
        bid = self._on_tick(middle - width / 2)
        self.show(("buy", size, bid), ("sell", size, bid + width))
