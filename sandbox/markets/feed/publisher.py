"""Deciding who is sent what. Private messages go with each commit; market data is conflated."""

from collections import defaultdict
from collections.abc import Iterable

import msgspec

from engine.events import FilledAway, FreezeBegan, Trade
from engine.orders import Order
from sandbox.markets.core.companions import Message, Viewer
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import DIVIDEND, Block, Endow, Note, SetPaused
from sandbox.markets.core.rota import Rota
from sandbox.markets.feed import private, public
from sandbox.markets.feed.prints import Prints

FEED_SECONDS = 0.1
PROFIT_SECONDS = 1.0
PROFITS_A_FEED = 125
CLOCK_SECONDS = 5.0
"""Screens run their own clock between these messages, and take their absence for a lost line."""

_encode = msgspec.json.Encoder().encode


def fragment(messages: list[Message]) -> str:
    """Messages as the inside of a JSON array, so that a frame is built without encoding again."""
    return _encode(messages)[1:-1].decode()


class Mail:
    """One commit's messages, by audience."""

    def __init__(self) -> None:
        self.to_all: list[Message] = []
        self.to_instructors: list[Message] = []
        self.to_room: list[Message] = []
        self.to_seats: dict[int, list[Message]] = defaultdict(list)

    def public(self, message: Message) -> None:
        self.to_all.append(message)

    def instructor(self, message: Message) -> None:
        self.to_instructors.append(message)

    def room(self, message: Message) -> None:
        self.to_room.append(message)

    def private(self, seat: int, message: Message) -> None:
        self.to_seats[seat].append(message)


class Publisher:
    def __init__(self, exchange: Exchange) -> None:
        self._exchange = exchange
        self.stale = False
        """Whether something has happened since market data was last sent."""
        self.next_feed = 0.0
        self._next_profit = self._next_clock = 0.0
        self._changed_symbols: set[str] = set()
        self._sent: dict[tuple[str, str], Message] = {}
        self._sent_tapes = {symbol: self._tape_mark(symbol) for symbol in exchange.tapes}
        self._sent_marks = exchange.marks()
        self._owed_profit = Rota()
        self._sent_hidden: bool | None = self._hidden()
        self._prints = {symbol: Prints(tape) for symbol, tape in exchange.tapes.items()}

    def snapshot(
        self, viewer: Viewer, *, fed: bool = False, after: int | None = None
    ) -> list[Message]:
        """All that a new connection needs. If it will be `fed`, it leaves out the trades that the
        feed has yet to bring. With `after`, its trades are those that follow that number."""
        exchange, seat = self._exchange, viewer.seat
        first: Message = {"type": "snapshot", "seq": exchange.seq, "orders": [], "positions": {}}
        messages = [first, public.market(exchange) | {"time": exchange.day.time}]
        if seat is not None:
            first["positions"] = exchange.ledger[seat].shares
            first["orders"] = [
                self._open_order(line.symbol, line.order)
                for line in exchange.blotter.of(seat).values()
            ]
            messages.append(private.seat_details(exchange.setup.seats[seat], exchange.rulebook))
            messages.append(private.account(exchange, seat))
        for symbol, book in exchange.books.items():
            tape = exchange.tapes[symbol]
            messages += public.status(book, tape, exchange), public.book(book)
            prints = self._prints[symbol]
            latest = [each for each in tape.prints if not fed or each.number <= prints.fed]
            shown = latest if after is None else prints.page(after)
            trades = public.listed_trades(symbol, shown)
            messages += (
                trades | {"count": prints.fed if fed else tape.count},
                public.chart(symbol, tape),
            )
            if symbol in self._changed_symbols:
                # This viewer is ahead of the feed, so even a change back must now be sent.
                self._sent.pop(("book", symbol), None)
                self._sent.pop(("status", symbol), None)
        if self.stale:
            self._sent.pop(("market", ""), None)
        if self._hidden() != self._sent_hidden:
            self._sent_hidden = None
        if self._hidden():
            messages = list(map(public.without_prices, messages))
        for companion in exchange.companions.values():
            messages += companion.greet(viewer)
        return messages

    def tell_traders(self, entries: Iterable[Entry], mail: Mail) -> None:
        """Every outcome, then how each order and account that they touched now stands."""
        exchange = self._exchange
        orders: dict[str, str] = {}
        accounts: set[int] = set()
        for entry in entries:
            self.stale = True
            if entry.symbol is None:
                accounts |= self._note_market_command(entry)
            for seat, message in private.outcomes(entry, exchange.rulebook):
                if self._is_person(seat):
                    mail.private(seat, message)
            if entry.symbol and not entry.refused:
                self._changed_symbols.add(entry.symbol)
                self._prints[entry.symbol].follow(entry)
                orders.update(dict.fromkeys(entry.order_ids(), entry.symbol))
                accounts.update(_filled_seats(entry))
                if entry.events and type(entry.events[0]) is FreezeBegan:
                    held = exchange.books[entry.symbol].orders.values()
                    orders.update({order.id: entry.symbol for order in held if order.terms.cls})
        for order_id, symbol in orders.items():
            seat = split_id(order_id)[0]
            if self._is_person(seat) and (order := exchange.books[symbol].orders.get(order_id)):
                mail.private(seat, {"type": "open", **self._open_order(symbol, order)})
        for seat in filter(self._is_person, accounts):
            mail.private(seat, private.account(exchange, seat))

    def _note_market_command(self, entry: Entry) -> frozenset[int]:
        """Gives the seats whose accounts it changed."""
        command = entry.command
        if isinstance(command, Note | SetPaused):  # it may change the next auction
            self._changed_symbols.update(self._exchange.books)
        if isinstance(command, Note) and command.kind == DIVIDEND:
            return self._exchange.online
        return frozenset([command.seat] if isinstance(command, Endow | Block) else ())

    def tell_everyone(self, now: float, mail: Mail) -> None:
        """Market data that has changed, if it is time."""
        if now < self.next_feed:
            return
        exchange = self._exchange
        self.next_feed, self.stale = now + FEED_SECONDS, False
        market = public.market(exchange)
        if self._is_news(market) or now >= self._next_clock:
            self._next_clock = now + CLOCK_SECONDS
            mail.public(market | {"time": exchange.day.time})
        hidden = self._hidden()
        afresh, self._sent_hidden = hidden != self._sent_hidden, hidden
        for symbol in sorted(exchange.books if afresh else self._changed_symbols):
            book, tape = exchange.books[symbol], exchange.tapes[symbol]
            state = [public.status(book, tape, exchange), public.book(book)]
            whole_chart = [public.chart(symbol, tape)] if afresh else []
            if hidden:
                state, whole_chart = (
                    list(map(public.without_prices, x)) for x in (state, whole_chart)
                )
            mail.to_all += [each for each in state if self._is_news(each) or afresh] + whole_chart
            if not hidden:
                self._tell_of_trades(symbol, mail)
        self._changed_symbols.clear()
        self._tell_profits(now, mail)
        for companion in exchange.companions.values():
            companion.broadcast(mail)

    def _hidden(self) -> bool:
        return any(each.hides_prices() for each in self._exchange.companions.values())

    def _tell_profits(self, now: float, mail: Mail) -> None:
        """A new last sale moves every holder's. A hall hears of it over several feeds."""
        exchange, owed, marks = self._exchange, self._owed_profit, self._exchange.marks()
        if owed and marks != self._sent_marks:
            self._sent_marks = {}  # seats have heard different prices, so any price is news
        elif not owed and now >= self._next_profit and marks != self._sent_marks:
            self._next_profit, self._sent_marks = now + PROFIT_SECONDS, marks
            owed += exchange.online
        for seat in owed.take(PROFITS_A_FEED):
            if self._is_person(seat) and any(exchange.ledger[seat].shares.values()):
                mail.private(seat, private.account(exchange, seat))
        self.stale = bool(owed)

    def _open_order(self, symbol: str, order: Order) -> Message:
        exchange = self._exchange
        frozen = exchange.books[symbol].day.frozen
        return private.open_order(symbol, order, exchange.rulebook, freeze=frozen)

    def _tell_of_trades(self, symbol: str, mail: Mail) -> None:
        tape = self._exchange.tapes[symbol]
        count, scale, last_bar = self._sent_tapes[symbol]
        self._sent_tapes[symbol] = mark = self._tape_mark(symbol)
        if prints := self._prints[symbol].feed():
            mail.public(public.listed_trades(symbol, prints))
        if mark[1] != scale:
            mail.public(public.chart(symbol, tape))
        elif tape.count != count:
            mail.public(public.chart(symbol, tape, since=last_bar))

    def _tape_mark(self, symbol: str) -> tuple[int, tuple[int, int], int]:
        tape = self._exchange.tapes[symbol]
        scale = self._exchange.day.number, tape.bar_seconds
        return tape.count, scale, tape.bars[-1].time if tape.bars else 0

    def _is_news(self, message: Message) -> bool:
        key = message["type"], message.get("symbol", "")
        previous, self._sent[key] = self._sent.get(key), message
        return message != previous

    def _is_person(self, seat: int) -> bool:
        info = self._exchange.setup.seats.get(seat)
        return info is not None and not info.robot


def _filled_seats(entry: Entry) -> Iterable[int]:
    for event in entry.events:
        if type(event) is Trade:
            yield split_id(event.buy_id)[0]
            yield split_id(event.sell_id)[0]
        elif type(event) is FilledAway:
            yield split_id(event.id)[0]
