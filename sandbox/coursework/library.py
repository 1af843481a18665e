"""A course's own lessons, and setting any lesson as homework."""

from itertools import chain, count
from typing import Any

from django.db import transaction

from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.models import Homework, OwnLesson
from sandbox.participants.models import Course
from sandbox.reports.models import Column


def keep_lesson(course: Course, text: str) -> OwnLesson:
    """The same file twice is kept once."""
    kept = course.lessons.filter(text=text).first()
    return kept or course.lessons.create(title=parse_lesson(text).title, text=text)


@transaction.atomic
def assign(course: Course, text: str, rulebook: str = "", **terms: Any) -> Homework:
    """It takes its own copy, so that every student plays the same lesson."""
    title = parse_lesson(text).title
    return _set(course, title, f"{title} homework", text=text, rulebook=rulebook, **terms)


@transaction.atomic
def assign_drill(
    course: Course, topics: list[str], per_topic: int, rulebook: str, **terms: Any
) -> Homework:
    title = f"Drill: {', '.join(topics)}" if len(topics) <= 3 else f"Drill: {len(topics)} topics"
    return _set(
        course, title, title, topics=topics, per_topic=per_topic, rulebook=rulebook, **terms
    )


def _set(course: Course, title: str, column: str, **terms: Any) -> Homework:
    sections, terms = terms.pop("sections", []), {"desk": None} | terms
    homework = course.homework.create(title=title, **terms)
    if homework.graded:
        taken = set(Column.objects.filter(homework__course=course).values_list("title", flat=True))
        names = chain([column], (f"{column} {n}" for n in count(2)))
        name = next(name for name in names if name not in taken)
        Column.objects.create(homework=homework, title=name, sections=sections)
    return homework
