from random import Random

import pytest

from engine.commands import Halt, NextDay
from engine.events import FilledAway, Trade
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.models import has_private_values
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.coursework import results
from sandbox.markets import ending
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import Control, SetPaused
from sandbox.markets.plain_market import create_plain_market
from sandbox.markets.seating import join
from sandbox.reports.summary.store import refresh, saved_summary
from tests.support.lessons import Offline
from tests.support.trading import place

STEP = controls.advance()
WAYS = {
    "waiting": [],
    "pre-open": [STEP],
    "trading": [STEP, STEP],
    "halted": [STEP, STEP, Control(Halt())],
    "paused": [STEP, STEP, SetPaused("Wait")],
    "review": [STEP, STEP, STEP],
    "second pre-open": [STEP, STEP, STEP, STEP],
}


@pytest.fixture
def heard(monkeypatch):
    monkeypatch.setattr(ending, "_read_results", lambda exchange: exchange.day.number)
    heard = []

    def hear(signal, **sent):
        heard.append(sent["exchange_results"] if signal is ending.finished else "reopened")

    monkeypatch.setattr(results, "_write", lambda *_, **__: None)
    ending.finished.connect(hear)
    ending.reopened.connect(hear)
    yield heard
    ending.finished.disconnect(hear)
    ending.reopened.disconnect(hear)


def students_fills(entries, seats):
    events = [event for entry in entries for event in entry.events]
    ids = [each for e in events if type(e) is Trade for each in (e.buy_id, e.sell_id)]
    ids += [e.id for e in events if type(e) is FilledAway]
    return [each for each in ids if split_id(each)[0] in seats]


@pytest.mark.parametrize("lesson", ["two-desks", "double-auction", "price-discovery"])
@pytest.mark.parametrize("way", WAYS)
def test_a_lesson_ends_at_any_stage_and_nothing_more_fills(course, heard, lesson, way):
    market = start_lesson(course, lesson, seed=1)
    seats = [join(market, name).pk for name in ("Ada", "Bo")]
    running, random = Offline(market), Random(way)
    for request in WAYS[way]:
        running.handle(request)
    exchange = running.exchange
    for number in range(0 if has_private_values(market) else 12):
        price = f"{exchange.day.last_sale // 10_000 + random.randint(-1, 1)}.00"
        side = random.choice(["buy", "sell"])
        running.handle(place(random.choice(seats), f"o{number}", side, 100, price))
    day = exchange.day.number

    assert not students_fills(running.handle(controls.end()), seats)
    assert not any(exchange.blotter.of(seat) for seat in seats)
    assert len(running.handle(controls.end())) == 1
    running.handle(STEP)
    last = exchange.seq
    running.beat(40)
    assert (exchange.seq, exchange.paused, heard) == (last, None, [day])
    assert director_of(Offline(market).exchange).progress.stage == "finished"
    refresh(market.pk)
    assert saved_summary(market.pk).exists()


def test_a_free_market_closes_its_day_and_says_when_another_begins(db, heard):
    running = Offline(create_plain_market(1)[0])
    for request in (controls.end(), controls.end(), Control(NextDay()), controls.end()):
        running.handle(request)
    assert heard == [1, "reopened", 2]


def test_a_round_that_never_opened_costs_nothing(course):
    market = start_lesson(course, "two-desks", seed=1)
    ada, running = join(market, "Ada").pk, Offline(market)
    for request in [*WAYS["second pre-open"], controls.end()]:
        running.handle(request)
    assert scorer_of(running.exchange).book.total(ada) == 0
