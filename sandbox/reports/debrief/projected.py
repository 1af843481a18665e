"""The debrief for the whole room: closed rounds only, and no names. This runs in a worker.

Values, payoffs and the true value can carry over to a later round, so they wait for the finish.
"""

from collections.abc import Iterator

import msgspec
from django.template.loader import render_to_string

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.models import lesson_of
from sandbox.markets.cast import is_finished
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports import frames
from sandbox.reports.debrief.asked import class_results
from sandbox.reports.debrief.content import Row, private_rounds
from sandbox.reports.debrief.lesson_charts import lesson_charts
from sandbox.reports.debrief.timeline import day_data, day_title
from sandbox.reports.summary import store
from sandbox.reports.summary.meetings import OwnMeeting
from sandbox.reports.summary.pages import Query
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Day, Summary


def projected(market_id: int, query: Query) -> str:
    market = Market.objects.get(pk=market_id)
    summary, lesson = store.load(market_id, Summary), lesson_of(market)
    finished = is_finished(market)
    days = [day for day in summary.days if day.closed]
    symbols = [symbol for day in days for symbol in day.symbols.values()]
    students = [row.seat.id for row in standings(load_setup(market), summary) if row.rank]
    data = {
        "days": [_without_secrets(day, lesson, finished) for day in days],
        "rounds": private_rounds(summary, lesson) if finished else [],
        "findings": lesson_charts(summary, lesson) if finished else [],
        "meetings": list(_one_for_each_cause(market_id, days)),
    }
    context = data | {
        "market": market,
        "data": msgspec.to_builtins(data),
        "charts": list(_charts(days, lesson)),
        "unfinished": len(days) < len(summary.days) or bool(lesson and not finished),
        "trades": sum(symbol.trades for symbol in symbols),
        "volume": sum(symbol.volume for symbol in symbols),
        "self_trades": sum(day.self_trades for day in days),
        "prevented": sum(day.meetings for day in days),
        "to_discuss": lesson.questions if lesson and finished else (),
        "asked": class_results(summary.polls, students),
    }
    return render_to_string("reports/debrief/projected_content.html", context)


def _without_secrets(day: Day, lesson: Lesson | None, finished: bool) -> Row:
    """An auction's curves hold reserves, and a meeting's price may be a hidden order's."""
    data = day_data(day, lesson)
    for symbol in data["symbols"].values():
        symbol["meetings"] = []
        for mark in symbol["marks"]:
            if auction := mark.get("auction"):
                auction["demand"] = auction["supply"] = []
        if not finished:
            symbol["bars"] = [msgspec.structs.replace(x, true_value=None) for x in symbol["bars"]]
    return data


def _charts(days: list[Day], lesson: Lesson | None) -> Iterator[Row]:
    for number, day in enumerate(days):
        point = lesson.rounds[day.round - 1].point if lesson and day.round else ""
        for name, symbol in day.symbols.items():
            if symbol.trades:
                yield {
                    "day": number,
                    "symbol": name,
                    "title": day_title(day, lesson),
                    "point": point,
                }


def _one_for_each_cause(market_id: int, days: list[Day]) -> Iterator[Row]:
    first: dict[tuple[bool, str], OwnMeeting] = {}
    for day in days:
        for symbol in day.symbols.values():
            for meeting in symbol.meetings:
                first.setdefault((meeting.prevented, meeting.cause), meeting)
    for meeting in sorted(first.values(), key=lambda each: each.seq):
        what = "STP stopped a trade" if meeting.prevented else "A self-trade"
        if drawn := frames.for_class(market_id, meeting.seq, meeting.n):
            yield {"title": f"{what}. Cause: {meeting.cause}", "frames": drawn}
