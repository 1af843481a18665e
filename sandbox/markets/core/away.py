"""The simulated away market: it answers routed orders, and quotes if the market is set up to."""

from collections.abc import Iterator
from random import Random
from typing import TYPE_CHECKING

import msgspec

from engine.commands import Return, SetAway
from engine.day import Phase
from engine.events import Rejected, Routed
from engine.market import Market
from engine.prices import MAX_PRICE, nearest_price, nearest_tick, tick_above, tick_below, tick_size
from engine.venue import Quote
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Control, Request

if TYPE_CHECKING:
    from sandbox.markets.core.companions import ExchangeView

ANSWER_BEATS = 2
REQUOTE_BEATS = 3
HAND_QUOTE_BEATS = 60
"""How long a quote set by hand stands before the simulation takes over again."""
_FOLLOWED = Return, SetAway


class _Memory(msgspec.Struct, array_like=True):
    routed: dict[str, tuple[str, int]] = {}
    """Each order that is away: its symbol, and the beat at which it is answered."""
    by_hand_until: dict[str, int] = {}
    simulated: dict[str, bool] = {}
    """Whether a symbol's latest quote is the simulation's."""


class AwayMarket(Companion):
    name = "away"

    def __init__(self, exchange: "ExchangeView") -> None:
        super().__init__(exchange)
        self._memory = _Memory()

    def observe(self, entry: Entry) -> None:
        memory, command, symbol = self._memory, entry.command, entry.symbol or ""
        if isinstance(command, _FOLLOWED) and not isinstance(entry.events[0], Rejected):
            if isinstance(command, Return):
                memory.routed.pop(command.id, None)
            else:
                memory.simulated[symbol] = entry.automatic
                if not entry.automatic:
                    memory.by_hand_until[symbol] = entry.beat + HAND_QUOTE_BEATS
        for event in entry.events:
            if isinstance(event, Routed):
                memory.routed[event.id] = symbol, entry.beat + ANSWER_BEATS

    def on_setup(self) -> Iterator[Request]:
        """Once it is switched off, its last quote must not stand and go on drawing orders away."""
        for symbol, book in () if self.exchange.setup.away_market else self.exchange.books.items():
            if self._memory.simulated.get(symbol) and (book.day.away_bid or book.day.away_ask):
                yield Control(SetAway(None, None), symbol)

    def on_beat(self) -> Iterator[Request]:
        exchange = self.exchange
        quotes = exchange.setup.away_market and not exchange.beats % REQUOTE_BEATS
        if not self._memory.routed and not quotes:
            return
        random = Random(f"{exchange.seed} away {exchange.beats}")
        for order_id, (symbol, due) in list(self._memory.routed.items()):
            if due <= exchange.beats:
                qty = exchange.books[symbol].orders[order_id].open_qty
                filled = random.choice((qty, qty, random.randint(0, qty), 0))
                yield Control(Return(order_id, filled), symbol)
        for symbol, book in exchange.books.items() if quotes else ():
            quote = self._quote(book, random)
            by_hand = exchange.beats < self._memory.by_hand_until.get(symbol, 0)
            if not by_hand and quote != (book.day.away_bid, book.day.away_ask):
                yield Control(SetAway(*quote), symbol)

    def _quote(self, book: Market, random: Random) -> Quote:
        """A few ticks either side of the last sale, without locking this book."""
        if book.day.phase is not Phase.CONTINUOUS:
            return None, None
        wide = book.tick
        middle = nearest_price(book.day.last_sale, wide)
        if bands := book.day.bands:
            # A bid at the upper band would start a limit state, and one above it would not count.
            middle = min(max(middle, bands[0]), bands[1])
        step = max(tick_size(middle, wide), middle // 2000)
        bid = nearest_tick(middle - step * random.randint(2, 6), wide)
        ask = nearest_tick(middle + step * random.randint(2, 6), wide)
        own_bid, own_ask = book.best_shown()
        if own_ask is not None:
            bid = min(bid, tick_below(own_ask, wide))
        if own_bid is not None:
            ask = max(ask, tick_above(own_bid, wide))
        return bid if bid > 0 else None, ask if ask <= MAX_PRICE else None

    def save(self) -> _Memory:
        return self._memory

    def restore(self, saved: bytes) -> None:
        """A checkpoint may hold the routed orders alone."""
        found = msgspec.json.decode(saved, type=_Memory | dict[str, tuple[str, int]])
        self._memory = found if isinstance(found, _Memory) else _Memory(found)
