"""A roster file as rows of cells, whatever its format, encoding and separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import islice

from engine.text import LineError, decode
from sandbox.people.rosters import limits, workbooks
from sandbox.people.rosters.headings import fold, known_headings
from sandbox.people.rosters.limits import MAX_COLUMNS, MAX_ROWS, RosterError

SEPARATORS = "\t;|,"
HEADING_ROWS = 30
"""How far down the headings are looked for."""

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202b\u202c\u2060\ufeff\xad"))


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]
    typed: str = ""
    """The whole line, in a text file."""

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass
class Table:
    rows: list[Row]
    separator: str = ""
    guessed_encoding: str = ""
    sheet: str = ""
    sheets: list[str] = field(default_factory=list)


def read_table(data: bytes, encoding: str | None = None, sheet: str | None = None) -> Table:
    if len(data) > limits.MAX_BYTES:
        raise RosterError(limits.TOO_LARGE)
    if data.startswith((workbooks.ZIP, workbooks.OLE)):
        return _from_workbook(workbooks.read_workbook(data), sheet)
    if data.startswith(b"\x1f\x8b"):
        raise RosterError("This file is compressed. Unpack it, and try again.")
    guesses = [""]
    text = decode(data, encoding, guesses.append)
    if re.match(r"\s*[\[{]\s*[\[{\"]", text):
        raise RosterError("This file is JSON. Export the list as CSV or as a workbook.")
    table = _from_html(text) if re.match(r"\s*<(?![^>]*@)", text) else _from_text(text)
    table.guessed_encoding = guesses[-1]
    return table


def _tidy(cell: str) -> str:
    """Without the spaces around it, or the marks that make a spreadsheet keep leading zeros."""
    cell = cell.translate(_INVISIBLE).strip()
    kept = re.fullmatch(r'="(.*)"|\'(\d+)', cell) if cell.startswith(("=", "'")) else None
    return kept[1] or kept[2] or "" if kept else cell


def _rows(numbered: Iterable[tuple[int, list[str]]], lines: list[str] | None = None) -> list[Row]:
    rows = (
        Row(n, [_tidy(cell) for cell in cells[:MAX_COLUMNS]], _tidy(lines[n - 1]) if lines else "")
        for n, cells in numbered
        if "".join(cells).strip()
    )
    return list(islice((row for row in rows if row.filled), MAX_ROWS + 1))


def _checked(table: Table) -> Table:
    if len(table.rows) > MAX_ROWS:
        raise RosterError(limits.TOO_MANY_ROWS)
    return table


def _from_workbook(sheets: workbooks.Sheets, wanted: str | None) -> Table:
    names = [name for name, rows in sheets.items() if rows]
    if not names:
        return Table([])
    if wanted:
        chosen = next((name for name in names if fold(name) == fold(wanted)), None)
        if chosen is None:
            raise RosterError(f"This workbook has no sheet {wanted}. It has {', '.join(names)}.")
    else:
        chosen = max(names, key=lambda name: min(2, _headings(_rows(sheets[name][:HEADING_ROWS]))))
    table = _checked(Table(_rows(sheets[chosen])))
    table = _split_again(table) or table
    table.sheet, table.sheets = chosen, names
    return table


def _from_text(text: str) -> Table:
    lines = text.split("\n")
    separators = SEPARATORS
    if declared := re.match(r'\s*"?sep=(.)"?[,;\t ]*$', lines[0], re.I):
        lines[0], separators = "", declared[1]
    separator = max(separators, key=lambda each: _fit(lines, each))
    table = _checked(Table(_rows(_split(lines, separator), lines), separator))
    if text.count('"') % 2:
        for row in table.rows:
            if row.typed.count('"') % 2 and any("\n" in cell for cell in row.cells):
                raise LineError(row.line, "A quotation mark is never closed. Close or remove it.")
    return _split_again(table) or table


def _split(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(
        (line + "\n" for line in lines), delimiter=separator, skipinitialspace=separator != " "
    )
    start = 1
    try:
        for cells in reader:
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        raise LineError(
            start, "A cell is far too long. Is this a class list, and are its quotes closed?"
        ) from None


def _fit(lines: list[str], separator: str) -> tuple[int, int]:
    """Higher for more known headings in one row, then for more rows of one width."""
    try:
        rows = _rows(_split(list(islice(filter(str.strip, lines), 200)), separator))
    except (LineError, ValueError):
        return -1, 0
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    headings, even = _headings(rows), max(widths.values(), default=0)
    if separator != "," and 2 * widths.total() > len(rows):
        even = len(rows)  # names hold commas, so any other separator on most lines is the one
    return headings if headings > 1 else 0, even


def _headings(rows: list[Row]) -> int:
    return max((known_headings(row.cells) for row in rows[:HEADING_ROWS]), default=0)


def _split_again(table: Table) -> Table | None:
    """A spreadsheet that expected another separator keeps each whole line in its first column."""
    if not table.rows or any(len(row.filled) > 1 for row in table.rows):
        return None
    lines = [""] * table.rows[-1].line
    for row in table.rows:
        lines[row.line - 1] = row.filled[0].replace("\n", " ")
    separator = max(SEPARATORS, key=lambda each: _fit(lines, each))
    if _fit(lines, separator)[0] < 2 or lines[table.rows[0].line - 1].count(separator) < 2:
        return None
    return Table(_rows(_split(lines, separator), lines), separator)


class _Cells(HTMLParser):
    """Registrars' systems, and Moodle, offer a web page's table: often under the name .xls."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "tr":
            if len(self.rows) > MAX_ROWS:
                raise RosterError(limits.TOO_MANY_ROWS)
            self.rows.append([])
        elif tag in ("td", "th") and self.rows:
            self.rows[-1].append("")
        self._in_cell = tag in ("td", "th") or (self._in_cell and tag != "tr")
        if tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        self._in_cell = self._in_cell and tag not in ("td", "th", "tr", "table")

    def handle_data(self, data: str) -> None:
        if self._in_cell and self.rows:
            self.rows[-1][-1] += data


def _from_html(text: str) -> Table:
    if not re.search("<td", text, re.I):
        if re.match(r"\s*<(\?xml|!doctype|html)", text, re.I):
            raise RosterError("This file is a web page or XML with no table. Export it as CSV.")
        return _from_text(text)
    parser = _Cells()
    parser.feed(text)
    return _checked(Table(_rows(enumerate(parser.rows, 1))))
