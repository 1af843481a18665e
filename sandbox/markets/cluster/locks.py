"""Which markets this server owns: PostgreSQL advisory locks, all on one connection.

A dead server's connection closes, and its locks go with it. A frozen server's would stay open, so
PostgreSQL is told to end the session when it falls silent. The server trusts its locks only for a
shorter lease than that, counted from its last answered query.

The connection has an event loop of its own, since psycopg refuses the kind that Windows serves on.
"""

import asyncio
import logging
import threading
import time
from collections.abc import Coroutine
from typing import Any, TypeVar

import psycopg
from django.db import connections

from sandbox.storage.database import SERVERS_LOCK

SILENCE_SECONDS = 6
LEASE_SECONDS = 5
QUERY_SECONDS = 3
_MARKET_LOCKS = 0x0BE11 << 32

_T = TypeVar("_T")

log = logging.getLogger(__name__)


class Locks:
    def __init__(self) -> None:
        self._connection: psycopg.AsyncConnection[Any] | None = None
        self._turn = asyncio.Lock()
        self._held: set[str] = set()
        self._lease_ends = 0.0
        self._loop: asyncio.AbstractEventLoop | None = None

    def holds(self, code: str) -> bool:
        return code in self._held and time.monotonic() < self._lease_ends

    async def acquire(self, code: str) -> bool:
        if await self._query("SELECT pg_try_advisory_lock(%s)", _key(code)):
            self._held.add(code)
        return self.holds(code)

    async def release(self, code: str) -> None:
        if code in self._held:
            self._held.remove(code)
            await self._query("SELECT pg_advisory_unlock(%s)", _key(code))

    async def renew(self) -> None:
        await self._query("SELECT true")

    async def close(self) -> None:
        self._held.clear()
        if loop := self._loop:
            await self._on_own_loop(self._disconnect())
            self._loop = None
            loop.call_soon_threadsafe(loop.stop)

    async def _query(self, sql: str, *values: int) -> bool:
        async with self._turn:
            asked = time.monotonic()
            try:
                answer = await self._on_own_loop(self._ask(sql, values))
            except (psycopg.Error, TimeoutError) as error:
                if self._connection:
                    log.warning("Lost PostgreSQL, and with it this server's markets: %s", error)
                self._held.clear()
                await self._on_own_loop(self._disconnect())
                return False
            self._lease_ends = asked + LEASE_SECONDS
            return answer

    async def _on_own_loop(self, work: Coroutine[Any, Any, _T]) -> _T:
        if self._loop is None:
            self._loop = asyncio.SelectorEventLoop()
            threading.Thread(target=_run, args=[self._loop], name="locks", daemon=True).start()
        return await asyncio.wrap_future(asyncio.run_coroutine_threadsafe(work, self._loop))

    async def _ask(self, sql: str, values: tuple[int, ...]) -> bool:
        async with asyncio.timeout(QUERY_SECONDS):
            connection = self._connection or await self._connect()
            row = await (await connection.execute(sql, values)).fetchone()
        return bool(row and row[0])

    async def _disconnect(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            await connection.close()

    async def _connect(self) -> psycopg.AsyncConnection[Any]:
        settings = connections["default"].get_connection_params()
        del settings["cursor_factory"], settings["context"]
        self._connection = await psycopg.AsyncConnection.connect(autocommit=True, **settings)
        await self._connection.execute(f"SET idle_session_timeout = '{SILENCE_SECONDS}s'")
        await self._connection.execute("SELECT pg_advisory_lock_shared(%s)", [SERVERS_LOCK])
        return self._connection


def _run(loop: asyncio.AbstractEventLoop) -> None:
    with asyncio.Runner(loop_factory=lambda: loop):  # which ends what is left, and closes the loop
        loop.run_forever()


def _key(code: str) -> int:
    """A code's lock. Codes are short enough to be their own number."""
    return _MARKET_LOCKS + int(code, 36)
