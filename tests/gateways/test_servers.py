"""Sessions across a server's death, and across two servers that share a market."""

import pytest

from tests.support import cluster
from tests.support.binary import BinaryClient
from tests.support.fix import FixClient, pick
from tests.support.gateways import gateway_server
from tests.support.server import wait_until
from tests.support.trading import Client, create_market


def test_a_crash_counts_as_a_disconnect_and_a_stop_as_a_logout(tmp_path):
    with gateway_server(tmp_path) as server:
        market = create_market(server, 1, "--open")
        trader = market["traders"][0]
        with BinaryClient(server.binary_port, trader) as binary:
            binary.log_on(CancelOnDisconnect="1")
            binary.order("a", "1", 100, 2200)
            server.kill()
        server.start()

        def open_orders():
            with Client(server, market) as browser:
                return browser.snapshot["orders"]

        wait_until(lambda: not open_orders(), "the cancel on disconnect")
        with BinaryClient(server.binary_port, trader) as binary:
            binary.log_on(1)
            assert pick(binary.read(), "type", "seq", "InformationCode") == ("UROUT", 2, 2)
        with FixClient(server.fix_port, trader) as fix:
            fix.log_on()
            assert server.stop() == 0
            assert [pick(m, 35, 58) for m in fix.rest()] == [
                ("5", "The exchange is shutting down.")
            ]
        assert "Traceback" not in server.output


@pytest.mark.skipif(bool(cluster.missing()), reason=cluster.missing() or "")
@pytest.mark.slow
def test_a_session_is_on_one_server_at_a_time_and_moves_between_them(tmp_path):
    with cluster.running_backends() as backends:
        shared = {"env": backends.new_environment(), "migrated": False}
        with (
            gateway_server(tmp_path / "host", **shared) as host,
            gateway_server(tmp_path / "other", **shared) as other,
        ):
            market = create_market(host, 2, "--open")
            trader = market["traders"][0]
            with Client(host, market, 1) as seller, FixClient(other.fix_port, trader) as fix:
                fix.log_on()
                assert fix.order("b", 1, 100, "22.00")[150] == "0"
                with FixClient(host.fix_port, trader) as second:
                    assert "already" in second.log_on()[58]
                seller.order("s1", "sell", 30, "22.00")
                assert pick(fix.read(), 34, 14) == ("3", "30")
                fix.log_out()
                seller.order("s2", "sell", 70, "22.00")
                fix.port = host.fix_port
                assert fix.connect().log_on()[34] == "6"
                fix.send("2", {7: 5, 16: 5})
                assert pick(fix.read(), 34, 14, 39) == ("5", "100", "2")
            assert "Traceback" not in host.output + other.output
