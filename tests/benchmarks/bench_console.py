"""What the console and the projector cost a market of 1,000 seats, watched and unwatched."""

import os
import random

import django
from msgspec.structs import replace

from sandbox.classroom.console.instructor import InstructorScreen
from sandbox.classroom.console.room import RoomScreen
from sandbox.markets.core.companions import INSTRUCTOR, ROOM
from sandbox.markets.feed.publisher import Mail, Publisher, fragment
from tests.benchmarks.timing import machine, median_times
from tests.support.trading import make_exchange, place

SEATS = 1000
SECONDS = 10
ORDERS_A_SECOND = 1000
FEEDS_A_SECOND = 10


def orders():
    draw = random.Random(1)
    for number in range(SECONDS * ORDERS_A_SECOND):
        side, price = draw.choice(("buy", "sell")), f"{draw.randint(2190, 2210) / 100:.2f}"
        yield place(draw.randint(1, SEATS), str(number), side, 100, price, stp="N")


def contender(companions, screens):
    from sandbox.classroom.runs import running  # which needs Django to be set up

    def prepare():
        everyone = *running.companions(None, seed=1), *companions
        exchange = make_exchange(seats=SEATS, companions=everyone, starting_shares=1000)
        seats = {n: replace(seat, claimed=True) for n, seat in exchange.setup.seats.items()}
        exchange.configure(replace(exchange.setup, seats=seats))
        exchange.online, exchange.screens = frozenset(seats), frozenset(screens)
        publisher, requests = Publisher(exchange), list(orders())
        size = ORDERS_A_SECOND // FEEDS_A_SECOND

        def run():
            for start in range(0, len(requests), size):
                exchange.now_ms += 1000 // FEEDS_A_SECOND + 1
                mail = Mail()
                for request in requests[start : start + size]:
                    publisher.tell_traders(exchange.handle(request), mail)
                publisher.tell_everyone(exchange.now_ms / 1000, mail)
                for messages in (mail.to_all, mail.to_instructors, mail.to_room):
                    fragment(messages)

        return run

    return prepare


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    both = InstructorScreen, RoomScreen
    times = median_times(
        {
            "without the screens' code": contender((), ()),
            "nobody watching": contender(both, ()),
            "console and projector open": contender(both, (INSTRUCTOR, ROOM)),
        },
        rounds=5,
    )
    print(f"{SEATS:,} seats, {ORDERS_A_SECOND:,} orders a second; no journal or sockets")
    print(machine())
    base = next(iter(times.values()))
    for name, seconds in times.items():
        print(f"{name:28} {seconds / SECONDS:6.1%} of a core  {seconds / base:.2f}x")


if __name__ == "__main__":
    main()
