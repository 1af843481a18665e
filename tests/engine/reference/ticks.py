"""Ticks and the printed price. Prices are whole numbers of $0.0001."""

import math
from decimal import Decimal
from fractions import Fraction

DOLLAR = 10_000


def tick(price):
    return 100 if price >= DOLLAR else 1


def down(price):
    return math.floor(price) // tick(price) * tick(price)


def up(price):
    return price if down(price) == price else down(price) + tick(price)


def nearest(price):
    return int(down(price) if price - down(price) < up(price) - price else up(price))


def above(price):
    return down(price) + tick(price)


def below(price):
    return down(price - 1)


def width(reference, percent):
    """Of an auction's collar, and of price protection. It is not rounded."""
    return max(1500, reference * Fraction(percent) / 100)


def dollars(price):
    return f"{Decimal(price) / DOLLAR:.4f}".removesuffix("0").removesuffix("0")
