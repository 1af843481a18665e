"""The one pass. Its memory follows the open orders and the seats, not the length of the record."""

from collections import defaultdict
from collections.abc import Iterable

from engine import events as e
from engine.commands import NewOrder
from engine.day import Phase
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.results import Accounts
from sandbox.classroom.scoring.grade import Figures
from sandbox.classroom.scoring.scorebook import Scorebook
from sandbox.markets.core.entries import Entry, engine_id, split_id
from sandbox.markets.core.requests import Block
from sandbox.markets.core.setup import Setup
from sandbox.reports.summary.agency import AgencyWatch
from sandbox.reports.summary.book import Books
from sandbox.reports.summary.calls import CallRecord
from sandbox.reports.summary.days import SymbolDay
from sandbox.reports.summary.lesson import Headline, LessonRecord
from sandbox.reports.summary.own_orders import OwnOrders, WashSale
from sandbox.reports.summary.payoffs import PayoffRecord
from sandbox.reports.summary.queues import QueueRecord
from sandbox.reports.summary.spreads import SpreadRecord
from sandbox.reports.summary.summary import Agency, Day, Frame, SeatResult, Summary
from sandbox.reports.summary.tenders import TenderRecord

FRAMES = 400
PROFIT_SAMPLES = 150
BARS = 6000
"""Shared among all the days and symbols, within the two bounds below."""
FEWEST_BARS, MOST_BARS = 8, 360
_NEWCOMER = -1


class Reading:
    """Give `follow` every entry up to `upto`, then call `finish`."""

    def __init__(self, setup: Setup, lesson: Lesson | None, upto: int) -> None:
        self.books = Books()
        self._summary = Summary(upto)
        self._lesson = LessonRecord(lesson)
        self._accounts = Accounts(setup, self._lesson)
        self._marks = self._accounts.marks
        self._scores = Scorebook(lesson, setup) if setup.scored else None
        self._payoffs, self._spreads = PayoffRecord(), SpreadRecord()
        self._calls, self._queues = CallRecord(), None
        if lesson and any(each.tick or each.fees for each in lesson.rounds):
            self._queues = QueueRecord(self.books, lesson.symbols[0].name)
        self._own_orders, self._tenders = OwnOrders(), TenderRecord()
        self._agency = Agency()
        self._watch = AgencyWatch(self.books, self._agency.add)
        self._seats: dict[int, SeatResult] = defaultdict(SeatResult)
        self._seats.update((seat, SeatResult()) for seat in (*setup.seats, _NEWCOMER))
        self._days: dict[int, Day] = {}
        self._frame_every = upto // min(FRAMES, 2 * FRAMES // max(1, len(self._marks)) + 1) + 1
        self._sample_every = upto // PROFIT_SAMPLES + 1

    def follow(self, entry: Entry) -> None:
        day = self._days.get(entry.day) or self._start_day(entry)
        day.last_seq, day.end = entry.seq, max(day.end, entry.time)
        self._summary.events += len(entry.events)
        fact = self._accounts.follow(entry)
        self._payoffs.follow(entry, fact)
        self._calls.follow(entry, fact)
        if self._scores:
            self._scores.record(entry)
        if type(entry.command) is NewOrder:
            self._count_order(entry)
        if type(block := entry.command) is Block:
            self._count_fill(engine_id(block.seat, block.id), block.qty, buying=block.buying)
        if fact:
            self._tenders.follow(entry, fact)
            self._take_fact(entry, fact, day)
        elif entry.symbol and self.books.admit(entry):
            self._take_events(entry, day, day.symbols[entry.symbol])
        last = entry.seq == self._summary.seq
        if last or entry.seq == day.first_seq or not entry.seq % self._frame_every:
            self._summary.frames.append(frame(self.books, entry, self._marks))
        if last or not entry.seq % self._sample_every:
            self._sample_profits(entry.day, entry.time)

    def finish(self) -> Summary:
        summary = self._summary
        self._watch.finish()
        self._agency.first.sort(key=lambda miss: miss.number)
        summary.agency = self._agency
        summary.days = list(self._days.values())
        for day in summary.days:
            for symbol in day.symbols.values():
                symbol.advance(day.end)
        summary.day_names = {day.number: day.name for day in summary.days}
        summary.closed = bool(summary.days) and summary.days[-1].closed
        summary.preventions = list(self._own_orders.preventions.values())
        summary.ties = sorted(self._own_orders.ties.values(), key=lambda tie: -tie.qty)
        summary.periods = self._lesson.finish()
        summary.payoffs, summary.spreads = self._payoffs.rounds, self._spreads.finish()
        summary.tenders = list(self._tenders.rounds.values())
        summary.calls = self._calls.finish()
        summary.queues = list(self._queues.days.values()) if self._queues else []
        for seat, result in self._seats.items():
            account = self._accounts.ledger[seat]
            result.cash, result.shares = account.cash, account.shares
            result.profit = self._accounts.profit(seat)
            if self._scores:
                result.score, result.rounds = self._scores.total(seat), self._scores.sums(seat)
            figures = self._scores and self._scores.figures(seat, result.profit)
            result.figures = figures or Figures(result.own_orders, result.profit)
        if self._scores:
            summary.polls = self._scores.polls
        summary.seats = dict(self._seats)
        summary.newcomer = summary.seats.pop(_NEWCOMER)
        return summary

    def _start_day(self, entry: Entry) -> Day:
        if yesterday := self._days.get(entry.day - 1):
            self._sample_profits(yesterday.number, yesterday.end)
        symbols = {symbol: SymbolDay(close) for symbol, close in self._marks.items()}
        self._days[entry.day] = Day(entry.day, entry.seq, symbols)
        most = max(FEWEST_BARS, min(MOST_BARS, BARS // max(1, len(self._days) * len(symbols))))
        for day in self._days.values():
            for symbol in day.symbols.values():
                symbol.limit_bars(most)
        return self._days[entry.day]

    def _count_order(self, entry: Entry) -> None:
        result = self._seats[entry.seat or 0]
        if type(entry.events[0]) is not e.Accepted:
            result.rejected += 1
            return
        result.orders += 1
        result.own_orders += not (entry.origin and entry.origin.door == "robot")

    def _take_fact(self, entry: Entry, fact: notes.Fact, day: Day) -> None:
        match fact:
            case notes.StageBegan(number):
                day.round = number
            case notes.News(text, about) if text:
                day.news.append(Headline(entry.seq, entry.time, text, about))
            case notes.TrueValue(prices):
                for symbol, value in prices.items():
                    day.symbols[symbol].advance(entry.time).true_value = value

    def _take_events(self, entry: Entry, day: Day, symbol: SymbolDay) -> None:
        books = self.books
        symbol.advance(entry.time)
        if self._queues and entry.symbol == self._queues.symbol:
            self._queues.follow(entry)
        for n, event in enumerate(entry.events):
            kind = type(event)
            if kind is e.Accepted:
                continue
            if kind is not e.Rested:
                symbol.record(entry.seq, event)
                self._watch.record(entry, event)
                self._tally(entry, event, day)
                if type(event) is e.Prevented or (type(event) is e.Trade and event.self_trade):
                    symbol.met(entry, n, event)
            books.apply(event)
        symbol.quote(entry.bid, entry.ask)
        self._spreads.follow(entry, entry.symbol or "", continuous=symbol.phase is Phase.CONTINUOUS)

    def _tally(self, entry: Entry, event: e.Event, day: Day) -> None:
        if type(event) is e.Trade:
            buyer = self._count_fill(event.buy_id, event.qty, buying=True)
            seller = self._count_fill(event.sell_id, event.qty, buying=False)
            if event.self_trade:
                day.self_trades += 1
                buyer.self_trades += 1
                seller.self_trades += seller is not buyer
                self._own_orders.traded(WashSale.of(entry, event, self.books))
        elif type(event) is e.FilledAway:
            self._count_fill(event.id, event.qty, buying=event.buying)
        elif type(event) is e.Prevented:
            day.meetings += 1
            day.prevented_qty += event.qty
            self._own_orders.met(event, self.books)
        elif isinstance(event, _LOSSES) and event.stp:
            lost = self._own_orders.lost(event, self.books)
            self._seats[split_id(event.id)[0]].lost_to_stp += lost

    def _count_fill(self, order_id: str, qty: int, *, buying: bool) -> SeatResult:
        result = self._seats[split_id(order_id)[0]]
        result.fills += 1
        result.bought += qty * buying
        result.sold += qty * (not buying)
        return result

    def _sample_profits(self, day: int, time: int) -> None:
        self._summary.samples.append((day, time))
        for seat, result in self._seats.items():
            result.profits.append(self._accounts.profit(seat))


_LOSSES = (e.Cancelled, e.Reduced, e.Rejected)


def frame(books: Books, entry: Entry, symbols: Iterable[str]) -> Frame:
    sides = {symbol: (books.depth(symbol, True), books.depth(symbol, False)) for symbol in symbols}
    return Frame(entry.seq, entry.day, entry.time, sides)
