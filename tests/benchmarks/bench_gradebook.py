"""A gradebook of 300 students, ten classes and ten homeworks of two attempts each."""

import tempfile

from tests.benchmarks.timing import machine
from tests.support.server import Server

# One real result is copied to every seat, since playing 6,000 attempts would take an hour.
SCRIPT = """
import time
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.coursework.gradebook import content
from sandbox.coursework.gradebook.statement import statement
from sandbox.coursework.library import assign
from sandbox.coursework.models import MarketResults, Result
from sandbox.participants.access import first_instructor
from sandbox.participants.enrol import own_firm
from tests.support.lessons import store_lesson

course, now = first_instructor().courses.create(name="Hall"), timezone.now()
played = store_lesson(course, students=["Ada"])
figures = Result.objects.get().figures
played.delete()
with transaction.atomic():
    students = [course.students.create(name=f"Student {n}") for n in range(300)]
    traders = {each: own_firm(course, each.name) for each in students}

def finished(sitters, **kind):
    market = course.markets.create(name="Done", **kind)
    MarketResults.objects.create(
        market=market, final=True, seq=1, formula=2, held=now, rounds_begun=3
    )
    for student in sitters:
        seat = market.seats.create(trader=traders[student])
        student.attendances.create(market=market, seat=seat)
        Result.objects.create(seat=seat, results_id=market.pk, took_part=True, figures=figures)
    return {"market": market, "seat": seat}

def timed(label, work):
    times = []
    for _ in range(5):
        connection.queries_log.clear()
        with CaptureQueriesContext(connection) as queries:
            began = time.perf_counter()
            work()
            times.append(time.perf_counter() - began)
    print(f"{label}: {sorted(times)[2]:.2f} s, {len(queries)} queries")

for number in range(1, 11):
    with transaction.atomic():
        finished(students)
        homework = assign(course, builtin_source("two-desks").decode(), zone="UTC")
        for student in 2 * students:
            where = finished([student], solo=True)
            homework.attempts.create(student=student, finished=now, **where)
    if number in (1, 10):
        timed(f"The gradebook, with {2 * number} columns", lambda: content.page(course.pk, ""))
timed("One student's grades", lambda: statement(students[0].pk, ""))
"""


def main():
    print(f"{machine()}; SQLite; medians of five")
    with tempfile.TemporaryDirectory() as folder:
        print(Server(folder).shell(SCRIPT))


if __name__ == "__main__":
    main()
