"""One uvicorn worker, set up for a classroom."""

import asyncio
import errno
import gc
import os
import socket
import sys
from collections.abc import Callable
from contextlib import suppress

import uvicorn
from django.core.management import CommandError

from sandbox.serving import faults
from sandbox.serving.laptop import survive_failed_accepts
from sandbox.serving.websocket import WebSocketProtocol

OPEN_FILES = 10_240
MAX_FRAME_BYTES = 64 * 1024
"""Well above what a consumer accepts, so that it can answer an oversized frame itself."""


def listen(host: str, port: int, flag: str) -> socket.socket:
    """Take a port, or say in one line why it cannot be had."""
    # asyncio turns Nagle's algorithm off only on sockets that name their protocol.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if os.name == "posix":  # on Windows this option would let two servers share the port
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
        listener.listen()
    except OSError as error:
        listener.close()
        in_use = error.errno == errno.EADDRINUSE
        problem = "is in use" if in_use else f"cannot be opened ({error.strerror})"
        raise CommandError(f"Port {port} {problem}. Choose another with {flag}.") from error
    return listener


def allow_many_sockets() -> None:
    """macOS starts a process with room for 256 open files, and most of Linux with 1,024."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = OPEN_FILES if hard == resource.RLIM_INFINITY else min(OPEN_FILES, hard)
        if 0 <= soft < wanted:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def calm_the_collector() -> None:
    """A full collection stops every market, for longer the more there is to look through. So does
    a middle one, which comes often so that a hall's joining never piles up much for it."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(2500, 1, 160)


def serve(listener: socket.socket, ready: Callable[[], None]) -> None:
    """Serve until Ctrl-C, calling `ready` once requests are being answered."""

    class Server(uvicorn.Server):
        async def startup(self, sockets: list[socket.socket] | None = None) -> None:
            survive_failed_accepts(asyncio.get_running_loop())  # before any port is served
            await super().startup(sockets)
            if self.started:
                calm_the_collector()
                ready()

        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            faults.stopping.set()
            await super().shutdown(sockets)

    # The journal commits on a thread, which would wait 5 ms for the GIL at every step.
    # Windows counts that wait in whole milliseconds, and would round a shorter one to none.
    sys.setswitchinterval(0.001 if sys.platform == "win32" else 0.0001)
    allow_many_sockets()
    server = Server(
        uvicorn.Config(
            "sandbox.asgi:application",
            lifespan="on",
            ws=WebSocketProtocol,
            ws_max_size=MAX_FRAME_BYTES,
            ws_per_message_deflate=False,
            log_config=None,
            access_log=False,
            server_header=False,
            timeout_graceful_shutdown=5,
        )
    )
    with suppress(KeyboardInterrupt, asyncio.CancelledError):
        server.run([listener])
