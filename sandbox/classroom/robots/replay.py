"""Replaying LOBSTER flow: one seat sends all its buy orders, and another all its sells."""

from collections.abc import Iterator

from engine.day import Phase
from engine.flow_messages import stale_orders
from engine.lobster import ADD, DELETE, EXECUTION, Message
from engine.orders import Side
from sandbox.classroom.robots.turn import IOC, Requests
from sandbox.markets.core.companions import ExchangeView
from sandbox.markets.core.entries import engine_id, split_id
from sandbox.markets.core.requests import ROBOT, CancelOrder, Place, ReplaceOrder

MAX_OPEN_ORDERS = 1000
"""For each side. A file never cancels the orders that drift beyond the levels that it records."""


class Replay:
    """Its position is the seconds of trading so far, so after a restart it skips to its place."""

    def __init__(self, exchange: ExchangeView, messages: Iterator[Message]) -> None:
        self._exchange, self._messages = exchange, messages
        self._next = next(messages, None)
        self._symbol = next(iter(exchange.books))
        self.price: int | None = None
        """Of the latest execution in the file."""

    def skip_to(self, second: int) -> None:
        """Pass over what was played before a restart."""
        while (message := self._next) and message.time < second:
            self._advance(message)

    def _advance(self, message: Message) -> None:
        self._next = next(self._messages, None)
        if message.type == EXECUTION:
            self.price = message.price

    def play(self, second: int, buyer: int, seller: int) -> Requests:
        """Send one second's messages. Earlier ones that were not sent are passed over."""
        self.skip_to(second)
        while (message := self._next) and message.time < second + 1:
            self._advance(message)
            yield from self._send(message, buyer, seller)
        for seat in (buyer, seller):
            lines = self._exchange.blotter.of(seat)
            for order_id in list(lines)[: max(0, len(lines) - MAX_OPEN_ORDERS)]:
                yield CancelOrder(seat, split_id(order_id)[1], ROBOT)

    def _send(self, message: Message, buyer: int, seller: int) -> Requests:
        book, qty, price = self._exchange.books[self._symbol], message.qty, message.price
        ends: list[tuple[int, Side]] = [(buyer, "buy"), (seller, "sell")]
        (seat, side), (taker, taking) = ends[:: message.direction]
        own_id = f"f{message.order_id}"
        order = book.orders.get(engine_id(seat, own_id))
        if message.type == ADD:
            for owner, stale_id in [split_id(each.id) for each in stale_orders(message, book)]:
                if owner == taker:  # a student's order was never in the real book, and trades
                    yield CancelOrder(taker, stale_id, ROBOT)
            if order is None and not book.limit_fault(price, buying=side == "buy"):
                yield Place(seat, own_id, self._symbol, side, qty, price, origin=ROBOT)
        elif message.type == EXECUTION and book.day.phase is Phase.CONTINUOUS:
            left = order.open_qty - qty if order else 0
            taker_id = f"r{self._exchange.seq + 1}"
            yield Place(taker, taker_id, self._symbol, taking, qty, price, IOC, origin=ROBOT)
            # If a student took the fill, the file still thinks this order gone.
            if order and left <= 0 and order.id in book.orders:
                yield CancelOrder(seat, own_id, ROBOT)
        elif order and (message.type == DELETE or order.open_qty <= qty):
            yield CancelOrder(seat, own_id, ROBOT)
        elif order:
            yield ReplaceOrder(seat, own_id, order.filled_qty + order.open_qty - qty, origin=ROBOT)
