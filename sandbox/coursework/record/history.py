"""The one way in which an instructor changes grades: recorded, checked first, and reversible."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from django.apps import apps
from django.core.exceptions import ObjectDoesNotExist

from sandbox.classroom.models import Attendance, Homework, Student
from sandbox.coursework.deadlines import apply_terms
from sandbox.coursework.models import Change, Extension
from sandbox.coursework.record.sheet import Sheet
from sandbox.markets.models import Market, Seat
from sandbox.participants.access import actor
from sandbox.participants.models import Course
from sandbox.people.rosters import saving, seats
from sandbox.serving.posted import Posted, RefusedError
from sandbox.storage.bulk import insert_all
from sandbox.storage.rows import write_in_turn
from sandbox.storage.unlocked import rehearsal

SEAT, ROSTER = "seat", "roster"
_State = dict[str, Any] | None
_listed_already = ContextVar("listed_already", default=False)
_last_seen: ContextVar[int | None] = ContextVar("last_seen", default=None)


class Setting(NamedTuple):
    """Give some fields of one row these values, or with None delete it."""

    kind: str
    """A model's label. Or `SEAT`, with `student` and `ungraded`; or `ROSTER`, with `dropped`."""
    key: dict[str, int]
    state: _State


class LowersError(RefusedError):
    """The change would lower these grades, and the instructor has yet to say that it may."""

    def __init__(self, grades: list[str]) -> None:
        super().__init__("This would lower a grade.")
        self.grades = grades


class _OvertakenError(Exception):
    """Another change was made while this one was being checked."""


def _in_order(course: Course, work: Callable[[], str]) -> str:
    """Work that checks without the write lock, and is begun again if a change overtakes it."""
    if _last_seen.get() is not None:
        return work()
    while True:
        before = _last_seen.set(_last_change(course))
        try:
            with suppress(_OvertakenError):
                return work()
        finally:
            _last_seen.reset(before)


def _last_change(course: Course) -> int:
    return course.changes.order_by("-pk").values_list("pk", flat=True).first() or 0


def change(
    course: Course,
    text: str,
    settings: Sequence[Setting],
    posted: Posted,
    *,
    was: str = "",
    student: Student | None = None,
    only: Market | Homework | None = None,
) -> str:
    """Make a change and list it. `only` is the one column that it can affect, if there is one.

    Our pages post `ask`, and so hear first whose grade would fall. Raises RefusedError.
    """

    def work() -> str:
        _ask_first(course, settings, posted, only)
        with _unless_overtaken(course):
            _make(course, text, settings, was, student)
        return text

    return _in_order(course, work)


def undo(course: Course, done: Change, posted: Posted) -> str:
    text, to_undo = f"Undone: {done.text}", Change.objects.filter(pk=done.pk, undone=False)
    back = [Setting(kind, key, old) for kind, key, old, _ in reversed(done.settings)]

    def work() -> str:
        if not to_undo.exists():
            raise RefusedError("That has been undone already.")
        if any(_read(kind, key, new or old) != new for kind, key, old, new in done.settings):
            raise RefusedError("That has been changed again since. Undo the later change first.")
        _ask_first(course, back, posted, None)
        with _unless_overtaken(course):
            to_undo.update(undone=True)
            _make(course, text, back, "", done.student)
        return text

    try:
        return _in_order(course, work)
    except ObjectDoesNotExist:
        raise RefusedError("What that changed has been deleted since.") from None


def _ask_first(
    course: Course, settings: Sequence[Setting], posted: Posted, only: Market | Homework | None
) -> None:
    if "ask" not in posted or "lower" in posted:
        return
    with rehearsal():
        before = _grades(course, only)
        for setting in settings:
            _write(*setting)
        after = _grades(course, only)
    if fallen := list(_fallen(before, after)):
        raise LowersError(fallen)


@contextmanager
def _unless_overtaken(course: Course) -> Iterator[None]:
    with write_in_turn():
        Course.objects.select_for_update(no_key=True).get(pk=course.pk)
        if _last_change(course) != _last_seen.get():
            raise _OvertakenError
        yield
        _last_seen.set(_last_change(course))


def _make(
    course: Course, text: str, settings: Sequence[Setting], was: str, student: Student | None
) -> None:
    listed = []
    for kind, key, state in settings:
        old = _read(kind, key, state)
        _write(kind, key, state)
        if (new := _read(kind, key, state or old)) != old:
            listed.append([kind, key, old, new])
    if listed:
        course.changes.create(student=student, who=actor(), text=text, was=was, settings=listed)


def note_roster_change(
    course_id: int, students: Iterable[Student], dropped: bool, **_: object
) -> None:
    if _listed_already.get():
        return
    text = "{} is dropped from the roster." if dropped else "{} is back on the roster."
    insert_all(
        Change(
            course_id=course_id,
            student=student,
            who=actor(),
            text=text.format(student),
            settings=[[ROSTER, {"pk": student.pk}, {"dropped": not dropped}, {"dropped": dropped}]],
        )
        for student in students
    )


def note_section_change(student: Student, before: str, **_: object) -> None:
    setting = "classroom.student", {"pk": student.pk}, {"section": before}
    Change.objects.create(
        course_id=student.course_id,
        student=student,
        who=actor(),
        text=f"{student} is in {student.section or 'no section'}.",
        was=before or "No section",
        settings=[[*setting, {"section": student.section}]],
    )


def _read(kind: str, key: dict[str, int], like: _State) -> _State:
    """The fields that `like` has, or all, as JSON would store them."""
    if kind == SEAT:
        owner = Attendance.objects.filter(seat=key["pk"]).values_list("student", flat=True).first()
        ungraded = Seat.objects.filter(pk=key["pk"], ungraded=True).exists()
        return {"student": owner, "ungraded": ungraded}
    if kind == ROSTER:
        return {"dropped": not Student.objects.filter(**key).exists()}
    row = apps.get_model(kind)._base_manager.filter(**key).values(*like or ()).first()
    if row is None:
        return None
    fields = {name: value for name, value in row.items() if name not in ("id", *key)}
    stored: _State = json.loads(json.dumps(fields, default=str))
    return stored


def _write(kind: str, key: dict[str, int], state: _State) -> None:
    if kind == SEAT and state:
        seat = Seat.objects.get(**key)
        Seat.objects.filter(**key).update(ungraded=state["ungraded"])
        seat.ungraded = state["ungraded"]
        if state["student"]:
            seats.attach(seat, Student.everyone.get(pk=state["student"]))
        elif Attendance.objects.filter(seat=seat).exists():
            seats.detach(seat)
    elif kind == ROSTER and state:
        move = saving.remove_students if state["dropped"] else saving.return_students
        listed_by_caller = _listed_already.set(True)
        try:
            move([Student.everyone.get(**key)])
        finally:
            _listed_already.reset(listed_by_caller)
    else:
        model = apps.get_model(kind)
        if state is None:
            model._base_manager.filter(**key).delete()
        elif not model._base_manager.filter(**key).update(**state):
            row = model(**key, **state)
            for name in key:
                getattr(row, name.removesuffix("_id"))  # which fails if that row has been deleted
            row.save()
        if model in (Homework, Extension):
            apply_terms(Homework.objects.get(pk=key.get("homework_id") or key["pk"]))


_Grades = dict[tuple[int, str], tuple[str, Decimal | None, Decimal]]


def _grades(course: Course, only: Market | Homework | None) -> _Grades:
    sheet = Sheet(course, only=only, catch_up=False)
    return {
        (line.student.pk, cell.task.key): (
            f"{line.student}, {cell.task.title}",
            cell.points,
            Decimal(cell.task.terms.points),
        )
        for line in sheet.lines()
        for cell in line.cells
    }


def _fallen(before: _Grades, after: _Grades) -> Iterable[str]:
    """A grade falls if its share of full points does, beyond rounding, or if none becomes zero."""
    for key, (label, points, full) in after.items():
        _, old, old_full = before.get(key, (label, None, full))
        if points is None:
            continue
        if old is None:
            if points == 0:
                yield f"{label}: no grade becomes 0"
            continue
        slack = 0 if full == old_full else Fraction(1, 200) / Fraction(min(full, old_full)) * 2
        if Fraction(points) / Fraction(full) + slack < Fraction(old) / Fraction(old_full):
            yield f"{label}: {old} of {old_full:.2f} becomes {points} of {full:.2f}"
