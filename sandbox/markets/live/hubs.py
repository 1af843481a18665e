"""The hubs of this process, one for each market in use, and the way to them from a view."""

import asyncio
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from sandbox.markets.core.requests import Request
from sandbox.markets.live.host import Host
from sandbox.markets.live.hub import Hub, UnavailableError, UplinkFactory
from sandbox.markets.live.post import Look, Reply

IDLE_SECONDS = 120
"""A market that nobody uses for this long is dropped from memory. It loads again on demand."""


class Hubs:
    def __init__(self) -> None:
        self.connect: UplinkFactory = Host
        self._hubs: dict[str, Hub] = {}
        self._loop: asyncio.AbstractEventLoop | None = None

    def get(self, code: str) -> Hub:
        """A market's hub, loading the market if need be. Call it on the server's event loop."""
        if self._loop is None:
            raise UnavailableError("The server is not running. Start it, and try again.")
        if code not in self._hubs:
            self._hubs[code] = Hub(code, self.connect)
        return self._hubs[code]

    def in_use(self) -> bool:
        """Whether anyone is connected to a market. Any thread may ask."""
        return any(hub.in_use for hub in list(self._hubs.values()))

    def ask(self, code: str, request: Request | Look) -> Reply:
        """`Hub.ask`, for a view or any other code that is not on the event loop."""
        if self._loop is None:
            raise UnavailableError("The server is not running. Start it, and try again.")

        async def on_loop() -> Reply:
            return await self.get(code).ask(request)

        return asyncio.run_coroutine_threadsafe(on_loop(), self._loop).result()

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        self._loop = asyncio.get_running_loop()
        keeper = asyncio.create_task(self._keep())
        try:
            yield
        finally:
            self._loop = None
            keeper.cancel()
            with suppress(asyncio.CancelledError):
                await keeper
            hubs, self._hubs = self._hubs, {}
            await asyncio.gather(*(hub.close() for hub in hubs.values()))

    async def _keep(self) -> None:
        while True:
            await asyncio.sleep(1)
            for code, hub in list(self._hubs.items()):
                hub.report_presence()
                idle = not hub.in_use and time.monotonic() - hub.last_used > IDLE_SECONDS
                if idle or hub.gone:
                    await self._hubs.pop(code).close()


hubs = Hubs()
