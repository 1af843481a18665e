"""What a lesson file holds. docs/lessons.md describes each key; `reader` checks a file."""

from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import TYPE_CHECKING, Annotated, Any, Literal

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
    "dealer",
    "customer",
    "clued",
    "investor",
    "scripted",
    "issuer",
    "bidder",
    "insider",
    "learner",
]
Benchmark = Literal["vwap", "arrival", "open", "close"]
CallFormat = Literal["one-price", "pay-as-bid"]
Deed = Literal["take", "market", "rest", "join", "improve", "replace", "cancel", "provide"]

Working = Literal[
    "vwap",
    "shortfall",
    "against-vwap",
    "profit",
    "holding-value",
    "equilibrium-price",
    "equilibrium-quantity",
    "dividends-to-come",
]
OWN_WORKINGS = ("vwap", "shortfall", "against-vwap", "profit", "holding-value")
"""Those that have an answer for each student."""
Topic = Literal[
    "priority", "modifiers", "identifiers", "pegs", "short-sales", "luld", "auctions", "routing"
]
QuestionId = Annotated[
    str, Meta(pattern=r"\A[A-Za-z0-9_-]{0,40}\Z", description="up to 40 letters, digits or dashes")
]
Choice = Annotated[str, Meta(min_length=1, max_length=200)]


def money(dollars: Decimal) -> int:
    return int(dollars * DOLLAR)


class Table(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    pass


class Fees(Table, frozen=True, kw_only=True):
    taker: Decimal = Decimal(0)
    rebate: Decimal = Decimal(0)
    auction: Decimal = Decimal(0)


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
    basket: dict[Ticker, Decimal] = {}
    """The shares of other symbols that one share of this is worth, and settles at."""
    fees: Fees | None = None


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
    informed: Annotated[int, Meta(ge=0, le=99)] = 30
    """The percentage of a `customer` robot's orders that know the payoff."""
    name: Annotated[str, Meta(max_length=20)] = ""
    """What a step's lines call a `scripted` robot."""
    colleague: bool = False
    """It trades under the student's MPID."""
    error: Decimal = Decimal(0)
    """The most by which it misreads the true value, in percent."""
    supply: Annotated[int, Meta(ge=1, le=100)] = 50
    """The units that an `issuer` offers, as a percentage of those that the buyers want."""
    reserve: Decimal = Decimal("0.01")
    """The least that an `issuer` takes."""


class Goal(Table, frozen=True, kw_only=True, omit_defaults=True):
    """What a desk is scored on. With none, it trades for itself."""

    kind: Literal["own", "client", "maker"]
    symbol: Ticker | None = None
    side: Direction | None = None
    target: Annotated[int, Meta(ge=0, le=1_000_000)] = 0
    commission: Decimal = Decimal("0.25")
    benchmark: Benchmark = "vwap"
    auction: Literal["open", "close"] | None = None
    size: Shares = 100
    spread: Decimal = Decimal("0.10")
    stipend: Decimal = Decimal(1)


_Lines = Annotated[tuple[Annotated[str, Meta(max_length=200)], ...], Meta(max_length=50)]


class Forecast(Table, frozen=True, kw_only=True):
    text: Annotated[str, Meta(min_length=1, max_length=200)]
    when: Annotated[str, Meta(max_length=200)] = ""
    """How an outcome line begins if this is right. With none, it is right if no other is."""


class Prediction(Table, frozen=True, kw_only=True):
    """A step's question about what its `after` lines will do, which the engine marks."""

    text: Annotated[str, Meta(min_length=1, max_length=400)]
    choices: Annotated[tuple[Forecast, ...], Meta(min_length=2, max_length=6)]
    explanation: Annotated[str, Meta(max_length=400)] = ""
    points: Annotated[int, Meta(ge=1, le=100)] = 1


class Vary(Table, frozen=True, kw_only=True):
    """What the seed may change in scripted steps."""

    prices: Decimal = Decimal(0)
    """All move by the same amount, of up to this many dollars either way."""
    sizes: Annotated[int, Meta(ge=1, le=100)] = 1
    """All are multiplied by the same whole number, up to this."""
    modifiers: bool = False
    """In each step, N and O may change places."""


class Step(Table, frozen=True, kw_only=True):
    """A guided step, which ticks off when the student does it."""

    text: Annotated[str, Meta(min_length=1, max_length=400)]
    do: Deed | None = None
    side: Direction | None = None
    points: Decimal = Decimal(10)
    then: Annotated[str, Meta(max_length=400)] = ""
    """Shown once it is done."""
    clear: bool = False
    """Every open order is cancelled first. This key and those below are a scripted step's."""
    before: _Lines = ()
    order: Annotated[str, Meta(max_length=200)] = ""
    meanwhile: _Lines = ()
    """Played after the order, and before the question."""
    question: Prediction | None = None
    ask: Annotated[str, Meta(max_length=40)] = ""
    """In place of `question`, the id of one of the round's questions."""
    after: _Lines = ()
    title: Annotated[str, Meta(max_length=60)] = ""
    """For the console and the projector."""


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
    goal: Goal | None = None
    cash: Decimal | None = None
    max_position: Shares | None = None
    fine: Decimal = Decimal(0)
    """For each share of its client's order that is left undone."""
    clue: Annotated[int, Meta(ge=51, le=100)] | None = None
    """How often its clue to a payoff is right, in percent, in place of the round's `clues`."""


class Firm(Table, frozen=True, kw_only=True):
    name: Name
    mpid: MpidCode
    desks: Annotated[tuple[Desk, ...], Meta(min_length=1, max_length=20)]
    owners: dict[str, Decimal] = {}
    """The percentage that each other firm holds, by that firm's MPID."""


class Away(Table, frozen=True, kw_only=True):
    """The other venues' best quote. A side that is left out has no price."""

    bid: Decimal | None = None
    ask: Decimal | None = None


class Range(Table, frozen=True, kw_only=True):
    """Private values or costs, drawn evenly in whole cents for each trader and round."""

    low: Decimal = Decimal("0.01")
    high: Decimal
    units: Annotated[int, Meta(ge=1, le=50)] = 1


class Cue(Table, frozen=True, kw_only=True):
    """A scripted event."""

    at: Annotated[int, Meta(ge=-21_600, le=21_600)]
    """Seconds after the round's open; before it, if negative."""
    news: Annotated[str, Meta(max_length=280)] = ""
    symbol: Ticker | None = None
    move: Decimal = Decimal(0)
    do: Literal["halt", "resume", "price-test-on", "price-test-off", "freeze"] | None = None
    jitter: Seconds = 0
    """The seed moves it by up to this many seconds, either way."""
    mirror: Annotated[str, Meta(max_length=280)] = ""
    """The opposite headline. With one, the seed picks which is told, and the move's direction."""
    overshoot: Decimal = Decimal(0)
    """How far beyond the true value the robots take the price, in percent."""
    fades: Annotated[int, Meta(ge=2, le=21_600)] = 240
    """The overshoot holds for half of these seconds, and fades through the rest."""
    desk: Name | None = None
    """Only those who sit at a desk of this name are told the news."""
    away: Away | None = None


class Question(Table, frozen=True, kw_only=True):
    """Its answer comes from one of `answer`, `work_out` and `drill`."""

    id: QuestionId = ""
    when: Literal["before", "after", "step"] = "after"
    text: Annotated[str, Meta(max_length=600)] = ""
    choices: Annotated[tuple[Choice, ...], Meta(max_length=6)] = ()
    answer: Any = None
    """The right choice's words, or a number. No one type of msgspec's can be either."""
    tolerance: Decimal = Decimal(0)
    work_out: Working | None = None
    drill: Topic | None = None
    points: Annotated[int, Meta(ge=1, le=100)] = 1
    explanation: Annotated[str, Meta(max_length=800)] = ""
    seconds: Annotated[int, Meta(ge=5, le=600)] = 60
    """How long a class has, on the schedule."""

    @property
    def is_fixed(self) -> bool:
        """Whether every attempt has the same answer."""
        if self.answer is None and not self.work_out:  # the seed decides it
            return False
        return not self.drill and self.work_out not in OWN_WORKINGS

    @property
    def number(self) -> Decimal | None:
        try:
            return Decimal(self.answer) if type(self.answer) in (int, str, Decimal) else None
        except InvalidOperation:
            return None


class Tenders(Table, frozen=True, kw_only=True):
    """Private offers of a block at a fixed price, drawn for each student."""

    symbol: Ticker | None = None
    every: Annotated[int, Meta(ge=5, le=3600)] = 60
    """The mean number of seconds from one to the next."""
    seconds: Annotated[int, Meta(ge=3, le=600)] = 20
    """How long each stays open."""
    smallest: Shares = 2000
    largest: Shares = 10_000
    discount: Decimal = Decimal("0.30")
    """The most by which a block's price is better than the market's, in dollars a share."""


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
    practice: bool = False
    fine: Decimal = Decimal(0)
    """For each share that is self-traded in continuous trading."""
    goals: dict[str, Goal] = {}
    """By a desk's name, in place of its own."""
    point: Annotated[str, Meta(max_length=400)] = ""
    """For the projector, once the round has closed."""
    hide: tuple[Literal["stp", "indicative", "book"], ...] = ()
    steps: Annotated[tuple[Step, ...], Meta(max_length=20)] = ()
    payoff: Decimal | None = None
    """At the close a share turns out to be worth this much more or less, each equally likely."""
    clues: Annotated[int, Meta(ge=51, le=99)] | None = None
    """Each desk gets a clue to the payoff, which is right this often, in percent."""
    repeat: Annotated[int, Meta(ge=1, le=50)] = 1
    par: dict[str, Decimal] = {}
    """By a desk's name: the skill, in dollars, that earns a full grade."""
    questions: Annotated[tuple[Question, ...], Meta(max_length=20)] = ()
    fees: Fees | None = None
    tenders: Tenders | None = None
    leftover_fine: Decimal = Decimal(0)
    """For each share that she holds at the close, long or short, beyond what she was dealt."""
    on_close: bool = True
    """Whether it takes on-close orders."""
    call: CallFormat | None = None
    """It takes orders for its `seconds`, clears once and ends."""
    value_range: Range | None = None
    cost_range: Range | None = None
    tick: Decimal | None = None

    @property
    def value_span(self) -> tuple[int, int]:
        """The lowest and the highest private value that a buyer can be dealt."""
        drawn = self.value_range
        ends = (drawn.low, drawn.high) if drawn else [x for hand in self.values for x in hand]
        return money(min(ends)), money(max(ends))

    @property
    def seconds_to_open(self) -> int:
        """A call takes its orders before the open, and is cleared by it."""
        return self.seconds if self.call else self.pre_open

    @property
    def is_scripted(self) -> bool:
        return any(step.do is None for step in self.steps)

    @property
    def tender_count(self) -> int:
        """For each student. The last has lapsed a minute before the close."""
        return max(0, self.seconds - 60) // self.tenders.every if self.tenders else 0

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
    buying_power: Decimal | None = None
    short_sales: bool = True
    fees: Fees = Fees()
    ticket: Literal["full", "plain", "price"] = "full"
    dividends: Annotated[tuple[Decimal, ...], Meta(max_length=20)] = ()
    """At each close a share pays one of these, each equally likely. After the last it is void."""
    experiment: bool = False
    """The deal decides too much for a par to be fair."""
    par_terms: Annotated[str, Meta(max_length=8)] = ""
    """A code for the lengths, goals and fees that the rounds' pars were worked out for."""
    questions_percent: Annotated[int, Meta(ge=0, le=100)] = 40
    """How much of the grade its rounds' questions are, if it has any."""

    vary: Vary = Vary()
    rotate: bool = False
    """In each round, everyone moves on to the next desk of her set."""

    @property
    def is_solo(self) -> bool:
        """Whether each student plays in a market of her own, even in class."""
        return any(each.is_scripted for each in self.rounds)

    @property
    def is_experiment(self) -> bool:
        return self.experiment or self.private_values or self.has_clues or bool(self.dividends)

    @property
    def has_clues(self) -> bool:
        return any(each.clues for each in self.rounds) or any(each.clue for each in self.desks)

    @property
    def news_can_move(self) -> bool:
        """Whether the true value is free to follow the instructor's news."""
        paid_out = self.dividends or any(each.payoff for each in self.rounds)
        return not (self.private_values or paid_out)

    def starts_afresh(self, number: int) -> bool:
        """Whether no account or order carries over into this round, which is not the first."""
        return bool(
            self.rotate or self.rounds[number - 1].payoff or self.rounds[number - 2].practice
        )

    @property
    def baskets(self) -> dict[str, dict[str, Fraction]]:
        return {
            symbol.name: {part: Fraction(weight) for part, weight in symbol.basket.items()}
            for symbol in self.symbols
            if symbol.basket
        }

    @property
    def desks(self) -> list[Desk]:
        """Those of one set."""
        return [desk for firm in self.firms for desk in firm.desks]

    @property
    def minutes(self) -> int:
        """How long the schedule takes at speed 1."""
        seconds = sum((0 if x.call else x.pre_open) + x.seconds + x.review for x in self.rounds)
        return -(-(seconds - self.rounds[-1].review) // 60)

    @property
    def private_values(self) -> bool:
        return any(each.values or each.value_range for each in self.rounds)

    @property
    def uses_flow(self) -> bool:
        """Whether it replays a LOBSTER file."""
        return any(robot.kind == "replay" for robot in self.robots)
