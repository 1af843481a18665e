"""Lays out the book at one instant, with only what the viewer may see."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from msgspec import Struct

from engine.day import Phase
from engine.prices import MAX_PRICE, format_price
from sandbox.lab.frames.picture import Chip, Frame, Kind, Row, State, Tray
from sandbox.lab.frames.replay import Followed, Replay
from sandbox.lab.frames.viewers import Viewer

_COLOURS = 6
_NEAR_PERCENT = 3
_QUEUE = 4
"""The orders drawn at one price, or in one tray. Those behind them are drawn as one."""
_PHASES = {
    Phase.PRE_OPEN: "Before the open",
    Phase.CONTINUOUS: "Market open",
    Phase.HALTED: "Halted",
    Phase.CLOSED: "Closed",
}
_TRAYS = {
    "parked": "Parked, with no price",
    "waiting": "Waiting for the auction",
    "sleeping": "Waiting for a stop price",
    "rpi": "Waiting for a retail order",
    "routed": "At the away market",
}
_PEGS = {"mid": "midpoint peg", "primary": "primary peg", "market": "market peg"}


class Placed(Struct):
    """A chip that the story puts at the front of a price."""

    chip: Chip
    buying: bool
    price: int | None


class Scene(Struct):
    """What one frame stresses."""

    kind: Kind
    title: str
    text: str
    moving: set[str] = set()
    placed: list[Placed] = []
    taken: dict[str, int] = {}
    """Shares of each order that `placed` already shows."""
    lines: list[tuple[int, str]] = []
    meeting: tuple[int, bool] | None = None
    """The price, and whether the orders trade there."""
    trays: list[Tray] = []
    status: str = ""


class Artist:
    """Draws one set of frames, through which an order keeps its key and a firm its colour."""

    def __init__(self, replay: Replay, viewer: Viewer, depth: int) -> None:
        self._replay, self._viewer, self._depth = replay, viewer, depth
        self._keys: dict[str, str] = {}
        self._colours: dict[str, int] = {}
        self._drawn: set[tuple[bool, int]] = set()
        """A price stays once it has been drawn, so that no order seems to vanish."""
        self.stressed: set[str] = set()
        """Orders that are drawn however deep in the book they lie."""

    def chip(self, order: Followed, state: State = "") -> Chip:
        viewer, qty = self._viewer, order.size.open_qty
        if not viewer.sees_reserve(order):
            qty = order.displayed or min(qty, order.sent.terms.show or qty)
        return Chip(
            key=self._keys.setdefault(order.id, f"k{len(self._keys)}"),
            qty=qty,
            name=viewer.name(order),
            firm=viewer.firm(order),
            colour=self.colour(order),
            hidden=order.sent.terms.hidden,
            notes=list(self._notes(order, placed=state == "meeting")),
            state=state,
        )

    def colour(self, order: Followed) -> int:
        number = self._colours.setdefault(order.sent.owner.firm, len(self._colours) + 1)
        return number if number <= _COLOURS else 0

    def frame(self, scene: Scene) -> Frame:
        queues: dict[tuple[bool, int], list[Followed]] = defaultdict(list)
        aside: dict[str, list[Followed]] = defaultdict(list)
        for order in self._replay.open_orders():
            seen, taken = self._viewer.sees(order), scene.taken.get(order.id)
            if (seen and taken is not None) or not (seen or order.displayed > (taken or 0)):
                continue
            if order.place in _TRAYS:
                aside[_TRAYS[order.place]].append(order)
            else:
                queues[order.buying, _rank(order.price, order.buying)].append(order)
        rows: dict[int, Row] = {}

        def row(rank: int) -> Row:
            price = format_price(rank) if 0 < rank <= MAX_PRICE else "Market"
            return rows.setdefault(rank, Row(price, rank))

        for each in scene.placed:
            at = row(_rank(each.price, each.buying))
            (at.bids if each.buying else at.asks).append(each.chip)
        for buying, rank in self._near(queues):
            chips = self._queue(queues[buying, rank], scene, f"{buying}{rank}")
            (row(rank).bids if buying else row(rank).asks).extend(chips)
        for price, words in (*self._lines(list(rows)), *scene.lines):
            row(price).lines.append(words)
        if scene.meeting:
            row(scene.meeting[0]).meeting = "Trade" if scene.meeting[1] else "STP"
        trays = [Tray(title, self._queue(orders, scene, title)) for title, orders in aside.items()]
        trays = [*scene.trays, *trays]
        ladder = [rows[rank] for rank in sorted(rows, reverse=True)]
        status = scene.status or _PHASES[self._replay.day.phase]
        alt = _in_words(status, ladder, trays)
        return Frame(scene.kind, scene.title, scene.text, status, ladder, trays, alt)

    def _near(self, queues: dict[tuple[bool, int], list[Followed]]) -> Iterator[tuple[bool, int]]:
        for buying in (True, False):
            places = sorted((place for place in queues if place[0] == buying), reverse=buying)
            for n, place in enumerate(places):
                if n < self._depth or any(order.id in self.stressed for order in queues[place]):
                    self._drawn.add(place)
                if place in self._drawn:
                    yield place

    def _queue(self, orders: list[Followed], scene: Scene, key: str) -> list[Chip]:
        """The orders that are not told apart are one chip, which says nothing of their ranks."""
        chips: list[Chip] = []
        others: Chip | None = None
        for order in orders:
            seen = self._viewer.sees(order)
            chip = None
            if seen:
                chip = self.chip(order, "moving" if order.id in scene.moving else "")
            if chip and (len(chips) < _QUEUE or order.id in self.stressed):
                chips.append(chip)
                continue
            if others is None:
                others = Chip(key, 0, "Others")
                chips.append(others)
            shares = chip.qty if chip else order.displayed - scene.taken.get(order.id, 0)
            others.qty = (others.qty or 0) + (shares or 0)
        return chips

    def _lines(self, prices: list[int]) -> Iterator[tuple[int, str]]:
        day = self._replay.day
        if day.bands and day.phase is Phase.CONTINUOUS:
            for band, name in zip(day.bands, ("Lower band", "Upper band"), strict=True):
                near = any(abs(price - band) * 100 <= band * _NEAR_PERCENT for price in prices)
                if near or self._viewer.sees_far_bands:
                    yield band, name
        if day.phase is not Phase.CLOSED and (floor := self._replay.short_sale_floor()):
            yield floor, "Short-sale floor"
        pegs = (o for o in self._replay.open_orders() if o.sent.terms.peg == "mid")
        if day.phase is Phase.CONTINUOUS and any(map(self._viewer.sees, pegs)):
            bid, ask = self._replay.quote()
            if bid and ask and bid < ask:
                yield (bid + ask) // 2, "Midpoint"
        if day.away_bid:
            yield day.away_bid, "Away bid"
        if day.away_ask:
            yield day.away_ask, "Away offer"

    def _notes(self, order: Followed, *, placed: bool) -> Iterator[str]:
        sent, terms = order.sent, order.sent.terms
        if order.stp:
            yield f"STP {order.stp}"
        if terms.peg:
            yield _PEGS[terms.peg]
        if sent.side == "short":
            yield "short"
        if terms.opg or terms.cls:
            yield "on open" if terms.opg else "on close"
        if order.place in _TRAYS and not placed:
            price = "market" if order.limit is None else format_price(order.limit)
            known = self._viewer.sees_reserve(order)
            yield f"{'buy' if order.buying else 'sell'}{f' at {price}' if known else ''}"
        if not self._viewer.sees_reserve(order):
            return
        if order.place == "sleeping" and terms.stop:
            yield f"stop {format_price(terms.stop)}"
        if order.place == "book" and order.limit not in (None, order.price) and not terms.peg:
            yield f"limit {format_price(order.limit or 0)}"
        if 0 < order.displayed < order.size.open_qty:
            yield f"shows {order.displayed:,}"
        if self._viewer.sees_identifiers:
            if sent.level not in (None, *self._replay.rulebook.levels[:1]):
                yield f"{sent.level} level"
            if sent.owner.sub:
                yield f"sub {sent.owner.sub}"
            if sent.owner.client:
                yield f"client {sent.owner.client}"


def _rank(price: int | None, buying: bool) -> int:
    """Market orders lie beyond every price."""
    if price is not None and 0 < price <= MAX_PRICE:
        return price
    return MAX_PRICE + 1 if buying else 0


def _in_words(status: str, rows: list[Row], trays: list[Tray]) -> str:
    parts = [status]
    for row in rows:
        sides = (("buying", row.bids), ("selling", row.asks))
        said = [f"{verb}, {words}" for verb, chips in sides if (words := _listed(chips))]
        if said or row.lines:
            parts.append(f"At {row.price}: {'; '.join([*row.lines, *said])}")
    if not rows:
        parts.append("The book is empty")
    parts += (f"{tray.title}: {_listed(tray.chips)}" for tray in trays)
    return ". ".join(parts) + "."


def _listed(chips: Iterable[Chip]) -> str:
    def words(chip: Chip) -> str:
        size = "" if chip.qty is None else f"{chip.qty:,} shares"
        gone = "cancelled" * (chip.state == "cancelled")
        facts = [chip.firm, chip.name, size, "hidden" * chip.hidden, *chip.notes, gone]
        return " ".join(filter(None, facts))

    return ", then ".join(words(chip) for chip in chips if chip.state != "was")
