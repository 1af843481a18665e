"""What a robot sees when its turn comes, and how it sends orders without having them refused."""

from collections.abc import Iterator
from random import Random

from engine.day import Phase
from engine.orders import PLAIN, Order, Side, Terms
from engine.prices import (
    CENT,
    MAX_PRICE,
    MAX_QTY,
    MIN_PRICE,
    ceil_tick,
    floor_tick,
    nearest_tick,
    tick_size,
)
from sandbox.classroom.lessons.chance import misreading
from sandbox.classroom.lessons.director import Director
from sandbox.classroom.lessons.format import Robot
from sandbox.classroom.lessons.order_rules import Marks, marks_for
from sandbox.classroom.lessons.payouts import payoff_range
from sandbox.classroom.lessons.progress import moved
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import ROBOT, CancelOrder, Place, ReplaceOrder, Request

Requests = Iterator[Request]

IOC = Terms(ioc=True)
ROUND_LOT = 100
RECENT_TRADES = 8
STUDENTS_A_DEPTH = 8
"""Robots' orders are as the file gives them for a class this small, and grow in step beyond it."""
SHOCK_SECONDS = 30
"""For this long after big news the robots may drive the price to a band, and at no other time."""
BAND_MARGIN_STEPS = 20
STRAY_STEPS = 12


def valid_price(price: int) -> int:
    return nearest_tick(min(MAX_PRICE, max(MIN_PRICE, price)))


class Turn:
    """Robots keep nothing between turns: all that they know is in the market and its seed.

    A `sign` is 1 for buying and -1 for selling.
    """

    def __init__(
        self,
        director: Director,
        seat: int,
        robot: Robot,
        symbol: str,
        random: Random,
        recorded: int | None = None,
    ) -> None:
        """`recorded` is the latest price in a recording, which takes the true value's place."""
        self._recorded = recorded
        self.director, self.exchange = director, director.exchange
        self.seat, self.robot, self.symbol, self.random = seat, robot, symbol, random
        self.book = self.exchange.books[symbol]
        self.continuous = self.book.day.phase is Phase.CONTINUOUS
        lesson, value = director.lesson, self.value
        self._tick = CENT if lesson and lesson.ticket != "full" else 1
        self.step = max(self._tick, tick_size(value), nearest_tick(value // 2500))
        """A usual tick, or about 0.04% of a high price. A wider tick does not change what a robot
        wants, but only which prices it can name."""
        on_desk = director.parts[seat].post is not None
        self.depth = 1 if on_desk else max(1, round(director.students / STUDENTS_A_DEPTH))

    @property
    def value(self) -> int:
        """The true value as this robot reads it. With a hidden payoff, what the public expects."""
        value = self._recorded or self.director.true_values()[self.symbol]
        if not self.robot.error:
            return value
        wrong = misreading(self.director.seed, self.symbol, self.exchange.beats)
        return moved(value, wrong * float(self.robot.error) * 100)

    @property
    def payoffs(self) -> tuple[int, int] | None:
        return payoff_range(self.director) if self.symbol == self.director.first_symbol else None

    def anchor(self) -> int:
        """The price to which the robots are tied: the true value, with any scripted overshoot."""
        progress, beat = self.director.progress, self.exchange.beats
        return self.inside_bands(moved(self.value, progress.overshoot_bp(self.symbol, beat)))

    def inside_bands(self, price: int) -> int:
        bands, shock = self.book.day.bands, self.director.progress.shock_beat
        shaken = shock is not None and self.exchange.beats - shock < SHOCK_SECONDS
        if not (bands and self.continuous) or (shaken and not self.director.progress.shock_is_mild):
            return price
        margin = min(BAND_MARGIN_STEPS * self.step, (bands[1] - bands[0]) // 3)
        return min(max(price, bands[0] + margin), bands[1] - margin)

    @property
    def inventory(self) -> int:
        held = self.exchange.ledger[self.seat].shares[self.symbol]
        return held - self.director.starting_shares(self.seat)

    def going_price(self) -> int:
        """The midpoint, for as long as that is near the anchor. Nobody can lead it away."""
        (bid, ask), anchor = self.book.best_shown(), self.anchor()
        if not (self.continuous and bid and ask):
            return anchor
        reach = STRAY_STEPS * self.step
        low, high = self.payoffs or (anchor - reach, anchor + reach)
        return min(max((bid + ask) // 2, low), high)

    def rounded(self, price: int) -> int:
        return valid_price(max(self._tick, (price + self._tick // 2) // self._tick * self._tick))

    def on_tick(self, sign: int, price: int) -> int:
        """Under a wider tick, the nearest price that is no worse for the robot."""
        price, wide = self.rounded(price), self.book.tick
        if not wide:
            return price
        return max(wide, floor_tick(price, wide)) if sign > 0 else ceil_tick(price, wide)

    def best(self, sign: int) -> int | None:
        """The best displayed bid or offer."""
        return self.book.best_shown()[sign < 0]

    def sign(self) -> int:
        """The robot's side, or either."""
        side = self.robot.side
        return self.random.choice((1, -1)) if side is None else 1 if side == "buy" else -1

    def lot(self) -> int:
        """A size around the robot's own, in round lots if that is large enough."""
        size = self.robot.size * self.depth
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
        order_id, sign = f"r{self.exchange.seq + 1}", 1 if side == "buy" else -1
        limit = self.rounded(price)
        if not terms.cls and (furthest := self.book.furthest_limit(side == "buy")):
            if side == "buy":
                limit = min(limit, max(self._tick, furthest - furthest % self._tick))
            else:
                limit = max(limit, furthest + -furthest % self._tick)
        return Place(
            self.seat,
            order_id,
            self.symbol,
            side,
            min(qty, MAX_QTY),
            self.on_tick(sign, limit) if self.book.tick else limit,
            terms,
            stp,
            level,
            ROBOT,
        )

    def place(self, sign: int, qty: int, price: int, terms: Terms = PLAIN) -> Requests:
        """An order, after cancelling any of the robot's own that it would meet."""
        price = self.on_tick(sign, price)
        for order in self.orders():
            if order.buying != (sign > 0) and sign * (price - (order.limit or 0)) >= 0:
                yield from self.cancel(order)
        yield self.send("buy" if sign > 0 else "sell", qty, price, terms)

    def cancel(self, order: Order) -> Requests:
        if order.id in self.book.orders and not (order.terms.cls and self.book.day.frozen):
            yield CancelOrder(self.seat, split_id(order.id)[1], ROBOT)

    def reprice(self, order: Order, price: int) -> ReplaceOrder:
        price = self.on_tick(1 if order.buying else -1, price)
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
