"""The classroom's tables."""

from sandbox.classroom.models.lessons import DealtFirm, FlowFile, LessonRun, lesson_of

__all__ = ["DealtFirm", "FlowFile", "LessonRun", "lesson_of"]
