"""Two whole days of the Shanghai Stock Exchange, from DolphinDB's tutorials, trade for trade."""

import csv
import gzip
from decimal import Decimal
from itertools import groupby

import pytest

from engine.commands import Cancel, Close, Halt, NewOrder, Open
from engine.day import Listing
from engine.events import Auction, Rejected, Trade
from engine.identity import Identity
from engine.market import Market
from engine.prices import DOLLAR
from tests.support.market_data import open_or_skip

OPENING_CALL_ENDS, CLOSING_CALL_STARTS = 9_29_00_000, 14_57_00_000
TRADER = Identity.alone("SSE")


def read_rows(file):
    """Each row as its time, its kind and its other columns, with shares and prices as numbers."""
    with gzip.open(file, "rt", encoding="ascii", newline="") as text:
        for time, kind, *rest in csv.reader(text):
            if kind != "cancel":
                rest[2:] = int(rest[2]), int(Decimal(rest[3]) * DOLLAR)
            yield int(time), kind, rest


def commands_of(rows):
    """The orders and cancels of a day. An auction's trades tell the engine nothing."""
    rested = set()

    def incoming(row):
        _, kind, rest = row
        if kind == "trade":
            return next(order_id for order_id in rest[:2] if order_id not in rested)
        if kind == "add":
            rested.add(rest[0])
            return rest[0]
        return None

    def between(start, end, *, trades):
        part = (row for row in rows if start <= row[0] < end and (trades or row[1] != "trade"))
        for order_id, group in groupby(part, incoming):
            if order_id is None:
                yield from (Cancel(rest[0]) for _, _, rest in group)
            else:
                yield whole_order(order_id, list(group))

    yield from between(0, OPENING_CALL_ENDS, trades=False)
    yield Open()
    yield from between(OPENING_CALL_ENDS, CLOSING_CALL_STARTS, trades=True)
    yield Halt()  # a closing call collects orders and matches none, as a halt does
    yield from between(CLOSING_CALL_STARTS, 24_00_00_000, trades=False)
    yield Close()


def whole_order(order_id, rows):
    """The feed gives an order as its trades, then any balance. The last row has its limit."""
    _, kind, last = rows[-1]
    side = last[1] if kind == "add" else "buy" if last[0] == order_id else "sell"
    return NewOrder(order_id, TRADER, side, sum(rest[2] for _, _, rest in rows), last[3])


@pytest.mark.parametrize(("stock", "count"), [("600961", 28_937), ("605580", 16_996)])
def test_the_engine_makes_the_exchanges_trades_in_order(stock, count):
    with open_or_skip(f"shanghai/{stock}_2023-07-11.csv.gz") as file:
        rows = list(read_rows(file))
    market = Market(listing=Listing(price_test=False))
    events = [event for command in commands_of(rows) for event in market.apply(command)]

    trades = [[x.buy_id, x.sell_id, x.qty, x.price] for x in events if isinstance(x, Trade)]
    assert trades == [rest for _, kind, rest in rows if kind == "trade"]
    assert len(trades) == count
    assert [x.kind for x in events if isinstance(x, Auction)] == ["open", "close"]
    assert [x for x in events if isinstance(x, Rejected)] == []
