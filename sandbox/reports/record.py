"""A market's journal, read for a report."""

from collections.abc import Iterator

from sandbox.markets import history
from sandbox.markets.core.entries import Entry
from sandbox.serving import progress


def read(market_id: int, upto: int, *, part: int = 0, parts: int = 1) -> Iterator[Entry]:
    """The entries up to `upto`, with progress. A report of several passes numbers them from 0."""
    upto = min(upto, history.reported_seq(market_id))
    for entry in history.read_entries(market_id, upto=upto):
        if not entry.seq % history.PAGE:
            progress.report((part + entry.seq / upto) / parts)
        yield entry
