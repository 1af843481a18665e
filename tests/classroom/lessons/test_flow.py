import io
import re
from decimal import Decimal
from itertools import islice

import pytest
from msgspec.structs import astuple

from engine.events import Trade
from engine.lobster import read_messages
from engine.replay import Summary, replay
from sandbox.classroom.lessons.flow import pack_flow, synthetic_flow
from sandbox.classroom.lessons.reader import builtin_source, parse_lesson
from sandbox.classroom.lessons.results import by_round
from sandbox.classroom.runs.simulation import run_lesson
from sandbox.markets.core.entries import split_id

STALE_OFFER = "34200,1,1,100,220500,-1\n34500,1,2,100,221000,1\n34501,4,2,40,221000,1\n"
STALE_BID = "34200,1,1,100,221500,1\n34500,1,2,100,221000,-1\n34501,4,2,40,221000,-1\n"


def file_of(text):
    return io.BytesIO(text.encode())


def recorded_trades(text):
    """Those of the first round in which both orders are the file's. The desks stay empty."""
    source = re.sub(r"(?m)^robot = .*$", "", builtin_source("real-flow").decode())
    setup, entries = run_lesson(parse_lesson(source), flow=pack_flow(file_of(text)))
    replayers = {n for n, seat in setup.seats.items() if seat.role in ("robot:1", "robot:2")}
    for number, entry in by_round(entries):
        if number == 2:
            return
        for trade in (event for event in entry.events if type(event) is Trade):
            if {split_id(trade.buy_id)[0], split_id(trade.sell_id)[0]} == replayers:
                yield trade


@pytest.mark.parametrize("text", [STALE_OFFER, STALE_BID])
def test_an_order_that_a_later_one_would_cross_had_left_the_book(text):
    assert replay(read_messages(file_of(text))) == Summary(3, 1, 1, 40, open_orders=1, rejected=0)
    assert [(trade.qty, trade.price) for trade in recorded_trades(text)] == [(40, 221_000)]


@pytest.mark.parametrize(
    ("rows", "price"),
    [
        ("1,1,1,5,90000,1\n2,5,0,5,200100,1\n3,4,9,5,200000,1\n4,4,8,5,210000,1", "20"),
        ("1,4,9,5,200000,1\n2,1,1,5,90000,1", "20"),
        ("1,1,1,5,90000,1\n2,5,0,5,200100,1", "20.01"),
        ("1,1,1,5,90000,1", "9"),
    ],
)
def test_the_first_execution_is_the_previous_close(rows, price):
    assert pack_flow(file_of(rows)).first_price == Decimal(price)


def test_a_first_order_far_from_the_market_changes_no_trade():
    rows = [",".join(map(str, astuple(m))) for m in islice(synthetic_flow(1, 200_000), 1500)]
    plain, with_far_bid = (
        [(trade.qty, trade.price) for trade in recorded_trades("\n".join(first + rows))]
        for first in ([], ["0,1,999999,100,90000,1"])
    )
    assert len(plain) > 50
    assert with_far_bid == plain
