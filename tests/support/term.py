"""Whole lessons, stored as a server stores them: a commit for each second of market time."""

from random import Random

from sandbox.classroom.runs import controls
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import ending, seating
from tests.support.lessons import Offline
from tests.support.trading import place


def play_out(market, seats, every=20):
    """Each seat sends an order near the last close about once in so many seconds."""
    running, random = Offline(market), Random(market.pk)
    exchange = running.exchange
    listing = exchange.setup.listings[0]
    running.handle(controls.start())
    for second in range(20_000):
        if ending.has_finished(exchange):
            return market
        entries = exchange.beat()
        for seat in seats:
            if random.random() < 1 / every:
                price = f"{listing.close / 10_000 + random.randint(-5, 5) / 100:.2f}"
                side = random.choice(("buy", "sell"))
                order = place(seat, f"o{second}", side, 100, price, symbol=listing.symbol)
                entries += exchange.handle(order)
        running.commit(entries)
        if second % 30 == 29:  # as a student does who has read a round's review
            running.handle(controls.advance("review"))
    raise AssertionError("The lesson did not finish")


def play_attempt(course, lesson, students=1):
    """A student's own market, or with more students, a class."""
    market = start_lesson(course, lesson, None, solo=students == 1)
    seats = [deal_seat(market, f"Student {n}") for n in range(students)]
    for seat in seats:
        seating.claim(seat)
    return play_out(market, [seat.pk for seat in seats])
