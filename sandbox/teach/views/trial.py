"""Try it: a lesson played by its robots, in a worker, before an instructor gives it to a class."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from engine.events import Paused, Trade
from sandbox.classroom.bots.proposal import with_par
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.lessons.results import by_round
from sandbox.classroom.runs.simulation import count_rounds, lesson_exchange, play
from sandbox.classroom.scoring.par import round_pars
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.coursework.homework.forms import TermsForm
from sandbox.markets.core.entries import Entry
from sandbox.participants.access import instructor_required
from sandbox.reports.summary.days import rounded
from sandbox.serving import workers
from sandbox.teach.views.lessons import lesson_form, lesson_page

LONGEST_MINUTES = 240


def try_lesson(text: str, rulebook: str) -> list[dict[str, Any]]:
    """A row for each round."""
    lesson = parse_lesson(with_par(text))
    pars = round_pars(lesson)
    exchange = lesson_exchange(lesson, seed=1, rulebook=rulebook)
    rows: list[dict[str, Any]] = [{"round": each, "pauses": 0} for each in lesson.rounds]

    def watched() -> Iterator[Entry]:
        for number, entry in by_round(play(exchange)):
            row = rows[number - 1]
            for event in entry.events if entry.symbol == lesson.symbols[0].name else ():
                row["pauses"] += type(event) is Paused
                if type(event) is Trade:
                    row["low"] = min(row.get("low", event.price), event.price)
                    row["high"] = max(row.get("high", event.price), event.price)
            yield entry

    counts, book = count_rounds(exchange, watched()), scorer_of(exchange).book
    for row, count, played in zip(rows, counts, book.rounds, strict=True):
        desks = defaultdict(list)
        for seat in played.tallies:
            if (sums := book.round_score(seat, played)).desk:
                desks[sums.desk].append(sums.points)
        scores = [(desk, rounded(sum(each), len(each))) for desk, each in desks.items()]
        own_pars = [(desk, par) for desk, each in pars.items() if (par := each[played.number - 1])]
        row |= {"count": count, "scores": scores, "pars": own_pars}
    return rows


@require_POST
@instructor_required
async def trial(
    request: HttpRequest, name: str | None = None, own_id: int | None = None
) -> HttpResponse:
    form = await sync_to_async(lesson_form)(request, name, own_id)
    if await sync_to_async(form.is_valid)():
        lesson = parse_lesson(form.chosen_text)
        try:
            if lesson.minutes > LONGEST_MINUTES:
                raise workers.WorkError("This is too long to try here. Use the simulate command.")
            rulebook = form.cleaned_data["rulebook"]
            rows = await workers.slow.call(try_lesson, form.chosen_text, rulebook)
        except workers.WorkError as error:
            form.add_error(None, str(error))
        else:
            context = {
                "name": name,
                "own_id": own_id,
                "lesson": lesson,
                "rows": rows,
                "form": form,
                "terms": TermsForm(),
            }
            return await sync_to_async(render)(request, "teach/trial.html", context)
    return await sync_to_async(lesson_page)(request, form, own_id)
