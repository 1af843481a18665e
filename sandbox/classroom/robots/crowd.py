"""The companion that gives every robot its turns."""

from collections.abc import Callable, Iterable, Iterator
from random import Random

from engine.day import Phase
from engine.lobster import Message
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Robot, RobotKind, Round
from sandbox.classroom.lessons.notes import RobotsSwitched, fact_of
from sandbox.classroom.robots import traders, valuers
from sandbox.classroom.robots.replay import Replay
from sandbox.classroom.robots.turn import Requests, Turn
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import ROBOT, CancelAll, Request

BEHAVIOURS: dict[RobotKind, Callable[[Turn], Requests]] = {
    "maker": traders.maker,
    "requoter": traders.requoter,
    "noise": traders.noise,
    "informed": traders.informed,
    "momentum": traders.momentum,
    "desk": traders.desk,
    "auction": traders.auction,
    "liquidator": traders.liquidator,
    "short-seller": traders.short_seller,
    "budget": valuers.budget,
    "haggler": valuers.haggler,
}


class Crowd(Companion):
    """Each beat has a generator of its own, so a restart needs no random state."""

    name = "robots"

    def __init__(self, exchange: Exchange, flow: Iterator[Message] | None = None) -> None:
        super().__init__(exchange)
        self._director = director_of(exchange)
        self._replay = Replay(exchange, flow) if flow else None
        self._robots: dict[int, Robot] = {}

    def on_setup(self) -> tuple[()]:
        seats, parts = self.exchange.setup.seats, self._director.parts
        in_order = sorted(parts.items(), key=lambda item: seats[item[0]].role)
        self._robots = {n: part.robot for n, part in in_order if part.robot and not seats[n].muted}
        return ()

    def react(self, entry: Entry) -> Iterable[Request]:
        if entry.symbol is None and fact_of(entry) == RobotsSwitched(False):
            return [CancelAll(seat, origin=ROBOT, forced=True) for seat in self._robots]
        return ()

    def on_beat(self) -> Requests:
        director, progress = self._director, self._director.progress
        in_round = director.lesson is None or progress.stage in ("pre-open", "trading")
        if not (self._robots and progress.robots_on and in_round):
            return
        random = Random(f"{director.seed} robots {self.exchange.beats}")
        turns = []
        for seat, robot in self._robots.items():
            if not self._is_on(robot):
                yield CancelAll(seat, origin=ROBOT)
            elif robot.kind != "replay":
                symbols = [robot.symbol] if robot.symbol else self.exchange.books
                turns += [Turn(director, seat, robot, symbol, random) for symbol in symbols]
        closed_to_robots = (
            set(Phase) - {Phase.CONTINUOUS} if director.private_values else {Phase.CLOSED}
        )
        turns = [turn for turn in turns if turn.book.day.phase not in closed_to_robots]
        for turn in self._draw(turns, director.round, random):
            yield from BEHAVIOURS[turn.robot.kind](turn)
        if self._replay and progress.stage == "trading" and self.exchange.day.phase != Phase.CLOSED:
            ends = {
                robot.side: seat
                for seat, robot in self._robots.items()
                if robot.kind == "replay" and self._is_on(robot)
            }
            if len(ends) == 2 and director.elapsed:
                second = progress.traded_seconds + director.elapsed - 1
                yield from self._replay.play(second, ends["buy"], ends["sell"])

    def _is_on(self, robot: Robot) -> bool:
        progress = self._director.progress
        clock = self._director.elapsed if progress.stage == "trading" else 0
        in_time = robot.start <= clock and (robot.stop is None or clock < robot.stop)
        return in_time and (not robot.rounds or progress.round in robot.rounds)

    def _draw(self, turns: list[Turn], played: Round | None, random: Random) -> list[Turn]:
        """Who acts in this second: a share of the period's quotes, or each at its own pace."""
        if turns and played and played.quotes:
            seconds = played.period_seconds
            now = self._director.elapsed % seconds
            due = played.quotes * (now + 1) // seconds - played.quotes * now // seconds
            return random.choices(turns, k=due)
        random.shuffle(turns)
        return [turn for turn in turns if random.random() * turn.robot.every < 1]
