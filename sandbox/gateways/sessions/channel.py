"""A client's socket, with a limit on what waits in either direction."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from typing import cast

READ_BYTES = 32 * 1024
UNSENT_BYTES = 1024 * 1024
STALL_SECONDS = 10.0
LINGER_SECONDS = 5.0


class Channel(asyncio.Protocol):
    def __init__(self, opened: Callable[["Channel"], None]) -> None:
        self._opened = opened
        self._unread = bytearray()
        self._wake = asyncio.Event()
        self._writable = asyncio.Event()
        self._writable.set()
        self._closing = False
        self.ended = False
        """Nothing more will arrive, though some may still be unread."""

    @property
    def has_input(self) -> bool:
        return bool(self._unread)

    @property
    def lost(self) -> bool:
        """Nothing more can be sent."""
        return self._transport.is_closing()

    @property
    def over(self) -> bool:
        return self.ended or self._closing

    def read(self) -> bytes:
        data = bytes(self._unread[:READ_BYTES])
        del self._unread[:READ_BYTES]
        if len(self._unread) < READ_BYTES and not self.lost:
            self._transport.resume_reading()
        return data

    async def write(self, data: bytes) -> None:
        """Wait while the client is far behind, and drop it if it has stopped reading."""
        if not data or self.lost:
            return
        self._transport.write(data)
        if self._writable.is_set():
            return
        try:
            async with asyncio.timeout(STALL_SECONDS):
                await self._writable.wait()
        except TimeoutError:
            self.abort()

    def wake(self, _: object = None) -> None:
        self._wake.set()

    async def wait(self, seconds: float) -> None:
        """Until something arrives or `wake` is called, or for this long."""
        timer = asyncio.get_running_loop().call_later(seconds, self._wake.set)
        await self._wake.wait()
        timer.cancel()
        self._wake.clear()

    def close(self) -> None:
        """Let the client read its last message: closing on unread input would reset the line."""
        closed, self._closing = self._closing, True
        self._unread.clear()
        if closed or self.lost:
            return
        asyncio.get_running_loop().call_later(LINGER_SECONDS, self._transport.abort)
        if self.ended:
            return self._transport.close()
        self._transport.resume_reading()
        with suppress(OSError):
            self._transport.write_eof()

    def abort(self) -> None:
        self._unread.clear()
        self._transport.abort()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._transport.set_write_buffer_limits(UNSENT_BYTES, UNSENT_BYTES - READ_BYTES)
        self._opened(self)

    def data_received(self, data: bytes) -> None:
        if not self._closing:
            self._unread += data
            if len(self._unread) >= 2 * READ_BYTES:
                self._transport.pause_reading()
            self.wake()

    def eof_received(self) -> bool:
        self.ended = True
        self.wake()
        return not self._closing  # what it sent last is still to be answered

    def connection_lost(self, exc: Exception | None) -> None:
        self.ended = True
        self._writable.set()
        self.wake()

    def pause_writing(self) -> None:
        self._writable.clear()

    def resume_writing(self) -> None:
        self._writable.set()
