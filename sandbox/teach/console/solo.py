"""How a solo lesson's class is getting on, from the journals of its students' own markets."""

from functools import lru_cache
from typing import Any, NamedTuple

from django.db.models import OuterRef, Subquery

from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.predictions import ID_PREFIX
from sandbox.classroom.models import OwnMarket
from sandbox.markets import history
from sandbox.markets.cast import is_over
from sandbox.markets.core.requests import Note
from sandbox.markets.models import JournalEntry, Market

SHOW_ANSWERS = Note("solo-answers")


class _Reading(NamedTuple):
    step: int
    answers: dict[int, tuple[int, bool]]
    """By step: her choice, as the lesson file counts them, and whether it was right."""
    told_to_show: bool


@lru_cache(maxsize=4096)
def _read(market_id: int, code: str, last_seq: int) -> _Reading:
    """The code is part of the key because a deleted market's id can be given out again."""
    step, answers, show = 0, {}, False
    for entry in history.read_entries(market_id, upto=last_seq):
        show |= entry.command == SHOW_ANSWERS
        if isinstance(fact := notes.fact_of(entry), notes.StepMoved):
            step = fact.number
            if fact.answer:
                answers[step] = fact.answer
    return _Reading(step, answers, show)


def class_progress(market: Market, lesson: Lesson, *, named: bool) -> dict[str, Any]:
    """Answers are left out until the instructor shows them, or the class ends."""
    last = JournalEntry.objects.filter(market=OuterRef("seat__market")).order_by("-seq")
    present = OwnMarket.objects.filter(class_seat__market=market, class_seat__removed=False)
    rows = present.order_by("class_seat__trader__name").values_list(
        *("class_seat__trader__name", "seat__market", "seat__market__code"),
        *(Subquery(last.values("seq")[:1]), "seat__market__ending"),
    )
    steps = [step for played in lesson.rounds for step in played.steps]
    asked = {x.id: x.choices for played in lesson.rounds for x in played.questions}
    at: list[list[str]] = [[] for _ in range(len(steps) + 1)]
    readings = []
    for name, market_id, code, seq, ending in rows:
        readings.append(reading := _read(market_id, code, seq or 0))
        through = ending and reading.step == len(steps)
        at[-1 if through else max(1, reading.step) - 1].append(name)
    over = is_over(market)
    shown = over or _read(market.pk, market.code, history.last_seq(market.pk)).told_to_show
    lines: list[dict[str, Any]] = []
    for number, step in enumerate(steps, 1):
        given = [each.answers[number] for each in readings if number in each.answers]
        choices = asked.get(step.ask or f"{ID_PREFIX}{number}")
        lines.append(
            {
                "title": step.title or f"Step {number}",
                "answers": _spread(choices, given) if shown and choices is not None else None,
            }
        )
    lines.append({"title": "Finished", "answers": None})
    for line, names in zip(lines, at, strict=True):
        line |= {"students": len(names), "names": names if named else []}
    return {"students": len(readings), "shown": shown, "over": over, "steps": lines}


def _spread(choices: tuple[str, ...], given: list[tuple[int, bool]]) -> list[dict[str, Any]]:
    """The seed decides what is right, so one choice can be right for some and wrong for others."""
    return [
        {
            "text": text,
            "right": given.count((index, True)),
            "wrong": given.count((index, False)),
        }
        for index, text in enumerate(choices or ["A number"])
    ]
