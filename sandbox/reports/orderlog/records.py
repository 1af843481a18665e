"""Turns journal entries into the log's records, remembering only the open orders."""

import time
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from engine import events as e
from engine.commands import NewOrder
from engine.day import format_time
from engine.identity import Identity
from engine.orders import MODIFIER_SPELLINGS, Terms
from engine.prices import format_price
from engine.rulebooks import DEFAULT_RULEBOOK, Rulebook
from sandbox.markets.core.entries import Entry, split_id
from sandbox.reports.orderlog.layout import Record, Value

UROUT, REDUCED, REJECTED, ROUTED, RETURNED, REPRICED = "123456"
"""Admin types. Only UROUT is NYSE's."""
STP = "6"
"""The one admin subtype that is NYSE's."""

_SUBTYPES = {"user": "0", "expired": "3", "would-take": "5", "stp": STP}
_OTHER_SUBTYPE = "1"
_SIDES = {"buy": "B", "sell": "S", "short": "SS", "exempt": "SX"}
_IN_TEXT = ("post", "tick", "rpi", "retail", "noroute", "dmm")


class Directory(NamedTuple):
    """What the admin says today. An order's own identifiers are those that it arrived with."""

    identities: Mapping[int, Identity]
    badges: Mapping[int, str]
    """By seat."""
    clearing_firms: Mapping[str, str]
    """By ETP ID."""


class _Known(NamedTuple):
    order: NewOrder
    about: Record
    """The fields that every record of this order has."""


def records(
    entries: Iterable[Entry], directory: Directory, rulebook: Rulebook = DEFAULT_RULEBOOK
) -> Iterator[Record]:
    known: dict[str, _Known] = {}
    for entry in entries:
        if not entry.order_ids():
            continue
        stamp: dict[str, Value] = {
            "entry": entry.seq,
            "date": time.strftime("%Y%m%d", time.gmtime(entry.at_ms // 1000)),
            "day": entry.day,
            "time": format_time(entry.time).replace(":", ""),
            "symbol": entry.symbol,
        }
        command, placed = entry.command, None
        if isinstance(command, NewOrder):
            if command.stp is None and (default := rulebook.default_for(command.owner)):
                command = replace(command, stp=default)
            placed = _Known(command, _about_order(command, entry.seq, directory))
            known.setdefault(command.id, placed)  # a duplicate must not displace the open order
            yield {**stamp, **placed.about, **_order(command, "N")}
        for n, event in enumerate(entry.events):
            if isinstance(event, e.Replaced):
                order, about = known[event.id]
                order = replace(order, qty=event.qty, price=event.limit, stp=event.stp)
                yield {**stamp, **about, **_order(order, "R")}
            for order_id, fields in _responses(event, n):
                own = placed if placed and placed.order.id == order_id else known.get(order_id)
                yield {**stamp, **(own.about if own else _about(order_id, directory)), **fields}
            for order_id in e.ended_ids(event):
                known.pop(order_id, None)


def _about(order_id: str, directory: Directory, owner: Identity | None = None) -> Record:
    seat, own_id = split_id(order_id)
    owner = owner or directory.identities.get(seat) or Identity.alone("")
    return {
        "order_id": own_id,
        "firm": owner.firm,
        "mpid": owner.mpid,
        "clearing_firm": directory.clearing_firms.get(owner.firm, ""),
        "badge": directory.badges.get(seat, ""),
    }


def _about_order(order: NewOrder, number: int, directory: Directory) -> Record:
    return {
        **_about(order.id, directory, order.owner),
        "order_number": number,
        "side": _SIDES[order.side],
        "capacity": "A" if order.terms.agency else "P",
    }


def _order(order: NewOrder, action: str) -> Record:
    terms, text = order.terms, _instructions(order.terms)
    modifier = MODIFIER_SPELLINGS.get(order.stp or "")
    return {
        "type": "1C" if terms.floor else "1B" if text else "1A",
        "action": action,
        "qty": order.qty,
        "price": order.price,
        "order_type": "M" if order.price is None else "L",
        "lifetime": "FOK" if terms.fok else terms.lifetime.upper(),
        "stop": terms.stop,
        "show": terms.show,
        "minimum": terms.min,
        "stp": modifier and modifier.value,
        "level": order.level and order.level.upper(),
        "sub": order.owner.sub,
        "client": order.owner.client,
        "text": text,
    }


def _instructions(terms: Terms) -> str:
    """The terms that have no field of their own."""
    words = [name for name in _IN_TEXT if getattr(terms, name)]
    if terms.retail_only:
        words[words.index("retail")] = "retail=only"
    if terms.peg:
        words.append(f"peg={terms.peg}")
    if terms.offset is not None:
        words.append(f"offset={format_price(terms.offset)}")
    return " ".join(words).upper()


def _responses(event: e.Event, n: int) -> Iterator[tuple[str, Record]]:
    match event:
        case e.Trade():
            for side, order_id, left in (
                ("buy", event.buy_id, event.buy_open_qty),
                ("sell", event.sell_id, event.sell_open_qty),
            ):
                liquidity = "A" if event.taker is None else "T" if event.taker == side else "P"
                flag = "Y" if event.self_trade else "N"
                yield order_id, _execution(event, n, left, liquidity, flag)
        case e.FilledAway():
            yield event.id, _execution(event, n, event.open_qty, "R", "N")
        case e.Cancelled():
            text = "UROUT - Self-Trade Prevented" if event.stp else "UROUT"
            yield event.id, _admin(UROUT, event.reason, text, event.qty)
        case e.Reduced():
            yield event.id, _admin(REDUCED, "stp", "Reduced - Self-Trade Prevented", event.qty)
        case e.Rejected():
            yield event.id, _admin(REJECTED, event.reason, f"Rejected {event.action}")
        case e.Routed():
            yield event.id, _admin(ROUTED, "away", "Routed", event.qty, event.price)
        case e.Returned():
            yield event.id, _admin(RETURNED, "away", "Returned", event.qty)
        case e.Repriced():
            yield event.id, _admin(REPRICED, event.moved_by, "Re-priced", price=event.price)


def _execution(
    fill: e.Trade | e.FilledAway, n: int, open_qty: int, liquidity: str, self_trade: str
) -> Record:
    return {
        "type": "2A",
        "liquidity": liquidity,
        "qty": fill.qty,
        "price": fill.price,
        "open_qty": open_qty,
        "execution": n,
        "self_trade": self_trade,
    }


def _admin(
    kind: str, reason: str, text: str, qty: int | None = None, price: int | None = None
) -> Record:
    return {
        "type": "3A",
        "admin_type": kind,
        "admin_subtype": _SUBTYPES.get(reason, _OTHER_SUBTYPE),
        "qty": qty,
        "price": price,
        "reason": reason.upper(),
        "text": text,
    }
