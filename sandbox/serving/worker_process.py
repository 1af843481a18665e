"""The far end of `workers`: a process that does the jobs on its input, until that closes."""

import os
import pickle
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any, Literal, NamedTuple

import psutil

from sandbox.serving import progress

CHUNK_BYTES = 64 * 1024
NICENESS = 10


class WorkError(Exception):
    """The work was not done. The message says why, for the user."""


class Request(NamedTuple):
    function: Callable[..., Any]
    args: tuple[Any, ...]
    kwargs: dict[str, Any]
    streams: bool


class Frame(NamedTuple):
    kind: Literal["progress", "chunk", "result", "error"]
    value: Any

    @property
    def last(self) -> bool:
        return self.kind in ("result", "error")


def main(memory_bytes: int = 0, low_priority: bool = True) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then ends us
    if low_priority:
        with suppress(psutil.Error):
            psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", NICENESS))
    if memory_bytes and sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError):  # the limit is lower already
            resource.setrlimit(resource.RLIMIT_AS, (memory_bytes, memory_bytes))
    # The pipes move off the standard streams, where a stray print would corrupt them.
    source, sink = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    inbox: SimpleQueue[Any] = SimpleQueue()
    threading.Thread(target=_listen, args=(source, inbox), daemon=True).start()

    def send(frame: Frame) -> None:
        try:
            sink.write(pickle.dumps(frame))
            sink.flush()
        except OSError:
            os._exit(0)

    if databases := inbox.get():
        set_up_django(databases)
    with progress.listening(lambda done: send(Frame("progress", done))):
        while True:
            _do(inbox.get(), send)
            if databases:
                _release_connections()


def _listen(source: IO[bytes], inbox: SimpleQueue[Any]) -> None:
    """The input closes when the server goes, however it goes, and that ends even a busy process."""
    try:
        while True:
            inbox.put(pickle.load(source))
    finally:
        os._exit(0)


def set_up_django(databases: dict[str, Any]) -> None:
    """In a process that the server has started, on the databases that the server is using."""
    import django
    from django.conf import settings

    os.environ["DJANGO_SETTINGS_MODULE"] = "sandbox.settings"
    settings.DATABASES.update(databases)
    django.setup()


def _release_connections() -> None:
    from django.db import close_old_connections

    close_old_connections()


def _do(pickled: bytes, send: Callable[[Frame], None]) -> None:
    try:
        function, args, kwargs, streams = pickle.loads(pickled)
        result = function(*args, **kwargs)
        if streams:
            for chunk in _gathered(result):
                send(Frame("chunk", chunk))
        send(Frame("result", None if streams else result))
    except MemoryError:
        send(Frame("error", WorkError("This needs too much memory. Try something smaller.")))
    except Exception as error:
        send(Frame("error", _portable(error)))


def _gathered(pieces: Iterable[bytes | str]) -> Iterator[bytes]:
    chunk = bytearray()
    for piece in pieces:
        chunk += piece.encode() if isinstance(piece, str) else piece
        if len(chunk) >= CHUNK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    if chunk:
        yield bytes(chunk)


def _portable(error: Exception) -> Exception:
    """The error in a form that survives the pipe, with its traceback for the server's log."""
    where = "".join(traceback.format_exception(*sys.exc_info()))
    try:
        error = pickle.loads(pickle.dumps(error))
    except Exception:
        error = RuntimeError(repr(error))
    error.add_note(f"In a worker process:\n{where}")
    return error
