"""A random term, against a plain model of what each student should have.

OPENBELL_TERMS=20 plays that many.
"""

import os
import random
import re
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

import pytest
from django.db import connection
from django.utils import timezone

from sandbox.classroom.models import Student
from sandbox.coursework import attempts
from sandbox.coursework.gradebook import content
from sandbox.coursework.gradebook.edits import edit
from sandbox.coursework.gradebook.statement import statement
from sandbox.coursework.grades import gradebooks
from sandbox.coursework.grades.forms import GradesForm
from sandbox.coursework.homework import edits
from sandbox.coursework.homework.forms import TermsForm
from sandbox.coursework.library import assign
from sandbox.coursework.record.sheet import Sheet
from sandbox.people.rosters import saving
from sandbox.people.rosters.reader import read_roster
from sandbox.reports.models import Column
from sandbox.storage.backup import write_backup
from sandbox.storage.database import migrate
from sandbox.storage.restore import restore_backup
from tests.support.grades import hold_class, rows_of
from tests.support.homework import SHORT, attempt

pytestmark = pytest.mark.django_db(transaction=True)

PEOPLE = {
    "1001": ("Zoë", "Álvarez", "zoe@example.edu", "A"),
    "1002": ("Zoe", "Alvarez", "zoe2@example.edu", "B"),
    "1003": ("Li", "Lei", "family@example.edu", "A"),
    "1004": ("Li", "Na", "family@example.edu", "B"),
    "1005": ("Sam", "Okoro", "sam@example.edu", "A"),
    "1006": ("Sam", "Okoro", "okoro@example.edu", "A"),
    "1007": ("Ida", "Berg", "ida@example.edu", "B"),
}
LAYOUTS = {
    "Student,ID,SIS User ID,SIS Login ID,Section": '"{1}, {0}",9{id},{id},u{id},{3}',
    "First name;Surname;ID number;Email address;Section": "{0};{1};{id};{2};{3}",
    "Section\tStudent ID\tName": "{3}\t{id}\t{0} {1}",
}
SHARES = {0: Fraction(1, 2), 1: Fraction(7, 8), 2: Fraction(1)}
"""Of par, for each number of steps."""


def hundredths(amount):
    exact = Decimal(amount.numerator) / amount.denominator
    return exact.quantize(Decimal("0.01"), ROUND_HALF_UP)


@dataclass
class Work:
    """One column, as the model has it. Students are their IDs."""

    key: str
    source: object
    points: int = 10
    earned: dict = field(default_factory=dict)
    expected: set = field(default_factory=set)
    """Who gets zero for doing nothing."""
    overrides: dict = field(default_factory=dict)
    tries: list = field(default_factory=list)

    def grade(self, id):
        share = self.earned.get(id, Fraction(0) if id in self.expected else None)
        share = self.overrides.get(id, share)
        return None if share is None else hundredths(share * self.points)


class Term:
    def __init__(self, course, seed, folder):
        self.course, self.chance, self.folder = course, random.Random(seed), folder
        self.links, self.listed, self.work = {}, set(), []

    def play(self, steps):
        moves = [self.import_list, self.drop_or_return, self.hold_class, self.assign, self.attempt]
        moves += [self.attempt, self.override, self.weigh, self.fall_due, self.import_list]
        plan = [self.import_list, self.hold_class, self.assign]
        plan += [move for _ in range(steps // 10) for move in self.chance.sample(moves, len(moves))]
        plan.insert(self.chance.randrange(8, len(plan)), self.erase_and_restore)
        for move in plan:
            move()
            self.check()

    def student(self, id):
        return Student.everyone.get(course=self.course, student_id=id)

    def some(self, ids, least=1):
        return self.chance.sample(sorted(ids), self.chance.randint(least, len(ids)))

    def import_list(self):
        ids, (heading, row) = self.some(PEOPLE, 3), self.chance.choice(list(LAYOUTS.items()))
        text = "\n".join([heading, *(row.format(*PEOPLE[id], id=id) for id in ids)])
        removing = self.chance.random() < 0.5
        saving.save_roster(self.course, read_roster(text.encode()), remove_absent=removing)
        self.listed = set(ids) | (set() if removing else self.listed)
        for id in ids:
            self.links.setdefault(id, self.student(id).key)

    def drop_or_return(self):
        id = self.chance.choice(sorted(self.links))
        if self.listed != {id}:
            move = saving.remove_students if id in self.listed else saving.return_students
            move([self.student(id)])
            self.listed ^= {id}

    def hold_class(self):
        came = self.some(self.listed)
        steps = {id: self.chance.choice([None, 0, 2]) for id in came} | {came[0]: 1}
        market = hold_class(self.course, {self.student(id): n for id, n in steps.items()})
        sections = self.some("AB")
        Column.objects.create(market=market, sections=sections)
        earned = {id: Fraction(n is not None) for id, n in steps.items()}
        expected = {id for id in self.listed if PEOPLE[id][3] in sections}
        self.work.append(Work(f"market-{market.pk}", market, 10, earned, expected))

    def assign(self):
        homework = assign(self.course, SHORT, zone="UTC")
        self.work.append(Work(f"homework-{homework.pk}", homework))

    def homework(self):
        work = self.chance.choice([each for each in self.work if "homework" in each.key])
        work.source.refresh_from_db()
        return work

    def attempt(self):
        work, id = self.homework(), self.chance.choice(sorted(self.listed))
        steps = self.chance.choice(list(SHARES))
        if work.source.due or work.tries.count(id) == 2:
            with pytest.raises(attempts.AttemptError):
                attempt(work.source, self.student(id), steps)
            return
        attempt(work.source, self.student(id), steps)
        work.tries.append(id)
        work.earned[id] = max(work.earned.get(id, 0), SHARES[steps])

    def fall_due(self):
        """It falls due at once, or if it has, its date is taken away."""
        work = self.homework()
        due = "" if work.source.due else timezone.now().isoformat()
        form = TermsForm({"due": due, "zone": "UTC", "allowed": 2, "counts": "best"}, work.source)
        assert form.is_valid()
        edits.save_terms(work.source, form, {})
        work.expected = set(self.listed) if due else set()

    def override(self):
        work, id = self.chance.choice(self.work), self.chance.choice(sorted(self.listed))
        points = self.chance.choice([None, Decimal(self.chance.randint(0, 1000)) / 100])
        said = {"excuse": 1} if points is None else {"points": points}
        edit(
            self.course,
            {"edit": "override", "task": work.key, "student": self.student(id).pk} | said,
        )
        if self.chance.random() < 0.3 and id not in work.overrides:
            edit(self.course, {"edit": "undo", "change": self.course.changes.first().pk})
        else:
            work.overrides[id] = None if points is None else Fraction(points) / work.points

    def weigh(self):
        work = self.chance.choice(self.work)
        work.points = self.chance.choice([3, 10, 100])
        basis = "par" if "homework" in work.key else "taking-part"
        terms = {"task": work.key, "basis": basis, "points": work.points, "counted": 1}
        edit(self.course, {"edit": "grading"} | terms)

    def erase_and_restore(self):
        """The newest student goes for good. Whoever comes next must inherit nothing."""
        newest = Student.everyone.filter(course=self.course).last()
        if self.listed != {id := newest.student_id}:
            saving.erase_student(newest)
            self.listed.discard(id)
            del self.links[id]
            for work in self.work:
                work.earned.pop(id, None)
                work.overrides.pop(id, None)
                work.expected.discard(id)
                work.tries = [each for each in work.tries if each != id]
        if connection.vendor == "sqlite":
            write_backup(self.folder / "term.backup")
            restore_backup(self.folder / "term.backup")
            migrate()

    def check(self):
        everyone = Student.everyone.filter(course=self.course)
        assert dict(everyone.values_list("student_id", "key")) == self.links, "A link changed hands"
        headings, *rows = rows_of(content.file(self.course.pk, "csv", only_total=False))
        grades = {row[1]: dict(zip(headings[4:], row[4:], strict=True)) for row in rows}
        assert grades.keys() == self.listed, "The roster is wrong"
        titles = {task.key: task.title for task in Sheet(self.course).counted}
        work = [each for each in self.work if each.key in titles]
        for each in self.work:
            assert each.key in titles or not any(each.earned.values()), "A column is missing"
        for id, found in grades.items():
            points = [(each.grade(id), each.points) for each in work]
            kept = [(Fraction(got), full) for got, full in points if got is not None]
            possible = sum(full for _, full in kept)
            total = hundredths(100 * sum(got for got, _ in kept) / possible) if kept else None
            wanted = [*(got for got, _ in points), total]
            assert [*found.values()] == ["" if x is None else str(x) for x in wanted], "Wrong grade"
        if titles:
            self.check_pages(grades, titles)

    def check_pages(self, grades, titles):
        page = content.page(self.course.pk, "token")
        canvas = rows_of(content.file(self.course.pk, "canvas", only_total=False))
        by_id = {row[canvas[0].index("SIS User ID")]: row[-1 - len(titles) :] for row in canvas[2:]}
        for id, found in grades.items():
            row = re.search(rf'data-keys="{id} .*?</tr>', page)[0]
            shown = re.findall(r">(Excused|–|\d+\.\d\d)<", row)
            for cells in shown, by_id[id]:
                assert [re.sub("Excused|EX|–", "", x) for x in cells] == [*found.values()], (
                    "Disagree"
                )
        id = self.chance.choice(sorted(grades))
        hers = re.findall(r'class="grade">([\d.]*)', statement(self.student(id).pk, "token"))
        assert hers == [*grades[id].values()][:-1], "Disagree"
        for work in self.work:
            if "market" in work.key and work.key in titles:
                form = GradesForm(work.source, {"file": "csv"})
                assert form.is_valid()
                _, *rows = rows_of(gradebooks.grades_file(work.source.pk, "csv", "", form.scheme()))
                wanted = {id: found[titles[work.key]] for id, found in grades.items()}
                assert {row[1]: row[-1] for row in rows if row[1]} == wanted, "Disagree"


@pytest.mark.parametrize("seed", range(int(os.environ.get("OPENBELL_TERMS", "2"))))
def test_no_grade_or_link_changes_hands_and_every_page_agrees(course, seed, tmp_path):
    Term(course, seed, tmp_path).play(40)


def removal_deletes_the_student(monkeypatch):
    def erase(students):
        Student.everyone.filter(pk__in=[each.pk for each in students]).delete()

    monkeypatch.setattr(saving, "remove_students", erase)


def an_earlier_due_date_makes_work_late(monkeypatch):
    def by_todays_date(homework):
        homework.attempts.update(late=homework.is_past_due)

    monkeypatch.setattr("sandbox.coursework.record.history.apply_terms", by_todays_date)


def the_debriefs_file_ignores_overrides(monkeypatch):
    class Unedited(Sheet):
        def __init__(self, *args, **options):
            super().__init__(*args, **options)
            self._overrides = {}

    monkeypatch.setattr(gradebooks, "Sheet", Unedited)


@pytest.mark.parametrize(
    ("plant", "caught"),
    [
        (removal_deletes_the_student, "A link changed hands"),
        (an_earlier_due_date_makes_work_late, "Wrong grade"),
        (the_debriefs_file_ignores_overrides, "Disagree"),
    ],
)
def test_a_planted_fault_is_caught(course, tmp_path, monkeypatch, plant, caught):
    plant(monkeypatch)
    monkeypatch.setattr(Term, "erase_and_restore", lambda self: None)
    with pytest.raises(AssertionError, match=caught):
        Term(course, 0, tmp_path).play(80)
