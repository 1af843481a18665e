"""The companion that keeps a live market's scores, and tells each seat its own.

`goal` and `scores` follow the snapshot, and come again whole when they change. docs/api.md has
their fields. A market that was stored without scores sends neither.
"""

from collections.abc import Callable, Iterable
from math import ceil

import msgspec

from engine.day import Phase
from engine.prices import format_price
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.scoring import words
from sandbox.classroom.scoring.reading import ranks
from sandbox.classroom.scoring.scorebook import Scorebook, ScoreState
from sandbox.classroom.scoring.sums import RoundScore, total_score
from sandbox.markets.core.companions import Audience, Companion, ExchangeView, Message, Viewer
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.rota import Rota
from sandbox.markets.feed.private import price_text

SEATS_A_SECOND = 200
"""Any trade moves everyone's provisional score, so a larger hall's seats take turns to hear it."""


class Scorer(Companion):
    name = "scorer"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._director = director_of(exchange)
        self.scored = exchange.setup.scored
        self.book = Scorebook(self._director.lesson, exchange.setup)
        self.script_goal: Callable[[], Message] = dict
        """What a `goal` says of scripted steps. The companion that plays them sets it."""
        self._places: dict[int, int] = {}
        self._placed_at: object = None
        self._told_beats = self._told_seq = -1
        self._told_stage: object = None
        self._owed = Rota()
        self._fed_at_ms = 0
        self._sent: dict[int, Message] = {}
        self._rounds_sent: dict[int, list[RoundScore]] = {}

    def result(self, seat: int) -> int:
        """What a seat is ranked by: its score, or in a market without scores its profit."""
        return self.book.total(seat) if self.scored else self.exchange.profit(seat)

    def places(self) -> dict[int, int]:
        """Of the students in the market: as of this second, or of when a hall's turns began."""
        in_turns = self._owed and self._told_stage == self._stage()
        if not in_turns and self._placed_at != (now := (self.exchange.beats, self._stage())):
            seats = self.exchange.setup.seats.values()
            students = (
                s.id for s in seats if s.claimed and not (s.robot or s.was_removed or s.ungraded)
            )
            self._placed_at, self._places = now, ranks({n: self.result(n) for n in students})
        return self._places

    def round_points(self, seats: Iterable[int]) -> dict[int, int]:
        """Each seat's sum for the latest round, whether or not it counts."""
        return {seat: self.book.round_score(seat, self.book.rounds[-1]).points for seat in seats}

    def observe(self, entry: Entry) -> None:
        if self.scored:
            self.book.record(entry)

    def greet(self, viewer: Viewer) -> list[Message]:
        if viewer.seat is None or not self.scored:
            return []
        # This viewer may be ahead of the seat's others, so even a change back must now be sent.
        self._sent.pop(viewer.seat, None)
        closed = self._closed_rounds(viewer.seat)
        return [self._goal(viewer.seat), *([_scores(closed)] if closed else [])]

    def broadcast(self, audience: Audience) -> None:
        exchange, book = self.exchange, self.book
        if not self.scored:
            return
        seats = book.touched.union(self._due()) & exchange.online
        book.touched.clear()
        for seat in seats:
            if (goal := self._goal(seat)) != self._sent.get(seat):
                self._sent[seat] = goal
                audience.private(seat, goal)
            if (closed := self._closed_rounds(seat)) != self._rounds_sent.get(seat, []):
                self._rounds_sent[seat] = closed
                audience.private(seat, _scores(closed))

    def save(self) -> ScoreState | None:
        return self.book.save() if self.scored else None

    def restore(self, saved: bytes) -> None:
        state = msgspec.json.decode(saved, type=ScoreState | None)
        self.book = Scorebook(self._director.lesson, self.exchange.setup, state)

    def _due(self) -> Iterable[int]:
        """Whose turn it is. When a round opens or closes, it is everyone's."""
        exchange = self.exchange
        if self._told_stage != self._stage():
            self._told_stage, self._owed, self._fed_at_ms = self._stage(), Rota(), exchange.now_ms
            self._told_beats, self._told_seq = exchange.beats, exchange.seq
            return exchange.online
        time_for_more = self._told_beats != exchange.beats or exchange.stands_still
        may_have_moved = exchange.seq != self._told_seq or exchange.clock_runs
        if time_for_more and may_have_moved and not self._owed:
            self.places()
            self._told_beats, self._told_seq = exchange.beats, exchange.seq
            self._owed += exchange.online
        return self._owed.take(self._share())

    def _share(self) -> int:
        """How many seats this feed may tell: its share of `SEATS_A_SECOND`."""
        seconds = (self.exchange.now_ms - self._fed_at_ms) / 1000
        self._fed_at_ms = self.exchange.now_ms
        return ceil(SEATS_A_SECOND * min(1, abs(seconds)))

    def _stage(self) -> tuple[int, bool]:
        return len(self.book.rounds), self.book.rounds[-1].closed

    def _closed_rounds(self, seat: int) -> list[RoundScore]:
        return [self.book.round_score(seat, each) for each in self.book.rounds if each.closed]

    def _goal(self, seat: int) -> Message:
        rounds, places = self.book.sums(seat), self.places()
        sums = rounds[-1]
        goal, private_values = sums.goal, self._director.private_values
        client = goal if goal and goal.kind == "client" else None
        return {
            "type": "goal",
            "kind": "units" if private_values else goal.kind if goal else "own",
            "text": self._goal_text(sums),
            "progress": words.progress(sums),
            "symbol": goal and goal.symbol,
            "side": client and client.side,
            "target": client and client.target,
            "done": sums.done,
            "auction": client and client.auction,
            **self._benchmark(sums),
            **self._quoting(seat, sums),
            **self._hint(seat),
            **self._warning(seat, sums),
            "round": sums.round,
            "practice": sums.practice,
            "provisional": not (sums.final or private_values),
            "round_score": format_price(sums.points),
            "score": format_price(total_score(rounds)),
            "place": places.get(seat),
            "students": len(places),
            "passed": sums.passed,
            "can_pass": not (sums.passed or self.exchange.pass_fault()),
            **({} if private_values else self._costs(seat, rounds)),
            **self._steps(sums),
        }

    def _steps(self, sums: RoundScore) -> Message:
        lesson = self._director.lesson
        earlier = sum(len(each.steps) for each in lesson.rounds[: sums.round - 1]) if lesson else 0
        if not (sums.steps_set and lesson):
            return {"step": earlier, "order": None}
        text = "Do each step in turn. Every one earns points."
        told: Message = {"kind": "steps", "text": text, "provisional": False}
        if lesson.rounds[sums.round - 1].is_scripted:
            return told | {"steps": []} | self.script_goal()
        steps = [
            {"text": step.text, "do": step.do, "side": step.side, "done": n < sums.steps_done}
            | ({"then": step.then} if n < sums.steps_done else {})
            for n, step in enumerate(lesson.rounds[sums.round - 1].steps)
        ]
        number = earlier + min(sums.steps_done + 1, sums.steps_set)
        return told | {"steps": steps, "step": number, "order": None}

    def _hint(self, seat: int) -> Message:
        step = self.book.missed_step(seat)
        if step is None or step.do is None:
            return {}
        trading = any(book.day.phase is Phase.CONTINUOUS for book in self.exchange.books.values())
        return {"hint": words.hint(step, trading=trading)}

    def _goal_text(self, sums: RoundScore) -> str:
        if sums.goal or not (lesson := self._director.lesson):
            return words.goal_text(sums.goal)
        return words.own_goal_text(lesson, lesson.rounds[sums.round - 1])

    def _warning(self, seat: int, sums: RoundScore) -> Message:
        played, part = self._director.round, self._director.parts.get(seat)
        desk = part.post.desk if part and part.post else None
        text = words.fine_warning(sums, played, desk) if played else ""
        return {"warning": text, "leftover": sums.leftover_qty} if text else {}

    def _benchmark(self, sums: RoundScore) -> Message:
        """It is made of printed trades, so an auction's has no price until that auction."""
        if not (sums.goal and sums.goal.kind == "client"):
            return {}
        return {
            "benchmark": sums.goal.benchmark,
            "benchmark_price": price_text(sums.benchmark),
            "mean_price": price_text(sums.mean_price),
        }

    def _quoting(self, seat: int, sums: RoundScore) -> Message:
        if not (sums.goal and sums.goal.kind == "maker"):
            return {}
        terms = {"size": sums.goal.size, "spread": f"{sums.goal.spread:.2f}"}
        return terms | {"quoting": self.book.is_quoting(seat)}

    def _costs(self, seat: int, rounds: list[RoundScore]) -> Message:
        """Realised and unrealised add up to the account's profit."""
        positions, marks = self.book.positions(seat), self.exchange.marks()
        dealt_in = self._director.lesson is None or seat in self._director.progress.roles
        open_profit = sum(each.unrealised(marks[name]) for name, each in positions.items())
        unrealised = open_profit if dealt_in else 0
        profit, director = self.exchange.profit(seat), self._director
        dealt = self.exchange.setup.starting_shares
        return {
            "dealt": director.starting_shares(seat) if seat in director.parts else dealt,
            "traded": any(each.traded_qty or each.self_traded_qty for each in rounds),
            "profit": format_price(profit),
            "average_cost": {name: price_text(x.average_cost) for name, x in positions.items()},
            "realised": format_price(profit - unrealised),
            "unrealised": format_price(unrealised),
        }


def _scores(closed: list[RoundScore]) -> Message:
    rounds = [
        {
            "round": sums.round,
            "practice": sums.practice,
            "lines": [
                {"label": label, "working": working, "amount": format_price(amount)}
                for label, working, amount in words.lines(sums)
            ],
            "points": format_price(sums.points),
            "score": format_price(sums.score),
            "remarks": words.remarks(sums),
            "luck_line": words.luck_line(sums),
        }
        for sums in closed
    ]
    return {"type": "scores", "rounds": rounds}


def scorer_of(exchange: ExchangeView) -> Scorer:
    scorer = exchange.companions[Scorer.name]
    assert isinstance(scorer, Scorer)
    return scorer
