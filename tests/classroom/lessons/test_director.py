import io

import msgspec
import pytest

from engine.commands import Close, NewOrder, NextDay, Open
from engine.events import Rejected
from engine.prices import parse_price
from engine.text import TextError
from sandbox.classroom.lessons.results import round_results, seat_profits
from sandbox.classroom.models import lesson_of
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import add_robots, start_lesson
from sandbox.markets.core.companions import INSTRUCTOR, ROOM, Viewer
from sandbox.markets.core.requests import Control, ReplaceOrder
from sandbox.markets.feed.publisher import Mail
from sandbox.markets.history import read_entries
from sandbox.markets.loading import load_setup
from sandbox.markets.plain_market import create_plain_market
from sandbox.markets.seating import join
from tests.support.lessons import Offline, store_lesson
from tests.support.trading import place

TWO_UNITS = b"""
title = "Two units"
[[firms]]
name = "Pair"
mpid = "PAIR"
desks = [{ name = "Buyer", side = "buy" }, { name = "Seller", side = "sell" }]
[[rounds]]
title = "Only"
values = [[9.17, 5]]
costs = [[2, 4]]
"""


def running_with(course, lesson, *names, **options):
    market = start_lesson(course, lesson, seed=1, **options)
    seats = [join(market, name).pk for name in names]
    return Offline(market), *seats


def open_round(running):
    running.handle(controls.advance())
    running.handle(controls.advance())


def refusal(running, request):
    events = running.handle(request)[0].events
    return events[0].reason if isinstance(events[0], Rejected) else None


def shown(running, viewer=ROOM):
    return {m["type"]: m for m in running.exchange.companions["announcer"].greet(viewer)}


def stage(running):
    lesson = shown(running)["lesson"]
    return lesson["round"], lesson["stage"], lesson["seconds_left"]


def test_the_schedule_runs_stops_and_goes_on_from_where_it_stood(course):
    (running,) = running_with(course, "two-desks")
    running.beat(30)
    assert stage(running) == (0, "waiting", None)
    running.handle(controls.start())
    running.handle(controls.start())
    assert stage(running) == (1, "pre-open", 20)
    running.beat(30)
    assert stage(running) == (1, "trading", 350)
    running.handle(controls.set_schedule(False))
    running.beat(400)
    assert stage(running) == (1, "trading", None)
    running.handle(controls.set_schedule(True))
    running.beat(351)
    assert stage(running) == (1, "review", 179)
    running.handle(controls.advance("review"))
    running.handle(controls.advance("review"))
    assert stage(running) == (2, "pre-open", 20)
    assert len(shown(running)["news"]["items"]) == 1


def test_the_lesson_follows_an_instructor_who_opens_and_closes_by_hand(course):
    (running,) = running_with(course, "two-desks")
    seen = []
    for command in (Open(), Close(), NextDay(), Open(), Close(), NextDay()):
        running.handle(Control(command))
        seen.append(stage(running)[:2])
    assert seen == [
        *[(1, "trading"), (1, "review"), (2, "pre-open"), (2, "trading")],
        *[(2, "finished"), (2, "finished")],
    ]


def test_news_moves_the_true_value_which_only_the_instructor_sees(course):
    running, ada = running_with(course, "two-desks", "Ada")
    running.handle(controls.publish_news("A  takeover bid", "XYZ", 10))
    assert shown(running, INSTRUCTOR)["true-value"]["prices"] == {"XYZ": "24.20"}
    for viewer in (ROOM, Viewer(ada)):
        assert "true-value" not in shown(running, viewer)
        assert shown(running, viewer)["news"]["items"][0]["text"] == "A takeover bid"
    running.handle(controls.start())
    running.beat(60)
    assert running.exchange.marks()["XYZ"] == pytest.approx(parse_price("24.20"), rel=0.02)
    for text, percent in [(" ", 0), ("x" * 281, 0), ("Bust", -100)]:
        with pytest.raises(ValueError, match=r"headline|true value"):
            controls.publish_news(text, None, percent)


def test_a_free_market_can_be_given_robots_while_it_runs_and_have_them_stopped(instructor):
    market, _ = create_plain_market(1, opened=True)
    running = Offline(market)
    assert running.beat(10) == []
    assert shown(running, INSTRUCTOR) == {}
    add_robots(market)
    add_robots(market)
    assert market.seats.filter(robot=True).count() == 6
    running.reload_setup()
    running.beat(60)
    book = running.exchange.books["XYZ"]
    assert running.exchange.tapes["XYZ"].count > 10
    assert len(book.depth(True, 20)) >= 4 <= len(book.depth(False, 20))
    running.handle(controls.set_robots(False))
    running.beat(10)
    assert not book.orders


def test_a_round_forbids_or_requires_stp(course):
    running, ada = running_with(course, "two-desks", "Ada")
    open_round(running)
    assert refusal(running, place(ada, "a", "buy", 100, "21.00", stp="N")) == "stp-off"
    open_round(running)
    assert refusal(running, place(ada, "b", "buy", 100, "21.00")) == "stp-required"
    assert refusal(running, place(ada, "c", "buy", 100, "21.00", stp="O")) is None
    assert refusal(running, ReplaceOrder(ada, "c", stp=None)) == "stp-required"


def test_a_brief_offers_only_what_the_rulebook_has(course):
    running, ada = running_with(course, "which-modifier", "Ada", rulebook="nyse-2013")
    while stage(running)[0] < 4:
        running.handle(controls.advance())
    brief = shown(running, Viewer(ada))["brief"]
    assert (brief["stp"], brief["stp_note"]) == ("N", "This rulebook has no modifier D.")


def test_private_units_are_enforced_and_profit_is_surplus(course):
    running, buyer, seller = running_with(course, TWO_UNITS, "Ada", "Ben")
    assert refusal(running, place(buyer, "early", "buy", 1, "3")) == "not-trading"
    open_round(running)
    for request, reason in [
        (place(buyer, "a", "sell", 1, "3"), "wrong-side"),
        (place(seller, "a", "buy", 1, "3"), "wrong-side"),
        (place(buyer, "b", "buy", 3, "3"), "no-units"),
        (place(buyer, "c", "buy", 2, "6"), "at-a-loss"),
        (place(buyer, "d", "buy", 1, None), "at-a-loss"),
        (place(seller, "b", "sell", 1, "1.99"), "at-a-loss"),
        (place(buyer, "e", "buy", 1, "7"), None),
        (place(buyer, "f", "buy", 1, "5"), None),
        (place(buyer, "g", "buy", 1, "1"), "no-units"),
        (ReplaceOrder(buyer, "f", price=parse_price("5.01")), "at-a-loss"),
        (ReplaceOrder(buyer, "f", qty=2), "no-units"),
        (place(seller, "c", "sell", 1, "3"), None),
    ]:
        assert refusal(running, request) == reason, request
    assert running.exchange.profit(buyer) == parse_price("2.17")
    assert running.exchange.profit(seller) == parse_price("5")
    assert shown(running, Viewer(buyer))["units"]["units"] == [
        {"worth": "9.17", "price": "7.00", "surplus": "2.17"},
        {"worth": "5.00", "price": None, "surplus": None},
    ]
    running.handle(controls.advance())
    (result,) = round_results(lesson_of(running.market), read_entries(running.market.pk))
    assert result.equilibrium == (parse_price("4"), parse_price("5"), 2, parse_price("8.17"))
    assert result.efficiency == round(100 * 7.17 / 8.17, 2)


def test_a_private_value_reaches_its_holder_alone(course):
    running, buyer, seller = running_with(course, TWO_UNITS, "Ada", "Ben")
    open_round(running)
    running.exchange.online, mail = frozenset({buyer, seller}), Mail()
    running.exchange.companions["announcer"].broadcast(mail)
    others = [mail.to_all, mail.to_room, mail.to_seats[seller]]
    others += [shown(running), shown(running, Viewer(seller))]
    assert b"9.17" in msgspec.json.encode(mail.to_seats[buyer])
    assert b"9.17" not in msgspec.json.encode(others)


def test_a_latecomer_gets_fresh_units_and_efficiency_stays_a_share(course):
    (running,) = running_with(course, "double-auction")
    running.handle(controls.start())
    running.beat(140)
    robot = running.market.seats.get(role="desk:0").pk
    assert running.director.holdings.hands[robot].prices
    late = join(running.market, "Late").pk
    running.reload_setup()
    assert running.director.holdings.hands[late].untraded == [parse_price("3.00")]
    assert running.exchange.profit(late) == 0
    running.beat(10)
    (result,) = shown(running)["lesson"]["results"]
    assert 50 < result["efficiency"] < 100


def test_only_the_instructor_is_told_the_equilibrium_which_counts_every_period(course):
    source = TWO_UNITS.replace(b'title = "Only"', b'title = "Only"\nseconds = 9\nperiods = 3')
    running, buyer, _ = running_with(course, source, "Buyer", "Seller")
    running.handle(controls.start())
    running.beat(30)
    (result,) = shown(running, INSTRUCTOR)["predictions"]["results"]
    assert (result["price_low"], result["price_high"], result["quantity"]) == ("4.00", "5.00", 6)

    running.exchange.online, mail = frozenset({buyer}), Mail()
    running.exchange.companions["announcer"].broadcast(mail)
    others = [mail.to_all, mail.to_room, mail.to_seats[buyer]]
    others += [shown(running, ROOM), shown(running, Viewer(buyer))]
    assert b"efficiency" in msgspec.json.encode(others)
    assert b"price_low" not in msgspec.json.encode(others)


def lobster_file():
    rows = [f"{34200 + n}.5,1,{n + 1},100,{300_000 - 100 * (n % 9)},1" for n in range(400)]
    return io.BytesIO("\n".join(rows).encode())


@pytest.mark.parametrize(
    ("name", "file"),
    [("flash-crash", None), ("double-auction", None), ("real-flow", None), ("real-flow", True)],
)
def test_a_restart_in_mid_round_goes_on_exactly_as_if_there_had_been_none(course, name, file):
    (running,) = running_with(course, name, flow_file=file and lobster_file())
    running.handle(controls.start())
    running.beat(100)
    running = Offline(running.market)  # from a first checkpoint, and the entries since
    running.beat(300 if name == "flash-crash" else 20)
    restarted = Offline(running.market)
    assert shown(restarted, INSTRUCTOR) == shown(running, INSTRUCTOR)
    expected = [entry for _ in range(150) for entry in running.exchange.beat()]
    assert [entry for _ in range(150) for entry in restarted.exchange.beat()] == expected
    assert sum(isinstance(entry.command, NewOrder) for entry in expected) > 20


def test_an_uploaded_file_sets_the_price_and_a_bad_one_makes_no_market(course):
    (running,) = running_with(course, "real-flow", flow_file=lobster_file())
    assert running.exchange.marks() == {"XYZ": parse_price("30")}
    assert shown(running)["lesson"]["flow"] == "file"
    for data, says in [(b"", "adds no orders"), (lobster_file().read() + b"\n1,2,3", "line 401")]:
        with pytest.raises(TextError, match=says):
            start_lesson(course, "real-flow", flow_file=io.BytesIO(data))
    assert course.markets.count() == 1


@pytest.mark.parametrize("name", ["two-desks", "double-auction"])
def test_the_debriefs_profits_are_those_that_the_screens_showed(course, name):
    market = store_lesson(course, name, students=["Ada", "Ben"])
    setup, exchange = load_setup(market), Offline(market).exchange
    profits = seat_profits(lesson_of(market), setup, read_entries(market.pk))
    assert profits == {seat: exchange.profit(seat) for seat in setup.seats}
    assert profits[market.seats.get(trader__name="Ada").pk] != 0
