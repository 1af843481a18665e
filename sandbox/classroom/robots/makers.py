"""The robots that keep a book from being emptied or walked away.

Each keeps a ladder of orders around a price of its own, and mends it as soon as a student has
traded with it. Beyond the ladder stands a wall, with more in reserve than the class can trade.
"""

from itertools import chain
from math import tanh
from typing import NamedTuple

from engine.orders import PLAIN, Terms
from engine.prices import DOLLAR, MAX_QTY
from sandbox.classroom.lessons.chance import dealers_quote
from sandbox.classroom.lessons.format import money
from sandbox.classroom.robots.pressure import pressure_of
from sandbox.classroom.robots.turn import Requests, Turn

MAKER_LEVELS = 6
LEAN_STEPS = 10
"""The furthest that a maker's inventory moves its quotes from the anchor."""
LOTS_A_STEP = 4
WALL_STEPS = 25
"""Beyond the ladder. The wall stands on a coarse grid, so that it seldom has to move."""
STEPS_A_SECOND = 4
"""After news a maker's quotes move this fast, or by a sixth of the way if that is more."""
_LEARNING_LOTS = 28
"""Net sales of this many usual orders take a learner three quarters of the way to a payoff."""
_SUSPICION = 1.5
"""How much more a learner makes of shares that it has only just sold or bought."""


class Rung(NamedTuple):
    sign: int
    price: int
    qty: int
    shown: int | None = None


def maker(turn: Turn, *, moving: bool = True) -> Requests:
    """Quotes around the anchor, leans against its inventory, and passes a round's fee on."""
    middle, played = _middle(turn, moving=moving), turn.director.round
    fee = max(0, -money(played.fees.rebate)) if played and played.fees else 0
    rungs = [
        Rung(sign, middle - sign * (fee + (turn.robot.spread + level) * turn.step), turn.lot())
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


def learner(turn: Turn, *, moving: bool = True) -> Requests:
    """Kyle's market maker. It reads the payoff from its net sales, and most of all from a burst.

    Each rung is at what it would believe once that rung had gone, so a round trip cannot gain.
    """
    if not (payoffs := turn.payoffs):
        yield from maker(turn, moving=moving)
        return
    (low, high), lot = payoffs, turn.robot.size * turn.depth
    lately = pressure_of(turn.exchange).on(turn.seat, turn.exchange.beats)
    lots = (_SUSPICION * lately - turn.inventory) / lot

    def rung(sign: int, level: int) -> Rung:
        lean = tanh((lots - sign * level * (1 + _SUSPICION)) / _LEARNING_LOTS)
        belief = round((low + high + (high - low) * lean) / 2 / turn.step) * turn.step
        return Rung(sign, belief - sign * turn.robot.spread * turn.step, lot)

    margin = (turn.robot.spread + 1) * turn.step
    rungs = [rung(sign, level) for level in range(1, MAKER_LEVELS + 1) for sign in (1, -1)]
    yield from _show(turn, [*rungs, _wall(turn, 1, low - margin), _wall(turn, -1, high + margin)])


def last_word(turn: Turn) -> Requests:
    """Just before an auction, takes up any imbalance at the end of its ladder, as a DMM does."""
    if turn.robot.kind == "learner" and turn.payoffs:
        return  # more at one price would let an insider trade without moving it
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
    """Leave the orders that are where they should be, so that they keep their places.

    A wider tick puts several rungs at one price, where they queue.
    """
    own = {(x.sign, turn.rounded(x.price), x.shown is None): x for x in rungs if x.price > 0}
    wanted: dict[tuple[int, int, bool], list[Rung]] = {}
    for (sign, price, plain), rung in own.items():
        wanted.setdefault((sign, turn.on_tick(sign, price), plain), []).append(rung)
    for order in turn.orders():
        there = wanted.get((1 if order.buying else -1, order.limit or 0, order.terms.show is None))
        worn = order.terms.show is not None and order.filled_qty > order.open_qty
        if worn or not there:
            yield from turn.cancel(order)
        else:
            there.pop()
    for sign, price, qty, shown in chain.from_iterable(wanted.values()):
        yield from turn.place(sign, qty, price, PLAIN if shown is None else Terms(show=shown))
