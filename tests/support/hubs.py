"""The server's market service, on an event loop in a thread of the test's own process."""

import asyncio
import threading
from contextlib import contextmanager, nullcontext

from sandbox.markets.live.hubs import hubs


@contextmanager
def running_hubs(service=nullcontext):
    started, stop = threading.Event(), threading.Event()

    async def serve():
        async with hubs.running(), service():
            started.set()
            await asyncio.to_thread(stop.wait)

    thread = threading.Thread(target=lambda: asyncio.run(serve()))
    thread.start()
    started.wait()
    try:
        yield hubs
    finally:
        stop.set()
        thread.join()
