"""The record beside a rerun, in the words and figures that the page shows."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import replace

from engine import commands as c
from engine import events as e
from engine.day import format_time
from engine.prices import format_money, format_price, nearest_cent
from engine.scenario.outcomes import outcome_line
from engine.scenario.write import command_line, order_line
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.models import lesson_of
from sandbox.markets import history
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.requests import MarketCommand
from sandbox.markets.core.setup import Setup
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports import record
from sandbox.reports.summary.days import rounded
from sandbox.reports.summary.people import gave_way, short_id
from sandbox.reports.whatif.rerun import Change, Difference, Rerun
from sandbox.reports.whatif.tally import Tally

SHOWN_LINES = 6


class Figure(Struct, omit_defaults=True):
    name: str
    recorded: str
    rerun: str
    change: str
    """With its sign; empty if there is none."""
    unchanged: str | None = None
    """With nothing changed, where that is not the record. The change is then from this."""


class Parting(Struct, omit_defaults=True):
    when: str
    command: str
    recorded: list[str]
    rerun: list[str]
    corrected: bool = False
    """It ends the same way with nothing changed."""


class Correction(Struct):
    """Today's rules do not give the record back, even with nothing changed."""

    differing: int
    first: Parting


class Comparison(Struct):
    figures: list[Figure]
    firms: list[Figure]
    counts: dict[str, int]
    refusals: list[tuple[str, int]]
    partings: list[Parting]
    correction: Correction | None = None
    scores: list[Figure] = []
    """By firm, in a market that has them."""


def compare_market(market_id: int, change: Change) -> Comparison:
    market, upto = Market.objects.get(pk=market_id), history.last_seq(market_id)

    def read(part: int) -> Iterator[Entry]:
        parts = 2 if change == Change(market.rulebook) else 3
        return record.read(market_id, upto, part=part, parts=parts)

    return compare(load_setup(market), change, read, lesson_of(market))


def compare(
    setup: Setup,
    change: Change,
    read: Callable[[int], Iterable[Entry]],
    lesson: Lesson | None = None,
) -> Comparison:
    """`read(0)`, `read(1)` and `read(2)` each give the whole record."""
    rerun = control = Rerun(setup, change, lesson)
    recorded = Tally(setup, lesson, read(0))
    what_if = unchanged = Tally(setup, lesson, rerun.entries(read(1)))
    if rerun.changed:  # a run with nothing changed shows what is not the change's doing
        control = Rerun(setup, Change(setup.rulebook), lesson)
        unchanged = Tally(setup, lesson, control.entries(read(2)))
    runs = [recorded, what_if, unchanged] if control.differing else [recorded, what_if]
    corrected = [_parting(setup, difference) for difference in control.differences]
    partings = [_parting(setup, difference) for difference in rerun.differences]
    counts = {
        "differing": rerun.differing,
        "refused": rerun.refusals.total(),
        "levels_defaulted": rerun.levels_defaulted,
        "marks_dropped": rerun.marks_dropped,
        "newly_routed": rerun.newly_routed,
        "changes_refused": rerun.changes_refused.total(),
        "modifiers_defaulted": rerun.modifiers_defaulted,
        "left_unmarked": rerun.left_unmarked,
        "balances_cancelled": rerun.balances_cancelled,
    }
    return Comparison(
        figures=list(_figures(*runs)),
        firms=_firms(setup, runs, [run.profits for run in runs]),
        scores=_firms(setup, runs, [run.scores for run in runs]),
        counts=counts,
        refusals=(rerun.refusals + rerun.changes_refused).most_common(),
        partings=[replace(each, corrected=each in corrected) for each in partings],
        correction=Correction(control.differing, corrected[0]) if corrected else None,
    )


def _figures(*runs: Tally) -> Iterator[Figure]:
    names = {
        "trades": "Trades",
        "volume": "Volume, shares",
        "self_trades": "Self-trades",
        "self_traded": "Self-traded shares",
        "meetings": "Self-trades prevented",
        "prevented": "Prevented shares",
    }
    for key, name in names.items():
        yield _figure(name, [getattr(run, key) for run in runs], "{:,}".format)
    yield _figure("Mean spread", [_rounded(run.spread) for run in runs], format_money)


def _firms(setup: Setup, runs: list[Tally], amounts: list[dict[int, int]]) -> list[Figure]:
    """Those whose amount changes most come first."""
    names = {seat.id: f"{seat.firm_name} ({seat.identity.firm})" for seat in setup.seats.values()}
    idle = {seat.id for seat in setup.seats.values() if gave_way(seat)}
    idle = idle.difference(*(run.filled_seats for run in runs))
    totals = [Counter[str]() for _ in runs]
    for total, by_seat in zip(totals, amounts, strict=True):
        for seat, profit in by_seat.items():
            if seat not in idle:
                total[names.get(seat, f"Seat {seat}").strip()] += profit
    profits = {
        firm: [nearest_cent(total[firm]) for total in totals]
        for firm in sorted(set().union(*totals))
    }
    firms = sorted(profits, key=lambda firm: -abs(_change(profits[firm])))
    return [_figure(firm, profits[firm], format_money) for firm in firms]


def _change(values: Sequence[int | None]) -> int:
    """`values` are the record's, the what-if's and, after a corrected rule, the unchanged run's."""
    before, after = values[2] if values[2:] else values[0], values[1]
    return 0 if before is None or after is None else after - before


def _figure(name: str, values: Sequence[int | None], show: Callable[[int], str]) -> Figure:
    recorded, rerun, *unchanged = ("–" if value is None else show(value) for value in values)
    change = _change(values)
    signed = f"{'+' if change > 0 else '−'}{show(abs(change))}" if change else ""
    return Figure(name, recorded, rerun, signed, *unchanged)


def _rounded(mean: Fraction | None) -> int | None:
    return None if mean is None else rounded(mean.numerator, mean.denominator)


def _parting(setup: Setup, difference: Difference) -> Parting:
    """Orders go by MPID, since this page is often on the projector."""

    def name(order_id: str) -> str:
        if ":" not in order_id:  # the name of a day command
            return order_id
        seat, own_id = split_id(order_id)
        return (
            f"{setup.seats[seat].identity.mpid if seat in setup.seats else seat}/{short_id(own_id)}"
        )

    def printed(entry: Entry, word: Callable[[e.Event], str | None]) -> list[str]:
        return list(filter(None, (word(_renamed(x, name)) for x in entry.events)))

    quiet = printed(difference.recorded, outcome_line) == printed(difference.rerun, outcome_line)

    def lines(entry: Entry) -> list[str]:
        found = printed(entry, _any_line if quiet else outcome_line)
        extra = len(found) - SHOWN_LINES
        return found[:SHOWN_LINES] + [f"and {extra:,} more"] * (extra > 0)

    recorded, command = difference.recorded, difference.recorded.command
    assert not isinstance(command, MarketCommand)
    if isinstance(command, c.NewOrder | c.Cancel | c.Replace | c.Return):
        command = replace(command, id=name(command.id))
    said = order_line(command, "") if isinstance(command, c.NewOrder) else command_line(command)
    when = f"Day {recorded.day}, {format_time(recorded.time)}, {recorded.symbol}"
    return Parting(when, " ".join(said.split()), lines(recorded), lines(difference.rerun))


def _any_line(event: e.Event) -> str | None:
    """Also words for the events that the notation leaves out, where a corrected rule may show."""
    match event:
        case e.Rested():
            return f"rested {event.id} {event.open_qty} {format_price(event.price)}"
        case e.LimitStateChanged():
            return f"limit state at the {event.side}" if event.side else "limit state ended"
        case e.Extended():
            return f"extended, with the collar at {format_price(event.collar)}"
    return outcome_line(event)


def _renamed(event: e.Event, name: Callable[[str], str]) -> e.Event:
    if isinstance(event, e.Trade):
        return replace(event, buy_id=name(event.buy_id), sell_id=name(event.sell_id))
    return replace(event, id=name(event.id)) if isinstance(event, e.OrderEvent) else event
