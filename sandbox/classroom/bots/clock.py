"""Simulated time, in which jobs run one at a time and in a repeatable order.

A job is ordinary blocking code, so one that sleeps must keep its stack while others run. It keeps
its thread, and a new thread takes over the queue. When its time comes, that thread wakes it and
ends. Only one thread is ever awake, and jobs that never sleep all share one.
"""

import heapq
from collections.abc import Callable
from itertools import count
from threading import Event, Thread, local

Job = Callable[[], object]


class _Stopped(BaseException):
    """Unwinds a job that was asleep at the end. It passes through `except Exception`."""


class Clock:
    def __init__(self) -> None:
        self.now_ms = 0
        self._queue: list[tuple[int, int, Job | Event]] = []
        self._numbers = count()
        self._stopped = False
        self._failure: BaseException | None = None
        self._done = Event()
        self._thread = local()

    def call_at(self, at_ms: int, job: Job | Event) -> None:
        heapq.heappush(self._queue, (at_ms, next(self._numbers), job))

    def run(self) -> None:
        """Until `stop`, or until a job raises an exception, which is raised here."""
        self._hand_over()
        try:
            while not self._done.wait(1):  # waking now and then lets Ctrl-C through on Windows
                pass
        finally:
            self.stop()
        if self._failure:
            raise self._failure

    def stop(self) -> None:
        self._stopped = True

    def sleep_until(self, at_ms: int) -> None:
        """Called by a job. The others go on meanwhile."""
        self.end_if_stopped()
        alarm = Event()
        self.call_at(at_ms, alarm)
        self._hand_over()
        alarm.wait()
        self.end_if_stopped()

    def end_if_stopped(self) -> None:
        """Called by a job, which goes no further once the clock has stopped."""
        if not self._stopped:
            return
        if getattr(self._thread, "told", False):  # it swallows everything, so leave it behind
            self._hand_over()
            Event().wait()
        self._thread.told = True
        raise _Stopped

    def _hand_over(self) -> None:
        Thread(target=self._work, name="simulation", daemon=True).start()

    def _work(self) -> None:
        while self._queue:
            self.now_ms, _, job = heapq.heappop(self._queue)
            if isinstance(job, Event):
                return job.set()
            try:
                if not self._stopped:
                    job()
            except _Stopped:
                pass
            except BaseException as error:
                if not self._stopped:
                    self._failure, self._stopped = error, True
        self._done.set()
