"""Buying power: positions and open orders may come to a multiple of what an account is worth."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from engine.market import Market
from engine.orders import Order
from engine.prices import DOLLAR
from engine.validation import Fault
from sandbox.markets.core.accounts import worth
from sandbox.markets.core.baskets import parts_of
from sandbox.markets.core.limits import room_text

if TYPE_CHECKING:
    from sandbox.markets.core.companions import ExchangeView


class Commitment(NamedTuple):
    """An order that is open, or about to be."""

    symbol: str
    buying: bool
    qty: int
    limit: int | None


def fault(
    exchange: "ExchangeView", seat: int, new: Commitment, replaced: Order | None = None
) -> Fault | None:
    """An order that only reduces a position, or that commits no more than before, always passes."""
    multiple, account = exchange.setup.limits.buying_power, exchange.ledger[seat]
    if multiple is None:
        return None
    old = new._replace(qty=replaced.open_qty, limit=replaced.limit) if replaced else None
    alike = exchange.blotter.open_qty(seat, new.symbol, buying=new.buying) - (old.qty if old else 0)
    held = account.shares[new.symbol] * (-1 if new.buying else 1)
    if alike + new.qty <= held and not exchange.baskets:  # there it might undo a hedge
        return None
    books = exchange.books
    most = max(0, int(multiple * worth(account.cash, account.shares, exchange.marks())))
    reach = {symbol: _reach(exchange, seat, symbol) for symbol in books}
    allowed, freed = max(most, _used(exchange, reach)), _value(old, books) if old else 0
    long, short = reach[new.symbol]

    def used_with(qty: int) -> Fraction | int:
        added = _value(new._replace(qty=qty), books) - freed
        sides = (long + added, short) if new.buying else (long, short + added)
        return _used(exchange, reach | {new.symbol: sides})

    if used_with(new.qty) <= allowed:
        return None
    fits = bisect_right(range(1, new.qty), allowed, key=used_with)
    return Fault(
        "buying-power",
        f"With your position and open orders, this is past your buying power of "
        f"${most // DOLLAR:,}. {room_text(fits, buying=new.buying)}",
    )


def _used(exchange: "ExchangeView", reach: Mapping[str, tuple[int, int]]) -> Fraction | int:
    """A basket counts as its parts, valued at their own last sales."""
    if not exchange.baskets:
        return sum(map(max, reach.values()))
    marks = exchange.marks()
    longs: dict[str, Fraction] = defaultdict(Fraction)
    shorts: dict[str, Fraction] = defaultdict(Fraction)
    for symbol, (long, short) in reach.items():
        for part, weight in parts_of(exchange.baskets, symbol).items():
            share = Fraction(weight * marks[part], marks[symbol])
            longs[part] += long * share
            shorts[part] += short * share
    return sum(max(longs[part], shorts[part]) for part in longs)


def _reach(exchange: "ExchangeView", seat: int, symbol: str) -> tuple[int, int]:
    """How long the seat would be if every buy filled, and how short if every sell did. The larger
    of the two is what counts."""
    blotter, price = exchange.blotter, exchange.books[symbol].day.last_sale
    position = exchange.ledger[seat].shares[symbol] * price
    buys = blotter.cost_at_limits(seat, symbol) + sum(
        _value(Commitment(symbol, True, line.order.open_qty, None), exchange.books)
        for line in blotter.unpriced_buys(seat)
        if line.symbol == symbol
    )
    return position + buys, blotter.open_qty(seat, symbol, buying=False) * price - position


def _value(order: Commitment, books: Mapping[str, Market]) -> int:
    return order.qty * _price(order, books)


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
