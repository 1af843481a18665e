"""Tells a trader of a meeting in which STP took nothing from her order.

Desks are kept apart, so in a class she hears at the close. Alone, she hears at once.
"""

from collections.abc import Iterator

import msgspec
from msgspec import Struct

from engine import events as e
from engine.day import Phase
from sandbox.classroom.lessons.director import director_of
from sandbox.markets.core.companions import Audience, Companion, ExchangeView, Message, Viewer
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.feed.private import meeting_as_told

_KEPT = 20
"""For each seat."""


class _Messages(Struct):
    held: dict[int, list[Message]] = {}
    told: dict[int, list[Message]] = {}


def _keep(lists: dict[int, list[Message]], seat: int, message: Message) -> None:
    lists[seat] = [*lists.get(seat, ()), message][-_KEPT:]


class SparedOrders(Companion):
    name = "spared"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._messages = _Messages()
        self._unsent: dict[int, list[Message]] = {}

    def observe(self, entry: Entry) -> None:
        for n, event in enumerate(entry.events):
            if type(event) is e.Prevented:
                self._note(entry, n, event)
            elif type(event) is e.PhaseChanged and event.phase is Phase.CLOSED:
                self._release(entry.symbol)

    def _note(self, entry: Entry, n: int, meeting: e.Prevented) -> None:
        exchange = self.exchange
        after = entry.events[n + 1 : n + 3]  # a meeting's losses follow it at once
        losses = (x for x in after if isinstance(x, e.Cancelled | e.Reduced | e.Rejected))
        losers = {split_id(loss.id)[0] for loss in losses if loss.stp == meeting}
        lesson = director_of(exchange).lesson
        played = lesson.rounds[entry.day - 1 : entry.day] if lesson else ()
        at_once = exchange.setup.solo and not any("stp" in each.hide for each in played)
        for order_id in (meeting.incoming_id, meeting.resting_id):
            seat, own_id = split_id(order_id)
            info = exchange.setup.seats.get(seat)
            if seat in losers or info is None or info.robot:
                continue
            message = {
                "type": "met",
                "id": own_id,
                "symbol": entry.symbol,
                "seq": entry.seq,
                "n": n,
                "day": entry.day,
                "time": entry.time,
                "met": meeting_as_told(meeting, order_id, exchange.rulebook),
            }
            if at_once:
                self._tell(seat, message)
            else:
                _keep(self._messages.held, seat, message)

    def _release(self, symbol: str | None) -> None:
        held, self._messages.held = self._messages.held, {}
        for seat, messages in held.items():
            for message in messages:
                if message["symbol"] == symbol:
                    self._tell(seat, message)
                else:
                    _keep(self._messages.held, seat, message)

    def _tell(self, seat: int, message: Message) -> None:
        _keep(self._messages.told, seat, message)
        _keep(self._unsent, seat, message)

    def greet(self, viewer: Viewer) -> Iterator[Message]:
        for message in self._messages.told.get(viewer.seat or 0, ()):
            yield message | {"past": True}

    def broadcast(self, audience: Audience) -> None:
        unsent, self._unsent = self._unsent, {}
        for seat, messages in unsent.items():
            for message in messages:
                audience.private(seat, message)

    def save(self) -> _Messages:
        return self._messages

    def restore(self, saved: bytes) -> None:
        self._messages = msgspec.json.decode(saved, type=_Messages)
