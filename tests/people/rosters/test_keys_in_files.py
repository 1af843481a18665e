"""The keys and column names that a course system's file of grades carries."""

from decimal import Decimal

import pytest

from sandbox.coursework.grades.advice import advice_for
from sandbox.coursework.grades.systems import EXCUSED, column_fault, system_file


def lines(course, system, titles=("Quiz",), grade=EXCUSED):
    rows = [(student, [grade] * len(titles)) for student in course.students.all()]
    chunks = system_file(system, [(title, Decimal(10)) for title in titles], rows)
    return b"".join(chunks).decode("utf-8-sig").splitlines()


def test_canvas_s_own_id_is_in_its_own_column_alone(course, enrol):
    enrol("Student,ID,Section\nAl Kim,503,A")
    assert lines(course, "canvas")[-1] == "Al Kim,503,,,A,EX"
    assert lines(course, "moodle")[-1] == "Al,Kim,,,"


def test_a_file_carries_a_key_that_a_later_list_corrected(course, enrol):
    enrol("Student,ID,SIS User ID,SIS Login ID,Section\nAl Kim,503,7001,akim,A")
    enrol("Name,ID,Username\nAl Kim,7002,akim")
    assert lines(course, "canvas")[-1] == "Al Kim,503,7002,akim,A,EX"


def test_a_repeated_key_is_warned_of(course, enrol):
    enrol("Student,ID,Section\nAl Kim,9001,A\nBo Li,9001,A")
    canvas = advice_for(list(course.students.all()))[0]
    assert canvas.trouble
    assert "ID 9001 is repeated" in canvas.matching


def test_brightspace_s_columns_lose_what_it_forbids_and_stay_apart(course, enrol):
    enrol("Al Kim")
    assert lines(course, "brightspace", ["A, B", "A/B"])[0].split(",")[2:4] == [
        "A B Points Grade",
        "A B (2) Points Grade",
    ]


@pytest.mark.parametrize("title", ["Final Score practice", "my current  points", "Section"])
def test_a_name_that_canvas_would_drop(title):
    assert "Canvas" in column_fault(title)
    assert column_fault(title, "moodle") == column_fault("Final exam") == ""
