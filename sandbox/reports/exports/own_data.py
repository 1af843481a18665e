"""A student's orders, her fills and the public tape, as tables. This runs in a worker.

Of anyone else, they hold only what market data showed. They have no entry numbers, since the gaps
between those would count other traders' hidden orders.
"""

from collections.abc import Iterator
from functools import lru_cache

from msgspec import Struct

from engine.day import format_time
from engine.events import FilledAway, Trade
from engine.prices import if_fit
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.models import lesson_of
from sandbox.classroom.runs.best_quotes import BestQuote, BestQuotes
from sandbox.markets import history
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.fees import Liquidity, liquidity
from sandbox.markets.core.requests import Block
from sandbox.markets.models import Market, Seat
from sandbox.reports.exports.cells import Row, Table, dollars
from sandbox.reports.exports.files import EVERYTHING
from sandbox.reports.exports.kinds import write_table
from sandbox.reports.exports.quotes import QUOTE_HEADINGS, quote_cells
from sandbox.reports.exports.xlsx_file import write_xlsx
from sandbox.reports.summary.orders import Life, lives, terms_text

_WHEN = ("Day", "Time", "Symbol")
_OFF_THE_TAPE: Row = ("no", None, *quote_cells(BestQuote()))


class _Print(Struct, frozen=True, gc=False):
    number: int
    day: int
    time: int
    symbol: str
    qty: int
    price: int
    taker: str | None
    quote: BestQuote


def own_export(seat_id: int, upto: int, name: str, extension: str) -> Iterator[bytes]:
    """One table, or as xlsx, all of them."""
    seat = Seat.objects.select_related("market").get(pk=seat_id)
    if name == EVERYTHING:
        return write_xlsx(table(seat, upto) for table in OWN_TABLES.values())
    return write_table(OWN_TABLES[name](seat, upto), extension)


def _orders(seat: Seat, upto: int) -> Table:
    headings = (
        *(*_WHEN, "Order", "Side", "Shares", "Limit", "Terms", "STP", "Level", "Replaces"),
        *("Filled", "Mean price", "Lost to STP", "Open", "Status", "Reason"),
    )
    sent = lives(_entries(seat, upto), seat.pk, RULEBOOKS[seat.market.rulebook])
    return Table("Orders", headings, map(_order, sorted(sent, key=lambda x: x.placing.seq)))


def _fills(seat: Seat, upto: int) -> Table:
    headings = (
        *(*_WHEN, "Order", "Side", "Shares", "Price", "Fee", "Liquidity", "Self-trade", "Trade"),
        *QUOTE_HEADINGS,
    )
    prints = _prints(seat.market_id, seat.market.code, upto)
    rows = (row for entry in _entries(seat, upto) for row in _fill_rows(entry, seat.pk, prints))
    return Table("Fills", headings, rows)


def _tape(seat: Seat, upto: int) -> Table:
    headings = (*_WHEN, "Trade", "Shares", "Price", "Incoming side", *QUOTE_HEADINGS)
    rows = (
        (*_when(x), x.number, x.qty, dollars(x.price), x.taker or "auction", *quote_cells(x.quote))
        for x in _prints(seat.market_id, seat.market.code, upto).values()
    )
    return Table("Tape", headings, rows)


OWN_TABLES = {"orders": _orders, "fills": _fills, "tape": _tape}


def _entries(seat: Seat, upto: int) -> Iterator[Entry]:
    return (x for x in history.seat_entries(seat.market_id, seat.pk) if x.seq <= upto)


@lru_cache(maxsize=1)
def _prints(market_id: int, code: str, upto: int) -> dict[tuple[int, int], _Print]:
    """By entry and event. A class downloads together, and shares one pass over the journal.

    The code is part of the key because a deleted market's id can be given out again.
    """
    quotes, prints = BestQuotes(), dict[tuple[int, int], _Print]()
    sealed = _days_with_a_hidden_book(Market.objects.get(pk=market_id))
    for entry in history.read_entries(market_id, upto=upto):
        for n, trade in enumerate(entry.events):
            if type(trade) is Trade and entry.symbol:
                prints[entry.seq, n] = _Print(
                    number=len(prints) + 1,
                    day=entry.day,
                    time=entry.time,
                    symbol=entry.symbol,
                    qty=trade.qty,
                    price=trade.price,
                    taker=trade.taker,
                    quote=BestQuote() if entry.day in sealed else quotes[entry.symbol],
                )
        quotes.follow(entry)
    return prints


def _days_with_a_hidden_book(market: Market) -> set[int]:
    """Market data never showed their quotes, and a sealed bid can give away a private value."""
    lesson = lesson_of(market)
    rounds = lesson.rounds if lesson else ()
    return {day for day, played in enumerate(rounds, 1) if "book" in played.hide}


def _when(at: Entry | _Print) -> Row:
    return at.day, format_time(at.time), at.symbol


def _order(life: Life) -> Row:
    order = life.order
    return (
        *(*_when(life.placing), split_id(order.id)[1], order.side, if_fit(life.qty)),
        *(dollars(if_fit(life.limit)), terms_text(order.terms), life.stp, order.level),
        *(life.replaces, life.filled_qty, dollars(life.mean_price), life.lost_to_stp),
        *(life.open_qty, life.status, life.reason),
    )


def _fill_rows(entry: Entry, seat: int, prints: dict[tuple[int, int], _Print]) -> Iterator[Row]:
    if type(block := entry.command) is Block and block.seat == seat:
        side, price = "buy" if block.buying else "sell", dollars(block.price)
        when = entry.day, format_time(entry.time), block.symbol
        yield *when, block.id, side, block.qty, price, dollars(0), "tender", *_OFF_THE_TAPE
    for n, event in enumerate(entry.events):
        sides: list[tuple[str, str, Liquidity]]
        more: Row
        if type(event) is Trade:
            ids = {"buy": event.buy_id, "sell": event.sell_id}
            sides = [(order_id, side, liquidity(event, side)) for side, order_id in ids.items()]
            on_tape = prints[entry.seq, n]
            more = "yes" if event.self_trade else "no", on_tape.number, *quote_cells(on_tape.quote)
        elif type(event) is FilledAway:
            sides, more = [(event.id, "buy" if event.buying else "sell", "away")], _OFF_THE_TAPE
        else:
            continue
        for order_id, side, how in sides:
            owner, own_id = split_id(order_id)
            if owner == seat:
                price, fee = dollars(event.price), dollars(entry.fee(how, event.qty))
                yield *_when(entry), own_id, side, event.qty, price, fee, how, *more
