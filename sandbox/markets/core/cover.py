"""Keeping a sell that was marked long from becoming a short sale that evades the price test."""

from collections.abc import Iterator

from engine.events import PriceTestChanged, Trade
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import Block, CancelOrder


class Cover(Companion):
    """A short sale that fills can take the shares that a waiting sell was to deliver. Under the
    price test that sell is cancelled, if it could come to the bid by itself."""

    name = "cover"

    def react(self, entry: Entry) -> Iterator[CancelOrder]:
        block = entry.command if type(entry.command) is Block else None
        exchange, symbol = self.exchange, block.symbol if block else entry.symbol
        if symbol is None or not exchange.books[symbol].day.price_test_days:
            return
        sellers = {split_id(e.sell_id)[0] for e in entry.events if type(e) is Trade}
        if block:
            sellers.add(block.seat)
        if PriceTestChanged in map(type, entry.events):
            sellers = set(exchange.setup.seats)
        for seat in sorted(sellers):
            lines = exchange.blotter.of(seat).values()
            sells = [x.order for x in lines if x.symbol == symbol and x.order.side == "sell"]
            excess = sum(order.open_qty for order in sells) - exchange.ledger[seat].shares[symbol]
            for order in reversed(sells):
                if excess > 0 and (order.place != "book" or order.terms.peg or order.held_by):
                    excess -= order.open_qty
                    yield CancelOrder(seat, split_id(order.id)[1])
