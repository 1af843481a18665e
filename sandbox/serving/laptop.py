"""What a server needs in order to last an hour on an instructor's own Windows or macOS laptop."""

import asyncio
import logging
import socket
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

RETRY_SECONDS = 0.01
LOOK_SECONDS = 5.0

log = logging.getLogger(__name__)


def survive_failed_accepts(loop: asyncio.AbstractEventLoop) -> None:
    """Windows' event loop closes a listening socket when one accept fails, as it does if a phone
    drops at the wrong moment (CPython's issue 93821). Other loops have no proactor."""
    proactor: Any = getattr(loop, "_proactor", None)
    if proactor is None:
        return
    accept_once = proactor.accept

    async def accept(listener: socket.socket) -> Any:
        while True:
            try:
                return await accept_once(listener)
            except OSError:
                if listener.fileno() == -1:
                    raise
                await asyncio.sleep(RETRY_SECONDS)

    proactor.accept = lambda listener: loop.create_task(accept(listener))


@contextmanager
def awake_while(in_use: Callable[[], bool]) -> Iterator[None]:
    """Keep the computer from falling asleep by itself. Closing its lid still does it."""
    stopped = threading.Event()

    def watch() -> None:  # on one thread, since Windows holds the request for the thread
        while not stopped.wait(LOOK_SECONDS):
            if in_use():
                from wakepy import keep

                # With Modern Standby, Windows sleeps once the screen darkens, so that stays on too.
                with keep.presenting(on_fail="pass") as mode:
                    if not mode.active:
                        return log.warning(
                            "Openbell cannot keep this computer awake. Turn sleep off."
                        )
                    while in_use() and not stopped.wait(LOOK_SECONDS):
                        pass

    thread = threading.Thread(target=watch, name="keep awake", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopped.set()
        thread.join(LOOK_SECONDS)
