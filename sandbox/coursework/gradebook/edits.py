"""What an instructor changes in her gradebook. Each edit gives the words that confirm it."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from django import forms

from sandbox.classroom.models import Attendance, Student
from sandbox.coursework.gradebook import questions
from sandbox.coursework.grades.systems import column_fault
from sandbox.coursework.record import history
from sandbox.coursework.record.history import SEAT, Setting, change
from sandbox.coursework.record.scores import BASES as BASES
from sandbox.coursework.record.sections import sections_field
from sandbox.coursework.record.sheet import TOTAL, Sheet
from sandbox.coursework.record.tasks import Task
from sandbox.markets.models import Seat
from sandbox.participants.models import Course
from sandbox.reports.models import Column, Gradebook
from sandbox.serving.posted import Posted, RefusedError, her_changes, read, refuse_if_stale, valid

GONE = "That is no longer in this course. Reload the page."
MOST_POINTS = 100_000


def _column(course: Course, posted: Posted, name: str = "task") -> Column:
    key = read(posted, **{name: forms.RegexField(r"\A(market|homework)-[0-9]{1,15}\Z")})[name]
    kind, _, pk = key.partition("-")
    classes, homework = course.markets.filter(solo=False), course.homework.filter(graded=True)
    if (source := (classes if kind == "market" else homework).filter(pk=pk).first()) is None:
        raise RefusedError(GONE)
    which: dict[str, Any] = {kind: source}
    return Column.objects.get_or_create(**which)[0]


def _task(course: Course, column: Column) -> tuple[Sheet, Task]:
    if column.feeds_id:
        raise RefusedError("That class is now part of another column. Reload the page.")
    sheet = Sheet(course, only=column.market or column.homework, catch_up=False)
    return sheet, sheet.tasks[0]


def _student(course: Course, posted: Posted) -> Student:
    chosen = read(posted, student=forms.ModelChoiceField(course.students.all()))
    student: Student = chosen["student"]
    return student


def _points(least: str, *, required: bool) -> forms.Field:
    return forms.DecimalField(
        min_value=Decimal(least), max_value=MOST_POINTS, decimal_places=2, required=required
    )


def _terms_in_words(task: Task, terms: dict[str, Any]) -> str:
    whom = f", for {', '.join(terms['sections'])}" if terms["sections"] else ""
    counted = "counted" if terms["counted"] else "not counted"
    way = task.bases[terms["basis"]].lower()
    return f"{terms['title']}: by {way}, out of {terms['points']:.2f}, {counted}{whom}"


def _grading(course: Course, posted: Posted) -> str:
    column = _column(course, posted)
    _, task = _task(course, column)
    old: dict[str, Any] = {
        "basis": task.basis,
        "points": column.points,
        "counted": task.terms.counted,
    }
    old |= {"title": task.title, "sections": column.sections}
    fields = {
        "basis": forms.ChoiceField(choices=[*task.bases.items()]),
        "points": _points("0.01", required=True),
        "counted": forms.BooleanField(required=False),
    }
    if "title" in posted:
        fields["title"] = forms.CharField(label="Name", max_length=200)
        fields["sections"] = sections_field(course, column.sections)
    current = forms.Form(initial=old)
    current.fields.update(fields)
    new = old | read(her_changes(posted, current), **fields)
    if new["title"] != task.title:
        _check_title(course, str(new["title"]))
    setting = Setting("reports.column", {"pk": column.pk}, new | {"decided": True})
    text, was = f"Saved {_terms_in_words(task, new)}.", _terms_in_words(task, old)
    change(course, text, [setting], posted, was=was, only=column.market or column.homework)
    scaled = new["points"] != column.points and column.overrides.exclude(points=None).exists()
    return text + " Overrides keep their percentage." * scaled


def _check_title(course: Course, title: str) -> None:
    if fault := column_fault(title):
        raise RefusedError(fault)
    taken = [TOTAL, *(task.title for task in Sheet(course, catch_up=False).tasks)]
    if title in taken:
        raise RefusedError(f"There is a column called {title} already. Choose another name.")


def _combine(course: Course, posted: Posted) -> str:
    """Put one class's grades in another's column, or with no `into`, take them out again."""
    column = _column(course, posted)
    into = _column(course, posted, "into") if posted.get("into") else None
    if not column.market or (into and (not into.market or into == column or into.feeds_id)):
        raise RefusedError("Choose two different classes.")
    if into and column.overrides.exists():
        raise RefusedError(f"{column} has overrides. Clear them, or combine them the other way.")
    if into and into.market and into.market.scored != column.market.scored:
        raise RefusedError("One of these classes has no scores, so they cannot be graded alike.")
    moved = [column, *(Column.objects.filter(feeds=column) if into else ())]
    target = {"feeds_id": into and into.pk}
    text = f"{column} counts in the column of {into}." if into else f"{column} has its own column."
    settings = [Setting("reports.column", {"pk": each.pk}, target) for each in moved]
    return change(course, text, settings, posted)


def _override(course: Course, posted: Posted) -> str:
    column, student = _column(course, posted), _student(course, posted)
    sheet, task = _task(course, column)
    said = read(
        posted,
        points=_points("0", required=False),
        out_of=_points("0.01", required=False),
        reason=forms.CharField(required=False, max_length=500),
    )
    points, out_of = said["points"], said["out_of"] or column.points
    state: dict[str, Any] | None = {"points": points, "out_of": out_of}
    text = f"{student} has {points} of {out_of:.2f} for {task.title}."
    if "excuse" in posted:
        state, text = {"points": None, "out_of": None}, f"{student} is excused from {task.title}."
    elif points is None:
        state, text = None, f"{student} has the calculated grade for {task.title}."
    cell = sheet.cell(task, student)
    shown = ("Excused" if cell.points is None else cell.points) if cell.overridden else ""
    now = f"has been changed to {shown}" if shown != "" else "is no longer overridden"
    if out_of == column.points:
        refuse_if_stale(
            posted, "override", shown, f"The grade of {student} {now} since you saw it."
        )
    was = "Excused" if cell.excused else "No grade" if cell.points is None else str(cell.points)
    change(
        course,
        text + f" Reason: {said['reason']}" * bool(said["reason"]),
        [Setting("reports.override", {"column_id": column.pk, "student_id": student.pk}, state)],
        # She has the cell in front of her, and typed its new value.
        {} if state else posted,
        was=was,
        student=student,
        only=column.market or column.homework,
    )
    over = state and state["points"] is not None and points > out_of
    return text + " That is more than full points, which Moodle may refuse." * bool(over)


def _questions(course: Course, posted: Posted) -> str:
    return questions.mark(course, _task(course, _column(course, posted))[1], posted)


def _totals(course: Course, posted: Posted) -> str:
    book, fields = (
        Gradebook.objects.get_or_create(course=course)[0],
        ["drop_lowest", "lowest_percent"],
    )
    words = "the lowest {drop_lowest} dropped, and a lowest grade of {lowest_percent}%"
    was = words.format(**vars(book))
    form = forms.modelform_factory(Gradebook, fields=fields)
    new = valid(form(her_changes(posted, form(instance=book)))).cleaned_data
    setting = Setting("reports.gradebook", {"pk": course.pk}, new)
    return change(course, f"Saved: {words.format(**new)}.", [setting], posted, was=was.capitalize())


def _seat(course: Course, posted: Posted) -> tuple[Seat, Student | None]:
    seats = Seat.objects.filter(market__course=course, robot=False)
    seat: Seat = read(posted, seat=forms.ModelChoiceField(seats))["seat"]
    held = Attendance.objects.filter(seat=seat).first()
    return seat, held.student if held else None


def _displaced(course: Course, student: Student, seat: Seat) -> Seat | None:
    """The seat that she had until this one was attached in its place, if that is still nobody's."""
    for done in course.changes.filter(student=student, undone=False):
        seats = [key["pk"] for kind, key, _, _ in done.settings if kind == SEAT]
        if seats[1:2] == [seat.pk] and not Attendance.objects.filter(seat=seats[0]).exists():
            return Seat.objects.filter(pk=seats[0], ungraded=False).first()
    return None


def _give(
    course: Course, posted: Posted, text: str, student: Student | None, *, ungraded: bool = False
) -> str:
    seat, owner = _seat(course, posted)
    moved = f"What {seat.name} did has been given to {owner or 'nobody'} since you saw it."
    refuse_if_stale(posted, "owner", owner.pk if owner else "", moved)
    settings = [
        Setting(SEAT, {"pk": seat.pk}, {"student": student and student.pk, "ungraded": ungraded})
    ]
    hers = Attendance.objects.filter(market=seat.market, student=student).exclude(seat=seat)
    if student and (former := hers.first()):
        settings.insert(
            0, Setting(SEAT, {"pk": former.seat_id}, {"student": None, "ungraded": False})
        )
        text += f", in place of what {former.seat.name} did there"
    if owner and owner != student and (own := _displaced(course, owner, seat)):
        settings.append(Setting(SEAT, {"pk": own.pk}, {"student": owner.pk, "ungraded": False}))
        text += f". What {own.name} did counts for {owner} again"
    return change(
        course,
        f"What {seat.name} did in {seat.market} {text}.",
        settings,
        posted,
        was=f"It counted for {owner or 'nobody'}",
        student=student or owner,
        only=None if seat.market.solo else seat.market,
    )


def _attach(course: Course, posted: Posted) -> str:
    if "dismiss" in posted:
        return _give(
            course, posted, "is dismissed, and is in no grade or file", None, ungraded=True
        )
    student = _student(course, posted)
    return _give(course, posted, f"now counts for {student}", student)


def _detach(course: Course, posted: Posted) -> str:
    return _give(course, posted, "now counts for nobody", None)


def _undo(course: Course, posted: Posted) -> str:
    done = read(posted, change=forms.ModelChoiceField(course.changes.all()))["change"]
    return history.undo(course, done, posted)


EDITS: dict[str, Callable[[Course, Posted], str]] = {
    "grading": _grading,
    "combine": _combine,
    "override": _override,
    "questions": _questions,
    "totals": _totals,
    "attach": _attach,
    "detach": _detach,
    "undo": _undo,
}


def edit(course: Course, posted: Posted) -> str:
    """Raises RefusedError, and then changes nothing."""
    if posted.get("edit") not in EDITS:
        raise RefusedError(GONE)
    return history._in_order(course, lambda: EDITS[posted["edit"]](course, posted))
