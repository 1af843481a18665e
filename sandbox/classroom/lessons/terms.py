"""Where a round, a symbol or a desk has terms of its own: fees, a limit, baskets, no on-close."""

from msgspec.structs import asdict, replace

from engine.validation import Fault
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.markets.core.companions import Companion, ExchangeView
from sandbox.markets.core.fees import Fees
from sandbox.markets.core.requests import Place, ReplaceOrder
from sandbox.markets.core.setup import Limits


def has_own_terms(lesson: Lesson) -> bool:
    return (
        any(each.fees or not each.on_close for each in lesson.rounds)
        or any(each.fees for each in lesson.symbols)
        or any(each.max_position for each in lesson.desks)
    )


def own_fees(lesson: Lesson, day: int, symbol: str) -> Fees | None:
    """A symbol's own fees, or else those of that day's round."""
    listed = next((each.fees for each in lesson.symbols if each.name == symbol), None)
    fees = listed or lesson.rounds[min(day, len(lesson.rounds)) - 1].fees
    return Fees(**{name: money(rate) for name, rate in asdict(fees).items()}) if fees else None


class OwnTerms(Companion):
    name = "own-terms"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._director = director_of(exchange)
        self._fees: dict[tuple[int, str], Fees | None] = {}

    def fees(self, symbol: str) -> Fees | None:
        lesson, key = self._director.lesson, (self.exchange.day.number, symbol)
        if lesson and key not in self._fees:
            self._fees[key] = own_fees(lesson, *key)
        return self._fees.get(key)

    def limits(self, seat: int) -> Limits | None:
        part = self._director.parts.get(seat)
        most = part and part.post and part.post.desk.max_position
        return replace(self.exchange.setup.limits, max_position=most) if most else None

    def check(self, request: Place | ReplaceOrder) -> Fault | None:
        played = self._director.round
        if played and not played.on_close and isinstance(request, Place) and request.terms.cls:
            text = "This round takes no on-close orders. Trade before the close."
            return Fault("no-on-close", text)
        return None
