"""What any released version stored opens whole. The `format-N` files are never changed."""

import json
import sqlite3
from contextlib import closing

import httpx
import msgspec
import pytest

from sandbox.markets.core.entries import Entry
from sandbox.markets.history import FORMAT_VERSION
from tests.storage.sample import FACTS, HERE, PASSWORD
from tests.support.binary import BinaryClient
from tests.support.fix import FixClient, pick
from tests.support.gateways import gateway_server
from tests.support.trading import Client


@pytest.fixture(params=range(1, FORMAT_VERSION + 1))
def sample(request):
    return HERE / f"format-{request.param}.sql"


@pytest.fixture
def known(sample):
    return json.loads(sample.with_suffix(".json").read_text(encoding="utf-8"))


@pytest.fixture
def old_server(sample, tmp_path):
    with closing(sqlite3.connect(tmp_path / "openbell.sqlite3")) as database:
        database.executescript(sample.read_text(encoding="utf-8"))
    with gateway_server(tmp_path) as server:
        yield server
    assert "Traceback" not in server.output


def holds(new, old):
    """Whether `new` has all of `old`. Later versions may add fields."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], old[key]) for key in old)
    if isinstance(old, list):
        return len(new) >= len(old) and all(map(holds, new, old))
    return new == old


def test_no_field_of_any_entry_is_dropped_in_reading(sample):
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript(sample.read_text(encoding="utf-8"))
        bodies = [body for (body,) in database.execute("SELECT body FROM markets_journalentry")]
    assert len(bodies) > 100
    for body in bodies:
        again = msgspec.json.encode(msgspec.json.decode(body, type=Entry))
        assert holds(json.loads(again), json.loads(body)), body


def test_the_markets_are_as_they_were_and_trade_on(old_server, known):
    assert json.loads(old_server.shell(FACTS)) == known["facts"]
    market = known["market"]
    with Client(old_server, market, 0) as ann, Client(old_server, market, 2) as cy:
        assert ann.order("a1", "buy", 300, "22.00", stp="D")["repeat"]
        assert cy.order("new", "exempt", 100, "21.95")["type"] == "accepted"
        ann.expect("fill", id="first", qty=100, price="21.95")
    with FixClient(old_server.fix_port, market["traders"][0], market["fix_seq"]) as fix:
        assert fix.log_on()[35] == "A"
        fix.send("2", {7: 2, 16: 2})
        assert ("8", "fix1", "Y") in [pick(message, 35, 11, 43) for message in fix.drain()]
    with BinaryClient(old_server.binary_port, market["traders"][1]) as binary:
        binary.log_on(last=0)
        assert binary.read()["ClientOrderID"] == "bin1"


def test_the_instructor_signs_in_and_reads_every_market(old_server, known):
    with httpx.Client(base_url=old_server.url, timeout=120, trust_env=False) as browser:
        browser.get("/sign-in/")
        form = {"username": "instructor", "password": PASSWORD}
        browser.post("/sign-in/", data=form | {"csrfmiddlewaretoken": browser.cookies["csrftoken"]})
        for code in known["facts"].keys() - {"students"}:
            assert code in browser.get(f"/teach/{code}/").text
            trades = browser.get(f"/teach/{code}/export/trades.csv")
            assert len(trades.text.splitlines()) == 1 + len(known["facts"][code]["trades"])
