"""Addresses for a spreadsheet: one value as plain text, or a table as CSV.

A formula can send no header, so the key is in the query, which Openbell never logs.
"""

import asyncio
import time
from collections.abc import Callable, Iterable

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from engine.day import format_time
from engine.prices import parse_price
from sandbox.gateways.models import ReadKey
from sandbox.gateways.rest import door, record
from sandbox.gateways.rest.api import HOLD_SECONDS
from sandbox.gateways.rest.door import RefusedError, Snapshot
from sandbox.markets import history
from sandbox.markets.core.companions import Message
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.live.throttle import Throttle
from sandbox.markets.models import Seat
from sandbox.reports.exports import csv_file
from sandbox.reports.exports.cells import Cell, Number, Row, Table, dollars, looks_like_formula

FRESH_SECONDS = 1.0
"""A sheet asks for all its cells at once, and they share one look at the market."""
CELLS_A_SECOND = 100
_NO_NUMBER = "#N/A"
"""Empty text would not do: Excel's NUMBERVALUE reads it as 0."""

_looks: dict[int, tuple[float, asyncio.Task[Snapshot]]] = {}
_cells, _journal_reads = Throttle(), Throttle()


class Seen:
    """What a seat sees of one symbol."""

    def __init__(self, snapshot: Snapshot, symbol: str | None) -> None:
        self.snapshot = snapshot
        self._named = snapshot.listed(symbol)
        self.symbol = self._named or snapshot.one("market")["symbols"][0]

    def chosen(self, messages: Iterable[Message]) -> list[Message]:
        """Those of the symbol that was asked for, or all if none was."""
        return [each for each in messages if self._named in ("", each["symbol"])]

    def of(self, kind: str) -> Message:
        return self.snapshot.of_symbol(kind, self.symbol)

    def field(self, kind: str, name: str) -> Cell:
        """None in a market that has no such message."""
        found: list[Cell] = [each[name] for each in self.snapshot.all(kind)]
        return found[0] if found else None

    def amount(self, kind: str, name: str) -> Cell:
        return next((Number(each[name]) for each in self.snapshot.all(kind)), None)

    def best(self, side: str) -> tuple[Cell, Cell]:
        return next(((Number(price), qty) for price, qty in self.of("book")[side]), (None, None))

    def spread(self) -> Cell:
        bid, ask = self.best("bids")[0], self.best("asks")[0]
        return dollars(parse_price(str(ask)) - parse_price(str(bid))) if bid and ask else None

    def news(self) -> list[Message]:
        return [item for each in self.snapshot.all("news") for item in each["items"]]


VALUES: dict[str, Callable[[Seen], Cell]] = {
    "last": lambda seen: Number(seen.of("status")["last"]),
    "bid": lambda seen: seen.best("bids")[0],
    "ask": lambda seen: seen.best("asks")[0],
    "bid_size": lambda seen: seen.best("bids")[1],
    "ask_size": lambda seen: seen.best("asks")[1],
    "spread": Seen.spread,
    "volume": lambda seen: seen.of("status")["volume"],
    "phase": lambda seen: seen.of("status")["phase"],
    "position": lambda seen: seen.snapshot.one("account")["positions"][seen.symbol],
    "cash": lambda seen: seen.amount("account", "cash"),
    "profit": lambda seen: seen.amount("account", "profit"),
    "score": lambda seen: seen.amount("goal", "score"),
    "done": lambda seen: seen.field("goal", "done"),
    "target": lambda seen: seen.field("goal", "target"),
    "round": lambda seen: seen.field("lesson", "round"),
    "seconds_left": lambda seen: seen.field("lesson", "seconds_left"),
    "news": lambda seen: next((item["text"] for item in reversed(seen.news())), ""),
    "tick": lambda seen: Number(seen.of("status")["tick"]),
}


def _rows(messages: Iterable[Message], *names: str) -> tuple[tuple[str, ...], list[Row]]:
    def cell(name: str, value: Cell) -> Cell:
        if name == "time":
            return format_time(int(value or 0))
        is_amount = name in ("price", "working", "fee") and value is not None
        return Number(value) if is_amount else value

    return names, [[cell(name, each.get(name)) for name in names] for each in messages]


def _book(seen: Seen) -> tuple[tuple[str, ...], list[Row]]:
    book = seen.of("book")
    levels = [("ask", each) for each in reversed(book["asks"])]
    levels += [("bid", each) for each in book["bids"]]
    return ("side", "price", "qty"), [(side, Number(price), qty) for side, (price, qty) in levels]


def _bars(seen: Seen) -> tuple[tuple[str, ...], list[Row]]:
    bars = seen.of("chart")["bars"]
    rows: list[Row] = [(format_time(at), *map(Number, prices), qty) for at, *prices, qty in bars]
    return ("time", "open", "high", "low", "close", "volume"), rows


TABLES: dict[str, Callable[[Seen], tuple[tuple[str, ...], list[Row]]]] = {
    "book": _book,
    "bars": _bars,
    "trades": lambda seen: _rows(seen.of("trades")["trades"], "n", "time", "price", "qty", "taker"),
    "orders": lambda seen: _rows(
        seen.chosen(seen.snapshot.one("snapshot")["orders"]),
        *("id", "symbol", "side", "open", "filled", "price", "working"),
    ),
    "news": lambda seen: _rows(seen.news(), "day", "time", "symbol", "text"),
}
FILLS = "fills"
NAMES = (*VALUES, *(f"{name}.csv" for name in (*TABLES, FILLS)))


def _fills(seat: Seat, seen: Seen) -> tuple[tuple[str, ...], list[Row]]:
    entries = list(history.seat_entries(seat.market_id, seat.pk, latest=record.MOST_READ))
    fills = (each for each in door.own_messages(seat, entries) if each["type"] == "fill")
    return _rows(seen.chosen(fills), "day", "time", "id", "symbol", "side", "qty", "price", "fee")


def _seat(key: str) -> Seat:
    keys = ReadKey.objects.select_related("seat__market").filter(seat__removed=False)
    if not (
        found := key.isascii()
        and key.isprintable()
        and keys.filter(key=key, seat__market__deleted=None).first()
    ):
        raise RefusedError(401, "bad-key", "This key does not work. Copy it from Your programs.")
    if not found.seat.market.programs:
        raise RefusedError(401, "bad-key", "The instructor has forbidden programs in this market.")
    return found.seat


async def _look(seat: Seat) -> Snapshot:
    now = time.monotonic()
    for stale in [each for each, (then, _) in _looks.items() if now - then > FRESH_SECONDS]:
        del _looks[stale]
    if seat.pk not in _looks:
        _looks[seat.pk] = now, asyncio.create_task(door.uncounted_look(seat))
    return await asyncio.shield(_looks[seat.pk][1])


async def _answer(request: HttpRequest, name: str) -> HttpResponse:
    if name not in NAMES:
        raise RefusedError(404, "unknown-address", f"Ask for one of {', '.join(NAMES)}.")
    if request.GET.keys() - {"key", "symbol", "t"}:
        raise RefusedError(400, "unreadable", "This address takes key, symbol and t.")
    seat, now = await sync_to_async(_seat)(request.GET.get("key", "")), time.monotonic()
    table = name.removesuffix(".csv")
    if not _cells.allows(seat.pk, CELLS_A_SECOND, now) or (
        table == FILLS and not _journal_reads.allows(seat.pk, 2, now)
    ):
        raise RefusedError(429, "rate-limit", "This sheet asks too often. Wait a second.")
    seen = Seen(await _look(seat), request.GET.get("symbol"))
    if name in VALUES:
        value = VALUES[name](seen)
        guard = "'" if type(value) is str and looks_like_formula(value) else ""
        return _text(f"{guard}{_NO_NUMBER if value is None else value}")
    made = await sync_to_async(_fills)(seat, seen) if table == FILLS else TABLES[table](seen)
    written = b"".join(csv_file.write_csv(Table(table, *made), bom=False))
    return HttpResponse(written, csv_file.CONTENT_TYPE)


def _text(text: str, status: int = 200) -> HttpResponse:
    return HttpResponse(text, "text/plain; charset=utf-8", status)


@never_cache
@require_safe
async def sheet(request: HttpRequest, name: str) -> HttpResponse:
    try:
        return await _answer(request, name)
    except RefusedError as error:
        await asyncio.sleep(HOLD_SECONDS)
        return _text(error.text, error.status)
    except UnavailableError as error:
        return _text(str(error), 503)
