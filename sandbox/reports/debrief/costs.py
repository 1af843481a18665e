"""The debrief's trading costs: the spreads, and each client order's implementation shortfall."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sandbox.classroom.scoring.sums import RoundScore
from sandbox.reports.summary.days import mean_spread
from sandbox.reports.summary.people import Standing
from sandbox.reports.summary.spreads import HORIZON_SECONDS
from sandbox.reports.summary.summary import Summary


class Shortfall(NamedTuple):
    """Perold's: what the client lost against trading it all at the arrival price, for nothing."""

    execution: int
    """On the shares that were done."""
    opportunity: int
    """On those that were not, at the settlement price."""
    fees: int

    @property
    def total(self) -> int:
        return self.execution + self.opportunity + self.fees


def shortfall(sums: RoundScore) -> Shortfall | None:
    goal, arrival = sums.goal, sums.arrival
    if not (goal and goal.kind == "client" and arrival and sums.final):
        return None
    sign, settlement = 1 if goal.side == "buy" else -1, sums.settlement[goal.symbol or ""]
    execution = sign * sums.done * ((sums.mean_price or arrival) - arrival)
    return Shortfall(
        execution, sign * (goal.target - sums.done) * (settlement - arrival), -sums.fees
    )


def trading_costs(summary: Summary, seats: Sequence[Standing]) -> dict[str, Any]:
    days = {day.number: day for day in summary.days}
    spreads = [
        (days[each.day].name, mean_spread(days[each.day].symbols[each.symbol].bars), each)
        for each in ([] if summary.periods else summary.spreads)
    ]
    orders = [
        (row.seat.name, sums, cost)
        for row in seats
        for sums in (row.result.rounds if row.rank else ())
        if sums.desk and (cost := shortfall(sums))
    ]
    return {"spreads": spreads, "orders": orders, "horizon": HORIZON_SECONDS}
