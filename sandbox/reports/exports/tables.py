"""Each table that can be exported, read from the journal as its rows are asked for."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from datetime import UTC, datetime
from functools import lru_cache
from pickle import dumps, loads

from engine import events as e
from engine.day import format_time
from engine.prices import if_fit
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.runs.best_quotes import BestQuotes
from sandbox.classroom.scoring.grade import counted_rounds
from sandbox.markets import history
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.setup import Setup
from sandbox.markets.models import Market
from sandbox.reports.exports import events
from sandbox.reports.exports.cells import Row, Table, dollars
from sandbox.reports.exports.quotes import QUOTE_HEADINGS, quote_cells
from sandbox.reports.exports.scores import scores
from sandbox.reports.summary import store
from sandbox.reports.summary.agency import AgencyWatch, Miss
from sandbox.reports.summary.book import Books
from sandbox.reports.summary.orders import Life, lives, terms_text
from sandbox.reports.summary.people import owner, standings
from sandbox.reports.summary.summary import SeatResult, Standings
from sandbox.reports.surveillance import wording

_WHEN = ("Entry", "Day", "Time", "Symbol")
_clock = lru_cache(64)(format_time)


def orders(setup: Setup, upto: int) -> Table:
    headings = (
        *(*_WHEN, "Trader", "Order", "Firm", "MPID", "Sub-identifier", "Client ID", "Sent by"),
        *("Side", "Shares", "Limit", "Terms", "STP", "Level", "Replaces", "Filled"),
        *("Mean price", "Lost to STP", "Open", "Status", "Reason", "Sent at (UTC)"),
    )
    ended = lives(history.read_entries(setup.id, upto=upto), rulebook=RULEBOOKS[setup.rulebook])
    return Table("Orders", headings, _sorted((x.placing.seq, _order(setup, x)) for x in ended))


def all_events(setup: Setup, upto: int) -> Table:
    rows = (
        (*when, *row)
        for entry in history.read_entries(setup.id, upto=upto)
        for when in [_when(entry)]
        for row in events.rows(setup, entry)
    )
    return Table("Events", (*_WHEN, *events.HEADINGS), rows)


def trades(setup: Setup, upto: int, *, only_self_trades: bool = False) -> Table:
    headings = (
        *(*_WHEN, "Shares", "Price", "Value", "Incoming side"),
        *("Buyer", "Buy order", "Buy MPID", "Seller", "Sell order", "Sell MPID"),
        *("Self-trade within", "Shared identifier", "Why STP did not stop it", "Rule"),
        *QUOTE_HEADINGS,
    )
    best = BestQuotes()
    rows = (
        (*_trade(setup, entry, event, best.books), *quote_cells(best[entry.symbol or ""]))
        for entry, event in _followed(setup, upto, best.books, best.note)
        if type(event) is e.Trade and (event.self_trade or not only_self_trades)
    )
    return Table("Wash sales" if only_self_trades else "Trades", headings, rows)


def _quotes(setup: Setup, upto: int) -> Table:
    best = BestQuotes()
    rows = (
        (*_when(entry), *quote_cells(best[entry.symbol]), best[entry.symbol].phase.value)
        for entry in history.read_entries(setup.id, upto=upto)
        if entry.symbol and best.follow(entry)
    )
    return Table("Quotes", (*_WHEN, *QUOTE_HEADINGS, "Phase"), rows)


def wash_sales(setup: Setup, upto: int) -> Table:
    return trades(setup, upto, only_self_trades=True)


def agency(setup: Setup, upto: int) -> Table:
    headings = (
        *(*_WHEN, "Trader", "Order", "MPID", "Client ID", "Side", "Order was", "Deciding modifier"),
        *("Shares missed", "Price missed", "Shares afterwards", "Mean price afterwards"),
        *("Cost to the customer", "Outcome"),
    )
    rows = _sorted((miss.number, _miss(setup, miss)) for miss in _misses(setup, upto))
    return Table("Agency STP", headings, rows)


def results(setup: Setup, upto: int) -> Table:
    symbols = [listing.symbol for listing in setup.listings]
    headings = (
        *("Rank", "Trader", "Kind", "Firm", "MPID", "Profit", "Cash"),
        *(f"{symbol} shares" for symbol in symbols),
        *("Orders", "Rejected", "Fills", "Bought", "Sold", "Self-trades", "Lost to STP"),
        *("Desk", "Score", "Skill", "Par"),
    )
    alone = Market.objects.filter(pk=setup.id, solo=True).exists()
    rows = (
        (
            *(row.rank, seat.name, row.kind, seat.firm_name, seat.identity.mpid),
            *(dollars(did.profit), dollars(did.cash), *map(did.shares.get, symbols)),
            *(did.orders, did.rejected, did.fills, did.bought, did.sold),
            *(did.self_trades, did.lost_to_stp, did.desk, dollars(did.score)),
            *_skill_and_par(did, alone=alone),
        )
        for row in standings(setup, store.load(setup.id, Standings))
        for seat, did in [(row.seat, row.result)]
    )
    return Table("Results", headings, rows)


def _skill_and_par(result: SeatResult, *, alone: bool) -> Row:
    if result.score is None:
        return None, None
    rounds = counted_rounds(result.figures, alone=alone)
    return dollars(sum(x.skill for x in rounds)), dollars(sum(x.par for x in rounds) or None)


TABLES: dict[str, Callable[[Setup, int], Table]] = {
    "results": results,
    "trades": trades,
    "orders": orders,
    "events": all_events,
    "wash-sales": wash_sales,
    "agency-stp": agency,
    "scores": scores,
    "quotes": _quotes,
}
SUMMARISED = ("results", "scores")
"""The tables that are made from the summary."""


def _when(at: Entry | Miss) -> Row:
    return at.seq, at.day, _clock(at.time), at.symbol


def _order(setup: Setup, life: Life) -> Row:
    entry, order = life.placing, life.order
    who = order.owner
    door = entry.origin.door if entry.origin else ""
    sent_at = str(datetime.fromtimestamp(entry.at_ms // 1000, UTC))[:19] if entry.at_ms else ""
    return (
        *(*_when(entry), *owner(setup, order.id), who.firm, who.mpid, who.sub, who.client),
        *(door, order.side, if_fit(life.qty), dollars(if_fit(life.limit))),
        *(terms_text(order.terms), life.stp, order.level, life.replaces, life.filled_qty),
        *(dollars(life.mean_price), life.lost_to_stp, life.open_qty, life.status, life.reason),
        sent_at,
    )


def _trade(setup: Setup, entry: Entry, trade: e.Trade, books: Books) -> Row:
    tie, findings = trade.self_trade, ("",) * 4
    if tie:
        why, rule = wording.why_not_stopped(tie), wording.basis(tie, RULEBOOKS[setup.rulebook])
        findings = wording.level_name(tie.level), tie.identifier, why, rule
    return (
        *(*_when(entry), trade.qty, dollars(trade.price), dollars(trade.qty * trade.price)),
        trade.taker or "auction",
        *(*owner(setup, trade.buy_id), books.orders[trade.buy_id].mpid),
        *(*owner(setup, trade.sell_id), books.orders[trade.sell_id].mpid),
        *findings,
    )


def _miss(setup: Setup, miss: Miss) -> Row:
    return (
        *(*_when(miss), *owner(setup, miss.order_id), miss.mpid, miss.client),
        *("buy" if miss.buying else "sell", "incoming" if miss.incoming else "resting"),
        *(RULEBOOKS[setup.rulebook].letter(miss.modifier), miss.qty, dollars(miss.price)),
        *(miss.filled_qty, dollars(miss.mean_price), dollars(miss.cost)),
        wording.OUTCOMES[miss.outcome],
    )


def _followed(
    setup: Setup, upto: int, books: Books, after: Callable[[Entry], object] = lambda _: None
) -> Iterator[tuple[Entry, e.Event]]:
    """Each event, while `books` is as it stood just before. `after` is given each entry last."""
    for entry in history.read_entries(setup.id, upto=upto):
        if books.admit(entry):
            for event in entry.events:
                yield entry, event
                books.apply(event)
        after(entry)


def _misses(setup: Setup, upto: int) -> Iterator[Miss]:
    books, settled = Books(), list[Miss]()
    watch = AgencyWatch(books, settled.append)
    for entry, event in _followed(setup, upto, books):
        watch.record(entry, event)
        while settled:
            yield settled.pop()
    watch.finish()
    yield from settled


def _sorted(numbered: Iterable[tuple[int, Row]]) -> Iterator[Row]:
    """Rows by number. They wait in a nameless SQLite file, which goes when its process does."""
    with closing(sqlite3.connect("")) as spool:
        spool.execute("CREATE TABLE rows (number INTEGER PRIMARY KEY, row BLOB)")
        spool.executemany("INSERT INTO rows VALUES (?, ?)", ((n, dumps(r)) for n, r in numbered))
        for (row,) in spool.execute("SELECT row FROM rows ORDER BY number"):
            yield loads(row)
