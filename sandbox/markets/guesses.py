"""Slowing down an address that guesses at join codes, without shutting out its class."""

import time
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass, field

FREE_MISSES = 20
FORGIVE_SECONDS = 6
"""One miss is forgiven this often, so a hall's typing mistakes never add up."""
WAIT_SECONDS = 2.0
MAX_ADDRESSES = 10_000


@dataclass
class _Record:
    misses: float = 0
    counted_at: float = 0
    found: set[str] = field(default_factory=set)


class Guesses:
    """Past its free misses, an address waits for the answer about any code that is new to it.

    Right or wrong it waits the same, or hanging up early would tell a guesser as much as the
    answer. A code that it has got right before, as a class has its own, never waits.
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._records: OrderedDict[str, _Record] = OrderedDict()

    def wait_seconds(self, address: str, code: str) -> float:
        record = self._record(address)
        return WAIT_SECONDS if record.misses >= FREE_MISSES and code not in record.found else 0

    def count(self, address: str, code: str, *, right: bool) -> None:
        record = self._record(address)
        if right:
            record.found.add(code)
        else:
            record.misses = min(record.misses + 1, 2 * FREE_MISSES)

    def _record(self, address: str) -> _Record:
        record = self._records[address] = self._records.pop(address, _Record())
        if len(self._records) > MAX_ADDRESSES:
            self._records.popitem(last=False)
        forgiven = (self._clock() - record.counted_at) // FORGIVE_SECONDS
        record.misses = max(0, record.misses - forgiven)
        record.counted_at += forgiven * FORGIVE_SECONDS
        return record
