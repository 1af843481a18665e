"""What one pass over a journal finds. It names seats by number, so a new name needs no new pass."""

from msgspec import Struct, field

from engine.day import START_OF_DAY, Phase
from sandbox.classroom.scoring.answers import Polls
from sandbox.classroom.scoring.grade import Figures
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.reports.summary.agency import Miss
from sandbox.reports.summary.book import PriceLevel
from sandbox.reports.summary.calls import CallRound
from sandbox.reports.summary.days import SymbolDay
from sandbox.reports.summary.lesson import Headline, Period
from sandbox.reports.summary.own_orders import Prevention, Tie
from sandbox.reports.summary.payoffs import PayoffRound
from sandbox.reports.summary.queues import Queues
from sandbox.reports.summary.spreads import Spreads
from sandbox.reports.summary.tenders import RoundTenders

KEPT_MISSES = 1000


class Day(Struct):
    number: int
    first_seq: int
    symbols: dict[str, SymbolDay]
    last_seq: int = 0
    end: int = START_OF_DAY
    round: int | None = None
    news: list[Headline] = []
    self_trades: int = 0
    meetings: int = 0
    prevented_qty: int = 0

    @property
    def name(self) -> str:
        """A lesson's students know a day as a round."""
        return f"Round {self.round}" if self.round else f"Day {self.number}"

    @property
    def closed(self) -> bool:
        return all(symbol.phase is Phase.CLOSED for symbol in self.symbols.values())


class Frame(Struct, frozen=True, array_like=True):
    """Each symbol's best bids and asks after one entry."""

    seq: int
    day: int
    time: int
    books: dict[str, tuple[list[PriceLevel], list[PriceLevel]]]


class SeatResult(Struct):
    orders: int = 0
    own_orders: int = 0
    """Those accepted that no robot sent for the seat."""
    rejected: int = 0
    fills: int = 0
    bought: int = 0
    sold: int = 0
    self_trades: int = 0
    lost_to_stp: int = 0
    cash: int = 0
    shares: dict[str, int] = {}
    profit: int = 0
    profits: list[int] = []
    """At each of `Standings.samples`."""
    score: int | None = None
    """None in a market that was stored without scores."""
    rounds: list[RoundScore] = []
    figures: Figures = field(default_factory=Figures)

    @property
    def merit(self) -> int:
        """What the seat is ranked by."""
        return self.profit if self.score is None else self.score

    @property
    def desk(self) -> str:
        return next((each.desk for each in reversed(self.rounds) if each.desk), "")


class Agency(Struct):
    outcomes: dict[str, int] = {}
    cost: int = 0
    """Of the misses that came out worse."""
    first: list[Miss] = []

    def add(self, miss: Miss) -> None:
        self.outcomes[miss.outcome] = self.outcomes.get(miss.outcome, 0) + 1
        self.cost += max(0, miss.cost)
        if miss.number <= KEPT_MISSES:
            self.first.append(miss)


class _Asked(Struct, kw_only=True):
    """By keyword only, so that the released fields of a `Summary` keep their places."""

    polls: Polls = field(default_factory=Polls)


class Standings(_Asked):
    """The part of a summary that grades and students' pages need. The rest is skipped unread."""

    seq: int
    closed: bool = False
    samples: list[tuple[int, int]] = []
    """Days and times."""
    day_names: dict[int, str] = {}
    seats: dict[int, SeatResult] = {}
    newcomer: SeatResult = field(default_factory=SeatResult)
    """The result of a seat that was added after the last entry."""

    @property
    def scored(self) -> bool:
        return self.newcomer.score is not None


class Summary(Standings):
    events: int = 0
    days: list[Day] = []
    frames: list[Frame] = []
    preventions: list[Prevention] = []
    ties: list[Tie] = []
    agency: Agency = field(default_factory=Agency)
    periods: list[Period] = []
    payoffs: list[PayoffRound] = []
    spreads: list[Spreads] = []
    tenders: list[RoundTenders] = []
    calls: list[CallRound] = []
    queues: list[Queues] = []
    """Only where a round has a tick or fees of its own."""
