"""Starting an attempt at a drill, and marking each pick."""

from datetime import datetime
from itertools import count
from typing import Any

import msgspec

from sandbox.classroom.models import DrillAttempt, Homework, Student
from sandbox.coursework.attempts import AttemptError, admitted
from sandbox.lab.drills import Question, make_drill
from sandbox.storage.rows import write_in_turn


@write_in_turn()
def take_drill(
    homework: Homework, student: Student, *, may_start: bool = True, arrived: datetime | None = None
) -> DrillAttempt:
    """Her unfinished attempt, or else a new one. Two taps at once get the same."""
    record = admitted(homework, student, may_start=may_start, arrived=arrived)
    if record.unfinished:
        return homework.drill_attempts.get(pk=record.unfinished.pk)
    attempt = DrillAttempt(homework=homework, student=student, ends=record.closes)
    attempt.questions = [_next_question(attempt)]
    attempt.save()
    return attempt


def questions_of(attempt: DrillAttempt) -> list[Question]:
    return msgspec.convert(attempt.questions, list[Question])


@write_in_turn()
def answer(attempt_id: int, number: int, pick: int, arrived: datetime) -> None:
    """Mark her pick for question `number`, counted from 1. A second pick changes nothing."""
    attempt = DrillAttempt.objects.select_for_update().get(pk=attempt_id)
    if 1 <= number <= len(attempt.picks):
        return
    if attempt.excused:
        raise AttemptError("Your instructor has set this attempt aside, so it takes no answers.")
    if attempt.ends and arrived > attempt.ends:
        raise AttemptError("This attempt's time ran out before that answer, which does not count.")
    question = questions_of(attempt)[-1]
    if number != len(attempt.questions) or not 0 <= pick < len(question.choices):
        raise AttemptError("That was not one of the choices. Pick again.")
    attempt.picks.append([pick, question.topic, question.choices[pick].mistake])
    attempt.score += pick == question.answer
    if number == attempt.homework.question_count:
        attempt.completed = arrived
    else:
        attempt.questions.append(_next_question(attempt))
    attempt.save(update_fields=["picks", "score", "completed", "questions"])


def _next_question(attempt: DrillAttempt) -> Any:
    """The topics take turns. Each question is made when she reaches it, so starting is quick."""
    homework, reached = attempt.homework, len(attempt.questions)
    topic = homework.topics[reached % len(homework.topics)]
    seen = {each["scenario"] for each in attempt.questions}
    seeds = (f"{attempt.seed} {reached} {again}" for again in count())
    made = (make_drill(topic, homework.rulebook, seed, 1)[0] for seed in seeds)
    return msgspec.to_builtins(next(each for each in made if each.scenario not in seen))
