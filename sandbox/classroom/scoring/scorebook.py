"""Every seat's score, round by round, from a market's journal and nothing else.

A round is one trading day, in a lesson or a free market. The live market, `simulate`, the reports
and what-if runs all feed their entries to a `Scorebook`, so they cannot disagree.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from engine.commands import NewOrder
from engine.day import Phase
from engine.events import Accepted, Auction, FilledAway, PhaseChanged, Trade
from engine.venue import Quote
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Goal, Lesson, Step, money
from sandbox.classroom.lessons.values import Holdings
from sandbox.classroom.scoring.answers import Polls
from sandbox.classroom.scoring.costs import Position
from sandbox.classroom.scoring.deeds import deeds, prepares
from sandbox.classroom.scoring.fines import add_closing_fines, leftover_qty, with_clients
from sandbox.classroom.scoring.goals import Goals
from sandbox.classroom.scoring.grade import Figures
from sandbox.classroom.scoring.means import Mean
from sandbox.classroom.scoring.par import round_pars
from sandbox.classroom.scoring.partners import Partners
from sandbox.classroom.scoring.prices import RoundPrices
from sandbox.classroom.scoring.quoting import Quotes
from sandbox.classroom.scoring.sums import RoundScore, add_trading, luck_in, total_score
from sandbox.classroom.scoring.tally import Tally
from sandbox.classroom.scoring.worth import Worth, customers_sign
from sandbox.lab.rebuilt_books import OpenOrder
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.fees import Liquidity, liquidity
from sandbox.markets.core.requests import Block, Endow
from sandbox.markets.core.setup import Setup

_NOTHING = Tally()


class Played(Struct):
    """One round."""

    number: int
    prices: dict[str, RoundPrices]
    tallies: dict[int, Tally] = {}
    """Of the seats that had a desk in it, or traded."""
    closed: bool = False
    opened: bool = False


class ScoreState(Struct):
    """It is stored in checkpoints."""

    rounds: list[Played]
    last_sales: dict[str, int]
    holdings: Holdings
    time: int = 0
    phases: dict[str, Phase] = {}
    best: dict[str, Quote] = {}
    """The best displayed prices, in continuous trading."""
    true_values: dict[str, int] = {}
    roles: dict[int, str] = {}
    positions: dict[int, dict[str, Position]] = {}
    quoting_since: dict[int, int] = {}
    quotes: dict[int, list[OpenOrder]] = {}
    has_figures: bool = False
    """False in a checkpoint from before there were orders, luck and partners to keep."""
    net_buys: int = 0
    """This round's customers who bought, less those who sold."""
    partners: dict[int, Partners] = {}
    """Of each seat that has sent an order of its own, over the rounds that count."""
    polls: Polls = field(default_factory=Polls)
    dealt: dict[int, dict[str, int]] = {}
    """What each seat may hold with no leftover fine: its endowment, and its clients' shares."""


class ScoredFill(NamedTuple):
    seat: int
    entry: Entry
    desk: str
    buying: bool
    qty: int
    price: int
    fee: int
    self_trade: bool
    auction: str | None
    worth: int
    symbol: str = ""


def _is_own_order(entry: Entry) -> bool:
    accepted = type(entry.command) is NewOrder and type(entry.events[0]) is Accepted
    return accepted and not (entry.origin and entry.origin.door == "robot")


class Scorebook:
    def __init__(
        self, lesson: Lesson | None, setup: Setup, saved: ScoreState | None = None
    ) -> None:
        self.lesson, self._goals = lesson, Goals(lesson)
        self._private_values = bool(lesson and lesson.private_values)
        self._uses_flow = bool(lesson and lesson.uses_flow)
        self._closes = {listing.symbol: listing.close for listing in setup.listings}
        self._starting_shares = setup.starting_shares
        self._state = saved or ScoreState([], dict(self._closes), Holdings(), has_figures=True)
        self._alone = setup.solo
        self._baskets = lesson.baskets if lesson else {}
        self._fines_leftovers = bool(lesson and any(each.leftover_fine for each in lesson.rounds))
        self._first_rules = setup.score_rules < 2
        self._worth = Worth(lesson)
        self._pars = round_pars(lesson) if lesson and self._state.has_figures else {}
        self.on_fill: Callable[[ScoredFill], object] | None = None
        self._quotes = Quotes(self._state.quotes)
        self._closed_sums: dict[tuple[int, int], RoundScore] = {}
        self.touched: set[int] = set()
        """The seats that have had a fill since somebody emptied this."""
        self._missed: dict[int, tuple[int, int]] = {}
        if saved is None:
            self._begin_round()

    def save(self) -> ScoreState:
        self._state.quotes = self._quotes.save()
        return self._state

    @property
    def rounds(self) -> list[Played]:
        """Those that have begun. In a lesson's waiting room, that is the first."""
        return self._state.rounds

    @property
    def polls(self) -> Polls:
        return self._state.polls

    def total(self, seat: int) -> int:
        return total_score(self.sums(seat))

    def sums(self, seat: int) -> list[RoundScore]:
        return [self.round_score(seat, played) for played in self.rounds]

    def figures(self, seat: int, profit: int) -> Figures | None:
        """None if this book began from a checkpoint that lacks some of them."""
        if not self._state.has_figures:
            return None
        rounds = self.sums(seat)
        role = self._state.roles.get(seat)
        for number in range(len(rounds) + 1, len(self.lesson.rounds if self.lesson else ()) + 1):
            role = role and self._goals.next_role(seat, role)
            rounds.append(self._blank_sums(seat, role, number))
        figures = Figures(sum(each.orders for each in rounds), profit, rounds)
        if self.lesson and any(each.questions for each in self.lesson.rounds):
            figures.answers = self.polls.answers(seat)
            figures.questions_percent = self.lesson.questions_percent
            if self._alone:
                traded = {each.round for each in rounds if each.traded_qty}
                figures.answers += self.polls.unreached(self.lesson, traded)
        partners = self._state.partners
        other = partners[seat].main if seat in partners else None
        if other is not None and partners[other].main == seat:
            dealings = partners[seat].largest[other]
            figures.partner, figures.from_partner = other, dealings.gained
            figures.partner_qty = dealings.qty
        return figures

    def round_score(self, seat: int, played: Played) -> RoundScore:
        if not played.closed:
            return self._add_up(seat, played)
        if (key := (seat, played.number)) not in self._closed_sums:
            self._closed_sums[key] = self._add_up(seat, played)
        return self._closed_sums[key]

    def positions(self, seat: int) -> dict[str, Position]:
        positions = self._state.positions
        if seat not in positions:
            qty = self._starting_shares
            positions[seat] = {name: Position(qty, qty * p) for name, p in self._closes.items()}
        return positions[seat]

    def missed_step(self, seat: int) -> Step | None:
        """The guided step that a seat is at, if an order of its own has failed to do it."""
        played = self.rounds[-1]
        index = played.tallies.get(seat, _NOTHING).steps_done
        if self.lesson and not played.closed and self._missed.get(seat) == (played.number, index):
            return self.lesson.rounds[played.number - 1].steps[index]
        return None

    def is_quoting(self, seat: int) -> bool:
        return seat in self._state.quoting_since

    def settlements(self, played: Played) -> dict[str, Mean]:
        """Until the close, public prices stand in."""
        hidden = bool(self._state.true_values)
        return {
            symbol: prices.settlement or prices.public(has_true_value=hidden)
            for symbol, prices in played.prices.items()
        }

    def record(self, entry: Entry) -> None:
        state, symbol = self._state, entry.symbol
        if fact := None if symbol else notes.fact_of(entry):
            state.polls.record(entry.seq, fact)
        if entry.day > len(state.rounds):  # a day after the lesson's last round
            return
        played = state.rounds[entry.day - 1]
        state.time = entry.time
        if self._private_values:
            state.holdings.record(entry, fact)
        if symbol is None:
            return self._record_note(entry, fact)
        if entry.seat is not None and _is_own_order(entry):
            self._tally(played, entry.seat).orders += 1
            if entry.seat not in state.partners:
                state.partners[entry.seat] = Partners()
            self._closed_sums.pop((entry.seat, played.number), None)
        if self._uses_flow:
            self._record_flow(entry, played.prices[symbol])
        if self.lesson and (steps := self.lesson.rounds[played.number - 1].steps):
            self._tick_off(played, entry, steps)
        changed = self._quotes.follow(entry)
        auction, phase = None, None
        for event in entry.events:
            if type(event) is Trade:
                self._record_trade(played, entry, event, auction)
            elif type(event) is FilledAway:
                worth = self._worth_at(entry, event.price)
                self._fill(played, entry, event.id, event.buying, event, "away", worth)
            elif type(event) is Auction:
                auction = event.kind
                played.prices[symbol].auctions[auction] = event.price
            elif type(event) is PhaseChanged:
                phase = state.phases[symbol] = event.phase
                played.opened |= phase is Phase.CONTINUOUS
        for seat in self._quotes.seats if phase else changed:
            self._review_quotes(seat)
        trading = state.phases.get(symbol) is Phase.CONTINUOUS
        state.best[symbol] = (entry.bid, entry.ask) if trading else (None, None)
        if phase:
            self._follow_phases(played)

    def _tick_off(self, played: Played, entry: Entry, steps: Sequence[Step]) -> None:
        """Each seat's next step, if this entry does it."""
        best = self._state.best.get(entry.symbol or "", (None, None))
        found = deeds(entry, best)
        sender = entry.seat if _is_own_order(entry) else None
        if sender is not None:
            found.setdefault(sender, set())
        for seat, done in found.items():
            tally = played.tallies.get(seat)
            step = steps[tally.steps_done] if tally and tally.steps_done < len(steps) else None
            if tally and step and any(step.do == do and step.side in (None, x) for do, x in done):
                tally.steps_done += 1
                self.touched.add(seat)
            elif tally and step and seat == sender and not prepares(step, done):
                self._missed[seat] = played.number, tally.steps_done
                self.touched.add(seat)

    def _record_note(self, entry: Entry, fact: notes.Fact | None) -> None:
        state, command = self._state, entry.command
        if isinstance(command, Endow):
            state.positions[command.seat] = {
                symbol: Position(qty := command.shares.get(symbol, 0), qty * price)
                for symbol, price in state.last_sales.items()
            }
            if self._fines_leftovers:
                state.dealt[command.seat] = dict(command.shares)
        elif isinstance(command, Block):
            self._record_block(state.rounds[entry.day - 1], entry, command)
        elif isinstance(fact, notes.TenderEnded) and fact.how != "lapsed":
            self._tally(state.rounds[entry.day - 1], fact.seat).tenders_answered += 1
        elif isinstance(fact, notes.Passed):
            self._tally(state.rounds[entry.day - 1], fact.seat).passed = True
            self._closed_sums.pop((fact.seat, entry.day), None)
        elif isinstance(fact, notes.StepEarned):
            self._tally(state.rounds[entry.day - 1], fact.seat).steps_earned.append(fact.index)
        elif isinstance(fact, notes.StepMoved):
            self.touched.add(fact.seat)
        elif isinstance(fact, notes.Arrival):
            state.net_buys += fact.sign
        elif isinstance(fact, notes.TrueValue):
            state.true_values = dict(fact.prices)
        elif isinstance(fact, notes.Revealed):
            state.rounds[entry.day - 1].prices[fact.symbol].settle(fact.payoff)
            self._closed_sums.clear()
        elif isinstance(fact, notes.Seated) and fact.role is not None:
            state.roles[fact.seat] = fact.role
            if self._goals.desk(fact.seat, fact.role):
                if self._goals.has_makers:
                    self._quotes.watch(fact.seat)
                if not state.rounds[-1].closed:
                    self._review_quotes(fact.seat)
                    self._take_desk(state.rounds[-1], fact.seat, fact.role)

    def _record_block(self, played: Played, entry: Entry, block: Block) -> None:
        seat, symbol, price = block.seat, block.symbol, block.price
        tally, worth = self._tally(played, seat), self._state.true_values.get(symbol, price)
        self.touched.add(seat)
        self.positions(seat)[symbol].trade(block.signed_qty, price)
        tally.add(symbol, block.buying, block.qty, price, None)
        tally.from_worth = tally.from_worth or Tally()
        tally.from_worth.add(symbol, block.buying, block.qty, price - worth, None)
        if self.on_fill:
            desk = self._goals.desk(seat, tally.role)
            name, terms = desk.name if desk else "", (block.buying, block.qty, price)
            self.on_fill(ScoredFill(seat, entry, name, *terms, 0, False, None, worth, symbol))

    def _leftover_qty(self, seat: int, sums: RoundScore) -> int:
        held = {symbol: each.qty for symbol, each in self.positions(seat).items()}
        return leftover_qty(
            self._baskets, held, with_clients(self._state.dealt.get(seat, held), sums)
        )

    def _note_leftovers(self, played: Played) -> None:
        """Just before a round counts as closed."""
        dealt = self._state.dealt
        for seat in played.tallies.keys() & dealt.keys():
            sums = self._add_up(seat, played)
            played.tallies[seat].leftover_qty = sums.leftover_qty
            dealt[seat] = with_clients(dealt[seat], sums)

    def _take_desk(self, played: Played, seat: int, role: str) -> None:
        """What was done toward another goal is put by, and is scored against that goal."""
        tally, number = self._tally(played, seat), played.number
        goal = self._goal(seat, role, number)
        guided = bool(self.lesson and self.lesson.rounds[number - 1].steps)
        rotating = bool(self.lesson and self.lesson.rotate and not played.opened)
        same = rotating or goal == self._goal(seat, tally.role, number)
        if not (self._first_rules or guided or same):
            left, tally.earlier = [*tally.earlier, tally], []
            back = next((x for x in left if self._goal(seat, x.role, number) == goal), Tally())
            back.earlier = [each for each in left if each is not back]
            back.orders, back.passed = tally.orders, tally.passed
            back.tenders_answered = tally.tenders_answered
            tally = played.tallies[seat] = back
        tally.role = role

    def _goal(self, seat: int, role: str | None, number: int) -> Goal | None:
        return self._goals.of(self._goals.desk(seat, role), number)

    def _worth_at(self, entry: Entry, price: int) -> int:
        """With no true value and no midpoint, a share is worth the price that it fetched."""
        state, symbol = self._state, entry.symbol or ""
        net_buys = state.net_buys
        if self._goals.robot_kind(state.roles.get(entry.seat or 0)) == "customer":
            net_buys += customers_sign(entry)  # the note of its arrival follows its order
        if worth := self._worth.at(entry, state.true_values.get(symbol), net_buys):
            return worth
        bid, ask = state.best.get(symbol, (None, None))
        return (bid + ask) // 2 if bid and ask else price

    def _record_flow(self, entry: Entry, prices: RoundPrices) -> None:
        """The recording's executions are sent as IOC orders, whoever then fills them."""
        order, role = entry.command, self._state.roles.get(entry.seat or 0)
        if (
            type(order) is NewOrder
            and order.terms.ioc
            and order.price
            and self._goals.replays(role)
        ):
            prices.note_recorded(entry.time, order.qty, order.price)

    def _record_trade(
        self, played: Played, entry: Entry, trade: Trade, auction: str | None
    ) -> None:
        symbol = entry.symbol or ""
        prices = played.prices[symbol]
        self._state.last_sales[symbol] = trade.price
        if trade.self_trade is None:
            prices.note_trade(self._state.time, trade.qty, trade.price)
            if trade.taker:
                prices.vwap.add(trade.qty, trade.price)
        worth = self._worth_at(entry, trade.price)
        for order_id, side in ((trade.buy_id, "buy"), (trade.sell_id, "sell")):
            how = liquidity(trade, side)
            kind = auction if how == "auction" else None
            self._fill(played, entry, order_id, side == "buy", trade, how, worth, kind)

    def _fill(
        self,
        played: Played,
        entry: Entry,
        order_id: str,
        buying: bool,
        fill: Trade | FilledAway,
        how: Liquidity,
        worth: int,
        auction: str | None = None,
    ) -> None:
        seat, qty, price = split_id(order_id)[0], fill.qty, fill.price
        tally, symbol = self._tally(played, seat), entry.symbol or ""
        self.touched.add(seat)
        self._closed_sums.pop((seat, played.number), None)  # a routed order can outlast the close
        self.positions(seat)[symbol].trade(qty if buying else -qty, price)
        tally.fees += (fee := entry.fee(how, qty))
        own = isinstance(fill, Trade) and fill.self_trade is not None
        if self.on_fill:
            desk = self._goals.desk(seat, tally.role)
            name = desk.name if desk else ""
            self.on_fill(
                ScoredFill(seat, entry, name, buying, qty, price, fee, own, auction, worth, symbol)
            )
        if own and how != "auction":
            tally.self_traded_qty += qty
            return
        tally.add(symbol, buying, qty, price, auction)
        if own and not self._first_rules:
            tally.crossed = tally.crossed or Tally()
            tally.crossed.add(symbol, buying, qty, price, auction)
        tally.from_worth = tally.from_worth or Tally()
        tally.from_worth.add(symbol, buying, qty, 0 if own else price - worth, auction)
        if not own and seat in self._state.partners:
            self._note_partner(played, seat, buying, fill, worth)
        if how in ("took", "away"):
            bid, ask = self._state.best.get(symbol, (None, None))
            beyond = price - (bid + ask) // 2 if bid and ask else 0
            tally.taken_qty += qty
            tally.spread_paid += qty * (beyond if buying else -beyond)

    def _note_partner(
        self, played: Played, seat: int, buying: bool, fill: Trade | FilledAway, worth: int
    ) -> None:
        if self._private_values or (self.lesson and self.lesson.rounds[played.number - 1].practice):
            return
        partners, other = self._state.partners, None
        if isinstance(fill, Trade):
            other = split_id(fill.sell_id if buying else fill.buy_id)[0]
        gained = fill.qty * (worth - fill.price) * (1 if buying else -1)
        partners[seat].add(other if other in partners else None, fill.qty, gained)

    def _tally(self, played: Played, seat: int) -> Tally:
        if seat not in played.tallies:
            played.tallies[seat] = Tally(self._state.roles.get(seat))
        return played.tallies[seat]

    def _review_quotes(self, seat: int) -> None:
        state, played = self._state, self.rounds[-1]
        if (since := state.quoting_since.pop(seat, None)) is not None:
            self._tally(played, seat).quoted_seconds += state.time - since
        goal = self._goal(seat, state.roles.get(seat), played.number)
        trading = goal and state.phases.get(goal.symbol or "") is Phase.CONTINUOUS
        if goal and goal.kind == "maker" and trading and self._quotes.meets(seat, goal):
            state.quoting_since[seat] = state.time

    def _follow_phases(self, played: Played) -> None:
        state = self._state
        phases = {state.phases.get(symbol) for symbol in self._closes}
        if phases == {Phase.CLOSED} and not played.closed:
            self._note_leftovers(played)
            played.closed = True
            for index, (symbol, prices) in enumerate(played.prices.items()):
                recorded = self._uses_flow and not index
                prices.settle(None if recorded else state.true_values.get(symbol))
        more = self.lesson is None or len(state.rounds) < len(self.lesson.rounds)
        if Phase.PRE_OPEN in phases and state.rounds[-1].closed and more:
            self._begin_round()

    def _begin_round(self) -> None:
        state = self._state
        prices = {symbol: RoundPrices(last, last) for symbol, last in state.last_sales.items()}
        played = Played(len(state.rounds) + 1, prices)
        state.rounds.append(played)
        state.net_buys = 0
        for seat, role in state.roles.items():
            if self._goals.desk(seat, role):
                self._tally(played, seat)

    def _blank_sums(self, seat: int, role: str | None, number: int) -> RoundScore:
        desk = self._goals.desk(seat, role)
        return RoundScore(
            round=number,
            practice=bool(self.lesson and self.lesson.rounds[number - 1].practice),
            desk=desk.name if desk else "",
            goal=self._goals.of(desk, number),
            par=self._pars[desk.name][number - 1] if desk and self._pars else 0,
        )

    def _add_up(self, seat: int, played: Played) -> RoundScore:
        tally = played.tallies.get(seat, _NOTHING)
        since = None if played.closed else self._state.quoting_since.get(seat)
        sums = self._at_desk(seat, played, tally, 0 if since is None else self._state.time - since)
        for each in tally.earlier:
            before = self._at_desk(seat, played, each, 0)
            sums.earlier_desks += before.points
            sums.luck += before.luck
        terms = self.lesson.rounds[played.number - 1] if self.lesson else None
        if terms and terms.leftover_fine:
            sums.leftover_qty = (
                tally.leftover_qty if played.closed else self._leftover_qty(seat, sums)
            )
        if terms and played.closed and played.opened:
            add_closing_fines(sums, terms, self._goals.desk(seat, tally.role))
        return sums

    def _at_desk(self, seat: int, played: Played, tally: Tally, quoting_for: int) -> RoundScore:
        state, number = self._state, played.number
        terms = self.lesson.rounds[number - 1] if self.lesson else None
        sums = replace(
            self._blank_sums(seat, tally.role, number),
            final=played.closed,
            traded_qty=sum(each.bought.qty + each.sold.qty for each in tally.fills.values()),
            quoted_seconds=tally.quoted_seconds + quoting_for,
            self_traded_qty=tally.self_traded_qty,
            taken_qty=tally.taken_qty,
            spread_paid=tally.spread_paid,
            fees=-tally.fees,
            opened=played.opened,
            orders=tally.orders,
            passed=tally.passed,
            tenders_answered=tally.tenders_answered,
            fines=-tally.self_traded_qty * money(terms.fine) if terms else 0,
        )
        if terms and terms.steps:
            earned = tally.steps_earned or range(tally.steps_done)
            sums.steps_done, sums.steps_set = len(earned), len(terms.steps)
            sums.steps = sum(money(terms.steps[index].points) for index in earned)
            sums.goal, sums.fees, sums.fines = None, 0, 0
            return sums
        if self._private_values:
            dealt = (result for result in state.holdings.rounds if result.round == number)
            sums.surplus = sum(result.surplus.get(seat, 0) for result in dealt)
            return sums
        goal, settlements = sums.goal, self.settlements(played)
        sums.settlement = {symbol: mean.times(1) for symbol, mean in settlements.items()}
        benchmark = played.prices[goal.symbol or ""].benchmark(goal.benchmark) if goal else None
        sums.arrival = played.prices[goal.symbol or ""].arrival if goal else None
        add_trading(sums, tally, settlements, benchmark)
        if played.closed and state.has_figures:
            sums.luck = luck_in(sums, tally)
        return sums
