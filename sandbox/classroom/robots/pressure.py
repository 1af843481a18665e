"""How hard each `learner` robot has lately been bought from, or sold to."""

import msgspec

from engine.events import Trade
from sandbox.classroom.lessons.director import director_of
from sandbox.markets.core.companions import Companion, ExchangeView
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import Endow

_HALF_LIFE_SECONDS = 6


class Pressure(Companion):
    """Only a robot's own fills count, so that nobody moves it by trading with a friend."""

    name = "pressure"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._director = director_of(exchange)
        self._sold: dict[int, tuple[int, float]] = {}
        """By seat: a beat, and the net shares lately sold as of then."""

    def on(self, seat: int, beat: int) -> float:
        since, shares = self._sold.get(seat, (beat, 0))
        return float(shares * 0.5 ** ((beat - since) / _HALF_LIFE_SECONDS))

    def observe(self, entry: Entry) -> None:
        if type(entry.command) is Endow:
            self._sold.pop(entry.command.seat, None)
        for event in entry.events if entry.symbol == self._director.first_symbol else ():
            if type(event) is Trade and event.taker:
                buying = event.taker == "buy"
                seat = split_id(event.sell_id if buying else event.buy_id)[0]
                shares = self.on(seat, entry.beat) + (event.qty if buying else -event.qty)
                self._sold[seat] = entry.beat, shares

    def save(self) -> dict[int, tuple[int, float]]:
        return self._sold

    def restore(self, saved: bytes) -> None:
        self._sold = msgspec.json.decode(saved, type=dict[int, tuple[int, float]])


def pressure_of(exchange: ExchangeView) -> Pressure:
    pressure = exchange.companions[Pressure.name]
    assert isinstance(pressure, Pressure)
    return pressure
