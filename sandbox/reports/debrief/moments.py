"""The book after any one entry, with what that entry did. This runs in a worker."""

from bisect import bisect_right
from collections.abc import Iterator

import msgspec

from engine import events as e
from engine.commands import NewOrder
from engine.prices import UNFIT
from sandbox.markets import history
from sandbox.markets.cast import seat_names
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import Note
from sandbox.markets.models import Market, Symbol
from sandbox.reports.debrief.timeline import happening
from sandbox.reports.summary import store
from sandbox.reports.summary.orders import terms_text
from sandbox.reports.summary.reading import frame
from sandbox.reports.templatetags.figures import money

MAX_LINES = 5


def moment(market_id: int, seq: int) -> bytes | None:
    books, entry = store.books_after(market_id, seq)
    if entry is None:
        return None
    symbols = Symbol.objects.filter(market_id=market_id).values_list("name", flat=True)
    lines = list(_lines(market_id, entry)) or ["No order changed."]
    if len(lines) > MAX_LINES:
        lines[MAX_LINES - 1 :] = [f"And {len(lines) - MAX_LINES + 1:,} more events."]
    data = {"frame": frame(books, entry, symbols), "symbol": entry.symbol, "lines": lines}
    return msgspec.json.encode(data)


def moment_at(market_id: int, day: int, time: int, upto: int) -> bytes | None:
    """The book at the end of a second."""

    def when(seq: int) -> tuple[int, int]:
        entry = next(history.entries_at(market_id, [seq]))
        return entry.day, entry.time

    return moment(market_id, max(1, bisect_right(range(1, upto + 1), (day, time), key=when)))


def _lines(market_id: int, entry: Entry) -> Iterator[str]:
    names = seat_names(Market.objects.get(pk=market_id)) if entry.order_ids() else {}

    def name(order_id: str) -> str:
        return names.get(split_id(order_id)[0], "A trader")

    order = entry.command
    if type(order) is Note and order.kind == "news" and order.data["text"]:
        yield f"News: {order.data['text']}"
    if type(order) is NewOrder:
        price = "the market" if order.price is None else money(order.price)
        terms = f"{terms_text(order.terms)} {f'stp={order.stp}' if order.stp else ''}".strip()
        sent = f"{name(order.id)} sent an order: {order.side} {order.qty:,} at {price}"
        if UNFIT in (order.qty, order.price):
            sent = f"{name(order.id)} sent an order with an impossible size or price"
        yield f"{sent} ({terms})." if terms else f"{sent}."
    for event in entry.events:
        match event:
            case e.Trade(buyer, seller, qty, at):
                note = ": a self-trade" * bool(event.self_trade)
                yield f"{name(buyer)} bought {qty:,} at {money(at)} from {name(seller)}{note}."
            case e.Prevented():
                yield f"STP stopped a trade of {event.qty:,} with {name(event.resting_id)}."
            case e.Rejected():
                yield f"Rejected ({event.reason})."
            case e.Cancelled(order_id, qty, "user") if entry.automatic and entry.seat:
                yield f"The market cancelled an order of {name(order_id)} for {qty:,}."
            case e.Cancelled(order_id, qty, "user"):
                yield f"{name(order_id)} cancelled an order for {qty:,}."
            case e.Cancelled() | e.Reduced() if event.stp:
                yield f"{name(event.id)} lost {event.qty:,} to STP."
            case e.Cancelled(order_id, qty, reason):
                yield f"{name(order_id)}: {qty:,} cancelled ({reason})."
            case e.Replaced(order_id, qty, _, limit):
                yield f"{name(order_id)} replaced an order: {qty:,} at {money(limit)}."
            case e.Repriced(order_id, at):
                yield f"{name(order_id)}: re-priced to {money(at)} ({event.moved_by})."
            case (
                e.Parked()
                | e.Elected()
                | e.Routed()
                | e.Returned()
                | e.FilledAway()
                | e.EndsOnReturn()
            ):
                yield f"{name(event.id)}: {str(event.__struct_config__.tag).replace('-', ' ')}."
            case _ if text := happening(event)[1]:
                yield f"{text}."
