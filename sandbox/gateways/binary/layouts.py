"""The binary messages, field by field: `name:bytes` is an integer, and `name/bytes` is text."""

import struct
from collections.abc import Iterator
from typing import Any

from sandbox.gateways.sessions.orders import plain_text

HEADER = struct.Struct(">HHI")
_INTEGERS = {"1": "B", "2": "H", "4": "I"}

Values = dict[str, Any]


class Layout:
    def __init__(self, type_code: int, fields: str = "") -> None:
        self.type = type_code
        self._blanks: Values = {}
        codes = ">"
        for field in fields.split():
            name, integer, size = field.partition(":")
            if not integer:
                name, _, size = field.partition("/")
            codes += _INTEGERS[size] if integer else f"{size}s"
            self._blanks[name] = 0 if integer else ""
        self._body = struct.Struct(codes)
        self.length = HEADER.size + self._body.size

    def pack(self, **values: int | str) -> bytes:
        """All that follows the header. Text is cut to fit, and padded with nulls."""
        ordered = (self._blanks | values).values()
        return self._body.pack(
            *(v if isinstance(v, int) else plain_text(v).encode() for v in ordered)
        )

    def unpack(self, body: bytes) -> Values:
        values = self._body.unpack(body)
        texts = (v if isinstance(v, int) else v.rstrip(b"\0 ").decode("latin-1") for v in values)
        return dict(zip(self._blanks, texts, strict=True))


_SIZES = "OrderQty:4 MaxFloorQty:4 Price:4 OffsetPrice:4 MinimumTradeSize:4 StatusIndicators:4"
_SENDER = "OnBehalfOfCompID/5 SenderSubID/5"
_REPORT = "MEOrderID:4 Time:4"
_TARGET = "DeliverToCompID/5 TargetSubID/5"

HEARTBEAT = Layout(0x0001)
TEST_REQUEST = Layout(0x0011)
LOGON = Layout(
    0x0021, "LastSeqReceived:4 SenderCompID/12 VersionProfile/32 CancelOnDisconnect/1 filler/3"
)
LOGON_REJECT = Layout(0x0141, "LastSeqReceived:4 LastSeqSent:4 RejectType:2 Text/40 filler/2")
NEW_ORDER = Layout(
    0x0043,
    f"""{_SIZES} PriceScale/1 Symbol/11 ExecInst/1 Side/1 OrderType/1 TimeInForce/1 Capacity/1
    RoutingInstruction/1 DOTReserve/1 {_SENDER} ClearingFirm/5 Account/10 ClientOrderID/17
    ClientID/4 SelfTradeType/1 filler/2""",
)
REPLACE = Layout(
    0x0073,
    f"""MEOrderID:4 {_SIZES} PriceScale/1 Symbol/11 ExecInst/1 RoutingInstruction/1 Side/1
    OrderType/1 TimeInForce/1 Capacity/1 DOTReserve/1 {_SENDER} ClearingFirm/5 Account/10
    ClientOrderID/17 OrigClientOrderID/17 ClientID/4 SelfTradeType/1 filler/1""",
)
CANCEL = Layout(
    0x0061,
    f"""MEOrderID:4 OriginalOrderQty:4 CancelQty:4 LeavesQty:4 Symbol/11 Side/1 {_SENDER}
    Account/10 ClientOrderID/17 OrigClientOrderID/17 filler/2""",
)
ACK = Layout(0x0091, f"{_REPORT} {_TARGET} Account/10 ClientOrderID/17 filler/3")
CANCEL_ACK = Layout(0x00A1, f"{_REPORT} {_TARGET} Account/10 OrigClientOrderID/17 filler/3")
UROUT = Layout(
    0x00D1, f"{_REPORT} InformationCode:1 {_TARGET} Account/10 OrigClientOrderID/17 filler/2"
)
REPLACED = Layout(
    0x00E1,
    f"{_REPORT} LeavesQty:4 InformationCode:1 {_TARGET} Account/10 ClientOrderID/17 filler/2",
)
REJECT = Layout(
    0x00F1,
    f"""{_REPORT} RejectReason:2 RejectMsgType/1 {_TARGET} Account/10 ClientOrderID/17
    OrigClientOrderID/17 Text/40 filler/3""",
)
FILL = Layout(
    0x0081,
    f"""{_REPORT} LeavesQty:4 LastShares:4 LastPrice:4 PriceScale/1 Side/1 BillingIndicator/1
    LastMarket/1 {_TARGET} ExecBroker/5 ContraBroker/5 ContraTrader/5 ExecAwayMktID/6
    BillingRate/6 ExecID/10 Account/10 DBExecID/10 ClientOrderID/17""",
)

_INBOUND = {x.type: x for x in (HEARTBEAT, TEST_REQUEST, LOGON, NEW_ORDER, REPLACE, CANCEL)}


class FramingError(Exception):
    """A type or length is wrong. The protocol has no way to find the next message after that."""


class Parser:
    def __init__(self) -> None:
        self._buffer = bytearray()

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def __iter__(self) -> Iterator[tuple[Layout, int, Values]]:
        """Each finished message, with its sequence number. Raises FramingError."""
        buffer = self._buffer
        while len(buffer) >= HEADER.size:
            type_code, length, seq = HEADER.unpack_from(buffer)
            layout = _INBOUND.get(type_code)
            if layout is None:
                raise FramingError(f"No type 0x{type_code:04X}. Send D.3, G.3 or F.1.")
            if length != layout.length:
                raise FramingError(f"Type 0x{type_code:04X} has {layout.length} bytes.")
            if len(buffer) < length:
                return
            body = bytes(buffer[HEADER.size : length])
            del buffer[:length]
            yield layout, seq, layout.unpack(body)
