"""The kinds of file that a table is downloaded as."""

from collections.abc import Iterator

from sandbox import csv_file
from sandbox.cells import Table
from sandbox.reports.exports import xlsx_file

CONTENT_TYPES = {"csv": csv_file.CONTENT_TYPE, "xlsx": xlsx_file.CONTENT_TYPE}


def extension_of(kind: str) -> str:
    """A course system's file is CSV."""
    return kind if kind in CONTENT_TYPES else "csv"


def write_table(table: Table, kind: str, *, bom: bool = True) -> Iterator[bytes]:
    return xlsx_file.write_xlsx([table]) if kind == "xlsx" else csv_file.write_csv(table, bom=bom)
