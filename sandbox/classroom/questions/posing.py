"""From a question in a lesson's file to the one that this market asks."""

from collections.abc import Iterable
from decimal import Decimal
from random import Random

from msgspec.structs import replace

from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import OWN_WORKINGS, Question
from sandbox.classroom.questions.workings import WORKINGS, Figures, Worked
from sandbox.classroom.scoring.answers import plain_number
from sandbox.lab.drills import make_drill, topics_for
from sandbox.markets.core.companions import ExchangeView


def pose(exchange: ExchangeView, question: Question, students: Iterable[int]) -> notes.Asked:
    director = director_of(exchange)
    asked = notes.Asked(
        id=question.id,
        round=director.progress.round,
        stage=director.progress.stage,
        text=question.text,
        points=question.points,
        fixed=question.is_fixed,
        explanation=question.explanation,
    )
    if question.drill:
        return _drilled(asked, question.drill, exchange.rulebook.name, director.seed)
    random = Random(f"{director.seed} question {question.id}")
    if question.choices:
        choices = random.sample(question.choices, len(question.choices))
        return replace(asked, choices=choices, key=notes.Key(str(question.answer)))
    if question.work_out is None:
        worked = Worked("", question.number or Decimal(0), "")
        return replace(asked, key=_key(worked, question.tolerance))
    work = WORKINGS[question.work_out]
    if question.work_out not in OWN_WORKINGS:
        return replace(asked, key=_key(work(Figures(exchange, 0)), question.tolerance))
    keys = {seat: _key(work(Figures(exchange, seat)), question.tolerance) for seat in students}
    return replace(asked, keys={seat: key for seat, key in keys.items() if key})


def _drilled(asked: notes.Asked, topic: str, rulebook: str, seed: int | str) -> notes.Asked:
    """A rulebook that lacks the topic gives way to one that has every topic."""
    rulebook = rulebook if topic in topics_for(rulebook) else "national"
    (drill,) = make_drill(topic, rulebook, f"{seed} question {asked.id}", 1)
    return replace(
        asked,
        text=drill.text,
        explanation=drill.explanation,
        choices=[choice.text for choice in drill.choices],
        key=notes.Key(drill.choices[drill.answer].text),
        scenario=drill.scenario,
        mistakes={choice.text: choice.mistake for choice in drill.choices if choice.mistake},
    )


def _key(worked: Worked | None, tolerance: Decimal) -> notes.Key | None:
    if worked is None:
        return None
    low, high = worked.answer, worked.up_to or worked.answer
    correct = " to ".join(map(plain_number, sorted({low, high})))
    return notes.Key(correct, low - tolerance, high + tolerance, worked.given, worked.working)
