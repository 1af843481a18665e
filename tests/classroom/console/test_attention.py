"""Each student's progress on the console, and who is said to be stuck or idle."""

from msgspec.structs import replace

from engine.commands import Close, Halt, NextDay, Open, Resume
from sandbox.classroom.console.instructor import InstructorScreen
from sandbox.classroom.console.room import RoomScreen, show_leaderboard
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.running import companions
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.companions import INSTRUCTOR, ROOM
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import Control, Pass
from tests.classroom.console.test_screens import broadcast, classroom, greeting, trade
from tests.support.trading import place


def in_lesson(name):
    """An exchange with its first round open, and the seat of the student at the first desk."""
    lesson = builtin_lessons()[name]
    setup = lesson_exchange(lesson, students=[0]).setup
    exchange = Exchange(setup, (InstructorScreen, RoomScreen, *companions(lesson, 1)))
    exchange.configure(setup)
    exchange.handle(controls.start(schedule=False))
    exchange.handle(Control(Open()))
    wait(exchange, 10)
    return exchange, next(n for n, seat in setup.seats.items() if not seat.robot)


def wait(exchange, seconds):
    for _ in range(seconds):
        exchange.beat()


def row(exchange, seat):
    return next(x for x in greeting(exchange, INSTRUCTOR)["seats"][0]["seats"] if x["id"] == seat)


def test_three_rejections_in_a_row_need_her_until_an_order_is_accepted():
    exchange, needs = classroom(), []
    for n in range(3):
        [entry] = exchange.handle(place(1, f"a{n}", "buy", 100, "21.005"))
        needs.append(row(exchange, 1)["need"])

    assert needs == [None, None, "rejected"]
    assert row(exchange, 1)["why"] == f"Rejected 3 times: {entry.events[0].text}"
    exchange.handle(place(1, "b", "buy", 100, "21.00"))
    assert row(exchange, 1)["need"] is None


def test_idleness_is_sent_though_nothing_happens_and_counts_only_open_trading():
    exchange = classroom(seats=4)
    trade(exchange, "a", 2, 3, "22.00")
    exchange.handle(Control(Halt()))
    wait(exchange, 200)
    exchange.handle(Control(Resume()))
    exchange.handle(Pass(4))
    wait(exchange, 44)
    assert not any(seat["need"] for seat in broadcast(exchange)[0]["seats"][0]["seats"])

    wait(exchange, 1)
    told = {x["id"]: x["why"] for x in broadcast(exchange)[0]["seats"][0]["seats"]}
    assert told[1] == "No order yet, and offline"
    assert 2 not in told
    wait(exchange, 135)
    assert row(exchange, 2)["why"] == "No order for 3 min, and offline"
    for command in (Close(), NextDay(), Open()):
        exchange.handle(Control(command))
    assert row(exchange, 1)["need"] is None


def test_a_clients_order_shows_its_progress_and_stalls_without_any():
    exchange, seat = in_lesson("two-desks")
    exchange.online = frozenset([seat])
    exchange.handle(place(seat, "a", "buy", 100, None))
    assert row(exchange, seat)["progress"] == f"100 of {row(exchange, seat)['target']:,}"

    wait(exchange, 89)
    exchange.handle(place(seat, "b", "buy", 100, "20.00"))
    assert row(exchange, seat)["need"] is None
    wait(exchange, 1)
    assert row(exchange, seat)["why"] == "No progress for 1 min"
    exchange.handle(place(seat, "c", "buy", 1000, None))
    assert row(exchange, seat)["need"] is None


def test_a_practice_round_shows_its_own_points():
    exchange, seat = in_lesson("two-desks")
    exchange.handle(place(seat, "a", "buy", 100, None))

    seen, points = row(exchange, seat), scorer_of(exchange).round_points([seat])[seat]
    assert points
    assert (seen["score"], float(seen["practice_score"])) == ("0.00", points / 10_000)


def test_a_rehearsal_takes_no_place():
    exchange = classroom()
    seats = exchange.setup.seats | {1: replace(exchange.setup.seats[1], ungraded=True)}
    exchange.configure(replace(exchange.setup, seats=seats))
    exchange.handle(show_leaderboard("names"))
    trade(exchange, "a", 1, 2, "21.00")
    trade(exchange, "b", 3, 2, "22.00")

    leaders = greeting(exchange, ROOM)["leaderboard"][0]["leaders"]
    assert [(x["rank"], x["name"]) for x in leaders] == [(1, "Trader 2"), (2, "Trader 3")]
    assert scorer_of(exchange).places() == {2: 1, 3: 2}


def test_a_meeting_of_own_orders_keeps_its_round():
    exchange = classroom()
    trade(exchange, "a", 1, 1, "22.00")
    for command in (Close(), NextDay(), Open()):
        exchange.handle(Control(command))
    trade(exchange, "b", 1, 1, "22.00")

    assert [x["day"] for x in greeting(exchange, INSTRUCTOR)["own-orders"][0]["meetings"]] == [1, 2]
