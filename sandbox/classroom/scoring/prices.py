"""The prices that one symbol's round is scored against: its benchmarks and its settlement."""

from msgspec import Struct, field

from sandbox.classroom.lessons.format import Benchmark
from sandbox.classroom.scoring.means import Mean

LAST_MINUTES = 5


class RoundPrices(Struct):
    arrival: int
    """The last sale as the round began."""
    last: int
    """The latest trade that counts."""
    vwap: Mean = field(default_factory=Mean)
    """Of continuous trading, without self-trades."""
    auctions: dict[str, int] = {}
    minutes: dict[int, Mean] = {}
    """The latest minutes of the clock that have trades, without self-trades."""
    recorded: dict[int, Mean] = {}
    """The latest minute in which recorded flow has executions of its own."""
    settlement: Mean | None = None
    """Set at the close."""

    def note_trade(self, time: int, qty: int, price: int) -> None:
        self.last = price
        _add_to_minute(self.minutes, time, qty, price, keep=LAST_MINUTES)

    def note_recorded(self, time: int, qty: int, price: int) -> None:
        # A second of the recording is played as that second ends.
        _add_to_minute(self.recorded, time - 1, qty, price, keep=1)

    def benchmark(self, name: Benchmark) -> Mean | None:
        """None while there is no such price."""
        if name == "vwap":
            return self.vwap or None
        price = self.arrival if name == "arrival" else self.auctions.get(name)
        return None if price is None else Mean.at(price)

    def public(self, *, has_true_value: bool) -> Mean:
        """What stands in for the settlement until the close. It gives nothing away."""
        return Mean.at(self.last) if has_true_value else self._last_minutes()

    def settle(self, true_value: int | None) -> None:
        if true_value is not None:
            self.settlement = Mean.at(true_value)
        else:
            self.settlement = Mean.over(self.recorded.values()) or self._last_minutes()

    def _last_minutes(self) -> Mean:
        return Mean.over(self.minutes.values()) or Mean.at(self.last)


def _add_to_minute(minutes: dict[int, Mean], time: int, qty: int, price: int, keep: int) -> None:
    minute = time // 60
    if minute not in minutes:
        minutes[minute] = Mean()
        if len(minutes) > keep:
            del minutes[min(minutes)]
    minutes[minute].add(qty, price)
