"""A market's state as it is stored: a checkpoint, then a patch for each commit.

A patch holds the orders that changed, as they then stood. Restoring lays the patches over the
checkpoint and follows the entries since for accounts and tapes, so no order is matched again.
"""

from collections.abc import Iterable, Sequence

import msgspec
from msgspec import Raw, Struct

from engine.market import Market, MarketState
from engine.orders import Order
from sandbox.markets.core.accounts import Account
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.tape import Tape


class Patch(Struct):
    beats: int
    books: dict[str, MarketState]
    """Each holds only the orders that changed."""
    ended: list[str]


class Checkpoint(Struct):
    seq: int
    beats: int
    paused: str | None
    books: dict[str, MarketState]
    accounts: dict[int, Account]
    tapes: dict[str, Tape]
    companions: dict[str, Raw]


def patch(exchange: Exchange, entries: Iterable[Entry]) -> Patch:
    """Encode it at once: it shares the orders with the exchange."""
    books = {symbol: book.save(orders=False) for symbol, book in exchange.books.items()}
    changed = {
        (entry.symbol, order_id): None
        for entry in entries
        if entry.symbol and not entry.refused
        for order_id in entry.order_ids()
    }
    ended = []
    for symbol, order_id in changed:
        if order := exchange.books[symbol].orders.get(order_id):
            books[symbol].orders.append(order)
        else:
            ended.append(order_id)
    return Patch(exchange.beats, books, ended)


def checkpoint(exchange: Exchange) -> Checkpoint:
    """Encode it at once: it shares the orders, accounts and tapes with the exchange."""
    books = {symbol: book.save(orders=False) for symbol, book in exchange.books.items()}
    for symbol, saved in books.items():
        saved.orders += exchange.books[symbol].orders.values()
    return Checkpoint(
        seq=exchange.seq,
        beats=exchange.beats,
        paused=exchange.paused,
        books=books,
        accounts=exchange.ledger.accounts,
        tapes=exchange.tapes,
        companions={
            name: Raw(msgspec.json.encode(companion.save()))
            for name, companion in exchange.companions.items()
        },
    )


def restore(
    exchange: Exchange, saved: Checkpoint, patches: Sequence[Patch], entries: Iterable[Entry]
) -> None:
    """Fill a new exchange from a checkpoint, and the patches and entries stored after it."""
    orders: dict[str, tuple[str, Order]] = {}
    latest: Checkpoint | Patch = saved
    layers: list[Checkpoint | Patch] = [saved, *patches]
    for latest in layers:
        for order_id in latest.ended if isinstance(latest, Patch) else ():
            orders.pop(order_id, None)
        for symbol, state in latest.books.items():
            orders.update((order.id, (symbol, order)) for order in state.orders)
    for symbol, state in latest.books.items():
        state.orders = [order for each, order in orders.values() if each == symbol]
        book = Market.restore(exchange.rulebook, exchange.books[symbol].listing, state)
        exchange.books[symbol] = book
    for order_id, (symbol, _) in orders.items():
        exchange.blotter.update(symbol, order_id, exchange.books[symbol].orders[order_id])

    exchange.seq, exchange.beats, exchange.paused = saved.seq, latest.beats, saved.paused
    exchange.ledger.accounts = saved.accounts
    exchange.tapes.update(saved.tapes)
    for name, state_json in saved.companions.items():
        if name in exchange.companions:
            exchange.companions[name].restore(bytes(state_json))
    for entry in entries:
        exchange.follow(entry)
