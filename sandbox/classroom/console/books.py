"""A book as only the instructor sees it: order by order, with owners and hidden size."""

from itertools import islice

from engine.orders import Order
from sandbox.markets.core.companions import ExchangeView, Message
from sandbox.markets.core.entries import split_id
from sandbox.markets.feed.auctions import outlook
from sandbox.markets.feed.private import open_order
from sandbox.markets.feed.public import freeze

SHOWN_ORDERS = 30
"""Of the bids, of the offers, and of the orders off the book."""


def full_book(exchange: ExchangeView, symbol: str) -> Message:
    book = exchange.books[symbol]
    off_book = (order for order in book.orders.values() if order.place != "book")
    bids, asks, aside = (
        [_row(exchange, symbol, order) for order in islice(orders, SHOWN_ORDERS)]
        for orders in (book.resting(True), book.resting(False), off_book)
    )
    return {
        "type": "full-book",
        "symbol": symbol,
        "bids": bids,
        "asks": asks,
        "off_book": aside,
        **outlook(book, exchange, reserves=True),
        "freeze": freeze(book, reserves=True),
        "left_out": len(book.orders) - len(bids) - len(asks) - len(aside),
    }


def owner_name(exchange: ExchangeView, order_id: str) -> str:
    seat = exchange.setup.seats.get(split_id(order_id)[0])
    return seat.name if seat else "A deleted trader"


def _row(exchange: ExchangeView, symbol: str, order: Order) -> Message:
    told = open_order(symbol, order, exchange.rulebook, freeze=exchange.books[symbol].day.frozen)
    return {key: told[key] for key in ("side", "open", "price", "working", "note", "stp")} | {
        "owner": owner_name(exchange, order.id),
        "mpid": order.owner.mpid,
        "shown": order.shown_qty,
        "hidden": order.open_qty - order.shown_qty,
    }
