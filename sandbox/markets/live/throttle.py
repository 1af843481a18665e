"""The limit on a trader's messages a second, across all of their connections."""


class Throttle:
    """A token bucket for each seat, holding one second's messages."""

    def __init__(self) -> None:
        self._buckets: dict[int, tuple[float, float]] = {}

    def allows(self, seat: int, per_second: int, now: float) -> bool:
        tokens, then = self._buckets.get(seat, (per_second, now))
        tokens = min(per_second, tokens + (now - then) * per_second)
        allowed = tokens >= 1
        self._buckets[seat] = tokens - allowed, now
        return allowed
