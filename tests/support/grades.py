"""An instructor at her gradebook, and classes short enough to hold in a test."""

import csv
import io

from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.gradebook import content
from sandbox.markets.live.journal import run_offline
from sandbox.people.rosters.seats import take_seat
from tests.reports.stored import words
from tests.support.homework import SHORT, play_steps


def rows_of(chunks):
    return list(csv.reader(io.StringIO(b"".join(chunks).decode("utf-8-sig"))))


def hold_class(course, steps_by_student, *, finish=True, lesson=SHORT):
    """Each student joins by her link. With None for her steps, she only watches."""
    market = start_lesson(course, lesson.encode())
    seats = {take_seat(student, market).pk: steps for student, steps in steps_by_student.items()}
    run_offline(market.code, [controls.start()])
    play_steps(market, {pk: n for pk, n in seats.items() if n is not None}, finish=finish)
    return market


class Teacher:
    def __init__(self, client, course):
        self.client, self.course = client, course
        self.page = f"/teach/courses/{course.pk}/gradebook/"

    def enrol(self, *names, **fields):
        return [self.course.students.create(name=name, **fields) for name in names]

    def file(self, form="csv"):
        return rows_of(content.file(self.course.pk, form, only_total=False))

    def grades(self):
        """By name: each column, and then the total."""
        return {row[0]: row[4:] for row in self.file()[1:]}

    def post(self, url, **fields):
        """What she is told."""
        response = self.client.post(url, fields)
        if response.status_code != 302:
            return words(response.text)
        return words(self.client.get(f"{self.page}history/").text).partition("Every change")[0]

    def edit(self, edit, **fields):
        return self.post(self.page, edit=edit, **fields)

    def undo(self, **fields):
        return self.edit("undo", change=self.course.changes.filter(undone=False)[0].pk, **fields)
