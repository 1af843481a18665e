"""The companion that runs a lesson: rounds, schedule, scripted events, news and private units.

A round is one trading day. The director follows the market's phases rather than the other way
round, so an instructor who opens or closes by hand moves the lesson too. It changes its state
only by observing its own Notes.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from random import Random

import msgspec
from msgspec.structs import replace

from engine.commands import (
    Close,
    Command,
    Freeze,
    Halt,
    NextDay,
    Open,
    Resume,
    Return,
    SetAway,
    SetPriceTest,
    SetTick,
    Wait,
)
from engine.day import Phase
from engine.events import AwayChanged, BandsChanged, PhaseChanged
from engine.market import PHASES_FOR
from engine.validation import Fault
from sandbox.classroom.lessons import calls, chance, notes, order_rules, payouts
from sandbox.classroom.lessons.format import Cue, Lesson, Round, Symbol, money
from sandbox.classroom.lessons.lots import new_lots
from sandbox.classroom.lessons.progress import Progress, moved
from sandbox.classroom.lessons.state import LIQUIDATOR_LOTS as LIQUIDATOR_LOTS
from sandbox.classroom.lessons.state import LessonState
from sandbox.classroom.lessons.units import dealt_units
from sandbox.classroom.lessons.values import Holdings
from sandbox.markets.core.baskets import parts_of
from sandbox.markets.core.companions import ExchangeView, Timetable
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import (
    CancelAll,
    CancelOrder,
    Control,
    Endow,
    Place,
    ReplaceOrder,
    Request,
    SetPaused,
)

DRIFT_BEATS = 5
_COMMANDS: dict[str, Command] = {
    "halt": Halt(),
    "resume": Resume(),
    "freeze": Freeze(),
    "price-test-on": SetPriceTest(True),
    "price-test-off": SetPriceTest(False),
}

Requests = Iterator[Request]


class Director(LessonState):
    """Without a lesson, it keeps only the news and the true value."""

    name = "director"

    def hides_prices(self) -> bool:
        played = self.round
        return bool(played and "book" in played.hide) and self.progress.stage != "review"

    def before_auction(self, symbol: str) -> Iterable[Request]:
        played = self.round
        return calls.before_clearing(self, played) if played and self.is_calling else ()

    def timetable(self, symbol: str) -> Timetable | None:
        progress, played, now = self.progress, self.round, self.exchange.day.time
        if played is None or progress.stage != "trading":
            return None
        cues = (cue for _, cue in self.cues(played) if cue.symbol in (None, symbol))
        waits = [max(1, cue.at - self.elapsed) for cue in cues if cue.do == "resume"]
        left = max(1, progress.seconds_left(self.exchange.beats))
        return Timetable(
            now + min(waits) if waits else None, now + left if progress.schedule else None
        )

    def observe(self, entry: Entry) -> None:
        if fact := notes.fact_of(entry):
            self.progress.record(entry, fact)
        if self.private_values:
            self.holdings.record(entry, fact)

    def react(self, entry: Entry) -> Iterable[Request]:
        if entry.symbol is None:
            return self._obey(notes.fact_of(entry))
        if self.lesson and PhaseChanged in map(type, entry.events):
            return chain(self._follow_phases(self.lesson), payouts.room_in_the_bands(self))
        if type(entry.command) is Wait and BandsChanged in map(type, entry.events):
            return payouts.room_in_the_bands(self)
        for event in entry.events if self.private_values else ():
            if type(event) is AwayChanged and (event.bid or event.ask):
                return [Control(SetAway(None, None), entry.symbol)]  # a fill there is no unit
        return ()

    def on_setup(self) -> Requests:
        yield from self._seat_everyone()
        if period := self.holdings.period:
            yield from self._deal(period, [n for n in self.parts if n not in self.holdings.hands])

    def _seat_everyone(self) -> Requests:
        seats, roles, cast = self.exchange.setup.seats, self.progress.roles, self.cast
        # A seat that is kept for a student comes into play once, when it is first claimed.
        now = {
            n: cast.role_after(n, seat.role, max(0, self.progress.round - 1))
            for n, seat in seats.items()
            if not seat.removed and (seat.robot or seat.claimed or n in roles)
        }
        self.parts = {n: cast.part(replace(seats[n], role=role)) for n, role in now.items()}
        kinds = {n: part.robot.kind for n, part in self.parts.items() if part.robot}
        self.has_robots = any(kind != "scripted" for kind in kinds.values())
        self.issuer = next((n for n, kind in kinds.items() if kind == "issuer"), None)
        self.students = sum(not seats[n].robot for n in self.parts)
        if self.lesson is None:
            return
        changed = [n for n in seats if now.get(n) != roles.get(n)]
        desks = {n: post.number for n in now if (post := cast.post_of(n, seats[n].role))}
        moving = [n for n in changed if n in desks]
        lots = new_lots(self.lesson, seats, desks, self.progress.lots, moving)
        for seat_id in changed:
            role, robot = now.get(seat_id), seats[seat_id].robot
            afresh = seat_id not in roles or robot
            if robot or self.private_values:
                yield CancelAll(seat_id, forced=True)
            yield notes.Seated(seat_id, role, lots.get(seat_id)).note()
            if role is not None and afresh and not self.private_values:
                yield self._endowment(seat_id)

    def on_beat(self) -> Requests:
        progress, played = self.progress, self.round
        if played and progress.stage in ("pre-open", "trading"):
            under_way = progress.stage == "trading" or played.call
            clock = self.elapsed - (0 if under_way else played.pre_open)
            for index, cue in self.cues(played):
                if cue.at <= clock and (cue.at < 0 or under_way):
                    yield notes.CueFired(index).note()
                    yield from self._act(cue)
            period = min(played.periods, clock // played.period_seconds + 1)
            if progress.stage == "trading" and 0 < self.holdings.period < period:
                yield from self._deal(period, list(self.parts))
            yield from self._freeze_if_due(played)
        drifts = self.has_robots and not self.private_values and self.exchange.clock_runs
        fixed = bool(played and played.payoff) or bool(self.lesson and self.lesson.dividends)
        if drifts and not fixed and not self.exchange.beats % DRIFT_BEATS:
            yield self._drift().note()
        timed = progress.schedule and progress.stage not in ("waiting", "finished")
        if timed and not progress.seconds_left(self.exchange.beats):
            yield from self._advance()

    def check(self, request: Place | ReplaceOrder) -> Fault | None:
        if self.lesson is None or request.seat == self.issuer:
            return None
        calling = self.is_calling
        if self.private_values:
            hand = self.holdings.hands.get(request.seat)
            if hand is None or not (calling or self.progress.stage == "trading"):
                return Fault("not-trading", "Orders are taken once a round opens. Wait for it.")
            lines, losses = self.exchange.blotter.of(request.seat), self.lesson.allow_losses
            if fault := order_rules.hand_fault(
                hand, lines, request, allow_losses=losses or calling
            ):
                return fault
        if calling and (fault := calls.order_fault(self, request)):
            return fault
        if self.lesson.ticket != "full" and (fault := order_rules.cents_fault(request)):
            return fault
        played, part = self.round, self.parts.get(request.seat)
        if played and played.stp and part and part.post:
            identity = self.exchange.setup.seats[request.seat].identity
            return order_rules.marking_fault(played, request, self.exchange.rulebook, identity)
        return None

    def check_pass(self) -> Fault | None:
        stages = ("trading",) if self.private_values else ("pre-open", "trading")
        if self.lesson and self.progress.stage not in stages and not self.is_calling:
            return Fault("not-trading", "No round is open, so there is nothing to pass in.")
        return None

    def on_pass(self, seat: int) -> Requests:
        if self.progress.passed.get(seat) != self.exchange.day.number:
            yield notes.Passed(seat).note()

    def profit(self, seat: int) -> int | None:
        if self.private_values:
            return self.holdings.surplus(seat)
        return 0 if self.lesson and seat not in self.progress.roles else None

    def save(self) -> tuple[Progress, Holdings]:
        return self.progress, self.holdings

    def restore(self, saved: bytes) -> None:
        self.progress, self.holdings = msgspec.json.decode(saved, type=tuple[Progress, Holdings])

    def _endowment(self, seat: int) -> Endow:
        post, cash = self.parts[seat].post, self.exchange.setup.starting_cash
        if post and post.desk.cash is not None:
            cash = money(post.desk.cash)
        return Endow(seat, cash, dict.fromkeys(self.exchange.books, self.starting_shares(seat)))

    def _obey(self, fact: notes.Fact | None) -> Requests:
        match fact:
            case notes.Advance(only_from, schedule) if only_from in (None, self.progress.stage):
                if schedule is not None:
                    yield notes.Schedule(schedule).note()
                yield from self._advance()
            case notes.End() if self.progress.stage != "finished":
                yield from self._end()
            case notes.News(_, symbol, move_bp) if move_bp and not self.private_values:
                if payouts.payoff_range(self):  # the two payoffs have been announced
                    return
                values = self.true_values()
                hit = parts_of(self.exchange.baskets, symbol) if symbol else values
                values = values | {name: moved(values[name], move_bp) for name in hit}
                yield notes.TrueValue(self._with_baskets(values)).note()

    def _advance(self) -> Requests:
        if self.lesson is None or self.is_led_by_steps:
            return
        match self.progress.stage:
            case "waiting":
                yield from self._begin_round(self.lesson)
            case "pre-open":
                yield Control(Open())
            case "trading":
                yield from self._where_possible(Open())
                yield Control(Close())
            case "review" if self.progress.round == len(self.lesson.rounds):
                yield notes.End().note()
            case "review":
                yield Control(NextDay())

    def _end(self) -> Requests:
        """A round that has not opened is left unplayed."""
        if self.lesson:
            yield from self._withdraw_students()
        if self.exchange.paused is not None:
            yield SetPaused(None)
        if self.lesson is None or self.progress.stage == "trading":
            yield from self._where_possible(Open())
            yield from self._where_possible(Close())
        else:
            yield notes.StageBegan(max(1, self.progress.round), "finished", 0).note()

    def _withdraw_students(self) -> Requests:
        """In a pause, since one student's cancel could move another's peg into a trade."""
        exchange = self.exchange
        seats = [
            n for n, s in exchange.setup.seats.items() if not s.robot and exchange.blotter.of(n)
        ]
        if seats and exchange.paused is None:
            yield SetPaused("The lesson is ending.")
        for seat in seats:
            yield CancelAll(seat, forced=True)
            for order_id, line in list(exchange.blotter.of(seat).items()):  # those that are away
                yield Control(Return(order_id, 0), line.symbol)

    def _follow_phases(self, lesson: Lesson) -> Requests:
        phases = {book.day.phase for book in self.exchange.books.values()}
        progress, opened = self.progress, phases != {Phase.PRE_OPEN}
        if progress.stage == "review" and not opened and progress.round == len(lesson.rounds):
            yield notes.End().note()
        elif progress.stage == ("waiting" if opened else "review"):
            yield from self._begin_round(lesson)
        played = lesson.rounds[progress.round - 1]
        if progress.stage == "pre-open" and opened:
            yield notes.StageBegan(progress.round, "trading", played.seconds).note()
            if played.call:
                yield from self._where_possible(Open())
                yield from calls.after_the_open(self, played)
                yield Control(Close())
        if progress.stage == "trading" and phases == {Phase.CLOSED}:
            yield from payouts.at_the_close(self, lesson)
            more = progress.round < len(lesson.rounds)
            asks = any(each.when == "after" for each in played.questions)
            stage: notes.Stage = (
                "review" if (more or asks) and not progress.cut_short else "finished"
            )
            seconds = 0 if asks and not more else played.review  # the questions take their own time
            yield notes.StageBegan(progress.round, stage, seconds).note()

    def _begin_round(self, lesson: Lesson) -> Requests:
        number = self.progress.round + 1
        played = lesson.rounds[number - 1]
        yield notes.StageBegan(number, "pre-open", played.seconds_to_open).note()
        for name, book in self.exchange.books.items():
            tick = money(played.tick) if played.tick else book.listing.tick
            if tick != book.tick and any(each.tick for each in lesson.rounds):
                yield Control(SetTick(tick), name)
        if lesson.rotate:
            yield from self._seat_everyone()
        if self.private_values:
            yield from self._deal(1, list(self.parts))
            return
        values = self.true_values()
        if lesson.dividends:
            values = values | {self.first_symbol: chance.dividends_to_come(lesson, number)}
        yield notes.TrueValue(values).note()
        for seat in self.parts if played.call else ():  # it would not have taken every kind
            yield from [CancelAll(seat, forced=True)] if self.exchange.blotter.of(seat) else ()
        for seat in self.parts if number > 1 else ():
            if lesson.starts_afresh(number):
                yield from [CancelAll(seat, forced=True)] if self.exchange.blotter.of(seat) else ()
                yield self._endowment(seat)
            elif self.parts[seat].post:
                yield from self._cancel_mismarked(seat, played)

    def _cancel_mismarked(self, seat: int, played: Round) -> Requests:
        """An order from an earlier round goes, if this round would have refused it."""
        for order_id, line in list(self.exchange.blotter.of(seat).items()):
            if order_rules.open_order_fault(played, line.order, self.exchange.rulebook):
                yield CancelOrder(seat, split_id(order_id)[1])

    def _deal(self, period: int, seats: list[int]) -> Requests:
        """The issuer's units are dealt as its call clears, when the bidders can be counted."""
        seats, number = [n for n in seats if n != self.issuer], self.progress.round
        hands, dealt = [], dealt_units(self, seats)
        for seat in seats:
            part, units = self.parts[seat], dealt[seat]
            if period == self.holdings.period:  # a seat that comes back has no more than it left
                del units[: sum(len(h.prices) for h in self.holdings.withdrawn if h.seat == seat)]
            optional = part.post is not None and part.post.desk.optional
            hands.append(notes.DealtHand(seat, part.side == "buy", units, optional))
            yield CancelAll(seat, forced=True)
        if hands or period != self.holdings.period:
            yield notes.Deal(number, period, hands).note()
        cash = self.exchange.setup.starting_cash
        for hand in hands:
            shares = dict.fromkeys(self.exchange.books, 0 if hand.buying else len(hand.units))
            account = self.exchange.ledger[hand.seat]
            if (account.cash, account.shares) != (cash, shares):
                yield Endow(hand.seat, cash, shares)

    def _act(self, cue: Cue) -> Requests:
        if cue.desk:
            told = [n for n, x in self.parts.items() if x.post and x.post.desk.name == cue.desk]
            yield notes.DeskNews(cue.news, told, cue.symbol).note()
        if (news := "" if cue.desk else cue.news) or cue.move:
            yield notes.News(news, cue.symbol, int(cue.move * 100)).note()
        if cue.overshoot:
            yield notes.Overshoot(int(cue.overshoot * 100), cue.fades, cue.symbol).note()
        if cue.away:
            bid, ask = (money(x) if x else None for x in (cue.away.bid, cue.away.ask))
            yield from self._where_possible(SetAway(bid, ask), cue.symbol)
        if cue.do:
            yield from self._where_possible(_COMMANDS[cue.do], cue.symbol)

    def _freeze_if_due(self, played: Round) -> Requests:
        """By hand, nobody knows when the close is, so the freeze is the instructor's step."""
        progress = self.progress
        if not (played.freeze and progress.schedule and progress.stage == "trading"):
            return
        if progress.seconds_left(self.exchange.beats) <= played.freeze:
            for name, book in self.exchange.books.items():
                if not book.day.frozen:
                    yield from self._where_possible(Freeze(), name)

    def _where_possible(self, command: Command, symbol: str | None = None) -> Requests:
        phases = PHASES_FOR.get(type(command), tuple(Phase))
        for name, book in self.exchange.books.items():
            if symbol in (None, name) and book.day.phase in phases:
                yield Control(command, name)

    def _drift(self) -> notes.TrueValue:
        random = Random(f"{self.seed} value {self.exchange.beats}")
        prices = {}
        for name, price in self.true_values().items():
            bp_a_minute = float(self._symbols.get(name, Symbol()).volatility) * 100
            prices[name] = moved(price, random.gauss(0, bp_a_minute * (DRIFT_BEATS / 60) ** 0.5))
        return notes.TrueValue(self._with_baskets(prices))


def director_of(exchange: ExchangeView) -> Director:
    director = exchange.companions[Director.name]
    assert isinstance(director, Director)
    return director
