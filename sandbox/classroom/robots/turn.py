"""What a robot sees when its turn comes, and how it sends orders without having them refused."""

from collections.abc import Iterator
from random import Random

from engine.day import Phase
from engine.orders import PLAIN, Order, Side, Terms
from engine.prices import MAX_PRICE, MAX_QTY, MIN_PRICE, nearest_tick, tick_size
from sandbox.classroom.lessons.director import Director
from sandbox.classroom.lessons.format import Robot
from sandbox.classroom.lessons.order_rules import Marks, marks_for
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import ROBOT, CancelOrder, Place, ReplaceOrder, Request

Requests = Iterator[Request]

IOC = Terms(ioc=True)
ROUND_LOT = 100
RECENT_TRADES = 8


def valid_price(price: int) -> int:
    return nearest_tick(min(MAX_PRICE, max(MIN_PRICE, price)))


class Turn:
    """Robots keep nothing between turns: all that they know is in the market and its seed.

    A `sign` is 1 for buying and -1 for selling.
    """

    def __init__(
        self, director: Director, seat: int, robot: Robot, symbol: str, random: Random
    ) -> None:
        self.director, self.exchange = director, director.exchange
        self.seat, self.robot, self.symbol, self.random = seat, robot, symbol, random
        self.book = self.exchange.books[symbol]
        self.continuous = self.book.day.phase is Phase.CONTINUOUS
        last = self.book.day.last_sale
        self.step = max(tick_size(last), nearest_tick(last // 2500))
        """A tick, or about 0.04% of a high price."""

    @property
    def value(self) -> int:
        return self.director.true_values()[self.symbol]

    @property
    def inventory(self) -> int:
        held = self.exchange.ledger[self.seat].shares[self.symbol]
        return held - self.director.starting_shares(self.seat)

    def going_price(self) -> int:
        """The mean of the latest trades; before an auction, what rumour makes of the true value."""
        if not self.continuous:
            return self.value + (self.book.day.last_sale - self.value) // 10
        last = self.book.day.last_sale
        prints = self.exchange.tapes[self.symbol].prints[-RECENT_TRADES:]
        recent = [each.price for each in prints if abs(each.price - last) * 100 <= last] or [last]
        return sum(recent) // len(recent)

    def best(self, sign: int) -> int | None:
        """The best displayed bid or offer."""
        return self.book.best_shown()[sign < 0]

    def sign(self) -> int:
        """The robot's side, or either."""
        side = self.robot.side
        return self.random.choice((1, -1)) if side is None else 1 if side == "buy" else -1

    def lot(self) -> int:
        """A size around the robot's own, in round lots if that is large enough."""
        size = self.robot.size
        unit = ROUND_LOT if size >= ROUND_LOT else 1
        return unit * max(1, round(size / unit * self.random.uniform(0.4, 1.7)))

    def orders(self) -> list[Order]:
        """Its open orders in this symbol, oldest first."""
        lines = self.exchange.blotter.of(self.seat).values()
        return [x.order for x in lines if x.symbol == self.symbol and not x.order.ends_on_return]

    def send(self, side: Side, qty: int, price: int, terms: Terms = PLAIN) -> Place:
        """An order as it is. The journal's next number makes an id that no restart repeats."""
        stp, level, _ = self._marks()
        if stp and self.exchange.rulebook.refused_trait(terms, market=False):
            terms = PLAIN
        order_id, limit = f"r{self.exchange.seq + 1}", valid_price(price)
        if not terms.cls and (furthest := self.book.furthest_limit(side == "buy")):
            limit = min(limit, furthest) if side == "buy" else max(limit, furthest)
        return Place(
            self.seat,
            order_id,
            self.symbol,
            side,
            min(qty, MAX_QTY),
            limit,
            terms,
            stp,
            level,
            ROBOT,
        )

    def place(self, sign: int, qty: int, price: int, terms: Terms = PLAIN) -> Requests:
        """An order, after cancelling any of the robot's own that it would meet."""
        price = valid_price(price)
        for order in self.orders():
            if order.buying != (sign > 0) and sign * (price - (order.limit or 0)) >= 0:
                yield from self.cancel(order)
        yield self.send("buy" if sign > 0 else "sell", qty, price, terms)

    def cancel(self, order: Order) -> Requests:
        if order.id in self.book.orders and not (order.terms.cls and self.book.day.frozen):
            yield CancelOrder(self.seat, split_id(order.id)[1], ROBOT)

    def reprice(self, order: Order, price: int) -> ReplaceOrder:
        return ReplaceOrder(self.seat, split_id(order.id)[1], price=price, origin=ROBOT)

    def keep(self, newest: int) -> Requests:
        """Cancel all but the newest orders."""
        orders = self.orders()
        for order in orders[: max(0, len(orders) - newest)]:
            yield from self.cancel(order)

    def _marks(self) -> Marks:
        played = self.director.round
        if played is None or self.director.parts[self.seat].post is None:
            return Marks()
        identity = self.exchange.setup.seats[self.seat].identity
        return marks_for(played, self.exchange.rulebook, identity)
