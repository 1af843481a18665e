"""Plays one case under each rulebook, and marks where they part."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice

from msgspec import Struct

from engine.day import format_time
from engine.events import Prevented, Rejected, Trade
from engine.market import Market
from engine.orders import Modifier, Order
from engine.prices import format_price
from engine.rulebooks import RULEBOOKS, Rulebook
from engine.scenario.parse import Case
from engine.scenario.play import Played, fresh_market, play_step
from sandbox.lab.gist import gists
from sandbox.lab.limits import Budget

BOOK_ROWS = 8
"""The orders shown on each side."""

_PLACES = {
    "parked": "parked",
    "waiting": "waiting for an auction",
    "sleeping": "a sleeping stop",
    "rpi": "an RPI order",
    "routed": "routed away",
}


class Line(Struct, gc=False):
    text: str
    why: str
    shared: bool = True
    """Every rulebook compared has this line at this step."""


class BookRow(Struct, array_like=True, gc=False):
    id: str
    qty: int
    price: str
    note: str


class Book(Struct, gc=False):
    bids: list[BookRow]
    asks: list[BookRow]
    aside: list[str]
    """Orders that are open, but off the book."""
    more: int
    """Open orders that are not listed."""
    state: str


class Cell(Struct, gc=False):
    """What one step did under one rulebook."""

    lines: list[Line]
    book: Book
    group: int = 1
    """Rulebooks with the same number had the same outcome."""
    refused: bool = False
    """The step was rejected for its STP marking."""
    gists: list[str] = []
    """The sentences of the lines' explanations that say most."""

    @property
    def texts(self) -> tuple[str, ...]:
        return tuple(line.text for line in self.lines)


class Row(Struct):
    line: int
    text: str
    cells: list[Cell]
    differs: bool


class Totals(Struct):
    traded: int = 0
    self_traded: int = 0
    prevented: int = 0


def compare(
    case: Case, budget: Budget, rulebooks: Iterable[Rulebook] = RULEBOOKS.values()
) -> tuple[list[Row], list[Totals]]:
    columns, all_totals = [], []
    for rulebook in rulebooks:
        cells, totals = [], Totals()
        for market, played in played_steps(case, rulebook, budget):
            lines = [Line(outcome.line, played.why(outcome)) for outcome in played.outcomes]
            short = gists(played, [line.why for line in lines]) if lines else []
            cells.append(Cell(lines, book(market), refused=refuses_marks(played), gists=short))
            _add(totals, played)
        columns.append(cells)
        all_totals.append(totals)
    rows = [
        Row(step.line, step.text, cells, _mark(cells))
        for step, *cells in zip(case.steps, *columns, strict=True)
    ]
    return rows, all_totals


def played_steps(case: Case, rulebook: Rulebook, budget: Budget) -> Iterator[tuple[Market, Played]]:
    market, outcomes = fresh_market(case, rulebook), 0
    for step in case.steps:
        played = play_step(market, step)
        outcomes += len(played.outcomes)
        budget.check(step.line, outcomes)
        yield market, played


def refuses_marks(played: Played) -> bool:
    return any(isinstance(x, Rejected) and x.reason == "stp-not-allowed" for x in played.events)


def _add(totals: Totals, played: Played) -> None:
    for event in played.events:
        if isinstance(event, Trade):
            totals.traded += event.qty
            totals.self_traded += event.qty if event.self_trade else 0
        elif isinstance(event, Prevented):
            totals.prevented += event.qty


def _mark(cells: list[Cell]) -> bool:
    outcomes = list(dict.fromkeys(cell.texts for cell in cells))
    having = Counter(text for outcome in outcomes for text in set(outcome))
    for cell in cells:
        cell.group = outcomes.index(cell.texts) + 1
        for line in cell.lines:
            line.shared = having[line.text] == len(outcomes)
    return len(outcomes) > 1


def book(market: Market) -> Book:
    bids, asks = _rows(market.resting(True)), _rows(market.resting(False))
    off_book = (order for order in market.orders.values() if order.place != "book")
    aside = [f"{o.id} is {_PLACES[o.place]}" for o in islice(off_book, BOOK_ROWS)]
    more = len(market.orders) - len(bids) - len(asks) - len(aside)
    return Book(bids, asks, aside, more, " · ".join(_state(market)))


def _rows(orders: Iterable[Order]) -> list[BookRow]:
    return [
        _row(order.id, order.open_qty, order.shown_qty, order.price, order.stp, order.hidden)
        for order in islice(orders, BOOK_ROWS)
    ]


@lru_cache(maxsize=256)
def _row(id: str, qty: int, shown: int, price: int, stp: Modifier | None, hidden: bool) -> BookRow:
    """Remembered, since a step leaves most of a book as it was."""
    notes = [stp.value] if stp else []
    if shown < qty:
        notes.append("hidden" if hidden else f"shows {shown:,}")
    return BookRow(id, qty, format_price(price), ", ".join(notes))


def _state(market: Market) -> Iterator[str]:
    day = market.day
    yield f"{format_time(day.time)} {day.phase}"
    yield f"last {format_price(day.last_sale)}"
    if day.away_bid or day.away_ask:
        sides = (format_price(price) if price else "-" for price in (day.away_bid, day.away_ask))
        yield f"away {' / '.join(sides)}"
    if day.bands:
        yield f"bands {' to '.join(map(format_price, day.bands))}"
    if day.price_test_days:
        yield "price test on"
    if day.frozen:
        yield "on-close orders frozen"
