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
    sections, terms = terms.pop("sections", []), {"desk": None} | terms
    homework = course.homework.create(title=title, text=text, rulebook=rulebook, **terms)
    if homework.graded:
        taken = set(Column.objects.filter(homework__course=course).values_list("title", flat=True))
        names = chain([f"{title} homework"], (f"{title} homework {n}" for n in count(2)))
        name = next(name for name in names if name not in taken)
        Column.objects.create(homework=homework, title=name, sections=sections)
    return homework
