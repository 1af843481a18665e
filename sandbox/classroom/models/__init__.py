"""The classroom's tables."""

from sandbox.classroom.models.lessons import (
    DealtFirm,
    FlowFile,
    LessonRun,
    has_private_values,
    lesson_of,
)
from sandbox.classroom.models.rosters import Attendance, FinalRoster, GroupFirm, Student

__all__ = [
    "Attendance",
    "DealtFirm",
    "FinalRoster",
    "FlowFile",
    "GroupFirm",
    "LessonRun",
    "Student",
    "has_private_values",
    "lesson_of",
]
