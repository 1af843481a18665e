"""The thread that gives disk back: it packs markets, finishes deletions, and shrinks the file.

It keeps no list of work. Each round finds in the database what is left to do, so a restart, or
another server, goes on where this one stopped.
"""

import asyncio
import logging
import threading
import time
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from itertools import takewhile
from typing import Any

from django.db import connection

from sandbox.markets import deleting, packing
from sandbox.participants.erase import erase_deleted_courses
from sandbox.serving.workers import Pool
from sandbox.storage import space
from sandbox.storage.pieces import Job, work_on

_ROUND_SECONDS = 10.0
"""The rest between rounds, and the most that one chore gets before the others have their turn."""
_LEFT_SECONDS = 120.0
"""A market that has not finished is packed once it has stored nothing for this long."""
_RETRY_SECONDS = 600.0

chores: list[Callable[[], Job]] = [
    deleting.erase_deleted_markets,
    erase_deleted_courses,
    space.give_back,
]

_log = logging.getLogger(__name__)


class _Upkeep:
    def __init__(self) -> None:
        self.stopping = threading.Event()
        self.pool = Pool(1, limit_seconds=600, database=True)
        self._seen: dict[packing.Unpacked, float] = {}
        """When each market was first seen as it now is."""
        self._failed: dict[int, float] = {}

    def run(self) -> None:
        rest = _ROUND_SECONDS
        while not self.stopping.wait(rest):
            done = [self._do(chore) for chore in (self._pack, *chores)]
            connection.close()
            rest = _ROUND_SECONDS if all(done) else 0

    def _do(self, chore: Callable[[], Job]) -> bool:
        try:
            job = takewhile(lambda _: not self.stopping.is_set(), chore())
            return work_on(job, _ROUND_SECONDS)
        except Exception as error:  # the database may be down, or the disk full, for a while
            _log.warning("Could not free disk space, and will try again: %r", error)
            return True

    def _due(self, now: float) -> list[int]:
        """The latest to change come first, so that none waits behind an earlier term's."""
        self._seen = {each: self._seen.get(each, now) for each in packing.unpacked_markets()}
        self._failed = {pk: at for pk, at in self._failed.items() if now - at < _RETRY_SECONDS}
        due = []
        for each, since in self._seen.items():
            patience = _ROUND_SECONDS * each.has_blocks if each.finished else _LEFT_SECONDS
            if now - since >= patience and each.market not in self._failed:
                due.append((since, each.market))
        return [market for _, market in sorted(due, reverse=True)]

    def _pack(self) -> Job:
        for market in self._due(time.monotonic()):
            try:
                yield from packing.pack(market, self._in_worker)
            except Exception as error:  # one that cannot be read must not hold up the rest
                if self.stopping.is_set():
                    return
                self._failed[market] = time.monotonic()
                _log.warning("Market %s was not packed, and stays as it is: %r", market, error)

    def _in_worker(self, function: Callable[..., Any], *args: object) -> Any:
        if self.stopping.is_set():
            raise InterruptedError
        return self.pool.start(function, *args).result()


@asynccontextmanager
async def running() -> AsyncIterator[None]:
    upkeep = _Upkeep()
    thread = threading.Thread(target=upkeep.run, name="upkeep", daemon=True)
    thread.start()
    try:
        yield
    finally:
        upkeep.stopping.set()
        upkeep.pool.stop()
        await asyncio.to_thread(thread.join, 5)
