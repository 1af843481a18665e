"""The cells of an Excel or OpenDocument workbook, as text.

A worker process reads them. A small workbook with one far-off cell can ask the library for
gigabytes, and that must not end the server in which a class is trading.
"""

import io
import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice

from sandbox.people.rosters import limits
from sandbox.people.rosters.limits import MAX_COLUMNS, MAX_ROWS, RosterError
from sandbox.serving.workers import Pool, WorkError

ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
SECONDS = 30
MEMORY_BYTES = 1 << 30
UNREADABLE = (
    "This file cannot be read as a workbook: it may be damaged, have a password, or be another "
    "kind of document. Save the list as CSV, or paste it."
)

Sheets = dict[str, list[tuple[int, list[str]]]]
"""Each visible sheet's rows that hold anything, with their numbers, up to one more than fit."""

_readers = Pool(2, limit_seconds=SECONDS, database=False, idle_seconds=5, memory_bytes=MEMORY_BYTES)


def read_workbook(data: bytes) -> Sheets:
    if data.startswith(ZIP):
        _refuse_oversize(data)
    try:
        sheets: Sheets = _readers.start(_read, data).result()
    except WorkError:
        raise RosterError(UNREADABLE) from None
    return sheets


def _refuse_oversize(data: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise RosterError(UNREADABLE) from None
    if unpacked > limits.MAX_UNPACKED_BYTES:
        raise RosterError("This workbook unpacks to over 50 MB. Save only the list, as CSV.")


def _text(value: object, number_format: str | None = None) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, int) and re.fullmatch("0+", number_format or ""):
        return str(value).zfill(len(number_format or ""))  # an id, shown with its leading zeros
    return "" if value is None else str(value)


def _filled(rows: Iterable[list[str]]) -> list[tuple[int, list[str]]]:
    numbered = ((n, cells) for n, cells in enumerate(rows, 1) if "".join(cells).strip())
    return list(islice(numbered, MAX_ROWS + 1))


def _by_calamine(data: bytes) -> Sheets:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return {
        sheet.name: _filled(
            [_text(value) for value in row[:MAX_COLUMNS]]
            for row in book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        )
        for sheet in book.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    }


def _by_openpyxl(data: bytes) -> Sheets:
    """Far slower, but it sees number formats."""
    from openpyxl import load_workbook

    sheets = {}
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()
            sheets[sheet.title] = _filled(
                [_text(cell.value, cell.number_format) for cell in row[:MAX_COLUMNS]]
                for row in sheet.iter_rows()
            )
    return sheets


def _pads_numbers(data: bytes) -> bool:
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(io.BytesIO(data)) as archive:
        return bool(re.search(rb'formatCode="00+"', archive.read("xl/styles.xml")))
    return False


def _read(data: bytes) -> Sheets:
    try:
        sheets = _by_calamine(data)
        if _pads_numbers(data) and any(0 < len(rows) <= MAX_ROWS for rows in sheets.values()):
            return _by_openpyxl(data)
    except BaseException:  # a panic in calamine is no Exception
        raise RosterError(UNREADABLE) from None
    return sheets
