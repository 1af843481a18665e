"""Gives the recorded commands to fresh engines, and yields the journal that would have resulted.

With nothing changed that is the recorded journal, less the requests that never reached an engine,
unless a rule has been corrected since the market was stored.
"""

from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import NamedTuple

from msgspec import UNSET
from msgspec.structs import replace

from engine import events as e
from engine.commands import Cancel, Command, NewOrder, Replace, Resume, Return, Wait
from engine.day import Phase
from engine.identity import Level
from engine.market import Market
from engine.rulebooks import RULEBOOKS
from engine.scenario.outcomes import outcome_line
from engine.validation import offered_marks
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.terms import has_own_terms, own_fees
from sandbox.markets.core.accounts import worth
from sandbox.markets.core.blotter import Blotter
from sandbox.markets.core.entries import Entry, engine_commands
from sandbox.markets.core.requests import CANCEL_ALL, CancelAll, Endow, MarketCommand, Note
from sandbox.markets.core.setup import Setup

AS_SENT, OFF = "sent", "off"
KEPT_DIFFERENCES = 8
MAX_EXTENSIONS = 100

_GUARDS = {  # their own texts name a price or an order, so they would not add up
    "price-protection": "The limit was too far from the market, under price protection.",
    "frozen": "The closing auction was frozen.",
}


class Change(NamedTuple):
    rulebook: str
    stp: str = AS_SENT
    """`AS_SENT`, `OFF`, or the letter of one modifier for all."""


class Difference(NamedTuple):
    recorded: Entry
    rerun: Entry


class Rerun:
    def __init__(self, setup: Setup, change: Change, lesson: Lesson | None = None) -> None:
        self._rulebook, self._stp = RULEBOOKS[change.rulebook], change.stp
        self.changed = change != Change(setup.rulebook)
        self._books = {
            listing.symbol: Market(self._rulebook, listing, remember_ids=False)
            for listing in setup.listings
        }
        self._blotter = Blotter()
        self._fees, self._lesson = setup.fees, lesson if lesson and has_own_terms(lesson) else None
        self._away_in_record: set[str] = set()
        self.refusals: Counter[str] = Counter()
        """Orders refused here that the market took, by the reason given."""
        self.changes_refused: Counter[str] = Counter()
        """The same for cancels and replaces of orders that are open here."""
        self.modifiers_defaulted = 0
        self.left_unmarked = 0
        """Orders that could not carry the one modifier for all."""
        self.balances_cancelled = 0
        """Shares cancelled because their order had finished the price of an own order."""
        self.levels_defaulted = 0
        self.marks_dropped = 0
        self.newly_routed = 0
        self.differing = 0
        self.differences: list[Difference] = []
        """The first few commands whose outcome is not the recorded one."""
        self._outcome = _lines if self.changed else _facts

    def entries(self, record: Iterable[Entry]) -> Iterator[Entry]:
        others: deque[Entry] = deque()
        latest = Entry(0, 0, 0, 1, 0, Wait(0))

        def for_the_engines() -> Iterator[Entry]:
            nonlocal latest
            for latest in record:
                if isinstance(latest.command, MarketCommand):
                    yield from self._also_cancelled(latest)
                    others.append(self._revalued(latest))
                else:
                    yield self._revived(latest) if latest.refused else latest

        for symbol, command, recorded in engine_commands(for_the_engines()):
            while others:
                yield others.popleft()
            if recorded:
                yield from self._again(symbol, command, recorded)
            elif isinstance(command, Wait):
                yield from self._wait(symbol, command.seconds, latest)
        yield from others

    def _also_cancelled(self, entry: Entry) -> Iterator[Entry]:
        """A cancel-all takes the orders that are open here, though they were not in the record."""
        if isinstance(note := entry.command, Note) and note.kind == CANCEL_ALL:
            request = CancelAll(**note.data)
            forced = bool(note.data.get("forced"))
            for symbol, order, _ in self._blotter.chosen_by(request):
                frozen = order.terms.cls and self._books[symbol].day.frozen and not forced
                if order.ends_on_return != "user" and not frozen:
                    cancel = Cancel(order.id, forced)
                    yield replace(entry, command=cancel, symbol=symbol, seat=request.seat)

    def _revalued(self, entry: Entry) -> Entry:
        """A fresh account starts from this run's prices."""
        if not isinstance(endow := entry.command, Endow):
            return entry
        marks = {symbol: book.day.last_sale for symbol, book in self._books.items()}
        return replace(entry, command=replace(endow, basis=worth(endow.cash, endow.shares, marks)))

    def _revived(self, entry: Entry) -> Entry:
        """A cancel or replace that came too late in the record may be in time here."""
        command, refusal = entry.command, entry.events[0]
        too_late = isinstance(refusal, e.Rejected) and refusal.reason == "unknown-order"
        if too_late and isinstance(command, Cancel | Replace):
            for symbol, book in self._books.items():
                if command.id in book.orders:
                    return replace(entry, refused=False, symbol=symbol)
        return entry

    def _wait(self, symbol: str, seconds: int, near: Entry) -> Iterator[Entry]:
        """Time in which the record has nothing. Under bands, any second may have something here."""
        day = self._books[symbol].day
        for step in repeat(1, seconds) if day.bands else [seconds]:
            entry = self._apply(symbol, Wait(step), near)
            if entry.events:
                self._note_difference(replace(entry, events=[]), entry)
                yield entry
                yield from self._return_newly_routed(entry)

    def _again(self, symbol: str, command: Command, recorded: Entry) -> Iterator[Entry]:
        book = self._books[symbol]
        if isinstance(command, Return) and not _rejection(recorded):
            self._away_in_record.discard(command.id)
        self._away_in_record.update(x.id for x in recorded.events if isinstance(x, e.Routed))
        adapted = self._adapted(book, command, recorded) if self._adapts else command
        if adapted is None:
            return
        entry = self._apply(symbol, adapted, recorded)
        entry.seat, entry.origin = recorded.seat, recorded.origin
        entry.marked_short, entry.automatic = recorded.marked_short, recorded.automatic
        if self.changed:
            self._count_marks(command, entry)
        if entry.events != recorded.events:
            self._note_difference(recorded, entry)
        yield entry
        yield from self._return_newly_routed(entry)
        if isinstance(command, Resume) and e.PhaseChanged(Phase.CONTINUOUS) in recorded.events:
            # The record has no second try at a re-opening that a collar puts off only here.
            for _ in range(MAX_EXTENSIONS):
                if book.day.phase is not Phase.HALTED:
                    break
                yield (entry := self._apply(symbol, command, recorded))
                yield from self._return_newly_routed(entry)

    @property
    def _adapts(self) -> bool:
        return self.changed or self.differing > 0

    def _adapted(self, book: Market, command: Command, recorded: Entry) -> Command | None:
        match command:
            case NewOrder() if self.changed:
                return self._remarked(command)
            case Replace() if self.changed:
                level = command.level if command.level in self._rulebook.levels else None
                stp = command.stp if self._stp == AS_SENT else UNSET
                return replace(command, stp=stp, level=level)
            case Return():
                order = book.orders.get(command.id)
                if order is None or order.place != "routed" or _rejection(recorded):
                    return None
                return Return(order.id, min(command.filled_qty, order.open_qty))
        return command

    def _remarked(self, order: NewOrder) -> NewOrder:
        book, stp = self._rulebook, order.stp
        level = order.level if order.level in book.levels else None
        if self._stp == OFF:
            stp = None
        elif self._stp != AS_SENT:
            known = order.owner.at(Level(level) if level else book.levels[0])
            allowed = stp or not book.refused_trait(order.terms, market=order.price is None)
            stp = self._stp if known and allowed else None
        return replace(order, stp=stp, level=level)

    def _count_marks(self, sent: Command, entry: Entry) -> None:
        """What became of the marking of an order that was not refused."""
        book, order = self._rulebook, entry.command
        if not (isinstance(sent, NewOrder) and isinstance(order, NewOrder)) or _refusal(entry):
            return
        stp = order.stp or book.default_for(order.owner)
        self.modifiers_defaulted += stp != order.stp
        self.levels_defaulted += stp is not None and order.level != sent.level
        self.left_unmarked += stp is None and self._stp not in (AS_SENT, OFF)
        self.marks_dropped += stp is not None and stp not in offered_marks(book)

    def _return_newly_routed(self, entry: Entry) -> Iterator[Entry]:
        """Nothing says how the away market would have answered, so it fills none."""
        for event in entry.events:
            if isinstance(event, e.Routed) and event.id not in self._away_in_record:
                self.newly_routed += 1
                yield (back := self._apply(entry.symbol or "", Return(event.id, 0), entry))
                yield from self._return_newly_routed(back)

    def _apply(self, symbol: str, command: Command, near: Entry) -> Entry:
        book = self._books[symbol]
        day = book.day
        events = book.apply(command)
        entry = Entry(
            near.seq, near.at_ms, near.beat, day.number, day.time, command, events, symbol
        )
        entry.bid, entry.ask = book.best_shown()
        own = own_fees(self._lesson, day.number, symbol) if self._lesson else None
        entry.note_fees(self._fees if own is None else own)
        for order_id in entry.order_ids():
            self._blotter.update(symbol, order_id, book.orders.get(order_id))
        for event in events if self._rulebook.one_price_after_own_order else ():
            if isinstance(event, e.Cancelled) and event.stp and event.stp.ends_balance:
                self.balances_cancelled += event.qty
        return entry

    def _note_difference(self, recorded: Entry, entry: Entry) -> None:
        if self._outcome(recorded) == self._outcome(entry):
            return
        self.differing += 1
        if len(self.differences) < KEPT_DIFFERENCES:
            self.differences.append(Difference(recorded, entry))
        if (refusal := _refusal(entry)) and not _refusal(recorded):
            counter = self.refusals if refusal.action == "order" else self.changes_refused
            counter[_GUARDS.get(refusal.reason, refusal.text)] += 1


def _rejection(entry: Entry) -> e.Rejected | None:
    return next((event for event in entry.events if isinstance(event, e.Rejected)), None)


def _refusal(entry: Entry) -> e.Rejected | None:
    """A request's rejection for what it is, rather than for what it met or failed to find."""
    found = _rejection(entry) if isinstance(entry.command, NewOrder | Cancel | Replace) else None
    return found if found and found.reason not in ("stp", "would-take", "unknown-order") else None


def _lines(entry: Entry) -> list[str]:
    return list(filter(None, map(outcome_line, entry.events)))


def _facts(entry: Entry) -> list[e.Event]:
    """All that happened, less a rejection's wording, which may improve with no change of rule."""
    return [replace(x, text="") if isinstance(x, e.Rejected) else x for x in entry.events]
