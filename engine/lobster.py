"""Reads LOBSTER message files, and Databento's as if they were, and turns them into commands."""

import csv
import re
import zipfile
import zlib
from array import array
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import chain
from typing import IO, Any

import msgspec

from engine.commands import Cancel, NewOrder, Replace
from engine.databento import MboReader, is_databento
from engine.flow_messages import ADD as ADD
from engine.flow_messages import DELETE as DELETE
from engine.flow_messages import EXECUTION as EXECUTION
from engine.flow_messages import PARTIAL_CANCEL as PARTIAL_CANCEL
from engine.flow_messages import Message as Message
from engine.identity import Identity
from engine.orders import Terms
from engine.text import LineError, TextError, check_growth, stream_lines


def read_messages(file: IO[bytes]) -> Iterator[Message]:
    """The messages of a file, plain, gzip or zip, read as they are needed. Raises `TextError`."""
    return chain.from_iterable(_batches(file))


_MESSAGE_FILE = re.compile(r"(^|/)(?!\._)[^/]*(message[^/]*|\.mbo(\.[^/]*)?)\.csv$", re.IGNORECASE)


def _batches(file: IO[bytes]) -> Iterator[list[Message]]:
    """LOBSTER's samples come as a zip, with the order book file beside the message file."""
    if not (file.seekable() and _is_zip(file)):
        yield from _Reader().batches(file)
        return
    try:
        with zipfile.ZipFile(file) as archive:
            names = [name for name in archive.namelist() if _MESSAGE_FILE.search(name)]
            if len(names) != 1:
                raise TextError(
                    f"This zip holds {len(names)} CSV files with “message” in their names. "
                    f"Unzip it, and choose one LOBSTER message file. {_FORMATS}"
                )
            packed = archive.getinfo(names[0])
            check_growth(packed.compress_size, packed.file_size)
            with archive.open(names[0]) as inner:
                yield from _Reader().batches(inner)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError):
        raise TextError("This zip cannot be opened. Unzip it, or fetch it again.") from None


def _is_zip(file: IO[bytes]) -> bool:
    start, head = file.tell(), file.read(4)
    file.seek(start)
    return head == b"PK\x03\x04"


_IOC = Terms(ioc=True)
_BUCKETS = 4093


def to_commands(
    messages: Iterable[Message],
    total_qty: Callable[[str], int | None],
    buyer: Identity,
    seller: Identity,
) -> Iterator[tuple[Message, NewOrder | Replace | Cancel | None]]:
    """Each message with its command, or with None if it is skipped.

    Apply each command before taking the next: a partial cancel asks `total_qty` for an order's
    filled plus open shares, or None if it is not open. An added order has the file's id, and the
    IOC order that stands for an execution has `x1`, `x2` and so on.
    """
    # Which ids the file has added: 8 bytes each in arrays, where a set would take about 80.
    added = [array("q") for _ in range(_BUCKETS)]
    executions = 0
    for message in messages:
        kind, number = message.type, message.order_id
        command: NewOrder | Replace | Cancel | None = None
        if kind == ADD:
            added[number % _BUCKETS].append(number)
            if message.direction == 1:
                command = NewOrder(str(number), buyer, "buy", message.qty, message.price)
            else:
                command = NewOrder(str(number), seller, "sell", message.qty, message.price)
        elif kind == DELETE:
            command = Cancel(str(number))
        elif kind == EXECUTION and number in reversed(added[number % _BUCKETS]):
            executions += 1
            if message.direction == 1:
                command = NewOrder(
                    f"x{executions}", seller, "sell", message.qty, message.price, _IOC
                )
            else:
                command = NewOrder(f"x{executions}", buyer, "buy", message.qty, message.price, _IOC)
        elif kind == PARTIAL_CANCEL and (total := total_qty(str(number))) is not None:
            left = total - message.qty
            command = Replace(str(number), left) if left > 0 else Cancel(str(number))
        yield message, command


_COLUMNS = {  # each column's names in header rows, and what it must hold
    "time": ("time|timestamp|timesec|seconds", "seconds after midnight, such as 34200.5"),
    "type": ("type|event|eventtype|messagetype", "a whole number from 1 to 7"),
    "order id": ("orderid|id|order|ref", "a whole number"),
    "size": ("size|shares|qty|quantity|volume", "a whole number of shares"),
    "price": ("price", "dollars times 10,000, such as 5853300 for $585.33"),
    "direction": ("direction|side|tradedirection", "1 for a buy or -1 for a sell"),
}
_LAYOUT = f"A LOBSTER message file has six columns: {', '.join(_COLUMNS)}."
_FORMATS = (
    "Openbell reads LOBSTER message files, and Databento MBO files as CSV with no zstd "
    "compression. It does not read Nasdaq ITCH, IEX DEEP or Databento's DBN."
)
_NUMBER = re.compile(r"[+-]?(\d{1,30}(\.\d{0,30})?|\.\d{1,30})(e[+-]?\d\d?)?", re.A | re.I)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?")
_TIME_IN_THOUSANDS = re.compile(r"[1-8]\d,\d{3}")
"""34,200 is the open, since no market trades 34.2 seconds after midnight."""
_MAX_HEADINGS = 5
_MBO_RECORD_TYPE = "160"
_decode_batch = msgspec.json.Decoder(list[Message]).decode
_FIELDS = msgspec.structs.fields(Message)


class _Reader:
    """Reads clean lines a batch at a time, and any others one by one."""

    def __init__(self) -> None:
        self._line = 0
        self._started = False
        self._headings: list[int] = []
        self._has_header = False
        self._columns: list[int] | None = None
        """Where each column is, if a header row put them out of the usual order."""
        self._databento: MboReader | None = None

    def batches(self, file: IO[bytes]) -> Iterator[list[Message]]:
        for lines in _lines(file):
            messages = None if self._columns or self._databento else _clean_batch(lines)
            if messages is None:
                messages = [message for line in lines for message in self._read(line)]
            else:
                self._started = True
                self._line += len(lines)
            yield messages
        if self._headings and not self._started and not self._has_header:
            raise LineError(self._headings[0], f"This is not a message. {_LAYOUT} {_FORMATS}")

    def _read(self, line: str) -> list[Message]:
        self._line += 1
        try:
            cells = _cells(line)
            if not any(cells) or line.startswith("# "):
                return []
            if not any(map(_NUMBER.fullmatch, cells)) or cells[:6] == list("012345"):
                self._heading(cells)
                return []
            first, self._started = not self._started, True
            if self._databento:
                return self._databento.read_row(cells)
            columns = self._columns or range(len(_COLUMNS))
            return [(_first_message if first else _message)(cells, columns)]
        except TextError:
            raise
        except (ValueError, csv.Error) as error:
            raise LineError(self._line, str(error)) from None

    def _heading(self, cells: list[str]) -> None:
        """Skip a title or a header row. Files that were joined have a header in the middle too."""
        names = [re.sub(r"[^a-z]", "", cell.lower()) for cell in cells]
        columns = [
            next((i for i, name in enumerate(names) if re.fullmatch(known, name)), -1)
            for known, _ in _COLUMNS.values()
        ]
        if is_databento(names):
            self._databento = self._databento or MboReader()
            self._databento.read_header(names)
        elif -1 not in columns:
            self._columns = None if columns == list(range(len(_COLUMNS))) else columns
        elif self._started:
            raise ValueError(f"This is not a message. {'' if self._databento else _LAYOUT}".strip())
        else:
            self._headings.append(self._line)
        self._has_header |= sum(map(bool, cells)) >= len(_COLUMNS)
        if len(self._headings) > _MAX_HEADINGS:
            raise LineError(self._headings[0], f"This is not a message. {_LAYOUT} {_FORMATS}")


def _lines(file: IO[bytes]) -> Iterator[list[str]]:
    """An exchange's own feed is binary, and saving it again as text would not help."""
    try:
        yield from stream_lines(file)
    except TextError as error:
        if str(error).startswith("This file is not plain text."):
            raise TextError(f"This file is not plain text. {_FORMATS}") from None
        raise


def _first_message(cells: list[str], columns: Iterable[int]) -> Message:
    """A first row that cannot be read is most likely from another kind of file."""
    if _is_book_row(cells):
        raise ValueError("This is the order book file. Use the one with “message” in its name.")
    try:
        return _message(cells, columns)
    except ValueError as error:
        if _MBO_RECORD_TYPE in cells[1:3]:
            raise ValueError("A Databento file needs its header row. Download it again.") from None
        raise ValueError(f"{error} {_FORMATS}") from None


def _clean_batch(lines: list[str]) -> list[Message] | None:
    """Rows of plain numbers are JSON arrays but for their brackets, so msgspec can read them."""
    try:
        messages = _decode_batch(f"[[{'],['.join(lines)}]]")
    except (msgspec.DecodeError, RecursionError):
        return None
    return messages if len(messages) == len(lines) else None


def _is_book_row(cells: list[str]) -> bool:
    """An offer's price and size, then a bid's, for each level. An empty level has no size."""
    if len(cells) % 4 or not all(re.fullmatch(r"-?\d{1,12}", cell) for cell in cells):
        return False
    ask, _, bid, *_ = map(int, cells)
    return (
        ask > bid
        and (bid < 0 or 2 * bid > ask or ask == 9_999_999_999)
        and cells[5:6] not in (["1"], ["-1"])
    )


def _cells(line: str) -> list[str]:
    separator = next((mark for mark in ";\t|," if line.count(mark) >= 5), None)
    if separator is None:
        return line.split(",") if "," in line else line.split()
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def _message(cells: list[str], columns: Iterable[int]) -> Message:
    try:
        texts = [cells[column] for column in columns]
    except IndexError:
        count = f"{len(cells)} column{'s' if len(cells) > 1 else ''}"
        raise ValueError(f"This line has only {count}. {_LAYOUT}") from None
    try:
        return msgspec.convert([float(texts[0]), *map(int, texts[1:])], Message)
    except ValueError:
        return Message(*(_value(text, column) for column, text in enumerate(texts)))


def _value(text: str, column: int) -> Any:
    """A cell as a spreadsheet may have saved it, such as `18.0`, `1,000` or a time of `34200,5`."""
    name, (_, needs) = list(_COLUMNS.items())[column]
    plain = text.replace("\N{MINUS SIGN}", "-")
    if name == "time" and "." not in plain and not _TIME_IN_THOUSANDS.fullmatch(plain):
        plain = plain.replace(",", ".")
    elif _THOUSANDS.fullmatch(plain):
        plain = plain.replace(",", "")
    if name == "order id" and _NUMBER.fullmatch(plain) and "e" in plain.lower():
        raise ValueError(
            f"A spreadsheet has rounded the order id to {text}. Use the original file."
        )
    if _NUMBER.fullmatch(plain):
        number = Decimal(plain)
        with suppress(msgspec.ValidationError):
            whole = number == int(number)
            return msgspec.convert(int(number) if whole else float(number), _FIELDS[column].type)
    raise ValueError(f"The {name} is {text[:40]!r}, and must be {needs}. {_LAYOUT}")
