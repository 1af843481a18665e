"""A companion that feeds one kind of screen, and does no work while none is connected."""

from collections.abc import Callable, Iterable, Iterator
from typing import ClassVar

from sandbox.markets.core.companions import Audience, Companion, ExchangeView, Message, Viewer


class Screen(Companion):
    """Subclasses say how things stand; this sends what has changed since the last time."""

    viewer: ClassVar[Viewer]
    interval_ms: ClassVar[int] = 500

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._sent: dict[tuple[str, str], Message] = {}
        self._surveyed_ms = 0
        self._surveyed: object = None

    def glance(self) -> Iterable[Message]:
        """What is cheap, and should follow a click at once."""
        return ()

    def survey(self, *, whole: bool) -> Iterable[Message]:
        """What costs more with more seats or orders. Unless `whole`, old news may be left out."""
        return ()

    def greet(self, viewer: Viewer) -> Iterator[Message]:
        if viewer == self.viewer:
            # The newcomer is ahead of the feed, so even a change back must now be sent.
            self._sent.clear()
            self._surveyed = None
            yield from self.glance()
            yield from self.survey(whole=True)

    def broadcast(self, audience: Audience) -> None:
        exchange = self.exchange
        if self.viewer not in exchange.screens:
            return
        send = audience.instructor if self.viewer.instructor else audience.room
        self._send_changes(self.glance(), send)
        # Time alone can make a student idle.
        state = exchange.seq, exchange.setup.revision, exchange.online, exchange.beats // 5
        due = abs(exchange.now_ms - self._surveyed_ms) >= self.interval_ms
        if due and state != self._surveyed:
            self._send_changes(self.survey(whole=self._surveyed is None), send)
            self._surveyed, self._surveyed_ms = state, exchange.now_ms

    def _send_changes(self, messages: Iterable[Message], send: Callable[[Message], None]) -> None:
        for message in messages:
            key = message["type"], message.get("symbol", "")
            if message != self._sent.get(key):
                self._sent[key] = message
                send(message)
