"""Buying power: positions and open orders may come to a multiple of what an account is worth."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from engine.orders import Order
from engine.prices import CENT, DOLLAR, MAX_PRICE
from engine.stp import closest_tie
from engine.validation import Fault
from sandbox.markets.core.accounts import worth
from sandbox.markets.core.baskets import parts_of
from sandbox.markets.core.blotter import Line
from sandbox.markets.core.limits import room_text

if TYPE_CHECKING:
    from sandbox.markets.core.companions import ExchangeView


class Commitment(NamedTuple):
    """An order that is open, or about to be."""

    symbol: str
    buying: bool
    qty: int
    limit: int | None
    """For a market buy, any price at which it is to be counted."""


def fault(
    exchange: "ExchangeView", seat: int, new: Commitment, replaced: Order | None = None
) -> Fault | None:
    """An order that only reduces a position, or that commits no more than before, always passes."""
    multiple, account = exchange.setup.limits.buying_power, exchange.ledger[seat]
    if multiple is None:
        return None
    old = _commitment(new.symbol, replaced) if replaced else None
    alike = exchange.blotter.open_qty(seat, new.symbol, buying=new.buying) - (old.qty if old else 0)
    held = account.shares[new.symbol] * (-1 if new.buying else 1)
    if alike + new.qty <= held and not exchange.baskets:  # there it might undo a hedge
        return None
    books = exchange.books
    most = max(0, int(multiple * worth(account.cash, account.shares, exchange.marks())))
    reach = {symbol: _reach(exchange, seat, symbol) for symbol in books}
    allowed, freed = max(most, _used(exchange, reach)), _value(old, exchange, seat) if old else 0
    long, short = reach[new.symbol]

    def used_with(qty: int) -> Fraction | int:
        added = _value(new._replace(qty=qty), exchange, seat) - freed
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


def cap_for(exchange: "ExchangeView", seat: int, buy: Commitment, stop: int | None) -> int:
    """For a market buy that may trade later than it is sent: the highest price that it can
    afford, up to half as much again as it is expected to pay. It is counted at that price."""
    expected = max(stop or 0, _price(buy, exchange, seat))
    prices = range(expected, min(MAX_PRICE, expected * 3 // 2) + 1, CENT)
    affordable = bisect_left(
        prices, True, key=lambda price: bool(fault(exchange, seat, buy._replace(limit=price)))
    )
    return prices[affordable - 1] if affordable else expected


def can_pay(exchange: "ExchangeView", seat: int, buys: Sequence[Line], price: int) -> bool:
    """Whether a seat's open market buys in one symbol can all fill at an auction's price."""
    multiple, account = exchange.setup.limits.buying_power, exchange.ledger[seat]
    if multiple is None:
        return True
    symbol = buys[0].symbol
    reach = {each: _reach(exchange, seat, each) for each in exchange.books}
    long, short = reach[symbol]
    long -= sum(_value(_commitment(symbol, line.order), exchange, seat) for line in buys)
    cost = price * sum(line.order.open_qty for line in buys)
    most = multiple * worth(account.cash, account.shares, exchange.marks())
    without = _used(exchange, reach | {symbol: (long, short)})
    return _used(exchange, reach | {symbol: (long + cost, short)}) <= max(int(most), without)


def _commitment(symbol: str, order: Order) -> Commitment:
    return Commitment(symbol, order.buying, order.open_qty, order.limit or order.cap)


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
        _value(_commitment(symbol, line.order), exchange, seat)
        for line in blotter.unpriced_buys(seat)
        if line.symbol == symbol
    )
    return position + buys, blotter.open_qty(seat, symbol, buying=False) * price - position


def _value(order: Commitment, exchange: "ExchangeView", seat: int) -> int:
    return order.qty * _price(order, exchange, seat)


def _price(order: Commitment, exchange: "ExchangeView", seat: int) -> int:
    """A buy counts at the most that it could cost now, and a sell at the last sale."""
    book = exchange.books[order.symbol]
    price = book.day.last_sale
    if not order.buying:
        return price
    if order.limit is not None:
        return max(0, order.limit)
    wanted = order.qty
    for offer in book.resting(False):
        price = max(price, offer.price)
        if not _may_be_own(exchange, seat, offer):
            wanted -= offer.shown_qty
        if wanted <= 0:
            return price
    return max(price, book.day.away_ask or 0)


def _may_be_own(exchange: "ExchangeView", seat: int, offer: Order) -> bool:
    """STP may take such an offer away, and leave the buy to go on to dearer ones."""
    affiliations = next(iter(exchange.books.values())).affiliations
    return closest_tie(exchange.setup.seats[seat].identity, offer.owner, affiliations) is not None
