"""One server on PostgreSQL as it comes."""

import json
import sys
from contextlib import ExitStack

import httpx
import pytest

from sandbox.serving.server import allow_many_sockets
from tests.support.homework import SHORT
from tests.support.server import ROOT, Server
from tests.support.trading import Client, create_market

pytestmark = pytest.mark.slow

ATTEMPTS = 400
START = f"""
import json
from sandbox.coursework.attempts import take_attempt
from sandbox.coursework.library import assign
from sandbox.participants.models import Course
course = Course.objects.get()
homework = assign(course, {SHORT.replace("seconds = 20", "seconds = 600")!r}, zone="UTC")
markets = []
for number in range({ATTEMPTS}):
    seat = take_attempt(homework, course.students.create(name=f"Student {{number}}")).seat
    markets.append({{"code": seat.market.code, "traders": [{{"token": seat.new_token()}}]}})
    seat.save()
print(json.dumps(markets))
"""
CONNECTIONS = """
from django.db import connection
cursor = connection.cursor()
cursor.execute("SELECT count(*), current_setting('max_connections') FROM pg_stat_activity "
               "WHERE datname = current_database()")
print(*cursor.fetchone())
"""
AS_ON_WINDOWS = """
import threading, psycopg
connect = psycopg.AsyncConnection.connect
def refuse_the_servers_loop(*args, **options):
    if threading.current_thread() is threading.main_thread():
        raise psycopg.InterfaceError("Psycopg cannot use the 'ProactorEventLoop'")
    return connect(*args, **options)
psycopg.AsyncConnection.connect = refuse_the_servers_loop
from sandbox.cli import main
main()
"""


def test_400_attempts_trade_on_100_connections(backends, tmp_path):
    allow_many_sockets()
    with Server(tmp_path, env=backends.new_environment()) as server, ExitStack() as sockets:
        markets = json.loads(server.shell(START))
        students = [sockets.enter_context(Client(server, market)) for market in markets]
        for student in students:
            student.send_order("a", "buy", 1, "15.00")
        assert all(student.expect("accepted", id="a") for student in students)
        assert httpx.get(f"{server.url}/healthz", trust_env=False).status_code == 200
        used, most = map(int, server.shell(CONNECTIONS).split())
        assert (len(students), most) == (ATTEMPTS, 100)
        assert used <= 35
    assert "Traceback" not in server.output


def test_markets_open_where_psycopg_refuses_the_servers_event_loop(backends, tmp_path):
    env = backends.new_environment() | {"PYTHONPATH": str(ROOT)}
    server = Server(tmp_path, env=env, command=(sys.executable, "-c", AS_ON_WINDOWS))
    with server, Client(server, create_market(server, 1, "--open")) as trader:
        assert trader.order("a", "buy", 100, "21.00")["type"] == "accepted"
    assert "Traceback" not in server.output
