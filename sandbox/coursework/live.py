"""Which of a course's markets a personal link should lead to today."""

import time

from sandbox.classroom.lessons.notes import StageBegan, fact_of
from sandbox.markets import history
from sandbox.markets.cast import is_over
from sandbox.markets.core.requests import Note
from sandbox.markets.models import Market

LIVE_SECONDS = 3 * 3600
RECENT_ENTRIES = 30


def live_markets(markets: list[Market]) -> list[Market]:
    """Those made or used in the last hours, less finished lessons. Give them newest first.

    Failing that, it is the newest market if that has yet to start.
    """
    states = [_state(market) for market in markets]
    since = time.time() - LIVE_SECONDS
    live = [market for market, (used, _) in zip(markets, states, strict=True) if used > since]
    return live or [market for market in markets[:1] if not states[0][1]]


def _state(market: Market) -> tuple[float, bool]:
    """When it was last used, and whether it has started."""
    if is_over(market):
        return 0, True
    last = history.last_seq(market.pk)
    entries = list(history.read_entries(market.pk, max(0, last - RECENT_ENTRIES), last))
    stages = [fact.stage for entry in entries if isinstance(fact := fact_of(entry), StageBegan)]
    if stages[-1:] == ["finished"]:
        return 0, True
    started = last > RECENT_ENTRIES or any(entry.events for entry in entries)
    if started:  # a look at an old market's debrief loads it, which is no sign of a class
        entries = [entry for entry in entries if entry.command != Note("loaded")]
    return max([market.created.timestamp(), *(entry.at_ms / 1000 for entry in entries)]), started
