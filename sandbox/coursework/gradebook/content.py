"""The gradebook as a page and as a file. This runs in a worker."""

from collections.abc import Iterator

from django.template.loader import render_to_string

from sandbox.classroom.models.rosters import told_apart
from sandbox.coursework.gradebook.sheet import HUNDRED, Sheet
from sandbox.coursework.grades.advice import advice_for
from sandbox.coursework.grades.gradebooks import grade_cell
from sandbox.coursework.grades.systems import SYSTEMS, system_file, usual_system
from sandbox.participants.models import Course
from sandbox.reports.exports.cells import Table
from sandbox.reports.exports.kinds import write_table

TOTAL = "Openbell total"


def page(course_id: int, csrf_token: str) -> str:
    sheet = Sheet(Course.objects.get(pk=course_id))
    context = {
        "sheet": sheet,
        "lines": list(zip(told_apart(sheet.students), sheet.lines(), strict=True)),
        "csrf_token": csrf_token,
        "systems": SYSTEMS,
        "system": usual_system(sheet.students),
        "advice": advice_for(sheet.students),
    }
    return render_to_string("coursework/gradebook/content.html", context)


def file(course_id: int, form: str, *, only_total: bool, bom: bool = True) -> Iterator[bytes]:
    sheet = Sheet(Course.objects.get(pk=course_id))
    columns = [] if only_total else [(task.title, task.terms.points) for task in sheet.counted]
    columns.append((TOTAL, HUNDRED))
    rows = []
    for student, cells, percent in sheet.lines():
        points = [] if only_total else [cell.points for cell in cells]
        rows.append((student, [grade_cell(each) for each in (*points, percent)]))
    if form in SYSTEMS:
        return system_file(form, columns, rows)
    headings = ["Name", "ID", "Email", "Group", *(title for title, _ in columns)]
    body = [(s.name, s.student_id, s.email, s.group, *grades) for s, grades in rows]
    return write_table(Table("Gradebook", headings, body), form, bom=bom)
