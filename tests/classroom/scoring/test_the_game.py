"""What a student may try, and what comes of it."""

import pytest

from engine.commands import Close, Open, SetPriceTest
from engine.events import Rejected, Trade
from engine.prices import parse_price
from sandbox.classroom.console.room import RoomScreen
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.companions import ROOM, Viewer
from sandbox.markets.core.requests import CancelOrder, Control, ReplaceOrder, SetPaused
from sandbox.markets.models import Market
from sandbox.markets.seating import join
from sandbox.teach.demo import create_demo
from tests.support.lessons import Offline
from tests.support.trading import make_exchange, place

TO_ROUND_TWO = 5


def at_step(course, steps, lesson="two-desks", names=("Ada", "Ben")):
    market = start_lesson(course, lesson, seed=1)
    seats = [join(market, name).pk for name in names]
    running = Offline(market)
    running.handle(controls.start(schedule=False))
    for _ in range(steps - 1):
        running.beat(15)
        running.handle(controls.advance())
    running.beat(15)
    return running, *seats


def of_kind(kind, entries):
    return [event for entry in entries for event in entry.events if type(event) is kind]


def goal(running, seat):
    return scorer_of(running.exchange).greet(Viewer(seat))[0]


def test_a_latecomer_whose_order_never_fills_scores_zero_whatever_the_price_did(course):
    running, ada, _ = at_step(course, TO_ROUND_TWO)
    running.handle(place(ada, "a", "buy", 200, None, stp="N"))
    running.handle(controls.publish_news("XYZ warns.", None, -3))
    running.beat(40)
    late = join(running.market, "Late").pk
    running.reload_setup()
    running.handle(place(late, "a", "buy", 100, "20.00", stp="N"))
    running.handle(Control(Close()))
    assert goal(running, late)["score"] == "0.00"
    assert (goal(running, ada)["done"], goal(running, ada)["target"]) == (200, 2000)


def test_a_provisional_score_does_not_move_with_the_hidden_value(course):
    running, _, ben = at_step(course, TO_ROUND_TWO)
    running.handle(place(ben, "bet", "buy", 300, None, stp="N"))
    before = goal(running, ben)
    running.handle(controls.set_robots(False))
    running.handle(controls.publish_news("XYZ warns.", None, -4))
    assert before["provisional"]
    assert goal(running, ben) == before
    running.handle(Control(Close()))
    assert float(goal(running, ben)["score"]) < float(before["score"]) - 200


def test_the_median_of_two_scores_is_halfway_between_them(course):
    running, ada, _ = at_step(course, TO_ROUND_TWO)
    running.handle(place(ada, "a", "buy", 200, None, stp="N"))
    running.handle(Control(Close()))
    told = running.exchange.companions[RoomScreen.name].greet(ROOM)
    [closed] = [message["round"] for message in told if message["type"] == "leaderboard"]
    assert closed["ahead"] == 1
    assert float(closed["median"]) == pytest.approx(float(closed["best"]) / 2, abs=0.0001)


def test_the_projector_follows_a_practice_round_while_it_is_played(course):
    running, ada, _ = at_step(course, 2)
    running.handle(place(ada, "a", "buy", 200, None))
    told = running.exchange.companions[RoomScreen.name].greet(ROOM)
    [board] = [message for message in told if message["type"] == "leaderboard"]
    points = goal(running, ada)["round_score"]
    assert float(points) > 0
    assert [leader["score"] for leader in board["leaders"]] == [points, "0.00"]
    assert (board["practice"], "round" in board) == (True, False)


def test_scores_survive_a_restart_in_mid_round(course):
    running, ada, _ = at_step(course, TO_ROUND_TWO, "which-modifier")
    marks = {"stp": "N"}
    running.handle(place(ada, "m", "buy", 100, None, **marks))
    running.handle(place(ada, "b", "buy", 200, "21.50", **marks))
    running.beat(20)
    restarted = Offline(running.market)
    assert goal(restarted, ada) == goal(running, ada)
    assert goal(running, ada)["round_score"] != "0.00"


def test_a_missing_point_is_refused_with_the_likely_price(course):
    running, ada, _ = at_step(course, 2)
    (refusal,) = of_kind(Rejected, running.handle(place(ada, "a", "buy", 100, "2200")))
    assert "22.00" in refusal.text.split("mean")[-1]


def test_an_unmarked_order_does_not_outlive_the_round_that_allowed_it(course):
    running, ada, _ = at_step(course, 2)
    assert not of_kind(Rejected, running.handle(place(ada, "old", "buy", 1, "21.00", gtc=True)))
    for _ in range(3):
        running.handle(controls.advance())
    entries = running.handle(ReplaceOrder(ada, "old", qty=1000, price=parse_price("22.50")))
    assert [each.reason for each in of_kind(Rejected, entries)] == ["unknown-order"]


def test_nothing_trades_while_the_class_is_paused():
    exchange = make_exchange(seats=4)
    for request in (
        place(1, "bid", "buy", 100, "22.00"),
        place(2, "near", "sell", 100, "22.10"),
        place(2, "far", "sell", 100, "22.30"),
        place(3, "peg", "buy", 500, "23.00", peg="mid"),
        place(4, "dark", "sell", 500, "22.12", show=0),
        SetPaused("Eyes front"),
    ):
        assert not of_kind(Trade, exchange.handle(request))
    assert not of_kind(Trade, exchange.handle(CancelOrder(2, "near")))
    assert [trade.qty for trade in of_kind(Trade, exchange.handle(SetPaused(None)))] == [500]


def test_a_stop_whose_shares_were_sold_is_not_sold_at_the_bid_under_the_price_test(course):
    exchange = make_exchange(starting_shares=1000)
    exchange.handle(Control(SetPriceTest(True)))
    requests = (
        place(1, "stop", "sell", 1000, None, stop=parse_price("21.95")),
        place(1, "offer", "sell", 1000, "22.05"),
        place(2, "lift", "buy", 1000, "22.05"),
        place(2, "bid", "buy", 2000, "21.90"),
        place(3, "hit", "sell", 100, "21.90"),
    )
    trades = of_kind(Trade, [entry for each in requests for entry in exchange.handle(each)])
    assert [trade.sell_id for trade in trades] == ["1:offer", "3:hit"]


def test_a_new_free_market_has_buying_power_and_its_fees(instructor_client, course):
    posted = {
        **{"name": "Free", "rulebook": "national", "speed": 1, "taker_fee": "0.003"},
        **{"starting_cash": "100,000", "starting_shares": 0, "course": course.pk},
        **{"symbols-TOTAL_FORMS": 1, "symbols-INITIAL_FORMS": 0},
        **{"symbols-0-name": "XYZ", "symbols-0-previous_close": "22"},
    }
    refused = instructor_client.post("/teach/new/", posted | {"maker_rebate": "0.01"})
    assert "Lower the rebate" in refused.text
    instructor_client.post("/teach/new/", posted)
    ada = join(Market.objects.get(), "Ada").pk
    running = Offline(Market.objects.get())
    assert running.exchange.setup.fees.taker == 30
    refusals = of_kind(Rejected, running.handle(place(ada, "a", "buy", 1_000_000, "22.00")))
    assert [each.reason for each in refusals] == ["buying-power"]
    assert not of_kind(Rejected, running.handle(place(ada, "b", "buy", 9000, "22.00")))


def test_private_values_offer_no_away_market(instructor_client, course):
    market = start_lesson(course, "double-auction")
    for page in f"/teach/{market.code}/", f"/admin/markets/market/{market.pk}/change/":
        assert 'name="away_market"' not in instructor_client.get(page).text
    instructor_client.post(f"/teach/{market.code}/do/limits/", {"away_market": "on"})
    assert not Market.objects.get().away_market
    answer = instructor_client.post(f"/teach/{market.code}/do/away/", {"ask": "1.00"})
    assert answer.status_code == 400


def test_the_demo_trades_by_itself_and_follows_the_news(course):
    running = Offline(create_demo())
    running.handle(Control(Open()))
    before = of_kind(Trade, running.beat(90))
    running.handle(controls.publish_news("Good news.", None, 3))
    running.beat(90)
    symbol, listing = next(iter(running.exchange.books.items()))
    assert len(before) > 10
    assert running.exchange.marks()[symbol] > listing.listing.close * 1.015


@pytest.mark.parametrize("lesson", ["price-discovery", "market-making"])
def test_no_payoff_or_others_clue_is_stored_or_sent_before_the_close(course, lesson):
    def seen_with(seed):
        market = start_lesson(course, lesson, seed=seed)
        ada = join(market, "Ada").pk
        running = Offline(market)
        entries = running.handle(controls.set_robots(False)) + running.handle(controls.start())
        entries += running.beat(60)
        greet = running.exchange.companions["announcer"].greet
        told = [m for m in greet(Viewer(ada)) if m["type"] != "clues"] + greet(ROOM)
        notes = [entry.command for entry in entries if entry.symbol is None]
        running.handle(Control(Close()))
        return running.director.progress.revealed.payoff, (told, notes)

    runs = dict(seen_with(seed) for seed in range(6))
    high, low = runs.values()
    assert high == low
