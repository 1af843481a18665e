"""The projector's own data. The whole room sees it, so it holds nothing private."""

import heapq
from collections.abc import Iterator
from statistics import median
from typing import Literal, get_args

import msgspec

from engine.auction_price import running_totals
from engine.day import AuctionKind, Phase
from engine.events import Curve
from engine.market import Market
from engine.prices import format_price
from sandbox.classroom.console.screen import Screen
from sandbox.classroom.console.steps import gathering
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.companions import ROOM, ExchangeView, Message
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Note
from sandbox.markets.feed.auctions import next_auction
from sandbox.markets.feed.private import price_text

Leaderboard = Literal["anonymous", "names", "off"]
LEADERBOARDS: tuple[Leaderboard, ...] = get_args(Leaderboard)
LEADERS = 8
CURVE_STEPS = 200


def show_leaderboard(mode: Leaderboard) -> Note:
    return Note("leaderboard", {"mode": mode})


class RoomScreen(Screen):
    name = "projector"
    viewer = ROOM

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self.leaderboard: Leaderboard = "anonymous"

    def observe(self, entry: Entry) -> None:
        if type(entry.command) is Note and entry.command.kind == "leaderboard":
            self.leaderboard = entry.command.data["mode"]

    def survey(self, *, whole: bool) -> Iterator[Message]:
        exchange = self.exchange
        seats = exchange.setup.seats.values()
        students = [
            seat.id for seat in seats if seat.claimed and not (seat.robot or seat.was_removed)
        ]
        ranked = [seat for seat in students if not exchange.setup.seats[seat].ungraded]
        yield {
            "type": "room",
            "gathering": gathering(exchange),
            "locked": exchange.setup.locked,
            "students": len(students),
        }
        yield {"type": "leaderboard", "mode": self.leaderboard, **self._leaders(ranked)}
        sealed: Message = (
            {"demand": [], "supply": []} if director_of(exchange).hides_prices() else {}
        )
        for symbol, book in exchange.books.items():
            yield _curves(book, next_auction(book, exchange.timetable(symbol))[0]) | sealed

    def _leaders(self, students: list[int]) -> Message:
        """With private values, a profit and the price of its trade would give the value away. So
        that board waits for the close, and never sets an amount beside a name."""
        exchange, named = self.exchange, self.leaderboard == "names"
        if self.leaderboard == "off" or not students:
            return {"leaders": []}
        private = director_of(exchange).private_values
        if private and any(book.day.phase is not Phase.CLOSED for book in exchange.books.values()):
            return {"leaders": [], "held_back": True}
        scorer, hidden = scorer_of(exchange), private and named
        played = scorer.book.rounds[-1]
        # A practice round leaves the totals as they were, so its own points are what there is.
        practice = scorer.scored and scorer.book.round_score(0, played).practice
        over = scorer.scored and played.closed
        points = scorer.round_points(students) if practice or over else {}
        results = points if practice else {seat: scorer.result(seat) for seat in students}
        best = heapq.nlargest(LEADERS, students, key=results.__getitem__)
        if hidden:  # all share one rank, or it would tie a name to an anonymous amount
            best.sort(key=lambda seat: exchange.setup.seats[seat].name.casefold())
        amounts = [results[seat] for seat in best]
        leaders = [
            {
                "rank": 1 if hidden else amounts.index(amount) + 1,
                "name": exchange.setup.seats[seat].name if named else None,
                "profit": None if hidden else format_price(exchange.profit(seat)),
                **({"score": None if hidden else format_price(amount)} if scorer.scored else {}),
            }
            for seat, amount in zip(best, amounts, strict=True)
        ]
        if hidden or not over:
            return {"leaders": leaders, "practice": practice}
        closed = {
            "best": format_price(max(points.values())),
            "median": format_price(round(median(points.values()))),
            "ahead": sum(amount > 0 for amount in points.values()),
            "students": len(students),
        }
        return {"leaders": leaders, "practice": practice, "round": closed}

    def save(self) -> Leaderboard:
        return self.leaderboard

    def restore(self, saved: bytes) -> None:
        self.leaderboard = msgspec.json.decode(saved, type=Leaderboard)


def _curves(book: Market, auction: AuctionKind | None) -> Message:
    """Demand and supply while an auction is in sight, from displayed and waiting shares."""
    in_sight = book.day.phase is not Phase.CONTINUOUS or book.indicative()
    demand, supply = book.curves(reserves=False, auction=auction) if in_sight else ((), ())
    return {
        "type": "curves",
        "symbol": book.listing.symbol,
        "demand": _cumulative(demand),
        "supply": _cumulative(supply),
    }


def _cumulative(curve: Curve) -> list[tuple[str | None, int]]:
    return [(price_text(price), qty) for price, qty in running_totals(curve, CURVE_STEPS)]
