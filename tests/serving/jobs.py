"""Work for the tests of the workers, in a module that a worker can import."""

import os
import signal
import threading
from pathlib import Path

from sandbox.serving import progress


def pid():
    print("A stray print must not reach the pipe.")
    return os.getpid()


def forever(started=None):
    if started:
        Path(started).touch()
    threading.Event().wait()


def count(steps):
    for step in range(steps):
        progress.report(step / steps)
    return {"steps": steps}


def megabytes(how_many, tally):
    for made in range(1, how_many + 1):
        Path(tally).write_text(str(made), encoding="utf-8")
        yield "é" * 500_000


def refuse():
    raise ValueError("Not today.")
    yield


def market_names():
    from sandbox.markets.models import Market

    return list(Market.objects.values_list("name", flat=True))


def stops_itself():
    """A second process's pages, which freeze at the first one."""
    return lambda: os.kill(os.getpid(), signal.SIGSTOP)
