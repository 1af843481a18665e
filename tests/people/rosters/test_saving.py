import json
from pathlib import Path

import pytest

from sandbox.classroom.models import Attendance, GroupFirm, Student
from sandbox.participants.erase import erase_course
from sandbox.people.rosters.seats import take_seat
from tests.support.server import Server

FILES = Path(__file__).parent / "files"
EXPORTS = ["canvas.csv", "moodle-semicolons.csv", "blackboard.xls", "pasted.txt"]


@pytest.mark.parametrize("first", EXPORTS)
def test_any_export_after_any_other_keeps_four_students_and_their_links(course, enrol, first):
    assert enrol((FILES / first).read_bytes()) == "4 new, 0 updated, 0 unchanged."
    assert enrol((FILES / first).read_bytes()) == "0 new, 0 updated, 4 unchanged."
    keys = list(course.students.values_list("name", "key"))
    for name in EXPORTS:
        enrol((FILES / name).read_bytes())
    assert list(course.students.values_list("name", "key")) == keys
    zoe = course.students.first()
    assert (zoe.student_id, zoe.email, zoe.group) == ("00101", "student1@example.edu", "Team A")
    assert (zoe.system, zoe.identity[2]) == ("blackboard", ["Username", "student1"])


def test_a_changed_name_and_lost_zeros_are_the_same_student(course, enrol):
    enrol("Name,ID\nAnn Lee,00101")
    assert enrol("Name,ID\nAnn Park,101") == "0 new, 1 updated, 0 unchanged."
    assert course.students.get().identity == [["Name", "Ann Park"], ["ID", "00101"]]


def test_namesakes_and_row_numbers_are_not_merged(course, enrol):
    enrol("Alex Kim\nAlex Kim")
    assert enrol("Alex Kim\nAlex Kim") == "0 new, 0 updated, 2 unchanged."
    assert enrol("Name,ID\nAlex Kim,1\nAlex Kim,2") == "0 new, 2 updated, 0 unchanged."
    assert enrol("Name,ID\nAlex Kim,3\nBo Li,1") == "2 new, 0 updated, 0 unchanged."
    enrol("Name,ID\nAlex Kim,2", remove_absent=True)
    assert course.students.get().student_id == "2"


def test_groups_become_firms_once_and_follow_later_imports(course, enrol, new_market):
    def firms():
        return [s.trader and s.trader.mpid.code for s in course.students.all()]

    text = "Name,Group\nAnn,Team A\nBo,Team B\nCy,team a\nDi,"
    enrol(text)
    assert not course.firms.exists()
    enrol(text, firms=True)
    enrol(text, firms=True)
    assert (firms(), course.traders.count()) == (["TEAA", "TEAB", "TEAA", None], 3)
    seat = take_seat(course.students.first(), new_market())
    enrol("Name,Group\nAnn,Team B\nBo,\nDi,Owls")
    assert firms() == ["TEAB", "TEAB", "TEAA", "OWLS"], "a blank cell wipes no group"
    seat.refresh_from_db()
    assert seat.trader.mpid.code == "TEAA"


def test_deleting_the_course_deletes_its_roster(course, enrol, new_market):
    enrol("Name,Group\nAnn,Red", firms=True)
    take_seat(course.students.get(), new_market())
    erase_course(course)
    assert [model.objects.count() for model in (Student, GroupFirm, Attendance)] == [0, 0, 0]


def test_the_command(tmp_path):
    manage = Server(tmp_path / "empty", migrated=False).manage
    done = manage("import_roster", FILES / "moodle-semicolons.csv", "--dry-run", "--json")
    zoe = {"name": "Zoë Álvarez", "id": "00101", "email": "student1@example.edu", "group": "Team A"}
    assert json.loads(done.stdout)[0] == zoe
    assert "--encoding" in done.stderr
    assert not (tmp_path / "empty" / "openbell.sqlite3").exists()

    manage = Server(tmp_path / "data").manage
    (unclear := tmp_path / "unclear.csv").write_text("Lee\tAnn\nLi\tBo\n", encoding="utf-8")
    asked = manage("import_roster", unclear, check=False)
    assert (asked.returncode, asked.stdout) == (2, "")
    assert "--first-column" in asked.stderr
    flags = "--first-column", 2, "--last-column", 1, "--course", "FIN 301"
    assert manage("import_roster", unclear, *flags).stdout == "Ann Lee\nBo Li\n"
    assert "FIN 301 (course 1): 0 new" in manage("import_roster", unclear, *flags).stderr
