"""What the goal message gives a screen for her next act, and leaving a round that is done."""

import pytest
from django.test import Client

from engine.prices import parse_price
from sandbox.classroom.models import Attempt, Homework
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.coursework.homework.links import link_to
from sandbox.markets.core.companions import Viewer
from sandbox.markets.live.journal import load_offline
from sandbox.markets.seating import join
from tests.support.homework import SHORT, play_steps
from tests.support.lessons import Offline
from tests.support.trading import place

CLIENTS = """
title = "Benchmarks"
[[firms]]
name = "One"
mpid = "ONEE"
desks = [{{ name = "Buyer", side = "buy", goal = {{ kind = "client", target = 500, {terms} }} }}]
[[firms]]
name = "Two"
mpid = "TWOO"
desks = [{{ name = "Holder", shares = 700 }}]
[[rounds]]
title = "Only"
"""


def begin(course, lesson, *names):
    market = start_lesson(course, lesson.encode(), seed=1)
    seats = [join(market, name).pk for name in names]
    running = Offline(market)
    running.handle(controls.start(schedule=False))
    return running, *seats


def goal(running, seat):
    return scorer_of(running.exchange).greet(Viewer(seat))[0]


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [("vwap", None, "22.30"), ("arrival", "22.00", "22.00"), ("close", None, None)],
)
def test_the_benchmark_is_made_of_printed_prices(course, name, before, after):
    running, ada, ben = begin(course, CLIENTS.format(terms=f'benchmark = "{name}"'), "Ada", "Ben")
    running.handle(controls.advance())
    assert goal(running, ada)["benchmark_price"] == before
    for qty, price in (100, "22.00"), (300, "22.40"):
        running.handle(place(ben, f"s{qty}", "sell", qty, price))
        running.handle(place(ada, f"b{qty}", "buy", qty, price))
    hers, his = goal(running, ada), goal(running, ben)
    assert (hers["benchmark"], hers["benchmark_price"]) == (name, after)
    assert hers["mean_price"] == "22.30"
    assert "benchmark" not in his
    # He sold 100 at 22.00, and his other 600 rose by 40 cents.
    assert (his["dealt"], his["traded"], his["profit"]) == (700, True, "240.00")
    assert parse_price(his["realised"]) + parse_price(his["unrealised"]) == parse_price("240")


def test_a_missed_step_has_a_hint_until_it_is_done(course):
    running, ada = begin(course, SHORT, "Ada")
    running.handle(place(ada, "early", "buy", 1, "15.00"))
    assert goal(running, ada)["hint"].startswith("Wait for trading")
    running.handle(controls.advance())
    running.beat(4)
    running.handle(place(ada, "right", "buy", 100, None))
    assert "hint" not in goal(running, ada)
    running.handle(place(ada, "wrong", "buy", 100, None))
    assert goal(running, ada)["hint"].endswith("Choose Sell and Market on the ticket.")
    running.handle(place(ada, "last", "sell", 100, None))
    assert "hint" not in goal(running, ada)


def test_an_order_that_waits_to_be_taken_is_no_miss(course):
    lesson = SHORT.replace('do = "market", side = "buy"', 'do = "provide", side = "buy"')
    running, ada = begin(course, lesson, "Ada")
    running.handle(controls.advance())
    running.beat(4)
    running.handle(place(ada, "waits", "buy", 100, "21.50"))
    assert "hint" not in goal(running, ada)
    running.handle(place(ada, "takes", "buy", 100, None))
    assert "wait for someone to take it" in goal(running, ada)["hint"]


@pytest.fixture
def practice(instructor_client, course):
    instructor_client.post("/teach/lessons/first-orders/", {"action": "practice"})
    Homework.objects.update(text=SHORT)
    return link_to(Homework.objects.get(), None)


@pytest.mark.parametrize(("steps", "status", "stage"), [(1, 409, "trading"), (2, 200, "finished")])
def test_a_round_can_be_finished_only_with_every_step_done(
    practice, live_hubs, steps, status, stage
):
    guest = Client()
    screen, run = guest.post(practice).url, Attempt.objects.get()
    play_steps(run.market, {run.seat_id: steps}, finish=False)
    assert guest.post(f"{screen}own/finish-round/", {"saw": "day=1"}).status_code == status
    assert load_offline(run.market.code).companions["director"].progress.stage == stage


def test_a_finished_practice_run_leads_back_to_its_report(practice):
    guest = Client()
    report, run = f"{guest.post(practice).url}report/", Attempt.objects.get()
    assert report not in guest.get(practice).text
    play_steps(run.market, {run.seat_id: 2})
    assert report in guest.get(practice).text
    assert report not in Client().get(practice).text
