"""The set-up as one table, out and in. A row names a firm, and may add a place, a student or an
owner to it."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from django.core.exceptions import ValidationError

from engine.modifiers import MODIFIER_SPELLINGS
from engine.text import LineError, TextError
from sandbox.participants.models import Firm
from sandbox.participants.models.firms import LEVELS, MODIFIERS
from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.tables import HEADING_ROWS, Row, Table, read_table
from sandbox.people.who.directory import Directory, Person

COLUMNS = {
    "student": ("Student", "Name", "Student name", "Full name", "Trader"),
    "student_id": ("Student ID",),
    "group": ("Group",),
    "mpid": ("MPID",),
    "sub": ("Sub-identifier", "Sub", "Sub ID", "Desk"),
    "client": ("Client ID", "Client"),
    "name": ("Firm", "Firm name"),
    "etp_id": ("ETP ID", "ETP"),
    "owner": ("Owned by", "Owner"),
    "percent": ("Percent", "Percentage", "Stake"),
    "control": ("Control",),
    "default_stp": ("Default STP", "Default STP modifier"),
    "default_level": ("Default level", "Default STP level"),
    "clearing_firm": ("Clearing firm",),
    "client_name": ("Client name",),
    "party": ("Party",),
    "badge": ("Badge",),
}
"""Each column's heading, and the others that are read as it."""
HEADINGS = {column: headings[0] for column, headings in COLUMNS.items()}
FIRM_SETTINGS = ("default_stp", "default_level", "clearing_firm")

_COLUMN_OF = {fold(heading): column for column, each in COLUMNS.items() for heading in each}
_YES, _NO = {"yes", "y", "true", "x", "1", "control"}, {"", "no", "n", "false", "0"}

Cells = dict[str, str]


class Sheet(NamedTuple):
    columns: set[str]
    rows: dict[int, Cells]
    """By line. Every row has every column, blank where the file has none."""
    ignored: list[str]
    guessed_encoding: str = ""


def rows(directory: Directory) -> Iterator[list[str]]:
    """Under `HEADINGS`. A firm's settings stand on its first row only, to be changed just once."""
    for cells in _rows(directory):
        yield [cells.get(column, "") for column in COLUMNS]


def _rows(directory: Directory) -> Iterator[Cells]:
    for entry in directory.firms.values():
        firm, own = entry.firm, list[Cells]()
        for place, people in entry.places.items():
            at = {"mpid": place.mpid.code, "sub": place.sub.code if place.sub else ""}
            own += [at | _person(person) for person in people] or [at] * (place in entry.desks)
        own += [
            {
                "owner": stake.owner.etp_id,
                "percent": f"{stake.percent.normalize():f}" + " percent" * (0 < stake.percent <= 1),
                "control": "yes" * stake.control,
            }
            for stake in directory.stakes
            if stake.owned == firm
        ]
        for n, cells in enumerate(own or [{}]):
            settings = {} if n else {name: getattr(firm, name) for name in FIRM_SETTINGS}
            yield cells | settings | {"name": firm.name, "etp_id": firm.etp_id}
    for client in directory.clients:
        yield {"client": client.code, "client_name": client.name}
    yield from map(_person, directory.unplaced)


def _person(person: Person) -> Cells:
    return {
        "student": person.name,
        "student_id": person.student.student_id if person.student else "",
        "group": person.group,
        "client": person.client.code if person.client else "",
        "party": person.trader.party if person.trader else "",
        "badge": person.trader.badge if person.trader else "",
    }


def read_sheet(data: bytes, encoding: str | None = None) -> Sheet:
    """Raises TextError."""
    table = read_table(data, encoding)
    for name in table.sheets[:10]:
        if not _heading_row(table) and name != table.sheet:
            table = read_table(data, sheet=name)
    top = _heading_row(table)
    if top is None:
        raise TextError(
            "No row has the set-up's headings, such as Student, MPID and Firm. "
            "Download the spreadsheet, and edit that."
        )
    at: dict[str, int] = {}
    for n, heading in enumerate(top.cells):
        if (column := _column(heading)) and at.setdefault(column, n) != n:
            both = f"{top.cells[at[column]]} and {heading}"
            raise LineError(top.line, f"The columns {both} mean the same. Delete one.")
    body = [row for row in table.rows if row.line > top.line and row.filled != top.filled]
    for row in body:
        if table.separator and any(row.cells[len(top.cells) :]):
            raise LineError(row.line, "This row has more cells than there are headings. Check it.")
    found = {row.line: {name: _text(row.at(at.get(name))) for name in COLUMNS} for row in body}
    if not found:
        raise TextError("This file has headings, but nothing under them.")
    ignored = [heading for heading in top.filled if not _column(heading)]
    return Sheet(set(at), found, ignored, table.guessed_encoding)


def _column(heading: str) -> str | None:
    return "percent" if heading == "%" else _COLUMN_OF.get(fold(heading))


def _heading_row(table: Table) -> Row | None:
    def known(row: Row) -> int:
        columns = set(map(_column, row.cells)) - {None}
        return len(columns) if columns & {"mpid", "name", "etp_id"} else 0

    best = max(table.rows[:HEADING_ROWS], key=known, default=None)
    return best if best and known(best) > 1 else None


def _text(cell: str) -> str:
    """Without the apostrophe that kept a spreadsheet from running it as a formula."""
    return " ".join(re.sub(r"\A'(?=\s*[=+@-])", "", cell).split())


def percent_of(cell: str) -> Decimal:
    written = re.fullmatch(r"(\d+(?:[.,]\d*)?|[.,]\d+) ?(%|percent)?", cell.casefold())
    if not written:
        raise ValidationError(f"{cell} is not a percentage. Write a number, such as 80.")
    percent = Decimal(written[1].replace(",", "."))
    if 0 < percent <= 1 and not written[2]:  # a spreadsheet stores 80% as 0.8
        whole = f"{(percent * 100).normalize():f}"
        raise ValidationError(
            f"{cell} could mean {whole}% or {cell}%. Write {whole} in a cell that is not "
            f"formatted as a percentage, or write “{cell} percent”."
        )
    return Decimal(f"{percent.normalize():f}")


def is_yes(cell: str) -> bool:
    if cell.casefold() not in _YES | _NO:
        raise ValidationError(f"Control is {cell}. Write yes, or leave it empty.")
    return cell.casefold() in _YES


def firm_value(column: str, cell: str) -> str:
    """A cell as the firm's field stores it."""
    if column == "default_stp":
        names = {fold(label): key for key, label in MODIFIERS.items()}
        names |= {fold(letter): each.value for letter, each in MODIFIER_SPELLINGS.items()}
    elif column == "default_level":
        names = {fold(name): key for key, label in LEVELS.items() for name in (key, label)}
    else:
        return cell.upper() if column in Firm.codes else cell
    if fold(cell) not in names:
        offered = ", ".join(dict.fromkeys(names.values()))
        raise ValidationError(f"{HEADINGS[column]} is {cell}. Write one of {offered}, or nothing.")
    return names[fold(cell)]
