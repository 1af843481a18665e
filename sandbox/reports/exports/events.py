"""A journal entry as rows of the events table: one for each event, or for a note."""

from collections.abc import Iterator

import msgspec

from engine import events as e
from engine.commands import NewOrder
from engine.prices import format_price, if_fit
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Block, Endow, Note, SetPaused
from sandbox.markets.core.setup import Setup
from sandbox.reports.exports.cells import Row, dollars
from sandbox.reports.summary.people import owner, seat_name

HEADINGS = (
    *("Event", "Trader", "Order", "Side", "Shares", "Price", "Reason"),
    *("Other trader", "Other order", "Details"),
)
_NOBODY = "", ""
_IN_COLUMNS = {"id", "qty", "price", "reason", "bids", "asks"}
_PRICES = {"limit", "old_price", "stop", "reference", "collar", "band", "low", "high", "bid", "ask"}
_SPECIAL = ("resting_unmarked", "cancels_both", "ends_balance")
_DETAILS: dict[type[e.Event], list[str]] = {}


def rows(setup: Setup, entry: Entry) -> Iterator[Row]:
    command = entry.command
    if type(command) is Note:
        yield _plain(command.kind, "", msgspec.json.encode(command.data).decode())
    elif type(command) is SetPaused:
        yield _plain("unpause" if command.reason is None else "pause", "", command.reason or "")
    elif type(command) is Endow:
        held = " ".join(f"{symbol}={qty}" for symbol, qty in command.shares.items())
        details = f"cash={format_price(command.cash)} {held}"
        yield _plain("endow", seat_name(setup, command.seat), details)
    elif type(command) is Block:
        side = "buy" if command.buying else "sell"
        details = f"{side} {command.qty} {command.symbol} at {format_price(command.price)}"
        yield _plain("block", seat_name(setup, command.seat), details)
    for event in entry.events:
        yield _event(setup, entry, event)


def _plain(kind: str, trader: str, details: str) -> Row:
    return kind, trader, "", "", None, None, "", *_NOBODY, details


def _event(setup: Setup, entry: Entry, event: e.Event) -> Row:
    kind = str(event.__struct_config__.tag)
    if type(event) is e.Trade:
        buyer, seller = owner(setup, event.buy_id), owner(setup, event.sell_id)
        details = f"taker={event.taker}" if event.taker else "auction"
        if event.self_trade:
            details += f" self_trade={event.self_trade.level} why={event.self_trade.why}"
        return kind, *buyer, "buy", event.qty, dollars(event.price), "", *seller, details
    if type(event) is e.Prevented:
        return (
            *(kind, *owner(setup, event.incoming_id), event.incoming_side, event.qty),
            *(dollars(event.resting_price), "stp", *owner(setup, event.resting_id)),
            _meeting(event),
        )
    who, side = _NOBODY, ""
    qty, price = getattr(event, "qty", None), getattr(event, "price", None)
    if isinstance(event, e.OrderEvent) and getattr(event, "action", "") != "market":
        who = owner(setup, event.id)
    if type(entry.command) is NewOrder and isinstance(event, e.Accepted | e.Rejected):
        side, qty, price = entry.command.side, entry.command.qty, entry.command.price
    reason = getattr(event, "reason", "")
    return kind, *who, side, if_fit(qty), dollars(if_fit(price)), reason, *_NOBODY, _details(event)


def _details(event: e.Event) -> str:
    """The event's other fields, as `name=value`."""
    kind = type(event)
    if kind not in _DETAILS:
        _DETAILS[kind] = [name for name in event.__struct_fields__ if name not in _IN_COLUMNS]
    words = []
    for name in _DETAILS[kind]:
        value = getattr(event, name)
        if type(value) is e.Prevented:
            words.append(_meeting(value))
        elif value is not None:
            words.append(f"{name}={format_price(value) if name in _PRICES else value}")
    return " ".join(words)


def _meeting(met: e.Prevented) -> str:
    shared = f"level={met.level} identifier={met.identifier}"
    special = "".join(f" {name}=True" for name in _SPECIAL if getattr(met, name))
    return f"modifier={met.modifier} {shared} arrival={met.arrival}{special}"
