"""Call rounds: what they charge, what they deal, and what they keep secret."""

import json
from decimal import Decimal
from random import Random
from statistics import fmean, stdev

import pytest
from msgspec.structs import replace

from engine.commands import Open
from engine.events import Rejected, Trade
from engine.orders import Terms
from engine.prices import CENT, DOLLAR
from sandbox.classroom.console.room import RoomScreen
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.reader import builtin_lessons, parse_lesson
from sandbox.classroom.lessons.vickrey import mean_price, shaded_bid
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import lesson_exchange, play
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets.core.companions import ROOM, Viewer
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import Control, Place, ReplaceOrder, SetPaused
from sandbox.markets.feed.publisher import Mail, Publisher
from sandbox.markets.seating import join
from sandbox.reports import frames
from tests.support.lessons import Offline

CALL = """
title = "Call"
cash = 500
firms = [{{ name = "B", mpid = "BBBB", desks = [{{ name = "Bidder", side = "buy" }}] }}]
robots = [{{ kind = "issuer", supply = {supply}, reserve = 5 }}]
[[rounds]]
title = "Call"
call = "{call}"
hide = ["book"]
value_range = {{ high = 100, units = {units} }}
repeat = 6
"""
BOTH_SIDES = """
title = "Both"
sets = 8
[[firms]]
name = "P"
mpid = "PAIR"
desks = [
  { name = "Buyer", side = "buy", robot = { kind = "bidder" } },
  { name = "Seller", side = "sell", robot = { kind = "bidder" } },
]
[[rounds]]
title = "Call"
call = "one-price"
value_range = { high = 10, units = 2 }
cost_range = { high = 10, units = 2 }
seconds = 2
review = 1
repeat = 4
"""


def calling(call, bidders, supply=50, units=1):
    lesson = parse_lesson(CALL.format(call=call, supply=supply, units=units))
    exchange = lesson_exchange(lesson, 1, students=range(bidders))
    exchange.configure(exchange.setup)
    exchange.handle(controls.start(schedule=False))
    return exchange, [n for n, seat in exchange.setup.seats.items() if not seat.robot]


def bid(seat, dollars, qty=1, name="b", **more):
    return Place(seat, name, "XYZ", "buy", qty, dollars and int(dollars * DOLLAR), **more)


def sales(entries):
    trades = (x for entry in entries for x in entry.events if type(x) is Trade)
    return [(split_id(x.buy_id)[0], x.price // DOLLAR) for x in trades for _ in range(x.qty)]


def test_bids_of_60_35_and_10_for_two_units_clear_at_10():
    exchange, seats = calling("one-price", 3, supply=67)
    for seat, dollars in zip(seats, (60, 35, 10), strict=True):
        exchange.handle(bid(seat, dollars))
    assert sales(exchange.handle(controls.advance())) == [(seats[0], 10), (seats[1], 10)]
    assert director_of(exchange).progress.stage == "review"


@pytest.mark.parametrize("call", ["one-price", "pay-as-bid"])
@pytest.mark.parametrize("seed", range(12))
def test_the_highest_bids_win_by_time_whatever_the_last_sale(call, seed):
    random = Random(seed)
    bidders, units = random.randint(1, 7), random.randint(1, 3)
    exchange, seats = calling(call, bidders, units=units)
    for_sale = max(1, bidders * units // 2)
    for _ in range(6):
        bids = []
        for seat in random.sample(seats, random.randint(0, bidders)):
            dollars, qty = random.choice((5, 10, 20, 30, 60, 120)), random.randint(1, units)
            exchange.handle(bid(seat, dollars, qty))
            bids += [(seat, dollars)] * qty
        bids.sort(key=lambda each: -each[1])
        losing = bids[for_sale][1] if bids[for_sale:] else 5
        won = [(seat, losing if call == "one-price" else own) for seat, own in bids[:for_sale]]
        if random.random() < 0.2:
            exchange.handle(SetPaused("A question"))
        assert sales(exchange.handle(random.choice([controls.advance(), Control(Open())]))) == won
        assert not exchange.books["XYZ"].orders
        exchange.handle(controls.advance())


def test_she_may_overbid_but_only_by_a_plain_order_within_her_cash():
    exchange, (seat,) = calling("pay-as-bid", 1)

    def refusal(request):
        event = exchange.handle(request)[0].events[0]
        return event.reason if type(event) is Rejected else None

    assert refusal(bid(seat, None)) == "call-order"
    assert refusal(bid(seat, 50, terms=Terms(show=0))) == "call-order"
    assert refusal(bid(seat, 501)) == "buying-power"
    assert refusal(bid(seat, 4)) == "below-reserve"
    assert refusal(bid(seat, 200)) is None
    assert refusal(ReplaceOrder(seat, "b", price=501 * DOLLAR)) == "buying-power"
    value = director_of(exchange).holdings.hands[seat].units[0]
    exchange.handle(controls.advance())
    assert exchange.profit(seat) == value - 200 * DOLLAR
    assert refusal(bid(seat, 50, name="late")) == "not-trading"


def test_values_on_both_sides_clear_once_and_efficiently():
    exchange = lesson_exchange(parse_lesson(BOTH_SIDES), 2)
    list(play(exchange))
    results = director_of(exchange).holdings.rounds
    assert [(x.efficiency, len(set(x.prices))) for x in results] == [(100, 1)] * 4
    assert len({tuple(x.costs) for x in results}) == 4


def short_sealed_bids():
    lesson = builtin_lessons()["sealed-bids"]
    rounds = (replace(x, seconds=1, review=0, questions=()) for x in lesson.rounds)
    return replace(lesson, rounds=tuple(rounds))


def test_both_formats_give_vickreys_mean_price_from_the_same_values():
    means = {"one-price": [], "pay-as-bid": []}
    for seed in range(40):
        exchange = lesson_exchange(short_sealed_bids(), seed)
        list(play(exchange))
        results = director_of(exchange).holdings.rounds
        for first, second in zip(results[1:5], results[5:], strict=True):
            assert first.values == second.values
            means["one-price"].append(first.mean_price / DOLLAR)
            means["pay-as-bid"].append(second.mean_price / DOLLAR)
    assert mean_price(10, 5, (0, 100 * DOLLAR)) // CENT == 4545
    for call, prices in means.items():
        error = stdev(prices) / len(prices) ** 0.5
        print(call, round(fmean(prices), 2), round(error, 2))
        assert abs(fmean(prices) - 45.45) < 2.5 * error


@pytest.mark.parametrize(("bidders", "units", "reserve"), [(10, 5, 0), (4, 1, 30), (7, 5, 10)])
def test_the_shaded_bid_is_the_mean_rival_value_to_beat(bidders, units, reserve):
    random = Random(1)
    rivals = (sorted(random.uniform(0, 100) for _ in range(bidders - 1)) for _ in range(8000))
    to_beat = [max(reserve, each[-units]) for each in rivals if each[-units] < 80]
    shaded = shaded_bid(80 * DOLLAR, bidders, units, (0, 100 * DOLLAR), reserve * DOLLAR)
    assert shaded / DOLLAR == pytest.approx(fmean(to_beat), abs=0.6)
    assert 0 < shaded_bid(CENT, 300, 150, (0, 100 * DOLLAR), 0) <= CENT


def test_no_screen_is_sent_a_sealed_bid():
    exchange, (ada, ben, _) = calling("one-price", 3)
    publisher, mail = Publisher(exchange), Mail()
    publisher.tell_traders(exchange.handle(bid(ada, Decimal("123.45"))), mail)
    publisher.tell_everyone(1, mail)
    sent = [mail.to_all, mail.to_room, mail.to_seats[ben], publisher.snapshot(Viewer(ben))]
    sent += publisher.snapshot(ROOM), list(RoomScreen(exchange).survey(whole=True))
    assert "123.45" not in json.dumps(sent, default=str)
    assert "123.45" in json.dumps(mail.to_seats[ada], default=str)
    statuses = [x for each in sent for x in each if x["type"] == "status"]
    assert {x["indicative"] for x in statuses} == {None}


def test_a_call_outlasts_a_restart_grows_with_a_latecomer_and_hides_from_why(course):
    market = start_lesson(course, CALL.format(call="one-price", supply=50, units=1).encode())
    seats = [join(market, name).pk for name in "ABC"]
    running = Offline(market)
    running.handle(controls.start(schedule=False))
    for seat, dollars in zip(seats, (60, 35, 10), strict=True):
        (entry,) = running.handle(bid(seat, dollars))
    assert frames.for_trader(seats[2], entry.seq, entry.seq, 0) == []
    assert frames.for_class(market.pk, entry.seq, 0) == []
    join(market, "D")
    running = Offline(market)
    assert sales(running.handle(controls.advance())) == [(seats[0], 10), (seats[1], 10)]


def test_a_call_without_private_values_has_one_price_and_no_other_trade():
    whole = builtin_lessons()["price-discovery"]
    rounds = (replace(x, call="one-price", seconds=15, questions=()) for x in whole.rounds[:3])
    entries = list(play(lesson_exchange(replace(whole, rounds=tuple(rounds)), 1)))
    traded = [entry for entry in entries if Trade in map(type, entry.events)]
    assert [(entry.day, entry.command) for entry in traded] == [(n, Open()) for n in (1, 2, 3)]


def test_rotating_buyers_and_sellers_keep_the_listed_schedule():
    whole = builtin_lessons()["double-auction"]
    rounds = (replace(x, call="one-price", seconds=1, questions=()) for x in whole.rounds[:3])
    exchange = lesson_exchange(replace(whole, rounds=tuple(rounds), rotate=True), students=[0])
    director, sides = director_of(exchange), {}
    for _ in play(exchange):
        if hand := director.holdings.hands.get(1):
            sides[director.progress.round] = hand.buying
    assert sides == {1: True, 2: False, 3: True}
    assert {x.equilibrium for x in director.holdings.rounds} == {(20000, 20000, 6, 75000)}
