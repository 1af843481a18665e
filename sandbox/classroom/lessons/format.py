"""What a lesson file holds. docs/lessons.md describes each key; `reader` checks a file."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Literal

from msgspec import Meta, Struct

from engine.modifiers import MODIFIER_SPELLINGS
from engine.prices import DOLLAR

Name = Annotated[str, Meta(min_length=1, max_length=80)]
Text = Annotated[str, Meta(max_length=20_000)]
Seconds = Annotated[int, Meta(ge=0, le=21_600)]
Shares = Annotated[int, Meta(ge=1, le=1_000_000)]
Ticker = Annotated[
    str, Meta(pattern=r"\A[A-Z][A-Z0-9.]{0,7}\Z", description="up to eight capitals, such as XYZ")
]
MpidCode = Annotated[str, Meta(pattern=r"\A[A-Z0-9]{4}\Z", description="four capitals or digits")]
ShortCode = Annotated[
    str, Meta(pattern=r"\A[A-Z0-9]{0,4}\Z", description="up to four capitals or digits")
]
Units = Annotated[tuple[Decimal, ...], Meta(min_length=1, max_length=50)]
"""What each unit is worth to a buyer, or costs a seller, in the order that they are traded."""

if TYPE_CHECKING:  # a type checker cannot read a Literal that is made from the records
    RoundStp = str
else:
    RoundStp = Literal[(*MODIFIER_SPELLINGS, "none")]

Direction = Literal["buy", "sell"]
LevelName = Literal["firm", "mpid", "client", "session", "party", "affiliate"]
RobotKind = Literal[
    "maker",
    "requoter",
    "noise",
    "informed",
    "momentum",
    "desk",
    "auction",
    "liquidator",
    "short-seller",
    "budget",
    "haggler",
    "replay",
]


def money(dollars: Decimal) -> int:
    return int(dollars * DOLLAR)


class Table(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    pass


class Symbol(Table, frozen=True, kw_only=True):
    name: Ticker = "XYZ"
    close: Decimal = Decimal("22.00")
    value: Decimal | None = None
    """The true value at the start, if it is not the previous close."""
    volatility: Decimal = Decimal("0.15")
    """The standard deviation of the true value's move in a minute, in percent."""
    luld_tier: Literal[1, 2] | None = None
    collar: Decimal | None = None
    price_test: bool = False
    protect: Decimal | None = None
    """Price protection, in percent."""


class Robot(Table, frozen=True, kw_only=True):
    kind: RobotKind
    count: Annotated[int, Meta(ge=1, le=50)] = 1
    side: Direction | None = None
    symbol: Ticker | None = None
    size: Shares = 200
    every: Annotated[int, Meta(ge=1, le=3600)] = 4
    """The mean number of seconds between its turns."""
    spread: Annotated[int, Meta(ge=1, le=1000)] = 2
    hidden: bool = False
    rounds: tuple[Annotated[int, Meta(ge=1)], ...] = ()
    start: Seconds = 0
    stop: Seconds | None = None
    low: Decimal = Decimal("0.01")
    high: Decimal = Decimal(200)
    step: Decimal = Decimal("0.01")


class Desk(Table, frozen=True, kw_only=True):
    name: Name
    brief: Text = ""
    side: Direction | None = None
    sub: ShortCode = ""
    client: ShortCode = ""
    shares: Annotated[int, Meta(ge=0, le=1_000_000)] | None = None
    optional: bool = False
    """Its private units count toward a period's result only if it sends an order."""
    robot: Robot | None = None
    """Who trades here while no student does."""


class Firm(Table, frozen=True, kw_only=True):
    name: Name
    mpid: MpidCode
    desks: Annotated[tuple[Desk, ...], Meta(min_length=1, max_length=20)]
    owners: dict[str, Decimal] = {}
    """The percentage that each other firm holds, by that firm's MPID."""


class Cue(Table, frozen=True, kw_only=True):
    """A scripted event."""

    at: Annotated[int, Meta(ge=-21_600, le=21_600)]
    """Seconds after the round's open; before it, if negative."""
    news: Annotated[str, Meta(max_length=280)] = ""
    symbol: Ticker | None = None
    move: Decimal = Decimal(0)
    do: Literal["halt", "resume", "price-test-on", "price-test-off", "freeze"] | None = None


class Round(Table, frozen=True, kw_only=True):
    title: Name
    brief: Text = ""
    pre_open: Seconds = 20
    seconds: Annotated[int, Meta(ge=1, le=21_600)] = 300
    review: Seconds = 60
    stp: RoundStp | None = None
    level: LevelName | None = None
    require_stp: bool = False
    values: tuple[Units, ...] = ()
    costs: tuple[Units, ...] = ()
    periods: Annotated[int, Meta(ge=1, le=200)] = 1
    quotes: Annotated[int, Meta(ge=1, le=100_000)] | None = None
    events: tuple[Cue, ...] = ()
    freeze: Annotated[int, Meta(ge=1, le=21_600)] | None = None
    """How many seconds before the scheduled close the freeze begins."""

    @property
    def period_seconds(self) -> int:
        return self.seconds // self.periods


class Lesson(Table, frozen=True, kw_only=True):
    title: Name
    summary: Annotated[str, Meta(max_length=400)] = ""
    brief: Text = ""
    notes: Text = ""
    """For the instructor: paragraphs of plain text."""
    questions: tuple[Text, ...] = ()
    """For the debrief."""
    rulebook: str = "national"
    cash: Annotated[int, Meta(ge=0, le=1_000_000_000)] = 100_000
    shares: Annotated[int, Meta(ge=0, le=1_000_000)] = 1000
    max_order: Shares | None = None
    max_position: Shares | None = None
    allow_losses: bool = False
    sets: Annotated[int, Meta(ge=1, le=50)] = 1
    """The fewest copies of the firms that trade, however small the class."""
    symbols: Annotated[tuple[Symbol, ...], Meta(min_length=1, max_length=10)] = (Symbol(),)
    firms: Annotated[tuple[Firm, ...], Meta(min_length=1, max_length=50)]
    robots: Annotated[tuple[Robot, ...], Meta(max_length=50)] = ()
    rounds: Annotated[tuple[Round, ...], Meta(min_length=1, max_length=50)]

    @property
    def minutes(self) -> int:
        """How long the schedule takes at speed 1."""
        seconds = sum(each.pre_open + each.seconds + each.review for each in self.rounds)
        return -(-(seconds - self.rounds[-1].review) // 60)

    @property
    def private_values(self) -> bool:
        return any(each.values for each in self.rounds)

    @property
    def uses_flow(self) -> bool:
        """Whether it replays a LOBSTER file."""
        return any(robot.kind == "replay" for robot in self.robots)
