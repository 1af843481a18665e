"""What-if on markets that were stored before the rules were corrected."""

import json
from pathlib import Path

import msgspec
import pytest

from engine.day import Listing
from sandbox.markets.core.entries import Entry
from sandbox.reports.whatif.comparison import compare
from sandbox.reports.whatif.rerun import Change
from tests.reports.stored import streamed
from tests.support.trading import make_exchange

JOURNALS = json.loads(Path(__file__).with_name("released-journals.json").read_bytes())
SETUP = make_exchange(listings=(Listing(luld_tier=1, collar_percent=5),)).setup
CHANGES = [Change("national"), Change("nasdaq"), Change("national", "off")]


def what_if(name, change, journal=None):
    entries = msgspec.json.decode(journal or json.dumps(JOURNALS[name]), type=list[Entry])
    return compare(SETUP, change, lambda _: entries)


@pytest.mark.parametrize("change", CHANGES)
def test_a_market_that_no_correction_touches_says_nothing(change):
    reworded = json.dumps(JOURNALS["untouched"]).replace("is not a whole cent", "is off the tick")
    assert "off the tick" in reworded
    found = what_if("untouched", change, reworded)
    assert found.correction is None
    assert not any(figure.unchanged for figure in found.figures)
    assert bool(found.partings) is (change != Change("national"))


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize(
    ("name", "recorded", "now"),
    [
        ("unfilled-market-order", "auction reopen 23.10 200", ["extended"]),
        ("away-beyond-the-bands", "routed FRM1/b1 100 20.00", []),
        ("away-at-the-band", None, ["limit state at the bid"]),
    ],
)
def test_a_corrected_rule_is_reported_whatever_the_change(name, recorded, now, change):
    first = what_if(name, change).correction.first
    assert (next(iter(first.recorded), None), first.rerun) == (recorded, now)


def test_the_change_is_not_blamed_for_the_correction():
    def volume(change):
        found = what_if("unfilled-market-order", change)
        figure = found.figures[1]
        blame = [parting.corrected for parting in found.partings]
        return figure.recorded, figure.unchanged, figure.rerun, figure.change, blame

    assert volume(Change("national")) == ("200", "0", "0", "", [True])
    assert volume(Change("binance")) == ("200", "0", "0", "", [True])
    assert volume(Change("national", "off")) == ("200", "0", "100", "+100", [False, True])


@pytest.mark.django_db(transaction=True)
def test_the_stored_market_says_so_and_stays_as_it_was(instructor_client, course):
    market = course.markets.create(name="Last term")
    market.symbols.create(name="XYZ", previous_close=22, luld_tier=1, collar_percent=5)
    for entry in JOURNALS["unfilled-market-order"]:
        market.entries.create(seq=entry["seq"], version=1, body=json.dumps(entry))
    stored = list(market.entries.values_list("body"))
    response = instructor_client.get(f"/teach/{market.code}/what-if/run/?rulebook=coinbase")
    correction = json.loads(streamed(response))["result"]["correction"]
    assert (correction["differing"], correction["first"]["when"]) == (1, "Day 1, 09:35:15, XYZ")
    assert list(market.entries.values_list("body")) == stored
