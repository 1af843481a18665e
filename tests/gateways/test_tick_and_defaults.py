"""A wider tick and a firm's STP defaults, as each kind of program meets them."""

from decimal import Decimal

import httpx
import pytest

from sandbox.client import Client, RejectedError
from tests.support.binary import BinaryClient
from tests.support.fix import FixClient, order_fields, pick
from tests.support.gateways import gateway_server
from tests.support.trading import create_market

ADVICE = "21.97 is not a multiple of the tick, 0.05. Try 21.95 or 22.00."


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """A server, and a market of five affiliated firms whose defaults are N and Affiliate."""
    with gateway_server(tmp_path_factory.mktemp("tick")) as server:
        market = create_market(server, 5, "--open")
        said = server.shell(f"""
            from engine.commands import SetTick
            from sandbox.gateways.models import ReadKey
            from sandbox.markets.core.requests import Control
            from sandbox.markets.live.journal import run_offline
            from sandbox.markets.models import Market
            from sandbox.participants.models import Stake

            market = Market.objects.get(code="{market["code"]}")
            firms = [seat.trader.mpid.firm for seat in market.seats.all()]
            for firm in firms:
                firm.default_stp, firm.default_level = "N", "affiliate"
                firm.save()
            for firm in firms[1:]:
                Stake.objects.create(owner=firms[0], owned=firm, percent=100)
            run_offline(market.code, [Control(SetTick(500))])
            print(ReadKey.objects.create(seat=market.seats.first()).key)
        """)
        with Client(server.url, market["code"], market["traders"][0]["token"]) as client:
            client.order("XYZ", "sell", 100, "22.00", stp="N", level="affiliate")
        yield server, market | {"key": said}


def test_the_client(served):
    server, market = served
    with Client(server.url, market["code"], market["traders"][1]["token"]) as client:
        assert client.tick("XYZ") == Decimal("0.05")
        with pytest.raises(RejectedError, match=ADVICE):
            client.order("XYZ", "buy", 100, "21.97")
        client.order("XYZ", "buy", 100, "22.00", stp="N")
        assert client.closed_orders()[-1]["reason"] == "stp"


def test_rest(served):
    server, market = served
    headers = {"Authorization": f"Bearer {market['traders'][2]['token']}"}
    with httpx.Client(base_url=server.url, headers=headers, timeout=60, trust_env=False) as rest:
        (status,) = rest.get("/api/market").json()["status"]
        assert (status["tick"], status["wider_tick"]) == ("0.05", True)
        order = {"symbol": "XYZ", "side": "buy", "qty": 100, "stp": "N"}
        assert ADVICE in rest.post("/api/orders", json=order | {"id": "a", "price": "21.97"}).text
        answer = rest.post("/api/orders", json=order | {"id": "b", "price": "22.00"}).json()
        assert answer["messages"][-1]["met"]["level"] == "affiliate"


def test_fix(served):
    server, market = served
    with FixClient(server.fix_port, market["traders"][3]) as fix:
        fix.log_on()
        for symbol, answer in (
            ("xyz", ("1", "tick=0.05")),
            ("NOPE", ("6", "This market has no such symbol.")),
        ):
            fix.send("c", {320: "q", 321: 0, 55: symbol})
            assert pick(fix.read(), 35, 320, 323, 58) == ("d", "q", *answer)
        assert fix.order("a", 1, 100, "21.97")[58] == f"bad-price: {ADVICE}"
        for modifier in "N", "0":
            fix.send("D", order_fields(modifier, 1, 100, "22.00", {7928: modifier}))
            assert [each[150] for each in fix.drain()] == ["0", "4"]


def test_binary(served):
    server, market = served
    with BinaryClient(server.binary_port, market["traders"][4]) as binary:
        binary.log_on()
        assert binary.order("a", "1", 100, 2197)["Text"] == "Tick 0.05. Try 21.95 or 22.00"
        binary.order("b", "1", 100, 2200, SelfTradeType="N")
        assert binary.read()["InformationCode"] == 4


def test_a_spreadsheet_gets_the_tick_and_no_number_for_a_missing_bid(served):
    server, market = served
    expected = {"tick": "0.05", "ask": "22.00", "news": ""}
    expected |= dict.fromkeys(("bid", "bid_size", "spread", "round"), "#N/A")
    with httpx.Client(base_url=server.url, params={"key": market["key"]}, trust_env=False) as sheet:
        assert {name: sheet.get(f"/api/sheet/{name}").text for name in expected} == expected
