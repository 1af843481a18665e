"""The shapes of the API's answers, for the OpenAPI document. docs/api.md says what each field
means, and the tests hold the answers to these."""

from typing import Annotated, Any, Literal, NotRequired, TypedDict

from msgspec import Meta

from engine.day import Phase
from engine.orders import Lifetime, Side
from sandbox.markets.core.fees import Liquidity

Money = Annotated[str, Meta(description='Dollars, as a decimal string: "22.50"')]
Clock = Annotated[int, Meta(description="Seconds after midnight, on the market's clock")]
Cursor = Annotated[int, Meta(description="Send it as `after` for the next page")]
Level = Annotated[list[Money | int], Meta(min_length=2, max_length=2, description="Price, shares")]
Bar = Annotated[
    list[Money | int],
    Meta(min_length=6, max_length=6, description="Time, open, high, low, close, volume"),
]
Direction = Literal["buy", "sell"]


class Limits(TypedDict):
    max_order_qty: int | None
    max_position: int | None
    max_open_orders: int
    messages_per_second: int
    short_sales: bool
    short_exempt: bool
    buying_power: str | None


class Market(TypedDict):
    type: Literal["market"]
    code: str
    name: str
    rulebook: str
    rulebook_title: str
    symbols: list[str]
    limits: Limits
    fees: dict[str, Money]
    symbol_fees: NotRequired[dict[str, dict[str, Money]]]
    baskets: NotRequired[dict[str, dict[str, float]]]
    day: int
    time: Clock
    speed: float
    clock_runs: bool
    paused: str | None


class Seat(TypedDict):
    type: Literal["seat"]
    name: str
    firm: str
    etp_id: str
    mpid: str
    sub: str
    client: str
    muted: bool
    modifiers: list[str]
    modifier_words: dict[str, dict[str, str]]
    levels: list[str]
    default_stp: str | None
    default_level: str | None
    refuses_stp_on: list[str]
    rulebook_stp: str | None
    unmarked_resting: bool
    stp_note: str


class Indicative(TypedDict):
    auction: str
    price: Money
    paired: int
    imbalance: int


class Extension(TypedDict):
    reason: Literal["collar", "market-order"]
    price: Money
    collar: Money


class Status(TypedDict):
    type: Literal["status"]
    symbol: str
    phase: Phase
    last: Money
    previous_close: Money
    volume: int
    bands: list[Money] | None
    away: list[Money | None]
    away_beyond_bands: bool
    price_test: bool
    limit_state: dict[str, str | int] | None
    pause: dict[str, Clock] | None
    extensions: int
    indicative: Indicative | None
    freeze: dict[str, int] | None
    protection: str | None
    next_auction: str | None
    reopens_at: Clock | None
    other_indicative: Indicative | None
    extension: Extension | None
    tick: Money
    wider_tick: bool


class Overview(TypedDict):
    market: Market
    seat: Seat
    status: list[Status]


class Book(TypedDict):
    type: Literal["book"]
    symbol: str
    bids: list[Level]
    asks: list[Level]
    hidden: NotRequired[bool]


class Trade(TypedDict):
    n: int
    time: Clock
    price: Money
    qty: int
    taker: Direction | None


class Trades(TypedDict):
    type: Literal["trades"]
    symbol: str
    count: int
    trades: list[Trade]


class Bars(TypedDict):
    type: Literal["chart"]
    symbol: str
    since: int | None
    seconds: int
    bars: list[Bar]


class Account(TypedDict):
    type: Literal["account"]
    cash: Money
    positions: dict[str, int]
    profit: Money


class OpenOrder(TypedDict):
    id: str
    symbol: str
    side: Side
    open: int
    filled: int
    price: Money | None
    working: Money | None
    place: str
    note: str | None
    tif: Lifetime
    terms: dict[str, bool | int | str]
    stp: str | None
    level: str | None


class ClosedOrder(TypedDict):
    id: str
    symbol: str | None
    seq: int
    side: Side
    qty: int
    price: Money | None
    filled: int
    status: Literal["filled", "cancelled", "rejected"]
    reason: str | None


class OpenOrders(TypedDict):
    orders: list[OpenOrder]


class ClosedOrders(TypedDict):
    orders: list[ClosedOrder]
    next: Cursor | None


class Met(TypedDict):
    side: Direction
    price: Money | None
    level: str
    identifier: str
    modifier: str
    decided_by: Literal["yours", "theirs"]
    ends_balance: NotRequired[bool]


class _AboutAnOrder(TypedDict):
    id: str
    symbol: str | None
    seq: int
    n: int
    day: int
    time: Clock


class Fill(_AboutAnOrder):
    type: Literal["fill"]
    side: Direction
    qty: int
    price: Money
    open: int
    liquidity: Liquidity | Literal["tender"]
    self_trade: bool
    fee: NotRequired[Money]


class _Particulars(TypedDict, total=False):
    action: Literal["order", "cancel", "replace"]
    side: Side
    qty: int
    open: int
    price: Money | None
    stop: Money
    collar: Money
    fee: Money
    liquidity: Liquidity | Literal["tender"]
    self_trade: bool
    marked_short: bool
    rulebook_stp: str
    peg: str
    act: str
    repeat: bool
    reason: str | None
    text: str
    met: Met


class Outcome(_AboutAnOrder, _Particulars):
    """One thing that happened to an order of yours."""

    type: Literal[
        "accepted", "rejected", "fill", "cancelled", "reduced", "replaced", "repriced",
        "parked", "elected", "routed", "returned", "ends-on-return",
    ]  # fmt: skip


class Outcomes(TypedDict):
    messages: list[Outcome]


class OutcomePage(Outcomes):
    next: Cursor | None


class OrderStory(Outcomes):
    order: OpenOrder | None


class Fills(TypedDict):
    fills: list[Fill]
    next: Cursor | None


class Refusal(TypedDict):
    reason: str
    text: str
    messages: NotRequired[list[Outcome]]


class Headline(TypedDict):
    id: int
    day: int
    time: Clock
    symbol: str | None
    text: str


class News(TypedDict):
    type: Literal["news"]
    items: list[Headline]


class Lesson(TypedDict):
    type: Literal["lesson"]
    title: str | None
    stage: Literal["waiting", "pre-open", "trading", "review", "finished"] | None
    round: int
    rounds: int
    round_title: str
    round_brief: str
    period: int
    periods: int
    schedule: bool
    seconds_left: int | None
    next: str | None
    robots: bool | None
    flow: str | None
    results: list[dict[str, Any]]
    ticket: str
    practice: NotRequired[bool]
    hide: NotRequired[list[str]]
    point: NotRequired[str]
    payoffs: NotRequired[list[Money] | None]
    dividends: NotRequired[list[Money]]
    resume_at: NotRequired[Clock | None]
    tick: NotRequired[Money | None]
    call: NotRequired[dict[str, int | str | None] | None]


class Brief(TypedDict):
    type: Literal["brief"]
    text: str
    desk: str
    desk_brief: str
    side: Direction | None
    client: str
    stp: str | None
    level: str | None
    stp_note: str
    colleagues: list[dict[str, str]]
    max_position: NotRequired[int]


class Passed(TypedDict):
    type: Literal["passed"]
    round: int


class _OpenQuestion(TypedDict, total=False):
    points: int
    given: str
    said: str | None
    frames: list[dict[str, Any]]


class Question(_OpenQuestion):
    type: Literal["question"]
    id: str | None
    text: str
    choices: list[str] | None


class _Marking(_OpenQuestion, total=False):
    right: bool
    correct: str
    explanation: str
    mistake: str | None


class ClosedQuestion(_Marking):
    id: str
    text: str
    choices: list[str] | None
    state: Literal["closed", "told", "done"]


class Answers(TypedDict):
    type: Literal["answers"]
    items: list[ClosedQuestion]


class Answered(TypedDict):
    type: Literal["answered"]
    id: str
    repeat: bool


class _GoalsOfSome(TypedDict, total=False):
    average_cost: dict[str, Money | None]
    realised: Money
    unrealised: Money
    size: int
    spread: Money
    quoting: bool
    benchmark: Literal["vwap", "arrival", "open", "close"]
    benchmark_price: Money | None
    mean_price: Money | None
    dealt: int
    traded: bool
    profit: Money
    hint: str
    warning: str
    leftover: int
    steps: list[dict[str, bool | str | None]]
    script: dict[str, Any]


class Goal(_GoalsOfSome):
    type: Literal["goal"]
    kind: Literal["own", "client", "maker", "units", "steps"]
    text: str
    progress: str
    symbol: str | None
    side: Direction | None
    target: int | None
    done: int
    auction: Literal["open", "close"] | None
    round: int
    practice: bool
    provisional: bool
    passed: bool
    can_pass: bool
    round_score: Money
    score: Money
    place: int | None
    students: int
    step: int
    order: dict[str, bool | int | str | None] | None


class RoundScore(TypedDict):
    round: int
    practice: bool
    lines: list[dict[str, str]]
    points: Money
    score: Money
    remarks: list[str]
    luck_line: str


class Scores(TypedDict):
    type: Literal["scores"]
    rounds: list[RoundScore]


class Unit(TypedDict):
    worth: Money
    price: Money | None
    surplus: Money | None


class Units(TypedDict):
    type: Literal["units"]
    side: Direction
    surplus: Money
    units: list[Unit]


class Clues(TypedDict):
    type: Literal["clues"]
    round: int
    says: Literal["high", "low"] | None
    payoff: Money | None
    accuracy: int | None


class Tender(TypedDict):
    type: Literal["tender"]
    id: str | None
    symbol: str | None
    side: Direction | None
    qty: int | None
    price: Money | None
    seconds_left: int | None
    last: NotRequired[Literal["accepted", "declined", "lapsed"] | None]
