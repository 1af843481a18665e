"""The robots that trade around a true value. Each function is one turn."""

from random import Random

from engine.orders import PLAIN, Terms
from engine.prices import tick_size
from sandbox.classroom.robots.makers import MAKER_LEVELS, maker
from sandbox.classroom.robots.turn import IOC, Requests, Turn

__all__ = ["MAKER_LEVELS", "maker"]

MAKER_LOTS = 25
"""The inventory, in its usual orders, at which a requoter stops adding to it."""
TREND_TRADES = 12
PARENT_SECONDS = 20
"""A noise trader splits one large order over about this long."""
HERDING = 0.75
"""How often that order is on the side that the others have too."""


def requoter(turn: Turn) -> Requests:
    """Sends its new quotes before it cancels the old, so that a move runs into its own order."""
    if not turn.continuous:
        return
    old = turn.orders()
    going, reach = turn.going_price(), 2 * turn.robot.spread
    middle = going + (turn.anchor() - going) // 2 + turn.random.randint(-reach, reach) * turn.step
    half_spread = turn.robot.spread * turn.step
    lots = turn.inventory / turn.robot.size
    if lots < MAKER_LOTS:
        yield turn.send("buy", turn.lot(), middle - half_spread)
    if lots > -MAKER_LOTS:
        yield turn.send("sell", turn.lot(), middle + half_spread)
    for order in old:
        yield from turn.cancel(order)


def noise(turn: Turn) -> Requests:
    """Works large orders of its own a piece at a time, and leaves some near the price."""
    sign, going = turn.sign(), turn.going_price()
    if turn.continuous and turn.random.random() < 0.7:
        sign = _parent_sign(turn) if turn.robot.side is None else sign
        yield from _take(turn, sign, going + sign * 12 * turn.step)
    else:
        behind = turn.random.randint(1 if turn.continuous else -6, 10)
        yield from turn.place(sign, turn.lot(), going - sign * behind * turn.step)
        yield from turn.keep(4)


def _parent_sign(turn: Turn) -> int:
    spell = f"{turn.director.seed} parent {turn.symbol} {turn.exchange.beats // PARENT_SECONDS}"
    own = Random(f"{spell} {turn.exchange.setup.seats[turn.seat].role}")
    return (Random(spell) if own.random() < HERDING else own).choice((1, -1))


def informed(turn: Turn) -> Requests:
    """Knows the true value, and takes whatever is priced on the wrong side of it."""
    value = turn.anchor()
    if not turn.continuous:
        sign = turn.sign()
        yield from turn.place(sign, turn.lot(), value - sign * turn.step)
    yield from turn.keep(0 if turn.continuous else 4)
    for sign in (1, -1) if turn.continuous else ():
        facing = turn.best(-sign)
        if facing is not None and (edge := sign * (value - facing) // turn.step) > 0:
            qty = turn.lot() * min(5, 1 + edge // 4)
            yield from turn.place(sign, qty, facing + sign * edge // 2 * turn.step, IOC)


def momentum(turn: Turn) -> Requests:
    """Buys what has been rising, and sells what has been falling."""
    prints = turn.exchange.tapes[turn.symbol].prints[-TREND_TRADES:]
    trend = turn.going_price() - prints[0].price if prints else 0
    if turn.continuous and abs(trend) >= 2 * turn.step:
        sign = 1 if trend > 0 else -1
        yield from _take(turn, sign, turn.going_price() + sign * 12 * turn.step)


def desk(turn: Turn) -> Requests:
    """Works an order on one side, mostly inside the spread, where its firm's other desks are."""
    if not turn.continuous:
        return
    sign, going = turn.sign(), turn.going_price()
    ours, facing = turn.best(sign) or going, turn.best(-sign)
    most = going + sign * 6 * turn.step
    if turn.robot.hidden:
        price, terms = ours - sign * turn.random.randint(0, 2) * turn.step, Terms(show=0)
    elif facing is not None and turn.random.random() < 0.45:
        price, terms = facing, PLAIN
    else:
        price, terms = ours + sign * tick_size(ours, turn.book.tick), PLAIN
    yield from turn.place(sign, turn.lot(), sign * min(sign * price, sign * most), terms)
    yield from turn.keep(2)


def auction(turn: Turn) -> Requests:
    """Sends orders for the next auction. Between auctions it is also a desk."""
    if turn.continuous and turn.random.random() < 0.7:
        sign = turn.sign()
        if (price := turn.best(-sign)) and abs(price - turn.going_price()) <= 8 * turn.step:
            yield from turn.place(sign, turn.lot(), price + sign * turn.step)
    else:
        sign = turn.sign()
        price = turn.going_price() + sign * turn.random.randint(-4, 12) * turn.step
        terms = Terms(cls=True) if turn.continuous else Terms(opg=True)
        qty = turn.lot()
        if terms.cls and turn.book.day.frozen:  # it may only offset the imbalance
            qty = min(qty, -sign * turn.book.closing_surplus())
        if qty > 0:
            yield from turn.place(sign, qty, price, terms)
    yield from turn.keep(12)


def liquidator(turn: Turn) -> Requests:
    """Must get out of a position, and accepts 1% worse than the anchor to do it."""
    sign, value = turn.sign(), turn.anchor()
    yield from turn.place(sign, turn.lot(), turn.inside_bands(value + sign * value // 100))
    yield from turn.keep(3)


def short_seller(turn: Turn) -> Requests:
    """Under the price test, leaves a low short sale, which then follows the bid down."""
    if turn.continuous and turn.book.day.price_test_days:
        yield from turn.keep(0)
        yield turn.send("short", turn.lot(), turn.inside_bands(turn.going_price() * 98 // 100))


def _take(turn: Turn, sign: int, worst: int) -> Requests:
    facing = turn.best(-sign)
    if facing is not None and sign * (worst - facing) >= 0:
        yield from turn.place(sign, turn.lot(), facing, IOC)
