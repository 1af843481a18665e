"""One market's file of grades. This runs in a worker."""

from collections.abc import Iterator
from decimal import Decimal

from sandbox.coursework.grades.scores import Gradee, Scheme, gradees, scores
from sandbox.coursework.grades.systems import (
    BLACKBOARD,
    CANVAS,
    CANVAS_COLUMNS,
    MOODLE,
    SYSTEMS,
    Key,
    system_file,
)
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports.exports.cells import Cell, Number, Row, Table, dollars
from sandbox.reports.exports.kinds import write_table
from sandbox.reports.summary import store
from sandbox.reports.summary.people import Standing, standings
from sandbox.reports.summary.summary import Standings

__all__ = ["BLACKBOARD", "CANVAS", "CANVAS_COLUMNS", "MOODLE", "Key", "grade_cell", "grades_file"]


def grades_file(market_id: int, form: str, column: str, scheme: Scheme) -> Iterator[bytes]:
    market = Market.objects.get(pk=market_id)
    rows = standings(load_setup(market), store.load(market_id, Standings))
    earned, people = scores(scheme, rows), gradees(market)
    absent = None if scheme.absent_blank else Decimal("0.00")
    graded = [(each, grade_cell(earned.get(each.seat or 0, absent))) for each in people]
    if form not in SYSTEMS:
        table = _plain(graded, column, {row.seat.id: row for row in rows if row.rank})
        return write_table(table, form)

    # Canvas asks who a stranger is. Moodle refuses the file, and Blackboard has nothing to match.
    if form != CANVAS and any(each.student.pk for each in people):
        graded = [(each, grade) for each, grade in graded if each.student.pk]
    rows_out = [(each.student, [grade]) for each, grade in graded]
    return system_file(form, [(column, scheme.points)], rows_out)


def grade_cell(grade: Decimal | None) -> Cell:
    return None if grade is None else Number(grade)


def _plain(graded: list[tuple[Gradee, Cell]], column: str, came: dict[int, Standing]) -> Table:
    rows = []
    for (student, seat), grade in graded:
        did: Row = ("no", None, None, None)
        if row := came.get(seat or 0):
            did = "yes", row.result.own_orders, dollars(row.result.profit), row.rank
        rows.append((student.name, student.student_id, student.email, student.group, *did, grade))
    headings = "Name", "ID", "Email", "Group", "Present", "Orders", "Profit", "Rank", column
    return Table("Grades", headings, rows)
