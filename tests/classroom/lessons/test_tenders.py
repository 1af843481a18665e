"""A tender is one student's, fills her account once, and is no trade of the market."""

from collections import Counter

import pytest

from engine.commands import Close, Halt, SetPriceTest
from engine.prices import CENT, parse_price
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import builtin_lessons, parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets import history
from sandbox.markets.core.companions import INSTRUCTOR, ROOM, Viewer
from sandbox.markets.core.gate import block_fault
from sandbox.markets.core.requests import Block, Control, GiveAnswer
from sandbox.markets.seating import join
from sandbox.reports.exports.own_fills import fills_csv
from tests.support.lessons import Offline
from tests.support.trading import place

LESSON = """
title = "Blocks"
shares = 0
{top}
[[symbols]]
volatility = 0
[[firms]]
name = "Acme"
mpid = "ACME"
desks = [{{ name = "Desk" }}]
[[robots]]
kind = "maker"
every = 1
[[rounds]]
title = "One"
pre_open = 1
seconds = 160
tenders = {{ every = 20, seconds = 20, smallest = 1000, largest = 1000 }}
{round}
"""


def offered(course, top="", round=""):
    market = start_lesson(course, LESSON.format(top=top, round=round).encode(), seed=3)
    ada, ben = (join(market, name).pk for name in ("Ada", "Ben"))
    running = Offline(market)
    running.handle(controls.start())
    running.beat(3)
    return running, ada, ben


def tender(running, seat):
    return running.exchange.companions["tenders"].greet(Viewer(seat))[0]


def test_accepting_fills_her_account_once_and_moves_no_price(course):
    running, ada, ben = offered(course, round="leftover_fine = 0.5")
    exchange, offer = running.exchange, tender(running, ada)
    before = exchange.marks(), exchange.tapes["XYZ"].count, exchange.ledger[ada].cash
    running.handle(GiveAnswer(ada, offer["id"], True))
    again = Offline(running.market)
    assert not again.handle(GiveAnswer(ada, offer["id"], True))
    assert not again.handle(GiveAnswer(ada, offer["id"], False))
    qty, price = 1000 if offer["side"] == "buy" else -1000, parse_price(offer["price"])
    exchange = again.exchange
    assert (exchange.ledger[ada].shares, exchange.ledger[ben].shares) == ({"XYZ": qty}, {"XYZ": 0})
    assert exchange.ledger[ada].cash == before[2] - qty * price
    assert (exchange.marks(), exchange.tapes["XYZ"].count) == before[:2]
    assert tender(again, ada)["id"] is None
    assert tender(again, ben)["id"] == offer["id"]

    again.handle(Control(Close()))
    (sums,) = scorer_of(exchange).book.sums(ada)
    assert sums.score == sums.skill == qty * (parse_price("22.00") - price) - 1000 * 50 * CENT
    assert sums.took_part
    assert [type(x.command) for x in history.seat_entries(running.market.pk, ada)] == [Block]
    row = b"".join(fills_csv(running.market.pk, ada)).decode().splitlines()[1].split(",")
    assert row[2:5] == ["XYZ", offer["side"], "1000"]


def test_declining_is_taking_part_and_a_lapse_is_not(course):
    running, ada, ben = offered(course)
    first = tender(running, ada)["id"]
    running.handle(GiveAnswer(ada, first, False))
    running.beat(20)
    assert running.exchange.answer_fault(GiveAnswer(ben, first, True)).reason == "closed"
    book = scorer_of(running.exchange).book
    assert [book.sums(seat)[0].took_part for seat in (ada, ben)] == [True, False]
    assert [book.total(seat) for seat in (ada, ben)] == [0, 0]


@pytest.mark.parametrize(
    ("top", "reason"),
    [("max_position = 999", "position-limit"), ("cash = 5000\nbuying_power = 4", "buying-power")],
)
def test_one_past_a_limit_is_refused_and_stays_open(course, top, reason):
    running, ada, _ = offered(course, top + "\nmax_order = 10")
    answer = GiveAnswer(ada, tender(running, ada)["id"], True)
    assert running.exchange.answer_fault(answer).reason == reason
    assert not running.handle(answer)
    assert tender(running, ada)["id"] == answer.id


def test_a_block_is_not_sold_short_at_the_bid_under_the_price_test(course):
    running, ada, _ = offered(course)
    running.handle(Control(SetPriceTest(True)))
    bid = running.exchange.books["XYZ"].best_shown()[0]
    at, above = (Block(ada, "t", "XYZ", False, 100, price) for price in (bid, bid + CENT))
    assert block_fault(running.exchange, at).reason == "price-test"
    assert block_fault(running.exchange, above) is None
    running.handle(place(ada, "own", "buy", 100, None))
    assert block_fault(running.exchange, at) is None


def test_a_halt_ends_it_and_nobody_else_is_shown_it(course):
    running, ada, _ = offered(course)
    desk = running.exchange.companions["tenders"]
    assert desk.greet(ROOM) == desk.greet(INSTRUCTOR) == []
    assert running.exchange.answer_fault(GiveAnswer(ada, "tender-1-1", "no")).reason == "bad-answer"
    running.handle(Control(Halt()))
    assert (tender(running, ada)["id"], tender(running, ada)["last"]) == (None, "lapsed")
    running.beat(25)
    assert tender(running, ada)["id"] is None


def test_about_a_third_are_poor_some_are_worse_than_the_market_and_none_is_late():
    counts, decks = Counter(), set()
    run = run_class(builtin_lessons()["block-trades"], [lambda market: None] * 8, seed=5)
    for entry in run.entries:
        fact = notes.fact_of(entry)
        if entry.symbol:
            bid, ask = entry.bid, entry.ask
        elif isinstance(fact, notes.StageBegan):
            closes = entry.beat + fact.seconds
        elif isinstance(fact, notes.TenderOffered):
            edge = bid - fact.price if fact.buying else fact.price - ask
            counts.update(all=1, poor=edge < 3 * CENT, worse=edge < bid - ask)
            decks.add((entry.beat, fact.buying, fact.qty))
            assert fact.lapses <= closes - 60
    assert counts["all"] == 8 * 9
    assert len(decks) > 60
    assert 0.28 < counts["poor"] / counts["all"] < 0.42
    assert 0 < counts["worse"] < counts["poor"]


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("seconds = 20,", "seconds = 21,", "tenders.seconds"),
        ("smallest = 1000", "smallest = 1001", "tenders.largest"),
        ("seconds = 160", "seconds = 70", "tenders.every"),
        ("largest = 1000", 'largest = 1000, symbol = "ABC"', "tenders.symbol"),
        ("pre_open = 1", "payoff = 2", "tenders"),
        ("pre_open = 1", "leftover_fine = -1", "leftover_fine"),
    ],
)
def test_a_wrong_key_is_named(old, new, key):
    with pytest.raises(LessonError, match=rf"^rounds\[1\]\.{key}:"):
        parse_lesson(LESSON.format(top="", round="").replace(old, new))
