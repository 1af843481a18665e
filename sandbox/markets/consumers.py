"""A market's WebSocket. It translates frames to requests, and writes whatever its hub gives it."""

import asyncio
import time
from contextlib import suppress
from typing import Any

from channels.db import database_sync_to_async
from channels.exceptions import StopConsumer
from channels.generic.websocket import AsyncWebsocketConsumer
from django.db import DatabaseError

from sandbox.markets.core.companions import Viewer
from sandbox.markets.feed.inbound import UnreadableError, read_frame
from sandbox.markets.feed.publisher import fragment
from sandbox.markets.live.hub import Hub
from sandbox.markets.live.hubs import hubs
from sandbox.markets.permits import Permit
from sandbox.markets.socket_auth import identify
from sandbox.serving.websocket import sender_at_once

BACKLOG_CHARACTERS = 1_000_000
FLOOD_PAUSE_SECONDS = 0.002
CLOSE_SECONDS = 5
_PERMIT_SECONDS = 1
"""How often an instructor's access is checked while there is nothing to send her."""
_NO_DATABASE = "unavailable", "The database cannot be reached. Try again shortly."

CLOSE_CODES = {
    "unavailable": 1013,
    "too-slow": 1013,
    "signed-out": 4401,
    "no-seat": 4401,
    "gone": 4404,
}


class MarketConsumer(AsyncWebsocketConsumer):
    """Has a bounded queue and a writer task of its own, so a stalled reader holds up nobody."""

    viewer: Viewer
    hub: Hub

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        """In place of Channels' own loop, which makes a task and visits the ORM's one thread for
        every message."""
        self.scope, self.base_send = scope, send
        self._send_at_once = sender_at_once(scope)
        self._pending: list[str] = []
        self._pending_size = 0
        self._has_pending = asyncio.Event()
        self._greeted = asyncio.Event()
        self._caught_up = False
        self._close_code: int | None = None
        self._flooding_until = 0.0
        self._name = ""
        self._permit: Permit | None = None
        try:
            async with asyncio.timeout(None) as self._deadline, asyncio.TaskGroup() as tasks:
                writer = tasks.create_task(self._write())
                with suppress(StopConsumer):
                    while True:
                        message = await receive()
                        await getattr(self, message["type"].replace(".", "_"))(message)
                writer.cancel()
        except TimeoutError:
            pass  # it would not even read its close frame
        finally:
            if self._name:
                self.hub.detach(self._name)

    async def websocket_disconnect(self, message: Any) -> None:
        raise StopConsumer

    async def connect(self) -> None:
        code = self.scope["url_route"]["kwargs"]["code"].upper()
        try:
            viewer = await database_sync_to_async(identify)(code, self.scope)
        except DatabaseError:
            await self.accept()  # a refused handshake would read as a bad token
            return self.end(*_NO_DATABASE)
        if viewer is None:
            await self.close()
            raise StopConsumer
        await self.accept()
        if viewer.seat is None:
            self._permit = Permit(code, self.scope)
        self.viewer, self.hub = viewer, hubs.get(code)
        self._name = self.hub.attach(self)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        # Until its snapshot a connection is not fed, and would miss an early order's outcome.
        await self._greeted.wait()
        if self._close_code:
            return
        if time.monotonic() < self._flooding_until:
            await asyncio.sleep(FLOOD_PAUSE_SECONDS)
        try:
            if self.viewer.seat is None:
                raise UnreadableError("This connection only watches. Join the market to trade.")
            message = read_frame(text_data or bytes_data or "")
        except UnreadableError as error:
            self.slow_down()
            return self._queue(fragment([{"type": "error", "text": str(error)}]))
        await self.hub.room()
        self.hub.send(message.request(self.viewer.seat), self._name)

    def put(self, messages: str) -> None:
        if self._greeted.is_set():
            return self._queue(messages)
        self._greeted.set()
        self._pending.append(messages)
        self._has_pending.set()

    def slow_down(self) -> None:
        self._flooding_until = time.monotonic() + 1

    def end(self, reason: str, text: str) -> None:
        if self._close_code is None:
            if self._permit:
                self._pending.clear()  # which her access has not been checked for
            self._pending.append(fragment([{"type": "error", "reason": reason, "text": text}]))
            self._close_code = CLOSE_CODES[reason]
            self._greeted.set()
            self._has_pending.set()
            self._deadline.reschedule(asyncio.get_running_loop().time() + CLOSE_SECONDS)

    def _queue(self, messages: str) -> None:
        if self._close_code or (self._caught_up and self._send_at_once(messages)):
            return
        self._caught_up = False
        if self._pending_size > BACKLOG_CHARACTERS:
            self._pending.clear()
            return self.end("too-slow", "This connection fell too far behind. Connect again.")
        self._pending.append(messages)
        self._pending_size += len(messages)
        self._has_pending.set()

    async def _write(self) -> None:
        # The server raises one of these if the client left while a frame was on its way.
        with suppress(OSError, RuntimeError):
            while self._pending or not self._close_code:
                await self._wait_for_messages()
                self._has_pending.clear()
                messages, self._pending, self._pending_size = self._pending, [], 0
                if self._permit and not self._close_code and not await self._allows(self._permit):
                    continue
                if messages:
                    await self.send(f"[{','.join(messages)}]")
                self._caught_up = not (self._pending or self._permit)
            await self.close(self._close_code)

    async def _wait_for_messages(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(_PERMIT_SECONDS if self._permit else None):
                await self._has_pending.wait()

    async def _allows(self, permit: Permit) -> bool:
        try:
            refusal = await database_sync_to_async(permit.refusal)()
        except DatabaseError:
            refusal = _NO_DATABASE
        if refusal:
            self.end(*refusal)
        return refusal is None
