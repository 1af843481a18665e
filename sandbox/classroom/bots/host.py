"""A market's host and its sockets, in memory and in simulated time.

Frames go through the server's own decoding, batch and publisher, and come back to the Python
client's own code. So a bot meets the limits, and sees the messages, of a live seat.
"""

import math
from collections.abc import Callable, Mapping
from functools import partial
from itertools import count
from random import Random

import msgspec

from sandbox.classroom.bots.clock import Clock
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.questions.quiz import quiz_of
from sandbox.classroom.runs import controls
from sandbox.client import TRADING_STAGES, BaseClient, Bot, Message
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.feed.inbound import UnreadableError, read_frame
from sandbox.markets.feed.publisher import Publisher
from sandbox.markets.live.batch import Batch
from sandbox.markets.live.journal import OrderKey
from sandbox.markets.live.post import Envelope, Look
from sandbox.markets.live.throttle import Throttle

SECOND_MS = 1000


class SimulatedHost:
    """Plays a lesson from its waiting room to its last close, with a bot at each of these seats."""

    def __init__(
        self,
        exchange: Exchange,
        bots: Mapping[int, Bot],
        watch: Callable[[Entry], object] | None = None,
    ) -> None:
        self.clock = Clock()
        self.entries: list[Entry] = []
        self._exchange, self._watch = exchange, watch
        self._publisher, self._throttle = Publisher(exchange), Throttle()
        self._placed: dict[OrderKey, Entry] = {}
        self._random = Random(f"{exchange.seed} bots")
        self._clients = {seat: _Client(self, seat, bot) for seat, bot in bots.items()}

    def run(self) -> None:
        exchange, batch = self._exchange, self._batch()
        exchange.online = frozenset(self._clients)
        quiz_of(exchange).simulated = True
        batch.configure(exchange.setup)
        for seat in self._clients:
            batch.take(Envelope(Look(Viewer(seat, by_token=True)), str(seat)))
        self._publish(batch, joined=False)
        self.clock.call_at(SECOND_MS, lambda: self._second(exchange.handle(controls.start())))
        self.clock.run()

    def receive(self, seat: int, frame: str) -> None:
        self.clock.end_if_stopped()
        try:
            request = read_frame(frame).request(seat)
        except UnreadableError as error:
            return self._clients[seat].put([{"type": "error", "text": str(error)}])
        batch = self._batch()
        batch.take(Envelope(request, str(seat), arrived=self.clock.now_ms / SECOND_MS))
        self._publish(batch)

    def feed(self) -> None:
        """Send the market data that was held back, if it is time."""
        if self._publisher.stale:
            self._publish(self._batch())

    def _second(self, entries: list[Entry]) -> None:
        batch, clock = self._batch(), self.clock
        batch.entries += entries
        self._publisher.next_feed = 0
        self._publish(batch)
        stage = director_of(self._exchange).progress.stage
        if stage == "finished":
            return clock.stop()
        clock.call_at(clock.now_ms + SECOND_MS, lambda: self._second(self._exchange.beat()))
        if stage in TRADING_STAGES or quiz_of(self._exchange).current:
            # In a new order each second, so that no seat is always first in the queue.
            for client in self._random.sample(list(self._clients.values()), len(self._clients)):
                clock.call_at(clock.now_ms, client.take_turn)

    def _batch(self) -> Batch:
        return Batch(self._exchange, self._publisher, self._throttle, self._placed)

    def _publish(self, batch: Batch, *, joined: bool = True) -> None:
        self.entries += batch.entries
        if self._watch:
            for entry in batch.entries:
                self._watch(entry)
        if not self._clients:
            return
        bulletin = batch.bulletin(self.clock.now_ms / SECOND_MS)
        if joined:
            public, private = _decode(bulletin.public), bulletin.private
            for seat in self._clients if public else private.keys() & self._clients.keys():
                self._clients[seat].put(_decode(private.get(seat, "")) + public)
        for reply in bulletin.replies:
            self._clients[int(reply.sender)].put(_decode(reply.messages))


class _Socket:
    def __init__(self, send: Callable[[str], None]) -> None:
        self._send = send

    def send(self, frame: str) -> None:
        self._send(frame)

    def close(self) -> None:
        pass


class _Client(BaseClient):
    """Where the live client waits, this one lets market time pass."""

    def __init__(self, host: SimulatedHost, seat: int, bot: Bot) -> None:
        super().__init__()
        self._host, self._bot = host, bot
        self._connection = _Socket(partial(host.receive, seat))
        self._ids = count(1)

    def put(self, frame: list[Message]) -> None:
        self._take(self._connection, frame)

    def take_turn(self) -> None:
        if not (self._in_bot or self._failure):
            self._play(self._bot)

    def _new_id(self) -> str:
        return f"{next(self._ids):016x}"

    def _now(self) -> float:
        return self._host.clock.now_ms / SECOND_MS

    def _sleep(self, seconds: float) -> None:
        """No further than the next second, which may bring messages. Every caller loops."""
        clock = self._host.clock
        next_second = (clock.now_ms // SECOND_MS + 1) * SECOND_MS
        clock.sleep_until(min(next_second, clock.now_ms + math.ceil(seconds * SECOND_MS)))
        self._host.feed()

    def _idle(self, seconds: float) -> None:
        self._changed.release()
        try:
            self._sleep(seconds)
        finally:
            self._changed.acquire()


def _decode(messages: str) -> list[Message]:
    return msgspec.json.decode(f"[{messages}]") if messages else []
