"""The companion that plays a lesson's scripted steps, and waits for the student at each.

A step goes through these phases, and leaves out those for which it has nothing:

    order       `before` has been played, and her order is awaited
    sent        it has come
    question    `meanwhile` has been played, and her answer is awaited
    playing     a moment in which to look up from the ticket
    done        `after` has been played
"""

from collections.abc import Iterable, Iterator
from functools import cached_property

import msgspec

from engine import commands as c
from engine.day import Phase
from engine.prices import format_price
from engine.validation import Fault
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.predictions import ID_PREFIX, Predicted, predictions
from sandbox.classroom.lessons.script import STUDENT, Scene, scenes_of
from sandbox.classroom.questions.quiz import BOT_SECONDS, quiz_of
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.classroom.steps import asking
from sandbox.classroom.steps.standing import Standing
from sandbox.markets.core.companions import Companion, ExchangeView, Message
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import (
    ROBOT,
    CancelAll,
    CancelOrder,
    Control,
    Place,
    ReplaceOrder,
    Request,
)

_PLAYING_SECONDS, _DONE_SECONDS = 3, 3
_BENT = "This rulebook allows no STP on one of these orders, so it went without a modifier."
_NOT_NOW = Fault(
    "not-the-step", "This step needs no order now. Nothing is lost: read what it says."
)
_LEAVE_IT = Fault(
    "not-the-step", "This step needs your order as it is. The lesson clears it later."
)
_NOT_HERE = Fault(
    "not-trading",
    "In this lesson you have a market of your own. Open the class's link to reach it.",
)

_Requests = Iterator[Request]


class Guide(Companion):
    """It holds the clock through a scripted round, so only a `wait` line moves it."""

    name = "steps"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._director, self._quiz = director_of(exchange), quiz_of(exchange)
        scorer_of(exchange).script_goal = self._goal
        lesson = self._director.lesson
        assert lesson is not None
        self._rounds = scenes_of(lesson, self._director.seed, exchange.rulebook)
        self._scenes = {scene.number: scene for scenes in self._rounds for scene in scenes}
        self._lesson = lesson
        self._standing = Standing()
        self._seats: dict[str, int] = {}
        self._colleagues: list[int] = []
        self._waited = 0

    @cached_property
    def _predictions(self) -> dict[int, Predicted]:
        """Not worked out until one is asked, since a hall starts its markets at once."""
        return predictions(self._lesson, self._rounds, self.exchange.rulebook)

    def on_setup(self) -> tuple[()]:
        parts = self._director.parts.items()
        self._seats = {part.robot.name if part.robot else STUDENT: n for n, part in parts}
        self._colleagues = [n for n, part in parts if part.robot and part.robot.colleague]
        return ()

    def save(self) -> Standing:
        return self._standing

    def restore(self, saved: bytes) -> None:
        self._standing = msgspec.json.decode(saved, type=Standing)

    def observe(self, entry: Entry) -> None:
        if isinstance(fact := notes.fact_of(entry), notes.StepMoved):
            self._standing.record(fact)
            self._waited = 0

    def holds_clock(self) -> bool:
        return bool(self._in_play())

    def check(self, request: Place | ReplaceOrder) -> Fault | None:
        if not self.exchange.setup.solo:
            return _NOT_HERE
        played = self._director.round
        if request.origin.door == "robot" or not (played and played.is_scripted):
            return None
        if (asked := self._awaited()) is None or not isinstance(request, Place):
            return _NOT_NOW
        return asking.difference(asked, request, self.exchange.rulebook)

    def check_change(self) -> Fault | None:
        return _LEAVE_IT if self._in_play() else None

    def check_pass(self) -> Fault | None:
        return Fault("not-the-step", "A step cannot be passed.") if self._in_play() else None

    def react(self, entry: Entry) -> _Requests:
        hers = entry.seat == self._seats.get(STUDENT) and not entry.refused
        if hers and isinstance(entry.command, c.NewOrder) and (asked := self._awaited()):
            scene = self._scenes[self._standing.number]
            if entry.origin != ROBOT:
                yield self._earned(scene)
            yield self._move(scene, "sent", {asked.id: split_id(entry.command.id)[1]})

    def on_wait(self) -> _Requests:
        scenes, standing = self._in_play(), self._standing
        if not scenes or STUDENT not in self._seats or self._quiz.holds_clock():
            return
        waited = self._waited = self._waited + 1
        if standing.phase != "done":
            yield from self._go_on(self._scenes[standing.number], waited)
        elif standing.number < scenes[0].number:
            yield from self._begin(scenes[0])
        elif waited >= _DONE_SECONDS and standing.number < scenes[-1].number:
            yield from self._begin(self._scenes[standing.number + 1])
        elif waited >= _DONE_SECONDS:
            yield from self._clear()
            if self.exchange.day.phase is Phase.PRE_OPEN:
                yield Control(c.Open())
            yield Control(c.Close())

    def _in_play(self) -> list[Scene]:
        progress = self._director.progress
        playing = self.exchange.setup.solo and progress.stage in ("pre-open", "trading")
        return self._rounds[progress.round - 1] if playing else []

    def _awaited(self) -> c.NewOrder | None:
        waiting = self._standing.phase == "order" and self._in_play()
        return self._scenes[self._standing.number].order if waiting else None

    def _begin(self, scene: Scene) -> _Requests:
        if scene.step.clear:
            yield from self._clear()
        yield from self._play(scene, scene.before)
        yield self._move(scene, "order" if scene.order else "sent")

    def _go_on(self, scene: Scene, waited: int) -> _Requests:
        match self._standing.phase:
            case "order" if scene.order and self._gives_up(waited):
                yield from self._play(scene, [scene.order])
            case "sent":
                yield from self._play(scene, scene.meanwhile)
                yield from self._ask(scene)
            case "question" if self._quiz.is_over(self._question_id(scene)):
                yield from self._take_answer(scene)
            case "playing" if waited >= _PLAYING_SECONDS:
                yield from self._play(scene, scene.after)
                yield self._move(scene, "done")

    def _is_unmanned(self) -> bool:
        return self.exchange.setup.seats[self._seats[STUDENT]].robot

    def _gives_up(self, waited: int) -> bool:
        """The order is then sent for her, so that the script goes on, and it earns nothing."""
        return self._is_unmanned() or (self._quiz.simulated and waited >= BOT_SECONDS)

    def _question_id(self, scene: Scene) -> str:
        predicted = self._predictions.get(scene.number)
        return predicted.question.id if predicted else scene.step.ask

    def _ask(self, scene: Scene) -> _Requests:
        if self._is_unmanned():
            yield self._move(scene, "playing")
            return
        yield self._move(scene, "question" if self._question_id(scene) else "playing")
        if predicted := self._predictions.get(scene.number):
            yield from self._quiz.ask(predicted.question, fixed=predicted.fixed)
        elif scene.step.ask:
            yield from self._quiz.ask(self._quiz.questions[scene.step.ask])
        elif scene.step.question:  # it is skipped, and so left out of her grade
            unfit = self._quiz.questions[f"{ID_PREFIX}{scene.number}"]
            yield from self._quiz.ask(unfit)
            yield notes.MovePoll(unfit.id, "skipped").note()

    def _take_answer(self, scene: Scene) -> _Requests:
        """A step with no order earns its points for any answer."""
        seat, poll = self._seats[STUDENT], self._quiz.polls.by_id[self._question_id(scene)]
        said, answer = poll.said.get(seat), None
        if said is not None:
            predicted = self._predictions.get(scene.number)
            choices = (
                predicted.question if predicted else self._quiz.questions[poll.asked.id]
            ).choices
            answer = choices.index(said) if said in choices else 0, poll.is_right(seat)
            yield from () if scene.order else [self._earned(scene)]
        yield notes.StepMoved(seat, scene.number, "playing", answer=answer).note()

    def _clear(self) -> _Requests:
        """Held still, since one cancel could move a peg into a trade."""
        if seats := [seat for seat in self._seats.values() if self.exchange.blotter.of(seat)]:
            yield Control(c.SetStill(True))
            yield from (CancelAll(seat, origin=ROBOT, forced=True) for seat in seats)
            yield Control(c.SetStill(False))

    def _play(self, scene: Scene, commands: Iterable[c.Command]) -> _Requests:
        symbol = self._director.first_symbol
        for command in commands:
            match command:
                case c.NewOrder(name, owner, side, qty, price, terms, stp, level):
                    seat, own_id = self._seats[owner.party], f"{name}.{scene.number}"
                    yield Place(seat, own_id, symbol, side, qty, price, terms, stp, level, ROBOT)
                case c.Cancel(name):
                    yield CancelOrder(*self._find(scene, name), ROBOT)
                case c.Replace(name, qty, price, stp):
                    yield ReplaceOrder(*self._find(scene, name), qty, price, stp, ROBOT)
                case _:
                    yield Control(command, symbol)

    def _find(self, scene: Scene, name: str) -> tuple[int, str]:
        """The seat and id of the latest order that the script calls by this name."""
        number, trader = max(
            (each.number, command.owner.party)
            for each in self._scenes.values()
            for command in (each.commands if each.number <= scene.number else ())
            if isinstance(command, c.NewOrder) and command.id == name
        )
        own_id = self._standing.own_ids[name] if trader == STUDENT else f"{name}.{number}"
        return self._seats[trader], own_id

    def _move(
        self, scene: Scene, phase: notes.StepPhase, own_ids: dict[str, str] | None = None
    ) -> Request:
        return notes.StepMoved(self._seats[STUDENT], scene.number, phase, own_ids or {}).note()

    def _earned(self, scene: Scene) -> Request:
        first = self._in_play()[0].number
        return notes.StepEarned(self._seats[STUDENT], scene.number - first).note()

    def _goal(self) -> Message:
        """What the `goal` message says of the script."""
        standing, symbol = self._standing, self._director.first_symbol
        scene, asked = self._scenes.get(standing.number), self._awaited()
        script: Message = {
            "phase": standing.phase,
            "steps": len(self._scenes),
            "text": scene.variant.text(scene.step.text) if scene else "",
            "ticket": asking.ticket_rows(asked) if asked else [],
            "colleague": list(self._colleagues_orders()),
            "last": None,
        }
        if done := self._scenes.get(standing.last_done):
            then = _BENT if done.bent else done.variant.text(done.step.then)
            script["last"] = {"step": done.number, "then": then}
        return {
            "step": standing.number,
            "order": asked and {"symbol": symbol} | asking.wire_fields(asked),
            "script": script,
        }

    def _colleagues_orders(self) -> Iterator[Message]:
        for seat in self._colleagues:
            for _, order, _ in self.exchange.blotter.of(seat).values():
                price = order.price if order.place == "book" else order.limit
                yield {
                    "side": "buy" if order.buying else "sell",
                    "price": price and format_price(price),
                    "open": order.open_qty,
                    "hidden": order.hidden,
                    "stp": order.stp and self.exchange.rulebook.letter(order.stp),
                }
