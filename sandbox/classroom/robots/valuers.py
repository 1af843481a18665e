"""The robots that trade private units, one at a time, and never at a loss."""

from engine.prices import tick_size
from sandbox.classroom.lessons import calls
from sandbox.classroom.lessons.format import money
from sandbox.classroom.lessons.vickrey import shaded_bid
from sandbox.classroom.robots.turn import Requests, Turn


def budget(turn: Turn) -> Requests:
    """Gode and Sunder's trader: any price between its unit's worth and the end of the range."""
    hand, robot = turn.director.holdings.hands[turn.seat], turn.robot
    if not (untraded := hand.untraded):
        return
    unit, step = untraded[0], money(robot.step)
    room = unit - money(robot.low) if hand.buying else money(robot.high) - unit
    margin = step * turn.random.randint(0, max(0, room) // step)
    yield from _quote(turn, hand.buying, unit - margin if hand.buying else unit + margin)


def haggler(turn: Turn) -> Requests:
    """Starts from a little better than the last sale, and gives ground until someone agrees."""
    hand = turn.director.holdings.hands[turn.seat]
    if not (untraded := hand.untraded):
        return
    unit, sign, random = untraded[0], 1 if hand.buying else -1, turn.random
    if orders := turn.orders():
        quoted = orders[0].limit or unit
        # Those with the most to gain are the least patient.
        ground = (
            sign * (unit - quoted) * random.randint(2, 12) + unit * random.randint(0, 2)
        ) // 100
        price = quoted + sign * max(tick_size(quoted, turn.book.tick), ground)
    else:
        start = sign * min(sign * unit, sign * turn.book.day.last_sale)
        price = start - sign * start * random.randint(10, 35) // 100
    yield from _quote(turn, hand.buying, sign * min(sign * price, sign * unit))


def bidder(turn: Turn) -> Requests:
    """Vickrey's bidder: it names each unit's worth, and under pay-as-bid shades that."""
    director, played = turn.director, turn.director.round
    hand, offer = director.holdings.hands[turn.seat], calls.offer(director)
    prices = hand.untraded
    if played and offer and played.call == "pay-as-bid":
        terms = offer.wanted, offer.units, played.value_span, offer.reserve
        prices = [shaded_bid(worth, *terms) for worth in prices]
    prices = [turn.on_tick(1 if hand.buying else -1, price) for price in prices]
    if [order.limit for order in turn.orders()] != prices:
        yield from turn.keep(0)
        for price in prices:
            yield turn.send("buy" if hand.buying else "sell", 1, price)


def _quote(turn: Turn, buying: bool, price: int) -> Requests:
    price = turn.on_tick(1 if buying else -1, price)
    if not (orders := turn.orders()):
        yield turn.send("buy" if buying else "sell", 1, price)
    elif orders[0].limit != price or turn.robot.kind == "budget":
        yield turn.reprice(orders[0], price)
