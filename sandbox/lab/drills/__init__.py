"""Drills: questions on the market's rules, made from a seed and marked by the engine."""

from sandbox.lab.drills.questions import (
    MAX_COUNT,
    TOPICS,
    Choice,
    DrillError,
    Question,
    make_drill,
    topics_for,
)

__all__ = ["MAX_COUNT", "TOPICS", "Choice", "DrillError", "Question", "make_drill", "topics_for"]
