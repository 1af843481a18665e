"""What a client asks and what it is told, in words that suit either protocol."""

from typing import Literal

from msgspec import Struct

from engine.identity import Identity
from engine.orders import PLAIN, Side, Terms
from engine.validation import Fault
from sandbox.markets.core.fees import Liquidity as Liquidity

Action = Literal["order", "cancel", "replace", "reduce"]
Ending = Literal["filled", "cancelled", "expired", "rejected"]


class Instruction(Struct, gc=False):
    action: Action
    ref: str
    """Its ClOrdID. A new order's is also the trader's own id for the order."""
    orig: str = ""
    symbol: str = ""
    side: Side = "buy"
    qty: int = 0
    price: int | None = None
    terms: Terms = PLAIN
    stp: str | None = None
    level: str | None = None
    mpid: str = ""
    sub: str = ""
    client: str = ""
    account: str = ""
    number: int = 0
    """The exchange's number for the order to change. It counts only where `orig` is blank."""
    fault: Fault | None = None
    resent: Literal["duplicate", "query"] | None = None
    """Marked as perhaps sent before: by the session layer, or by a program that wants to know."""
    named_side: Side | None = None
    """The side that a cancel gives, if it gives one."""


class Order(Struct, gc=False, array_like=True):
    """An order as its last report left it. It is stored by position, so new fields go last."""

    id: str
    number: int
    """The journal entry that placed it, or 0 if none did."""
    ref: str
    owner: Identity
    symbol: str
    side: Side
    """As sent, even if the market marked it short."""
    qty: int
    price: int | None
    terms: Terms
    stp: str | None
    level: str | None
    account: str = ""
    filled_qty: int = 0
    filled_value: int = 0
    cancel_ref: str | None = None
    """The ClOrdID of a cancel that waits for the order's return; empty if it had none."""
    ended: Ending | None = None
    echo: str = ""
    """The SenderSubID of a binary order, which is free text that its reports carry back."""

    @property
    def open_qty(self) -> int:
        return 0 if self.ended else self.qty - self.filled_qty


class Report(Struct, gc=False):
    """Encode it before asking for the next: its order goes on changing."""

    kind: Literal[
        "accepted",
        "rejected",
        "fill",
        "pending-cancel",
        "cancelled",
        "replaced",
        "restated",
        "status",
        "change-rejected",
    ]
    order: Order
    exec_id: str
    at_ms: int
    ref: str
    orig: str = ""
    action: Action = "order"
    reason: str = ""
    text: str = ""
    last_qty: int = 0
    last_price: int = 0
    liquidity: Liquidity | None = None


def unknown_order(account: str = "") -> Order:
    """Stands in a report for an order that the session never had."""
    nobody = Identity.alone("")
    return Order(
        "", 0, "", nobody, "", "buy", 0, None, PLAIN, None, None, account, ended="rejected"
    )


def is_ref(text: str) -> bool:
    return 0 < len(text) <= 64 and text.isascii() and text.isprintable()


def plain_text(text: str) -> str:
    """Printable ASCII, which can end no field in either protocol."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(c if " " <= c <= "~" else ascii(c)[1:-1] for c in text.replace("–", "-"))
