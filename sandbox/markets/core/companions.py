"""How other code takes part in a market without the market knowing of it: robots, a schedule,
the away market, a console's live view."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, ClassVar, Protocol

from msgspec import Struct

from engine.day import Day, Phase
from engine.market import Market
from engine.validation import Fault
from sandbox.markets.core.accounts import Ledger
from sandbox.markets.core.baskets import Baskets
from sandbox.markets.core.blotter import Blotter, Line
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.fees import Fees
from sandbox.markets.core.requests import GiveAnswer, Place, ReplaceOrder, Request
from sandbox.markets.core.tape import Tape

if TYPE_CHECKING:
    from engine.rulebooks import Rulebook
    from sandbox.markets.core.setup import Limits, Setup

Message = dict[str, Any]


class Viewer(Struct, frozen=True, gc=False):
    """Who is at a connection: a seat, the instructor, or with neither, a screen for the room."""

    seat: int | None = None
    instructor: bool = False
    by_token: bool = False


INSTRUCTOR = Viewer(instructor=True)
ROOM = Viewer()
NOT_ASKED = Fault("not-asked", "Nothing with this id has been asked here. Check the id.")


class Timetable(Struct, frozen=True, gc=False):
    """When a script will next resume a symbol, and close it, on the market's clock."""

    resume_at: int | None = None
    close_at: int | None = None


class Audience(Protocol):
    def public(self, message: Message) -> None: ...
    def instructor(self, message: Message) -> None: ...
    def room(self, message: Message) -> None: ...
    def private(self, seat: int, message: Message) -> None: ...


class Companion:
    """Runs inside the market's one writer, so it may read the exchange freely and must never wait.

    It changes the market only by yielding requests. Each is handled before the next is drawn.
    """

    name: ClassVar[str]

    def __init__(self, exchange: "ExchangeView") -> None:
        self.exchange = exchange

    def on_beat(self) -> Iterable[Request]:
        """Act, once each second of market time. There are no beats during a pause of everything."""
        return ()

    def holds_clock(self) -> bool:
        """Whether market time waits for now. Unlike in a pause, orders are still taken."""
        return False

    def on_wait(self) -> Iterable[Request]:
        """Act, in place of `on_beat`, for each second in which a companion holds the clock."""
        return ()

    def on_setup(self) -> Iterable[Request]:
        """Act on a new `exchange.setup`: when the market loads, and after each change."""
        return ()

    def observe(self, entry: Entry) -> None:
        """Follow the record. After a restart this is called again for each entry since `save`,
        with the books already up to date, so it should rely on the entry alone."""

    def react(self, entry: Entry) -> Iterable[Request]:
        """Answer an entry as it happens. Never called again after a restart."""
        return ()

    def before_auction(self, symbol: str) -> Iterable[Request]:
        """Have the last word before an auction that a command starts.

        The indicative price also asks, and sends nothing. So this must change no state.
        """
        return ()

    def check(self, request: Place | ReplaceOrder) -> Fault | None:
        """Refuse an order before it reaches the book."""
        return None

    def check_change(self) -> Fault | None:
        """Refuse, at this moment, every cancel or replace that a trader sends."""
        return None

    def check_pass(self) -> Fault | None:
        """Refuse a pass at this moment."""
        return None

    def on_pass(self, seat: int) -> Iterable[Request]:
        """Take note of a pass that nobody refused."""
        return ()

    def check_answer(self, request: GiveAnswer) -> Fault | None:
        """None if this companion asked for the answer, and will take it."""
        return NOT_ASKED

    def on_answer(self, request: GiveAnswer) -> Iterable[Request]:
        """Take note of an answer that `check_answer` passed. For a second one, yield nothing."""
        return ()

    def timetable(self, symbol: str) -> Timetable | None:
        """What this companion will do about a halted symbol, and when."""
        return None

    def hides_prices(self) -> bool:
        """Whether the book, the chart and the trades are to be kept from traders for now."""
        return False

    def fees(self, symbol: str) -> Fees | None:
        """A symbol's fees for now, in place of the market's."""
        return None

    def limits(self, seat: int) -> "Limits | None":
        """A seat's limits for now, in place of the market's."""
        return None

    def profit(self, seat: int) -> int | None:
        """A seat's profit, where it is not to be marked to the last sale."""
        return None

    def greet(self, viewer: Viewer) -> Iterable[Message]:
        """Messages to follow a new connection's snapshot."""
        return ()

    def broadcast(self, audience: Audience) -> None:
        """Send what has changed. Called with the feed: at most ten times a second, and at least
        once a second while anyone is connected."""

    def save(self) -> Any:
        """State for a checkpoint: anything that msgspec can write as JSON."""
        return None

    def restore(self, saved: bytes) -> None:
        """Take back what `save` gave, as JSON."""


class ExchangeView:
    """All of an exchange that its companions and its gate may read. `Exchange` changes it."""

    def __init__(self, setup: "Setup", rulebook: "Rulebook", seed: int | str) -> None:
        self.setup = setup
        self.seed = seed
        self.rulebook = rulebook
        self.books = {
            listing.symbol: Market(self.rulebook, listing, remember_ids=False)
            for listing in setup.listings
        }
        self.tapes = {symbol: Tape() for symbol in self.books}
        self.ledger = Ledger(setup)
        self.blotter = Blotter()
        self.seq = 0
        self.beats = 0
        """Seconds of market time so far. Unlike the clock, they count before the open too."""
        self.paused: str | None = None
        self.now_ms = 0
        """The wall clock to stamp on entries, which the host sets."""
        self.online: frozenset[int] = frozenset()
        self.screens: frozenset[Viewer] = frozenset()
        """The viewers without a seat who are connected: the instructor, the room, or both."""
        self.companions: dict[str, Companion] = {}
        self.checkers: list[Companion] = []
        self._change_checkers: list[Companion] = []
        self._term_setters: list[Companion] = []
        self.baskets: Baskets = {}

    @property
    def day(self) -> Day:
        """The first symbol's day. Every symbol has the same clock and day number."""
        return next(iter(self.books.values())).day

    @property
    def clock_runs(self) -> bool:
        phases = (book.day.phase for book in self.books.values())
        return self.paused is None and any(p in (Phase.CONTINUOUS, Phase.HALTED) for p in phases)

    @property
    def stands_still(self) -> bool:
        """Whether there are no beats for now."""
        return self.paused is not None or any(x.holds_clock() for x in self.companions.values())

    def answer_fault(self, request: GiveAnswer) -> Fault | None:
        faults = (each.check_answer(request) for each in self.companions.values())
        return next((fault for fault in faults if fault is not NOT_ASKED), NOT_ASKED)

    def change_fault(self) -> Fault | None:
        for companion in self._change_checkers:
            if fault := companion.check_change():
                return fault
        return None

    def pass_fault(self) -> Fault | None:
        """A trader can pass whenever the round is open to orders."""
        if self.paused is not None:
            return Fault("paused", "The market is paused. Pass once it goes on.")
        if all(book.day.phase is Phase.CLOSED for book in self.books.values()):
            return Fault("not-trading", "The market has closed, so it is too late to pass.")
        return next(filter(None, (each.check_pass() for each in self.companions.values())), None)

    def timetable(self, symbol: str) -> Timetable | None:
        if self.books[symbol].day.phase is not Phase.HALTED:
            return None
        plans = (each.timetable(symbol) for each in self.companions.values())
        return next(filter(None, plans), None)

    def fees_in(self, symbol: str) -> Fees:
        for companion in self._term_setters:
            if (fees := companion.fees(symbol)) is not None:
                return fees
        return self.setup.fees

    def limits_of(self, seat: int) -> "Limits":
        for companion in self._term_setters:
            if limits := companion.limits(seat):
                return limits
        return self.setup.limits

    def marks(self) -> dict[str, int]:
        return {symbol: book.day.last_sale for symbol, book in self.books.items()}

    def is_frozen(self, line: Line) -> bool:
        """Whether the freeze before the close holds this order."""
        return line.order.terms.cls and self.books[line.symbol].day.frozen

    def profit(self, seat: int) -> int:
        for companion in self.companions.values():
            if (profit := companion.profit(seat)) is not None:
                return profit
        return self.ledger[seat].profit(self.marks())


def overriding(companions: Iterable[Companion], hook: str, *more: str) -> list[Companion]:
    """Those that do something in a hook. The others need not be called for every order."""
    return [
        each
        for each in companions
        if any(getattr(type(each), name) is not getattr(Companion, name) for name in (hook, *more))
    ]
