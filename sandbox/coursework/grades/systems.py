"""The layout in which each course system imports grades."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import chain, count

from sandbox.classroom.models import Student
from sandbox.people.rosters.headings import meaning
from sandbox.people.rosters.records import _school_id
from sandbox.reports.exports.cells import Cell, Number, Row, Table
from sandbox.reports.exports.csv_file import write_csv

CANVAS, MOODLE, BLACKBOARD = "canvas", "moodle", "blackboard"
BRIGHTSPACE = "brightspace"
SYSTEMS = {CANVAS: "Canvas", MOODLE: "Moodle", BLACKBOARD: "Blackboard", BRIGHTSPACE: "Brightspace"}
EXCUSED = "EX"
"""The cell of a student who is excused. Only Canvas has a word for it: the others get a blank."""
CANVAS_COLUMNS = (
    *("Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID"),
    *("Integration ID", "Root Account", "Section"),
)
"""In the only order that Canvas takes them."""

_USUAL_HEADINGS = {
    CANVAS: ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"],
    MOODLE: ["First name", "Last name", "ID number", "Email address"],
    BLACKBOARD: ["Last Name", "First Name", "Username", "Student ID"],
    BRIGHTSPACE: ["OrgDefinedId", "Username"],
}
_MATCHED_ON = {
    CANVAS: ("id", "login"),
    MOODLE: ("email", "id", "login"),
    BLACKBOARD: ("login",),
    BRIGHTSPACE: ("id", "login"),
}
_CANVAS_TOTAL = re.compile(
    r"(current|final) (score|points|grade)|override (score|grade|status)", re.I
)
_NOT_IN_BRIGHTSPACE = re.compile(r'[/"*<>+=,%|]')
_HARMLESS_KEY = re.compile(r"[\w.@+-]+")


class Key(str):
    """What an import matches on. It goes back without the apostrophe that other text may get."""

    __slots__ = ()


def system_file(
    system: str,
    columns: Sequence[tuple[str, Decimal]],
    rows: Sequence[tuple[Student, Sequence[Cell]]],
) -> Iterator[bytes]:
    """`columns` are titles, each with the points that it is out of."""
    headings = _headings(system, [student for student, _ in rows])
    if system != CANVAS:
        rows = [(each, ["" if x == EXCUSED else x for x in grades]) for each, grades in rows]
    if system == BRIGHTSPACE:
        titles = [
            *headings,
            *(f"{name} Points Grade" for name in _item_names([title for title, _ in columns])),
            "End-of-Line Indicator",
        ]
        lines = [(*_identity(system, headings, student), *grades, "#") for student, grades in rows]
        return write_csv(Table("Grades", titles, lines), bom=False)
    body: list[Row] = [(*_identity(system, headings, student), *grades) for student, grades in rows]
    if system == CANVAS:
        possible = [Number(f"{points:.2f}") for _, points in columns]
        body.insert(0, ("Points Possible", *[""] * (len(headings) - 1), *possible))
    table = Table("Grades", [*headings, *(title for title, _ in columns)], body)
    return write_csv(table, bom=system != CANVAS, quote_all=system == BLACKBOARD)


def column_fault(title: str, system: str | None = None) -> str:
    """Why a course system would lose a column of this name, or "". With no `system`, any."""
    if system not in (None, CANVAS):
        return ""
    if found := _CANVAS_TOTAL.search(" ".join(title.split())):
        return f"Canvas ignores a column with this name. Choose one without “{found[0]}”."
    if title.strip().casefold() in map(str.casefold, CANVAS_COLUMNS):
        return "Canvas ignores a column with this name. It has one of its own, so choose another."
    return ""


def _item_names(titles: Sequence[str]) -> Iterator[str]:
    """As Brightspace allows them, and still different from each other."""
    used = set()
    for title in titles:
        plain = " ".join(_NOT_IN_BRIGHTSPACE.sub(" ", title).split()) or "Grade"
        choices = chain([plain], (f"{plain} ({n})" for n in count(2)))
        name = next(each for each in choices if each.casefold() not in used)
        used.add(name.casefold())
        yield name


def lacking(system: str, students: Sequence[Student]) -> dict[str, list[str]]:
    """For each column that an import can match on, the students whose cell will be blank."""
    return {
        heading: [each.name for each, key in zip(students, keys, strict=True) if not key]
        for heading, keys in _keys(system, students).items()
    }


def repeated(system: str, students: Sequence[Student]) -> dict[tuple[str, str], list[str]]:
    """For each key that several students have, with its column, their names."""
    names = defaultdict(list)
    for heading, keys in _keys(system, students).items():
        for student, key in zip(students, keys, strict=True):
            names[heading, key.casefold()].append(student.name)
    return {key: sharing for key, sharing in names.items() if key[1] and len(sharing) > 1}


def _keys(system: str, students: Sequence[Student]) -> dict[str, list[str]]:
    headings = _headings(system, students)
    rows = [list(_identity(system, headings, each)) for each in students]
    return {
        heading: [row[column] for row in rows]
        for column, heading in enumerate(headings)
        if meaning(heading)[0] in _MATCHED_ON[system]
    }


def usual_system(students: Sequence[Student]) -> str:
    """The one that the roster came from, or else a workbook."""
    return next((student.system for student in students if student.system in SYSTEMS), "xlsx")


def _headings(system: str, students: Sequence[Student]) -> list[str]:
    """Those that the roster came with, if it came from this system."""
    native = (student.identity_in(system) for student in students)
    came = list(dict.fromkeys(heading for identity in native for heading, _ in identity))
    if system == BRIGHTSPACE:
        came = [heading for heading in came if meaning(heading)[0] in _MATCHED_ON[system]]
    if system != CANVAS:
        return came or _USUAL_HEADINGS[system]
    wanted = {*came, *_USUAL_HEADINGS[CANVAS]}
    wanted -= {"Student"} if {"LastName", "FirstName"} <= wanted else {"LastName", "FirstName"}
    return [heading for heading in CANVAS_COLUMNS if heading in wanted]


def _identity(system: str, headings: list[str], student: Student) -> Iterator[str]:
    """Each cell as it was imported, or else the nearest thing that is known."""
    came = dict(student.identity_in(system))
    first, _, last = student.name.rpartition(" ")
    school_id = _school_id(student.student_id, student.identity_in(CANVAS))
    keys = {"id": school_id, "email": student.email, "login": student.login}
    known = {"name": student.name, "first": first, "last": last, **keys}
    for heading in headings:
        role = meaning(heading)[0]
        canvas_own = system == CANVAS and heading in ("ID", "Integration ID", "Root Account")
        fallback = "" if canvas_own else known.get(role, "")
        cell = came.get(heading) or (fallback if role in keys or heading not in came else "")
        if heading == "Section" and heading not in came:
            cell = student.section
        if system == BRIGHTSPACE:
            cell = f"#{cell.removeprefix('#')}" if cell.strip("#") else ""
        yield Key(cell) if role in keys and _HARMLESS_KEY.fullmatch(cell) else cell
