"""What is due in a course, and who has yet to do it."""

from datetime import timedelta
from typing import NamedTuple

from django.utils import timezone

from sandbox.classroom.models import Homework
from sandbox.classroom.models.rosters import told_apart
from sandbox.coursework.attempts import Record, records
from sandbox.participants.models import Course
from sandbox.reports.models import Column


class Outlook(NamedTuple):
    homework: Homework
    done: int
    waiting: list[str]
    sections: list[str]


def outlook(course: Course) -> list[Outlook]:
    """Graded homework: what is still to come, soonest first, and then the past, latest first."""
    students, known = list(course.students.defer("identity")), records(course.pk)
    names = dict(zip((student.pk for student in students), told_apart(students), strict=True))
    columns = Column.objects.filter(homework__course=course)
    sections = dict(columns.values_list("homework", "sections"))
    excused = set(
        columns.filter(overrides__isnull=False).values_list("homework", "overrides__student_id")
    )
    found = []
    for homework in course.homework.filter(graded=True):
        chosen, done, waiting = sections.get(homework.pk, []), 0, []
        for student in students:
            record = known.get(key := (homework.pk, student.pk)) or Record(homework, [])
            if any(map(record.in_time, record.used)):
                done += 1
            elif key not in excused and (not chosen or student.section in chosen):
                waiting.append(names[student.pk])
        found.append(Outlook(homework, done, waiting, chosen))
    now = timezone.now()
    return sorted(
        found,
        key=lambda each: (
            each.homework.is_past_due,
            abs(each.homework.due - now) if each.homework.due else timedelta.max,
        ),
    )
