"""The WebSocket's promises, against the real server."""

import json
import sqlite3
import time
from contextlib import closing
from itertools import count, takewhile

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from sandbox.serving.websocket import STALL_SECONDS
from tests.support.server import Server
from tests.support.trading import Client, create_market

FAST = ("--open", "--messages-per-second", 100_000)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("data")) as running:
        yield running
        assert "Traceback" not in running.output


def test_a_trade_reaches_both_sides_and_the_book_everyone(server):
    market = create_market(server, 3, "--open")
    with Client(server, market, 0) as buyer, Client(server, market, 1) as seller:
        assert buyer.snapshot["orders"] == []
        assert buyer.snapshot["positions"] == {"XYZ": 0}
        assert buyer.order("b1", "buy", 500, "22.00")["type"] == "accepted"
        assert seller.order("b1", "sell", 100, " $22 ")["marked_short"]
        buyer.expect("fill", id="b1", qty=100, price="22.00", open=400)
        seller.expect("fill", id="b1", qty=100, price="22.00", open=0)
        buyer.expect("account", cash="-2200.00", positions={"XYZ": 100})
        seller.expect("book", symbol="XYZ", bids=[["22.00", 400]], asks=[])
    with Client(server, market, 2) as watcher:
        assert watcher.snapshot["orders"] == []
        assert watcher.expect("book")["bids"] == [["22.00", 400]]
        watcher.send("cancel", id="b1")
        watcher.expect("rejected", id="b1", reason="unknown-order")
        assert watcher.order("b1", "buy", 1, "1.00")["type"] == "accepted"


def test_an_stp_cancel_tells_the_side_and_price_that_it_met(server):
    with Client(server, create_market(server, 1, "--open")) as trader:
        trader.order("b1", "buy", 500, "22.01", stp="N")
        trader.order("s1", "sell", 400, "22.00", stp="n")
        cancelled = trader.expect("cancelled", id="s1", qty=400, reason="stp")
    assert cancelled["text"] == "UROUT – Self-Trade Prevented"
    assert cancelled["met"] == {
        "side": "buy",
        "price": "22.01",
        "level": "mpid",
        "identifier": "TRAD",
        "modifier": "N",
        "decided_by": "yours",
    }


def test_an_id_sent_again_places_nothing(server):
    with Client(server, create_market(server, 1, "--open")) as trader:
        trader.send_order("a", "buy", 100, "21.00")
        trader.send_order("a", "buy", 100, "21.00")
        trader.expect("accepted", id="a", repeat=True, open=100)
        trader.send("cancel", id="a")
        trader.expect("cancelled", id="a", qty=100, reason="user")
        trader.send_order("a", "buy", 100, "21.00")
        trader.expect("accepted", id="a", repeat=True, open=0)
        assert trader.order("b", "buy", 100, "21.005")["text"] == (
            "21.005 is not a whole cent. Try 21.00 or 21.01."
        )
        assert trader.order("b", "buy", 100, "21.005")["reason"] == "bad-price"
        for id, side, qty, more in [
            ("b", "buy", 100, {}),
            ("a", "sell", 100, {}),
            ("a", "buy", 200, {}),
            ("a", "buy", 100, {"stp": "N"}),
            ("a", "buy", 100, {"tif": "gtc"}),
            ("a", "buy", 100, {"symbol": "ABC"}),
        ]:
            trader.send_order(id, side, qty, "21.00", **more)
            trader.expect("rejected", id=id, reason="duplicate-id")
        trader.order("s", "sell", 100, "23.00")  # which is marked short
        assert trader.order("s", "sell", 100, "23.00")["repeat"]
        trader.order("c", "buy", 7, "20.00")
        trader.expect("book", bids=[["20.00", 7]])


def test_orders_sent_before_the_snapshot_are_answered_after_it(server):
    market = create_market(server, 1, "--open")
    url = f"ws://127.0.0.1:{server.port}/ws/markets/{market['code']}/"
    bearer = {"Authorization": f"Bearer {market['traders'][0]['token']}"}
    order = {"type": "order", "symbol": "XYZ", "side": "buy", "price": "21.00"}
    # While the database is held the market cannot load, so all three frames are early.
    with closing(sqlite3.connect(server.data / "openbell.sqlite3", timeout=30)) as held:
        held.execute("BEGIN IMMEDIATE")
        with connect(url, additional_headers=bearer, proxy=None) as socket:
            socket.send(json.dumps(order | {"id": "good", "qty": 100}))
            socket.send(json.dumps(order | {"id": "bad", "qty": 0}))
            socket.send("nonsense")
            time.sleep(0.2)
            held.rollback()
            seen, deadline = [], time.monotonic() + 30
            while not {"accepted", "rejected", "error"} <= {each["type"] for each in seen}:
                seen += json.loads(socket.recv(max(0, deadline - time.monotonic())))
    assert (seen[0]["type"], seen[0]["orders"]) == ("snapshot", [])


def test_bad_frames_are_named_and_the_socket_stays_open(server):
    order = {"type": "order", "id": "x", "symbol": "XYZ", "side": "buy", "qty": 1, "price": "22"}
    frames = {
        "": "not JSON",
        "{": "not JSON",
        "[" * 4000: "cannot be read",
        "x" * 5000: "4 KB",
        '{"type": "dance"}': "dance",
        json.dumps(order | {"qty": "many"}): "qty",
        json.dumps(order | {"qty": True}): "qty",
        json.dumps(order | {"qty": 10**30}): "qty",
        json.dumps(order | {"price": 22.5}): "price",
        json.dumps(order | {"side": "up"}): "`side` is one of buy, sell, short, exempt",
        json.dumps(order | {"tif": "fok"}): "`tif` is one of day, gtc, ioc, opg, cls",
        json.dumps(order | {"peg": "bid"}): "`peg` is one of primary, market, mid",
        '{"type": "new"}': "`type` is one of order, cancel, cancel_all, replace",
        json.dumps(order | {"prise": "22"}): "prise",
        json.dumps(order | {"id": "a\0b"}): "control character",
        json.dumps(order | {"id": "\ud800"}): "not JSON",
    }
    with Client(server, create_market(server, 1, "--open")) as trader:
        for frame, cause in frames.items():
            trader.socket.send(frame)
            assert cause in trader.expect("error")["text"]
        assert trader.order("x", "buy", 1, "22", symbol="ABC")["reason"] == "unknown-symbol"
        trader.send("cancel_all", symbol="ABC")
        assert "It lists XYZ" in trader.expect("rejected", id="", reason="unknown-symbol")["text"]
        assert "decimals" in trader.order("y", "buy", 1, "22,50")["text"]
        assert trader.order("z", "buy", 1, "")["reason"] == "bad-price"
        assert trader.order("ok", "buy", 1, "22")["type"] == "accepted"


def test_a_flood_is_refused_but_cancels_go_through(server):
    market = create_market(server, 1, "--open", "--messages-per-second", 1)
    with Client(server, market) as trader:
        for n in range(40):
            trader.send_order(f"o{n}", "buy", 1, "20.00")
        trader.send("cancel", id="o0")
        assert "1 a second" in trader.expect("error", reason="rate-limit")["text"]
        trader.expect("cancelled", id="o0")


def test_a_frame_too_large_to_read_closes_only_its_own_socket(server):
    market = create_market(server, 1, "--open")
    with Client(server, market) as rude, Client(server, market) as polite:
        rude.socket.send("x" * 100_000)
        with pytest.raises(ConnectionClosed) as closed:
            rude.expect("accepted")
        assert closed.value.rcvd is None or closed.value.rcvd.code == 1009
        assert polite.order("b1", "buy", 1, "1.00")["type"] == "accepted"


def test_a_client_that_never_reads_is_dropped_and_keeps_its_orders(server):
    market = create_market(server, 2, *FAST)
    with Client(server, market, 1) as other, Client(server, market, max_queue=1) as stalled:
        stalled.order("kept", "buy", 100, "21.00")

        def ask_without_listening():
            # The cut-off comes after a time, however many messages the machine sends in it.
            give_up = time.monotonic() + 8 * STALL_SECONDS
            for n in takewhile(lambda _: time.monotonic() < give_up, count()):
                stalled.send("cancel", id=f"no-such-order-{n:040}")
                if n % 1000 == 0:
                    assert other.order(f"b{n}", "buy", 1, "1.00")["type"] == "accepted"
                    other.send("cancel", id=f"b{n}")

        with pytest.raises(ConnectionClosed):
            ask_without_listening()
    with Client(server, market) as again:
        assert [order["id"] for order in again.snapshot["orders"]] == ["kept"]


def test_a_sweep_of_150_orders_delivers_every_fill(server):
    market = create_market(server, 2, *FAST)
    with Client(server, market, 0) as maker, Client(server, market, 1) as taker:
        for n in range(150):
            maker.send_order(f"s{n}", "sell", 10, f"{22 + n % 30 / 100:.2f}")
        maker.expect("accepted", id="s149")
        taker.order("sweep", "buy", 1500, None)
        assert [taker.expect("fill")["open"] for _ in range(150)] == list(range(1490, -1, -10))
        assert len({maker.expect("fill")["id"] for _ in range(150)}) == 150


def test_only_a_seat_of_this_market_gets_in(server):
    market, other = create_market(server), create_market(server)
    key = server.shell(f"""
        from sandbox.markets.models import Seat
        print(Seat.objects.filter(market__code="{market["code"]}")[0].key)""")
    url = f"ws://127.0.0.1:{server.port}/ws/markets/{market['code']}/"
    cookie = {"Cookie": f"seat_{market['code']}={key}"}
    refused = [
        (url, {}),
        (url, {"Authorization": f"Bearer {other['traders'][0]['token']}"}),
        (url, {"Authorization": "Bearer "}),
        (url, cookie),
        (url, cookie | {"Origin": "http://elsewhere.example"}),
        (url + "?as=instructor", cookie | {"Origin": server.url}),
        (url + "more/", {}),
    ]
    for address, headers in refused:
        with pytest.raises(InvalidStatus, match="403"):
            connect(address, additional_headers=headers, proxy=None)
    with connect(url, additional_headers=cookie | {"Origin": server.url}, proxy=None) as socket:
        assert json.loads(socket.recv(60))[0]["type"] == "snapshot"


def test_a_change_in_the_admin_applies_to_later_orders(server):
    market = create_market(server, 2, "--open")
    marks = {"stp": "N", "level": "affiliate"}
    with Client(server, market, 0) as owner, Client(server, market, 1) as owned:
        owner.order("b1", "buy", 500, "22.00", **marks)
        owned.order("s1", "sell", 100, "22.00", **marks)
        owned.expect("fill", id="s1")
        server.shell(f"""
            from sandbox.participants.models import Firm, Stake
            a, b = Firm.objects.filter(course__markets__code="{market["code"]}")
            Stake.objects.create(owner=a, owned=b, percent=75)""")
        owned.order("s2", "sell", 100, "22.00", **marks)
        owned.expect("cancelled", id="s2", reason="stp")


def test_a_removed_seat_loses_its_orders_and_its_connection(server):
    market = create_market(server, 2, "--open")
    with Client(server, market, 0) as removed, Client(server, market, 1) as other:
        removed.order("b1", "buy", 500, "22.00")
        other.expect("book", bids=[["22.00", 500]])
        server.shell(f"""
            from sandbox.markets.models import Seat
            seat = Seat.objects.filter(market__code="{market["code"]}")[0]
            seat.removed = True
            seat.save()""")
        removed.expect("error", reason="signed-out")
        with pytest.raises(ConnectionClosed):
            removed.expect("nothing")
        removed.expect("cancelled", id="b1")
        other.expect("book", bids=[])
        other.expect("book", bids=[])  # the first was the snapshot's
