"""Order flow as plain rows that any book can take: kind, id, buying, shares, price."""

import random

from engine import lobster
from engine.commands import Cancel, NewOrder, Replace
from engine.identity import Identity
from engine.orders import PLAIN, Terms
from engine.prices import CENT, DOLLAR

ADD, REDUCE, CANCEL, IOC = lobster.ADD, lobster.PARTIAL_CANCEL, lobster.DELETE, lobster.EXECUTION
MID = 22 * DOLLAR

_OWNERS = {True: Identity.alone("BUYS"), False: Identity.alone("SELL")}
_IOC = Terms(ioc=True)


def real_flow(path):
    rows, added = [], set()
    with path.open("rb") as file:
        for number, message in enumerate(lobster.read_messages(file)):
            kind, order_id, buying = message.type, str(message.order_id), message.direction == 1
            if kind == ADD:
                added.add(order_id)
            if kind == IOC and order_id in added:
                rows.append((IOC, f"x{number}", not buying, message.qty, message.price))
            elif kind in (ADD, REDUCE, CANCEL):
                rows.append((kind, order_id, buying, message.qty, message.price))
    return rows


def seeded_mix(count, seed=1):
    """Half limit orders within 50 ticks of the middle, 40% cancels and 10% marketable orders."""
    rng = random.Random(seed)
    rows, live = [], []
    for number in range(count):
        roll, buying, qty = rng.random(), rng.random() < 0.5, 100 * rng.randint(1, 5)
        towards = CENT if buying else -CENT
        if roll < 0.1:
            rows.append((IOC, f"m{number}", buying, qty, MID + 50 * towards))
        elif roll < 0.5 and live:
            at = rng.randrange(len(live))
            live[at], live[-1] = live[-1], live[at]
            rows.append((CANCEL, live.pop(), buying, 0, 0))
        else:
            live.append(f"m{number}")
            rows.append((ADD, live[-1], buying, qty, MID - rng.randint(1, 50) * towards))
    return rows


def commands(rows):
    """Every order carries STP. Buyers and sellers differ, so it is checked and stops nothing."""
    totals, result = {}, []
    for kind, order_id, buying, qty, price in rows:
        if kind in (ADD, IOC):
            totals[order_id] = qty
            side, terms = "buy" if buying else "sell", _IOC if kind == IOC else PLAIN
            result.append(NewOrder(order_id, _OWNERS[buying], side, qty, price, terms, "N"))
        elif kind == REDUCE and totals.get(order_id, 0) > qty:
            totals[order_id] -= qty
            result.append(Replace(order_id, totals[order_id]))
        else:
            result.append(Cancel(order_id))
    return result
