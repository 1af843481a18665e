"""Each built-in lesson as a class has it: stored, restarted now and then, and read in reports."""

import json
import re

import pytest

from sandbox.classroom.lessons.reader import BUILTIN_NAMES
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.own_markets import own_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.seating import join
from tests.reports.stored import read_page, records, streamed, words
from tests.support.lessons import Offline
from tests.support.steps import play_script
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)

CHARTS = {
    "market-making": "Glosten and Milgrom's dealer breaks even",
    "price-discovery": "clues said high",
    "sealed-bids": "where the theory expects $45.46",
    "insider": "A share was worth",
    "tick-size": "The rounds side by side",
    "bubble": "RAD is",
    "two-desks": "Trading costs",
}


@pytest.mark.parametrize("name", [name for name in BUILTIN_NAMES if name != "zero-intelligence"])
def test_every_report_reads_what_the_lesson_stored(instructor_client, course, name):
    market = start_lesson(course, name, seed=3)
    seat = join(market, "Ada")
    if own := own_seat(seat):
        seat, market = own, own.market
        play_script(Offline(market), seat.pk)
    running = Offline(market)
    running.handle(controls.start())
    while running.director.progress.stage != "finished":
        running.beat(83)
        running.handle(place(seat.pk, f"b{running.exchange.beats}", "buy", 1, None))
        running = Offline(market)

    url = f"/teach/{market.code}/"
    assert CHARTS.get(name, "Results") in words(read_page(instructor_client, f"{url}debrief/"))
    for page in ("surveillance/", f"debrief/seats/{seat.pk}/"):
        assert market.name in words(read_page(instructor_client, url + page))
    projected = words(read_page(instructor_client, f"{url}debrief/projected/"))
    debrief = words(read_page(instructor_client, f"{url}debrief/"))
    assert not re.search(r"\bAda\b", projected)
    assert projected.count("The answer:") == debrief.count("The answer:")
    *_, what_if = streamed(instructor_client.get(f"{url}what-if/run/?stp=off")).splitlines()
    assert json.loads(what_if).keys() == {"result"}
    (ada, *_) = records(instructor_client.get(f"{url}export/results.csv"))
    live = scorer_of(running.exchange).book.total(seat.pk)
    assert (ada["Trader"], round(float(ada["Score"]) * 10_000)) == ("Ada", live)
    assert len(records(instructor_client.get(f"{url}export/events.csv"))) > 100
