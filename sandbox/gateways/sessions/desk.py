"""A session's instructions become the market's requests here, or are answered without it."""

import secrets
from collections.abc import Iterator

from msgspec import UNSET
from msgspec.structs import asdict

from engine.entry import UNKNOWN_ORDER
from engine.identity import Level
from engine.orders import LIFETIMES, MODIFIER_SPELLINGS, PLAIN
from engine.rulebooks import RULEBOOKS
from engine.validation import Fault
from sandbox.gateways.sessions.accounts import Account
from sandbox.gateways.sessions.orders import Instruction, Order, Report, unknown_order
from sandbox.gateways.sessions.reporter import Reporter
from sandbox.gateways.sessions.steps import AskStatus
from sandbox.markets.core.entries import engine_id, split_id
from sandbox.markets.core.requests import CancelOrder, Origin, Place, ReplaceOrder

_USED_REF = Fault("duplicate-id", "This ClOrdID was used before. Use a new one.")


class Desk:
    def __init__(self, account: Account, reporter: Reporter) -> None:
        self._account, self._reporter = account, reporter
        self._rulebook = RULEBOOKS[account.rulebook]
        self._in_flight: dict[str, str] = {}
        """The ClOrdIDs that the market has yet to answer, and their orders."""
        self._placing: dict[str, Instruction] = {}
        self._changing: dict[str, str] = {}

    def target(self, ref: str, stored: dict[str, str]) -> str | None:
        """The order that a ClOrdID spoke of: empty if none, and None if it has not been used."""
        return self._in_flight.get(ref, stored.get(ref))

    def subject(self, asked: Instruction, stored: dict[str, str]) -> str:
        """The order that an instruction places or changes. Empty if the session has no such."""
        if asked.action == "order":
            return engine_id(self._account.seat, asked.ref)
        return self.target(asked.orig, stored) or ""

    def must_wait(self, asked: Instruction, stored: dict[str, str]) -> bool:
        """Whether this is a replace whose order has a change that is yet to be answered. Only
        that answer says which ClOrdID the order has."""
        if asked.action not in ("replace", "reduce") or not self._changing:
            return False
        return self.subject(asked, stored) in self._changing.values()

    def request(self, asked: Instruction, order_id: str) -> Place | CancelOrder | ReplaceOrder:
        """For an instruction with a fresh ClOrdID, and its `subject`."""
        account = self._account
        fault = self._identifier_fault(asked) or asked.fault
        if asked.action == "order":
            self._in_flight[asked.ref], self._placing[order_id] = order_id, asked
            kept = {"account": asked.account, "echo": self._echo(asked)}
            fields = {"symbol": asked.symbol} | {name: x for name, x in kept.items() if x}
            return Place(
                *(account.seat, asked.ref, asked.symbol, asked.side, asked.qty, asked.price),
                *(asked.terms, asked.stp, asked.level or account.level),
                *(Origin(account.door, account.session, asked.ref, fields), fault),
            )

        fields = {"action": asked.action, "orig": asked.orig}
        origin = Origin(account.door, account.session, asked.ref, fields)
        own_id = split_id(order_id)[1] if order_id else asked.orig
        order = self._reporter.orders.get(order_id) or self._placing.get(order_id)
        if not order_id:
            fault = UNKNOWN_ORDER  # even if the trader has such an order through another door
        elif order:
            fault = fault or _mismatch(asked, order)
            if asked.action != "cancel":
                fault = fault or self._change_fault(asked, order)
        settled = order is not None and order_id not in self._in_flight.values()
        self._in_flight[asked.ref] = self._changing[asked.ref] = order_id
        if asked.action == "cancel":
            return CancelOrder(account.seat, own_id, origin, fault)
        # Leaving the modifier alone lets a muted trader, or one in a paused market, cut a size.
        same = asked.action == "reduce" or (settled and order and self._same_modifier(asked, order))
        stp = UNSET if same else asked.stp
        return ReplaceOrder(account.seat, own_id, asked.qty, asked.price, stp, origin, fault)

    def answered(self, asked: Instruction) -> None:
        order_id = self._in_flight.pop(asked.ref)
        if asked.action == "order":
            del self._placing[order_id]
        else:
            del self._changing[asked.ref]

    def repeated(self, asked: Instruction, order_id: str, now_ms: int) -> Iterator[Report]:
        """The answer to a ClOrdID that was used before. Its first use has had its reports."""
        order = self._reporter.orders.get(order_id)
        if asked.resent == "query" and order:
            yield Report("status", order, "0", now_ms, asked.ref, asked.orig)
        elif asked.resent != "duplicate" or (order is None and asked.action == "order"):
            yield self.refused(asked, order_id, _USED_REF, now_ms)

    def refused(self, asked: Instruction, order_id: str, fault: Fault, now_ms: int) -> Report:
        """A rejection that the journal does not have. It shows the order as it stands."""
        order = self._reporter.orders.get(order_id)
        if order is None:
            order = unknown_order(asked.account)
            order.symbol, order.side, order.terms = asked.symbol, asked.side, asked.terms
            order.qty, order.price, order.echo = asked.qty, asked.price, self._echo(asked)
        return Report(
            "rejected" if asked.action == "order" else "change-rejected",
            *(order, f"R{secrets.token_hex(8)}", now_ms, asked.ref, asked.orig, asked.action),
            *(fault.reason, fault.text),
        )

    def status(self, asked: AskStatus, order_id: str, now_ms: int) -> Report:
        if order := self._reporter.orders.get(order_id):
            return Report("status", order, "0", now_ms, asked.ref)
        order = unknown_order()
        order.symbol, order.side = asked.symbol, asked.side
        report = Report("status", order, "0", now_ms, asked.ref, reason=UNKNOWN_ORDER.reason)
        report.text = f"{report.reason}: This session has no order with that ClOrdID."
        return report

    def _echo(self, asked: Instruction) -> str:
        return asked.sub if self._account.door == "binary" else ""

    def _identifier_fault(self, asked: Instruction) -> Fault | None:
        account = self._account
        mpid_only = self._rulebook.client_id_is_mpid
        if asked.mpid not in ("", account.mpid):
            text = f"OnBehalfOfCompID must be {account.mpid}, your MPID."
        elif account.door == "fix" and asked.sub not in ("", account.sub):
            text = f"The sub-identifier must be {account.sub or 'left out'}, as it is for you."
        elif asked.client not in ("", account.mpid, "" if mpid_only else account.client):
            yours = account.client if Level.CLIENT in self._rulebook.levels else ""
            text = f"ClientID must be {yours or account.mpid}, which is yours."
        elif mpid_only and asked.stp and not asked.client:
            text = f"SelfTradeType needs ClientID {account.mpid}, your MPID."
        else:
            return None
        return Fault("bad-identifier", text)

    def _change_fault(self, asked: Instruction, order: Order | Instruction) -> Fault | None:
        if asked.orig != order.ref:
            return Fault("stale-id", f"The order's ClOrdID is now {order.ref}. Name that one.")
        if asked.action == "reduce":
            smaller = asked.qty < order.qty
            return None if smaller else Fault("bad-quantity", "A cancel must lower the quantity.")
        if changed := _other_change(asked, order):
            return Fault(
                "bad-terms",
                f"A replace cannot change {changed}. Cancel the order, and send another.",
            )
        return None

    def _same_modifier(self, asked: Instruction, order: Order | Instruction) -> bool:
        default = self._rulebook.default_for(order.owner) if isinstance(order, Order) else None
        letters = asked.stp or default, order.stp or default
        new, old = (MODIFIER_SPELLINGS.get(letter or "", letter) for letter in letters)
        return new == old


def _mismatch(asked: Instruction, order: Order | Instruction) -> Fault | None:
    """A cancel need not give its order's symbol and side, but what it gives must be right."""
    if asked.action not in ("cancel", "reduce"):
        return None
    if asked.symbol not in ("", order.symbol):
        return Fault("bad-terms", f"That order is in {order.symbol}. Check its ClOrdID.")
    if asked.named_side and (asked.named_side == "buy") != (order.side == "buy"):
        return Fault("bad-terms", "That order is on the other side. Check its ClOrdID.")
    return None


def _other_change(asked: Instruction, order: Order | Instruction) -> str | None:
    """What a replace would change beyond size, limit and modifier. A term left out stays."""
    if asked.symbol != order.symbol:
        return "the symbol"
    if asked.side != order.side and {asked.side, order.side} != {"sell", "short"}:
        return "the side"
    if (asked.price is None) != (order.price is None):
        return "the order type"
    if asked.level not in (None, order.level):
        return "the STP level"
    for name, value in asdict(asked.terms).items():
        if value is getattr(PLAIN, name):
            continue
        if name in LIFETIMES:
            if name != order.terms.lifetime:
                return "the time in force"
        elif value != getattr(order.terms, name):
            return f"the term '{name}'"
    return None
