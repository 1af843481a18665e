"""A step's prediction, as one of the lesson's questions."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from engine.rulebooks import RULEBOOKS, Rulebook
from sandbox.classroom.lessons.format import Lesson, Question
from sandbox.classroom.lessons.rehearsal import Rehearsed, rehearse
from sandbox.classroom.lessons.script import Scene, Variant, scenes_of

ID_PREFIX = "step-"


class Predicted(NamedTuple):
    question: Question
    fixed: bool
    """Whether every seed gives it the same answer."""


def _answers(lesson: Lesson, rounds: list[list[Scene]], rulebook: Rulebook) -> dict[int, Rehearsed]:
    return {x.scene.number: x for x in rehearse(lesson, rounds, rulebook) if x.scene.step.question}


def predictions(
    lesson: Lesson, rounds: list[list[Scene]], rulebook: Rulebook
) -> dict[int, Predicted]:
    """By a step's number. Under another rulebook one may make no sense, and is left out."""
    plain, swapped = (
        _answers(lesson, scenes_of(lesson, 0, rulebook, Variant(swapped=each)), rulebook)
        for each in (False, lesson.vary.modifiers)
    )
    found = {}
    for number, tried in _answers(lesson, rounds, rulebook).items():
        written, vary = tried.scene.step.question, tried.scene.variant.text
        if written and tried.answer is not None and not tried.scene.bent:
            choices = tuple(vary(choice.text) for choice in written.choices)
            question = Question(
                id=f"{ID_PREFIX}{number}",
                when="step",
                text=vary(written.text),
                choices=choices,
                answer=choices[tried.answer],
                points=written.points,
                explanation=vary(written.explanation),
            )
            found[number] = Predicted(question, plain[number].answer == swapped[number].answer)
    return found


def with_predictions(lesson: Lesson) -> Lesson:
    """Lists them among the rounds' questions, so that one that she never reaches counts too."""
    if not lesson.is_solo:
        return lesson
    rulebook = RULEBOOKS[lesson.rulebook]
    rounds = scenes_of(lesson, 0, rulebook, Variant())
    found = predictions(lesson, rounds, rulebook)

    def listed(scenes: list[Scene]) -> Iterable[Question]:
        for question, fixed in (found[x.number] for x in scenes if x.number in found):
            yield question if fixed else replace(question, answer=None, explanation="")

    pairs = zip(lesson.rounds, rounds, strict=True)
    played = (replace(x, questions=(*x.questions, *listed(scenes))) for x, scenes in pairs)
    return replace(lesson, rounds=tuple(played))
