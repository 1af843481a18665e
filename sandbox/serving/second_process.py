"""A process that takes work from the server's own, so that it runs on another core."""

import logging
import os
import signal
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from typing import Any

import django
from django.conf import settings
from django.utils.module_loading import import_string

ANSWER_SECONDS = 45
"""Longer than the database lets anyone wait."""

log = logging.getLogger(__name__)


class SecondProcess:
    """It calls `factory`, a dotted name, once, and then the result for each question.

    It is for one thread. It ends when the server does, however that ends.
    """

    def __init__(self, factory: str) -> None:
        context = get_context("spawn")
        self._pipe, far_end = context.Pipe()
        args = far_end, factory, settings.DATABASES
        self._process = context.Process(target=_serve, args=args, daemon=True)
        self._ready = False
        with far_end:
            try:
                self._process.start()
            except OSError:
                self._give_up()

    def is_ready(self, *, within: float = 0) -> bool:
        """Not for the second or two that it takes to start, and never after a failure."""
        if not (self._ready or self._pipe.closed):
            try:
                self._ready = self._pipe.poll(within) and self._pipe.recv()
            except (EOFError, OSError):
                self._give_up()
        return self._ready

    def ask(self, *question: object) -> Any:
        """None if the process has failed, whether before or after doing the work."""
        with suppress(EOFError, OSError):
            self._pipe.send(question)
            if self._pipe.poll(ANSWER_SECONDS):
                return self._pipe.recv()
        return self._give_up()

    def _give_up(self) -> None:
        log.warning("The second process has failed. The server goes on without it.")
        self._ready = False
        self._pipe.close()
        if self._process.is_alive():
            self._process.kill()
            self._process.join()


def set_up_django(databases: dict[str, Any]) -> None:
    """In a process that the server has started, on the databases that the server is using."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "sandbox.settings"
    settings.DATABASES.update(databases)
    django.setup()


def _serve(pipe: Connection, factory: str, databases: dict[str, Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server
    set_up_django(databases)
    answer: Callable[..., object] = import_string(factory)()
    with suppress(EOFError, OSError):
        pipe.send(True)
        while True:
            pipe.send(answer(*pipe.recv()))
