"""A file or a request that is too large is refused while it is being read."""

import gzip
import socket
import subprocess
import sys
import zipfile

import httpx
import pytest

from sandbox.body_limit import MAX_BODY_BYTES
from sandbox.markets.core import exchange as exchange_module
from sandbox.markets.core.requests import CancelOrder
from sandbox.markets.live import batch, throttle
from sandbox.markets.live.hubs import hubs
from sandbox.markets.plain_market import create_plain_market
from tests.support.hubs import running_hubs
from tests.support.server import MANAGE, Server
from tests.support.trading import make_exchange, place

MEMORY_CAP = 400 * 1024 * 1024
MESSAGES = "34200.1,1,1,100,220100,-1\n34200.2,4,1,100,220100,-1\n"


def capped(tmp_path, command, content):
    def cap():
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))

    (tmp_path / "file").write_bytes(content)
    return subprocess.run(
        [*MANAGE, command, tmp_path / "file"],
        preexec_fn=cap if sys.platform == "linux" else None,
        env=Server(tmp_path / "data", migrated=False).env,
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )


def bomb():
    return gzip.compress(b"\n" * (1 << 20), 9) * 240


@pytest.mark.parametrize(
    ("command", "content", "says"),
    [
        ("simulate", lambda: b"a." * 30_000 + b"a=1", "A key has over 8 parts"),
        ("simulate", lambda: b"[" + b'"a b" . ' * 30_000 + b"a]", "A key has over 8 parts"),
        ("simulate", lambda: b"a=" + b"[" * 100_000, "not valid TOML"),
        ("simulate", lambda: b'title = "x"\ncash = 0x' + b"f" * 4000, "cash: found a number"),
        ("simulate", lambda: b"fees = { taker = " + b"9" * 5000 + b" }", "taker: found a number"),
        ("simulate", bomb, "unpacks to over 256 KB"),
        ("play", bomb, "unpacks to over 100 times"),
        ("replay", lambda: b"", "no messages"),
        (
            "replay",
            lambda: b"220100,300,219900,200,220200,500,219800,100\n",
            "This is the order book file",
        ),
    ],
)
def test_it_is_one_line_within_the_memory_cap(tmp_path, command, content, says):
    done = capped(tmp_path, command, content())
    assert (done.returncode, says in done.stderr, done.stderr.count("\n")) == (2, True, 1), (
        done.stderr
    )


def test_replay_reads_lobsters_zip(tmp_path):
    with zipfile.ZipFile(tmp_path / "sample.zip", "w") as archive:
        archive.writestr("XYZ_message_1.csv", MESSAGES)
        archive.writestr("XYZ_orderbook_1.csv", "220100,100,-9999999999,0\n")
    done = capped(tmp_path, "replay", (tmp_path / "sample.zip").read_bytes())
    assert done.stdout.split()[2:6] == ["2", "Executions", "replayed", "1"]


def test_a_large_body_is_refused_unread_unless_an_instructor_uploads_it(server):
    for path in ("/", "/api/orders", "/nowhere/", "/teach/upload-lesson/"):
        with socket.create_connection(("127.0.0.1", server.port), timeout=60) as line:
            line.sendall(
                f"POST {path} HTTP/1.1\r\nHost: x\r\nContent-Length: 200000000\r\n\r\n".encode()
            )
            assert line.recv(12) == b"HTTP/1.1 413"
    with httpx.Client(base_url=server.url, timeout=60, trust_env=False) as browser:
        assert (
            browser.post("/lab/play/", content=iter([b" " * MAX_BODY_BYTES, b" "])).status_code
            == 413
        )
        browser.get(server.sign_in_link, follow_redirects=True)
        page = browser.get("/teach/courses/1/roster/")
        roster = b"Name,Notes\n" + b"Ada Park,%b\n" % (b"x" * 4000) * 1000
        token = {"csrfmiddlewaretoken": browser.cookies["csrftoken"]}
        assert "1000 students" in browser.post(page.url, data=token, files={"file": roster}).text
    assert "Traceback" not in server.output


def test_a_seats_share_of_the_record_is_limited_across_a_restart(transactional_db, monkeypatch):
    monkeypatch.setattr(batch, "allowance", lambda per_second: 3)
    market, [(ann, _), (bob, _)] = create_plain_market(2, opened=True)
    with running_hubs():
        for n in range(3):
            assert not hubs.ask(market.code, place(ann.pk, f"b{n}", "buy", 1, "21.00")).problem
        assert (
            "You can still cancel"
            in hubs.ask(market.code, place(ann.pk, "x", "buy", 1, "21.00")).text
        )
    with running_hubs():
        assert hubs.ask(market.code, place(ann.pk, "x", "buy", 1, "21.00")).problem
        assert not hubs.ask(market.code, CancelOrder(ann.pk, "b0")).problem
        assert not hubs.ask(market.code, place(bob.pk, "x", "buy", 1, "21.00")).problem
    assert throttle.allowance(50) > 50 * 3600


def test_a_full_market_stands_still(monkeypatch):
    exchange = make_exchange()
    monkeypatch.setattr(exchange_module, "MAX_ENTRIES", exchange.seq)
    exchange.beat()
    assert exchange.beats == 0
