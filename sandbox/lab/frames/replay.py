"""One symbol's orders and day, followed through recorded events."""

from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from engine import events as e
from engine.commands import NewOrder, NextDay
from engine.day import Day, Listing, Phase
from engine.prices import tick_above
from engine.repricing import PRICE_TEST_DAYS
from engine.rulebooks import Rulebook
from sandbox.lab.rebuilt_books import Books, OpenOrder, Recorded

Place = Literal["incoming", "book", "parked", "waiting", "sleeping", "rpi", "routed"]


class Followed(Struct, gc=False):
    """An order as it was sent, and where it is now."""

    sent: NewOrder
    size: OpenOrder
    limit: int | None
    stp: str | None
    price: int | None = None
    """Where it is drawn. None for a market order."""
    place: Place = "incoming"
    elected: bool = False

    @property
    def id(self) -> str:
        return self.sent.id

    @property
    def buying(self) -> bool:
        return self.size.buying

    @property
    def displayed(self) -> int:
        """The shares that market data shows."""
        return self.size.shown_qty if self.place == "book" else 0


class Replay:
    def __init__(self, rulebook: Rulebook, listing: Listing) -> None:
        self.rulebook = rulebook
        self.symbol, self._listing = listing.symbol, listing
        self.day = Day(listing.close, listing.close, tick=listing.tick)
        self.orders: dict[str, Followed] = {}
        """The open orders, and those that the latest command ended."""
        self._books = Books()
        self._ended: list[str] = []

    def follow(self, entry: Recorded) -> None:
        if self.admit(entry):
            for event in entry.events:
                self.apply(event)

    def admit(self, entry: Recorded) -> bool:
        """Begin a command. False if its events change nothing here."""
        if entry.symbol != self.symbol:
            return False
        while self._ended:
            self.orders.pop(self._ended.pop(), None)
        if not self._books.admit(entry):
            return False
        new = entry.command
        if type(new) is NewOrder:
            order = Followed(new, self._books.orders[new.id], new.price, new.stp)
            self.orders[new.id] = order
            self._enter(order)
        elif type(new) is NextDay and not isinstance(entry.events[0], e.Rejected):
            close, days = self.day.last_sale, max(0, self.day.price_test_days - 1)
            self.day = Day(close, close, price_test_days=days, tick=self.day.tick)
        return True

    def apply(self, event: e.Event) -> None:
        self._books.apply(event)
        self._ended += e.ended_ids(event)
        if not isinstance(event, e.OrderEvent):
            self._change_day(event)
        elif order := self.orders.get(event.id):
            self._move(order, event)

    def open_orders(self) -> Iterator[Followed]:
        """Each queue in its order: displayed before hidden, then by time."""
        orders = (self.orders[each.id] for each in self._books.save())
        return iter(sorted(orders, key=lambda order: order.sent.terms.hidden))

    def short_sale_floor(self) -> int | None:
        day = self.day
        if not day.price_test_days:
            return None
        if day.phase is not Phase.CONTINUOUS:
            return tick_above(day.away_bid or day.last_sale, day.tick)
        bid = self.quote()[0]
        return tick_above(bid, day.tick) if bid else None

    def quote(self) -> tuple[int | None, int | None]:
        """The quote that pegs follow: with the away market, and without pegs."""
        quoting = [o for o in self.orders.values() if o.displayed and not o.sent.terms.peg]
        away_bid, away_ask = self.day.away_quote()
        bids = filter(None, (away_bid, *(order.price for order in quoting if order.buying)))
        asks = filter(None, (away_ask, *(order.price for order in quoting if not order.buying)))
        return max(bids, default=None), min(asks, default=None)

    def _move(self, order: Followed, event: e.OrderEvent) -> None:
        match event:
            case e.Rested():
                order.place, order.price = "book", event.price
            case e.Repriced():
                order.place, order.price = "incoming", event.price
            case e.Parked():
                order.place = "parked"
            case e.Routed():
                order.place = "routed"
            case e.Replaced():
                order.limit = event.limit
                order.stp = event.stp and (self.rulebook.letter(event.stp) or event.stp.value)
                if not event.kept_time:
                    self._enter(order)
            case e.Elected():
                order.elected = True
                self._enter(order)
            case e.Returned():
                self._enter(order)

    def _enter(self, order: Followed) -> None:
        terms, order.price = order.sent.terms, order.limit
        in_call = self.day.phase is not Phase.CONTINUOUS
        if terms.stop is not None and not order.elected:
            order.place = "sleeping"
        elif terms.rpi:
            order.place = "rpi"
        elif terms.opg or terms.cls or (order.limit is None and in_call):
            order.place = "waiting"
        else:
            order.place = "incoming"

    def _change_day(self, event: e.Event) -> None:
        day = self.day
        match event:
            case e.Trade():
                day.last_sale = event.price
                fell = self._listing.price_test and event.price * 10 <= day.previous_close * 9
                if fell and day.price_test_days:  # no event tells that the test is renewed
                    day.price_test_days = PRICE_TEST_DAYS
            case e.PhaseChanged():
                day.phase = event.phase
            case e.BandsChanged():
                day.bands = event.low, event.high
            case e.PriceTestChanged():
                day.price_test_days = PRICE_TEST_DAYS if event.on else 0
            case e.AwayChanged():
                day.away_bid, day.away_ask = event.bid, event.ask
            case e.TickChanged():
                day.tick = event.tick
