"""The end of a lesson, after which it takes no more orders."""

from typing import NamedTuple

from engine.validation import Fault
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.models import LessonRun
from sandbox.classroom.runs.running import is_graded_attempt
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.exchange import CompanionFactory
from sandbox.markets.core.requests import Place, ReplaceOrder
from sandbox.markets.ending import Script
from sandbox.markets.models import Market

FINISHED = Fault("not-trading", "This lesson has finished, and takes no more orders.")


class Final(NamedTuple):
    profit: int
    rounds: list[int]
    """The score of each round that counts."""


class Curtain(Script):
    def results(self) -> dict[int, Final]:
        exchange, book = self.exchange, scorer_of(self.exchange).book
        return {
            seat.id: Final(
                exchange.profit(seat.id), [x.score for x in book.sums(seat.id) if not x.practice]
            )
            for seat in exchange.setup.seats.values()
            if not seat.robot
        }

    def is_over(self) -> bool:
        return director_of(self.exchange).progress.stage == "finished"

    def check(self, request: Place | ReplaceOrder) -> Fault | None:
        return FINISHED if self.is_over() else None


class _GradedCurtain(Curtain):
    def hides_prices(self) -> bool:
        """A pause is for leaving the screen, and must buy no time to study the book."""
        return self.exchange.paused is not None and not self.is_over()


def curtain_for(market: Market) -> list[CompanionFactory]:
    if is_graded_attempt(market):
        return [_GradedCurtain]
    return [Curtain] if LessonRun.objects.filter(market=market).exists() else []
