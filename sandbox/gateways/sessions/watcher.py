"""A session's market data: what it has asked to watch, and what it has yet to be told."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import msgspec

from sandbox.gateways.sessions.steps import Part, Watch
from sandbox.markets.core.companions import Message

MAX_SUBSCRIPTIONS = 20

Problem = Literal["unknown-symbol", "name-in-use", "not-subscribed", "too-many"]
Level = tuple[Part, str, int]
"""A price and its shares."""


class Quote(NamedTuple):
    request: str
    symbol: str
    levels: list[Level]


class Declined(NamedTuple):
    request: str
    problem: Problem
    text: str


class Definition(NamedTuple):
    request: str
    symbol: str
    tick: str | None
    """None if the market has no such symbol."""


_decode = msgspec.json.Decoder(list[Message]).decode


class Watcher:
    def __init__(self) -> None:
        self._subscriptions: dict[str, Watch] = {}
        self._books: dict[str, Message] = {}
        self._last_trades: dict[str, Message] = {}
        self._ticks: dict[str, str] = {}
        self._told: dict[tuple[str, str], object] = {}
        self.stale = False

    def hear(self, public: str) -> bool:
        """Take a bulletin's market data. Says whether there may be something to tell."""
        if self._subscriptions and public:
            self.see(public)
        return self.stale

    def see(self, messages: str) -> None:
        for message in _decode(f"[{messages}]"):
            if message["type"] == "book":
                self._books[message["symbol"]], self.stale = message, True
            elif message["type"] == "trades" and message["trades"]:
                self._last_trades[message["symbol"]], self.stale = message["trades"][-1], True
            elif message["type"] == "status":
                self._ticks[message["symbol"]] = message["tick"]

    def take(self, watch: Watch) -> list[Quote | Declined | Definition]:
        """Answer a request, from a snapshot that it has just been given to `see`."""
        name = watch.name
        if watch.how == "define":
            return [Definition(name, symbol, self._ticks.get(symbol)) for symbol in watch.symbols]
        if watch.how == "unsubscribe":
            if self._subscriptions.pop(name, None):
                self._told = {key: told for key, told in self._told.items() if key[0] != name}
                return []
            return [Declined(name, "not-subscribed", "No subscription has this MDReqID.")]
        if name in self._subscriptions:
            return [Declined(name, "name-in-use", "A subscription has this MDReqID. Use another.")]
        if set(watch.symbols) - self._books.keys():
            text = f"This market has no such symbol. It lists {', '.join(self._books)}."
            return [Declined(name, "unknown-symbol", text)]
        if watch.how == "once":
            return [self._quote(watch, symbol) for symbol in watch.symbols]
        if len(self._subscriptions) >= MAX_SUBSCRIPTIONS:
            text = f"A session has at most {MAX_SUBSCRIPTIONS} subscriptions. End one."
            return [Declined(name, "too-many", text)]
        self._subscriptions[name] = watch
        return list(self.changes())

    def changes(self) -> Iterator[Quote]:
        self.stale = False
        for watch in self._subscriptions.values():
            for symbol in watch.symbols:
                quote = self._quote(watch, symbol)
                # A second trade may be just like the first.
                state = quote.levels, "trade" in watch.parts and self._last_trades.get(symbol)
                if self._told.get((watch.name, symbol)) != state:
                    self._told[watch.name, symbol] = state
                    yield quote

    def _quote(self, watch: Watch, symbol: str) -> Quote:
        levels: list[Level] = []
        for part in watch.parts:
            if part != "trade":
                levels += [
                    (part, price, qty) for price, qty in self._books[symbol][part][: watch.depth]
                ]
            elif trade := self._last_trades.get(symbol):
                levels.append((part, trade["price"], trade["qty"]))
        return Quote(watch.name, symbol, levels)
