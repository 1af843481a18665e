"""Faults on a laptop. After each, `Crowd` checks that all it was told is stored, once."""

import os
import random
import sys
import time

import psutil
import pytest

from tests.support.crowd import Crowd

KILLS = int(os.environ.get("OPENBELL_KILLS", 20 if os.environ.get("CI") else 3))


def test_kill_9_at_random_moments_loses_nothing(server):
    with Crowd(server, server, server) as crowd:
        for _ in range(KILLS):
            time.sleep(random.uniform(0, 0.3))
            server.kill()
            server.start()
            crowd.keeps_trading()


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on another process's files")
def test_a_full_disk_stops_the_market_until_there_is_room(server):
    process = psutil.Process(server.pid)
    unlimited = process.rlimit(psutil.RLIMIT_FSIZE)
    with Crowd(server, server) as crowd:
        process.rlimit(psutil.RLIMIT_FSIZE, (1, unlimited[1]))
        crowd.is_told()
        assert "could not store" in crowd.traders[0].errors[0]["text"]
        process.rlimit(psutil.RLIMIT_FSIZE, unlimited)
        crowd.keeps_trading()


def test_a_failed_commit_stops_that_market_alone(server):
    with Crowd(server, server) as failing, Crowd(server, server) as healthy:
        server.shell(f"""
            from django.db import connection
            from sandbox.markets.models import Market
            market = Market.objects.get(code="{failing.market["code"]}")
            connection.cursor().execute(
                "CREATE TRIGGER fail BEFORE INSERT ON markets_savedstate "
                f"WHEN NEW.market_id = {{market.pk}} BEGIN SELECT RAISE(ABORT, 'no'); END")""")
        failing.is_told()
        healthy.keeps_trading()
        server.shell("""
            from django.db import connection
            connection.cursor().execute("DROP TRIGGER fail")""")
        failing.keeps_trading()
        assert not any(trader.errors for trader in healthy.traders)
