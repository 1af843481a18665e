"""The gradebook as a page and as a file. This runs in a worker."""

from collections.abc import Iterator

from django.template.loader import render_to_string

from sandbox.cells import Table
from sandbox.csv_file import write_csv
from sandbox.participants.models import Course
from sandbox.reports.exports.xlsx_file import write_xlsx
from sandbox.reports.gradebook.sheet import HUNDRED, Sheet
from sandbox.reports.grades.advice import advice_for
from sandbox.reports.grades.gradebooks import SYSTEMS, grade_cell, system_file, usual_system

TOTAL = "Openbell total"


def page(course_id: int, csrf_token: str) -> str:
    sheet = Sheet(Course.objects.get(pk=course_id))
    context = {
        **{"sheet": sheet, "lines": list(sheet.lines()), "csrf_token": csrf_token},
        **{
            "systems": SYSTEMS,
            "system": usual_system(sheet.students),
            "advice": advice_for(sheet.students),
        },
    }
    return render_to_string("reports/gradebook/content.html", context)


def file(course_id: int, form: str, *, only_total: bool, bom: bool = True) -> Iterator[bytes]:
    sheet = Sheet(Course.objects.get(pk=course_id))
    wanted = slice(-1, None) if only_total else slice(None)
    columns = [*((task.title, task.terms.points) for task in sheet.counted), (TOTAL, HUNDRED)][
        wanted
    ]
    rows = [
        (
            line.student,
            [grade_cell(x) for x in (*(c.points for c in line.cells), line.percent)][wanted],
        )
        for line in sheet.lines()
    ]
    if form in SYSTEMS:
        return system_file(form, columns, rows)
    headings = ["Name", "ID", "Email", "Group", *(title for title, _ in columns)]
    body = [(s.name, s.student_id, s.email, s.group, *grades) for s, grades in rows]
    table = Table("Gradebook", headings, body)
    return write_xlsx([table]) if form == "xlsx" else write_csv(table, bom=bom)
