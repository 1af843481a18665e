"""A stop never sells, at the bid and under the price test, shares that an auction has just sold."""

from random import Random

import pytest

from engine.commands import Halt, Open, Resume
from engine.day import Listing
from engine.events import Trade
from engine.prices import parse_price
from sandbox.markets.core.requests import Control
from tests.support.trading import make_exchange, place


def sellers_after_a_gap(tier, halt, stop, short_qty, gap):
    """Seat 1 owns 1,000, sends a stop and then a short sale, and the auction prints at `gap`."""
    exchange = make_exchange(opened=halt, starting_shares=1000, listings=(Listing(luld_tier=tier),))
    requests = [
        place(1, "stop", "sell", stop, None, stop=parse_price("21.50")),
        *[Control(Halt())] * halt,
        place(1, "short", "short", short_qty, gap),
        place(2, "bid", "buy", 5000, gap),
        Control(Resume() if halt else Open()),
    ]
    events = [x for each in requests for entry in exchange.handle(each) for x in entry.events]
    assert exchange.books["XYZ"].day.price_test_days
    return [event.sell_id for event in events if type(event) is Trade]


@pytest.mark.parametrize("halt", [False, True], ids=["opening", "re-opening"])
@pytest.mark.parametrize("tier", [None, 1, 2])
def test_a_gap_that_starts_the_price_test_elects_only_a_stop_that_is_covered(tier, halt):
    rng = Random(f"{tier} {halt}")
    for _ in range(20):
        stop, short_qty = rng.randrange(100, 1001, 100), rng.randrange(100, 1001, 100)
        gap = f"{rng.randrange(1500, 1980) / 100:.2f}"
        expected = ["1:short", "1:stop"] if stop + short_qty <= 1000 else ["1:short"]
        assert sellers_after_a_gap(tier, halt, stop, short_qty, gap) == expected, (stop, short_qty)
