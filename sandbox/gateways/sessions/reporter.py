"""Following a session's orders through the journal, and making the reports that they are due."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import cast

from engine import events as e
from engine.commands import Cancel, NewOrder, Replace
from engine.entry import UNKNOWN_ORDER
from engine.prices import format_price
from engine.rulebooks import RULEBOOKS
from sandbox.gateways.sessions.accounts import DOORS, Account
from sandbox.gateways.sessions.orders import Action, Liquidity, Order, Report, unknown_order
from sandbox.gateways.sessions.sieve import Sieve
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import WEBSOCKET, Origin
from sandbox.markets.feed.private import UROUT

_WHY_CANCELLED = {
    "stp": UROUT,
    "user": "Cancelled by the trader or the instructor",
    "disconnect": "Cancelled on disconnect",
    "ioc": "The balance of an IOC order",
    "minimum": "The minimum size was not there",
    "would-take": "Post-only: it would have taken liquidity",
    "no-liquidity": "Nothing left to trade with",
    "away": "It reached the away quote, and may not be routed",
    "unfilled": "Not filled in the auction",
    "collar": "Priced through the auction collar",
    "expired": "Expired at the close",
    "off-tick": "Its price is off the new tick",
}
_DIGIT_PAIRS = ["".join(pair) for pair in product("0123456789ABCDEFGHIJKLMNOPQRSTUV", repeat=2)]


class Reporter:
    """It holds only some orders. Before `follow`, `recall` any of `wanted` that were stored."""

    def __init__(self, account: Account) -> None:
        self._account = account
        self._rulebook = RULEBOOKS[account.rulebook]
        self._prefix = "" if account.copies_firm else f"{account.seat}:"
        self.orders: dict[str, Order] = {}
        self.changed: dict[str, Order] = {}
        self.used_refs: dict[str, str] = {}
        """Since the last commit: each ClOrdID that the journal showed, and its order."""
        self.ever_used = Sieve()
        self._ended: list[str] = []

    def wanted(self, entries: Sequence[Entry]) -> set[str]:
        ids = {each for entry in entries for each in entry.order_ids()}
        ids -= {entry.command.id for entry in entries if isinstance(entry.command, NewOrder)}
        return {each for each in ids if each.startswith(self._prefix)}

    def recall(self, orders: dict[str, Order]) -> None:
        self.orders |= orders
        self._ended += [order.id for order in orders.values() if order.ended]

    def forget_ended(self) -> None:
        for order_id in self._ended:
            if (order := self.orders.get(order_id)) and order.ended:
                del self.orders[order_id]
        self._ended.clear()

    def follow(self, entry: Entry) -> Iterator[Report]:
        command, origin = entry.command, entry.origin or WEBSOCKET
        if isinstance(command, NewOrder) and self._is_mine(command):
            if command.id in self.orders and entry.refused:
                return  # a robot used the id of an order that lives on
            placed = self.orders[command.id] = _placed(entry, command, origin)
            placed.stp = command.stp or self._rulebook.default_for(command.owner)
        if isinstance(command, NewOrder | Cancel | Replace) and self._sent_here(origin):
            self.used_refs[origin.ref] = command.id if command.id in self.orders else ""
            self.ever_used.add(origin.ref)
            if command.id not in self.orders and not isinstance(command, NewOrder):
                yield _no_such_order(entry, origin)
        if entry.seat is None and not entry.order_ids():
            return
        for n, event in enumerate(entry.events):
            for side, order_id in enumerate(e.order_ids(event)):
                if known := self.orders.get(order_id):
                    exec_id = _exec_id(entry.seq, 2 * n + side)
                    report = Report("status", known, exec_id, entry.at_ms, known.ref)
                    if n == 0 and self._rulebook.default_stp:
                        report.text = self._default_text(entry, known)
                    yield from self._tell(report, event, origin if n == 0 else None)

    def _default_text(self, entry: Entry, order: Order) -> str:
        """For an order, or a replace, that came with no modifier and was given one."""
        match entry.command, entry.events[0]:
            case (NewOrder(stp=None), e.Accepted()) | (Replace(stp=None), e.Replaced()):
                if letter := self._rulebook.default_for(order.owner):
                    return f"STP modifier {letter} is in force, by this rulebook's default"
        return ""

    def _is_mine(self, order: NewOrder) -> bool:
        if self._account.copies_firm:
            return order.owner.firm == self._account.copies_firm
        return order.owner.session == self._account.session

    def _sent_here(self, origin: Origin) -> bool:
        return bool(origin.ref) and origin.session == self._account.session

    def _tell(self, report: Report, event: e.Event, cause: Origin | None) -> Iterator[Report]:
        """`cause` is the entry's origin, for the event that answers its command."""
        order = report.order
        own = cause and cause.door in DOORS and cause.session == order.owner.session
        asked = cause if own else None
        match event:
            case e.Accepted():
                report.kind = "accepted"
            case e.Trade():
                side = "buy" if event.buy_id == order.id else "sell"
                role: Liquidity = "took" if event.taker == side else "provided"
                _fill(report, event.qty, event.price, role if event.taker else "auction")
            case e.FilledAway():
                _fill(report, event.qty, event.price, "away")
            case e.Rejected(action="order"):
                report.kind, report.reason, report.text = "rejected", event.reason, event.text
                order.ended = "rejected"
            case e.Rejected() if asked and asked.ref:
                yield _change_rejected(report, asked, event.reason, event.text)
                return
            case e.Replaced():
                self._replace(report, event, asked)
            case e.Reduced():
                order.qty -= event.qty
                report.kind, report.reason, report.text = "restated", "stp", "Self-Trade Prevented"
            case e.EndsOnReturn(reason="user") if order.cancel_ref is None:
                order.cancel_ref = asked.ref if asked else ""
                report.kind, report.text = "pending-cancel", "The order is at the away market"
                _answer(report, order.cancel_ref)
            case e.EndsOnReturn() if asked and asked.ref:
                text = "A cancel is already waiting for this order's return."
                yield _change_rejected(report, asked, "pending-cancel", text)
                return
            case e.Cancelled(reason="user") if asked and _action(asked) == "replace":
                # Cut to no more than has filled, which FIX calls replaced and filled.
                order.qty, order.ended, report.kind = order.filled_qty, "filled", "replaced"
                _answer(report, asked.ref)
                order.ref = asked.ref
            case e.Cancelled():
                _cancel(report, event, asked)
            case _:
                return
        self.changed[order.id] = order
        if order.ended:
            self._ended.append(order.id)
        yield report
        if order.cancel_ref and order.ended and report.ref != order.cancel_ref:
            late = Report("change-rejected", order, "", report.at_ms, order.cancel_ref, order.ref)
            late.action, late.reason, late.text = "cancel", "unknown-order", "Too late to cancel."
            yield late

    def _replace(self, report: Report, event: e.Replaced, asked: Origin | None) -> None:
        order = report.order
        order.qty, order.price = event.qty, event.limit
        order.stp = event.stp and self._rulebook.letter(event.stp)
        report.kind = "replaced"
        if asked and asked.ref:
            report.action = _action(asked)
            _answer(report, asked.ref)
            order.ref = asked.ref
        elif not self._account.copies_firm:
            report.kind, report.text = "restated", "Replaced from outside this session"


def _placed(entry: Entry, new: NewOrder, origin: Origin) -> Order:
    fields = origin.fields or {}
    return Order(
        id=new.id,
        number=entry.seq,
        ref=split_id(new.id)[1],
        owner=new.owner,
        symbol=entry.symbol or fields.get("symbol", ""),
        side="sell" if entry.marked_short else new.side,
        qty=new.qty,
        price=new.price,
        terms=new.terms,
        stp=new.stp,
        level=new.level,
        account=fields.get("account", ""),
        echo=fields.get("echo", ""),
    )


def _fill(report: Report, qty: int, price: int, liquidity: Liquidity) -> None:
    order = report.order
    order.filled_qty += qty
    order.filled_value += qty * price
    if order.filled_qty == order.qty:
        order.ended = "filled"
    report.kind, report.liquidity = "fill", liquidity
    report.last_qty, report.last_price = qty, price


def _cancel(report: Report, event: e.Cancelled, asked: Origin | None) -> None:
    order = report.order
    order.ended = "expired" if event.reason == "expired" else "cancelled"
    report.kind, report.reason = "cancelled", event.reason
    if event.reason == "user":
        if ref := asked.ref if asked else order.cancel_ref:
            return _answer(report, ref)
        report.reason = "disconnect" if asked else "user"
    report.text = _WHY_CANCELLED[report.reason]
    if event.cap is not None:
        report.text += f" at or below {format_price(event.cap)}, which buying power allows"
    if event.collar is not None:
        report.text += f" within the trading collar at {format_price(event.collar)}"


def _answer(report: Report, ref: str) -> None:
    if ref:
        report.ref, report.orig = ref, report.order.ref


def _action(origin: Origin) -> Action:
    return cast(Action, (origin.fields or {}).get("action", "cancel"))


def _change_rejected(report: Report, asked: Origin, reason: str, text: str) -> Report:
    report.kind, report.action = "change-rejected", _action(asked)
    report.ref, report.orig = asked.ref, (asked.fields or {}).get("orig", "")
    report.reason, report.text = reason, text
    return report


def _no_such_order(entry: Entry, origin: Origin) -> Report:
    report = Report("change-rejected", unknown_order(), "", entry.at_ms, origin.ref)
    text = "This session has no order with that ClOrdID."
    return _change_rejected(report, origin, UNKNOWN_ORDER.reason, text)


def _exec_id(seq: int, place: int) -> str:
    """Ten characters, which is all that a binary fill has, and the same in every session."""
    pair = _DIGIT_PAIRS
    entry = pair[seq >> 20 & 1023] + pair[seq >> 10 & 1023] + pair[seq & 1023]
    return entry + pair[place >> 10] + pair[place & 1023]
