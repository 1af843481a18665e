"""Class lists as they really come, one after another, and the grades that go back."""

import csv
import re
from decimal import Decimal
from pathlib import Path

import pytest
from django.core.management import call_command
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.text import TextError
from sandbox.coursework.grades.advice import advice_for
from sandbox.coursework.grades.systems import system_file
from sandbox.people.rosters.reader import read_roster
from sandbox.people.rosters.saving import plan_import, save_roster
from sandbox.people.rosters.seats import student_named

FILES = Path(__file__).parent / "files" / "awkward"


def read(name):
    return read_roster((FILES / name).read_bytes() if "\n" not in name else name.encode())


def imported(course, *names):
    return [str(save_roster(course, read(name))) for name in names][-1]


def grades(course, system):
    rows = [(student, ["9.50"]) for student in course.students.all()]
    text = b"".join(system_file(system, [("Lab", Decimal(10))], rows)).decode("utf-8-sig")
    return list(csv.reader(text.splitlines()))


@pytest.mark.parametrize(
    "names",
    [
        ("canvas-gradebook.csv", "canvas-class-roster.csv"),
        ("canvas-class-roster.csv", "canvas-gradebook.csv"),
        ("registrar.csv", "brightspace.csv"),
        ("canvas-gradebook.csv", "team-sheet.csv"),
    ],
)
def test_a_second_list_of_the_same_class_adds_nobody(course, names):
    assert imported(course, *names) == "0 new, 3 updated, 0 unchanged."
    assert course.students.first().student_id == "0071001"


def test_each_systems_columns_outlive_every_later_list(course):
    no_team = "Name,Email,Team\nTamsin Quill,tquill@example.edu,\n"
    imported(course, "canvas-gradebook.csv", "team-sheet.csv", "brightspace.csv", no_team)
    tamsin = course.students.first()
    assert (tamsin.system, tamsin.group) == ("brightspace", "Red")
    assert grades(course, "canvas")[2] == [
        "Quill, Tamsin",
        "501",
        "0071001",
        "tquill",
        "FIN 301",
        "9.50",
    ]
    assert grades(course, "brightspace")[:2] == [
        ["OrgDefinedId", "Username", "Lab Points Grade", "End-of-Line Indicator"],
        ["#0071001", "#tquill", "9.50", "#"],
    ]


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("answer", "count"), [("same", 3), ("different", 5)])
def test_known_names_with_other_keys_are_asked_about(
    instructor_client, course, capsys, answer, count
):
    imported(course, "registrar.csv")
    with pytest.raises(SystemExit):
        call_command("import_roster", FILES / "banner-initials.csv")
    assert "already has Tamsin R. Quill, Osric J. Brack" in capsys.readouterr().err
    url, text = f"/teach/courses/{course.pk}/roster/", (FILES / "banner-initials.csv").read_text()
    preview = instructor_client.post(url, {"text": text})
    assert "They are the same people" in preview.text
    posted = {"text": text, "save": "", "previewed": preview.context["form"].digest()}
    assert instructor_client.post(url, posted).status_code == 400
    assert instructor_client.post(url, posted | {"namesakes": answer}).status_code == 302
    assert course.students.count() == count
    assert not plan_import(course, read("banner-initials.csv")).namesakes


def test_a_typed_name_needs_no_initial_where_it_is_unique(course):
    imported(course, "banner-initials.csv")
    assert student_named(course, "tamsin quill").student_id == "A0071001"
    course.students.create(name="Tamsin B. Quill")
    assert student_named(course, "Tamsin Quill") is None


@pytest.mark.parametrize(
    ("name", "system", "says"),
    [
        ("names-only.txt", "Moodle", "Nobody has ID number or Email address to match on."),
        ("names-only.txt", "Blackboard", "Nobody has Username to match on."),
        (
            "moodle-blank-id.csv",
            "Moodle",
            "Match on Email address, which everyone has. No ID number: Tamsin Quill.",
        ),
    ],
)
def test_the_form_says_who_lacks_which_key(instructor_client, course, name, system, says):
    imported(course, name)
    (advice,) = [each for each in advice_for(list(course.students.all())) if each.system == system]
    assert advice.matching.startswith(says)
    market = course.markets.create(name="Tuesday")
    assert says in instructor_client.get(f"/teach/{market.code}/grades/").text


@pytest.mark.parametrize(
    ("source", "people"),
    [
        ("nameless-rows.csv", ["Tamsin Quill", "Osric Brack", "Ilka Vane"]),
        ("teams-attendance.csv", ["Tamsin Quill", "Osric Brack"]),
        (
            "team-headings.txt",
            ["Tamsin Quill/Team A", "Osric Brack/Team A", "Ilka Vane/Team B", "Pim Dray/Team B"],
        ),
        (
            "Red team:\nAda Park\nSection 2\nBen Osei\nPim Dray (Instructor)\n",
            ["Ada Park/Red team", "Ben Osei/Red team"],
        ),
        ("Name,Email,Lab team\nAda Park,a@example.edu,Red\n", ["Ada Park/Red"]),
        ("Name,Email,Notes\nAda Park,a@example.edu,Team 1\n", ["Ada Park/Team 1"]),
        (
            "Full name,Student,ID\n,Ada Park,101\n,Ben Osei,102\nCy Young,Cy Young,103\n",
            ["Ada Park", "Ben Osei", "Cy Young"],
        ),
    ],
)
def test_who_is_read(source, people):
    assert [f"{p.name}/{p.group}".rstrip("/") for p in read(source).people] == people


NAMES = st.sampled_from(
    ["Ada Park", "Ben Osei", "Zoë Álvarez", "Li", "", "Total", "Team A", "Name", "???"]
)
CELLS = {
    "Name": NAMES,
    "Email": st.sampled_from(["", "a@example.edu", "b@example.edu", "Email"]),
    "Student ID": st.sampled_from(["", "00101", "102", "Student ID"]),
    "Role": st.sampled_from(["", "Student", "Teacher"]),
    "Notes": st.sampled_from(["", "late", "7"]),
}


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(st.data())
def test_every_row_is_a_student_or_is_in_a_note(data):
    headings = data.draw(
        st.permutations(["Name", *data.draw(st.sets(st.sampled_from(list(CELLS)[1:])).map(sorted))])
    )
    rows = data.draw(
        st.lists(st.tuples(*(CELLS[each] for each in headings)), min_size=1, max_size=8)
    )
    lines = [
        *data.draw(st.sampled_from([[], ["FIN 301 roster"]])),
        *map(data.draw(st.sampled_from(",;\t")).join, [headings, *rows]),
    ]
    try:
        roster = read_roster("\n".join(lines).encode())
    except TextError:
        return
    said = " ".join(roster.notes + roster.asides)
    noted = {int(n) for n in re.findall(r"Row (\d+) ", said)}
    for first, last in re.findall(r"Rows (\d+) to (\d+)", said):
        noted |= set(range(int(first), int(last) + 1))
    filled = {n for n, line in enumerate(lines, 1) if line.strip(",;\t")}
    if roster.people:  # otherwise she is asked which columns hold the names
        assert len(filled - noted - {roster.layout.heading_line}) == len(roster.people)
        assert all(
            person.name not in ("Name", "Team A", "???") or person.id or person.email
            for person in roster.people
        )
