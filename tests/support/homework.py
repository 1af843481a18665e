"""A lesson short enough to finish in a test, and playing an attempt at it."""

from sandbox.coursework.attempts import take_attempt
from tests.support.lessons import Offline
from tests.support.trading import place

SHORT = """
title = "Short steps"
brief = "Buy, and then sell."
robots = [{ kind = "maker", every = 1 }]
firms = [{ name = "Solo", mpid = "SOLO", desks = [{ name = "Desk" }] }]

[[rounds]]
title = "Only"
pre_open = 2
seconds = 20
steps = [
    { text = "Buy at the market.", do = "market", side = "buy", points = 30 },
    { text = "Sell at the market.", do = "market", side = "sell", points = 10 },
]
"""


def play_steps(market, steps_by_seat, *, finish=True):
    running = Offline(market)
    running.beat(6)
    for seat, steps in steps_by_seat.items():
        running.handle(place(seat, "rest", "buy", 1, "15.00"))
        for side in ("buy", "sell")[:steps]:
            running.handle(place(seat, side, side, 100, None))
    running.beat(30 * finish)


def attempt(homework, student, steps, *, finish=True):
    """With 0, 1 or 2 steps it scores $0, $30 or $40."""
    taken = take_attempt(homework, student)
    play_steps(taken.market, {taken.seat_id: steps}, finish=finish)
    taken.refresh_from_db()
    return taken
