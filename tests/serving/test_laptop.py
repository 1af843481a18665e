"""What Windows and macOS need, with stand-ins for their system calls."""

import asyncio
import socket
from asyncio.proactor_events import BaseProactorEventLoop
from contextlib import contextmanager
from types import SimpleNamespace

import pytest
from django.db import connection
from wakepy import keep

from sandbox.serving import laptop
from tests.support.server import wait_until


class Proactor:
    """Its accepts fail at once, fail later, succeed, and then wait for ever."""

    def __init__(self):
        self.accepts = 0

    def set_loop(self, loop):
        self.loop = loop

    def accept(self, listener):
        self.accepts += 1
        if self.accepts == 1:
            raise ConnectionResetError
        done = self.loop.create_future()
        if self.accepts == 2:
            done.set_exception(OSError(64, "The specified network name is no longer available"))
        elif self.accepts == 3:
            done.set_result(("a phone", ("192.0.2.1", 1)))
        return done

    def recv(self, *args):
        return self.loop.create_future()

    def select(self, timeout):
        return []

    def close(self):
        pass


@pytest.mark.parametrize("guarded", [True, False])
def test_a_failed_accept_does_not_close_the_port(guarded):
    loop, served = BaseProactorEventLoop(Proactor()), []
    loop.set_exception_handler(lambda *_: None)
    loop._make_socket_transport = lambda connection, *_, **__: served.append(connection)
    if guarded:
        laptop.survive_failed_accepts(loop)
    with socket.socket() as listener:
        loop._start_serving(asyncio.Protocol, listener)

        async def settled():
            while listener.fileno() != -1 and not served:
                await asyncio.sleep(0)

        loop.run_until_complete(asyncio.wait_for(settled(), 60))
        assert (served, listener.fileno() != -1) == (["a phone"] * guarded, guarded)
    for task in asyncio.all_tasks(loop):
        task.cancel()
    loop.run_until_complete(asyncio.sleep(0))
    loop.close()


def test_it_stays_awake_only_while_a_class_is_connected(monkeypatch):
    calls, connected = [], [True]

    @contextmanager
    def presenting(on_fail):
        calls.append("awake")
        yield SimpleNamespace(active=True)
        calls.append("may sleep")

    monkeypatch.setattr(keep, "presenting", presenting)
    monkeypatch.setattr(laptop, "LOOK_SECONDS", 0.01)
    with laptop.awake_while(lambda: bool(connected)):
        wait_until(lambda: calls == ["awake"])
        connected.clear()
        wait_until(lambda: calls == ["awake", "may sleep"])


def test_sqlite_is_asked_to_flush_the_drives_cache(db):
    with connection.cursor() as cursor:
        assert cursor.execute("PRAGMA fullfsync").fetchone() == (1,)
