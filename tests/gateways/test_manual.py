"""docs/fix.md, against what the gateways do."""

import re
import subprocess
import sys

from sandbox.gateways.binary.layouts import Layout
from sandbox.gateways.binary.outbound import REJECT_REASONS
from tests.support.binary import NAMED
from tests.support.fix import FixClient
from tests.support.gateways import gateway_server
from tests.support.server import ROOT
from tests.support.trading import create_market

MANUAL = (ROOT / "docs" / "fix.md").read_text(encoding="utf-8")


def test_the_example_prints_what_is_shown_and_a_bare_market_takes_short_exempt(tmp_path):
    example, shown = re.search(r"```python\n(.*?)```\s+```text\n(.*?)```", MANUAL, re.S).groups()
    with gateway_server(tmp_path) as server:
        trader, other = create_market(server, 2, "--open", "--rulebook", "nyse-2013")["traders"]
        login = [trader[name] for name in ("fix_sender", "token", "mpid")]
        command = [sys.executable, "-c", example, "127.0.0.1", str(server.fix_port), *login]
        assert subprocess.check_output(command, text=True, timeout=120) == shown
        with FixClient(server.fix_port, other) as client:
            client.log_on()
            assert client.order("exempt", 6, 100, "23.00")[150] == "0"


def test_it_has_every_binary_layout():
    def described(layout):
        body = bytes(range(33, 33 + layout.length - 8))
        return layout.length, layout.unpack(body)

    rows = re.findall(r"\| (0x\w{4}) \| (\d+) \|(.*)\|", MANUAL)
    listed = {int(code, 16): Layout(0, fields) for code, _, fields in rows}
    assert [layout.length for layout in listed.values()] == [int(row[1]) for row in rows]
    assert {code: described(layout) for code, layout in listed.items()} == {
        layout.type: described(layout) for layout in NAMED.values()
    }


def test_it_has_every_reject_reason():
    (row,) = re.findall(r"\| RejectReason \|(.*)", MANUAL)
    assert {name: int(n) for n, name in re.findall(r"(\d+) `(\S+)`", row)} == REJECT_REASONS
