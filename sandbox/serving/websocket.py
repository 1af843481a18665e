"""uvicorn's WebSocket connection, fitted to a feed for a whole hall."""

import asyncio
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.frames import Frame, Opcode
from websockets.protocol import State

STALL_SECONDS = 15
_EXTENSION = "openbell.send_at_once"


def sender_at_once(scope: Mapping[str, Any]) -> Callable[[str], bool]:
    """A function that sends a JSON array of some messages if it need not wait, and says whether.

    ASGI's own `send` needs a task to be woken, which costs more than the writing does.
    """
    return scope.get("extensions", {}).get(_EXTENSION, {}).get("send") or (lambda _: False)


@lru_cache(maxsize=2)
def _frame(messages: str) -> bytes:
    """Market data is the same for everyone, so it is framed once."""
    return Frame(Opcode.TEXT, f"[{messages}]".encode()).serialize(mask=False)


class WebSocketProtocol(WebSocketsSansIOProtocol):
    _cut_off: asyncio.TimerHandle | None = None

    async def run_asgi(self) -> None:
        self.scope["extensions"][_EXTENSION] = {"send": self._send_at_once}
        await super().run_asgi()

    def _send_at_once(self, messages: str) -> bool:
        if self._cut_off or self.conn.state is not State.OPEN or self.transport.is_closing():
            return False
        self.transport.write(_frame(messages))
        return True

    def pause_writing(self) -> None:
        """Cut off a client that has stopped reading. A close would wait for it to read."""
        super().pause_writing()
        self._cut_off = self.loop.call_later(STALL_SECONDS, self.transport.abort)

    def resume_writing(self) -> None:
        super().resume_writing()
        if self._cut_off:
            self._cut_off.cancel()
            self._cut_off = None
