"""What the console and the projector are sent, straight from an exchange."""

import json
from collections import defaultdict

import msgspec
import pytest
from msgspec.structs import replace

from engine.commands import Close, Halt, Open
from engine.day import Listing
from sandbox.classroom.console.books import SHOWN_ORDERS
from sandbox.classroom.console.instructor import InstructorScreen
from sandbox.classroom.console.own_orders import KEPT_MEETINGS
from sandbox.classroom.console.room import CURVE_STEPS, RoomScreen, show_leaderboard
from sandbox.classroom.console.steps import DAY_COMMANDS
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.runs import controls, running
from sandbox.classroom.runs.simulation import lesson_exchange, play
from sandbox.markets.core import state
from sandbox.markets.core.companions import INSTRUCTOR, ROOM, Viewer
from sandbox.markets.core.requests import CancelOrder, Control, SetPaused
from sandbox.markets.feed.publisher import Mail
from tests.support.trading import make_exchange, place

SCREENS = (InstructorScreen, RoomScreen)


def classroom(lesson=None, watching=(INSTRUCTOR, ROOM), **settings):
    exchange = make_exchange(companions=(*SCREENS, *running.companions(lesson, seed=1)), **settings)
    seats = {n: replace(seat, claimed=True) for n, seat in exchange.setup.seats.items()}
    exchange.configure(replace(exchange.setup, seats=seats))
    exchange.screens = frozenset(watching)
    return exchange


def by_type(messages):
    found = defaultdict(list)
    for message in json.loads(msgspec.json.encode(list(messages))):
        found[message["type"]].append(message)
    return found


def greeting(exchange, viewer):
    return by_type(m for each in SCREENS for m in exchange.companions[each.name].greet(viewer))


def broadcast(exchange, after_ms=1000):
    exchange.now_ms += after_ms
    mail = Mail()
    for screen in SCREENS:
        exchange.companions[screen.name].broadcast(mail)
    assert not mail.to_all
    assert not mail.to_seats
    return by_type(mail.to_instructors), by_type(mail.to_room)


def trade(exchange, name, buyer, seller, price):
    exchange.handle(place(seller, f"s{name}", "sell", 100, price))
    exchange.handle(place(buyer, f"b{name}", "buy", 100, price))


def test_the_instructor_sees_owners_hidden_size_and_orders_off_the_book():
    exchange = classroom()
    exchange.handle(place(1, "a", "buy", 900, "21.90", show=100, stp="O"))
    exchange.handle(place(2, "b", "buy", 300, "21.95", show=0))
    exchange.handle(place(3, "c", "buy", 200, None, stop=230_000))

    [book] = greeting(exchange, INSTRUCTOR)["full-book"]

    assert [
        (o["owner"], o["working"], o["shown"], o["hidden"], o["stp"]) for o in book["bids"]
    ] == [
        ("Trader 2", "21.95", 0, 300, None),
        ("Trader 1", "21.90", 100, 800, "O"),
    ]
    assert [(o["owner"], o["note"]) for o in book["off_book"]] == [
        ("Trader 3", "Asleep until a trade at or through 23.00")
    ]


def test_a_deep_book_is_cut_short_and_says_by_how_much():
    exchange = classroom()
    for n in range(SHOWN_ORDERS + 7):
        exchange.handle(place(1, f"o{n}", "buy", 100, "21.00"))
    [book] = greeting(exchange, INSTRUCTOR)["full-book"]
    assert (len(book["bids"]), book["left_out"]) == (SHOWN_ORDERS, 7)


def test_a_student_is_sent_nothing_from_either_screen():
    assert not greeting(classroom(), Viewer(seat=1))


def test_nothing_is_worked_out_while_nobody_watches(monkeypatch):
    exchange = classroom(watching=())
    for screen in SCREENS:
        monkeypatch.setattr(screen, "survey", lambda *_, **__: pytest.fail("surveyed"))
        monkeypatch.setattr(screen, "glance", lambda *_: pytest.fail("glanced"))
    trade(exchange, "1", 1, 2, "22.00")
    assert broadcast(exchange) == ({}, {})


def test_only_the_seats_that_changed_are_sent_again():
    exchange = classroom(seats=1000)
    assert len(broadcast(exchange)[0]["seats"][0]["seats"]) == 1000

    trade(exchange, "1", 1, 2, "22.00")
    exchange.online = frozenset({7})
    assert "seats" not in broadcast(exchange, after_ms=100)[0]
    [changed] = broadcast(exchange)[0]["seats"]

    assert not changed["whole"]
    assert [(s["id"], s["standing"], s["positions"]["XYZ"]) for s in changed["seats"]] == [
        (1, "offline", 100),
        (2, "offline", -100),
        (7, "online", 0),
    ]
    assert broadcast(exchange) == ({}, {})


def test_a_new_console_is_told_of_a_change_back():
    exchange = classroom()
    broadcast(exchange)
    exchange.handle(place(1, "a", "buy", 100, "21.00"))
    assert greeting(exchange, INSTRUCTOR)["full-book"][0]["bids"]
    exchange.handle(CancelOrder(1, "a"))
    assert broadcast(exchange)[0]["full-book"][0]["bids"] == []


def test_own_orders_meeting_is_told_once_with_its_reason():
    exchange = classroom(rulebook="nsx-2010")
    broadcast(exchange)
    exchange.handle(place(1, "a", "buy", 100, "22.00", stp="N"))
    exchange.handle(place(1, "b", "sell", 100, "22.00", stp="N"))
    [first] = broadcast(exchange)[0]["own-orders"]
    exchange.handle(place(1, "c", "sell", 100, "22.00"))
    [second] = broadcast(exchange)[0]["own-orders"]

    [stopped], [traded] = first["meetings"], second["meetings"]
    assert (stopped["prevented"], stopped["modifier"], stopped["first"]) == (True, "N", "Trader 1")
    assert stopped["mpids"] == ["FRM1"]
    assert "so your order was rejected" in stopped["why"]
    assert "your order carried no STP modifier" in traded["why"]
    assert (second["prevented"], second["traded"]) == (1, 1)


def test_meetings_and_the_leaderboard_setting_survive_a_checkpoint():
    exchange = classroom()
    exchange.handle(show_leaderboard("names"))
    for n in range(KEPT_MEETINGS + 5):
        trade(exchange, n, 1, 1, "22.00")
    saved = msgspec.json.decode(
        msgspec.json.encode(state.checkpoint(exchange)), type=state.Checkpoint
    )
    restored = classroom(opened=False)
    state.restore(restored, saved, [], [])

    told = greeting(restored, INSTRUCTOR)
    assert told == greeting(exchange, INSTRUCTOR)
    assert told["console"][0]["leaderboard"] == "names"
    assert told["own-orders"][0]["traded"] == KEPT_MEETINGS + 5
    assert len(told["own-orders"][0]["meetings"]) == KEPT_MEETINGS


def test_the_next_step_follows_the_day():
    exchange = classroom(opened=False, listings=(Listing(), Listing("ABC")))

    def steps(request=None):
        if request:
            exchange.handle(request)
        [view] = greeting(exchange, INSTRUCTOR)["console"]
        return [step["action"] for step in (view["next"], *view["others"])]

    assert steps() == ["open"]
    assert steps(Control(Open())) == ["close", "halt", "freeze"]
    assert steps(Control(Halt(), "ABC")) == ["resume", "close", "halt", "freeze"]
    assert steps(SetPaused("A question"))[0] == "unpause"
    exchange.handle(SetPaused(None))
    assert steps(Control(Close())) == ["next-day"]


def test_the_next_step_follows_a_lesson():
    exchange = classroom(builtin_lessons()["two-desks"], opened=False)
    pressed = []
    while (step := greeting(exchange, INSTRUCTOR)["console"][0]["next"])["action"] != "debrief":
        pressed.append(step["label"])
        command = DAY_COMMANDS.get(step["action"])
        exchange.handle(Control(command) if command else controls.start())
        assert len(pressed) < 10
    assert pressed == [
        "Start the lesson",
        *("Open round 1", "Close round 1"),
        *("Start round 2", "Open round 2", "Close round 2"),
    ]


def test_the_rooms_curves_count_displayed_and_waiting_shares_but_no_reserve():
    exchange = classroom(opened=False)
    exchange.handle(place(1, "a", "buy", 5000, "22.05", show=100))
    exchange.handle(place(1, "b", "buy", 700, "22.06", show=0))
    exchange.handle(place(2, "c", "buy", 200, None))
    exchange.handle(place(2, "d", "buy", 300, "22.00", opg=True))
    exchange.handle(place(3, "e", "sell", 400, "21.95"))
    exchange.handle(place(3, "f", "sell", 800, "21.90", cls=True))

    [curves] = greeting(exchange, ROOM)["curves"]

    assert curves["demand"] == [[None, 200], ["22.05", 300], ["22.00", 600]]
    assert curves["supply"] == [["21.95", 400]]
    [book] = greeting(exchange, INSTRUCTOR)["full-book"]
    assert (book["indicative"]["paired"], book["indicative"]["imbalance"]) == (400, 4800)


def test_a_long_curve_is_thinned_and_keeps_its_total():
    exchange = classroom(opened=False)
    for n in range(1, 901):
        exchange.handle(place(1, f"o{n}", "buy", 10, f"{n}.00"))
    demand = greeting(exchange, ROOM)["curves"][0]["demand"]
    assert len(demand) <= CURVE_STEPS + 1
    assert (demand[0], demand[-1]) == (["900.00", 10], ["1.00", 9000])


def test_an_anonymous_leaderboard_sends_no_names():
    exchange = classroom()
    trade(exchange, "1", 1, 2, "22.00")
    trade(exchange, "2", 3, 2, "22.50")

    sent = json.dumps([greeting(exchange, ROOM), broadcast(exchange)[1]])
    assert "Trader" not in sent
    assert "FRM" not in sent
    assert '"profit": "50.00"' in sent

    exchange.handle(show_leaderboard("names"))
    assert broadcast(exchange)[1]["leaderboard"][0]["leaders"] == [
        {"rank": 1, "name": "Trader 1", "profit": "50.00", "score": "25.00"},
        {"rank": 2, "name": "Trader 2", "profit": "-50.00", "score": "0.00"},
        {"rank": 3, "name": "Trader 3", "profit": "0.00", "score": "-25.00"},
    ]
    exchange.handle(show_leaderboard("off"))
    assert broadcast(exchange)[1]["leaderboard"][0]["leaders"] == []


def test_the_leaderboard_cannot_give_away_a_private_value():
    exchange = classroom(builtin_lessons()["double-auction"])
    exchange.handle(show_leaderboard("names"))
    assert greeting(exchange, ROOM)["leaderboard"][0]["leaders"] == []
    exchange.handle(Control(Close()))
    leader = greeting(exchange, ROOM)["leaderboard"][0]["leaders"][0]
    assert leader == {"rank": 1, "name": "Trader 1", "profit": None, "score": None}


def test_the_named_board_cannot_be_matched_with_the_anonymous_one():
    exchange = lesson_exchange(builtin_lessons()["double-auction"], seed=1)
    list(play(exchange))
    seats = {n: replace(x, claimed=True, robot=False) for n, x in exchange.setup.seats.items()}
    exchange.setup, room = replace(exchange.setup, seats=seats), RoomScreen(exchange)
    assert len({x["rank"] for x in by_type(room.greet(ROOM))["leaderboard"][0]["leaders"]}) > 4
    room.leaderboard = "names"
    named = by_type(room.greet(ROOM))["leaderboard"][0]["leaders"]
    assert [x["name"] for x in named] == sorted(x["name"] for x in named)
    assert {(x["rank"], x["score"]) for x in named} == {(1, None)}
