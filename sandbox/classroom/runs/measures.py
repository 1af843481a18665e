"""What a simulated lesson reports beside its counts: spread, depth and each desk's score."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from msgspec import Struct

from engine.day import Phase
from sandbox.classroom.runs.best_quotes import BestQuotes
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange


class Liquidity(Struct):
    """One round's, over all symbols' seconds of continuous trading with both sides shown."""

    seconds: int = 0
    spread_sum: int = 0
    depth_sum: int = 0

    @property
    def spread(self) -> int | None:
        return _mean(self.spread_sum, self.seconds) if self.seconds else None

    @property
    def depth(self) -> int | None:
        """The shares shown at the best price, as the mean of the two sides."""
        return _mean(self.depth_sum, 2 * self.seconds) if self.seconds else None


def measuring(entries: Iterable[Entry], rounds: list[Liquidity]) -> Iterator[Entry]:
    """Passes the entries on, and adds each second's quote to its round."""
    quotes, since = BestQuotes(), dict[str, int]()
    for entry in entries:
        if symbol := entry.symbol:
            bid, bid_qty, ask, ask_qty, phase = quotes[symbol]
            if phase is Phase.CONTINUOUS and bid and bid_qty and ask and ask_qty:
                seconds, played = entry.time - since[symbol], rounds[entry.day - 1]
                played.seconds += seconds
                played.spread_sum += seconds * (ask - bid)
                played.depth_sum += seconds * (bid_qty + ask_qty)
            since[symbol] = entry.time
            quotes.follow(entry)
        yield entry


def desk_scores(exchange: Exchange, students: Collection[int] = ()) -> list[dict[str, int]]:
    """For each round, the mean score at each desk, by name. A practice round has its score too.

    `students` are seats. At a desk that has any of them, the other seats are left out.
    """
    book, means = scorer_of(exchange).book, []
    for played in book.rounds:
        desks: dict[str, dict[int, int]] = defaultdict(dict)
        for seat in played.tallies:
            if (sums := book.round_score(seat, played)).desk:
                desks[sums.desk][seat] = sums.points
        counted = {
            desk: [points for seat, points in seats.items() if seat in students]
            or [*seats.values()]
            for desk, seats in desks.items()
        }
        means.append({desk: _mean(sum(each), len(each)) for desk, each in counted.items()})
    return means


def _mean(total: int, count: int) -> int:
    return (2 * total + count) // (2 * count)
