"""Buying power: positions and open orders may come to a multiple of what an account is worth."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from engine.market import Market
from engine.prices import DOLLAR
from engine.validation import Fault
from sandbox.markets.core.accounts import Account, worth


class Commitment(NamedTuple):
    """An order that is open, or about to be."""

    symbol: str
    buying: bool
    qty: int
    limit: int | None


def used(account: Account, books: Mapping[str, Market], orders: Iterable[Commitment]) -> int:
    """For each symbol, the larger of the position if every buy fills and if every sell does."""
    long = {name: qty * books[name].day.last_sale for name, qty in account.shares.items()}
    short = {name: -value for name, value in long.items()}
    for order in orders:
        (long if order.buying else short)[order.symbol] += order.qty * _price(order, books)
    return sum(max(long[name], short[name]) for name in long)


def available(multiple: Decimal, account: Account, books: Mapping[str, Market]) -> int:
    marks = {name: book.day.last_sale for name, book in books.items()}
    return max(0, int(multiple * worth(account.cash, account.shares, marks)))


def fault(
    multiple: Decimal,
    account: Account,
    books: Mapping[str, Market],
    others: list[Commitment],
    new: Commitment,
    replaced: Commitment | None = None,
) -> Fault | None:
    """An order that only reduces a position, or that commits no more than before, always passes."""
    held = account.shares[new.symbol] * (-1 if new.buying else 1)
    alike = [each for each in others if (each.symbol, each.buying) == (new.symbol, new.buying)]
    if sum(each.qty for each in alike) + new.qty <= held:
        return None
    most = available(multiple, account, books)
    if (after := used(account, books, [*others, new])) <= most:
        return None
    before = used(account, books, [*others, replaced] if replaced else others)
    if after <= before:
        return None
    low, high = 0, new.qty
    while high - low > 1:
        middle = (low + high) // 2
        fits = used(account, books, [*others, new._replace(qty=middle)]) <= max(most, before)
        low, high = (middle, high) if fits else (low, middle)
    return Fault(
        "buying-power",
        f"With your position and open orders, this is past your buying power of "
        f"${most // DOLLAR:,}. You have room to {'buy' if new.buying else 'sell'} {low:,}.",
    )


def _price(order: Commitment, books: Mapping[str, Market]) -> int:
    """A buy counts at the most that it could cost now, and a sell at the last sale."""
    book = books[order.symbol]
    price = book.day.last_sale
    if not order.buying:
        return price
    if order.limit is not None:
        return max(0, order.limit)
    wanted = order.qty
    for offer in book.resting(False):
        price, wanted = max(price, offer.price), wanted - offer.shown_qty
        if wanted <= 0:
            break
    return price
