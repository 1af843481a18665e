"""The charts that make a lesson's point, which come before all others."""

from sandbox.classroom.lessons.format import Lesson
from sandbox.reports.debrief.designs import (
    Scatter,
    SideBySide,
    bids_against_values,
    rounds_side_by_side,
)
from sandbox.reports.debrief.findings import Finding, findings
from sandbox.reports.debrief.gaps import gap_findings
from sandbox.reports.summary.summary import Summary


def lesson_charts(summary: Summary, lesson: Lesson | None) -> list[Finding | Scatter | SideBySide]:
    if lesson is None:
        return []
    return [
        *bids_against_values(summary, lesson),
        *gap_findings(summary, lesson),
        *findings(summary, lesson),
        *rounds_side_by_side(summary, lesson),
    ]
