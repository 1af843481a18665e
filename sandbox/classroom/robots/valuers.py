"""The robots that trade private units, one at a time, and never at a loss."""

from engine.prices import tick_size
from sandbox.classroom.lessons.format import money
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
        price = quoted + sign * max(tick_size(quoted), ground)
    else:
        start = sign * min(sign * unit, sign * turn.book.day.last_sale)
        price = start - sign * start * random.randint(10, 35) // 100
    yield from _quote(turn, hand.buying, sign * min(sign * price, sign * unit))


def _quote(turn: Turn, buying: bool, price: int) -> Requests:
    price = turn.rounded(price)
    if not (orders := turn.orders()):
        yield turn.send("buy" if buying else "sell", 1, price)
    elif orders[0].limit != price or turn.robot.kind == "budget":
        yield turn.reprice(orders[0], price)
