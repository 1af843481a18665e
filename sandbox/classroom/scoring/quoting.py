"""Whether each market maker shows both sides within its terms, from the journal's events alone."""

from collections.abc import Iterable, Iterator

from engine.events import order_ids
from sandbox.classroom.lessons.format import Goal, money
from sandbox.lab.rebuilt_books import Books, OpenOrder
from sandbox.markets.core.entries import Entry, split_id


class Quotes:
    """The open orders of the seats that are watched, each in books of its own."""

    def __init__(self, saved: dict[int, list[OpenOrder]] | None = None) -> None:
        self._books = {seat: Books(orders, partial=True) for seat, orders in (saved or {}).items()}

    def save(self) -> dict[int, list[OpenOrder]]:
        return {seat: books.save() for seat, books in self._books.items()}

    def watch(self, seat: int) -> None:
        self._books.setdefault(seat, Books(partial=True))

    @property
    def seats(self) -> Iterable[int]:
        return self._books

    def follow(self, entry: Entry) -> set[int]:
        """The watched seats whose orders the entry changed."""
        changed: set[int] = set()
        if entry.refused or not self._books:
            return changed
        if entry.seat in self._books and not self._books[entry.seat].admit(entry):
            return changed
        for event in entry.events if entry.order_ids() else ():
            for seat in {
                split_id(order_id)[0] for order_id in order_ids(event)
            } & self._books.keys():
                self._books[seat].apply(event)
                changed.add(seat)
        return changed

    def meets(self, seat: int, goal: Goal) -> bool:
        bid, ask = (next(self._reaching(seat, goal, buying), None) for buying in (True, False))
        return bid is not None and ask is not None and ask - bid <= money(goal.spread)

    def _reaching(self, seat: int, goal: Goal, buying: bool) -> Iterator[int]:
        """The prices, best first, by which the seat displays the whole size."""
        books, shown_qty = self._books[seat], 0
        for level in books.depth(goal.symbol or "", buying, len(books.orders)):
            shown_qty += level.shown_qty
            if shown_qty >= goal.size:
                yield level.price
