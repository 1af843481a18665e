"""The limit on a trader's messages a second, across all of their connections."""

from collections import Counter

LEAST_ALLOWANCE = 200_000


def allowance(per_second: int) -> int:
    """The requests that a seat may add to a market's record: over an hour of them at full rate."""
    return max(LEAST_ALLOWANCE, 4000 * per_second)


class Throttle:
    """A token bucket for each seat, holding one second's messages."""

    def __init__(self) -> None:
        self.recorded: Counter[int] = Counter()
        """How much of the market's record is each seat's."""
        self._buckets: dict[int, tuple[float, float]] = {}

    def allows(self, seat: int, per_second: int, now: float) -> bool:
        tokens, then = self._buckets.get(seat, (per_second, now))
        tokens = min(per_second, tokens + (now - then) * per_second)
        allowed = tokens >= 1
        self._buckets[seat] = tokens - allowed, now
        return allowed
