"""Finding a table's headings, and which column holds what. It never guesses between two names."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from sandbox.people.rosters import names
from sandbox.people.rosters.headings import (
    _is_section,
    course_system,
    fold,
    known_headings,
    meaning,
)
from sandbox.people.rosters.limits import MAX_ROWS, TOO_MANY_ROWS, RosterError
from sandbox.people.rosters.tables import HEADING_ROWS, Row, Table

ROLES = {
    "name": "Whole name",
    "first": "First name",
    "last": "Last name",
    "id": "Student ID",
    "email": "Email",
    "group": "Group",
    "section": "Section",
}
"""What the instructor can say that a column holds."""
NAME_ROLES = ("name", "first", "last")
_GROUPS = re.compile(
    r"(.*[ _])?(team|group|squad)s?([ _](name|number|no\.?|#|id|assignment))?", re.I
)
_TYPED_COLUMNS = {"name": 0, "id": 1, "email": 2, "group": 3}


@dataclass
class Layout:
    headings: list[str]
    """One for each column; empty where it has none."""
    rows: list[Row]
    roles: dict[str, int] = field(default_factory=dict)
    heading_line: int = 0
    system: str = "other"
    typed: bool = False
    """The rows were lines that someone typed, and the columns are our own."""
    beyond: list[Row] = field(default_factory=list)
    """A later table of the same file, with other headings."""

    @property
    def has_names(self) -> bool:
        return "name" in self.roles or {"first", "last"} <= self.roles.keys()

    def values(self, column: int) -> list[str]:
        return [cell for row in self.rows[:300] if (cell := row.at(column))]

    def is_sparse(self, column: int) -> bool:
        return 3 * len(self.values(column)) < 2 * len(self.rows[:300])

    def mostly(self, column: int, test: Callable[[str], object]) -> bool:
        values = self.values(column)
        return 2 * sum(bool(test(value)) for value in values) > len(values)

    def label(self, column: int) -> str:
        return self.headings[column] or f"Column {column + 1}"


def find_layout(table: Table, chosen: Mapping[str, str], heading_line: int | None) -> Layout:
    """`chosen` gives roles their columns, by heading or number; "none" leaves one without."""
    rows = table.rows
    if heading_line is None:
        top = _known_heading_row(rows) or _unknown_heading_row(rows)
    else:
        top = next((row for row in rows if row.line == heading_line), None)
        if heading_line and top is None:
            raise RosterError(f"Row {heading_line} is empty. Give the row that has the headings.")
    body = [row for row in rows if top is None or row.line > top.line]
    end = next((n for n, row in enumerate(body) if top and _heads_another(row, top)), len(body))
    body, beyond = body[:end], body[end:]
    by_hand = any(chosen.get(role, "none") != "none" for role in ("first", "last"))
    if not by_hand and (top is None or len(top.filled) == 1) and _is_typed(body, table.separator):
        layout = _typed_layout(body)
    else:
        width = max(len(row.cells) for row in rows)
        layout = Layout([top.at(column) if top else "" for column in range(width)], body)
        layout.system = course_system(layout.headings)
        _by_headings(layout)
        _by_contents(layout, rows)
        if top and table.separator == "," and "name" in layout.roles:
            layout.rows = [_rejoined(row, layout.roles["name"], len(top.cells)) for row in body]
    layout.heading_line, layout.beyond = top.line if top else 0, beyond
    _by_choice(layout, chosen)
    return layout


def _heads_another(row: Row, top: Row) -> bool:
    """Whether a row begins a table whose columns are not those of the first."""
    if not any(meaning(cell)[0] in NAME_ROLES for cell in row.cells) or _heading_score(row) < 2:
        return False
    roles = {meaning(cell)[0] for cell in row.cells}
    keyed = roles & {"id", "email", "login"} or {"first", "last"} <= roles
    return bool(keyed) and _roles_of(row) != _roles_of(top)


def _roles_of(row: Row) -> dict[int, str]:
    return {column: role for column, cell in enumerate(row.cells) if (role := meaning(cell)[0])}


def _known_heading_row(rows: list[Row]) -> Row | None:
    best = max(rows[:HEADING_ROWS], key=_heading_score)
    if _heading_score(best) > 1:
        return best
    # One known word may be a student's name, such as Ad, unless it is a heading for names.
    for row in rows[:HEADING_ROWS]:
        roles = {meaning(cell)[0] for cell in row.cells}
        if _heading_score(row) and (
            "name" in roles or (row is rows[0] and roles & {"email", "id"})
        ):
            return row
        if len(row.filled) > 1 and any(names.EMAIL.search(cell) for cell in row.cells):
            break
    return None


def _heading_score(row: Row) -> int:
    return 0 if any("@" in cell for cell in row.cells) else known_headings(row.cells)


def _unknown_heading_row(rows: list[Row]) -> Row | None:
    """Words above a column in which every other row has an address or a number."""
    width = max(len(row.filled) for row in rows)
    wide = [row for row in rows if len(row.filled) >= max(2, width - 1)]
    if len(wide) < 2 or not all(map(names.is_name, wide[0].filled[:3])):
        return None
    for column, heading in enumerate(wide[0].cells):
        below = [cell for row in wide[1:] if (cell := row.at(column))]
        keys = all(names.EMAIL.fullmatch(cell) or names.ID.fullmatch(cell) for cell in below)
        if below and keys and names.is_name(heading) and ", " not in wide[0].typed:
            return wide[0]
    return None


def _is_typed(rows: list[Row], separator: str) -> bool:
    """One cell to a row, or commas with a space after them, as people write and programs don't."""
    if all(len(row.filled) == 1 for row in rows):
        return True
    if len(rows) == 1 and sum(" " in cell for cell in rows[0].filled) > 2:
        return True
    if any(row.typed.count("<") > 1 for row in rows):
        return True
    split = [row for row in rows if len(row.filled) > 1]
    if separator != "," or 2 * sum(", " in row.typed for row in split) <= len(split):
        return separator == "," and 2 * len(split) < len(rows)
    if 2 * sum(names.split_line(row.typed[:500])[0].count(",") > 1 for row in split) > len(split):
        return False
    # "Zoë Álvarez, Red" is a name and a group, if the second part keeps coming back.
    seconds = {row.filled[1] for row in split}
    grouped = 2 * len(seconds) <= len(split) and all(" " in row.filled[0] for row in split)
    return not grouped and not any(re.search(r'",\S|\S,"', row.typed) for row in split)


def _typed_layout(rows: list[Row]) -> Layout:
    lines: list[Row] = []
    for row in rows:
        text = row.filled[0] if len(row.filled) == 1 else row.typed or ", ".join(row.filled)
        if len(names.EMAIL.findall(text[:2000])) > 1:  # an email's "To" line
            people = re.split(r"(?<=>)\s*[,;]|;", text)
        elif len(rows) == 1 and sum(" " in cell for cell in row.filled) > 2:
            people = re.split(r"[;\t]" if re.search(r"[;\t]", text) else ",", text)
        else:
            people = [text]
        if len(lines) + len(people) > MAX_ROWS:
            raise RosterError(TOO_MANY_ROWS)
        lines += [Row(row.line, names.split_line(each[:500])) for each in people if each.strip()]
    return Layout(["Name", "ID", "Email", "Group"], lines, dict(_TYPED_COLUMNS), typed=True)


def _by_headings(layout: Layout) -> None:
    ranked = sorted(
        (not layout.values(column), layout.is_sparse(column), rank, column, role)
        for column, (role, rank) in enumerate(map(meaning, layout.headings))
        if role
    )
    roles = layout.roles
    addresses = []
    for empty, _, _, column, role in ranked:
        if role == "name" and layout.mostly(column, names.ID.fullmatch):
            roles.setdefault("id", column)
        elif role == "id" and layout.system == "other" and _holds_addresses(layout, column):
            addresses.append(column)
        elif (
            role == "id" and layout.system == "canvas" and "SIS" in layout.headings[column].upper()
        ):
            roles[role] = column
        elif not (empty and role in ("name", "email")):
            roles.setdefault(role, column)
    for column in addresses:
        roles.setdefault("id" if "email" in roles else "email", column)
    sections = [column for column, heading in enumerate(layout.headings) if _is_section(heading)]
    if sections := [column for column in sections if layout.values(column)]:
        roles["section"] = sections[0]
    if {"first", "last"} <= roles.keys():
        halves_sparse = layout.is_sparse(roles["first"]) and layout.is_sparse(roles["last"])
        if halves_sparse and "name" in roles and not layout.is_sparse(roles["name"]):
            del roles["first"], roles["last"]
        else:
            roles.pop("name", None)
    elif "name" in roles:
        _settle_name(layout)


def _holds_addresses(layout: Layout, column: int) -> bool:
    return layout.mostly(column, names.EMAIL.fullmatch)


def _settle_name(layout: Layout) -> None:
    """Nom is the last name beside Prénom, and Nombre the first beside Apellidos."""
    roles, column = layout.roles, layout.roles["name"]
    for known, missing in (("first", "last"), ("last", "first")):
        if known in roles:
            rows = [row for row in layout.rows if row.at(roles[known])]
            within = sum(row.at(roles[known]) in row.at(column) for row in rows)
            if 2 * within < len(rows):
                roles[missing] = roles.pop("name")
            else:
                del roles[known]
            return
    twins = [c for c, h in enumerate(layout.headings) if fold(h) == fold(layout.headings[column])]
    if any(layout.values(twin) not in ([], layout.values(column)) for twin in twins):
        del roles["name"]


def _by_contents(layout: Layout, all_rows: list[Row]) -> None:
    roles = layout.roles
    free = [c for c, h in enumerate(layout.headings) if layout.values(c) and not meaning(h)[0]]
    free = [column for column in free if column != roles.get("section")]

    def take(role: str, test: Callable[[str], object]) -> None:
        found = [column for column in free if layout.mostly(column, test)]
        if role not in roles and found and (len(found) == 1 or role == "email"):
            free.remove(roles.setdefault(role, found[0]))

    take("email", names.EMAIL.fullmatch)
    if "group" in roles and not layout.values(roles["group"]) and _holding_groups(layout, free):
        del roles["group"]
    if "group" not in roles and (groups := _holding_groups(layout, free)):
        free.remove(roles.setdefault("group", groups[0]))
    if "name" in roles and layout.is_sparse(roles["name"]):
        full = [c for c in free if not layout.is_sparse(c) and _holds_whole_names(layout, c)]
        roles["name"] = full[0] if len(full) == 1 else roles["name"]
    if known_headings(layout.headings) > 1 and layout.has_names:
        return
    if not any(layout.headings):
        take("id", lambda cell: len(cell) > 3 and names.ID.fullmatch(cell))
    # Google Classroom's sheet of grades has no headings over its first three columns.
    marks = {fold(cell) for row in all_rows[:8] for cell in row.cells[:3]}
    if roles.get("email") == 2 and marks & {"classaverage", "openclassroom"}:
        roles.update(last=0, first=1)
        layout.system = "google"
    if roles.keys() & set(NAME_ROLES):
        return
    words = [
        c for c in free if layout.mostly(c, lambda v: names.is_name(names.without_email(v)[0]))
    ]
    whole = [c for c in words if layout.mostly(c, lambda cell: " " in cell or "," in cell)]
    if len(words) == 2 and whole[:1] == words[:1] and "group" not in roles:
        values = layout.values(words[1])
        if 2 * len(set(values)) <= len(values) and not layout.headings[words[1]]:
            roles["group"] = words.pop()
    if len(words) == 1:
        roles["name"] = words[0]


def _holding_groups(layout: Layout, free: list[int]) -> list[int]:
    """Columns such as "Lab team", and those whose cells are such as "Team A"."""
    return [
        column
        for column in free
        if layout.mostly(column, names.GROUP_HEADING.fullmatch)
        or _GROUPS.fullmatch(layout.headings[column])
    ]


def _holds_whole_names(layout: Layout, column: int) -> bool:
    values = layout.values(column)
    whole = layout.mostly(column, lambda cell: names.is_name(cell) and " " in cell)
    return whole and 3 * len(set(values)) > 2 * len(values)


def _rejoined(row: Row, column: int, width: int) -> Row:
    """A row whose "Last, First" was typed without quotes has one cell too many."""
    name = f"{row.at(column)}, {row.at(column + 1)}"
    if len(row.cells) != width + 1 or name not in row.typed:
        return row
    return Row(row.line, [*row.cells[:column], name, *row.cells[column + 2 :]])


def _by_choice(layout: Layout, chosen: Mapping[str, str]) -> None:
    columns = {role: _column(layout, said) for role, said in chosen.items() if said != "none"}
    dropped = set(chosen)
    if "name" in columns:
        dropped |= {"first", "last", "middle", "prefix"}
    elif columns.keys() & {"first", "last"}:
        dropped.add("name")
    layout.roles = {r: c for r, c in layout.roles.items() if r not in dropped} | columns
    if "first" in columns and columns["first"] == layout.roles.get("last"):
        raise RosterError("The first and last names are in one column. Make it the whole name.")


def _column(layout: Layout, said: str) -> int:
    if said.isdecimal() and len(said) < 4 and 0 < int(said) <= len(layout.headings):
        return int(said) - 1
    for column, heading in enumerate(layout.headings):
        if heading and fold(heading) == fold(said):
            return column
    listed = ", ".join(f"{c + 1} ({layout.label(c)})" for c in range(len(layout.headings))[:20])
    raise RosterError(f"There is no column {said}. Choose from {listed}.")
