"""The OpenAPI document, against what the real server answers."""

import subprocess
import sys

import msgspec
import pytest

from sandbox.gateways.rest import schemas
from tests.support.seated import Seated
from tests.support.server import Server, wait_until

SHAPES = {
    "market": schemas.Overview,
    "book/XYZ": schemas.Book,
    "trades/XYZ": schemas.Trades,
    "bars/XYZ": schemas.Bars,
    "news": schemas.News,
    "lesson": schemas.Lesson,
    "brief": schemas.Brief,
    "goal": schemas.Goal,
    "positions": schemas.Account,
    "fills": schemas.Fills,
    "messages": schemas.OutcomePage,
    "orders": schemas.OpenOrders,
    "orders?status=closed": schemas.ClosedOrders,
}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("openapi")) as running:
        yield running
    assert "Traceback" not in running.output


@pytest.mark.parametrize(
    ("lesson", "more"),
    [
        ("two-desks", {}),
        ("first-orders", {}),
        ("market-making", {}),
        ("price-discovery", {"clues": schemas.Clues}),
        ("double-auction", {"units": schemas.Units}),
        ("sealed-bids", {"units": schemas.Units}),
        ("block-trades", {"tender": schemas.Tender}),
        ("arbitrage", {}),
    ],
)
def test_each_answer_has_exactly_the_fields_of_its_schema(server, lesson, more):
    with Seated(server, lesson) as ada:
        symbol = ada.get("/api/market").json()["market"]["symbols"][0]
        for price in (None, "0.50", "bad"):
            ada.post(
                "/api/orders", json={"symbol": symbol, "side": "buy", "qty": 1, "price": price}
            )
        for path, shape in (SHAPES | more).items():
            url = f"/api/{path.replace('XYZ', symbol)}"
            answer = wait_until(lambda url=url: (got := ada.get(url)).status_code != 429 and got)
            # Reading by the schema drops any field that it does not have.
            read = msgspec.json.decode(answer.content, type=shape)
            assert msgspec.json.decode(msgspec.json.encode(read)) == answer.json(), path


@pytest.mark.slow
def test_schemathesis_finds_no_answer_that_the_document_does_not_allow(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance"
    with Seated(server, "two-desks") as ada:
        command = [
            *(sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/api/openapi.json"),
            *("--header", f"Authorization: Bearer {ada.token}", "--seed", "1"),
            *("--checks", f"{checks},response_schema_conformance", "--phases", "examples,fuzzing"),
            *("--max-examples", "20", "--rate-limit", "9/s", "--request-timeout", "60"),
            *("--suppress-health-check", "all", "--no-color"),
        ]
        operations = sum(map(len, ada.get("/api/openapi.json").json()["paths"].values()))
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stdout + done.stderr
    assert f"{operations} selected" in done.stdout
