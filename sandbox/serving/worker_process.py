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


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then ends us
    with suppress(psutil.Error):
        psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", NICENESS))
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

    release = _set_up_django(databases) if (databases := inbox.get()) else lambda: None
    with progress.listening(lambda done: send(Frame("progress", done))):
        while True:
            _do(inbox.get(), send)
            release()


def _listen(source: IO[bytes], inbox: SimpleQueue[Any]) -> None:
    """The input closes when the server goes, however it goes, and that ends even a busy process."""
    try:
        while True:
            inbox.put(pickle.load(source))
    finally:
        os._exit(0)


def _set_up_django(databases: dict[str, Any]) -> Callable[[], None]:
    from django.db import connections

    from sandbox.serving.second_process import set_up_django

    set_up_django(databases)
    return connections.close_all


def _do(pickled: bytes, send: Callable[[Frame], None]) -> None:
    try:
        function, args, kwargs, streams = pickle.loads(pickled)
        result = function(*args, **kwargs)
        if streams:
            for chunk in _gathered(result):
                send(Frame("chunk", chunk))
        send(Frame("result", None if streams else result))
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
