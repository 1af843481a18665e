"""The simulated away market: it answers routed orders, and quotes if the market is set up to."""

from collections.abc import Iterator
from random import Random
from typing import TYPE_CHECKING

import msgspec

from engine.commands import Return, SetAway
from engine.day import Phase
from engine.events import Routed
from engine.market import Market
from engine.prices import MAX_PRICE, nearest_tick, tick_above, tick_below, tick_size
from engine.venue import Quote
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Control, Request

if TYPE_CHECKING:
    from sandbox.markets.core.exchange import Exchange

ANSWER_BEATS = 2
REQUOTE_BEATS = 3
HAND_QUOTE_BEATS = 60
"""How long a quote set by hand stands before the simulation takes over again."""


class AwayMarket(Companion):
    name = "away"

    def __init__(self, exchange: "Exchange") -> None:
        super().__init__(exchange)
        self.anchors: dict[str, int] = {}
        """Prices to quote around in place of the last sale, for a lesson to set."""
        self._routed: dict[str, tuple[str, int]] = {}
        self._by_hand_until: dict[str, int] = {}
        self._quoting = False

    def observe(self, entry: Entry) -> None:
        if isinstance(entry.command, Return):
            self._routed.pop(entry.command.id, None)
        for event in entry.events:
            if isinstance(event, Routed):
                self._routed[event.id] = entry.symbol or "", entry.beat + ANSWER_BEATS

    def react(self, entry: Entry) -> tuple[()]:
        if isinstance(entry.command, SetAway) and entry.symbol and not self._quoting:
            self._by_hand_until[entry.symbol] = entry.beat + HAND_QUOTE_BEATS
        return ()

    def on_beat(self) -> Iterator[Request]:
        exchange = self.exchange
        quotes = exchange.setup.away_market and not exchange.beats % REQUOTE_BEATS
        if not self._routed and not quotes:
            return
        random = Random(f"{exchange.seed} away {exchange.beats}")
        for order_id, (symbol, due) in list(self._routed.items()):
            if due <= exchange.beats:
                qty = exchange.books[symbol].orders[order_id].open_qty
                filled = random.choice((qty, qty, random.randint(0, qty), 0))
                yield Control(Return(order_id, filled), symbol)
        for symbol, book in exchange.books.items() if quotes else ():
            quote = self._quote(book, random)
            by_hand = exchange.beats < self._by_hand_until.get(symbol, 0)
            if not by_hand and quote != (book.day.away_bid, book.day.away_ask):
                self._quoting = True
                yield Control(SetAway(*quote), symbol)
                self._quoting = False

    def _quote(self, book: Market, random: Random) -> Quote:
        """A few ticks either side of the anchor, without locking this book."""
        if book.day.phase is not Phase.CONTINUOUS:
            return None, None
        middle = nearest_tick(self.anchors.get(book.listing.symbol, book.day.last_sale))
        step = max(tick_size(middle), middle // 2000)
        bid = nearest_tick(middle - step * random.randint(2, 6))
        ask = nearest_tick(middle + step * random.randint(2, 6))
        own_bid, own_ask = book.best_shown()
        if own_ask is not None:
            bid = min(bid, tick_below(own_ask))
        if own_bid is not None:
            ask = max(ask, tick_above(own_bid))
        return bid if bid > 0 else None, ask if ask <= MAX_PRICE else None

    def save(self) -> dict[str, tuple[str, int]]:
        return self._routed

    def restore(self, saved: bytes) -> None:
        self._routed = msgspec.json.decode(saved, type=dict[str, tuple[str, int]])
