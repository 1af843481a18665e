"""The REST API, on the real server."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import httpx
import pytest

from tests.support.server import Server, wait_until
from tests.support.trading import Client, create_market


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("rest")) as running:
        yield running


@pytest.fixture
def market(server):
    return create_market(server, 2, "--open")


@pytest.fixture
def traders(server, market):
    one, two = (
        httpx.Client(
            base_url=f"{server.url}/api",
            headers={"Authorization": f"Bearer {trader['token']}"},
            timeout=60,
            trust_env=False,
        )
        for trader in market["traders"]
    )
    with one, two:
        yield one, two


def send(trader, id, side, qty, price, **terms):
    order = {"id": id, "symbol": "XYZ", "side": side, "qty": qty, "price": price}
    return trader.post("/orders", json=order | terms)


def told(response, *fields):
    return [tuple(m.get(f) for f in ("type", "id", *fields)) for m in response.json()["messages"]]


def refusal(response):
    return response.status_code, response.json()["reason"]


def read(trader, path):
    def unless_limited():
        response = trader.get(path)
        return response.status_code != 429 and response

    return wait_until(unless_limited).json()


def test_orders_trade_and_each_trader_is_told_only_their_own(server, market, traders):
    buyer, seller = traders
    assert send(buyer, "b1", "buy", 500, "22.00").status_code == 201
    sold = send(seller, "s1", "sell", 100, "21.90")
    assert told(sold, "qty", "price") == [
        ("accepted", "s1", 100, "21.90"),
        ("fill", "s1", 100, "22.00"),
    ]
    assert read(seller, "/book/xyz")["bids"] == [["22.00", 400]]
    assert [(t["n"], t["qty"]) for t in read(seller, "/trades/XYZ")["trades"]] == [(1, 100)]
    assert read(seller, "/trades/XYZ?after=1")["trades"] == []
    assert read(seller, "/orders") == {"orders": []}
    assert read(seller, "/orders/b1")["reason"] == "unknown-order"
    assert refusal(seller.delete("/orders/b1")) == (404, "unknown-order")
    account = read(buyer, "/positions")
    assert (account["positions"], account["cash"]) == ({"XYZ": 100}, "-2200.00")
    story = read(buyer, "/orders/b1")
    assert (story["order"]["open"], [m["type"] for m in story["messages"]]) == (
        400,
        ["accepted", "fill"],
    )
    assert read(buyer, "/market")["seat"]["mpid"] == market["traders"][0]["mpid"]
    doors = server.shell(f"""
        from sandbox.markets import history, models
        entries = history.read_entries(models.Market.objects.get(code="{market["code"]}").pk)
        print([entry.origin.door for entry in entries if entry.seat])
    """)
    assert doors == "['rest', 'rest', 'rest']"


def test_replace_cancel_and_cancel_all(traders):
    trader, _ = traders
    for id in ("a/1 é", "b", "c"):
        send(trader, id, "buy", 100, "21.00")
    replaced = trader.patch("/orders/a/1 é", json={"price": "21.05", "qty": 300})
    assert told(replaced, "open", "price") == [("replaced", "a/1 é", 300, "21.05")]
    assert refusal(trader.patch("/orders/b", json={"price": "21.005"})) == (422, "bad-price")
    assert refusal(trader.patch("/orders/b", json={"id": "c", "qty": 1})) == (400, "unreadable")
    assert told(trader.delete("/orders/a/1 é"), "qty") == [("cancelled", "a/1 é", 300)]
    assert read(trader, "/orders/a/1 é")["order"] is None
    assert trader.delete("/orders/").status_code == 404
    assert trader.delete("/orders?id=b").status_code == 400
    assert trader.request("DELETE", "/orders", json={"id": "b"}).status_code == 400
    assert refusal(trader.delete("/orders?symbol=ABC")) == (422, "unknown-symbol")
    assert told(trader.delete("/orders")) == [("cancelled", "b"), ("cancelled", "c")]


def test_an_id_places_one_order_whichever_door_it_comes_by(server, market, traders):
    trader, _ = traders
    with Client(server, market) as socket:
        socket.order("b1", "buy", 100, "22.00", stp="N")
        assert refusal(send(trader, "b1", "buy", 900, "22.00", stp="N")) == (422, "duplicate-id")
        again = send(trader, "b1", "buy", 100, "22.0", stp="N")
        assert (again.status_code, told(again, "repeat")) == (200, [("accepted", "b1", True)])
        stopped = send(trader, "s1", "sell", 100, "22.00", stp="N")
        assert told(stopped, "reason") == [("accepted", "s1", None), ("cancelled", "s1", "stp")]
        assert socket.expect("cancelled", id="s1")["reason"] == "stp"
    assert refusal(send(trader, "bad", "buy", 100, "22.005")) == (422, "bad-price")
    assert refusal(send(trader, "bad", "buy", 100, "22.005")) == (422, "bad-price")
    assert refusal(send(trader, "bad", "buy", 100, "22.00")) == (422, "duplicate-id")
    assert read(trader, "/book/XYZ")["bids"] == [["22.00", 100]]


def test_bad_requests_are_refused_and_place_nothing(server, traders):
    trader, _ = traders
    misspelt = {"id": "m", "symbol": "XYZ", "side": "buy", "qty": 1, "prise": "22.00"}
    assert "prise" in trader.post("/orders", json=misspelt).json()["text"]
    assert "a price is a string" in send(trader, "f", "buy", 1, 22.5).json()["text"]
    assert refusal(send(trader, "t", "buy", 1, "22.00", type="cancel")) == (400, "unreadable")
    for content in (b"", b"[]", b"{", b'{"id": "\xff"}', b'{"id": "\\ud800"}', b"[" * 4000):
        assert refusal(trader.post("/orders", content=content)) == (400, "unreadable")
    assert refusal(trader.post("/orders", content=b" " * 4097)) == (413, "too-large")
    assert refusal(trader.post("/orders", content=iter([b" " * 3000] * 2))) == (413, "too-large")
    assert refusal(trader.get("/book/ABC")) == (404, "unknown-symbol")
    assert refusal(trader.get("/trades/XYZ?after=x")) == (400, "unreadable")
    assert refusal(trader.get("/orders/%00")) == (400, "unreadable")
    assert refusal(trader.get("/nothing")) == (404, "unknown-address")
    assert trader.put("/orders").status_code == 405
    for header in ("", "Bearer", "Bearer wrong", "Basic abc"):
        response = trader.get("/orders", headers={"Authorization": header})
        assert refusal(response) == (401, "bad-token")
    assert read(trader, "/orders") == {"orders": []}


def test_orders_and_reads_have_rate_limits(server, market, traders):
    trader, other = traders
    server.shell(f"""
        from sandbox.markets.models import Market
        market = Market.objects.get(code="{market["code"]}")
        market.messages_per_second = 1
        market.save()
    """)
    with ThreadPoolExecutor(20) as pool:
        sent = list(pool.map(lambda n: send(trader, f"b{n}", "buy", 1, "21.00"), range(20)))
        assert {response.status_code for response in sent} == {201, 429}
        assert all(r.headers["Retry-After"] for r in sent if r.status_code == 429)
        placed = sum(response.status_code == 201 for response in sent)
        assert len(read(trader, "/orders")["orders"]) == placed
        wait_until(lambda: 429 in pool.map(lambda _: trader.get("/orders").status_code, range(20)))
    assert other.get("/book/XYZ").status_code == 200


def test_a_market_that_cannot_store_says_503_and_takes_the_order_afterwards(server, traders):
    trader, _ = traders
    assert send(trader, "b1", "buy", 100, "21.00").status_code == 201
    with closing(sqlite3.connect(server.data / "openbell.sqlite3", timeout=30)) as database:
        database.execute(
            "CREATE TRIGGER full BEFORE INSERT ON markets_journalentry "
            "BEGIN SELECT RAISE(ABORT, 'disk full'); END"
        )
        try:
            assert refusal(send(trader, "b2", "buy", 100, "21.00")) == (503, "unavailable")
            assert refusal(trader.get("/orders")) == (503, "unavailable")
        finally:
            database.execute("DROP TRIGGER full")
    wait_until(lambda: send(trader, "b2", "buy", 100, "21.00").status_code == 201)
    assert read(trader, "/book/XYZ")["bids"] == [["21.00", 200]]


def test_the_openapi_document_has_the_websocket_order_fields(client):
    paths = client.get("/api/openapi.json").json()["paths"]
    order = paths["/api/orders"]["post"]
    schema = order["requestBody"]["content"]["application/json"]["schema"]
    assert schema["required"] == ["symbol", "side", "qty"]
    assert {"stp", "level", "peg"} <= schema["properties"].keys()
    assert {"201", "422", "429", "503"} <= order["responses"].keys()
    assert client.get("/api/").url == "/api/docs"


def test_ordinary_numbers_and_words_are_taken(traders):
    trader, _ = traders
    assert told(send(trader, 7, "BUY", 200 / 2, "21.00"), "qty") == [("accepted", "7", 100)]
    assert told(trader.patch("/orders/7", json={"id": 7, "qty": 50.0}), "qty") == [
        ("replaced", "7", 50)
    ]
    unnamed = {"symbol": "xyz", "side": "buy", "qty": 1, "price": "21.00"}
    assert len({told(trader.post("/orders", json=unnamed))[0] for _ in range(2)}) == 2
    assert refusal(send(trader, 8, "buy", 100.5, "21.00")) == (400, "unreadable")
    assert refusal(send(trader, True, "buy", 100, "21.00")) == (400, "unreadable")


def test_the_past_comes_in_pages_with_nothing_twice(traders):
    buyer, seller = traders
    send(seller, "big", "sell", 500, "22.00")
    for n in range(5):
        send(buyer, f"b{n}", "buy", 100, "22.00")
    send(buyer, "open", "buy", 100, "21.00")
    send(buyer, "bad", "buy", 100, "21.005")
    send(buyer, "gone", "buy", 100, "21.00", tif="ioc")

    def pages(path, key):
        page = {"next": 0}
        while page["next"] is not None:
            page = read(buyer, f"{path}limit=2&after={page['next']}")
            assert len(page[key]) <= 2
            yield from page[key]

    assert [fill["id"] for fill in pages("/fills?", "fills")] == [f"b{n}" for n in range(5)]
    closed = pages("/orders?status=closed&symbol=xyz&", "orders")
    assert [(o["id"], o["status"], o["filled"], o["reason"]) for o in closed] == [
        *((f"b{n}", "filled", 100, None) for n in range(5)),
        ("bad", "rejected", 0, "bad-price"),
        ("gone", "cancelled", 0, "ioc"),
    ]
    assert [order["id"] for order in read(buyer, "/orders?symbol=XYZ")["orders"]] == ["open"]
    assert sum(bar[5] for bar in read(buyer, "/bars/XYZ")["bars"]) == 500


@pytest.mark.parametrize(
    ("path", "reason"),
    [
        ("/orders?symbol=NOPE", "unknown-symbol"),
        ("/fills?symbol=NOPE", "unknown-symbol"),
        ("/orders?status=done", "unreadable"),
        ("/orders?state=closed", "unreadable"),
        ("/orders?limit=5", "unreadable"),
        ("/orders?symbol=XYZ&symbol=XYZ", "unreadable"),
        ("/book/XYZ?symbol=XYZ", "unreadable"),
        ("/fills?limit=0", "unreadable"),
        ("/units", "no-units"),
    ],
)
def test_a_query_that_cannot_be_met_is_an_error(traders, path, reason):
    assert read(traders[0], path)["reason"] == reason
