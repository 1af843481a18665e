"""A basket is a symbol that is worth a weighted sum of others. Limits and fines see through it."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction

Baskets = Mapping[str, Mapping[str, Fraction]]
"""By a basket's symbol: how many shares of each of its parts one share of it stands for."""


def parts_of(baskets: Baskets, symbol: str) -> Mapping[str, Fraction | int]:
    return baskets.get(symbol) or {symbol: 1}


def netted(baskets: Baskets, shares: Mapping[str, int]) -> dict[str, Fraction]:
    """The same shares, with each basket taken apart."""
    net: dict[str, Fraction] = defaultdict(Fraction)
    for symbol, qty in shares.items():
        for part, weight in parts_of(baskets, symbol).items():
            net[part] += weight * qty
    return net


def basket_prices(baskets: Baskets, prices: Mapping[str, int]) -> dict[str, int]:
    return {
        name: max(1, round(sum(weight * prices[part] for part, weight in parts.items())))
        for name, parts in baskets.items()
    }
