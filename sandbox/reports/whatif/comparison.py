"""The record beside a rerun, in the words and figures that the page shows."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction

from msgspec import Struct
from msgspec.structs import replace

from engine import commands as c
from engine import events as e
from engine.day import format_time
from engine.prices import format_price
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
from sandbox.reports.summary.people import gave_way
from sandbox.reports.whatif.rerun import Change, Difference, Rerun
from sandbox.reports.whatif.tally import Tally

SHOWN_LINES = 6


class Figure(Struct):
    name: str
    recorded: str
    rerun: str
    change: str
    """With its sign; empty if there is none."""


class Parting(Struct):
    when: str
    command: str
    recorded: list[str]
    rerun: list[str]


class Comparison(Struct):
    figures: list[Figure]
    firms: list[Figure]
    counts: dict[str, int]
    refusals: list[tuple[str, int]]
    partings: list[Parting]


def compare_market(market_id: int, change: Change) -> Comparison:
    market, upto = Market.objects.get(pk=market_id), history.last_seq(market_id)

    def read(part: int) -> Iterator[Entry]:
        return record.read(market_id, upto, part=part, parts=2)

    return compare(load_setup(market), change, read, lesson_of(market))


def compare(
    setup: Setup,
    change: Change,
    read: Callable[[int], Iterable[Entry]],
    lesson: Lesson | None = None,
) -> Comparison:
    """`read(0)` and `read(1)` each give the whole record."""
    rerun = Rerun(setup, change)
    runs = Tally(setup, lesson, read(0)), Tally(setup, lesson, rerun.entries(read(1)))
    counts = {
        "differing": rerun.differing,
        "refused": rerun.refusals.total(),
        "levels_defaulted": rerun.levels_defaulted,
        "marks_dropped": rerun.marks_dropped,
        "newly_routed": rerun.newly_routed,
    }
    return Comparison(
        figures=list(_figures(*runs)),
        firms=_firms(setup, *runs),
        counts=counts,
        refusals=rerun.refusals.most_common(),
        partings=[_parting(setup, difference) for difference in rerun.differences],
    )


def _figures(before: Tally, after: Tally) -> Iterator[Figure]:
    names = {
        "trades": "Trades",
        "volume": "Volume, shares",
        "self_trades": "Self-trades",
        "self_traded": "Self-traded shares",
        "meetings": "Self-trades prevented",
        "prevented": "Prevented shares",
    }
    for key, name in names.items():
        yield _figure(name, getattr(before, key), getattr(after, key), "{:,}".format)
    yield _figure("Mean spread", _rounded(before.spread), _rounded(after.spread), _dollars)


def _firms(setup: Setup, *runs: Tally) -> list[Figure]:
    """Those whose profit changes most come first."""
    names = {seat.id: f"{seat.firm_name} ({seat.identity.firm})" for seat in setup.seats.values()}
    idle = {seat.id for seat in setup.seats.values() if gave_way(seat)}
    idle = idle.difference(*(run.filled_seats for run in runs))
    before, after = totals = Counter[str](), Counter[str]()
    for total, run in zip(totals, runs, strict=True):
        for seat, profit in run.profits.items():
            if seat not in idle:
                total[names.get(seat, f"Seat {seat}").strip()] += profit
    firms = sorted({*before, *after}, key=lambda firm: (-abs(after[firm] - before[firm]), firm))
    return [_figure(firm, before[firm], after[firm], _dollars) for firm in firms]


def _figure(name: str, before: int | None, after: int | None, show: Callable[[int], str]) -> Figure:
    change = 0 if before is None or after is None else after - before
    return Figure(
        name,
        "–" if before is None else show(before),
        "–" if after is None else show(after),
        f"{'+' if change > 0 else '−'}{show(abs(change))}" if change else "",
    )


def _rounded(mean: Fraction | None) -> int | None:
    return None if mean is None else round(mean)


def _dollars(amount: int) -> str:
    whole, decimals = format_price(abs(amount)).split(".")
    return f"{'−' if amount < 0 else ''}${int(whole):,}.{decimals}"


def _parting(setup: Setup, difference: Difference) -> Parting:
    """Orders go by MPID, since this page is often on the projector."""

    def name(order_id: str) -> str:
        if ":" not in order_id:  # the name of a day command
            return order_id
        seat, own_id = split_id(order_id)
        return f"{setup.seats[seat].identity.mpid if seat in setup.seats else seat}/{own_id}"

    def lines(entry: Entry) -> list[str]:
        found = list(filter(None, (outcome_line(_renamed(x, name)) for x in entry.events)))
        extra = len(found) - SHOWN_LINES
        return found[:SHOWN_LINES] + [f"and {extra:,} more"] * (extra > 0)

    recorded, command = difference.recorded, difference.recorded.command
    assert not isinstance(command, MarketCommand)
    if isinstance(command, c.NewOrder | c.Cancel | c.Replace | c.Return):
        command = replace(command, id=name(command.id))
    said = order_line(command, "") if isinstance(command, c.NewOrder) else command_line(command)
    when = f"Day {recorded.day}, {format_time(recorded.time)}, {recorded.symbol}"
    return Parting(when, " ".join(said.split()), lines(recorded), lines(difference.rerun))


def _renamed(event: e.Event, name: Callable[[str], str]) -> e.Event:
    if isinstance(event, e.Trade):
        return replace(event, buy_id=name(event.buy_id), sell_id=name(event.sell_id))
    return replace(event, id=name(event.id)) if isinstance(event, e.OrderEvent) else event
