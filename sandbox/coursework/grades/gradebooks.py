"""One market's file of grades. This runs in a worker."""

from collections.abc import Iterator
from decimal import Decimal

from sandbox.classroom.scoring.reading import ranks
from sandbox.coursework.grades.systems import (
    BLACKBOARD,
    CANVAS,
    CANVAS_COLUMNS,
    EXCUSED,
    MOODLE,
    SYSTEMS,
    Key,
    system_file,
)
from sandbox.coursework.record.scores import Gradee, Scheme, gradees
from sandbox.coursework.record.sheet import Cell as SheetCell
from sandbox.coursework.record.sheet import Sheet
from sandbox.markets.models import Market
from sandbox.reports.exports.cells import Cell, Number, Row, Table, dollars
from sandbox.reports.exports.kinds import write_table

__all__ = ["BLACKBOARD", "CANVAS", "CANVAS_COLUMNS", "MOODLE", "Key", "grade_cell", "grades_file"]


def grades_file(market_id: int, form: str, column: str, scheme: Scheme) -> Iterator[bytes]:
    """The class's column of the gradebook, by this scheme, and then the names that match nobody."""
    market = Market.objects.select_related("course").get(pk=market_id)
    sheet = Sheet(market.course, only=market, scheme=scheme)
    (task,), people = sheet.tasks, gradees(market)
    absent = None if scheme.absent_blank else Decimal("0.00")
    task.absent = absent
    graded: list[tuple[Gradee, Cell]] = []
    for student, seat in people:
        if student.pk:
            cell = sheet.cell(task, student, scheme.points)
            hers = Gradee(student, cell.source.seat if cell.source else seat)
            graded.append((hers, file_cell(cell, form)))
        else:
            graded.append((Gradee(student, seat), grade_cell(task.by_seat.get(seat or 0, absent))))
    if form not in SYSTEMS:
        return write_table(_plain(graded, column, sheet), form)

    # Canvas asks who a stranger is. Moodle refuses the file, and Blackboard has nothing to match.
    if form != CANVAS and any(each.student.pk for each in people):
        graded = [(each, grade) for each, grade in graded if each.student.pk]
    rows_out = [(each.student, [grade]) for each, grade in graded]
    return system_file(form, [(column, scheme.points)], rows_out)


def grade_cell(grade: Decimal | None) -> Cell:
    return None if grade is None else Number(grade)


def file_cell(cell: SheetCell, form: str) -> Cell:
    return EXCUSED if cell.excused and form in SYSTEMS else grade_cell(cell.points)


def _plain(graded: list[tuple[Gradee, Cell]], column: str, sheet: Sheet) -> Table:
    places: dict[int, int] = {}
    for market in sheet.tasks[0].markets:
        places |= ranks({each.seat: each.showing.merit for each in sheet.results_in(market)})
    rows = []
    for (student, seat), grade in graded:
        did: Row = ("no", None, None, None)
        if result := sheet.result_of(seat):
            did = "yes", result.figures.orders, dollars(result.figures.profit), places[result.seat]
        rows.append((student.name, student.student_id, student.email, student.group, *did, grade))
    headings = "Name", "ID", "Email", "Group", "Present", "Orders", "Profit", "Rank", column
    return Table("Grades", headings, rows)
