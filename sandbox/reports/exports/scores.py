"""The table of scores: a row for each seat and round, with every part of the sum."""

from sandbox.classroom.scoring.sums import RoundScore
from sandbox.markets.core.setup import Setup
from sandbox.reports.exports.cells import Row, Table, dollars
from sandbox.reports.summary import store
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Standings

_PARTS = {
    "commission": "Commission",
    "against_benchmark": "Against benchmark",
    "trading": "Trading",
    "stipend": "Stipend",
    "surplus": "Surplus",
    "steps": "Steps",
    "fees": "Fees",
    "fines": "Fines",
    "points": "Sum",
    "score": "Score",
    "earlier_desks": "Earlier desk",
    "luck": "Luck",
    "skill": "Skill",
    "par": "Par",
}


def scores(setup: Setup, upto: int) -> Table:
    symbols = [listing.symbol for listing in setup.listings]
    headings = (
        *("Trader", "Kind", "Round", "Practice", "Closed", "Desk", "Goal", "Side", "Target"),
        *("Done", "Mean price", "Benchmark", *(f"{symbol} settlement" for symbol in symbols)),
        *("Gain", "Seconds quoted", "Self-traded shares", *_PARTS.values()),
    )
    rows = (
        (row.seat.name, row.kind, *_round(sums, symbols))
        for row in standings(setup, store.load(setup.id, Standings))
        for sums in row.result.rounds
    )
    return Table("Scores", headings, rows)


def _round(sums: RoundScore, symbols: list[str]) -> Row:
    goal = sums.goal
    order = (goal.side, goal.target, sums.done) if goal and goal.kind == "client" else (None,) * 3
    return (
        *(sums.round, *("yes" if each else "no" for each in (sums.practice, sums.final))),
        *(sums.desk, goal.kind if goal else "own", *order),
        *map(dollars, (sums.mean_price, sums.benchmark, *map(sums.settlement.get, symbols))),
        *(dollars(sums.gain), sums.quoted_seconds, sums.self_traded_qty),
        *(dollars(getattr(sums, part)) for part in _PARTS),
    )
