"""Try it: a lesson played by robots, in a worker, before an instructor gives it to a class."""

from typing import Any

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from engine.events import Paused, Trade
from sandbox.classroom.bots.proposal import with_par
from sandbox.classroom.bots.whole_class import rehearse_class, who_plays
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.scoring.par import round_pars
from sandbox.coursework.homework.forms import TermsForm
from sandbox.markets.core.entries import Entry
from sandbox.participants.access import instructor_required
from sandbox.reports.summary.pages import whole_number
from sandbox.serving import workers
from sandbox.teach.views.lessons import lesson_form, lesson_page

LONGEST_MINUTES = 240
_MOST_STUDENTS = 300
_MOST_STUDENT_MINUTES = 300 * 40


def try_lesson(text: str, rulebook: str, students: int = 0) -> list[dict[str, Any]]:
    """A row for each round."""
    lesson = parse_lesson(with_par(text))
    pars = round_pars(lesson)
    rows: list[dict[str, Any]] = [{"round": each, "pauses": 0} for each in lesson.rounds]

    def watch(entry: Entry) -> None:
        for event in entry.events if entry.symbol == lesson.symbols[0].name else ():
            if type(event) is Paused:
                rows[entry.day - 1]["pauses"] += 1
            elif type(event) is Trade:
                row = rows[entry.day - 1]
                row["low"] = min(row.get("low", event.price), event.price)
                row["high"] = max(row.get("high", event.price), event.price)

    run = rehearse_class(lesson, students, seed=1, rulebook=rulebook, watch=watch)
    for index, (row, figures) in enumerate(zip(rows, run.rounds, strict=True)):
        row |= {"count": figures.counts, "liquidity": figures.liquidity}
        row["scores"] = list(figures.scores.items())
        row["pars"] = [(desk, par) for desk, each in pars.items() if (par := each[index])]
    return rows


def _class_size(typed: str, lesson: Lesson) -> int:
    """Zero if she typed none. Raises `WorkError` for a run that would take too long here."""
    if lesson.minutes > LONGEST_MINUTES:
        raise workers.WorkError("This is too long to try here. Use the simulate command.")
    if not typed:
        return 0
    most = min(_MOST_STUDENTS, _MOST_STUDENT_MINUTES // lesson.minutes)
    if not 1 <= (students := whole_number(typed, 0)) <= most:
        shorter = " in a lesson of this length" * (most < _MOST_STUDENTS)
        raise workers.WorkError(
            f"Try it takes a class of 1 to {most} students{shorter}. "
            "For a larger class, use the simulate command with --students."
        )
    return students


@require_POST
@instructor_required
async def trial(
    request: HttpRequest, name: str | None = None, own_id: int | None = None
) -> HttpResponse:
    form = await sync_to_async(lesson_form)(request, name, own_id)
    if await sync_to_async(form.is_valid)():
        lesson = parse_lesson(form.chosen_text)
        try:
            students = _class_size(request.POST.get("students", "").strip(), lesson)
            rulebook = form.cleaned_data["rulebook"]
            rows = await workers.slow.call(try_lesson, form.chosen_text, rulebook, students)
        except workers.WorkError as error:
            form.add_error(None, str(error))
        else:
            context = {
                "name": name,
                "own_id": own_id,
                "lesson": lesson,
                "rows": rows,
                "students": students,
                "players": who_plays(lesson, students) if students else [],
                "form": form,
                "terms": TermsForm(),
            }
            return await sync_to_async(render)(request, "teach/trial.html", context)
    return await sync_to_async(lesson_page)(request, form, own_id)
