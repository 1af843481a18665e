"""Two servers on PostgreSQL and Redis. In each crowd, the first server starts as the owner."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.support.crowd import Crowd
from tests.support.server import Server
from tests.support.trading import Client, create_market

MARKETS = """
    from sandbox.classroom.runs.starting import start_lesson
    from sandbox.participants.access import first_instructor
    from sandbox.participants.enrol import new_mpids

    course = first_instructor().courses.create(name="FIN 412")
    (mpid,) = new_mpids(course.pk, [("Oak", "OAKH")])
    for number in range(10):
        mpid.traders.create(name=f"Student {number} 0")
    for _ in range(2):
        market = course.markets.create(name="Free")
        market.symbols.create(name="XYZ")
        print(market.code)
    print(start_lesson(course, "two-desks").code)
"""

pytestmark = pytest.mark.slow


@pytest.fixture
def servers(backends, tmp_path):
    env = backends.new_environment()
    with Server(tmp_path / "one", env=env) as one, Server(tmp_path / "two", env=env) as two:
        yield one, two


def test_two_servers_share_a_market(servers):
    one, two = servers
    market = create_market(one, 2, "--open")
    with Client(one, market, 0) as buyer, Client(two, market, 1) as seller:
        buyer.order("b1", "buy", 500, "22.00")
        seller.expect("book", bids=[["22.00", 500]])
        seller.order("s1", "sell", 100, "22.00", stp="N")
        buyer.expect("fill", id="b1", qty=100)
        seller.expect("fill", id="s1", qty=100)
        assert seller.order("s1", "sell", 100, "22.00", stp="N")["repeat"]
        with Client(two, market, 0) as same_buyer:
            assert [order["open"] for order in same_buyer.snapshot["orders"]] == [400]
            same_buyer.send("cancel", id="b1")
            buyer.expect("cancelled", id="b1", qty=400)
    assert "Traceback" not in one.output + two.output


def test_another_server_takes_over_from_a_dead_owner(servers):
    one, two = servers
    with Crowd(one, two) as crowd:
        one.kill()
        crowd.is_told(crowd.traders[1:])
        crowd.keeps_trading(crowd.traders[1:])
        one.start()
        crowd.keeps_trading()


def test_a_frozen_owner_is_replaced_and_does_no_harm_when_it_wakes(servers):
    one, two = servers
    with Crowd(one, two) as crowd:
        os.kill(one.pid, signal.SIGSTOP)
        try:
            crowd.is_told(crowd.traders[1:])
            crowd.keeps_trading(crowd.traders[1:])
        finally:
            os.kill(one.pid, signal.SIGCONT)
        crowd.is_told()
        crowd.keeps_trading()


def test_postgres_restarts_in_mid_trading(servers, backends):
    with Crowd(*servers) as crowd:
        backends.postgres.stop()
        try:
            crowd.is_told()
        finally:
            backends.postgres.start()
        crowd.keeps_trading()


def test_redis_restarts_in_mid_trading(servers, backends):
    with Crowd(*servers) as crowd:
        backends.redis.stop()
        try:
            crowd.is_told(crowd.traders[1:])
            crowd.keeps_trading(crowd.traders[:1])
        finally:
            backends.redis.start()
        crowd.keeps_trading()
        assert not crowd.traders[0].errors


def test_a_hall_joins_three_markets_of_one_course_at_once(servers):
    codes = servers[0].shell(MARKETS).split()

    def join(number):
        with httpx.Client(base_url=servers[number % 2].url, timeout=120, trust_env=False) as phone:
            phone.get("/")
            form = {"code": codes[number // 2 % 3], "name": f"Student {number // 6} {number % 2}"}
            form["csrfmiddlewaretoken"] = phone.cookies["csrftoken"]
            return phone.post("/", data=form).status_code

    with ThreadPoolExecutor(30) as hall:
        assert list(hall.map(join, range(90))) == [302] * 90
    assert "Traceback" not in servers[0].output + servers[1].output
