"""The companion that gives every robot its turns."""

from collections.abc import Callable, Iterable, Iterator
from random import Random

from engine.day import Phase
from engine.events import PhaseChanged, Trade
from engine.lobster import Message
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Robot, RobotKind, Round
from sandbox.classroom.lessons.notes import Arrival, Deal, RobotsSwitched, StageBegan, fact_of
from sandbox.classroom.robots import believers, makers, traders, valuers
from sandbox.classroom.robots.client_order import held_to_the_order
from sandbox.classroom.robots.replay import Replay
from sandbox.classroom.robots.turn import Requests, Turn
from sandbox.markets.core.companions import Companion, ExchangeView
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import ROBOT, CancelAll, Request

BEHAVIOURS: dict[RobotKind, Callable[[Turn], Requests]] = {
    "maker": makers.maker,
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
    "dealer": makers.dealer,
    "customer": believers.customer,
    "clued": believers.clued,
    "investor": believers.investor,
    "bidder": valuers.bidder,
    "insider": believers.insider,
    "learner": makers.learner,
}
LADDERS = {"maker": makers.maker, "dealer": makers.dealer, "learner": makers.learner}
_DIRECTED = ("scripted", "issuer")
"""The lesson sends their orders."""
MOODY = ("noise", "momentum")
"""These share one level of activity, so that trades come in bursts as real ones do."""
MOOD_SECONDS = 15
MOOD_SIGMA = 0.9


class Crowd(Companion):
    """Each beat has a generator of its own, so a restart needs no random state."""

    name = "robots"

    def __init__(self, exchange: ExchangeView, flow: Iterator[Message] | None = None) -> None:
        super().__init__(exchange)
        self._director = director_of(exchange)
        self._replay = Replay(exchange, flow) if flow else None
        self._robots: dict[int, Robot] = {}
        self._ladders: dict[int, Robot] = {}

    def _take_parts(self) -> None:
        seats, parts = self.exchange.setup.seats, self._director.parts
        free = [(n, x) for n, x in parts.items() if x.robot and x.robot.kind not in _DIRECTED]
        in_order = sorted(free, key=lambda item: seats[item[0]].role)
        self._robots = {n: part.robot for n, part in in_order if part.robot and not seats[n].muted}
        self._ladders = {n: robot for n, robot in self._robots.items() if robot.kind in LADDERS}

    def on_setup(self) -> tuple[()]:
        self._take_parts()
        if self._replay:
            progress = self._director.progress
            played = self._director.elapsed if progress.stage == "trading" else 0
            self._replay.skip_to(progress.traded_seconds + played)
        return ()

    def react(self, entry: Entry) -> Iterable[Request]:
        fact = None if entry.symbol else fact_of(entry)
        if isinstance(fact, Arrival):
            return self._mend(self._director.first_symbol, moving=True)
        if isinstance(fact, StageBegan):
            self._take_parts()  # the desks may have rotated
        if isinstance(fact, Deal) and self._director.is_calling:
            return self._first_bids(fact)
        if fact == RobotsSwitched(False):
            return [CancelAll(seat, origin=ROBOT, forced=True) for seat in self._robots]
        if entry.symbol and self._ladders and self._wears_a_ladder(entry):
            return self._mend(entry.symbol, moving=entry.seat is None)
        return ()

    def _first_bids(self, deal: Deal) -> Requests:
        """At once, since a student who is alone may clear the call whenever she likes."""
        self._take_parts()
        random = Random(f"{self._director.seed} first bids {self.exchange.seq}")
        for hand in deal.hands if self._in_play() else ():
            if (robot := self._robots.get(hand.seat)) and self._is_on(robot):
                turn = self._turn(hand.seat, robot, self._director.first_symbol, random)
                yield from BEHAVIOURS[robot.kind](turn)

    def before_auction(self, symbol: str) -> Requests:
        for turn in self._ladder_turns(symbol):
            yield from makers.last_word(turn)

    def _wears_a_ladder(self, entry: Entry) -> bool:
        if entry.origin and entry.origin.door == "robot":
            return False
        return any(
            type(event) is PhaseChanged
            or (type(event) is Trade and self._is_ladder(event.buy_id, event.sell_id))
            for event in entry.events
        )

    def _is_ladder(self, *order_ids: str) -> bool:
        return any(split_id(order_id)[0] in self._ladders for order_id in order_ids)

    def _mend(self, symbol: str, *, moving: bool) -> Requests:
        for turn in self._ladder_turns(symbol):
            yield from LADDERS[turn.robot.kind](turn, moving=moving)

    def _ladder_turns(self, symbol: str) -> Iterator[Turn]:
        exchange = self.exchange
        if self._in_play() and exchange.books[symbol].day.phase is not Phase.CLOSED:
            random = Random(f"{self._director.seed} ladder {exchange.seq}")
            for seat, robot in self._ladders.items():
                if robot.symbol in (None, symbol) and self._is_on(robot):
                    yield self._turn(seat, robot, symbol, random)

    def _turn(self, seat: int, robot: Robot, symbol: str, random: Random) -> Turn:
        recorded = self._replay and symbol == self._director.first_symbol and self._replay.price
        return Turn(self._director, seat, robot, symbol, random, recorded or None)

    def _in_play(self) -> bool:
        director, progress, played = self._director, self._director.progress, self._director.round
        in_round = director.lesson is None or progress.stage in ("pre-open", "trading")
        if played and played.call:
            in_round = director.is_calling
        return bool(self._robots) and progress.robots_on and in_round and not self.exchange.paused

    def on_beat(self) -> Requests:
        director, progress = self._director, self._director.progress
        if not self._in_play():
            return
        random = Random(f"{director.seed} robots {self.exchange.beats}")
        turns = []
        for seat, robot in self._robots.items():
            if not self._is_on(robot):
                yield CancelAll(seat, origin=ROBOT)
            elif robot.kind != "replay":
                symbols = [robot.symbol] if robot.symbol else self.exchange.books
                turns += [self._turn(seat, robot, symbol, random) for symbol in symbols]
        waits = director.private_values and not director.is_calling
        closed_to_robots = set(Phase) - {Phase.CONTINUOUS} if waits else {Phase.CLOSED}
        turns = [turn for turn in turns if turn.book.day.phase not in closed_to_robots]
        for turn in self._draw(turns, director.round, random):
            yield from held_to_the_order(turn, BEHAVIOURS[turn.robot.kind](turn))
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
        under_way = progress.stage == "trading" or self._director.is_calling
        clock = self._director.elapsed if under_way else 0
        in_time = robot.start <= clock and (robot.stop is None or clock < robot.stop)
        return in_time and (not robot.rounds or progress.round in robot.rounds)

    def _draw(self, turns: list[Turn], played: Round | None, random: Random) -> list[Turn]:
        """Who acts in this second: a share of the period's quotes, or each at its own pace."""
        if turns and played and played.quotes:
            seconds = played.period_seconds
            now = self._director.elapsed % seconds
            count = played.quotes * (now + 1) // seconds - played.quotes * now // seconds
            return random.choices(turns, k=count)
        spell = Random(f"{self._director.seed} mood {self.exchange.beats // MOOD_SECONDS}")
        mood = min(5, spell.lognormvariate(-(MOOD_SIGMA**2) / 2, MOOD_SIGMA))
        due = [
            turn
            for turn in turns
            for rate in [(mood if turn.robot.kind in MOODY else 1) / turn.robot.every]
            for _ in range(int(rate + random.random()))
        ]
        random.shuffle(due)
        return due
