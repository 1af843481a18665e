"""Which rounds each of a seat's figures covers. They differ, since practice does not count."""

from sandbox.classroom.lessons.format import Lesson
from sandbox.reports.summary.summary import Standings


def which_rounds(lesson: Lesson | None, summary: Standings) -> dict[str, str]:
    """In words, for the score, the profit and the counts. Empty if there is only one round."""
    rounds = lesson.rounds[: len(summary.day_names)] if lesson else ()
    if lesson is None or len(rounds) < 2:
        return {}
    numbers = list(range(1, len(rounds) + 1))
    afresh = [n for n in numbers[1:] if lesson.starts_afresh(n)]
    first = afresh[-1] if afresh and not lesson.private_values else 1
    return {
        "score": _named([n for n in numbers if not rounds[n - 1].practice]),
        "profit": _named(numbers[first - 1 :]),
        "counts": _named(numbers),
    }


def _named(numbers: list[int]) -> str:
    if len(numbers) < 2:
        return f"round {numbers[0]}" if numbers else "no round yet"
    *earlier, last = numbers
    if len(numbers) > 2 and last - numbers[0] == len(earlier):
        return f"rounds {numbers[0]} to {last}"
    return f"rounds {', '.join(map(str, earlier))} and {last}"
