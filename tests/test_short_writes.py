"""No write holds the lock for longer as a course grows, and no preview takes it at all.

A write is measured by its statements, in a small course and in a larger one. A new route fails
here until it is measured, or says why it needs no measuring.
"""

import sqlite3
from contextlib import closing, contextmanager
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from sandbox.classroom.models import Attempt, Student
from sandbox.coursework.gradebook.edits import edit
from sandbox.coursework.library import assign
from sandbox.coursework.record import history
from sandbox.markets.cast import cast_of
from sandbox.markets.models import Ending, Seat
from sandbox.markets.remembered import encode_cast
from sandbox.participants.enrol import own_firms
from sandbox.participants.models import Trader
from sandbox.storage.backup import write_backup
from sandbox.storage.unlocked import planned, rehearsal
from tests.support.grades import Teacher, hold_class
from tests.support.homework import SHORT
from tests.test_acting_once import NOTHING, VIEWS

pytestmark = pytest.mark.django_db(transaction=True)

MEASURED = (
    "views.checked views.roster views.make_firms courses.delete admin views.homework "
    "views.gradebook views.changes views.questions views.student_grades console.act"
)
ONE_PERSON = (
    "accounts.SignIn views.LogoutView accounts.account courses.accept courses.invite "
    "courses.withdraw_invitations courses.remove_colleague join.join join.leave join.seat_link "
    "views.change_student views.bring_back views.erase views.change_section console.act_on_seat "
    "personal.personal_link views.link views.own_attempt student_views.control token.token"
)
ONE_MARKET_OR_LESSON = (
    "course.name_course course.end_class lessons.lesson lessons.delete markets.new_market "
    "drills.assign student_views.homework_link student_views.practice"
)


def test_every_route_that_writes_is_measured_or_small_by_nature():
    writing = {name for name, (twice, _) in VIEWS.items() if twice != NOTHING}
    assert set(f"{MEASURED} {ONE_PERSON} {ONE_MARKET_OR_LESSON}".split()) == writing


@contextmanager
def transactions():
    """Gathers how many statements each transaction has."""
    sizes, last = [], [None]

    def count(execute, sql, *rest):
        if connection.in_atomic_block:
            if not any(each[1] is last[0] for each in connection.run_on_commit):
                last[0] = lambda: None  # Django forgets it as the transaction ends
                connection.run_on_commit.append((set(), last[0], False))
                sizes.append(0)
            sizes[-1] += 1
        return execute(sql, *rest)

    with connection.execute_wrapper(count):
        yield sizes


@contextmanager
def someone_else_writing():
    """Any write of ours then fails."""
    if connection.vendor != "sqlite":
        pytest.skip("Only SQLite has one lock for every writer.")
    connection.cursor().execute("PRAGMA busy_timeout = 0")
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as other:
        other.execute("BEGIN IMMEDIATE")
        yield
    connection.cursor().execute("PRAGMA busy_timeout = 30000")


class Term:
    """A course of some size, with a finished market and a running one that all have joined."""

    def __init__(self, client, instructor, size):
        self.client, self.size = client, size
        self.course = instructor.courses.create(name=f"Course of {size}")
        self.who = f"/teach/courses/{self.course.pk}/who/"
        self.roster = f"/teach/courses/{self.course.pk}/roster/"
        self.names = [f"Ann{n} Lee{n}" for n in range(size)]
        for finished in (True, False):
            market = self.course.markets.create(name="Free")
            traders = own_firms(self.course, self.names, market.pk)
            Seat.objects.bulk_create(Seat(market=market, trader=x, claimed=True) for x in traders)
            if finished:
                Ending.objects.create(market=market, cast=encode_cast(cast_of(market)))

    def post(self, url, **fields):
        response = self.client.post(url, fields)
        assert response.status_code == 302, response.text

    def preview_roster(self, group="Team", count=None):
        rows = [f"{name},{n + 1},{group} {n}" for n, name in enumerate(self.names[:count])]
        preview = self.client.post(self.roster, {"text": "\n".join(["Name,ID,Group", *rows])})
        return {
            "carried": preview.context["carried"],
            "previewed": preview.context["form"].digest(),
        }

    def import_roster(self, group="Team", count=None, **ticks):
        self.post(self.roster, save=1, **self.preview_roster(group, count), **ticks)

    def preview_sheet(self, mark):
        rows = ["Student,Firm,ETP ID,MPID,Sub,Client ID,Party,Owned by,Percent"]
        for n, name in enumerate([*self.names, *(f"Guest{mark}{n}" for n in range(self.size))]):
            code = f"{mark}{n:03}"
            stake = f"{mark}000,80" if n else ","
            rows.append(f"{name},Firm {code},{code},{code},D,C{code},P{code},{stake}")
        file = SimpleUploadedFile("who.csv", "\n".join(rows).encode())
        preview = self.client.post(f"{self.who}upload/", {"file": file, "remove_absent": 1})
        shown = preview.context["dialog"]["upload"]
        assert shown["outcome"].differences, shown["mistakes"]
        return {"carried": shown["carried"], "agreed": shown["outcome"].digest, "remove_absent": 1}

    def upload_sheet(self, mark):
        self.post(f"{self.who}upload/", **self.preview_sheet(mark))

    def place(self, where):
        self.post(self.who, **{"placing-who": "all", "placing-where": where})

    def remove_firm(self):
        mpid = self.course.mpids.filter(market=None).first()
        self.place(f"mpid-{mpid.pk}")
        Ending.objects.bulk_create(
            Ending(market=market, cast=encode_cast(cast_of(market)))
            for market in self.course.markets.filter(ending=None)
        )
        self.post(f"{self.who}firm/{mpid.firm_id}/", remove=1)

    def change_homework(self):
        homework = assign(self.course, SHORT, zone="UTC")
        for student in self.course.students.all():
            market = self.course.markets.create(name="Attempt", solo=True)
            seat = market.seats.create(trader=own_firms(self.course, ["Ann"], market.pk)[0])
            Attempt.objects.create(homework=homework, student=student, market=market, seat=seat)
        due = {"due": timezone.now() + timedelta(days=1)}
        setting = history.Setting("classroom.homework", {"pk": homework.pk}, due)
        history.change(self.course, "Later", [setting], {})
        assert not homework.attempts.filter(ends=None).exists()

    def steps(self):
        yield "import", lambda: self.import_roster()
        yield "firms", lambda: self.post(f"{self.roster}firms/")
        yield "regroup", lambda: self.import_roster("Squad")
        yield "drop", lambda: self.import_roster("Squad", 1, remove_absent=1)
        yield "return", lambda: self.import_roster("Squad")
        yield "sheet", lambda: self.upload_sheet("A")
        yield "another sheet", lambda: self.upload_sheet("B")
        yield "unplace", lambda: self.place("none")
        yield "spread", lambda: self.place("evenly")
        yield "remove a firm", self.remove_firm
        yield "homework", self.change_homework
        yield (
            "grading",
            lambda: edit(self.course, {"edit": "totals", "drop_lowest": 1, "lowest_percent": 5}),
        )
        yield (
            "delete",
            lambda: self.post(f"/courses/{self.course.pk}/delete/", name=self.course.name),
        )


def test_no_transaction_has_more_statements_in_a_larger_course(instructor_client, instructor):
    longest = {}
    for size in (4, 24):
        for name, step in Term(instructor_client, instructor, size).steps():
            with transactions() as sizes:
                step()
            longest.setdefault(name, []).append(max(sizes))
    assert {name: both for name, both in longest.items() if both[1] > both[0] + 2} == {}


def test_making_and_clearing_seats_is_done_in_pieces(instructor_client, live_hubs, capsys):
    longest = []
    for traders in (20, 45):
        with transactions() as making:
            call_command("create_market", traders=traders)
        code = capsys.readouterr().out.split()[1]
        with transactions() as clearing:
            assert instructor_client.post(f"/teach/{code}/do/clear-seats/").status_code == 200
        assert not Seat.objects.filter(market__code=code).exists()
        longest.append((max(making), max(clearing)))
    assert longest[0] == longest[1]


def test_previews_and_a_backup_need_no_write_lock(instructor_client, instructor, tmp_path):
    term = Term(instructor_client, instructor, 4)
    term.import_roster(firms=1)
    term.upload_sheet("A")
    term.preview_roster()  # which stores her current course, if that has changed
    with someone_else_writing():
        assert term.preview_sheet("B")["agreed"]
        assert term.preview_roster("Squad")["previewed"]
        assert write_backup(tmp_path / "term.backup")
        firm = term.course.firms.get(etp_id="A001")
        assert (
            instructor_client.get(f"/admin/participants/firm/{firm.pk}/delete/").status_code == 200
        )
    assert Trader.objects.filter(mpid__firm=firm, market__ending__isnull=False).exists()


def test_asking_whose_grade_would_fall_needs_no_write_lock(instructor_client, course):
    teacher = Teacher(instructor_client, course)
    ann, bob = teacher.enrol("Ann Lee", "Bob Ray")
    market = hold_class(course, {ann: 2, bob: 1})
    seat = ann.attendances.get().seat
    edit(
        course, {"edit": "override", "task": f"market-{market.pk}", "student": bob.pk, "points": 20}
    )
    before, key = teacher.grades(), seat.key
    with someone_else_writing():
        for posted in (
            {"edit": "detach", "seat": seat.pk},
            {"edit": "undo", "change": course.changes.get().pk},
        ):
            with pytest.raises(history.LowersError):
                edit(course, posted | {"ask": "1"})
    assert (teacher.grades(), Seat.objects.get(pk=seat.pk).key) == (before, key)


def test_a_grade_that_changes_while_another_is_checked_is_checked_again(course, monkeypatch):
    checks, real = [], history._ask_first

    def overtaken_once(*args):
        if not checks:
            course.changes.create(who="A colleague", text="Another change", settings=[])
        checks.append(real(*args))

    monkeypatch.setattr(history, "_ask_first", overtaken_once)
    edit(course, {"edit": "totals", "drop_lowest": 1, "lowest_percent": 5})
    assert (len(checks), course.changes.count()) == (2, 2)


def test_a_plan_whose_rows_have_changed_is_made_again(course):
    late = ["Ann", "Bob"]

    def plan():
        seen = course.students.count()
        if late:
            course.students.create(name=late.pop())
        return seen

    with planned(type(course).objects.all(), [course.students.all()], plan) as seen:
        assert seen == 2


def test_a_rehearsal_sees_its_own_writes_and_keeps_none(course):
    course.students.create(name="Ann")
    with rehearsal():
        course.students.create(name="Bob")
        course.students.filter(name="Ann").delete()
        assert list(Student.objects.values_list("name", flat=True)) == ["Bob"]
    assert list(Student.objects.values_list("name", flat=True)) == ["Ann"]


def test_1100_ticked_students_are_placed(instructor_client, course):
    students = Student.objects.bulk_create(
        Student(course=course, name=f"S{n}") for n in range(1100)
    )
    mpid = own_firms(course, ["Oak"])[0].mpid
    ticked = [f"student-{student.pk}" for student in students]
    posted = {"placing-who": "ticked", "placing-where": f"mpid-{mpid.pk}", "placing-ticked": ticked}
    assert instructor_client.post(f"/teach/courses/{course.pk}/who/", posted).status_code == 302
    assert course.students.filter(trader__mpid=mpid).count() == 1100
