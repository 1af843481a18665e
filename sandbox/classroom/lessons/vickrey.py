"""Sealed bids by theory: each bidder wants one unit, and values are drawn evenly from a range."""

from functools import lru_cache
from math import exp, lgamma, log


@lru_cache(maxsize=2048)
def shaded_bid(value: int, bidders: int, units: int, span: tuple[int, int], reserve: int) -> int:
    """The best bid under pay-as-bid: the mean of the rival value that she must beat, given that
    it is below her own, where the reserve stands in for a lower one."""
    low, high = span
    if bidders <= units:
        return min(value, reserve)
    if value <= max(low, reserve):
        return value
    # As a share of the range, that rival value has a beta distribution.
    losers, own = bidders - units, min(1, (value - low) / (high - low))
    least = max(0, (reserve - low) / (high - low))
    chance = _log_at_least(losers, bidders - 1, own)

    def given(count: int, trials: int, share: float) -> float:
        return exp(_log_at_least(count, trials, share) - chance) if share else 0

    above = given(losers + 1, bidders, own) - given(losers + 1, bidders, least)
    mean = least * given(losers, bidders - 1, least) + losers / bidders * above
    return low + round((high - low) * mean)


def mean_price(bidders: int, units: int, span: tuple[int, int]) -> int:
    """In either format, with a reserve that binds nobody."""
    return span[0] + (span[1] - span[0]) * (bidders - units) // (bidders + 1)


def _log_at_least(count: int, trials: int, chance: float) -> float:
    """Of a binomial. In logarithms, since in a hall the chance can be too small for a float."""
    if chance >= 1:
        return 0
    ways, yes, no = lgamma(trials + 1), log(chance), log(1 - chance)
    terms = [
        ways - lgamma(n + 1) - lgamma(trials - n + 1) + n * yes + (trials - n) * no
        for n in range(count, trials + 1)
    ]
    most = max(terms)
    return most + log(sum(exp(term - most) for term in terms))
