"""A real QuickFIX initiator against the real server, which is killed under it."""

import os
import shutil

import httpx
import pytest

from sandbox.markets.auth import cookie_name
from tests.support import quickfix
from tests.support.fix import order_fields, pick
from tests.support.gateways import gateway_server
from tests.support.quickfix import Initiator
from tests.support.server import wait_until
from tests.support.trading import Client, create_market


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    if not (quickfix.HEADERS.is_dir() and shutil.which("g++")):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("g++ or libquickfix-dev is not installed")
    folder = tmp_path_factory.mktemp("quickfix")
    quickfix.build(folder)
    return folder


@pytest.fixture
def server(tmp_path):
    with gateway_server(tmp_path / "data") as running:
        yield running
        assert "Traceback" not in running.output


def test_it_trades_is_stopped_by_stp_and_recovers_after_a_crash(built, server, tmp_path):
    market = create_market(server, 2, "--open", "--rulebook", "nyse-2013")
    trader = market["traders"][0]
    marks = {7928: "N", 109: trader["mpid"]}
    with Client(server, market, 1) as other:
        other.order("s1", "sell", 100, "22.00")
        with Initiator(built, tmp_path, server.fix_port, trader) as engine:
            engine.wait_for(1, "logon")
            engine.send("D", order_fields("b", 1, 500, "22.00", marks))
            engine.send("D", order_fields("own", 2, 100, "22.00", marks))
            assert [pick(m, 11, 150, 58) for m in engine.wait_for(4)] == [
                ("b", "0", None),
                ("b", "1", None),
                ("own", "0", None),
                ("own", "4", "UROUT - Self-Trade Prevented"),
            ]
            engine.send("F", {11: "x", 41: "own"})  # once this is answered, those are stored
            engine.wait_for(5)
        other.order("s2", "sell", 150, "22.00")
    server.kill()
    server.start()
    with Client(server, market, 1) as other:
        other.order("s3", "sell", 250, "22.00")
    with Initiator(built, tmp_path, server.fix_port, trader) as engine:
        wait_until(lambda: any(m.get(39) == "2" for m in engine.seen["got"]), "the last fill")
        assert [pick(m, 43, 11, 32, 14, 39) for m in engine.seen["got"] if m[35] == "8"] == [
            ("Y", "b", "150", "250", "1"),
            ("Y", "b", "250", "500", "2"),
        ]
        assert "2" in [message[35] for message in engine.seen["sent"]]


def test_its_dictionary_passes_every_kind_of_report(built, server, tmp_path):
    market = create_market(server, 1, "--open")
    trader = market["traders"][0]
    name = server.shell(f"""
        from sandbox.gateways.models import DropCopy, Seat
        seat = Seat.objects.get(market__code="{market["code"]}")
        print(DropCopy.objects.create(market=seat.market, firm=seat.trader.mpid.firm).name)
    """)
    listener, lenient = trader | {"fix_sender": name}, {"ValidateUserDefinedFields": "N"}
    with (
        Initiator(built, tmp_path, server.fix_port, trader, HeartBtInt=1) as engine,
        Initiator(built, tmp_path, server.fix_port, listener, **lenient) as copy,
    ):
        engine.wait_for(1, "logon")
        for kind, fields in [
            ("D", order_fields("a", 1, 500, "22.00", {7928: "N", 1: "ACCT"})),
            ("G", order_fields("b", 1, 600, "22.01", {7928: "N", 41: "a"})),
            ("D", order_fields("c", 2, 100, "22.00", {7928: "D"})),
            ("D", order_fields("d", 2, 100, None)),
            ("D", order_fields("e", 1, 100, "21.00", {59: 7})),
            ("D", order_fields("f", 1, "0.5", "-1", {55: "NOPE"})),
            ("D", order_fields("a", 1, 500, "22.00", {97: "Y"})),
            ("F", {11: "g", 41: "b"}),
            ("F", {11: "h", 41: "nothing"}),
            ("H", {11: "a"}),
            ("H", {11: "nothing", 55: "XYZ", 54: 1}),
            ("R", {131: "quote"}),
        ]:
            engine.send(kind, fields)
        kinds = "".join(m.get(150) or f"({m[35]})" for m in engine.wait_for(16))
        assert kinds == "050D40120814(9)48(j)"
        assert "".join(m[150] for m in copy.wait_for(11)) == "050D4012084"
        wait_until(lambda: sum(m[35] == "0" for m in engine.seen["sent"]) > 2, "heartbeats")
        assert not engine.seen["logout"]


@pytest.mark.slow
def test_kills_in_mid_flow_lose_and_repeat_nothing(built, server, tmp_path):
    """Each round is an order, its replace, a fill of a third of it, and its cancel."""
    rounds = 1500
    market = create_market(server, 1, "--open", "--messages-per-second", 10**6)
    with Initiator(built, tmp_path, server.fix_port, market["traders"][0]) as engine:
        engine.wait_for(1, "logon")
        for n in range(rounds):
            engine.send("D", order_fields(f"a{n}", 1, 200, "22.00"))
            engine.send("G", order_fields(f"b{n}", 1, 300, "22.00", {41: f"a{n}"}))
            engine.send("D", order_fields(f"s{n}", 2, 100, "22.00"))
            engine.send("F", {11: f"c{n}", 41: f"b{n}"})
            if n % 500 == 499:
                engine.wait_for(6 * (n - 400))
                server.kill()
                server.start()
        reports = engine.wait_for(6 * rounds)
    assert [pick(m, 11, 150, 14) for m in reports] == [
        (f"{letter}{n}", kind, filled)
        for n in range(rounds)
        for letter, kind, filled in [
            ("a", "0", "0"),
            ("b", "5", "0"),
            ("s", "0", "0"),
            ("b", "1", "100"),
            ("s", "2", "100"),
            ("c", "4", "100"),
        ]
    ]
    assert len({m[17] for m in reports}) == len(reports)


def test_the_served_settings_log_on_subscribe_trade_and_ask(built, server, tmp_path):
    market = create_market(server, 2, "--open")
    key = server.shell(f"""
        from sandbox.markets.models import Seat
        print(Seat.objects.filter(market__code="{market["code"]}").first().key)
    """)
    url, cookies = (
        f"{server.url}/m/{market['code']}/openbell.cfg",
        {cookie_name(market["code"]): key},
    )
    served = httpx.get(url, cookies=cookies, trust_env=False).text
    request = {262: "top", 263: 1, 264: 1, 265: 0, 269: [0, 1, 2], 55: "XYZ"}

    def quotes(name):
        return [m["entries"] for m in engine.seen["got"] if pick(m, 35, 262) == ("W", name)]

    with (
        Initiator(built, tmp_path, None, market["traders"][0], served=served) as engine,
        Client(server, market, 1) as other,
    ):
        engine.wait_for(1, "logon")
        engine.send("V", request)
        wait_until(lambda: quotes("top") == [""])
        other.order("far", "sell", 900, "22.20")
        other.order("near", "sell", 300, "22.10")
        wait_until(lambda: quotes("top")[-1] == "1 22.10 300")
        engine.send("D", order_fields("b", 1, 100, "22.10"))
        wait_until(lambda: quotes("top")[-1] == "1 22.10 200 2 22.10 100")
        engine.send("V", request)
        engine.send("V", {262: "top", 263: 2})
        engine.send("D", order_fields("rest", 1, 100, "22.00"))
        engine.send("V", request | {262: "all", 263: 0, 264: 0, 269: [0, 1]})
        engine.send("H", {11: "b", 55: "XYZ", 54: 1})
        (status,) = wait_until(lambda: [m for m in engine.seen["got"] if m.get(20) == "3"])
        assert pick(status, 11, 39, 14, 6) == ("b", "2", "100", "22.10")
        assert quotes("all") == ["0 22.00 100 1 22.10 200 1 22.20 900"]
        assert quotes("top")[-1] == "1 22.10 200 2 22.10 100"
        assert [m[281] for m in engine.seen["got"] if m[35] == "Y"] == ["1"]


def test_it_is_told_of_a_wrong_token_each_time_and_then_gets_in(built, server, tmp_path):
    trader = create_market(server, 1, "--open")["traders"][0]
    with Initiator(built, tmp_path, server.fix_port, trader | {"token": "old"}) as engine:
        assert all("not its token" in m[58] for m in engine.wait_for(3, "admin"))
    assert server.output.count(f"from {trader['fix_sender']} was refused") >= 3
    with Initiator(built, tmp_path, server.fix_port, trader) as engine:
        engine.wait_for(1, "logon")
        engine.send("D", order_fields("b", 1, 100, "22.00"))
        wait_until(lambda: any(m.get(150) == "0" for m in engine.seen["got"]))
