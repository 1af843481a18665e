"""A market's record in the scenario notation, a case for each symbol."""

from collections.abc import Callable, Iterable, Iterator

from engine.rulebooks import RULEBOOKS
from engine.scenario.write import write_case
from sandbox.markets import history
from sandbox.markets.core.entries import Entry, engine_commands
from sandbox.markets.core.setup import Setup
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports import record


def market_scenario(market_id: int) -> Iterator[str]:
    """The market so far, a line at a time."""
    setup, upto = load_setup(Market.objects.get(pk=market_id)), history.reported_seq(market_id)
    parts = len(setup.listings)
    return scenario(setup, lambda part: record.read(market_id, upto, part=part, parts=parts))


def scenario(setup: Setup, read: Callable[[int], Iterable[Entry]]) -> Iterator[str]:
    """`read(n)` gives the whole record again for the nth symbol, so that none of it is kept."""
    for part, listing in enumerate(setup.listings):
        own = (entry for entry in read(part) if entry.symbol == listing.symbol)
        steps = ((command, e.events if e else ()) for _, command, e in engine_commands(own))
        title = f"{listing.symbol} in market {setup.code}"
        if part:
            yield "\n"
        for line in write_case(
            title, RULEBOOKS[setup.rulebook], listing, steps, remember_ids=False
        ):
            yield f"{line}\n"
