"""Mean prices that are never rounded, so that a score comes out the same however it is added up."""

from collections.abc import Iterable

from msgspec import Struct


class Mean(Struct, gc=False, array_like=True):
    """Shares, and what they came to in all."""

    qty: int = 0
    value: int = 0

    @classmethod
    def at(cls, price: int) -> "Mean":
        return cls(1, price)

    @classmethod
    def over(cls, parts: Iterable["Mean"]) -> "Mean":
        whole = cls()
        for part in parts:
            whole.qty += part.qty
            whole.value += part.value
        return whole

    def __bool__(self) -> bool:
        return self.qty > 0

    def add(self, qty: int, price: int) -> None:
        self.qty += qty
        self.value += qty * price

    def times(self, shares: int) -> int:
        """What so many shares come to at this mean, to the nearest $0.0001."""
        return (2 * shares * self.value + self.qty) // (2 * self.qty) if shares else 0

    @property
    def price(self) -> int | None:
        return self.times(1) if self.qty else None
