"""The gradebook as a page and as a file. This runs in a worker."""

from collections.abc import Iterator

from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from sandbox.classroom.models.rosters import told_apart
from sandbox.coursework.grades.advice import advice_for, listed
from sandbox.coursework.grades.gradebooks import file_cell, grade_cell
from sandbox.coursework.grades.systems import (
    MOODLE,
    SYSTEMS,
    column_fault,
    system_file,
    usual_system,
)
from sandbox.coursework.record.sheet import HUNDRED, TOTAL, Cell, Line, Sheet
from sandbox.participants.models import Course
from sandbox.reports.exports.cells import Table
from sandbox.reports.exports.kinds import write_table
from sandbox.serving.posted import RefusedError

_RECENT_CHANGES = 5


def page(course_id: int, csrf_token: str) -> str:
    course = Course.objects.get(pk=course_id)
    sheet = Sheet(course)
    lines = list(sheet.lines())
    faults = [
        f"{task.title}: {fault}" for task in sheet.counted if (fault := column_fault(task.title))
    ]
    context = {
        "sheet": sheet,
        "lines": list(zip(told_apart(sheet.students), lines, map(_cells, lines), strict=True)),
        "sections": sorted({student.section for student in sheet.students} - {""}),
        "classes": [task for task in sheet.tasks if task.markets],
        "changes": course.changes.all()[:_RECENT_CHANGES],
        "csrf_token": csrf_token,
        "systems": SYSTEMS,
        "system": usual_system(sheet.students),
        "advice": advice_for(sheet.students),
        "warnings": [*faults, *_above_full_points(lines)],
    }
    return render_to_string("coursework/gradebook/content.html", context)


def _cells(line: Line) -> SafeString:
    """A row's cells. A template takes several times as long over a hall's thousands."""
    return mark_safe("".join(map(_cell, line.cells)))


def _cell(cell: Cell) -> str:
    marks = ("overridden", "dropped", "provisional")
    classes = " ".join(["link", *(mark for mark in marks if getattr(cell, mark))])
    shown = "Excused" if cell.excused else "–" if cell.points is None else cell.points
    flag = '<span class="badge warning" title="Traded mostly with {}">Pair</span> '
    pair = format_html(flag, cell.partner) if cell.partner else ""
    return f'<td class="num">{pair}<button type="button" class="{classes}">{shown}</button></td>'


def _above_full_points(lines: list[Line]) -> list[str]:
    names = [
        line.student.name
        for line in lines
        if any(cell.points and cell.points > cell.task.terms.points for cell in line.cells)
    ]
    refusal = "Moodle refuses the whole file for that, unless your site allows such grades."
    return [f"Above full points: {listed(names)}. {refusal}"] if names else []


def file(
    course_id: int,
    form: str,
    *,
    only_total: bool,
    bom: bool = True,
    warnings: list[str] | None = None,
) -> Iterator[bytes]:
    """Raises RefusedError for a column that the course system would drop. It adds to `warnings`."""
    sheet = Sheet(Course.objects.get(pk=course_id))
    columns = [] if only_total else [(task.title, task.terms.points) for task in sheet.counted]
    for title, _ in columns:
        if fault := column_fault(title, form):
            raise RefusedError(f"{title}: {fault} You can rename a column in the gradebook.")
    columns.append((TOTAL, HUNDRED))
    lines, rows = list(sheet.lines()), []
    for student, cells, percent in lines:
        grades = [] if only_total else [file_cell(cell, form) for cell in cells]
        rows.append((student, [*grades, grade_cell(percent)]))
    if warnings is not None and form == MOODLE:
        warnings += _above_full_points(lines)
    if form in SYSTEMS:
        return system_file(form, columns, rows)
    headings = ["Name", "ID", "Email", "Group", *(title for title, _ in columns)]
    body = [(s.name, s.student_id, s.email, s.group, *grades) for s, grades in rows]
    return write_table(Table("Gradebook", headings, body), form, bom=bom)
