"""A Bloom filter of the ClOrdIDs that a session has used, so that a new one needs no query."""

from collections.abc import Iterable

_BITS = 1 << 19
CAPACITY = 100_000
"""With more than this, most batches would hold a false alarm."""


class Sieve:
    def __init__(self) -> None:
        self._bits = bytearray(_BITS // 8)
        self._added = 0

    def add(self, ref: str) -> None:
        self._added += 1
        for place in divmod(hash(ref) % _BITS**2, _BITS):
            self._bits[place >> 3] |= 1 << (place & 7)

    def fill(self, refs: Iterable[str]) -> None:
        """From those on record, of which `CAPACITY` will do: a full sieve rules nothing out."""
        for ref in refs:
            self.add(ref)

    def may_hold(self, ref: str) -> bool:
        one, two = divmod(hash(ref) % _BITS**2, _BITS)
        both = self._bits[one >> 3] >> (one & 7) & self._bits[two >> 3] >> (two & 7) & 1
        return bool(both) or self._added >= CAPACITY
