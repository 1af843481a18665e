"""The cells of an Excel or OpenDocument workbook, as text.

A worker process reads them. A small workbook with one far-off cell can ask the library for
gigabytes, and that must not end the server in which a class is trading.
"""

import html
import io
import re
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from xml.etree import ElementTree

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

_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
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
    if isinstance(value, int) and value >= 0 and (parts := _id_format(number_format or "")):
        return _filled_in(parts, str(value))
    return "" if value is None else str(value)


def _id_format(code: str) -> list[str]:
    """The parts of a format that only pads a number or adds text to it, such as "A"00000000."""
    parts = re.findall(r'"[^"]*"|\\.|.', re.sub(r"\[[^]]*\]", "", code.partition(";")[0][:255]))
    plain = all(len(part) > 1 or part in "0#-/ ()" for part in parts)
    return parts if plain and "0" in parts and parts != ["0"] else []


def _filled_in(parts: list[str], digits: str) -> str:
    """Digits take their places from the right, and the first place takes all that are left."""
    first = next(n for n, part in enumerate(parts) if part in ("0", "#"))
    shown = ""
    for n, part in reversed(list(enumerate(parts))):
        if part in ("0", "#"):
            own, digits = (digits, "") if n == first else (digits[-1:], digits[:-1])
            shown = (own or part.strip("#")) + shown
        else:
            shown = part.removeprefix("\\").strip('"') + shown
    return shown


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


def _by_xlrd(data: bytes, sheets: Sheets) -> None:
    """Give the numbers of an xls file their formats."""
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    for name, rows in sheets.items():
        sheet = book.sheet_by_name(name)
        for line, cells in rows:
            for column, cell in enumerate(sheet.row(line - 1)[: len(cells)]):
                code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
                if cell.ctype == xlrd.XL_CELL_NUMBER and _id_format(code):
                    cells[column] = _text(cell.value, code)


def _as_ods_shows(content: bytes, sheets: Sheets) -> None:
    """An ods file stores, beside each number, the text that its format makes of it."""
    for table in ElementTree.fromstring(content).iter(f"{_ODS}table"):
        rows, line = dict(sheets.get(table.get(f"{_ODS}name", ""), [])), 1
        for row in table.iter(f"{_ODS}table-row"):
            lines = range(line, line + int(row.get(f"{_ODS}number-rows-repeated", 1)))
            line, column = lines.stop, 0
            same = [rows[n] for n in lines[:MAX_ROWS] if n in rows]
            for cell in row:
                start, column = column, column + int(cell.get(f"{_ODS}number-columns-repeated", 1))
                shown = "".join(cell.itertext()).strip()
                for cells in same:
                    for n in range(start, min(column, len(cells))):
                        if cells[n].isdecimal() and _is_padded(cells[n], shown):
                            cells[n] = shown


def _is_padded(number: str, shown: str) -> bool:
    """Whether it is the same digits with zeros or letters added, and no sum of money."""
    digits = re.sub(r"\D", "", shown)
    return bool(re.fullmatch(r"[\w/-]+", shown)) and digits.lstrip("0") == number


def _part(data: bytes, name: str) -> bytes:
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(io.BytesIO(data)) as archive:
        return archive.read(name)
    return b""


def _pads_numbers(data: bytes) -> bool:
    codes = re.findall(
        r'formatCode="([^"]*)"', _part(data, "xl/styles.xml").decode(errors="ignore")
    )
    return any(_id_format(html.unescape(code)) for code in codes)


def _read(data: bytes) -> Sheets:
    try:
        sheets = _by_calamine(data)
        if not any(0 < len(rows) <= MAX_ROWS for rows in sheets.values()):
            return sheets
        if _pads_numbers(data):
            return _by_openpyxl(data)
    except BaseException:  # a panic in calamine is no Exception
        raise RosterError(UNREADABLE) from None
    with suppress(Exception):  # calamine reads files that these cannot, and its numbers are right
        if data.startswith(OLE):
            _by_xlrd(data, sheets)
        elif content := _part(data, "content.xml"):
            _as_ods_shows(content, sheets)
    return sheets
