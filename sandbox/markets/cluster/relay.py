"""Messages between servers, over one subscription to Channels' Redis pub/sub layer.

The layer loses messages while Redis is away, and says nothing. Those who use it number what they
send, and so find out.
"""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress

from channels_redis.pubsub import RedisPubSubChannelLayer
from redis import RedisError

OUTBOX_MESSAGES = 2000
REDIS_SECONDS = 2

Handler = Callable[[bytes], None]

log = logging.getLogger(__name__)


class Relay:
    """Without an address it carries nothing, and a server can use only the markets that it owns."""

    def __init__(self, url: str, prefix: str) -> None:
        host = {"address": url, "socket_timeout": REDIS_SECONDS}
        self._layer = RedisPubSubChannelLayer(hosts=[host], prefix=prefix) if url else None
        self._channel = ""
        self._subscribed = asyncio.Event()
        self._handlers: dict[str, Handler] = {}
        self._outbox: asyncio.Queue[tuple[str, bytes]] = asyncio.Queue(OUTBOX_MESSAGES)
        self._reachable = True

    def send(self, group: str, data: bytes) -> None:
        with suppress(asyncio.QueueFull):
            self._outbox.put_nowait((group, data))

    async def join(self, group: str, handler: Handler) -> None:
        """Hear a group. Call it again and again: it is cheap, and mends a failed subscription."""
        self._handlers[group] = handler
        if self._layer:
            await self._try(self._subscribe(self._layer, group))

    async def leave(self, group: str) -> None:
        if self._handlers.pop(group, None) and self._layer and self._channel:
            await self._try(self._layer.group_discard(group, self._channel))

    async def run(self) -> None:
        if self._layer is None:
            return
        try:
            await asyncio.gather(self._send_all(self._layer), self._receive_all(self._layer))
        finally:
            await self._try(self._layer.flush())

    async def _subscribe(self, layer: RedisPubSubChannelLayer, group: str) -> None:
        if not self._channel:
            channel = await layer.new_channel()
            self._channel = self._channel or channel
            self._subscribed.set()
        await layer.group_add(group, self._channel)

    async def _send_all(self, layer: RedisPubSubChannelLayer) -> None:
        # Python 3.11's `wait_for`, through which Redis sends, can swallow a cancellation.
        task = asyncio.current_task()
        while task and not task.cancelling():
            group, data = await self._outbox.get()
            if not await self._try(layer.group_send(group, {"group": group, "data": data})):
                # What waited behind it is stale, and nothing after a gap will be used.
                self._outbox = asyncio.Queue(OUTBOX_MESSAGES)

    async def _receive_all(self, layer: RedisPubSubChannelLayer) -> None:
        await self._subscribed.wait()
        while True:
            message = await layer.receive(self._channel)
            if handler := self._handlers.get(message["group"]):
                try:
                    handler(message["data"])
                except Exception:
                    log.exception("A message from another server could not be used")

    async def _try(self, call: Awaitable[None]) -> bool:
        try:
            await call
        except (RedisError, OSError) as error:
            if self._reachable:
                log.warning("Redis cannot be reached: %s", error)
            self._reachable = False
        else:
            self._reachable = True
        return self._reachable
