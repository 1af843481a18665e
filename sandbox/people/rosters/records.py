"""Which row of an imported list is which student: by the surest sign that singles out both."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from typing import NamedTuple

from sandbox.classroom.models import Student
from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.matching import _grouped, _plain, _short
from sandbox.people.rosters.reader import Person, id_key

_MOST_RIVALS = 50
"""A sign that more people share than this is no sign of any one of them."""


class _Record(NamedTuple):
    """What is known of somebody, as it compares."""

    canvas: str
    id: str
    login: str
    email: str
    name: str
    group: str
    section: str

    @property
    def keys(self) -> tuple[str, ...]:
        return self[:4]

    @property
    def is_only_a_name(self) -> bool:
        return not any([*self.keys, self.group, self.section])


_Sign = Callable[[_Record], str]


def _canvas_id(identity: Iterable[Sequence[str]]) -> str:
    return next((cell for heading, cell in identity if fold(heading) == "id"), "")


def _school_id(student_id: str, canvas: Iterable[Sequence[str]]) -> str:
    """Nothing, where Canvas's own ID only stands in for the one that her school gave."""
    cells = {fold(heading): cell for heading, cell in canvas}
    return "" if student_id == cells.get("id") != cells.get("sisuserid") else student_id


def _record(who: Person | Student, student_id: str, canvas: Sequence[Sequence[str]]) -> _Record:
    rounded = "E+" in student_id.upper()  # by a spreadsheet, so that it is no longer hers
    return _Record(
        id_key(_canvas_id(canvas)),
        "" if rounded else id_key(_school_id(student_id, canvas)),
        who.login.removeprefix("#").casefold(),
        who.email.casefold(),
        who.name.casefold(),
        who.group.casefold(),
        who.section.casefold(),
    )


def _differ(one: str, other: str) -> bool:
    return bool(one and other and one != other)


def _words(record: _Record) -> list[str]:
    return [word for each in record.name.split() if (word := fold(each))]


def _share_a_word(new: _Record, old: _Record) -> bool:
    return not set(_words(new)).isdisjoint(_words(old))


def _one_canvas_user(new: _Record, old: _Record) -> bool:
    """Two schools' Canvas can give one number to two people."""
    return not _differ(new.id, old.id) or _share_a_word(new, old) or _agreeing(new, old) > 1


def _agreeing(new: _Record, old: _Record) -> int:
    return sum(bool(one) and one == other for one, other in zip(new.keys, old.keys, strict=True))


def _not_two_canvas_users(new: _Record, old: _Record) -> bool:
    return not _differ(new.canvas, old.canvas)


def _one_id(new: _Record, old: _Record) -> bool:
    """Two sections' lists may both number their rows from 1, under the heading ID."""
    sure = len(new.id) > 3 or _agreeing(new, old) > 1 or _same_first_name(new, old)
    return sure and _not_two_canvas_users(new, old)


def _one_login(new: _Record, old: _Record) -> bool:
    return not any(map(_differ, new.keys[:2], old.keys[:2]))


def _one_address(new: _Record, old: _Record) -> bool:
    """A family may share an address, with only one of them on each list."""
    return not any(map(_differ, new.keys, old.keys)) and _same_first_name(new, old)


def _same_first_name(new: _Record, old: _Record) -> bool:
    """Tam is Tamsin."""
    ours, theirs = _words(new), _words(old)
    if not (ours and theirs):
        return False
    swapped = ours[0] in theirs and theirs[0] in ours
    return swapped or ours[0].startswith(theirs[0]) or theirs[0].startswith(ours[0])


def _no_key_disagrees(new: _Record, old: _Record) -> bool:
    return not any(map(_differ, new.keys, old.keys))


def _with_name(sign: _Sign) -> _Sign:
    return lambda each: sign(each) and f"{sign(each)}\n{_short(each.name)}"


_BY_KEY: list[tuple[_Sign, Callable[[_Record, _Record], bool]]] = [
    (lambda each: each.canvas, _one_canvas_user),
    (_with_name(lambda each: each.id or each.canvas), _not_two_canvas_users),
    (_with_name(lambda each: each.login), _not_two_canvas_users),
    (lambda each: each.id, _one_id),
    (_with_name(lambda each: each.email), _not_two_canvas_users),
    (lambda each: each.login, _one_login),
    (lambda each: each.email, _one_address),
]
_BY_NAME: list[_Sign] = [
    lambda each: each.name,
    lambda each: f"{each.name}\n{each.group}\n{each.section}",
    lambda each: each.group and f"{each.name}\n{each.group}",
    lambda each: each.section and f"{each.name}\n{each.section}",
    lambda each: _plain(each.name),
]
_GROUNDS_TO_ASK: list[_Sign] = [
    lambda each: _short(each.name),
    lambda each: each.canvas,
    lambda each: each.id if len(each.id) > 3 else "",
    lambda each: each.login,
    lambda each: each.email,
]


class _Matcher:
    """`pairs` gives rows their students' ids. `doubts` gives other rows those whom they may be."""

    def __init__(self, people: Sequence[Person], system: str, known: Sequence[Student]) -> None:
        self._new = {
            row: _record(each, each.id, each.identity if system == "canvas" else ())
            for row, each in enumerate(people)
        }
        self._old = {s.pk: _record(s, s.student_id, s.identity_in("canvas")) for s in known}
        self.pairs: dict[int, int] = {}

    def match(self, in_use: Container[int]) -> None:
        for sign, may_be_one in _BY_KEY:
            for rows, students in self._sharing(sign, self._new, self._old):
                if len(rows) == len(students) == 1:
                    self._pair_off(rows, students, may_be_one)
        for sign in _BY_NAME:
            for rows, students in self._sharing(sign, *self._left()):
                self._pair_off(rows, students, _no_key_disagrees)
        for rows, students in self._sharing(_BY_NAME[0], *self._left()):
            self._pair_lookalikes(rows, students, in_use)

    def doubts(self) -> dict[int, list[int]]:
        found: dict[int, set[int]] = {}
        for sign in _GROUNDS_TO_ASK:
            for rows, students in self._sharing(sign, *self._left()):
                for row in rows if len(students) <= _MOST_RIVALS else ():
                    found.setdefault(row, set()).update(students)
        return {row: sorted(found[row]) for row in sorted(found)}

    def _left(self) -> tuple[dict[int, _Record], dict[int, _Record]]:
        taken = set(self.pairs.values())
        return (
            {row: each for row, each in self._new.items() if row not in self.pairs},
            {pk: each for pk, each in self._old.items() if pk not in taken},
        )

    def _sharing(
        self, sign: _Sign, new: Mapping[int, _Record], old: Mapping[int, _Record]
    ) -> list[tuple[list[int], list[int]]]:
        """The rows and the students that have each value of a sign, where none is paired yet."""
        taken = set(self.pairs.values())
        ours = _grouped((sign(each), pk) for pk, each in old.items())
        return [
            (rows, ours[value])
            for value, rows in _grouped((sign(each), row) for row, each in new.items()).items()
            if value in ours
            and taken.isdisjoint(ours[value])
            and self.pairs.keys().isdisjoint(rows)
        ]

    def _pair_off(
        self, rows: list[int], students: list[int], may_be_one: Callable[[_Record, _Record], bool]
    ) -> None:
        if max(len(rows), len(students)) > _MOST_RIVALS:
            return
        fits = [(r, s) for r in rows for s in students if may_be_one(self._new[r], self._old[s])]
        by_row, by_student = Counter(r for r, _ in fits), Counter(s for _, s in fits)
        self.pairs |= {r: s for r, s in fits if by_row[r] == by_student[s] == 1}

    def _pair_lookalikes(
        self, rows: list[int], students: list[int], in_use: Container[int]
    ) -> None:
        """Namesakes whom nothing tells apart, where it makes no difference which is which."""
        new, old = {self._new[row] for row in rows}, {self._old[pk] for pk in students}
        alike = len(old) == 1
        say_nothing = (alike and new == old) or all(each.is_only_a_name for each in new)
        unused = alike and not any(pk in in_use or any(self._old[pk].keys) for pk in students)
        # A list with fewer of them does not say which it leaves out.
        if (say_nothing or unused) and len(rows) >= len(students):
            in_order = sorted(rows, key=self._new.__getitem__)
            self.pairs |= dict(zip(in_order, students, strict=False))
