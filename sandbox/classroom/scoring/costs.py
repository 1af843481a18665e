"""What a position cost, by the average-cost method."""

from msgspec import Struct


class Position(Struct, gc=False, array_like=True):
    qty: int
    cost: int
    """What the shares now held were bought for; negative for what a short position was sold for."""

    def trade(self, qty: int, price: int) -> None:
        """Buy, or with a negative quantity sell. Closing shares leaves the average as it was."""
        after = self.qty + qty
        if self.qty * qty >= 0:
            self.cost += qty * price
        elif self.qty * after > 0:
            self.cost = self.cost * after // self.qty
        else:
            self.cost = after * price
        self.qty = after

    @property
    def average_cost(self) -> int | None:
        return (2 * self.cost + self.qty) // (2 * self.qty) if self.qty else None

    def unrealised(self, mark: int) -> int:
        return self.qty * mark - self.cost
