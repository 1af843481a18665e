"""Whom a student traded with most, in memory that does not grow with the class."""

from msgspec import Struct

_KEPT = 8


class Dealings(Struct, gc=False, array_like=True):
    """One seat's trades with another."""

    weight: int = 0
    qty: int = 0
    gained: int = 0
    """Against what a share was worth."""


class Partners(Struct, gc=False, array_like=True):
    """One seat's largest counterparties, by the Space-Saving algorithm (Metwally and others, 2005).

    A newcomer takes the lightest place and its weight, so one with half of the shares is never
    lost. What it traded before it last took a place is missed: at most an eighth of all shares.
    """

    qty: int = 0
    """With anyone, robots too."""
    largest: dict[int, Dealings] = {}

    def add(self, other: int | None, qty: int, gained: int) -> None:
        """`other` is None for a robot or the away market."""
        self.qty += qty
        if other is None:
            return
        largest = self.largest
        if other not in largest:
            weight = 0
            if len(largest) >= _KEPT:
                weight = largest.pop(min(largest, key=lambda seat: largest[seat].weight)).weight
            largest[other] = Dealings(weight)
        dealings = largest[other]
        dealings.weight += qty
        dealings.qty += qty
        dealings.gained += gained

    @property
    def main(self) -> int | None:
        """The seat that had more than half of the shares."""
        return next((seat for seat, each in self.largest.items() if 2 * each.qty > self.qty), None)
