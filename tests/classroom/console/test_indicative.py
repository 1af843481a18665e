"""An indicative price is a promise: if nothing changes, that auction prints it."""

from collections import Counter
from decimal import Decimal
from random import Random

import pytest
from msgspec.structs import replace

from engine.commands import Close, Halt, Open, Resume, SetBands
from engine.day import Listing, Phase
from engine.events import Auction, Extended, PhaseChanged
from engine.prices import format_price
from sandbox.classroom.console.instructor import InstructorScreen
from sandbox.classroom.console.room import RoomScreen
from sandbox.classroom.lessons.format import Cue, Round
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.runs import controls, running
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.markets.core.companions import INSTRUCTOR, ROOM
from sandbox.markets.core.requests import ROBOT, Control
from sandbox.markets.feed import public
from sandbox.markets.feed.publisher import Mail, Publisher
from tests.support.trading import make_exchange, place

AHEAD = ("next_auction", "reopens_at", "extension")
PRICES = ("indicative", "other_indicative")


class Day:
    """One round with no robots, and the last word that the feed sent to the screens."""

    def __init__(self, seconds, cues=(), collar=5, schedule=True):
        played = Round(title="A day", pre_open=5, seconds=seconds, events=tuple(cues))
        lesson = replace(builtin_lessons()["flash-crash"], rounds=(played,))
        self.exchange = make_exchange(
            opened=False,
            listings=(Listing(collar_percent=collar and Decimal(collar)),),
            companions=(InstructorScreen, RoomScreen, *running.companions(lesson, seed=1)),
        )
        self.exchange.screens = frozenset((INSTRUCTOR, ROOM))
        self.feed, self.sent, self.orders = Publisher(self.exchange), {}, 0
        self.book = self.exchange.books["XYZ"]
        self.do(controls.start(schedule=schedule))

    def do(self, request=None):
        entries = self.exchange.handle(request) if request else self.exchange.beat()
        self.exchange.now_ms += 1000
        mail = Mail()
        self.feed.tell_traders(entries, mail)
        self.feed.tell_everyone(self.exchange.now_ms / 1000, mail)
        self.sent |= {x["type"]: x for x in mail.to_all + mail.to_instructors + mail.to_room}
        return [event for entry in entries for event in entry.events]

    def order(self, side, qty, price, **terms):
        self.orders += 1
        self.do(place(1 + (side == "buy"), f"o{self.orders}", side, qty, price, **terms))

    def pause(self, side="buy"):
        self.do(Control(SetBands(209_000, 231_000), "XYZ"))
        self.order(side, 100, "23.10" if side == "buy" else "20.90")
        for _ in range(15):
            self.do()

    def until_an_auction(self):
        for _ in range(1000):
            events = self.do()
            if any(type(x) in (Extended, PhaseChanged) for x in events):
                return events
        raise AssertionError("No auction came.")


def random_day(random):
    cues = [Cue(at=random.randint(20, 400), do="resume") for _ in range(random.randint(0, 1))]
    seconds = random.choice([60, 200, 314, 315, 316, 500])
    day = Day(seconds, cues, random.choice([None, 2, 5]), schedule=random.random() < 0.8)
    state = random.choice(["pre-open", "open", "halt", "halt", "pause", "pause", "pause"])
    if state != "pre-open":
        day.do(Control(Open()))
    if state == "halt":
        day.do(Control(Halt()))
    elif state == "pause":
        day.pause(random.choice(["buy", "sell"]))
    centre = random.randint(1950, 2450)
    for _ in range(random.randint(1, 10)):
        price = f"{(centre + random.randint(-60, 60)) / 100:.2f}"
        terms = random.choice([{}, {}, {}, {"cls": True}, {"show": 100}])
        market = random.random() < 0.15 and "show" not in terms
        qty = 100 * random.randint(2, 9)
        day.order(random.choice(["buy", "sell"]), qty, None if market else price, **terms)
    if random.random() < 0.2:
        day.do(controls.set_schedule(random.random() < 0.5))
    return day


def test_the_auction_prints_the_price_that_was_shown_or_the_screens_said_that_it_would_not():
    seen = Counter()
    for seed in range(200):
        random = Random(seed)
        day = random_day(random)
        status, console = day.sent["status"], day.sent["full-book"]
        assert status == next(x for x in day.feed.snapshot(ROOM) if x["type"] == "status"), seed
        assert [console[key] for key in AHEAD] == [status[key] for key in AHEAD], seed
        shown, to_her = (
            {x["auction"]: x["price"] for x in map(each.get, PRICES) if x}
            for each in (status, console)
        )
        assert shown == to_her, seed

        kind, halted = status["next_auction"], status["phase"] is Phase.HALTED
        by_itself = status["reopens_at"] or day.sent["lesson"]["schedule"]
        if by_hand := not by_itself or (halted and random.random() < 0.3):
            kind = random.choice(["reopen", "close"]) if halted else kind
            events = day.do(Control({"open": Open, "reopen": Resume, "close": Close}[kind]()))
        else:
            events = day.until_an_auction()
            assert status["reopens_at"] in (None, day.book.day.time), seed

        first = next(x for x in events if type(x) in (Auction, Extended, PhaseChanged))
        said = status["extension"] if kind == "reopen" else None
        if said and not (by_hand and said["reason"] == "market-order"):  # only the clock minds one
            assert type(first) is Extended, seed
            assert format_price(first.collar) == said["collar"], seed
            seen[said["reason"]] += 1
        elif kind in shown:
            assert (first.kind, format_price(first.price)) == (kind, shown[kind]), seed
            seen[kind, halted, by_hand] += 1
        else:
            assert type(first) is PhaseChanged, seed
            assert (first.phase is Phase.CLOSED) == (kind == "close"), seed
    halts = {(kind, True, by_hand) for kind in ("reopen", "close") for by_hand in (True, False)}
    assert seen.keys() >= {"collar", "market-order", ("open", False, False), *halts}


def test_a_halt_that_runs_into_the_close_leads_with_the_closing_price():
    day = Day(60, collar=None)
    day.do(Control(Open()))
    day.do(Control(Halt()))
    day.order("buy", 100, "24.53")
    day.order("sell", 100, "24.53")
    day.order("sell", 500, "22.50", cls=True)

    def prices():
        return [(x["auction"], x["price"]) for x in map(day.sent["status"].get, PRICES)]

    assert prices() == [("close", "22.50"), ("reopen", "24.53")]
    assert day.sent["curves"]["supply"] == [("22.50", 500), ("24.53", 600)]
    day.do(controls.set_schedule(False))
    assert prices() == [("reopen", "24.53"), ("close", "22.50")]


def test_a_script_that_ends_a_pause_early_sets_its_time():
    day = Day(720, [Cue(at=150, do="resume"), Cue(at=40, do="resume", symbol="ABC")])
    day.do(Control(Open()))
    day.pause()

    assert day.sent["status"]["pause"] == {"reopens_at": day.book.day.time + 135}


@pytest.mark.parametrize("lesson", ["open-and-close", "two-desks", "market-making"])
@pytest.mark.parametrize("side", ["buy", "sell"])
def test_the_price_allows_for_the_market_maker_who_takes_up_an_imbalance(lesson, side):
    exchange = lesson_exchange(builtin_lessons()[lesson], seed=3)
    exchange.configure(exchange.setup)
    exchange.handle(controls.start(schedule=False))
    [(symbol, book)] = exchange.books.items()
    seat = max(n for n, x in exchange.setup.seats.items() if x.role.startswith("robot:"))
    for n, commands in enumerate([[Open()], [Halt(), Resume()], [Close()]]):
        for command in commands[:-1]:
            exchange.handle(Control(command))
        for _ in range(10):
            exchange.beat()
        large = place(seat, f"big{n}", side, 20_000, None, symbol=symbol, cls=n == 2)
        assert not exchange.handle(replace(large, origin=ROBOT))[0].refused
        status = public.status(book, exchange.tapes[symbol], exchange)

        events = [x for entry in exchange.handle(Control(commands[-1])) for x in entry.events]

        first = next(x for x in events if type(x) in (Auction, Extended))
        assert (type(first) is Extended) == bool(status["extension"])
        assert format_price(first.price) == (status["extension"] or status["indicative"])["price"]
