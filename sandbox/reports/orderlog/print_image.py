"""The log as pages for people: 132 columns and 60 lines, as a line printer had."""

from collections import Counter
from collections.abc import Iterable, Iterator

from engine.prices import UNFIT, format_price
from sandbox.reports.orderlog.layout import LAYOUTS, Record, Value, fit

WIDTH = 132
PAGE_LINES = 60

_COLUMNS = {  # a negative width puts the text to the right
    "DAY": -3,
    "TIME": 8,
    "REC": 3,
    "MPID": 4,
    "BADGE": 5,
    "ORDER NO": -8,
    "ORDER ID": 14,
    "SYMBOL": 8,
    "SIDE": 4,
    "SHARES": -10,
    "PRICE": -12,
    "STP": 3,
    "DETAIL": 38,
}
_HEAD_LINES = 5
_LIQUIDITY = {"T": "took", "P": "provided", "A": "auction", "R": "away"}


def print_image(records: Iterable[Record], market: str, selection: str) -> Iterator[str]:
    counts: Counter[Value] = Counter()

    def body() -> Iterator[str]:
        for record in records:
            counts[record["type"]] += 1
            yield _row(_cells(record))
        totals = "  ".join(f"{kind} {counts[kind]:,}" for kind in LAYOUTS)
        yield from ("", f"END OF LOG  {totals}")

    for number, line in enumerate(body()):
        page, place = divmod(number, PAGE_LINES - _HEAD_LINES)
        if not place:
            title = fit(f"MERGED ORDER LOG  {market}", WIDTH - 12) + f"PAGE {page + 1}".rjust(12)
            yield from ("\f" * bool(page) + title, fit(selection, WIDTH).rstrip(), "")
            yield from (_row(_COLUMNS), "-" * WIDTH)
        yield line


def _row(cells: Iterable[str]) -> str:
    def cell(text: str, width: int) -> str:
        if width > 0:
            return fit(text, width)
        return text.rjust(-width) if len(text) <= -width else "*" * -width

    return " ".join(map(cell, cells, _COLUMNS.values())).rstrip()


def _cells(record: Record) -> list[str]:
    def text(*names: str) -> Iterator[str]:
        return (str(record.get(name) or "") for name in names)

    clock, qty = str(record["time"]), record.get("qty")
    return [
        str(record["day"]),
        f"{clock[:-4]}:{clock[-4:-2]}:{clock[-2:]}",
        *text("type", "mpid", "badge", "order_number", "order_id", "symbol", "side"),
        "" if qty in (None, UNFIT) else f"{qty:,}",
        "MARKET" if record.get("order_type") == "M" else _price(record.get("price")),
        *text("stp"),
        " ".join(filter(None, _detail(record))),
    ]


def _price(price: Value) -> str:
    return format_price(price) if isinstance(price, int) and price != UNFIT else ""


def _detail(record: Record) -> Iterator[str]:
    if record["type"] == "2A":
        yield f"Filled, {_LIQUIDITY[str(record['liquidity'])]}, {record['open_qty']:,} left"
        yield "SELF" if record["self_trade"] == "Y" else ""
    elif record["type"] == "3A":
        yield f"{record['text']} ({str(record['reason']).lower()})"
    else:
        yield "New" if record["action"] == "N" else "Replace"
        yield str(record["lifetime"])
        yield "AGENCY" if record["capacity"] == "A" else ""
        yield "" if record["stop"] is None else f"STOP={_price(record['stop'])}"
        yield "" if record["show"] is None else f"SHOW={record['show']}"
        yield "" if record["minimum"] is None else f"MIN={record['minimum']}"
        yield str(record["text"])
