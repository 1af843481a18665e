"""Heavy work, in low-priority processes: a thread would share the live markets' GIL.

    result = await workers.slow.call(function, *args)
    async for chunk in workers.slow.stream(generator_function, *args): ...
    result = workers.slow.start(function, *args).result()  # from a thread

Every child process of Openbell is one of these.

The function is one of a module's own, and its arguments and result can be pickled. A process
starts when there is work, takes one job after another, and ends when idle. Each has a thread here
that waits on its pipes, which works on any event loop and on Windows.

A `Pool` queues a `Job`. A `_Worker` thread takes it, writes it to its process, and passes the
frames that come back to the job's reader through a chain of futures. To stop a job, the
process is killed.
"""

import asyncio
import logging
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import AsyncIterator, Callable, Iterable
from concurrent.futures import Future, InvalidStateError
from contextlib import asynccontextmanager, suppress
from typing import Any, ParamSpec, Self, TypeVar, cast

from django.conf import settings

from sandbox.serving.worker_process import Frame, Request
from sandbox.serving.worker_process import WorkError as WorkError

P = ParamSpec("P")
T = TypeVar("T")
Slot = Future[tuple[Frame, "Slot"]]
"""A frame to come, and the slot for the one after it."""

logger = logging.getLogger(__name__)
_STOPPING = "The server is stopping. Try again when it is back."


class Job:
    """One piece of work, as the frames that it sends.

    The process gets only a frame ahead of the reader: then its pipe fills, and it waits.
    """

    def __init__(self, request: bytes) -> None:
        self.request = request
        self.closed = False
        self.abort: Callable[[], None] | None = None
        self._next: Slot = Future()
        self._unsent = self._next
        self._taken = threading.Semaphore(1)

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> Frame:
        if self.closed:
            raise StopAsyncIteration
        try:
            frame, self._next = await asyncio.wrap_future(self._next)
        except BaseException:
            self.close()
            raise
        return self._take(frame)

    def result(self, timeout: float | None = None) -> Any:
        """Block until the call has ended. After a TimeoutError, it can be waited for again."""
        while True:
            frame, self._next = self._next.result(timeout)
            if self._take(frame).last:
                return frame.value

    def _take(self, frame: Frame) -> Frame:
        self.closed = frame.last
        self._taken.release()
        if frame.kind == "error":
            raise frame.value
        return frame

    def close(self) -> None:
        """Nobody wants the rest."""
        self.closed = True
        self._taken.release()
        if abort := self.abort:
            abort()

    def wait_for_reader(self, seconds: float) -> bool:
        return self._taken.acquire(timeout=seconds) and not self.closed

    def send(self, frame: Frame) -> None:
        slot, self._unsent = self._unsent, Future()
        with suppress(InvalidStateError):  # the reader was cancelled
            slot.set_result((frame, self._unsent))

    def fail(self, text: str) -> None:
        self.send(Frame("error", WorkError(text)))


class Chunks:
    """A job's bytes, for a `StreamingHttpResponse`, which calls `close` when the client goes."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._ahead: bytes | None = None
        self.close = job.close

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> bytes:
        chunk, self._ahead = self._ahead, None
        while chunk is None:
            frame = await anext(self._job)
            chunk = frame.value if frame.kind == "chunk" else None
        return chunk

    async def started(self) -> Self:
        """Wait for the first bytes, so that an early error can still have a page of its own."""
        self._ahead = await anext(self, None)
        return self


class Pool:
    """At most `size` processes. Jobs beyond that wait their turn, up to `max_waiting` of them."""

    def __init__(
        self,
        size: int,
        *,
        limit_seconds: float,
        database: bool,
        aborts: bool = True,
        idle_seconds: float = 60,
        stall_seconds: float = 60,
        max_waiting: int = 1000,
        memory_bytes: int = 4 << 30,
        low_priority: bool = True,
    ) -> None:
        """Without `aborts`, a call that nobody wants runs on: cheaper than a new process.

        `memory_bytes` is each process's address space. Only Linux enforces it.
        """
        self._memory_bytes, self._low_priority = memory_bytes, low_priority
        self.size, self.database, self.aborts = size, database, aborts
        self.limit_seconds, self.idle_seconds = limit_seconds, idle_seconds
        self.stall_seconds, self.max_waiting = stall_seconds, max_waiting
        self._changed = threading.Condition()
        self._waiting: deque[Job] = deque()
        self._workers: list[_Worker] = []
        self._idle = 0

    async def call(self, function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """The function's result. Its exception, or a `WorkError`, is raised here."""
        async for frame in self.start(function, *args, **kwargs):
            result = frame.value
        return cast(T, result)

    def stream(
        self, function: Callable[P, Iterable[bytes | str]], *args: P.args, **kwargs: P.kwargs
    ) -> Chunks:
        """What a generator yields, with text as UTF-8, gathered into large chunks."""
        return Chunks(self._queue(Request(function, args, kwargs, streams=True)))

    def start(self, function: Callable[P, object], *args: P.args, **kwargs: P.kwargs) -> Job:
        """A call's frames: its progress, and then its result."""
        return self._queue(Request(function, args, kwargs, streams=False))

    def pids(self) -> list[int]:
        return [process.pid for worker in list(self._workers) if (process := worker.process)]

    def stop(self) -> None:
        """End every process, and fail every job. Later work starts afresh."""
        with self._changed:
            waiting, self._waiting = self._waiting, deque()
            workers, self._workers = self._workers, []
            self._changed.notify_all()
        for job in waiting:
            job.fail(_STOPPING)
        for worker in workers:
            worker.kill(_STOPPING)

    def _queue(self, request: Request) -> Job:
        job = Job(pickle.dumps(request))
        with self._changed:
            if len(self._waiting) >= self.max_waiting:
                job.fail("The server has too much work waiting. Try again in a minute.")
                return job
            self._waiting.append(job)
            if len(self._waiting) > self._idle and len(self._workers) < self.size:
                self._workers.append(worker := _Worker(self))
                worker.start()
            self._changed.notify()
        return job

    def _next_job(self, worker: "_Worker") -> Job | None:
        with self._changed:
            self._idle += 1
            self._changed.wait_for(
                lambda: self._waiting or worker not in self._workers, self.idle_seconds
            )
            self._idle -= 1
            if worker in self._workers:
                if self._waiting:
                    return self._waiting.popleft()
                self._workers.remove(worker)
            return None


class _Worker(threading.Thread):
    """Looks after one process, and replaces it if a job has to be ended."""

    def __init__(self, pool: Pool) -> None:
        super().__init__(name="worker", daemon=True)
        self._pool = pool
        self._killed_for = ""
        self.process: subprocess.Popen[bytes] | None = None

    def run(self) -> None:
        while job := self._pool._next_job(self):
            if not job.closed:
                self._do(job)
        self._reap()

    def kill(self, reason: str = "") -> None:
        self._killed_for = reason
        if process := self.process:
            process.kill()

    def _do(self, job: Job) -> None:
        limit = self._pool.limit_seconds
        too_long = f"This took more than {limit:g} seconds, and was stopped. Try something smaller."
        timer = threading.Timer(limit, self.kill, [too_long])
        timer.daemon = True
        timer.start()
        try:
            self._relay(job)
        except Exception as error:  # whatever broke, the reader must hear of it
            if not (self._killed_for or job.closed):
                logger.error("A worker process failed: %r", error)
            self._reap()
            job.fail(self._killed_for or "The work stopped unexpectedly. Try again.")
        finally:
            timer.cancel()
            job.abort, self._killed_for = None, ""

    def _relay(self, job: Job) -> None:
        if self.process and self.process.poll() is not None:
            self._reap()
        process = self.process = self.process or _spawn(self._pool)
        assert process.stdin
        assert process.stdout
        if self._pool.aborts:
            job.abort = process.kill
        pickle.dump(job.request, process.stdin)
        process.stdin.flush()
        while not (frame := pickle.load(process.stdout)).last:
            if not job.wait_for_reader(self._pool.stall_seconds):
                self._reap()
                return job.fail("Nothing was read for too long, so the work was stopped.")
            job.send(frame)
        job.abort = None
        if job.closed and self._pool.aborts:  # a kill may be on its way
            self._reap()
        job.send(frame)

    def _reap(self) -> None:
        process, self.process = self.process, None
        if process:
            with suppress(OSError), process:
                process.kill()


def _spawn(pool: Pool) -> "subprocess.Popen[bytes]":
    main = f"main({pool._memory_bytes}, {pool._low_priority})"
    process = subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {Request.__module__} import main; {main}"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
    )
    assert process.stdin
    pickle.dump(settings.DATABASES if pool.database else None, process.stdin)
    return process


quick = Pool(2, limit_seconds=30, database=False, aborts=False, idle_seconds=120)
"""For work that takes milliseconds and needs no Django, so that it never waits behind a report."""
slow = Pool(2, limit_seconds=1800, database=True)
"""For work that reads a market's journal."""
brief = Pool(2, limit_seconds=120, database=True, aborts=False, idle_seconds=300)
"""For pages that read a little of a journal, so that they never wait behind a download."""


@asynccontextmanager
async def running() -> AsyncIterator[None]:
    try:
        yield
    finally:
        quick.stop()
        slow.stop()
        brief.stop()
