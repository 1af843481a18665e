"""One symbol's trades today, as much as a screen needs: the latest, and bars for a chart."""

from msgspec import Struct

from engine.day import Phase
from engine.events import PhaseChanged, Trade
from sandbox.markets.core.entries import Entry

KEPT_PRINTS = 100
MAX_BARS = 400


class Print(Struct, frozen=True, gc=False, array_like=True):
    number: int
    time: int
    price: int
    qty: int
    taker: str | None


class Bar(Struct, gc=False, array_like=True):
    time: int
    open: int
    high: int
    low: int
    close: int
    volume: int


class Tape(Struct):
    count: int = 0
    """Trades on every day so far."""
    volume: int = 0
    prints: list[Print] = []
    bar_seconds: int = 1
    bars: list[Bar] = []

    def record(self, entry: Entry) -> None:
        for event in entry.events:
            if type(event) is Trade:
                self.count += 1
                self.volume += event.qty
                price = event.price
                self.prints.append(Print(self.count, entry.time, price, event.qty, event.taker))
                del self.prints[:-KEPT_PRINTS]
                self._add(Bar(entry.time, price, price, price, price, event.qty))
                if len(self.bars) > MAX_BARS:
                    self._widen_bars()
            elif type(event) is PhaseChanged and event.phase is Phase.PRE_OPEN:
                self.volume, self.prints, self.bar_seconds, self.bars = 0, [], 1, []

    def _add(self, bar: Bar) -> None:
        bar.time -= bar.time % self.bar_seconds
        if not self.bars or self.bars[-1].time != bar.time:
            return self.bars.append(bar)
        last = self.bars[-1]
        last.high, last.low = max(last.high, bar.high), min(last.low, bar.low)
        last.close, last.volume = bar.close, last.volume + bar.volume

    def _widen_bars(self) -> None:
        narrow, self.bars = self.bars, []
        self.bar_seconds *= 2
        for bar in narrow:
            self._add(bar)
