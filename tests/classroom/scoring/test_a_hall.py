"""A hall is not told everything in one go, yet nobody is left with old news."""

from functools import partial

import pytest

from engine.commands import Close
from engine.prices import format_price
from sandbox.classroom.lessons.director import Director
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring import scorer
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import Control, SetPaused
from sandbox.markets.feed import publisher
from sandbox.markets.feed.publisher import Mail
from sandbox.markets.seating import join
from tests.support.lessons import Offline
from tests.support.trading import make_exchange, place


def told(exchange, companion, kind):
    exchange.companions[companion].broadcast(mail := Mail())
    return {seat: x for seat, sent in mail.to_seats.items() for x in sent if x["type"] == kind}


@pytest.fixture
def moved(monkeypatch):
    """Five holders, two to a turn, after a trade between two others has moved their scores."""
    monkeypatch.setattr(scorer, "SEATS_A_SECOND", 2)
    companions = partial(Director, lesson=None, seed=0), scorer.Scorer
    exchange = make_exchange(seats=7, scored=True, companions=companions)
    exchange.online = frozenset(range(1, 6))
    exchange.handle(place(6, "a", "short", 500, "22.00"))
    for seat in exchange.online:
        exchange.handle(place(seat, "a", "buy", 100, "22.00"))
    assert len(told(exchange, "scorer", "goal")) == 5
    exchange.handle(place(6, "b", "short", 100, "23.00"))
    exchange.handle(place(7, "b", "buy", 100, "23.00"))
    return exchange


@pytest.mark.parametrize("paused", [False, True])
def test_seats_take_turns_to_hear_a_score_that_others_moved(moved, paused):
    if paused:
        moved.handle(SetPaused("A question"))
    turns = []
    for _ in range(4):
        moved.beat()
        moved.now_ms += 1000
        turns.append(told(moved, "scorer", "goal"))
    assert list(map(len, turns)) == [2, 2, 1, 0]
    heard = {seat: goal for turn in turns for seat, goal in turn.items()}
    greet = moved.companions["scorer"].greet
    assert heard == {seat: greet(Viewer(seat))[0] for seat in moved.online}


def test_a_busy_feed_shares_out_a_seconds_turns(moved):
    moved.beat()
    turns = []
    for _ in range(6):
        moved.now_ms += 500
        turns.append(told(moved, "scorer", "goal"))
    assert list(map(len, turns)) == [1, 1, 1, 1, 1, 0]
    assert {seat for turn in turns for seat in turn} == moved.online


def test_neither_a_seats_own_fill_nor_the_close_waits_for_its_turn(moved):
    moved.beat()
    moved.now_ms += 1000
    waiting = min(moved.online - set(told(moved, "scorer", "goal")))
    moved.handle(place(7, "c", "buy", 100, "22.50"))
    moved.handle(place(waiting, "c", "sell", 100, "22.50"))
    assert set(told(moved, "scorer", "goal")) == {waiting}
    moved.handle(Control(Close()))
    assert set(told(moved, "scorer", "scores")) == moved.online


def test_profits_go_out_over_several_feeds_and_all_end_on_the_last_sale(moved, monkeypatch):
    monkeypatch.setattr(publisher, "PROFITS_A_FEED", 2)
    feed, heard, sizes = publisher.Publisher(moved), {}, []
    for tick, price in enumerate(["24.00", "25.00", "24.00", *[None] * 12]):
        if price:
            moved.handle(place(6, f"s{tick}", "short", 100, price))
            moved.handle(place(7, f"b{tick}", "buy", 100, price))
        feed.tell_everyone(tick / 8, mail := Mail())
        news = {n: x for n, sent in mail.to_seats.items() for x in sent if x["type"] == "account"}
        heard |= {seat: account["profit"] for seat, account in news.items()}
        sizes.append((len(news), feed.stale))
    assert sizes[:4] == [(2, True), (2, True), (1, False), (0, False)]
    assert heard == {seat: format_price(moved.profit(seat)) for seat in moved.online}


def test_a_newcomer_or_a_new_name_reaches_the_briefs_of_its_own_team(course):
    market = start_lesson(course, "two-desks", seed=1)
    ada = join(market, "Ada")
    running = Offline(market)
    running.handle(controls.start(schedule=False))
    exchange = running.exchange
    exchange.online = frozenset([ada.pk])

    def colleagues():
        running.reload_setup()
        brief = told(exchange, "announcer", "brief").get(ada.pk)
        return brief and [each["name"] for each in brief["colleagues"]]

    assert colleagues()[0] == "Robot at desk 2"
    ben = join(market, "Ben")
    assert colleagues()[0] == "Ben"
    ben.trader.name = "Benjamin"
    ben.trader.save()
    assert colleagues()[0] == "Benjamin"
    assert colleagues() is None
    ben.removed = True
    ben.save()
    assert "Benjamin" not in colleagues()
