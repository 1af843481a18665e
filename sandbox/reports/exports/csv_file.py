"""A table as CSV, made as it is sent."""

import csv
import io
from collections.abc import Iterator
from itertools import chain

from sandbox.reports.exports.cells import Table, looks_like_formula

CONTENT_TYPE = "text/csv; charset=utf-8"
_CHUNK = 32 * 1024


def write_csv(table: Table, *, bom: bool = True, quote_all: bool = False) -> Iterator[bytes]:
    """Excel needs the BOM to read UTF-8. An apostrophe keeps it from running text as a formula.

    Only a plain `str` gets one, so a `Number` may be negative.
    """
    buffer = io.StringIO()
    buffer.write("\ufeff" * bom)
    write = csv.writer(buffer, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL).writerow
    for row in chain([table.headings], table.rows):
        write([f"'{c}" if type(c) is str and c and looks_like_formula(c) else c for c in row])
        if buffer.tell() > _CHUNK:
            yield buffer.getvalue().encode(errors="replace")
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode(errors="replace")
