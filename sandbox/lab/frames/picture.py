"""A frame as plain data. All of it may be shown: `static/lab/frames.js` only draws it."""

from typing import Literal

from msgspec import Struct

Kind = Literal["before", "moved", "met", "after"]
State = Literal["", "moving", "meeting", "was", "cancelled", "traded"]
"""`was` marks the place that an order has just left, and is no order itself."""


class Chip(Struct, omit_defaults=True):
    """One order, or several that are not told apart."""

    key: str
    """The same in each frame of a set, so that the page can move it. It is no order's id."""
    qty: int | None
    """None if the size may not be shown."""
    name: str = ""
    firm: str = ""
    colour: int = 0
    """One firm's orders share a number. 0 is grey."""
    hidden: bool = False
    notes: list[str] = []
    state: State = ""


class Row(Struct):
    price: str
    rank: int
    """Higher rows have higher ranks."""
    bids: list[Chip] = []
    """First in the queue first."""
    asks: list[Chip] = []
    lines: list[str] = []
    """What lies at this price, such as a band."""
    meeting: Literal["", "STP", "Trade"] = ""


class Tray(Struct):
    """Orders that are off the book, for one reason."""

    title: str
    chips: list[Chip]


class Frame(Struct):
    kind: Kind
    title: str
    text: str
    status: str
    """The market's phase."""
    rows: list[Row]
    trays: list[Tray]
    alt: str
    """The picture in words."""
