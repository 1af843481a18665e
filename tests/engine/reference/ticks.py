"""Ticks and the printed price. Prices are whole numbers of $0.0001."""

import math
from decimal import Decimal
from fractions import Fraction

DOLLAR = 10_000


class Ticks:
    """The prices that one symbol may have. `wide` is its wider tick, or 0."""

    def __init__(self, wide=0):
        self.wide = wide

    def tick(self, price):
        return self.wide or (100 if price >= DOLLAR else 1)

    def down(self, price):
        return math.floor(price) // self.tick(price) * self.tick(price)

    def up(self, price):
        return price if self.down(price) == price else self.above(price)

    def nearest(self, price):
        """It is at least one tick."""
        down, up = self.down(price), self.up(price)
        return max(self.above(0), int(down if price - down < up - price else up))

    def above(self, price):
        return self.down(price) + self.tick(price)

    def below(self, price):
        return self.down(price - 1)


def width(reference, percent):
    """Of an auction's collar, and of price protection. It is not rounded."""
    return max(1500, reference * Fraction(percent) / 100)


def dollars(price):
    return f"{Decimal(price) / DOLLAR:.4f}".removesuffix("0").removesuffix("0")
