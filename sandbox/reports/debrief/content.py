"""The debrief's content. This runs in a worker."""

from collections.abc import Callable
from itertools import groupby
from statistics import fmean
from typing import Any

import msgspec
from django.template.loader import render_to_string
from django.urls import reverse

from engine.orders import Modifier
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.models import lesson_of
from sandbox.markets.core.setup import Setup
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports.debrief.asked import class_results
from sandbox.reports.debrief.costs import trading_costs
from sandbox.reports.debrief.lesson_charts import lesson_charts
from sandbox.reports.debrief.spans import which_rounds
from sandbox.reports.debrief.timeline import day_data, day_title
from sandbox.reports.summary import store
from sandbox.reports.summary.days import mean_spread, rounded
from sandbox.reports.summary.lesson import Period
from sandbox.reports.summary.pages import Query
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Day, Summary
from sandbox.reports.surveillance.wording import modifier_name

LEADERS = 10
DOWNLOADS = (
    ("results", "Results", "Each seat's rank, score, profit, position and activity"),
    ("scores", "Scores", "Each seat's sum for each round, part by part"),
    ("trades", "Trades", "Every execution, with both sides and the quote before it"),
    ("quotes", "Quotes", "The best bid and offer, each time they changed"),
    ("orders", "Orders", "Every order, and what became of it"),
    ("events", "Events", "The whole record, in order"),
    ("wash-sales", "Wash sales", "Every self-trade, and why STP did not stop it"),
    ("agency-stp", "Agency STP", "What customers missed, and got afterwards"),
)

Row = dict[str, Any]

sections: list[Callable[[Market], str]] = []
"""Higher packages add their parts of the page here. Each gives its HTML."""


def debrief(market_id: int, query: Query) -> str:
    market = Market.objects.get(pk=market_id)
    summary, setup, lesson = store.load(market_id, Summary), load_setup(market), lesson_of(market)
    symbol_days = [symbol for day in summary.days for symbol in day.symbols.values()]
    seats = standings(setup, summary)
    leaders = [row for row in seats[:LEADERS] if row.rank] or seats[:LEADERS]
    rounds = private_rounds(summary, lesson)
    found = lesson_charts(summary, lesson)
    data = {
        "url": reverse("debrief-book", args=[market.code]),
        "framesUrl": reverse("debrief-frames", args=[market.code]),
        "days": [day_data(day, lesson) for day in summary.days],
        "frames": summary.frames,
        "rounds": rounds,
        "findings": found,
    }
    context = {
        "code": market.code,
        "summary": summary,
        "lesson": lesson,
        "data": msgspec.to_builtins(data),
        "started": any(seat.result.orders for seat in seats),
        "symbols": [listing.symbol for listing in setup.listings],
        "trades": sum(symbol.trades for symbol in symbol_days),
        "volume": sum(symbol.volume for symbol in symbol_days),
        "spread": mean_spread([bar for symbol in symbol_days for bar in symbol.bars]),
        "self_trades": sum(day.self_trades for day in summary.days),
        "meetings": sum(day.meetings for day in summary.days),
        "efficiency": _efficiency(summary.periods),
        "students": sum(row.rank is not None for row in seats),
        "days": [_day(day, lesson) for day in summary.days],
        "rounds": rounds,
        "findings": found,
        "costs": trading_costs(summary, seats),
        "preventions": _preventions(summary, setup),
        "asked": class_results(summary.polls, [row.seat.id for row in seats if row.rank]),
        "leaders": leaders,
        "spans": which_rounds(lesson, summary),
        "others": seats[len(leaders) :],
        "downloads": DOWNLOADS,
        "sections": [draw(market) for draw in sections],
    }
    return render_to_string("reports/debrief/debrief_content.html", context)


def _day(day: Day, lesson: Lesson | None) -> Row:
    symbols = []
    for name, symbol in day.symbols.items():
        traded = [bar for bar in symbol.bars if bar.last]
        symbols.append(
            {
                "name": name,
                "trades": symbol.trades,
                "volume": symbol.volume,
                "low": min((bar.low for bar in traded if bar.low), default=None),
                "high": max((bar.high for bar in traded if bar.high), default=None),
                "last": traded[-1].last if traded else None,
                "mean": rounded(symbol.turnover, symbol.volume) if traded else None,
                "spread": mean_spread(symbol.bars),
            }
        )
    return {"title": day_title(day, lesson), "day": day, "symbols": symbols}


def private_rounds(summary: Summary, lesson: Lesson | None) -> list[Row]:
    """A chart for each round. Rounds of one period on the same curves share theirs."""
    if lesson is None:
        return []
    charts: list[list[Period]] = []
    for _, (*earlier, last) in groupby(summary.periods, lambda period: period.round):
        before = charts[-1][0] if charts and not earlier else None
        if before and (before.demand, before.supply) == (last.demand, last.supply):
            charts[-1].append(last)
        else:
            charts.append([*earlier, last])
    return [_chart(periods, lesson) for periods in charts]


def _chart(periods: list[Period], lesson: Lesson) -> Row:
    first, last = periods[0].round, periods[-1].round
    title = f"Round {first}: {lesson.rounds[first - 1].title}"
    return {
        "title": title if first == last else f"Rounds {first} to {last}: the same curves",
        "unit": "Period" if periods[-1].number > 1 else "Round",
        "periods": periods,
        "efficiency": _efficiency(periods),
    }


def _efficiency(periods: list[Period]) -> float | None:
    known = [period.efficiency for period in periods if period.efficiency is not None]
    return fmean(known) if known else None


def _preventions(summary: Summary, setup: Setup) -> Row:
    """By modifier for the whole market, and then by firm."""
    rulebook = RULEBOOKS[setup.rulebook]
    names = {seat.identity.firm: seat.firm_name for seat in setup.seats.values()}
    by_modifier = sorted(summary.preventions, key=lambda row: list(Modifier).index(row.modifier))
    rows = [
        msgspec.structs.asdict(row)
        | {"name": names.get(row.firm, ""), "modifier": modifier_name(row.modifier, rulebook)}
        for row in by_modifier
    ]
    totals: dict[str, Row] = {}
    for row in rows:
        total = totals.setdefault(row["modifier"], {"modifier": row["modifier"]})
        for figure in ("meetings", "prevented_qty", "incoming_lost", "resting_lost"):
            total[figure] = total.get(figure, 0) + row[figure]
    most = max((max(t["incoming_lost"], t["resting_lost"]) for t in totals.values()), default=1)
    rows.sort(key=lambda row: row["firm"])
    return {"firms": rows, "modifiers": list(totals.values()), "most": most}
