"""A lesson's questions in the reports. Each is left out until its answer has been told."""

from collections import Counter
from collections.abc import Collection
from typing import Any

from msgspec.structs import replace

from sandbox.classroom.scoring.answers import Poll, Polls
from sandbox.classroom.scoring.grade import Answer


def class_results(polls: Polls, students: Collection[int]) -> list[dict[str, Any]]:
    return [
        _result(poll, [seat for seat in students if polls.counts_for(poll, seat)])
        for poll in polls.by_id.values()
        if poll.is_told
    ]


def own_answers(polls: Polls, seat: int, *, graded: bool) -> list[Answer]:
    """In a graded attempt, a fixed question has no marking here. Her grades page tells that."""
    return [
        replace(each, right=False, correct="", explanation="") if graded and each.fixed else each
        for each in polls.answers(seat)
    ]


def _result(poll: Poll, seats: list[int]) -> dict[str, Any]:
    asked, answered = poll.asked, [seat for seat in seats if seat in poll.said]
    wrong = Counter(poll.said[seat] for seat in answered if not poll.is_right(seat))
    commonest, count = wrong.most_common(1)[0] if wrong and asked.key else ("", 0)
    return {
        "text": asked.text,
        "students": len(seats),
        "right": len(answered) - wrong.total(),
        "silent": len(seats) - len(answered),
        "correct": asked.key and asked.key.correct,
        "wrong": commonest,
        "wrong_count": count,
        "mistake": asked.mistakes.get(commonest),
        "explanation": asked.explanation,
    }
