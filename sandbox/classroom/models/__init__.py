"""The classroom's tables."""

from sandbox.classroom.models.homework import Attempt, DrillAttempt, Homework, OwnLesson
from sandbox.classroom.models.lessons import (
    DealtFirm,
    FlowFile,
    LessonRun,
    OwnMarket,
    has_private_values,
    lesson_of,
)
from sandbox.classroom.models.rosters import (
    Attendance,
    DetachedSeat,
    FinalRoster,
    GroupFirm,
    Student,
)

__all__ = [
    "Attempt",
    "Attendance",
    "DealtFirm",
    "DetachedSeat",
    "DrillAttempt",
    "FinalRoster",
    "FlowFile",
    "GroupFirm",
    "Homework",
    "LessonRun",
    "OwnLesson",
    "OwnMarket",
    "Student",
    "has_private_values",
    "lesson_of",
]
