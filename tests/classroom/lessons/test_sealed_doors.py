"""A sealed bid is kept from a rival's program, whichever way it asks."""

import json

import httpx
import pytest

from tests.support.fix import FixClient
from tests.support.gateways import gateway_server
from tests.support.trading import Client

SET_UP = """
import json
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.gateways.logins import logins_for
from sandbox.gateways.models import ReadKey
from sandbox.markets.live.journal import run_offline
from sandbox.markets.seating import join
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.participants.access import first_instructor

source = builtin_source("sealed-bids").replace(b'["book"]', {hide!r})
market, traders = start_lesson(first_instructor().courses.create(name="C"), source), []
for name in "Ada", "Ben":
    seat = join(market, name)
    traders.append({{"token": seat.new_token(), **logins_for(seat)._asdict()}})
    seat.save()
run_offline(market.code, [controls.start(schedule=False)])
key = ReadKey.objects.create(seat=seat).key
print(json.dumps({{"code": market.code, "traders": traders, "key": key}}))
"""


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with gateway_server(tmp_path_factory.mktemp("sealed")) as server:
        yield server


@pytest.mark.slow
@pytest.mark.parametrize("hide", [b'["book"]', b"[]"])
def test_a_bid_shows_at_every_door_or_at_none(served, hide):
    market = json.loads(served.shell(SET_UP.format(hide=hide)))
    with Client(served, market) as ada:
        assert ada.order("b", "buy", 1, "123.45", symbol="BOND")["type"] == "accepted"
    headers = {"Authorization": f"Bearer {market['traders'][1]['token']}"}
    with (
        Client(served, market, 1) as ben,
        httpx.Client(base_url=served.url, headers=headers, timeout=60, trust_env=False) as rest,
        FixClient(served.fix_port, market["traders"][1]) as fix,
    ):
        fix.log_on()
        fix.send("V", {262: "m", 263: 0, 264: 1, 267: 1, 269: 0, 146: 1, 55: "BOND"})
        told = [
            ben.expect("book"),
            rest.get("/api/book/BOND").raise_for_status().text,
            rest.get("/api/sheet/bid", params={"key": market["key"]}).raise_for_status().text,
            fix.read(),
        ]
        indicative = rest.get("/api/market").json()["status"][0]["indicative"]
    shown = hide == b"[]"
    assert ["123.45" in str(each) for each in told] == [shown] * 4
    assert bool(indicative) == shown
