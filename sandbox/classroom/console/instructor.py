"""The console's live view: everything in the market, for the instructor alone."""

from collections.abc import Iterator
from typing import cast

import msgspec

from engine.prices import format_price
from sandbox.classroom.console.attention import Attention
from sandbox.classroom.console.books import full_book
from sandbox.classroom.console.own_orders import Meetings
from sandbox.classroom.console.room import RoomScreen
from sandbox.classroom.console.screen import Screen
from sandbox.classroom.console.shown import ShownFrames
from sandbox.classroom.console.steps import day_steps, gathering
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.classroom.scoring.sums import total_score
from sandbox.markets.core.companions import INSTRUCTOR, ExchangeView, Message
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.setup import SeatInfo


class InstructorScreen(Screen):
    name = "console"
    viewer = INSTRUCTOR

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._meetings = Meetings()
        self._attention = Attention(exchange)
        self._meetings_sent = 0
        self._seats_sent: dict[int, Message] = {}

    def observe(self, entry: Entry) -> None:
        self._meetings.record(entry)
        self._attention.record(entry)

    def on_setup(self) -> tuple[()]:
        self._attention.seat_students()
        return ()

    def glance(self) -> Iterator[Message]:
        exchange = self.exchange
        yield day_steps(exchange) | {
            "type": "console",
            "gathering": gathering(exchange),
            "locked": exchange.setup.locked,
            "roster_only": exchange.setup.roster_only,
            "links_only": exchange.setup.links_only,
            "programs": exchange.setup.programs,
            "leaderboard": cast(RoomScreen, exchange.companions[RoomScreen.name]).leaderboard,
        }
        if shown := exchange.companions.get(ShownFrames.name):
            yield from cast(ShownFrames, shown).glance()

    def survey(self, *, whole: bool) -> Iterator[Message]:
        exchange = self.exchange
        for symbol in exchange.books:
            yield full_book(exchange, symbol)

        listed = (s for s in exchange.setup.seats.values() if not (s.robot and s.removed))
        seats = {seat.id: self._seat(seat) for seat in listed}
        whole_list = whole or self._seats_sent.keys() - seats.keys()
        rows = [row for id_, row in seats.items() if whole_list or row != self._seats_sent.get(id_)]
        if whole_list or rows:
            yield {"type": "seats", "whole": bool(whole_list), "seats": rows}
        self._seats_sent = seats

        yield self._meetings.message(exchange, 0 if whole else self._meetings_sent)
        self._meetings_sent = self._meetings.count

    def _seat(self, seat: SeatInfo) -> Message:
        exchange = self.exchange
        part, scorer = director_of(exchange).parts.get(seat.id), scorer_of(exchange)
        rounds = scorer.book.sums(seat.id) if scorer.scored else []
        latest = rounds[-1] if rounds else None
        return {
            "id": seat.id,
            "name": seat.name,
            "firm": seat.firm_name,
            "mpid": seat.identity.mpid,
            "sub": seat.identity.sub,
            "desk": part.post.desk.name if part and part.post else "",
            "standing": _standing(seat, seat.id in exchange.online),
            "muted": seat.muted,
            "orders": len(exchange.blotter.of(seat.id)),
            "positions": dict(exchange.ledger[seat.id].shares),
            "profit": format_price(exchange.profit(seat.id)),
            "score": format_price(total_score(rounds)) if rounds else None,
            "practice_score": format_price(latest.points) if latest and latest.practice else None,
            **self._attention.of(seat, latest),
        }

    def save(self) -> Meetings:
        return self._meetings

    def restore(self, saved: bytes) -> None:
        self._meetings = msgspec.json.decode(saved, type=Meetings)


def _standing(seat: SeatInfo, online: bool) -> str:
    if seat.removed:
        return "removed"
    if seat.robot:
        return "robot"
    if online:
        return "online"
    return "offline" if seat.claimed else "expected"
