"""A student's own fills, from which she can work out her skill. This runs in a worker."""

from collections.abc import Iterator

from engine.day import format_time
from sandbox.classroom.models import lesson_of
from sandbox.classroom.scoring.scorebook import Scorebook, ScoredFill
from sandbox.markets import history
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports import record
from sandbox.reports.exports.cells import Row, Table, dollars
from sandbox.reports.exports.csv_file import write_csv

_HEADINGS = (
    "Round",
    "Time",
    "Symbol",
    "Side",
    "Shares",
    "Price",
    "Fee",
    "Self-trade",
    "Auction",
    "Worth",
    "Desk",
)


def fills_csv(market_id: int, seat_id: int) -> Iterator[bytes]:
    """Worth is left empty in a round that has not closed, and where units have private values."""
    market = Market.objects.get(pk=market_id)
    lesson = lesson_of(market)
    book, fills = Scorebook(lesson, load_setup(market)), list[ScoredFill]()
    book.on_fill = lambda fill: fills.append(fill) if fill.seat == seat_id else None
    for entry in record.read(market_id, history.reported_seq(market_id)):
        book.record(entry)
    told = {played.number for played in book.rounds if played.closed}
    if lesson and lesson.private_values:
        told.clear()
    rows = (_row(fill, worth_told=fill.entry.day in told) for fill in fills)
    yield from write_csv(Table("Fills", _HEADINGS, rows))


def _row(fill: ScoredFill, *, worth_told: bool) -> Row:
    return (
        fill.entry.day,
        format_time(fill.entry.time),
        fill.symbol,
        "buy" if fill.buying else "sell",
        fill.qty,
        dollars(fill.price),
        dollars(fill.fee),
        "yes" if fill.self_trade else "no",
        fill.auction or "no",
        dollars(fill.worth) if worth_told else None,
        fill.desk,
    )
