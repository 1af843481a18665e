"""The kinds of file that a table is downloaded as."""

from collections.abc import Iterator

from sandbox.reports.exports import csv_file, xlsx_file
from sandbox.reports.exports.cells import Table

CONTENT_TYPES = {"csv": csv_file.CONTENT_TYPE, "xlsx": xlsx_file.CONTENT_TYPE}


def extension_of(kind: str) -> str:
    """A course system's file is CSV."""
    return kind if kind in CONTENT_TYPES else "csv"


def write_table(table: Table, kind: str, *, bom: bool = True) -> Iterator[bytes]:
    return xlsx_file.write_xlsx([table]) if kind == "xlsx" else csv_file.write_csv(table, bom=bom)
