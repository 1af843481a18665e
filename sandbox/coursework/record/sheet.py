"""Working out the gradebook from stored results. Every page and file that has a grade reads it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sandbox.classroom.models import Attempt, DrillAttempt, Homework, OwnMarket, Student
from sandbox.classroom.scoring.grade import counted_rounds
from sandbox.coursework import results
from sandbox.coursework.attempts import Record, records
from sandbox.coursework.record import tasks
from sandbox.coursework.record.scores import BASES as BASES
from sandbox.coursework.record.scores import Scheme, share_of
from sandbox.coursework.record.stored import SeatRecord, Stored
from sandbox.coursework.record.tasks import ZERO as ZERO
from sandbox.coursework.record.tasks import Task
from sandbox.markets.models import Market
from sandbox.participants.models import Course
from sandbox.reports.models import Column, Gradebook, Override

HUNDRED = Decimal(100)
TOTAL = "Openbell total"
_CHOSEN_FOR_A_FILE = "basis", "points", "orders_needed", "lowest_percent"


@dataclass
class Cell:
    task: Task
    points: Decimal | None
    overridden: bool = False
    dropped: bool = False
    excused: str = ""
    """Why it is left out of her total for good."""
    source: SeatRecord | None = None
    partner: str = ""
    """The classmate with whom she mostly traded."""
    drill: DrillAttempt | None = None
    """In place of a `source`, where the homework is a drill."""

    @property
    def provisional(self) -> bool:
        if self.overridden or self.excused or self.points is None:
            return False
        if self.drill:
            return not self.drill.finished
        return not self.source.results.final if self.source else self.task.unfinished


class Line(NamedTuple):
    student: Student
    cells: list[Cell]
    percent: Decimal | None


class Stranger(NamedTuple):
    """A seat that traded under a name that matched nobody."""

    seat: int
    name: str
    task: Task


class Sheet:
    def __init__(
        self,
        course: Course,
        *,
        student: Student | None = None,
        only: Market | Homework | None = None,
        scheme: Scheme | None = None,
        catch_up: bool = True,
    ) -> None:
        """It can be narrowed to one `student`, or to the column of `only`, by another `scheme`.

        Without `catch_up` it reads no journal, and a provisional grade may be out of date.
        """
        self.course, self._student = course, student
        self.book = Gradebook.objects.filter(pk=course.pk).first() or Gradebook(course=course)
        self._columns = {
            (each.market_id, each.homework_id): each
            for kind in ("market", "homework")
            for each in Column.objects.filter(**{f"{kind}__course": course})
        }
        classes = {} if isinstance(only, Homework) else self._classes(only)
        homework = [] if isinstance(only, Market) else list(course.homework.filter(graded=True))
        homework = [each for each in homework if only in (None, each)]
        narrowed = None
        if isinstance(only, Homework):
            narrowed = list(only.attempts.values_list("market", flat=True))
        elif only:
            narrowed = [market.pk for markets in classes.values() for market in markets]
            own = OwnMarket.objects.filter(class_seat__market__in=list(narrowed))
            narrowed += own.values_list("seat__market", flat=True)
        if catch_up:
            results.catch_up(course.pk, student, narrowed)
        self._stored = stored = Stored(course, narrowed)
        self.students = (
            [student] if student else [x for x in stored.everyone.values() if not x.dropped]
        )
        self.records: dict[int, dict[int, Record]] = defaultdict(dict)
        if homework:
            for (homework_id, student_id), record in records(course.pk).items():
                self.records[homework_id][student_id] = record
        self.strangers: list[Stranger] = []
        self.dismissed: list[Stranger] = []
        made = {
            market: self._class(markets, scheme, bool(only)) for market, markets in classes.items()
        }
        found = [(market.created, task) for market, task in made.items() if task]
        found += [(each.created, self._homework(each)) for each in homework]
        self.tasks = [task for _, task in sorted(found, key=lambda each: each[0])]
        self._find_lost_attempts()
        overrides = Override.objects.filter(student__course=course)
        self._overrides = {(each.column_id, each.student_id): each for each in overrides}

    @property
    def counted(self) -> list[Task]:
        return [task for task in self.tasks if task.terms.counted]

    def lines(self) -> Iterator[Line]:
        counted = self.counted
        for student in self.students:
            cells = [self.cell(task, student) for task in counted]
            yield Line(student, cells, _total(cells, self.book.drop_lowest))

    def cell(self, task: Task, student: Student, out_of: Decimal | None = None) -> Cell:
        source = task.sources.get(student.pk)
        cell = Cell(task, task.grades.get(student.pk, task.absent), source=source)
        cell.drill = task.drills.get(student.pk)
        if source and (other := self._stored.by_seat.get(source.figures.partner or 0)):
            cell.partner = other.name
        if override := self._overrides.get((task.terms.pk, student.pk)):
            cell.overridden, cell.points = True, None
            if override.points is None:
                cell.excused = "The instructor excused it."
            else:
                share = Fraction(override.points) / Fraction(override.out_of or task.terms.points)
                cell.points = share_of(out_of or Decimal(task.terms.points), share)
        elif student.pk in task.excused:
            cell.points, cell.excused = None, task.excused[student.pk]
        return cell

    def results_in(self, market: Market) -> list[SeatRecord]:
        return self._stored.by_market[market.pk]

    def result_of(self, seat: int | None) -> SeatRecord | None:
        return self._stored.by_seat.get(seat or 0)

    def _column(self, market: Market) -> Column:
        return self._columns.get((market.pk, None)) or Column(market=market)

    def _classes(self, only: Market | None) -> Mapping[Market, list[Market]]:
        """For each class that has a column: itself, and then those that feed it."""
        if only and only.solo:
            return {only: [only]}
        markets = list(self.course.markets.filter(solo=False).order_by("created"))
        by_column = {self._column(market).pk: market for market in markets}
        groups: dict[Market, list[Market]] = defaultdict(list)
        for market in markets:
            feeds = self._column(market).feeds_id
            head = by_column.get(feeds, market) if feeds else market
            groups[head].insert(0 if head == market else len(groups[head]), market)
        return {head: group for head, group in groups.items() if only is None or only in group}

    def _class(self, markets: list[Market], scheme: Scheme | None, asked_for: bool) -> Task | None:
        stored, head = self._stored, markets[0]
        task = tasks.class_task(head, self._column(head), alone=head.pk in stored.solo_classes)
        task.markets = markets
        seats = [each for market in markets for each in stored.by_market[market.pk]]
        ids = {market.pk for market in markets}
        dismissed = [each for each in stored.dismissed if each.market in ids and each.took_part]
        self.dismissed += [Stranger(each.seat, each.name, task) for each in dismissed]
        active = [each for each in seats if each.took_part]
        if not (active or asked_for or len(markets) > 1):
            return None
        chosen = [self._column(market).sections for market in markets]
        one = self._student.pk if self._student else None
        usual = task.scheme(self.book)
        if scheme:  # which leaves the questions as the column has them
            usual = usual._replace(**{name: getattr(scheme, name) for name in _CHOSEN_FOR_A_FILE})
        tasks.grade_classes(task, usual, stored, chosen, one)
        self.strangers += [Stranger(x.seat, x.name, task) for x in active if not x.student]
        rehearsal = head.demo or not any(each.student for each in active)
        practice = usual.is_own and all(map(_only_practised, active))
        if not task.terms.decided and (rehearsal or practice):
            task.terms.counted = False  # or everyone would get a zero for it
        return task

    def _homework(self, homework: Homework) -> Task:
        terms = self._columns.get((None, homework.pk)) or Column()
        terms.homework = homework
        task = tasks.homework_task(homework, terms)
        scheme, known = task.scheme(self.book), self.records[homework.pk]
        if self._student and not scheme.is_scaled:
            known = {pk: record for pk, record in known.items() if pk == self._student.pk}
        tasks.grade_homework(task, scheme, self._stored, known)
        return task

    def _find_lost_attempts(self) -> None:
        """Those whose student was erased, or taken off them."""
        by_homework = {task.terms.homework_id: task for task in self.tasks}
        lost = Attempt.objects.filter(homework__course=self.course, homework__graded=True)
        lost = lost.filter(student=None, finished__isnull=False)
        fields = "homework", "seat", "seat__trader__name", "seat__ungraded"
        for homework, seat, name, ungraded in lost.values_list(*fields):
            if task := by_homework.get(homework):
                (self.dismissed if ungraded else self.strangers).append(Stranger(seat, name, task))


def _only_practised(seat: SeatRecord) -> bool:
    """Whether its class ended, or still is, short of the first round that counts."""
    rounds = seat.figures.rounds
    return any(x.practice for x in rounds) and not counted_rounds(seat.figures, alone=seat.alone)


def _total(cells: Sequence[Cell], drop_lowest: int) -> Decimal | None:
    """In percent, of the points that could be had. It drops whatever leaves the best total.

    A grade pulls a total of t down by t times its full points, less its points. Dropping those that
    pull hardest gives a total at least as good, and only the best total gives itself back.
    """
    marked = [
        (int(100 * x.points), int(100 * x.task.terms.points), x)
        for x in cells
        if x.points is not None
    ]
    if (dropped := min(drop_lowest, len(marked) - 1)) < 0:
        return None
    total, better = None, Fraction(0)
    while better != total:
        total = better
        top, bottom = total.as_integer_ratio()
        marked.sort(key=lambda each: each[0] * bottom - each[1] * top)
        kept = marked[dropped:]
        better = Fraction(sum(x[0] for x in kept), sum(x[1] for x in kept))
    for _, _, cell in marked[:dropped]:
        cell.dropped = True
    return share_of(HUNDRED, better)
