"""Playing a lesson's script on an engine of its own, to find its mistakes and its answers."""

from collections.abc import Iterator
from typing import NamedTuple

from engine import commands as c
from engine.day import Listing, Phase
from engine.events import Event
from engine.market import Market
from engine.rulebooks import Rulebook
from engine.scenario.outcomes import outcome_line
from sandbox.classroom.lessons.format import Lesson, Prediction, money
from sandbox.classroom.lessons.script import Scene


class Rehearsed(NamedTuple):
    scene: Scene
    events: list[list[Event]]
    """For each of the scene's commands."""

    @property
    def answer(self) -> int | None:
        """The one choice whose outcome the `after` lines bring about, if just one's is."""
        question: Prediction | None = self.scene.step.question
        last = self.events[len(self.events) - len(self.scene.after) :]
        lines = [(outcome_line(event) or "").split() for events in last for event in events]
        fitting = [
            index
            for index, choice in enumerate(question.choices if question else ())
            if (said := self.scene.variant.text(choice.when).replace(",", "").split())
            and any(line[: len(said)] == said for line in lines)
        ]
        if question and not fitting:
            fitting = [index for index, choice in enumerate(question.choices) if not choice.when]
        return fitting[0] if len(fitting) == 1 else None


def rehearse(lesson: Lesson, rounds: list[list[Scene]], rulebook: Rulebook) -> Iterator[Rehearsed]:
    symbol = lesson.symbols[0]
    listing = Listing(
        symbol=symbol.name,
        close=money(symbol.close),
        collar_percent=symbol.collar,
        luld_tier=symbol.luld_tier,
        price_test=symbol.price_test,
        protect_percent=symbol.protect,
    )
    market = Market(rulebook, listing, remember_ids=False)
    for scenes in rounds:
        for scene in scenes:
            if scene.step.clear:
                _clear(market)
            yield Rehearsed(scene, [market.apply(command) for command in scene.commands])
        _clear(market)
        if market.day.phase is Phase.PRE_OPEN:
            market.apply(c.Open())
        market.apply(c.Close())
        market.apply(c.NextDay())


def _clear(market: Market) -> None:
    market.apply(c.SetStill(True))
    for order_id in list(market.orders):
        market.apply(c.Cancel(order_id, forced=True))
    market.apply(c.SetStill(False))
