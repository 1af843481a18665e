"""A whole market: its symbols' engines, its seats and their accounts.

`handle(request)` and `beat()` return the journal entries that they made. Nothing here waits,
stores or sends, so a server, a simulation and a test all run the same market.
"""

from collections import deque
from collections.abc import Callable, Iterable

from msgspec.structs import replace

from engine.commands import (
    Cancel,
    Close,
    Command,
    NextDay,
    Open,
    Replace,
    Resume,
    SetStakes,
    SetStill,
    Wait,
)
from engine.day import AuctionKind, Day, Phase
from engine.entry import UNKNOWN_ORDER
from engine.events import Action, Event, Rejected
from engine.market import PHASES_FOR
from engine.rulebooks import RULEBOOKS
from engine.validation import Fault
from sandbox.markets.core import gate, stale
from sandbox.markets.core.accounts import worth
from sandbox.markets.core.away import AwayMarket
from sandbox.markets.core.companions import Companion, ExchangeView, overriding
from sandbox.markets.core.cover import Cover
from sandbox.markets.core.entries import Entry, engine_id
from sandbox.markets.core.firm_defaults import change_with_defaults, order_with_defaults
from sandbox.markets.core.requests import (
    CancelAll,
    CancelOrder,
    Control,
    Endow,
    GiveAnswer,
    MarketCommand,
    Pass,
    Place,
    ReplaceOrder,
    Request,
    SetPaused,
)
from sandbox.markets.core.setup import Setup

CompanionFactory = Callable[["Exchange"], Companion]
OrderRequest = Place | CancelOrder | CancelAll | ReplaceOrder

MAX_ENTRIES = 10_000_000
"""About 3 GB. A market with this many stands still."""
_ONE_SECOND = Wait(1)


class Exchange(ExchangeView):
    """Call `configure` before anything else, and again whenever the set-up changes.

    Only open orders' ids are known here. Refusing an id from the past is the host's job.
    """

    def __init__(
        self, setup: Setup, companions: Iterable[CompanionFactory] = (), *, seed: int | str = ""
    ) -> None:
        super().__init__(setup, RULEBOOKS[setup.rulebook], seed)
        self._made: list[Entry] = []
        self._unanswered: deque[Entry] = deque()
        self.away = AwayMarket(self)
        self.companions[self.away.name] = self.away
        self._cover = self.companions[Cover.name] = Cover(self)
        for factory in companions:
            companion = factory(self)
            self.companions[companion.name] = companion
        self.checkers, self._observers, self._reactors = (
            overriding(self.companions.values(), hook) for hook in ("check", "observe", "react")
        )
        self._change_checkers = overriding(self.companions.values(), "check_change")
        self._term_setters = overriding(self.companions.values(), "fees", "limits")

    def configure(self, setup: Setup) -> list[Entry]:
        """Take up changed seats, stakes and limits. They apply to later orders."""
        before, self.setup = self.setup.seats, setup
        for symbol, book in self.books.items():
            if book.affiliations.stakes != setup.stakes:
                self._apply(symbol, SetStakes(setup.stakes))
        for seat in filter(lambda each: each.removed, setup.seats.values()):
            clearing = CancelAll(seat.id, forced=True)
            just_now = seat.id in before and not before[seat.id].removed and not seat.robot
            # With nothing open it is still noted once, as a what-if run may find orders.
            self._run([clearing.note() if just_now and not self.blotter.of(seat.id) else clearing])
        for companion in self.companions.values():
            self._run(companion.on_setup())
        return self._take_entries()

    def handle(self, request: Request) -> list[Entry]:
        self._dispatch(request, automatic=False)
        self._answer()
        return self._take_entries()

    def beat(self) -> list[Entry]:
        """Let one second of market time pass."""
        if self.paused is not None or self.seq >= MAX_ENTRIES:
            return []
        if self.stands_still:
            for companion in self.companions.values():
                self._run(companion.on_wait())
            return self._take_entries()
        self.beats += 1
        for symbol in self.books:  # the clock may re-open a pause in this second
            self._run(self._cover.unaffordable(symbol))
        if self.clock_runs:
            for symbol in self.books:
                self._apply(symbol, _ONE_SECOND)
            self._answer()
        for companion in self.companions.values():
            self._run(companion.on_beat())
        return self._take_entries()

    def follow(self, entry: Entry) -> None:
        """Bring everything but the books up to date with an entry, new or stored."""
        self.seq = entry.seq
        if isinstance(entry.command, SetPaused):
            self.paused = entry.command.reason
        self.ledger.record(entry)
        if entry.symbol is not None:
            self.tapes[entry.symbol].record(entry)
        for companion in self._observers:
            companion.observe(entry)

    def _take_entries(self) -> list[Entry]:
        made, self._made = self._made, []
        return made

    def _run(self, requests: Iterable[Request]) -> None:
        for request in requests:
            self._dispatch(request)
            self._answer()

    def _answer(self) -> None:
        while self._unanswered:
            entry = self._unanswered.popleft()
            for companion in self._reactors:
                for request in companion.react(entry):
                    self._dispatch(request)

    def _dispatch(self, request: Request, *, automatic: bool = True) -> None:
        match request:
            case Place():
                self._place(request)
            case CancelOrder() | ReplaceOrder():
                self._change(request, automatic and request.origin.door != "robot")
            case CancelAll():
                self._cancel_all(request, automatic or request.session is not None)
            case Pass(seat, saw):
                fault = stale.day_fault(self, saw) or self.pass_fault()
                for companion in () if fault else self.companions.values():
                    for note in companion.on_pass(seat):
                        self._dispatch(note)
            case GiveAnswer():
                for companion in self.companions.values():
                    if companion.check_answer(request) is None:
                        for note in companion.on_answer(request):
                            self._dispatch(note)
            case Control(command, symbol):
                self._control(command, symbol, automatic)
            case Endow(_, cash, shares):
                self._record(self._entry(replace(request, basis=worth(cash, shares, self.marks()))))
            case SetPaused(reason):
                self._record(self._entry(request))
                self._hold_still(reason is not None)
            case _:
                self._record(self._entry(request))

    def _hold_still(self, on: bool) -> None:
        for symbol, book in self.books.items():
            if book.day.still != on and (book.has_moving_orders or not on):
                self._apply(symbol, SetStill(on), automatic=True)

    def _place(self, place: Place) -> None:
        order, fault = gate.admit_order(self, order_with_defaults(self, place))
        if fault:
            return self._refuse(place.symbol, order, order.id, fault, "order", place)
        if order.side == "short":
            for cancel in self._cover.before_short_sale(place, place.symbol):
                self._dispatch(cancel)
        self._apply(place.symbol, order, place, marked_short=order.side != place.side)

    def _change(self, request: CancelOrder | ReplaceOrder, automatic: bool) -> None:
        order_id = engine_id(request.seat, request.id)
        line = self.blotter.of(request.seat).get(order_id)
        command: Command = Cancel(order_id, isinstance(request, CancelOrder) and request.forced)
        action: Action = "cancel"
        fault = request.refusal
        if isinstance(request, ReplaceOrder):
            request = change_with_defaults(self, request, line.order) if line else request
            command = Replace(order_id, request.qty, request.price, request.stp, request.level)
            action = "replace"
            fault = gate.replace_fault(self, request, line) if line else None
        if not automatic and request.origin.door != "robot":
            fault = self.change_fault() or fault
        if line is None:
            self._refuse(None, command, order_id, UNKNOWN_ORDER, action, request)
        elif fault:
            self._refuse(line.symbol, command, order_id, fault, action, request)
        else:
            if isinstance(request, ReplaceOrder) and line.order.side == "short":
                for cancel in self._cover.before_short_sale(request, line.symbol):
                    self._dispatch(cancel)
            self._apply(line.symbol, command, request, automatic=automatic)

    def _cancel_all(self, request: CancelAll, automatic: bool) -> None:
        if request.symbol is not None and request.symbol not in self.books:
            no_id, fault = engine_id(request.seat, ""), gate.unknown_symbol(self)
            return self._refuse(None, Cancel(no_id), no_id, fault, "cancel", request)
        if request.saw is not None:
            request = replace(request, spares=self.blotter.unseen_by(request))
        before, robot = self.seq, request.origin.door == "robot"
        if not (request.forced or robot) and (held := self.change_fault()):
            for symbol, order, _ in self.blotter.chosen_by(request):
                self._refuse(symbol, Cancel(order.id), order.id, held, "cancel", request)
            return None
        for line in self.blotter.chosen_by(request):
            # A person is told of each order that stays. A robot would be told on every beat.
            if request.forced or not (robot and self.is_frozen(line)):
                cancel = Cancel(line.order.id, forced=request.forced and line.order.terms.cls)
                self._apply(line.symbol, cancel, request, automatic=automatic)
        # An idle robot is cleared on every beat, and a removed seat on every change of set-up.
        routine = robot or self.setup.seats[request.seat].removed
        if self.seq > before or not routine:
            self._record(self._entry(request.note()))

    def _control(self, command: Command, symbol: str | None, automatic: bool) -> None:
        name = str(command.__struct_config__.tag)
        if symbol is not None and symbol not in self.books:
            return self._refuse(None, command, name, gate.unknown_symbol(self), "market")
        phases = PHASES_FOR.get(type(command), tuple(Phase))
        ready = [each for each, book in self.books.items() if book.day.phase in phases]
        if isinstance(command, NextDay | Wait):  # the symbols share one clock
            if len(ready) < len(self.books):
                fault = Fault("wrong-phase", "Close every symbol before starting the next day.")
                return self._refuse(None, command, name, fault, "market")
            symbol = None
        for each in [symbol] if symbol else ready or self.books:
            if isinstance(command, Open | Resume | Close) and each in ready:
                for companion in self.companions.values():
                    for request in companion.before_auction(each):
                        self._dispatch(request)
                closing: AuctionKind | None = "close" if isinstance(command, Close) else None
                for request in self._cover.unaffordable(each, closing):
                    self._dispatch(request)
            self._apply(each, command, automatic=automatic)

    def _apply(
        self,
        symbol: str,
        command: Command,
        request: OrderRequest | None = None,
        *,
        marked_short: bool = False,
        automatic: bool = False,
    ) -> None:
        book = self.books[symbol]
        day = book.day  # a next-day command is dated by the day that it ends
        events = book.apply(command)
        if not events and isinstance(command, Wait):
            return
        entry = self._entry(command, events, symbol, request, day)
        entry.marked_short, entry.automatic = marked_short, automatic
        entry.note_fees(self.fees_in(symbol))
        for order_id in entry.order_ids():
            self.blotter.update(symbol, order_id, book.orders.get(order_id))
        self._record(entry)

    def _refuse(
        self,
        symbol: str | None,
        command: Command,
        order_id: str,
        fault: Fault,
        action: Action,
        request: OrderRequest | None = None,
    ) -> None:
        events: list[Event] = [Rejected(order_id, fault.reason, fault.text, action)]
        entry = self._entry(command, events, symbol if symbol in self.books else None, request)
        entry.refused = True
        self._record(entry)

    def _entry(
        self,
        command: Command | MarketCommand,
        events: list[Event] | None = None,
        symbol: str | None = None,
        request: OrderRequest | None = None,
        day: Day | None = None,
    ) -> Entry:
        day = day or self.day
        entry = Entry(
            self.seq + 1,
            self.now_ms,
            self.beats,
            day.number,
            day.time,
            command,
            events or [],
            symbol,
        )
        if request:
            entry.seat, entry.origin = request.seat, request.origin
        if symbol:
            entry.bid, entry.ask = self.books[symbol].best_shown()
        return entry

    def _record(self, entry: Entry) -> None:
        self.follow(entry)
        self._made.append(entry)
        self._unanswered.append(entry)
