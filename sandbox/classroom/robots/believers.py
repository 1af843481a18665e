"""The robots of lessons in which a share's worth is hidden, or is only expected."""

from fractions import Fraction

from engine.orders import Terms
from sandbox.classroom.lessons import chance, notes, payouts
from sandbox.classroom.robots.turn import IOC, Requests, Turn

CLUED_LOTS = 10


def customer(turn: Turn) -> Requests:
    """Glosten and Milgrom's trader: a few know the payoff, and the rest buy or sell evenly."""
    director = turn.director
    if not (payoffs := turn.payoffs):
        return
    if not turn.continuous:
        yield from _cross_at_the_open(turn)
        return
    knows = turn.random.random() * 100 < turn.robot.informed
    right = 1 if chance.pays_high(director.seed, director.progress.round) else -1
    sign = right if knows else turn.random.choice((1, -1))
    # Both kinds send the same order, or its size or limit would tell them apart.
    yield from turn.place(sign, turn.robot.size * turn.depth, payoffs[sign > 0], IOC)
    yield notes.Arrival(sign).note()


def clued(turn: Turn) -> Requests:
    """Trades on its desk's clue, together with what the price says of the others'."""
    percent, payoffs = payouts.clue_accuracy(turn.director, turn.seat), turn.payoffs
    says_high = payouts.clue(turn.director, turn.seat)
    if not turn.continuous:
        yield from _cross_at_the_open(turn)
        return
    if not (percent and payoffs) or says_high is None:
        return
    sign, (low, high), accuracy = 1 if says_high else -1, payoffs, Fraction(percent, 100)
    by_price = Fraction(min(max(turn.going_price(), low + 1), high - 1) - low, high - low)
    if_high = accuracy if says_high else 1 - accuracy
    for_high, for_low = by_price * if_high, (1 - by_price) * (1 - if_high)
    worth, facing = low + (high - low) * for_high / (for_high + for_low), turn.best(-sign)
    room = sign * turn.inventory < CLUED_LOTS * turn.robot.size
    if room and facing and sign * (worth - facing) > 0:
        yield from turn.place(sign, turn.lot(), facing, IOC)


def insider(turn: Turn) -> Requests:
    """Kyle's trader: it takes its desk's clue for the payoff, and trades toward it evenly."""
    director, payoffs = turn.director, turn.payoffs
    says_high = payouts.clue(director, turn.seat)
    if not turn.continuous:
        yield from _cross_at_the_open(turn)
    elif payoffs and says_high is not None:
        sign, robot = 1 if says_high else -1, turn.robot
        due = robot.size * (director.elapsed // robot.every + 1) - sign * turn.inventory
        facing = turn.best(-sign)
        if due > 0 and facing and sign * (payoffs[says_high] - facing) > 0:
            yield from turn.place(sign, min(due, 3 * robot.size), payoffs[says_high], IOC)


def investor(turn: Turn) -> Requests:
    """Bids or offers at its own rough guess of the value, with only the cash and shares it has."""
    account, random = turn.exchange.ledger[turn.seat], turn.random
    yield from turn.keep(0)
    sign, qty = turn.sign(), turn.robot.size
    price = turn.rounded(
        int(turn.value * (1 + random.gauss(-sign * 0.03, turn.robot.spread / 100)))
    )
    if bands := turn.book.day.bands if turn.continuous else None:
        price = min(price, bands[1] - turn.step) if sign > 0 else max(price, bands[0] + turn.step)
    if account.cash >= qty * price if sign > 0 else account.shares[turn.symbol] >= qty:
        yield from turn.place(sign, qty, price)


def _cross_at_the_open(turn: Turn) -> Requests:
    """An opening trade at the public value gives the bands their reference for the round."""
    if not turn.orders():
        yield from turn.place(turn.sign(), turn.robot.size, turn.value, Terms(opg=True))
