"""The robots that keep a book from being emptied or walked away.

Each keeps a ladder of orders around a price of its own, and mends it as soon as a student has
traded with it. Beyond the ladder stands a wall, with more in reserve than the class can trade.
"""

from math import tanh
from typing import NamedTuple

from engine.orders import PLAIN, Terms
from engine.prices import DOLLAR, MAX_QTY
from sandbox.classroom.lessons.chance import dealers_quote
from sandbox.classroom.robots.turn import Requests, Turn

MAKER_LEVELS = 6
LEAN_STEPS = 10
"""The furthest that a maker's inventory moves its quotes from the anchor."""
LOTS_A_STEP = 4
WALL_STEPS = 25
"""Beyond the ladder. The wall stands on a coarse grid, so that it seldom has to move."""
STEPS_A_SECOND = 4
"""After news a maker's quotes move this fast, or by a sixth of the way if that is more."""


class Rung(NamedTuple):
    sign: int
    price: int
    qty: int
    shown: int | None = None


def maker(turn: Turn, *, moving: bool = True) -> Requests:
    """Quotes around the anchor, and leans against its inventory."""
    middle = _middle(turn, moving=moving)
    rungs = [
        Rung(sign, middle - sign * (turn.robot.spread + level) * turn.step, turn.lot())
        for level in range(MAKER_LEVELS)
        for sign in (1, -1)
    ]
    reach, grid = (turn.robot.spread + MAKER_LEVELS + WALL_STEPS) * turn.step, 10 * turn.step
    coarse = (middle + grid // 2) // grid * grid
    yield from _show(
        turn, [*rungs, *(_wall(turn, sign, coarse - sign * reach) for sign in (1, -1))]
    )


def dealer(turn: Turn, *, moving: bool = True) -> Requests:
    """Shows a little at the prices at which it expects no profit, and all the rest further out."""
    if not (payoffs := turn.payoffs):
        yield from maker(turn, moving=moving)
        return
    customers = (robot for robot in turn.director.cast.robots if robot.kind == "customer")
    informed = next(customers, turn.robot).informed
    bid, ask = dealers_quote(*payoffs, turn.director.progress.net_buys, informed)
    bid, ask = turn.rounded(turn.inside_bands(bid)), turn.rounded(turn.inside_bands(ask))
    bid, margin = min(bid, ask - turn.step // 2), turn.robot.spread * turn.step
    rungs = [Rung(1, bid, turn.robot.size), Rung(-1, ask, turn.robot.size)]
    yield from _show(turn, [*rungs, _wall(turn, 1, bid - margin), _wall(turn, -1, ask + margin)])


def last_word(turn: Turn) -> Requests:
    """Just before an auction, takes up any imbalance at the end of its ladder, as a DMM does."""
    middle = turn.anchor() if turn.robot.kind == "dealer" else _middle(turn, moving=True)
    reach = (turn.robot.spread + MAKER_LEVELS) * turn.step
    if turn.robot.kind == "dealer" and turn.continuous:
        return  # its walls stand where they should
    for sign in (1, -1):
        wall = _wall(turn, sign, middle - sign * reach)
        yield from turn.place(sign, wall.qty, wall.price, Terms(show=wall.shown))


def _middle(turn: Turn, *, moving: bool) -> int:
    step, lots = turn.step, turn.inventory / (turn.robot.size * turn.depth)
    if payoffs := turn.payoffs:  # it does not know the payoff, and learns from what it is sold
        swing = (payoffs[1] - payoffs[0]) // 2
        wanted = turn.inside_bands(turn.value - int(swing * tanh(lots / (8 * LOTS_A_STEP))))
    else:
        wanted = turn.anchor() - int(step * LEAN_STEPS * tanh(lots / (LOTS_A_STEP * LEAN_STEPS)))
    shock, beat = turn.director.progress.shock_beat, turn.exchange.beats
    ladder = [order for order in turn.orders() if order.terms.show is None and order.limit]
    bids, asks = ([o.limit or 0 for o in ladder if o.buying == side] for side in (True, False))
    if turn.continuous and bids and asks and shock is not None and beat - shock < 60:
        now = (min(bids) + max(asks)) // 2
        most = max(STEPS_A_SECOND * step, abs(wanted - now) // 6) if moving else step
        wanted = min(max(wanted, now - most), now + most)
    return (wanted + step // 2) // step * step


def _wall(turn: Turn, sign: int, price: int) -> Rung:
    setup, shown = turn.exchange.setup, turn.robot.size * turn.depth
    by_cash = int((setup.limits.buying_power or 10) * setup.starting_cash) // max(DOLLAR, price)
    each = 2 * (setup.limits.max_position or by_cash + setup.starting_shares)
    qty = min(MAX_QTY, 20 * shown + each * turn.director.students)
    if (bands := turn.book.day.bands) and turn.inside_bands(price) != price:
        price = min(max(price, bands[0]), bands[1])
    return Rung(sign, price, qty, min(qty, max(5 * shown, qty // 200)))


def _show(turn: Turn, rungs: list[Rung]) -> Requests:
    """Leave the orders that are where they should be, so that they keep their places."""
    wanted = {(x.sign, turn.rounded(x.price), x.shown is None): x for x in rungs if x.price > 0}
    for order in turn.orders():
        key = 1 if order.buying else -1, order.limit or 0, order.terms.show is None
        worn = order.terms.show is not None and order.filled_qty > order.open_qty
        if worn or wanted.pop(key, None) is None:
            yield from turn.cancel(order)
    for sign, price, qty, shown in wanted.values():
        yield from turn.place(sign, qty, price, PLAIN if shown is None else Terms(show=shown))
