"""A course's own lessons, and setting any lesson as homework."""

from typing import Any

from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.models import Homework, OwnLesson
from sandbox.participants.models import Course


def keep_lesson(course: Course, text: str) -> OwnLesson:
    """The same file twice is kept once."""
    kept = course.lessons.filter(text=text).first()
    return kept or course.lessons.create(title=parse_lesson(text).title, text=text)


def assign(course: Course, text: str, rulebook: str = "", **terms: Any) -> Homework:
    """It takes its own copy, so that every student plays the same lesson."""
    title = parse_lesson(text).title
    return course.homework.create(title=title, text=text, rulebook=rulebook, **terms)
