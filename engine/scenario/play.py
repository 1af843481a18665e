"""Plays a parsed case on a fresh market, a step at a time."""

from collections.abc import Iterator

from msgspec import Struct

from engine.commands import SetStakes
from engine.day import Phase
from engine.events import Event
from engine.market import Market
from engine.rulebooks import Rulebook
from engine.scenario.explain import explain
from engine.scenario.outcomes import BookRow, EmptyBook, Fact, Imbalance, outcome_line
from engine.scenario.parse import Case, Step


class Outcome(Struct, frozen=True):
    line: str
    """Without the `>`."""
    fact: Fact


class Played(Struct, frozen=True):
    """One step, and what came of it."""

    step: Step
    rulebook: Rulebook
    events: list[Event]
    """All of them, those that print nothing too."""
    outcomes: list[Outcome]
    phase: Phase
    time: int
    book: list[BookRow] | None
    """The book after the step, if it was asked for."""

    def why(self, outcome: Outcome) -> str:
        return explain(outcome.fact, self.rulebook, events=self.events)


def play_case(
    case: Case, rulebook: Rulebook | None = None, *, books: bool = False
) -> Iterator[Played]:
    """Each step is played when it is asked for. `rulebook` overrides the case's own."""
    market = fresh_market(case, rulebook)
    for step in case.steps:
        yield play_step(market, step, book=books)


def fresh_market(case: Case, rulebook: Rulebook | None = None) -> Market:
    market = Market(rulebook or case.rulebook, case.listing)
    if case.stakes:
        market.apply(SetStakes(case.stakes))
    return market


def play_step(market: Market, step: Step, *, book: bool = False) -> Played:
    events: list[Event] = []
    facts: list[Fact]
    if not isinstance(step.command, str):
        events = market.apply(step.command)
        facts = [*events]
    elif step.command == "book":
        facts = [*_book(market)] or [EmptyBook()]
    else:
        facts = [_imbalance(market)]
    outcomes = [Outcome(line, fact) for fact in facts if (line := outcome_line(fact))]
    rows = _book(market) if book else None
    return Played(step, market.rulebook, events, outcomes, market.day.phase, market.day.time, rows)


def _book(market: Market) -> list[BookRow]:
    return [
        BookRow(
            "bid" if order.buying else "ask", order.id, order.open_qty, order.price, order.hidden
        )
        for order in market.resting()
    ]


def _imbalance(market: Market) -> Imbalance:
    now = market.indicative(reserves=True)
    return Imbalance(now.price, now.paired_qty, now.surplus_qty) if now else Imbalance()
