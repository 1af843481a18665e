"""From a file's bytes to its students. Nothing here touches the database."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise
from typing import Any

from engine.text import LineError
from sandbox.people.rosters import limits, names
from sandbox.people.rosters.columns import NAME_ROLES, Layout, find_layout
from sandbox.people.rosters.headings import NOT_STUDENTS, TEST_STUDENTS, fold, meaning
from sandbox.people.rosters.limits import RosterError
from sandbox.people.rosters.tables import Row, Table, read_table

MAX_LENGTHS = {"name": 100, "id": 100, "email": 254, "login": 254, "group": 100}

_TITLE = re.compile(
    r"\b(roster|(class|student) ?list|students|participants|report|exported|generated)\b|:|\A[#`]",
    re.I,
)
_TITLES = (
    r"(non-editing |editing ?|co-?)?(teacher|instructor|ta|teaching assistant|observer|organi[sz]er"
    r"|host|professor|lecturer|tutor|grader|designer|manager|faculty|facilitator|course builder"
    r"|(course |teaching )?staff|admin(istrator)?|lead ta|head ta|reader|librarian|mentor"
    r"|enseignant|dozent(in)?|trainer/in|profesor|docente)(enrollment)?"
)
_STAFF = re.compile(rf"{_TITLES}(, ?{_TITLES})*", re.I)
_STAFF_NAME = re.compile(rf"\A({_TITLES}s?\s*:|prof\.|professor )|\({_TITLES}(, me)?\)", re.I)
_SECTION = re.compile(r"(section|class|period|lab) [\w-]{0,3}\d[\w-]*:?|section [a-z]:?", re.I)
_STUDENT = re.compile(
    r"student|learner|participant|[ée]tudiant|estudiante|teilnehmer|alu[mn]", re.I
)
_BELONGING = re.compile(
    r"(\b|_)(groups?|teams?|sections?|cohort|class|tutorial|seminar|recitation|period|roles?|type"
    r"|status|state|availability|enrol+(ed|ment)|dropped|withdrawn)(\b|_)",
    re.I,
)
_IN_GOOD_STANDING = re.compile("yes|active|enrolled|registered|student", re.I)
_BLANK = {"-", "–", "—", "n/a", "#n/a", "null", "none", "no groups", "no group"}


@dataclass(frozen=True)
class Person:
    name: str
    id: str = ""
    email: str = ""
    group: str = ""
    login: str = ""
    identity: tuple[tuple[str, str], ...] = ()
    """The heading and cell of each column that says who this is, as they came and in order."""
    section: str = ""


@dataclass
class Roster:
    table: Table
    layout: Layout
    people: list[Person] = field(default_factory=list)
    """Empty if the columns are unclear: see `layout.has_names`."""
    notes: list[str] = field(default_factory=list)
    """What the instructor should check, such as the rows that were left out."""
    asides: list[str] = field(default_factory=list)
    """The rows that were plainly no student's, such as a title or Points Possible."""


def read_roster(
    data: bytes,
    *,
    columns: Mapping[str, str] | None = None,
    heading_line: int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Roster:
    """Raises `TextError`. A `heading_line` of 0 says that there are no headings."""
    table = read_table(data, encoding, sheet)
    if not table.rows:
        raise RosterError("This list is empty. Give one student to a row.")
    roster = Roster(table, find_layout(table, columns or {}, heading_line))
    if roster.layout.rows and not roster.layout.has_names:
        return roster
    _read_people(roster)
    if len(roster.people) > limits.MAX_STUDENTS:
        raise RosterError(limits.TOO_MANY_ROWS)
    if not roster.people:
        raise RosterError("This list has no students' names. Give one student to a row.")
    return roster


def id_key(student_id: str) -> str:
    """An id as it compares. Spreadsheets drop leading zeros."""
    return student_id.casefold().removeprefix("#").lstrip("0") or student_id[:1]


def _read_people(roster: Roster) -> None:
    layout = roster.layout
    kept = [
        column
        for column, heading in enumerate(layout.headings)
        if meaning(heading)[0] not in ("", "group", "role")
        or any(
            layout.roles.get(role) == column for role in ("name", "first", "last", "id", "email")
        )
    ]
    if layout.typed:
        kept = [column for column in kept if layout.values(column)]
    read = [(row, _person(layout, row, kept)) for row in layout.rows]
    first_keyed = next((row.line for row, person in read if _keys(person)), 0)
    plain_names = 2 * sum(names.is_name(person.name) for _, person in read) > len(read)
    seen: dict[tuple[str, ...], int] = {}
    titles = [row for row in roster.table.rows if row.line < layout.heading_line]
    roster.asides += [f"{_shown(row)} is above the headings." for row in titles]
    group = section = ""
    for row, person in read:
        above = row.line < first_keyed
        if _is_furniture(layout, row, person, above=above):
            roster.asides.append(f"{_shown(row)} is not a student.")
            continue
        if heading := _group_heading(row, person):
            group = heading
            roster.notes.append(f"{_shown(row)} is taken as the group of the students below it.")
            continue
        if _SECTION.fullmatch(person.name) and not _keys(person):
            section = person.name.rstrip(":")
            roster.notes.append(f"{_shown(row)} is taken as the section of the students below it.")
            continue
        person = replace(person, group=person.group or group, section=person.section or section)
        own_id = dict(person.identity).get("ID", "") if layout.system == "canvas" else ""
        key = person.name.casefold(), own_id, *_keys(person)
        if reason := _reason_to_leave(layout, row, person, above=above, plain_names=plain_names):
            shown = person.name or " ".join(row.filled)
            roster.notes.append(f"Row {row.line} ({shown[:60]}) is left out: {reason}.")
        elif _keys(person) and key in seen:
            roster.notes.append(f"Row {row.line} repeats row {seen[key]}, and is left out.")
        else:
            _check_lengths(row, person)
            seen[key] = row.line
            roster.people.append(person)
    if layout.beyond:
        first, last = layout.beyond[0].line, layout.beyond[-1].line
        roster.notes.append(
            f"Rows {first} to {last} are left out: they are a table with other headings. "
            f"To import them too, do so again with row {first} as the headings."
        )
    for role in ("first", "last"):
        if role in layout.roles and not layout.values(layout.roles[role]):
            roster.notes.append(f"The column {layout.label(layout.roles[role])} is empty.")
    for role in ("group", "section"):
        _fill_merged_cells(roster, role)
    roster.notes += _unread(layout) + _doubts(roster.people)


def _fill_merged_cells(roster: Roster, role: str) -> None:
    """A cell that is merged down a team's rows is saved in the first of them alone."""
    layout, cells = roster.layout, [getattr(person, role) for person in roster.people]
    filled = [cell for cell in cells if cell]
    if (
        layout.typed
        or role not in layout.roles
        or not 0 < len({*filled}) == len(filled) < len(cells)
    ):
        return
    column = layout.roles[role]
    leads = column < min(layout.roles.get(each, column + 1) for each in NAME_ROLES)
    spans = len(filled) > 1 and not any(a and b for a, b in pairwise([*cells, "end"]))
    if not (cells[0] and (leads or spans)):
        if 2 * len(filled) <= len(cells):
            roster.notes.append(
                f"The column {layout.label(column)} is blank for {len(cells) - len(filled)} of "
                "the students. If its cells were merged, fill in each one."
            )
        return
    above: Iterable[str] = accumulate(cells, lambda before, cell: cell or before)
    changes: list[dict[str, Any]] = [{role: cell} for cell in above]
    roster.people = [replace(p, **new) for p, new in zip(roster.people, changes, strict=True)]
    roster.notes.append(
        f"The column {layout.label(column)} looks like merged cells, so a student with a blank "
        f"there has the {role} above. If she should have none, check her row."
    )


def _unread(layout: Layout) -> list[str]:
    """Columns that may say who is a student or where she belongs, and that were not used."""
    notes = []
    for column, heading in enumerate(layout.headings):
        values = list(dict.fromkeys(layout.values(column)))
        if column == layout.roles.get("role"):
            if odd := [v for v in values if not (_STAFF.fullmatch(v) or _STUDENT.search(v))]:
                notes.append(f"Those whose {heading} is {' or '.join(odd[:5])[:100]} are kept.")
        elif column not in layout.roles.values() and _BELONGING.search(heading[:60]):
            marks = re.search(r"\(\d+\)|\[|grade|score|points|total|\(real\)", heading, re.I)
            if values and not marks and not all(map(_IN_GOOD_STANDING.fullmatch, values)):
                shown = ", ".join(values[:3])[:60]
                notes.append(f"The column {heading[:60]} ({shown}) is not used.")
    return notes


def _shown(row: Row) -> str:
    return f"Row {row.line} ({' '.join(row.filled)[:60]})"


def _group_heading(row: Row, person: Person) -> str:
    """A line such as "Team A" among the names."""
    text = names.tidy(row.filled[0] if len(row.filled) == 1 else person.name).strip(" :#*=-")
    return text if not _keys(person) and names.GROUP_HEADING.fullmatch(text) else ""


def _person(layout: Layout, row: Row, kept: list[int]) -> Person:
    def cell(role: str) -> str:
        text = names.tidy(row.at(layout.roles.get(role))[:1000])
        return "" if text.casefold() in _BLANK else text

    def part(role: str) -> str:
        text = names.tidy(row.at(layout.roles.get(role))[:1000])  # Null is a surname
        return text if text.strip("-.") else ""

    email = names.without_email(cell("email"))[1]
    if "name" in layout.roles:
        whole, beside = names.without_email(part("name"))
        name, email = names.first_last(whole), email or beside
    else:
        name = " ".join(filter(None, map(part, ("first", "prefix", "last"))))
    return Person(
        name,
        re.sub(r"\A(\d+)[.,]0+\Z", r"\1", cell("id").removeprefix("#")),
        email,
        cell("group"),
        cell("login").removeprefix("#"),
        tuple((layout.label(column), row.at(column)) for column in kept),
        cell("section")[:100],  # Canvas joins the names of all her sections, at any length
    )


def _keys(person: Person) -> tuple[str, ...]:
    keys = id_key(person.id), person.email.casefold(), person.login.casefold()
    return keys if any(keys) else ()


def _is_furniture(layout: Layout, row: Row, person: Person, *, above: bool) -> bool:
    """A row that the course system adds to every export, and that nobody would miss.

    `above` is whether it comes before the first row with an id, an email or a login.
    """
    if any(layout.headings) and not layout.typed:
        if [fold(cell) for cell in row.filled] == [fold(h) for h in layout.headings if h]:
            return True
        if (
            layout.system == "canvas"
            and not person.id
            and re.fullmatch("[0-9a-f]{32,}", person.login)
        ):
            return True
    if person.login.endswith("_previewuser"):
        return True
    if fold(person.name) in TEST_STUDENTS and layout.system == "canvas":
        sis_id = next((v for h, v in person.identity if fold(h) == "sisuserid"), "")
        return not sis_id
    if _keys(person):
        return False
    if layout.system == "canvas" and above and not row.at(1):
        return True
    return fold(person.name or row.filled[0] if row.filled else "") in NOT_STUDENTS


def _reason_to_leave(
    layout: Layout, row: Row, person: Person, *, above: bool, plain_names: bool
) -> str:
    if not any(c.isalnum() for c in person.name):
        return "it has no name"
    if _STAFF.fullmatch(role := row.at(layout.roles.get("role"))):
        return f"its role is {role}"
    if _STAFF_NAME.search(person.name):
        return "it looks like a teacher"
    if meaning(person.name)[0] == "name" and not _keys(person):
        return "it looks like a heading"
    if not person.email and fold(person.name) in NOT_STUDENTS:
        return "it is not a student"
    if layout.typed:
        edge = row in layout.rows[:3] or row is layout.rows[-1]
        numbered = plain_names and bool(re.search(r"\d{3}", person.name + person.id))
        numbered = numbered and 2 * len(layout.values(1)) <= len(layout.rows)
        titled = edge and not person.email and (_TITLE.search(person.name) or numbered)
        return "it looks like a title" if titled else ""
    if _keys(person):
        return ""
    halves = [row.at(layout.roles.get(role)) for role in ("first", "last")]
    alone = len(row.filled) == 1 and len(layout.roles) > 1
    if _TITLE.search(person.name) or (alone and plain_names and not names.is_name(person.name)):
        return "it looks like a title or a total"
    if "first" in layout.roles and not all(halves) and (above or layout.system == "google"):
        return "it has half a name, and no ID or email"
    return ""


def _check_lengths(row: Row, person: Person) -> None:
    for what, most in MAX_LENGTHS.items():
        if len(value := getattr(person, what)) > most:
            raise LineError(
                row.line,
                f"The {what} {value[:30]}… has over {most} characters. "
                "Shorten it, and check that this is a class list.",
            )


def _doubts(people: list[Person]) -> list[str]:
    notes = [
        f"{count} students are called {name}. Give them their personal links, to tell them apart."
        for name, count in Counter(person.name for person in people).items()
        if count > 1
    ]
    notes += [
        f"{count} students have the ID {student_id}. Check them before you export grades."
        for student_id, count in Counter(person.id for person in people).items()
        if student_id and count > 1
    ]
    notes += [
        f"{count} students have the {what} {key}. Check them before you export grades."
        for what, role in (("address", "email"), ("username", "login"))
        for key, count in Counter(getattr(each, role).casefold() for each in people).items()
        if key and count > 1
    ]
    if rounded := [p.id for p in people if re.fullmatch(r"\d[.,]\d+E\+\d+", p.id, re.I)]:
        notes.append(f"A spreadsheet has rounded IDs, such as {rounded[0]}. Export the list again.")
    return notes
