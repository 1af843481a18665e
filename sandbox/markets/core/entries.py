"""The journal's record: one command, and the events that it caused."""

from collections.abc import Iterable, Iterator

from msgspec import Struct

from engine.commands import Command, NextDay, Wait
from engine.day import START_OF_DAY
from engine.events import Event, FilledAway, OrderEvent, Rejected, Trade
from sandbox.markets.core.fees import Fees, Liquidity
from sandbox.markets.core.requests import MarketCommand, Origin


class Entry(Struct, gc=False, omit_defaults=True):
    seq: int
    at_ms: int
    """The wall clock, since 1970. Order entries by `seq`, never by this."""
    beat: int
    day: int
    time: int
    """The market's clock when the command ran; for a wait, when it ended."""
    command: Command | MarketCommand
    events: list[Event] = []
    symbol: str | None = None
    seat: int | None = None
    origin: Origin | None = None
    refused: bool = False
    """The command never reached the engine."""
    marked_short: bool = False
    """The trader sent a sell, which the limits marked short."""
    bid: int | None = None
    """The best displayed prices afterwards."""
    ask: int | None = None
    automatic: bool = False
    """A cancel-all or control that nobody sent: a lesson's, the away market's, a lost session's."""
    fees: Fees | None = None
    """The rates that its fills paid."""

    def note_fees(self, fees: Fees) -> None:
        if fees and any(isinstance(event, Trade | FilledAway) for event in self.events):
            self.fees = fees

    def fee(self, how: Liquidity, qty: int) -> int:
        return self.fees.charge(how, qty) if self.fees else 0

    def order_ids(self) -> dict[str, None]:
        """The orders that this entry speaks of, each once."""
        if self.seat is None and self.events and isinstance(self.events[0], Rejected):
            return {}
        ids: dict[str, None] = {}
        for event in self.events:  # as `events.order_ids` would, which is slow for every order
            if isinstance(event, OrderEvent):
                ids[event.id] = None
            elif type(event) is Trade:
                ids[event.buy_id] = ids[event.sell_id] = None
        return ids


def engine_id(seat: int, own_id: str) -> str:
    """An order's id in the engine and the journal, where all traders' orders meet."""
    return f"{seat}:{own_id}"


def act_key(act: str) -> str:
    """A replace's id as the journal's index holds it, among order ids, which have no tab."""
    return f"\t{act}"


def split_id(order_id: str) -> tuple[int, str]:
    """The seat, and the id that its trader gave."""
    seat, _, own_id = order_id.partition(":")
    return int(seat), own_id


def engine_commands(entries: Iterable[Entry]) -> Iterator[tuple[str, Command, Entry | None]]:
    """Each symbol's commands as its engine got them, with the entry that holds the outcome.

    A wait in which nothing happened is not stored, so it comes back here, with no entry.
    """
    clocks: dict[str, int] = {}
    for entry in entries:
        command, symbol = entry.command, entry.symbol
        if symbol is None or entry.refused or isinstance(command, MarketCommand):
            continue
        quiet_until = entry.time - (command.seconds if isinstance(command, Wait) else 0)
        if (gap := quiet_until - clocks.get(symbol, START_OF_DAY)) > 0:
            yield symbol, Wait(gap), None
        yield symbol, command, entry
        new_day = isinstance(command, NextDay) and not isinstance(entry.events[0], Rejected)
        clocks[symbol] = START_OF_DAY if new_day else entry.time
