"""What a page may show of a question. Until there is a pick, that holds nothing of the answer."""

from typing import Any

import msgspec
from msgspec import Struct

from sandbox.lab import sharing
from sandbox.lab.drills.questions import TOPICS, Question, make_drill
from sandbox.lab.frames import scenario_frames

PRACTICE_COUNT = 5


class Marked(Struct, frozen=True):
    """A question that has been answered."""

    question: Question
    pick: int

    @property
    def topic(self) -> str:
        return TOPICS[self.question.topic]

    @property
    def mistake(self) -> str:
        return self.question.choices[self.pick].mistake

    @property
    def packed(self) -> str:
        """The scenario, for a link to the rule lab."""
        return sharing.pack(self.question.scenario)


class _Card(Struct, frozen=True):
    topic: str
    story: list[str]
    asks: str
    choices: list[str]
    frames: list[Any]
    marked: Marked | None


def card(question: Question, pick: int | None) -> _Card:
    *story, asks = question.text.splitlines()
    frames = scenario_frames(question.scenario)
    return _Card(
        topic=TOPICS[question.topic],
        story=story,
        asks=asks,
        choices=[choice.text for choice in question.choices],
        frames=msgspec.to_builtins(frames[:1] if pick is None else frames),
        marked=None if pick is None else Marked(question, pick),
    )


def practice_card(
    topic: str, rulebook: str, seed: int, picks: list[int], number: int
) -> tuple[_Card | None, list[Marked]]:
    """Question `number`, counted from 1, and those answered. It runs in a worker.

    There is no card past the last question. A pick that is no choice ends the picks.
    """
    questions = make_drill(topic, rulebook, seed, min(number, PRACTICE_COUNT))
    answered = []
    for question, pick in zip(questions, picks, strict=False):
        if pick >= len(question.choices):
            break
        answered.append(Marked(question, pick))
    if len(answered) < len(questions):
        return card(questions[len(answered)], None), answered
    last = answered[-1]
    return None if number > PRACTICE_COUNT else card(last.question, last.pick), answered
