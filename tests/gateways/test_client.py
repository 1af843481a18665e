"""The Python client, and the manual's example, against the real server."""

import os
import re
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest

from sandbox.client import Client, RejectedError, SignedOutError
from tests.support.server import ROOT, Server, free_port, wait_until
from tests.support.trading import create_market


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("client")) as running:
        yield running


@pytest.fixture
def market(server):
    return create_market(server, 2, "--open")


def connect(server, market, trader=0):
    return Client(server.url, market["code"], market["traders"][trader]["token"])


def test_it_imports_nothing_else_of_the_project_or_django():
    code = "import sys, sandbox.client; print({'django', 'engine'} & set(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "set()\n"


def test_orders_and_positions_follow_the_market(server, market):
    with connect(server, market) as buyer, connect(server, market, 1) as seller:
        bid = buyer.order("XYZ", "buy", 300, Decimal("21.90"))
        assert buyer.replace(bid, price="21.95")
        assert buyer.orders[bid]["price"] == "21.95"
        wait_until(lambda: seller.best("XYZ") == (Decimal("21.95"), None))
        sold = seller.order("XYZ", "sell", 100, None)
        assert (seller.orders, seller.positions) == ({}, {"XYZ": -100})
        assert not seller.cancel(sold)
        assert next(m for m in buyer.messages(60) if m["type"] == "fill")["qty"] == 100
        assert buyer.orders[bid]["open"] == 200
        with pytest.raises(RejectedError, match=r"22\.01") as refused:
            buyer.order("XYZ", "buy", 100, "22.005")
        assert refused.value.reason == "bad-price"
        with pytest.raises(RejectedError, match="colour"):
            buyer.order("XYZ", "buy", 100, "22.00", colour="red")
        for _ in range(120):  # more than the rate limit lets through at once
            buyer.order("XYZ", "buy", 1, 21)
        assert len(buyer.orders) == 121
        buyer.cancel_all()
        assert buyer.orders == {}
    with pytest.raises(ConnectionError, match="closed"):
        buyer.order("XYZ", "buy", 1, 21)


def test_a_wrong_address_or_token_is_told_at_once(server, market):
    with pytest.raises(SignedOutError):
        Client(server.url, market["code"], "wrong")
    with pytest.raises(ConnectionError, match="Cannot reach"):
        Client(f"127.0.0.1:{free_port()}", market["code"], "wrong")
    with connect(server, market) as trader:
        server.shell(f"""
            from sandbox.markets.models import Seat
            seat = Seat.objects.filter(market__code="{market["code"]}").first()
            seat.new_token()
            seat.save()
        """)
        with pytest.raises(SignedOutError):
            list(trader.messages(60))


def test_an_order_whose_answer_was_lost_is_placed_once(server, market):
    class Unlucky(Client):
        losses = 1

        def _take(self, socket, frame):
            if self.losses and any(message["type"] == "accepted" for message in frame):
                self.losses -= 1
                raise ConnectionResetError
            super()._take(socket, frame)

    with Unlucky(server.url, market["code"], market["traders"][0]["token"]) as trader:
        order = trader.order("XYZ", "buy", 100, 21)
        assert list(trader.orders) == [order]
        assert [m.get("repeat") for m in trader.messages(0) if m["type"] == "accepted"] == [None]


def test_a_call_outlasts_a_killed_server(server, market):
    with connect(server, market) as trader, ThreadPoolExecutor() as pool:
        trader.order("XYZ", "buy", 100, 21, id="before")
        server.kill()
        during = pool.submit(trader.order, "XYZ", "buy", 100, 21, id="during")
        server.start()
        assert during.result() == "during"
        assert list(trader.orders) == ["before", "during"]


@pytest.mark.skipif(os.name != "posix", reason="Windows cannot send Ctrl-C to one process")
def test_the_manuals_market_maker(server, market):
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    example = re.search(r"```python\n(.*?)```", manual, re.S)[1]
    arguments = server.url, market["code"], market["traders"][0]["token"]
    with (
        connect(server, market, 1) as taker,
        subprocess.Popen(
            [sys.executable, "-uc", example, *arguments],
            cwd=ROOT / "sandbox",
            stdout=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as maker,
    ):
        try:
            wait_until(lambda: taker.best("XYZ") == (Decimal("21.97"), Decimal("22.03")))
            wait_until(
                lambda: (
                    taker.order("XYZ", "buy", 100, "22.03", tif="ioc") and taker.positions["XYZ"]
                )
            )
            wait_until(lambda: taker.best("XYZ") == (Decimal("22.01"), Decimal("22.07")))
            assert maker.stdout.readline() == "sell 100 at 22.03\n"
            maker.send_signal(signal.SIGINT)
            assert maker.wait(60) == 0
            wait_until(lambda: taker.best("XYZ") == (None, None))
        finally:
            maker.kill()
