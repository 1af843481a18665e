"""The few threads and connections that all of a server's markets share.

What markets ask for while a thread is busy is done together: their look-ups in one query, and their
batches in one commit. SQLite has one thread that commits, and PostgreSQL a few. Loading a market or
its set-up can be slow, so it has threads of its own.
"""

import asyncio
import time
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import ClassVar, Generic, TypeVar, cast

from django.db import Error, InterfaceError, OperationalError, connection

from sandbox.markets.live.database_thread import DatabaseThread
from sandbox.markets.live.journal import Commit, Found, Question, find_together, write_together

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_POSTGRESQL_WRITERS, _LOADERS = 3, 3
_SPACING_A_MARKET, _MOST_SPACING = 0.00003, 0.01
"""Seconds. A commit costs as much as a dozen markets' batches, so many markets' are spaced out."""
_MOST_ORDERS = 5000
"""In one look-up, whose parameters must fit a statement."""


class _Gatherer(Generic[_Item, _Result]):
    """Does `work` on all that is waiting, on whichever of its threads is free."""

    def __init__(
        self,
        writers: "Writers",
        name: str,
        threads: int,
        work: Callable[[list[_Item]], Sequence[_Result | Exception]],
        size: Callable[[_Item], float] | None = None,
    ) -> None:
        """Items are taken together until their sizes come to 1. With no `size`, one at a time."""
        self._writers, self._work, self._size = writers, work, size
        self.threads = [DatabaseThread(name) for _ in range(threads)]
        self._free = list(self.threads)
        self._waiting: deque[tuple[_Item, asyncio.Future[_Result]]] = deque()
        self._not_before = 0.0
        self._timer: asyncio.TimerHandle | None = None

    def submit(self, item: _Item) -> "asyncio.Future[_Result]":
        """Alone, the work starts now, whenever its result is awaited."""
        result = asyncio.get_running_loop().create_future()
        self._waiting.append((item, result))
        self._start()
        return result

    def _start(self) -> None:
        while self._waiting and self._free and not self._timer:
            now = time.monotonic()
            if self._not_before - now > 0.001:
                loop = asyncio.get_running_loop()
                self._timer = loop.call_later(self._not_before - now, self._wake)
                return
            self._not_before = now + self._writers.spacing if self._size else 0
            taken, size = [], 0.0
            while self._waiting and size < 1:
                taken.append(self._waiting.popleft())
                size += self._size(taken[-1][0]) if self._size else 1
            thread, items = self._free.pop(), [item for item, _ in taken]
            done = thread.run(self._writers.connected, partial(self._work, items))
            done.add_done_callback(partial(self._finish, thread, [result for _, result in taken]))

    def _wake(self) -> None:
        self._timer = None
        self._start()

    def _finish(
        self,
        thread: DatabaseThread,
        results: "list[asyncio.Future[_Result]]",
        done: "asyncio.Future[Sequence[_Result | Exception]]",
    ) -> None:
        self._free.append(thread)
        error = done.exception()
        outcomes = [error] * len(results) if error else done.result()
        for result, outcome in zip(results, outcomes, strict=True):
            if result.cancelled():
                continue
            if isinstance(outcome, BaseException):
                result.set_exception(outcome)
            else:
                result.set_result(outcome)
        self._start()


def _commit(commits: list[Commit]) -> list[Exception | None]:
    """If the group fails, each is tried alone, so that one market's fault stops only that one."""
    # Finishing a market locks its row, and two such locks in one transaction could deadlock.
    group = [each for each in commits if not each.ending_step]
    written: set[int] = set()
    if len(group) > 1:
        try:
            write_together(group)
            written = {each.market for each in group}
        except (OperationalError, InterfaceError):
            raise  # the database is locked, full or gone, and would be for each
        except Exception:
            pass
    outcomes: list[Exception | None] = []
    for each in commits:
        try:
            if each.market not in written:
                each()
            outcomes.append(None)
        except Exception as error:
            outcomes.append(error)
    return outcomes


class Writers:
    """They last for as long as any market on their event loop does."""

    _shared: ClassVar[dict[asyncio.AbstractEventLoop, "Writers"]] = {}

    def __init__(self) -> None:
        self._markets = self._faults = 0
        lanes = 1 if connection.vendor == "sqlite" else _POSTGRESQL_WRITERS
        self._commits = _Gatherer[Commit, None](
            self, "journal", lanes, _commit, lambda commit: len(commit.entries) / 10_000
        )
        self._lookups = _Gatherer[Question, Found](
            self, "look-up", 1, find_together, lambda asked: (1 + len(asked.orders)) / _MOST_ORDERS
        )
        self._loads = _Gatherer[Callable[[], object], object](
            self, "load", _LOADERS, lambda jobs: [jobs[0]()]
        )

    @classmethod
    def join(cls) -> "Writers":
        loop = asyncio.get_running_loop()
        if loop not in cls._shared:
            cls._shared[loop] = cls()
        cls._shared[loop]._markets += 1
        return cls._shared[loop]

    async def leave(self) -> None:
        self._markets -= 1
        if not self._markets:
            del self._shared[asyncio.get_running_loop()]
            for thread in (*self._commits.threads, *self._lookups.threads, *self._loads.threads):
                await thread.close()

    @property
    def spacing(self) -> float:
        return min(_MOST_SPACING, self._markets * _SPACING_A_MARKET)

    def commit(self, commit: Commit) -> "asyncio.Future[None]":
        return self._commits.submit(commit)

    def look_up(self, question: Question) -> "asyncio.Future[Found]":
        return self._lookups.submit(question)

    def load(self, work: Callable[[], _Result]) -> "asyncio.Future[_Result]":
        return cast("asyncio.Future[_Result]", self._loads.submit(work))

    def doubt_connections(self) -> None:
        """After a fault. If the database has restarted, every thread's connection is dead."""
        self._faults += 1

    def connected(self, work: Callable[[], _Result]) -> _Result:
        """On one of the threads."""
        if getattr(connection, "_faults_seen", 0) != self._faults:
            connection._faults_seen = self._faults  # type: ignore[attr-defined]
            with suppress(Error):
                connection.close()
        return work()
