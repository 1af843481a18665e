"""The formula: one seat's score for one round, with every part of the sum."""

from collections.abc import Mapping

from msgspec import Struct
from msgspec.structs import replace

from sandbox.classroom.lessons.format import Goal, money
from sandbox.classroom.scoring.means import Mean
from sandbox.classroom.scoring.tally import Fills, Tally


class RoundScore(Struct, kw_only=True, omit_defaults=True):
    """Amounts are in $0.0001. A mean price is rounded for show; the amounts did not use it so."""

    round: int
    practice: bool = False
    final: bool = False
    """The round has closed. Until then the settlement is a public stand-in."""
    desk: str = ""
    goal: Goal | None = None
    """With its side and symbol filled in."""
    settlement: dict[str, int] = {}
    traded_qty: int = 0
    gain: int = 0
    """All its fills against the settlement, whether or not the desk is scored on that."""
    done: int = 0
    mean_price: int | None = None
    benchmark: int | None = None
    quoted_seconds: int = 0
    self_traded_qty: int = 0
    taken_qty: int = 0
    spread_paid: int = 0
    arrival: int | None = None
    steps_done: int = 0
    steps_set: int = 0

    # The lines of the sum, each with the sign that it is added with.
    commission: int = 0
    against_benchmark: int = 0
    trading: int = 0
    """The gain; for a client's order, the rest of the gain if that is a loss."""
    stipend: int = 0
    surplus: int = 0
    steps: int = 0
    fees: int = 0
    fines: int = 0

    # What a grade is made from.
    opened: bool = False
    """Orders could be sent in this round."""
    orders: int = 0
    """Those accepted that no robot sent for the seat."""
    passed: bool = False
    luck: int = 0
    """The part of `points` that came from where prices went next. It is zero until the close."""
    par: int = 0
    """Of the seat's desk in this round. Zero if it had none, or the lesson has no par."""
    earlier_desks: int = 0
    """A line of the sum: what the seat had earned in this round when it was moved."""
    tenders_answered: int = 0
    leftover_qty: int = 0
    """Held beyond what was dealt, in a round that fines it. It is fined at the close."""
    leftover_fine: int = 0
    """This and the next are parts of `fines`."""
    undone_fine: int = 0

    @property
    def skill(self) -> int:
        return 0 if self.practice else self.points - self.luck

    @property
    def took_part(self) -> bool:
        return self.orders > 0 or self.passed or self.tenders_answered > 0

    @property
    def points(self) -> int:
        """The sum, whether or not it counts."""
        earned = self.commission + self.against_benchmark + self.stipend + self.surplus
        return earned + self.steps + self.trading + self.fees + self.fines + self.earlier_desks

    @property
    def score(self) -> int:
        return 0 if self.practice else self.points


def add_trading(
    sums: RoundScore, tally: Tally, settlements: Mapping[str, Mean], benchmark: Mean | None
) -> None:
    """Fill in what a desk without private values earned."""
    sums.gain = sum(fills.gain(settlements[symbol]) for symbol, fills in tally.fills.items())
    sums.trading, goal = sums.gain, sums.goal
    if goal and goal.kind == "maker":
        sums.stipend = sums.quoted_seconds * money(goal.stipend)
    elif goal:
        _add_client_order(sums, goal, tally, settlements, benchmark)
    if tally.crossed:  # those shares count toward a client's order, and gain nothing
        level = replace(sums)
        add_trading(level, tally.crosses_at(settlements), settlements, benchmark)
        sums.gain, sums.trading = level.gain, level.trading


def luck_in(sums: RoundScore, tally: Tally) -> int:
    """The sum, less the same sum with each fill's worth as both settlement and benchmark."""
    goal = sums.goal
    if goal and goal.kind == "client" and goal.benchmark in ("open", "close"):
        return 0
    skill, zero = replace(sums), Mean.at(0)
    add_trading(skill, tally.from_worth or Tally(), dict.fromkeys(sums.settlement, zero), zero)
    return sums.points - skill.points


def _add_client_order(
    sums: RoundScore,
    goal: Goal,
    tally: Tally,
    settlements: Mapping[str, Mean],
    benchmark: Mean | None,
) -> None:
    symbol, buying = goal.symbol or "", goal.side == "buy"
    sign = 1 if buying else -1
    counted = tally.auction_fills.get(goal.auction, {}) if goal.auction else tally.fills
    fills = counted.get(symbol) or Fills()
    mean = fills.side(buying)
    done = sums.done = max(0, min(goal.target, sign * fills.net_qty))
    sums.mean_price, sums.benchmark = mean.price, benchmark.price if benchmark else None
    sums.commission = done * money(goal.commission)
    if benchmark:
        sums.against_benchmark = sign * (benchmark.times(done) - mean.times(done))
    # What the client's shares gained is the client's. A bet beside them can only lose.
    clients_gain = sign * (settlements[symbol].times(done) - mean.times(done))
    sums.trading = min(0, sums.gain - clients_gain)


def total_score(rounds: list[RoundScore]) -> int:
    return sum(each.score for each in rounds)
