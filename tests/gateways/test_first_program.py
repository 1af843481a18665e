"""A beginner's first five minutes: the starter, the client and a spreadsheet."""

import ast
import asyncio
import csv
import gc
import html
import json
import os
import re
import shutil
import subprocess
import sys
import threading
from decimal import Decimal
from unittest.mock import Mock

import httpx
import pytest
from django.test import AsyncClient

from engine.commands import Open
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_lessons
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.client import Client, RejectedError, load_bot
from sandbox.gateways.models import ReadKey
from sandbox.gateways.rest import door, sheets
from sandbox.gateways.rest.downloads import starter_text
from sandbox.gateways.rest.sheets import NAMES
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.markets.plain_market import create_plain_market
from tests.support.seated import Seated
from tests.support.server import Server, wait_until
from tests.support.trading import create_market, place

PYTHON = os.environ.get("OPENBELL_STUDENTS_PYTHON", sys.executable)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("first")) as running:
        yield running
    assert "Traceback" not in running.output


def test_the_downloads_trade_live_and_then_in_a_simulation(server, tmp_path):
    with Seated(server, "two-desks") as ada:
        for path in (f"/m/{ada.code}/bot.py", "/api/client.py"):
            source = ada.get(path).text
            ast.parse(source, feature_version=(3, 9))
            (tmp_path / path.rpartition("/")[2]).write_text(source, encoding="utf-8")
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        with subprocess.Popen([PYTHON, "-Eu", "bot.py"], cwd=tmp_path, **pipes) as bot:
            try:
                print(ada.token, file=bot.stdin, flush=True)
                assert "Connected" in bot.stdout.readline()
                orders = wait_until(lambda: ada.get("/api/orders").json().get("orders"))
                sell = {"symbol": "XYZ", "side": "sell", "qty": 1000}
                wait_until(
                    lambda: (
                        ada.post("/api/orders", json=sell)
                        and ada.get("/api/fills").json().get("fills")
                    )
                )
                assert bot.stdout.readline().startswith("Filled:")
            finally:
                bot.kill()
    assert (orders[0]["side"], orders[0]["open"] + orders[0]["filled"]) == ("buy", 100)
    played = server.manage("simulate", "two-desks", "--bot", tmp_path / "bot.py", "--json")
    assert json.loads(played.stdout)["rounds"][1]["score"] > 100


@pytest.mark.parametrize(
    "name", [x for x in BUILTIN_NAMES if x not in ("zero-intelligence", "sealed-bids")]
)
def test_each_lessons_starter_trades_in_it(name, tmp_path):
    lesson = builtin_lessons()[name]
    text = starter_text("http://nowhere", "ABCDEF", lesson.symbols[0].name, lesson)
    (tmp_path / "bot.py").write_text(text, encoding="utf-8")
    run = run_class(lesson, [load_bot(str(tmp_path / "bot.py"))], seed=1)
    sums = scorer_of(run.exchange).book.sums(run.seats[0])
    assert any(each.traded_qty or each.quoted_seconds for each in sums)


def test_the_starter_spares_orders_sent_by_hand_and_names_a_bad_token(server, tmp_path):
    market = create_market(server, 1, "--open")
    source = tmp_path / "bot.py"
    source.write_text(starter_text(server.url, market["code"], "XYZ", None), encoding="utf-8")
    trade = load_bot(str(source))
    with Client(server.url, market["code"], market["traders"][0]["token"]) as trader:
        trader.messages = list  # outside `run`, the real one waits for ever
        by_hand = trader.order("XYZ", "buy", 100, "21.00")
        trader.order("XYZ", "buy", 100, "21.00", id="bot-old")
        trade(trader)
        assert (len(trader.orders), "bot-old" in trader.orders) == (2, False)
        trader.cancel_all(prefix="bot-")
        assert list(trader.orders) == [by_hand]

        def frozen(order_id):
            raise RejectedError({"reason": "frozen", "text": "Frozen."})

        trader.order("XYZ", "buy", 100, "21.00", id="bot-held")
        trader.cancel = frozen
        trade(trader)
        assert list(trader.orders) == [by_hand, "bot-held"]
    shutil.copy(sys.modules[Client.__module__].__file__, tmp_path)
    for token in ("mistyped", "“quoted”"):
        run = subprocess.run(
            [PYTHON, "-E", "-Xutf8", "bot.py"],
            cwd=tmp_path,
            input=token.encode(),
            capture_output=True,
            timeout=60,
        )
        assert (run.returncode, b"Traceback" in run.stderr) == (1, False)
        assert b"refused this token" in run.stderr


def test_ordinary_python_numbers_are_taken(server):
    class NumpyInteger:
        shape = ()

        def item(self):
            return 300

    market = create_market(server, 1, "--open")
    with Client(server.url, market["code"], market["traders"][0]["token"]) as trader:
        first = trader.order("xyz", "BUY", 200 / 2, 20.1 + 1.1)
        second = trader.order("XYZ", "buy", NumpyInteger(), 21)
        assert [(trader.orders[n]["open"], trader.orders[n]["price"]) for n in (first, second)] == [
            (100, "21.20"),
            (300, "21.00"),
        ]
        with pytest.raises(RejectedError, match="not a whole cent"):
            trader.order("XYZ", "buy", 100, 21.205)


def test_running_a_cell_again_leaves_no_thread_behind(server):
    market, before = create_market(server, 1, "--open"), threading.active_count()
    for _ in range(3):
        trader = Client(server.url, market["code"], market["traders"][0]["token"])
        trader.order("XYZ", "buy", 1, 21)
    del trader
    wait_until(lambda: gc.collect() >= 0 and threading.active_count() <= before)


def test_a_client_hears_all_that_it_missed_once(server):
    class Cut(Client):
        offline = False

        def _connect(self):
            if self.offline:
                raise ConnectionRefusedError
            return super()._connect()

    market = create_market(server, 2, "--open", "--messages-per-second", 10_000)
    mine, theirs = (trader["token"] for trader in market["traders"])
    with Client(server.url, market["code"], mine) as earlier:
        earlier.order("XYZ", "buy", 1000, 22, id="bid")
        earlier.order("XYZ", "buy", 1, 21, id="ioc", tif="ioc")
    with (
        Cut(server.url, market["code"], mine) as me,
        Client(server.url, market["code"], theirs) as other,
    ):
        other.order("XYZ", "sell", 1, 22)
        wait_until(lambda: me.trades("XYZ"))
        me.offline = True
        me._socket.close()
        for _ in range(149):
            other.order("XYZ", "sell", 1, 22)
        me.offline = False
        wait_until(lambda: len(me.trades("XYZ")) >= 150)
        heard = list(me.messages(0))
        assert [m["open"] for m in heard if m["type"] == "fill"] == list(range(999, 849, -1))
        assert [t["n"] for m in heard if m["type"] == "trades" for t in m["trades"]] == list(
            range(1, 151)
        )
        assert (len(me.fills()), [order["id"] for order in me.closed_orders()]) == (150, ["ioc"])
        assert sum(bar["volume"] for bar in me.bars("XYZ")) == 150


def test_a_spreadsheet_reads_with_a_key_that_cannot_trade(server):
    with Seated(server, "two-desks") as ada, httpx.Client(trust_env=False) as excel:

        def formula():
            page = html.unescape(ada.submit(f"/m/{ada.code}/token/", **{"read-key": "1"}).text)
            return re.search(r'WEBSERVICE\("(.*?)"', page)[1]

        old, address = formula(), formula()
        key = address.rpartition("=")[2]
        ada.post("/api/orders", json={"id": "@me", "symbol": "XYZ", "side": "buy", "qty": 100})
        answers = {name: excel.get(address.replace("/last?", f"/{name}?")) for name in NAMES}
        assert {answer.status_code for answer in answers.values()} == {200}
        said = {name: answer.text for name, answer in answers.items()}
        assert (said["position"], said["done"], said["target"]) == ("5100", "100", "2000")
        assert Decimal(said["ask"]) - Decimal(said["bid"]) == Decimal(said["spread"])
        assert said["news"] == "'=1+1 is the news"
        assert said["news.csv"].endswith(",'=1+1 is the news\r\n")
        fills = list(csv.DictReader(said["fills.csv"].splitlines()))
        assert ({row["id"] for row in fills}, sum(int(row["qty"]) for row in fills)) == (
            {"'@me"},
            100,
        )
        for wrong, status in [
            (old, 401),
            (address.replace(key, ada.token), 401),
            (address.replace(key, "%00"), 401),
            (address.replace("XYZ", "NOPE"), 404),
            (address.replace("last", "lats"), 404),
            (f"{address}&colour=red", 400),
        ]:
            assert excel.get(wrong).status_code == status
        assert ada.get("/api/orders", headers={"Authorization": f"Bearer {key}"}).status_code == 401
        assert ada.get("/api/orders").status_code == 200
    assert key not in server.output


def test_a_sheets_cells_share_one_look_and_its_tables_keep_to_a_symbol(live_hubs, monkeypatch):
    market, _ = create_plain_market(2)
    market.symbols.create(name="ABC", previous_close=22)
    market.save()
    ada, bo = market.seats.all()
    orders = [
        place(seat, f"{symbol}{n}", side, qty, "22.00", symbol=symbol)
        for symbol in ("XYZ", "ABC")
        for n, (seat, side, qty) in enumerate([(ada.pk, "buy", 200), (bo.pk, "sell", 100)])
    ]
    run_offline(market.code, [Control(Open()), *orders])
    key, look = ReadKey.objects.create(seat=ada).key, Mock(wraps=door.uncounted_look)
    monkeypatch.setattr(door, "uncounted_look", look)
    monkeypatch.setattr(sheets, "_looks", {})
    monkeypatch.setattr(sheets, "FRESH_SECONDS", 3600)

    async def symbols(query):
        text = (await AsyncClient().get(f"/api/sheet/{query}&key={key}")).text
        return sorted(row["symbol"] for row in csv.DictReader(text.splitlines()))

    async def whole_sheet():
        queries = "orders.csv?symbol=abc", "fills.csv?symbol=XYZ", "orders.csv?t=1"
        return await asyncio.gather(*map(symbols, queries))

    answers = asyncio.run_coroutine_threadsafe(whole_sheet(), live_hubs._loop).result(60)
    assert answers == [["ABC"], ["XYZ"], ["ABC", "XYZ"]]
    assert look.call_count == 1
