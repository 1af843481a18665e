"""Where each field stands in a record. docs/order-log.md says which positions are NYSE's."""

import re
from collections.abc import Mapping
from typing import NamedTuple

RECORD_LENGTH = 326

Value = str | int | None
Record = Mapping[str, Value]

_UNPRINTABLE = re.compile(r"[^ -~]")


class Field(NamedTuple):
    """Positions count from 1, and include both ends."""

    name: str
    first: int
    last: int


_HEAD = (
    Field("type", 1, 2),
    Field("entry", 3, 12),
    Field("date", 13, 20),
    Field("day", 21, 23),
    Field("time", 24, 29),
    Field("symbol", 30, 37),
    Field("firm", 38, 49),
    Field("clearing_firm", 50, 53),
    Field("badge", 54, 57),
    Field("order_number", 58, 67),
    Field("side", 68, 69),
    Field("capacity", 70, 70),
)
_ORDER_ID = Field("order_id", 156, 219)
_MPID = Field("mpid", 226, 229)
_TEXT = Field("text", 230, 322)
_ORDER = (
    *_HEAD,
    Field("action", 74, 74),
    Field("qty", 75, 83),
    Field("price", 84, 95),
    Field("order_type", 96, 96),
    Field("lifetime", 97, 99),
    Field("stop", 100, 111),
    Field("show", 112, 120),
    Field("minimum", 121, 129),
    Field("stp", 130, 130),
    Field("level", 131, 139),
    Field("sub", 140, 143),
    Field("client", 144, 155),
    _ORDER_ID,
)
LAYOUTS = {
    "1A": (*_ORDER, _MPID),
    "1B": (*_ORDER, _MPID, _TEXT),
    "1C": (*_ORDER, _TEXT, Field("mpid", 323, 326)),
    "2A": (
        *_HEAD,
        Field("liquidity", 74, 74),
        Field("qty", 75, 83),
        Field("price", 84, 95),
        Field("open_qty", 96, 104),
        Field("execution", 105, 112),
        Field("self_trade", 113, 113),
        _ORDER_ID,
        _MPID,
    ),
    "3A": (
        *_HEAD,
        Field("admin_type", 74, 74),
        Field("admin_subtype", 75, 75),
        Field("qty", 76, 84),
        Field("price", 85, 96),
        Field("reason", 97, 120),
        _ORDER_ID,
        _MPID,
        _TEXT,
    ),
}


def fixed_width(record: Record) -> str:
    line = ""
    for name, first, last in LAYOUTS[str(record["type"])]:
        if (value := record.get(name)) is not None:
            line = line.ljust(first - 1) + fit(value, last - first + 1)
    return line.ljust(RECORD_LENGTH)


def fit(value: str | int, width: int) -> str:
    """Exactly `width` printable ASCII characters, whatever was typed."""
    if isinstance(value, int):
        return f"{value:0{width}d}" if 0 <= value < 10**width else "*" * width
    return _UNPRINTABLE.sub("?", value[:width]).ljust(width)
