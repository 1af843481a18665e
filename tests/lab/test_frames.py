from pathlib import Path

import msgspec
import pytest

from engine.prices import format_price
from engine.repricing import short_sale_floor
from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from engine.scenario.play import fresh_market, play_step
from sandbox.lab.frames import scenario_frames
from sandbox.lab.frames.scenarios import case_frames

SCENARIOS = Path(__file__).parents[1] / "scenarios"
FILES = sorted(SCENARIOS.glob("*/*.scenario"))
TEACH = parse((SCENARIOS / "teach/orders-that-move.scenario").read_text()).cases


def drawn_book(frame):
    bids = [(row, chip) for row in frame.rows for chip in row.bids]
    asks = [(row, chip) for row in reversed(frame.rows) for chip in row.asks]
    return [[(c.name, c.qty, row.price, c.hidden) for row, c in side] for side in (bids, asks)]


def engine_book(market):
    return [
        [(o.id, o.open_qty, format_price(o.price), o.hidden) for o in market.resting(buying)]
        for buying in (True, False)
    ]


def drawn_lines(frame):
    return {line: row.price for row in frame.rows for line in row.lines}


def engine_lines(market):
    day = market.day
    low, high = day.bands if day.bands and day.phase == "continuous" else (None, None)
    floor = None if day.phase == "closed" else short_sale_floor(market._venue)
    bid, ask = market.quote()
    pegged = day.phase == "continuous" and any(o.terms.peg == "mid" for o in market.orders.values())
    lines = {
        "Midpoint": pegged and bid and ask and bid < ask and (bid + ask) // 2,
        "Lower band": low,
        "Upper band": high,
        "Short-sale floor": floor,
        "Away bid": day.away_bid,
        "Away offer": day.away_ask,
    }
    return {name: format_price(price) for name, price in lines.items() if price}


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_first_and_last_frames_of_every_step_are_the_engines_book(path):
    for case in parse(path.read_text()).cases:
        market = fresh_market(case)
        for n, step in enumerate(case.steps):
            frames = case_frames(case, n)
            assert drawn_book(frames[0]) == engine_book(market), (case.title, step.text)
            play_step(market, step)
            assert drawn_book(frames[-1]) == engine_book(market), (case.title, step.text)
            assert drawn_lines(frames[-1]) == engine_lines(market), (case.title, step.text)
            assert all(frame.text and frame.alt for frame in frames)


@pytest.mark.parametrize("case", TEACH, ids=lambda case: case.title)
def test_each_taught_case_is_before_moved_met_and_after(case):
    step = max(n for n, each in enumerate(case.steps) if each.command != "book")
    kinds = [frame.kind for frame in case_frames(case, step)]
    assert list(dict.fromkeys(kinds)) == ["before", "moved", "met", "after"]


def test_the_first_frame_is_the_same_whatever_comes_next():
    start = "open\nb1 ann buy 100 22.00 stp=N\no1 bob sell 100 22.05\n"
    endings = ["s1 ann sell 100 22.00 stp=O", "s1 cat sell 50 21.00", "cancel o1", "close"]
    firsts = {
        msgspec.json.encode(scenario_frames(f"rulebook {name}\n{start}{ending}")[0])
        for ending in endings
        for name in ("national", "nyse-2013")
    }
    assert len(firsts) == 1


@pytest.mark.parametrize("rulebook", RULEBOOKS.values(), ids=RULEBOOKS)
def test_every_rulebook_has_frames_for_the_taught_cases(rulebook):
    for case in TEACH:
        market = fresh_market(case, rulebook)
        for step in case.steps:
            play_step(market, step)
        assert drawn_book(case_frames(case, -1, rulebook)[-1]) == engine_book(market)
