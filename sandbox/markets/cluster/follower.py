"""A server that does not own a market: it forwards requests, and passes the owner's feed on.

Whenever a message may have been lost, either way, it tells its connections so and ends them. They
come back to a fresh snapshot.
"""

import asyncio
import secrets
import time
from collections import deque
from collections.abc import Callable

import msgspec

from sandbox.markets.cluster.owner import Dispatch, Parcel, feed_group, requests_group
from sandbox.markets.cluster.relay import Relay
from sandbox.markets.live.post import Bulletin, Envelope, Watching

SILENCE_SECONDS = 4
PATIENCE_SECONDS = 12
"""How long a request waits for there to be an owner."""
IN_FLIGHT_REQUESTS = 1000
STREAM_SECONDS = 30
"""A stream this quiet starts afresh, well before the owner forgets it."""

LOST = (
    "This server lost touch with the market for a moment. An order with no answer may not have "
    "been placed: check your open orders, or send it again with the same id."
)

_decode_dispatch = msgspec.json.Decoder(Dispatch).decode


class Follower:
    def __init__(self, code: str, deliver: Callable[[Bulletin], None], relay: Relay) -> None:
        self.group = feed_group(code)
        self._requests = requests_group(code)
        self._deliver, self._relay = deliver, relay
        self._epoch = 0
        self._last_dispatch: int | None = None
        """None while there is no owner to talk to."""
        self._heard_at = self._sent_at = self._waiting_since = 0.0
        self._stream, self._number = "", 0
        self._waiting: list[Envelope] = []
        self._unconfirmed: deque[tuple[int, float]] = deque()
        self._in_flight = 0
        self._news = asyncio.Event()

    def submit(self, envelope: Envelope) -> None:
        if self._last_dispatch is None and isinstance(envelope.request, Watching):
            return
        if not self._waiting:
            self._waiting_since = time.monotonic()
            asyncio.get_running_loop().call_soon(self._forward)
        self._waiting.append(envelope)

    async def room(self) -> None:
        while self._in_flight + len(self._waiting) >= IN_FLIGHT_REQUESTS:
            self._news.clear()
            await self._news.wait()

    def hear(self, data: bytes) -> None:
        dispatch = _decode_dispatch(data)
        if dispatch.epoch < self._epoch:
            return
        follows = self._last_dispatch == dispatch.number - 1 and dispatch.epoch == self._epoch
        if self._last_dispatch is not None and not follows:
            self._give_up()
        self._epoch, self._last_dispatch = dispatch.epoch, dispatch.number
        self._heard_at = time.monotonic()
        received = dispatch.received.get(self._stream, 0)
        while self._unconfirmed and self._number - len(self._unconfirmed) < received:
            self._in_flight -= self._unconfirmed.popleft()[0]
        self._news.set()
        if dispatch.bulletin.trouble:
            self._disconnect()
        self._deliver(dispatch.bulletin)
        self._forward()

    def tick(self) -> None:
        now = time.monotonic()
        if self._last_dispatch is None:
            lost = bool(self._waiting) and now - self._waiting_since > PATIENCE_SECONDS
        else:
            oldest = min(self._heard_at, self._unconfirmed[0][1] if self._unconfirmed else now)
            lost = now - oldest > SILENCE_SECONDS
        if lost:
            self._give_up()

    def hand_over(self) -> list[Envelope]:
        """This server is to be the owner. Gives the requests that were waiting for one."""
        if self._last_dispatch is not None:
            self._give_up()
        waiting = self._waiting
        self._disconnect()
        return waiting

    def _forward(self) -> None:
        if self._last_dispatch is None or not self._waiting:
            return
        now = time.monotonic()
        if not self._stream or (now - self._sent_at > STREAM_SECONDS and not self._unconfirmed):
            self._stream, self._number = secrets.token_hex(6), 0
        self._number += 1
        parcel = Parcel(self._epoch, self._stream, self._number, self._waiting)
        self._relay.send(self._requests, msgspec.json.encode(parcel))
        self._unconfirmed.append((len(self._waiting), now))
        self._in_flight += len(self._waiting)
        self._waiting, self._sent_at = [], now

    def _disconnect(self) -> None:
        self._last_dispatch, self._stream, self._in_flight = None, "", 0
        self._waiting = []
        self._unconfirmed.clear()
        self._news.set()

    def _give_up(self) -> None:
        self._disconnect()
        self._deliver(Bulletin(trouble=LOST))
