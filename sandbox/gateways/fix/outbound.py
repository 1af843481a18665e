"""Reports, written as execution reports and cancel rejects."""

from functools import lru_cache

from engine.identity import Level
from engine.prices import DOLLAR, format_price
from engine.rulebooks import RULEBOOKS
from sandbox.gateways.fix.codec import Fields, encode, timestamp
from sandbox.gateways.fix.tags import MsgType, Tag
from sandbox.gateways.sessions import letters
from sandbox.gateways.sessions.accounts import Account
from sandbox.gateways.sessions.orders import Order, Report, plain_text
from sandbox.gateways.sessions.steps import Say

_EXEC_TYPES = {
    "accepted": "0",
    "replaced": "5",
    "pending-cancel": "6",
    "rejected": "8",
    "restated": "D",
}
"""For the other reports, the type is the order's new status."""
_ENDED = {"filled": "2", "cancelled": "4", "rejected": "8", "expired": "C"}
_ORDER_REJECT_REASONS = {
    "unknown-symbol": 1,
    "wrong-phase": 2,
    "order-size-limit": 3,
    "position-limit": 3,
    "buying-power": 3,
    "open-orders-limit": 3,
    "rate-limit": 3,
    "frozen": 4,
    "duplicate-id": 6,
}
_AVERAGE_SCALE = 10**8


def write_report(report: Report, account: Account) -> Say | None:
    if report.kind == "change-rejected":
        if account.copies_firm:
            return None
        return Say(MsgType.CANCEL_REJECT, encode(_cancel_reject(report)), kept=True)
    body = _execution_report(report)
    if account.copies_firm:
        body = _as_drop_copy(body, report.order, account)
    return Say(MsgType.EXECUTION_REPORT, body, kept=True)


def _execution_report(report: Report) -> bytes:
    """The fields that every report has are written in one go, since this is the busiest path."""
    order, kind = report.order, report.kind
    status = _status(order)
    if kind == "replaced" and status == "0":
        status = "5"  # FIX 4.2 ranks "partially filled" above "replaced"
    exec_type = _EXEC_TYPES.get(kind) or _fill_type(report) or status
    always = (
        f"37={order.number or 'NONE'}\x0111={plain_text(report.ref)}\x0117={report.exec_id}\x01"
        f"20={3 if kind == 'status' else 0}\x01150={exec_type}\x0139={status}\x01"
        f"55={plain_text(order.symbol) or '[N/A]'}\x0154={letters.side_letter(order)}\x01"
        f"38={max(0, order.qty)}\x0140={letters.type_letter(order)}\x01"
        f"59={letters.lifetime_letter(order.terms)}\x01"
        f"32={report.last_qty}\x0131={_price(report.last_price) or 0}\x01"
        f"151={order.open_qty}\x0114={order.filled_qty}\x016={_average(order)}\x01"
        f"60={timestamp(report.at_ms)}\x01"
    )
    fields: list[tuple[Tag, object]] = [
        (Tag.OrigClOrdID, report.orig),
        (Tag.Account, order.account),
        (Tag.Price, _price(order.price)),
        (Tag.StopPx, _price(order.terms.stop)),
        (Tag.Text, _text(report)),
    ]
    if kind == "rejected":
        fields.append((Tag.OrdRejReason, _ORDER_REJECT_REASONS.get(report.reason, 0)))
    elif kind == "status" and report.reason:
        fields.append((Tag.OrdRejReason, 5))  # unknown order
    elif kind == "restated":  # a partial decline of the quantity, or the exchange's option
        fields.append((Tag.ExecRestatementReason, 5 if report.reason == "stp" else 4))
    elif report.liquidity == "away":
        fields.append((Tag.LastMkt, "AHX"))
    return always.encode() + encode(fields)


def _cancel_reject(report: Report) -> Fields:
    order = report.order
    too_late_or_unknown = 0 if order.number else 1
    reasons = {"unknown-order": too_late_or_unknown, "pending-cancel": 3}
    return (
        (Tag.OrderID, order.number or "NONE"),
        (Tag.ClOrdID, report.ref),
        (Tag.OrigClOrdID, report.orig),
        (Tag.OrdStatus, _status(order)),
        (Tag.CxlRejResponseTo, 1 if report.action == "cancel" else 2),
        (Tag.CxlRejReason, reasons.get(report.reason, 2)),
        (Tag.TransactTime, timestamp(report.at_ms)),
        (Tag.Text, _text(report)),
    )


def _as_drop_copy(body: bytes, order: Order, account: Account) -> bytes:
    """Only here is 7928 sent, since an engine with the standard dictionary rejects it."""
    owner = order.owner
    client = owner.client if Level.CLIENT in RULEBOOKS[account.rulebook].levels else ""
    header = (Tag.OnBehalfOfCompID, owner.mpid), (Tag.OnBehalfOfSubID, owner.sub)
    marks = (Tag.ClientID, client or owner.mpid), (Tag.SelfTradeType, order.stp)
    return encode(header) + body + encode(marks)


def _status(order: Order) -> str:
    if order.ended:
        return _ENDED[order.ended]
    if order.cancel_ref is not None:
        return "6"
    return "1" if order.filled_qty else "0"


def _fill_type(report: Report) -> str | None:
    return "1" if report.kind == "fill" and report.order.open_qty else None


def _text(report: Report) -> str:
    """A rejection opens with its reason's name, which is the same at every door."""
    return f"{report.reason}: {report.text}" if report.kind.endswith("rejected") else report.text


@lru_cache(maxsize=1024)
def _price(price: int | None) -> str | None:
    return format_price(price) if price and price > 0 else None


def _average(order: Order) -> str:
    """From the exact total, to eight decimals, with a half going up."""
    if not order.filled_qty:
        return "0"
    divisor = order.filled_qty * DOLLAR
    scaled = (2 * order.filled_value * _AVERAGE_SCALE + divisor) // (2 * divisor)
    dollars, rest = divmod(scaled, _AVERAGE_SCALE)
    return f"{dollars}.{f'{rest:08d}'.rstrip('0'):0<2}"
