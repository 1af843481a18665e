"""Tables as an xlsx workbook, made as it is sent.

openpyxl and XlsxWriter keep each sheet in a temporary file until the last row. Nothing could be
sent before then, and a cancelled download would leave students' names in the temporary folder.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, count, islice
from string import ascii_uppercase
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZipFile

from sandbox.reports.exports.cells import Number, Row, Table, looks_like_formula

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MAX_ROWS = 1_048_576
MAX_TEXT = 32_767
MAX_SHEET_BYTES = 1_800_000_000
"""Beyond 2 GB a sheet would need Zip64, of which spreadsheet programs disagree."""

_BATCH = 500
_COLUMNS = [*ascii_uppercase, *(a + b for a in ascii_uppercase for b in ascii_uppercase)]
# What XML cannot hold is written `_x0001_`, so text that looks like that needs escaping too.
_UNFIT = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_HEADING, _QUOTED, _DECIMAL = 1, 2, 3
_STYLES = (
    f'<styleSheet {_MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="0.00##"/></numFmts>'
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="4"><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/>'
    '<xf xfId="0" quotePrefix="1"/><xf xfId="0" numFmtId="164" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
    "</styleSheet>"
)


class _Outbox:
    """A file that cannot seek, so that the archive is written straight through."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, data: bytes, /) -> int:
        self._pieces.append(data)
        return len(data)

    def take(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)

    def flush(self) -> None:
        pass

    close = flush


def write_xlsx(tables: Iterable[Table], max_rows: int = MAX_ROWS) -> Iterator[bytes]:
    """A table with more rows than a sheet holds goes on in "Events 2", "Events 3" and so on."""
    outbox, titles = _Outbox(), list[str]()
    with ZipFile(outbox, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for table in tables:
            rows = iter(table.rows)
            for part in count(1):
                first = list(islice(rows, 1))
                if part > 1 and not first:
                    break
                titles.append(table.title if part == 1 else f"{table.title} {part}")
                body = chain(first, islice(rows, max_rows - 2))
                with archive.open(f"xl/worksheets/sheet{len(titles)}.xml", "w") as sheet:
                    for piece in _sheet(table.headings, body):
                        sheet.write(piece)
                        yield outbox.take()
        for name, xml in _package(titles).items():
            archive.writestr(name, _XML + xml)
    yield outbox.take()


def _sheet(headings: Sequence[str], rows: Iterator[Row]) -> Iterator[bytes]:
    batch = list(islice(rows, _BATCH))
    yield _sheet_start(headings, batch).encode(errors="replace")
    number, size = 2, 0
    while batch:
        piece = "".join(map(_row, count(number), batch)).encode(errors="replace")
        yield piece
        number, size = number + len(batch), size + len(piece)
        batch = list(islice(rows, _BATCH)) if size < MAX_SHEET_BYTES else []
    extent = f"A1:{_COLUMNS[len(headings) - 1]}{number - 1}"
    yield f'</sheetData><autoFilter ref="{extent}"/></worksheet>'.encode()


def _sheet_start(headings: Sequence[str], sample: list[Row]) -> str:
    """The headings stay in view, and each column is as wide as its first cells."""
    longest = (
        max(len(str(c or "")) for c in cells) for cells in zip(headings, *sample, strict=True)
    )
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{min(60, length + 4)}" customWidth="1"/>'
        for n, length in enumerate(longest, 1)
    )
    cells = "".join(
        f'<c r="{column}1" s="{_HEADING}"{_inline(heading)}'
        for column, heading in zip(_COLUMNS, headings, strict=False)
    )
    return (
        f'{_XML}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        f'</sheetView></sheetViews><cols>{columns}</cols><sheetData><row r="1">{cells}</row>'
    )


def _row(number: int, row: Row) -> str:
    line = str(number)
    parts = [f'<row r="{line}">']
    for column, cell in zip(_COLUMNS, row, strict=False):
        if type(cell) is int:
            parts.append(f'<c r="{column}{line}"><v>{cell}</v></c>')
        elif type(cell) is Number:
            parts.append(f'<c r="{column}{line}" s="{_DECIMAL}"><v>{cell}</v></c>')
        elif cell:
            parts.append(f'<c r="{column}{line}"{_text(cell)}')
    parts.append("</row>")
    return "".join(parts)


@lru_cache(4096)
def _text(text: str) -> str:
    """The quote prefix keeps the cell text even after someone edits it."""
    return f' s="{_QUOTED}"' * looks_like_formula(text) + _inline(text)


def _inline(text: str) -> str:
    fit = _UNFIT.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text[:MAX_TEXT]))
    spaces = ' xml:space="preserve"' * (fit != fit.strip())
    return f' t="inlineStr"><is><t{spaces}>{fit}</t></is></c>'


def _package(titles: list[str]) -> dict[str, str]:
    parts = [("worksheet", f"worksheets/sheet{n}.xml") for n in range(1, len(titles) + 1)]
    parts.append(("styles", "styles.xml"))
    sheets = "".join(
        f'<sheet name={quoteattr(title)} sheetId="{n}" r:id="rId{n}"/>'
        for n, title in enumerate(titles, 1)
    )
    family = CONTENT_TYPE.removesuffix(".sheet")
    overrides = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{family}.{kind}+xml"/>'
        for kind, path in [("sheet.main", "workbook.xml"), *parts]
    )
    return {
        "xl/styles.xml": _STYLES,
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}">'
        f"<bookViews><workbookView/></bookViews><sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
    }


def _relations(parts: list[tuple[str, str]]) -> str:
    each = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{path}"/>'
        for n, (kind, path) in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{each}</Relationships>'
