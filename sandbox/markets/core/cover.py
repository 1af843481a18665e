"""Limits on the orders that wait. The gate checks an order as it is sent. This cancels one that,
by the time that it could trade, no longer has the shares or the buying power behind it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from engine.day import AuctionKind, Phase
from engine.events import BandsChanged, PhaseChanged, PriceTestChanged, Trade
from engine.orders import Order
from sandbox.markets.core import buying_power
from sandbox.markets.core.blotter import Line
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.entries import Entry, engine_id, split_id
from sandbox.markets.core.requests import Block, CancelOrder, Place, ReplaceOrder

_FOR_EVERYONE = PriceTestChanged, BandsChanged, PhaseChanged


class Cover(Companion):
    name = "cover"

    def react(self, entry: Entry) -> Iterable[CancelOrder]:
        """A short sale that fills can take the shares that a waiting sell was to deliver. That
        sell is cancelled, if it could come to the bid by itself under the price test."""
        block = entry.command if type(entry.command) is Block else None
        symbol = block.symbol if block else entry.symbol
        return self._after(entry, symbol, block) if symbol and self._is_watching(symbol) else ()

    def _after(self, entry: Entry, symbol: str, block: Block | None) -> Iterator[CancelOrder]:
        sellers = {split_id(e.sell_id)[0] for e in entry.events if type(e) is Trade}
        if block:
            sellers.add(block.seat)
        if any(type(event) in _FOR_EVERYONE for event in entry.events):
            sellers = set(self.exchange.setup.seats)
        for seat in sorted(sellers):
            yield from self._uncovered(seat, symbol)

    def before_short_sale(self, sale: Place | ReplaceOrder, symbol: str) -> Iterator[CancelOrder]:
        """A short sale's own fill could elect a stop, with no moment between to cancel it."""
        waits = self.exchange.books[symbol].day.phase is not Phase.CONTINUOUS
        if (waits or self.exchange.blotter.sell_stops.get(sale.seat)) and self._is_watching(symbol):
            yield from self._uncovered(sale.seat, symbol, sale)

    def _is_watching(self, symbol: str) -> bool:
        """Whether the price test is on, or a trade could both turn it on and elect a stop."""
        book = self.exchange.books[symbol]
        day = book.day
        has_stops = self.exchange.blotter.sell_stops
        if day.price_test_days or not (has_stops and book.listing.price_test):
            return bool(day.price_test_days)
        if day.bands is None or day.phase is not Phase.CONTINUOUS:  # an auction can leave the bands
            return True
        return day.bands[0] * 10 <= day.previous_close * 9

    def _uncovered(
        self, seat: int, symbol: str, coming: Place | ReplaceOrder | None = None
    ) -> Iterator[CancelOrder]:
        exchange = self.exchange
        tested = exchange.books[symbol].day.price_test_days
        if not (tested or exchange.blotter.sell_stops.get(seat)):
            return
        orders = [x.order for x in exchange.blotter.of(seat).values() if x.symbol == symbol]
        sells = [order for order in orders if order.side == "sell"]
        if not sells:
            return
        shorts = {x.id: (x.limit or 0, x.open_qty) for x in orders if x.side == "short"}
        if coming:
            limit, qty = shorts.get(order_id := engine_id(seat, coming.id), (0, 0))
            shorts[order_id] = coming.price or limit, coming.qty or qty
        excess = sum(order.open_qty for order in sells) - exchange.ledger[seat].shares[symbol]
        for order in reversed(sells):
            stop = order.terms.stop if order.place == "sleeping" else None
            # These would fill in the very command that elects it, or brings it back to the book.
            parked = order.parked_for == "phase" and order.place == "parked"
            just_before = sum(
                q for limit, q in shorts.values() if parked or (stop and limit <= stop)
            )
            if excess + just_before > 0 and (stop or (tested and _moves_by_itself(order))):
                excess -= order.open_qty
                yield CancelOrder(seat, split_id(order.id)[1])

    def unaffordable(
        self, symbol: str, auction: AuctionKind | None = None
    ) -> Iterator[CancelOrder]:
        """Cancels the market buys that could not pay an auction's price, the newest first.

        The auction is the next one, unless it is named. Each cancel can lower its price.
        """
        book = self.exchange.books[symbol]
        if self.exchange.setup.limits.buying_power is None or book.day.phase is Phase.CLOSED:
            return
        kind, price = auction or book.day.next_auction, None
        for seat, buys in self._market_buys(symbol, kind).items():
            while buys:
                if price is None:
                    now = book.indicative(auction=kind)
                    price = now.price if now else 0
                if buying_power.can_pay(self.exchange, seat, buys, price):
                    break
                yield CancelOrder(*split_id(buys.pop().order.id), forced=True)
                price = None

    def _market_buys(self, symbol: str, auction: AuctionKind | None) -> dict[int, list[Line]]:
        """By seat: the students' market buys that wait for this auction, oldest first."""
        exchange, sits_out = self.exchange, "opg" if auction == "close" else "cls"
        found = defaultdict(list)
        for line in sorted(exchange.blotter.every_unpriced_buy(), key=lambda x: x.order.time):
            order, seat = line.order, split_id(line.order.id)[0]
            waits = order.place == "waiting" and order.terms.lifetime != sits_out
            if waits and line.symbol == symbol and not exchange.setup.seats[seat].robot:
                found[seat].append(line)
        return dict(reversed(found.items()))


def _moves_by_itself(order: Order) -> bool:
    return bool(order.place != "book" or order.terms.peg or order.held_by)
