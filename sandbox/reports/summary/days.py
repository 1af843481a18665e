"""One symbol through one day: prices, volume and spread in a bounded number of bars."""

from msgspec import Struct

from engine import events as e
from engine.auction_price import running_totals
from engine.day import START_OF_DAY, Phase
from sandbox.markets.core.entries import Entry
from sandbox.reports.summary.meetings import OwnMeeting

CURVE_STEPS = 100
MAX_MARKS = 100
_MAX_MEETINGS = 200


class Bar(Struct, gc=False, array_like=True):
    """Prices are of trades in the bar. The rest is as it stood at the bar's end."""

    low: int | None = None
    high: int | None = None
    last: int | None = None
    volume: int = 0
    spread_sum: int = 0
    """The spread, added up over the seconds of continuous trading that had both sides."""
    spread_seconds: int = 0
    bid: int | None = None
    ask: int | None = None
    bands: tuple[int, int] | None = None
    true_value: int | None = None

    def successor(self) -> "Bar":
        return Bar(bid=self.bid, ask=self.ask, bands=self.bands, true_value=self.true_value)

    def absorb(self, later: "Bar") -> None:
        if later.last is not None:
            prices = [p for p in (self.low, self.high, later.low, later.high) if p is not None]
            self.low, self.high, self.last = min(prices), max(prices), later.last
        self.volume += later.volume
        self.spread_sum += later.spread_sum
        self.spread_seconds += later.spread_seconds
        self.bid, self.ask, self.bands = later.bid, later.ask, later.bands
        self.true_value = later.true_value


class Mark(Struct, frozen=True, gc=False):
    """Something that happened to the whole symbol."""

    seq: int
    time: int
    event: (
        e.Auction
        | e.Extended
        | e.Paused
        | e.PhaseChanged
        | e.PriceTestChanged
        | e.BandsChanged
        | e.FreezeBegan
    )


class SymbolDay(Struct):
    previous_close: int
    max_bars: int = 360
    bar_seconds: int = 1
    bars: list[Bar] = []
    time: int = START_OF_DAY
    phase: Phase = Phase.PRE_OPEN
    trades: int = 0
    turnover: int = 0
    marks: list[Mark] = []
    """An auction's curves are cumulative here."""
    marks_left_out: int = 0
    halts: list[tuple[int, int | None]] = []
    meetings: list[OwnMeeting] = []
    meetings_left_out: int = 0

    def advance(self, time: int) -> Bar:
        """Let the quote stand until `time`, and give the bar that holds it."""
        while (time - START_OF_DAY) // self.bar_seconds >= self.max_bars:
            self._widen()
        if not self.bars:
            self.bars.append(Bar())
        bar = self.bars[-1]
        while self.time < time:
            bar_end = START_OF_DAY + len(self.bars) * self.bar_seconds
            until = min(time, bar_end)
            if bar.bid and bar.ask:
                bar.spread_sum += (bar.ask - bar.bid) * (until - self.time)
                bar.spread_seconds += until - self.time
            self.time = until
            if until == bar_end:
                self.bars.append(bar := bar.successor())
        return bar

    def record(self, seq: int, event: e.Event) -> None:
        bar = self.bars[-1]
        if type(event) is e.Trade:
            price = event.price
            bar.low, bar.high = min(bar.low or price, price), max(bar.high or price, price)
            bar.last = price
            bar.volume += event.qty
            self.trades += 1
            self.turnover += event.qty * price
        elif type(event) is e.BandsChanged:
            bar.bands = event.low, event.high
            if event.by_hand:
                self._mark(Mark(seq, self.time, event))
        elif type(event) is e.Auction:
            curves = cumulative(event.bids), cumulative(event.asks)
            thinned = e.Auction(
                event.kind, event.price, event.qty, event.reference, event.collared, *curves
            )
            self._mark(Mark(seq, self.time, thinned))
        elif type(event) is e.PhaseChanged:
            if event.phase is not Phase.PRE_OPEN:  # that one is the next day's
                self._change_phase(event.phase)
                self._mark(Mark(seq, self.time, event))
        elif isinstance(event, e.Extended | e.Paused | e.PriceTestChanged | e.FreezeBegan):
            self._mark(Mark(seq, self.time, event))

    def met(self, entry: Entry, n: int, event: e.Prevented | e.Trade) -> None:
        if len(self.meetings) < _MAX_MEETINGS:
            self.meetings.append(OwnMeeting.of(entry, n, event))
        else:
            self.meetings_left_out += 1

    def quote(self, bid: int | None, ask: int | None) -> None:
        """Outside continuous trading the book may be crossed, so it has no spread."""
        bar = self.bars[-1]
        bar.bid, bar.ask = (bid, ask) if self.phase is Phase.CONTINUOUS else (None, None)

    def limit_bars(self, most: int) -> None:
        self.max_bars = most
        self.advance(self.time)

    @property
    def volume(self) -> int:
        return sum(bar.volume for bar in self.bars)

    def _change_phase(self, phase: Phase) -> None:
        if self.halts and self.halts[-1][1] is None:
            self.halts[-1] = self.halts[-1][0], self.time
        if phase is Phase.HALTED and len(self.halts) < MAX_MARKS:
            self.halts.append((self.time, None))
        self.phase = phase

    def _mark(self, mark: Mark) -> None:
        if len(self.marks) < MAX_MARKS or type(mark.event) is e.Auction:
            self.marks.append(mark)
        else:
            self.marks_left_out += 1

    def _widen(self) -> None:
        for first, second in zip(self.bars[::2], self.bars[1::2], strict=False):
            first.absorb(second)
        self.bars = self.bars[::2]
        self.bar_seconds *= 2


def mean_spread(bars: list[Bar]) -> int | None:
    """Weighted by time, and rounded to $0.0001."""
    seconds = sum(bar.spread_seconds for bar in bars)
    return rounded(sum(bar.spread_sum for bar in bars), seconds) if seconds else None


def rounded(total: int, count: int) -> int:
    """A mean, with a half going up."""
    return (2 * total + count) // (2 * count)


def cumulative(curve: e.Curve) -> e.Curve:
    return running_totals(curve, CURVE_STEPS)
