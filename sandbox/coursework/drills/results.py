"""How a class did in a drill, by topic and by mistake."""

from collections import Counter, defaultdict
from typing import NamedTuple

from sandbox.classroom.models import Homework
from sandbox.lab.drills import TOPICS


class _Topic(NamedTuple):
    title: str
    answers: int
    right: int
    mistakes: list[tuple[str, int, int]]
    """Each with how often it was made, and by how many students. The commonest is first."""


def class_results(homework: Homework) -> list[_Topic]:
    """Empty for a homework that is no drill."""
    if not homework.topics:
        return []
    times: dict[str, Counter[str]] = defaultdict(Counter)
    students = defaultdict(set)
    counting = homework.drill_attempts.filter(
        excused=False, student__in=homework.course.students.all()
    )
    for student, picks in counting.values_list("student", "picks"):
        for _, topic, mistake in picks:
            times[topic][mistake] += 1
            students[topic, mistake].add(student)
    results = []
    for topic in homework.topics:
        answers, right = times[topic].total(), times[topic].pop("", 0)
        made = [(name, n, len(students[topic, name])) for name, n in times[topic].most_common()]
        results.append(_Topic(TOPICS[topic], answers, right, made))
    return results
