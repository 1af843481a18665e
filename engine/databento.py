"""Turns the rows of a Databento market-by-order (MBO) file into LOBSTER's messages.

Databento reports an execution in three rows: a Trade, a Fill of the resting order, and the Cancel
or Modify that takes the shares off the book. The Fill becomes the execution, so the other two
must change nothing.
"""

import re
from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal
from itertools import count
from typing import Literal

from msgspec import Struct
from msgspec.structs import astuple

from engine.flow_messages import (
    ADD,
    DELETE,
    EXECUTION,
    HIDDEN_EXECUTION,
    NO_CHANGE,
    PARTIAL_CANCEL,
    ExtraMessage,
    Message,
)

_TIMES = ("tsrecv", "tsevent")
"""The first is preferred: in a snapshot of the book, `ts_event` is when each order was sent."""
_NEEDED = {name.replace("_", ""): name for name in ("action", "side", "price", "size", "order_id")}
_ONE_BOOK = {"symbol": "symbol", "instrumentid": "instrument", "publisherid": "publisher"}
_DIRECTIONS: dict[str, Literal[1, -1] | None] = {"B": 1, "A": -1, "N": None, "": None}
_LARGEST = 2**63 - 1
"""Also what Databento writes for no price."""
_BILLION = 10**9
_A_CENT_IN_BILLIONTHS = 10**7
_DAY = 86_400
_WHOLE = re.compile(r"(\d{1,20}|[1-9]\d{0,2}(,\d{3}){1,6})(\.0*)?", re.ASCII)
_PRICE = re.compile(r"-?\d{1,19}(\.\d{0,20})?|\d\.\d{7,20}[eE][+-]?[01]?\d", re.ASCII)
_ROUNDED = re.compile(r"\d([.,]\d+)?e\+?\d+", re.ASCII | re.IGNORECASE)


class _Order(Struct, gc=False):
    id: int
    direction: Literal[1, -1]
    price: int
    open_qty: int
    filled_qty: int = 0
    """Shares that have been filled, and that the file has yet to take off the book."""

    def message(self, time: float, kind: int, qty: int) -> Message:
        return Message(time, kind, self.id, qty, self.price, self.direction)


def is_databento(names: list[str]) -> bool:
    """`names` are a header row's, as lower-case letters alone."""
    return any(name in names for name in _TIMES)


class MboReader:
    """Follows one file's open orders. Its methods raise `ValueError`, with words for the user."""

    def __init__(self) -> None:
        self._columns: dict[str, int] = {}
        self._time_name = ""
        self._orders: dict[int, _Order] = {}
        self._spare_ids = count(_LARGEST, -1)
        self._midnight: int | None = None
        self._books: dict[str, str] = {}

    def read_header(self, names: list[str]) -> None:
        if missing := [shown for name, shown in _NEEDED.items() if name not in names]:
            raise ValueError(
                f"This Databento file has no {missing[0]} column. "
                "Download it again in the MBO (market by order) schema."
            )
        self._time_name = next(name for name in _TIMES if name in names)
        symbol = "symbol" if "symbol" in names else "instrumentid"
        wanted = (self._time_name, *_NEEDED, symbol, "publisherid")
        self._columns = {name: names.index(name) for name in wanted if name in names}

    def read_row(self, cells: list[str]) -> list[Message]:
        """One `Message`, and an `ExtraMessage` for each further order that the row changes."""
        try:
            row = {name: cells[column] for name, column in self._columns.items()}
        except IndexError:
            raise ValueError(
                "This line has fewer columns than the header row. Was the file cut short?"
            ) from None
        self._check_one_book(row)
        time = self._seconds(row[self._time_name])
        first, *rest = self._messages(time, row) or [Message(time, NO_CHANGE, 0, 0, 0, 1)]
        return [first, *(ExtraMessage(*astuple(each)) for each in rest)]

    def _check_one_book(self, row: dict[str, str]) -> None:
        for name, what in _ONE_BOOK.items():
            if (text := row.get(name)) and (first := self._books.setdefault(name, text)) != text:
                raise ValueError(
                    f"This file has more than one {what}: {first[:40]} and {text[:40]}. "
                    f"Download one {what} to a file."
                )

    def _messages(self, time: float, row: dict[str, str]) -> list[Message]:
        action, side = row["action"].upper(), row["side"].upper()
        if action == "R":
            cleared, self._orders = self._orders.values(), {}
            return [each.message(time, DELETE, each.open_qty) for each in cleared if each.open_qty]
        if action == "N":
            return []
        if action not in ("A", "C", "M", "T", "F"):
            raise _bad("action", row["action"], "one of A, C, M, R, T, F and N")
        if side not in _DIRECTIONS:
            raise _bad("side", row["side"], "B for a bid, A for an ask, or N")
        number, qty = _whole("order_id", row["orderid"]), _whole("size", row["size"])
        if qty > _LARGEST:
            raise _bad("size", row["size"], "a number of shares")
        price, direction = _price(row["price"]), _DIRECTIONS[side]
        if action == "C":
            return self._cancel(time, number, qty)
        if price is None and action == "T":
            return []
        if price is None:
            raise ValueError("This order has no price. Use the original file.")
        if action == "F" and (order := self._orders.get(number)):
            order.filled_qty += min(qty, order.open_qty)
            order.open_qty -= min(qty, order.open_qty)
            return [Message(time, EXECUTION, order.id, qty, price, order.direction)]
        if action == "F" and direction:
            return [Message(time, EXECUTION, -1, qty, price, direction)]
        if action in ("T", "F"):
            return [Message(time, HIDDEN_EXECUTION, 0, qty, price, -1 if direction == 1 else 1)]
        if direction is None:
            raise _bad("side", row["side"], "B for a bid or A for an ask")
        return self._rest(time, number, _Order(number, direction, price, qty))

    def _cancel(self, time: float, number: int, qty: int) -> list[Message]:
        if (order := self._orders.get(number)) is None:
            return []
        cancelled = min(order.open_qty, max(0, qty - order.filled_qty))
        order.filled_qty = max(0, order.filled_qty - qty)
        order.open_qty -= cancelled
        if not order.open_qty and not order.filled_qty:
            del self._orders[number]
        kind = PARTIAL_CANCEL if order.open_qty else DELETE
        return [order.message(time, kind, cancelled)] if cancelled else []

    def _rest(self, time: float, number: int, new: _Order) -> list[Message]:
        """An Add or a Modify. An order keeps its place only if it gets smaller at its price."""
        old = self._orders.get(number)
        if old and (old.direction, old.price) == (new.direction, new.price):
            old.filled_qty = 0
            if new.open_qty <= old.open_qty:
                return self._cancel(time, number, old.open_qty - new.open_qty)
        if old or number > _LARGEST:
            new.id = next(self._spare_ids)
        self._orders[number] = new
        left = [old.message(time, DELETE, old.open_qty)] if old and old.open_qty else []
        return [*left, new.message(time, ADD, new.open_qty)]

    def _seconds(self, text: str) -> float:
        """After the midnight, in UTC, that began the file's first day."""
        nanoseconds = _nanoseconds(text, f"ts_{self._time_name[2:]}")
        if self._midnight is None:
            self._midnight = nanoseconds - nanoseconds % (_DAY * _BILLION)
        return max(0, nanoseconds - self._midnight) / _BILLION


def _nanoseconds(text: str, name: str) -> int:
    if _WHOLE.fullmatch(text) and (number := _whole(name, text)) >= 10**17:
        return number
    with suppress(ValueError, OverflowError):
        when = datetime.fromisoformat(text)
        since = when.replace(tzinfo=when.tzinfo or UTC) - datetime(1970, 1, 1, tzinfo=UTC)
        if ":" in text:
            return (since.days * _DAY + since.seconds) * _BILLION + since.microseconds * 1000
    raise _bad(name, text, "nanoseconds since 1970, or a time such as 2024-06-21T13:30:00.5Z")


def _whole(name: str, text: str) -> int:
    if not _WHOLE.fullmatch(text):
        raise _bad(name, text, "a whole number")
    return int(text.partition(".")[0].replace(",", ""))


def _price(text: str) -> int | None:
    """To the nearest $0.0001. Databento writes dollars, or whole billionths of a dollar."""
    if not text or text.lower() == "nan":
        return None
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise _bad("price", text, "written with a decimal point and no comma")
    thousands = "." in text or text.count(",") > 1
    plain = text.replace(",", "" if thousands else ".")
    if not _PRICE.fullmatch(plain) or "," in text.partition(".")[2]:
        raise _bad("price", text, "dollars, such as 22.05, or billionths, such as 22050000000")
    number = Decimal(plain)
    if number == _LARGEST:
        return None
    dollars = number / _BILLION if abs(number) >= _A_CENT_IN_BILLIONTHS else number
    return round(dollars * 10_000)


def _bad(name: str, text: str, needs: str) -> ValueError:
    if _ROUNDED.fullmatch(text):
        return ValueError(f"A spreadsheet has rounded the {name} to {text}. Use the original file.")
    return ValueError(f"The {name} is {text[:40]!r}, and must be {needs}.")
