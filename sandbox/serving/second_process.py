"""A worker that takes pages from the server's own process, so that they run on another core."""

import logging
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

import psutil
from django.utils.module_loading import import_string

from sandbox.serving.worker_process import set_up_django as set_up_django
from sandbox.serving.workers import Job, Pool

ANSWER_SECONDS = 45
"""Longer than the database lets anyone wait."""
_STILL_SECONDS = 0.3
"""One that does no work for this long is ended, since it may hold the lock that markets need."""
_A_WEEK = 7 * 24 * 3600

log = logging.getLogger(__name__)


class SecondProcess:
    """It calls `factory`, a dotted name, once, and then the result for each question.

    It is for one thread. It ends when the server does, however that ends.
    """

    def __init__(self, factory: str) -> None:
        self._factory, self._ready = factory, False
        self._pool = Pool(
            1, limit_seconds=ANSWER_SECONDS, database=True, idle_seconds=_A_WEEK, low_priority=False
        )
        self._starting: Job | None = self._pool.start(_start, factory)

    def is_ready(self, *, within: float = 0) -> bool:
        """Not for the second or two that it takes to start, and never after a failure."""
        if self._starting:
            try:
                self._ready, self._starting = self._starting.result(within), None
            except TimeoutError:
                pass
            except Exception:
                self._give_up()
        return self._ready

    def ask(self, *question: object) -> Any:
        """None if the process has failed, whether before or after doing the work."""
        try:
            job, worked = self._pool.start(_answer, self._factory, *question), None
            while True:
                with suppress(TimeoutError):
                    return job.result(_STILL_SECONDS)
                if worked == (worked := self._time_worked()):
                    return self._give_up()
        except Exception:
            return self._give_up()

    def _time_worked(self) -> float:
        return float(sum(sum(psutil.Process(pid).cpu_times()[:2]) for pid in self._pool.pids()))

    def _give_up(self) -> None:
        log.warning("The second process has failed. The server goes on without it.")
        self._ready, self._starting = False, None
        self._pool.stop()


@cache
def _answerer(factory: str) -> Callable[..., object]:
    made: Callable[..., object] = import_string(factory)()
    return made


def _start(factory: str) -> bool:
    return callable(_answerer(factory))


def _answer(factory: str, *question: object) -> object:
    return _answerer(factory)(*question)
