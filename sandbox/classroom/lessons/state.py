"""Where a running lesson stands: its round, who has which part, and what a share is worth."""

from collections.abc import Iterator

from engine.day import Phase
from sandbox.classroom.lessons import chance
from sandbox.classroom.lessons.cast import Cast, Part
from sandbox.classroom.lessons.format import Cue, Lesson, Round, money
from sandbox.classroom.lessons.progress import Progress
from sandbox.classroom.lessons.values import Holdings
from sandbox.markets.core.baskets import basket_prices
from sandbox.markets.core.companions import Companion, ExchangeView

LIQUIDATOR_LOTS = 25
"""It starts long, so that its sales are not short sales."""


class LessonState(Companion):
    """The part of the director that other code reads."""

    def __init__(self, exchange: ExchangeView, lesson: Lesson | None, seed: int | str) -> None:
        super().__init__(exchange)
        self.lesson, self.seed = lesson, seed
        self.cast = Cast(lesson)
        self.progress = Progress()
        self.holdings = Holdings()
        self.parts: dict[int, Part] = {}
        """The seats in play."""
        self.private_values = bool(lesson and lesson.private_values)
        self.has_robots = False
        self.students = 0
        self.issuer: int | None = None
        self.first_symbol = next(iter(exchange.books))
        exchange.baskets = lesson.baskets if lesson else {}
        self._symbols = {symbol.name: symbol for symbol in lesson.symbols} if lesson else {}

    @property
    def round(self) -> Round | None:
        """The round whose rules hold. In the waiting room, that is the first."""
        if self.lesson is None or self.progress.stage == "finished":
            return None
        return self.lesson.rounds[max(0, self.progress.round - 1)]

    @property
    def elapsed(self) -> int:
        """Seconds into the stage."""
        return self.exchange.beats - self.progress.since

    @property
    def is_calling(self) -> bool:
        """Whether a call round is taking orders."""
        played, waits = self.round, self.exchange.day.phase is Phase.PRE_OPEN
        return bool(played and played.call and waits and self.progress.stage == "pre-open")

    @property
    def is_led_by_steps(self) -> bool:
        """Whether scripted steps move the day on now. A solo lesson's class only waits to end."""
        if self.lesson is None or not self.lesson.is_solo:
            return False
        in_round = self.progress.stage in ("pre-open", "trading")
        return not self.exchange.setup.solo or bool(
            in_round and self.round and self.round.is_scripted
        )

    def cues(self, played: Round) -> Iterator[tuple[int, Cue]]:
        """The round's scripted events that are still to come, as the seed has drawn them."""
        for index, cue in enumerate(played.events):
            if index not in self.progress.fired:
                yield index, chance.drawn_cue(self.seed, self.progress.round, index, cue)

    def lot(self, seat: int) -> int:
        """Of a seat at a desk. In a market stored without lots, it is the desk's number."""
        post = self.parts[seat].post
        return self.progress.lots.get(seat, [post.number if post else 0])[-1]

    def true_values(self) -> dict[str, int]:
        if self.progress.true_values:
            return self.progress.true_values
        starts = {name: money(s.value) for name, s in self._symbols.items() if s.value}
        return self._with_baskets(self.exchange.marks() | starts)

    def _with_baskets(self, values: dict[str, int]) -> dict[str, int]:
        return values | basket_prices(self.exchange.baskets, values)

    def starting_shares(self, seat: int) -> int:
        part = self.parts[seat]
        if part.robot and part.robot.kind == "liquidator":
            return LIQUIDATOR_LOTS * part.robot.size
        if part.post and part.post.desk.shares is not None:
            return part.post.desk.shares
        return self.exchange.setup.starting_shares
