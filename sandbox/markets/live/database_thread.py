"""A thread with a lasting database connection, so that no commit waits behind a page's queries."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar, TypeVarTuple

from django.db import DatabaseError, connection

from sandbox.storage.rows import leave_pool

T = TypeVar("T")
Args = TypeVarTuple("Args")


class DatabaseThread:
    def __init__(self, name: str) -> None:
        self._executor = ThreadPoolExecutor(1, name, initializer=leave_pool)

    def run(self, work: Callable[[*Args], T], *args: *Args) -> "asyncio.Future[T]":
        """The work starts now, whenever its result is awaited."""
        return asyncio.get_running_loop().run_in_executor(self._executor, work, *args)

    async def disconnect(self) -> None:
        """The next piece of work gets a new connection."""
        with suppress(DatabaseError):
            await self.run(lambda: connection.close())

    async def close(self) -> None:
        await self.disconnect()
        self._executor.shutdown(wait=False)
