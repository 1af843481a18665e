"""Reports, written as acks, fills, UROUTs, replaceds and rejects."""

import re

from engine.prices import CENT
from sandbox.gateways.binary import layouts
from sandbox.gateways.binary.layouts import Layout, Values
from sandbox.gateways.sessions.accounts import Account
from sandbox.gateways.sessions.letters import side_letter
from sandbox.gateways.sessions.orders import Report

REJECT_REASONS = {
    "duplicate-id": 1,
    "bad-quantity": 2,
    "bad-price": 3,
    "bad-terms": 4,
    "wrong-phase": 5,
    "stp-not-allowed": 6,
    "stp": 7,
    "would-take": 8,
    "unknown-order": 9,
    "unknown-symbol": 10,
    "bad-identifier": 11,
    "rate-limit": 12,
    "frozen": 13,
    "price-protection": 14,
}
"""The numbers are ours. Any other reason is 0."""

_UROUT_CODES = {"user": 0, "disconnect": 2, "expired": 3, "stp": 4, "would-take": 5}
_UNSOLICITED = 1
_REJECTED_TYPES = {"order": "1", "cancel": "2", "reduce": "2", "replace": "3"}
_BILLING = {"took": "1", "provided": "2"}
_DAY_MS = 24 * 3600 * 1000
_TEXT_BYTES = 40
_CLAUSE_END = re.compile(r"[.:](?= |$)|,(?= [a-z])")
_FURTHEST_LIMIT = re.compile(r"(highest|lowest) limit now taken is [\d.]*\d")
_OFF_TICK = re.compile(r"multiple of the tick, ([\d.]*\d)\. (Try [\d. or]*\d)")


def write_report(report: Report, account: Account) -> tuple[Layout, bytes] | None:
    if not (message := _message(report)):
        return None
    layout, values = message
    return layout, layout.pack(
        MEOrderID=report.order.number,
        Time=report.at_ms % _DAY_MS,
        DeliverToCompID=account.mpid,
        TargetSubID=report.order.echo or account.sub,
        Account=report.order.account,
        **values,
    )


def _message(report: Report) -> tuple[Layout, Values] | None:
    order = report.order
    match report.kind:
        case "accepted":
            return layouts.ACK, {"ClientOrderID": report.ref}
        case "fill":
            return layouts.FILL, _fill(report)
        case "cancelled":
            code = _UROUT_CODES.get(report.reason, _UNSOLICITED)
            if report.reason == "user" and not report.orig:  # from the screen, or the instructor
                code = _UNSOLICITED
            return layouts.UROUT, {"InformationCode": code, "OrigClientOrderID": order.ref}
        case "pending-cancel" if report.orig:
            return layouts.CANCEL_ACK, {"OrigClientOrderID": order.ref}
        case "replaced" if order.ended:  # cut to what had filled
            return layouts.UROUT, {"InformationCode": 0, "OrigClientOrderID": report.orig}
        case "replaced" | "restated":
            return layouts.REPLACED, {
                "LeavesQty": order.open_qty,
                "InformationCode": int(report.action == "reduce" or report.reason == "stp"),
                "ClientOrderID": report.ref,
            }
        case "rejected" | "change-rejected":
            return layouts.REJECT, {
                "RejectReason": REJECT_REASONS.get(report.reason, 0),
                "RejectMsgType": _REJECTED_TYPES[report.action],
                "ClientOrderID": report.ref,
                "OrigClientOrderID": report.orig,
                "Text": _brief(report),
            }
    return None


def _brief(report: Report) -> str:
    """As many whole clauses as fit, or else the reason's name."""
    if way_out := _FURTHEST_LIMIT.search(report.text):
        return way_out[0].capitalize()
    if off_tick := _OFF_TICK.search(report.text):
        whole = f"Tick {off_tick[1]}. {off_tick[2]}"
        return whole if len(whole) <= _TEXT_BYTES else off_tick[2]
    ends = [end.start() for end in _CLAUSE_END.finditer(report.text) if end.start() <= _TEXT_BYTES]
    return report.text[: ends[-1]] if ends else report.reason


def _fill(report: Report) -> Values:
    price, scale = report.last_price, 4
    if price % CENT == 0:
        price, scale = price // CENT, 2
    elif price >= 2**32:  # a midpoint or RPI price above $429,496, which is in whole tenths
        price, scale = price // 10, 3
    away = report.liquidity == "away"
    return {
        "LeavesQty": report.order.open_qty,
        "LastShares": report.last_qty,
        "LastPrice": price,
        "PriceScale": str(scale),
        "Side": side_letter(report.order),
        "BillingIndicator": _BILLING.get(report.liquidity or "", ""),
        "LastMarket": "" if away else "N",
        "ContraBroker": "AHX" if away else "ANON",
        "ExecID": report.exec_id,
        "ClientOrderID": report.ref,
    }
