"""Seating a roster's students, and looking up which seat is whose."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, count
from typing import NamedTuple, TypeVar

from django.db import transaction
from django.db.models import Q

from sandbox.classroom.models import Attendance, LessonRun, Student
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.markets import cast, seating
from sandbox.markets.models import Market, Seat, lock_market, new_key
from sandbox.markets.names import look
from sandbox.markets.signals import editing_market
from sandbox.participants.models import Course, Trader
from sandbox.people.rosters.attendance import _change_locks, _open_seats, _roster, match_seats
from sandbox.people.rosters.attendance import attach as attach
from sandbox.people.rosters.attendance import detach as detach
from sandbox.people.rosters.matching import Names
from sandbox.storage.prepared import prepared_rows
from sandbox.storage.rows import column_at_once, rows_at_once, write_in_turn

NAME_LENGTH = seating.MAX_NAME_LENGTH - len(" (5000)")
REMOVED = "The instructor has removed your seat. Ask to be let back in."

T = TypeVar("T")


class Listed(NamedTuple):
    """As much of a student as it takes to find their seat. Each join reads the whole roster."""

    pk: int
    name: str
    trader_id: int | None


Person = TypeVar("Person", Student, Listed)


def _listed(course_id: int) -> list[Listed]:
    return list(map(Listed._make, sorted(_roster(course_id))))


def students_by_seat(market: Market) -> dict[int, Student]:
    """The student in each seat, by the seat's id. One who has been dropped keeps hers."""
    rows = market.attendances.filter(seat__ungraded=False).select_related("student")
    return {each.seat_id: each.student for each in rows.order_by("seat_id")}


def roster_of(market: Market) -> tuple[list[Student], dict[int, Student]]:
    """Today's roster, and `students_by_seat`."""
    return list(market.course.students.all()), students_by_seat(market)


def seats_today(market: Market, students: Sequence[Student]) -> dict[int, Student]:
    """As `students_by_seat`, for these students alone."""
    by_id = {student.pk: student for student in students}
    rows = market.attendances.filter(seat__ungraded=False).values_list("seat_id", "student_id")
    return {seat: by_id[student] for seat, student in rows if student in by_id}


@transaction.atomic
def keep_roster(market: Market, **_: object) -> None:
    """As a market finishes, match the seats that were made for students without a join."""
    match_seats(lock_market(market.pk))


def seat_names(students: Sequence[Person]) -> dict[int, str]:
    """A different name for each student, by id: namesakes are numbered."""
    short = {student.pk: student.name[:NAME_LENGTH].strip() for student in students}
    totals = Counter(name.casefold() for name in short.values())
    numbers: dict[str, count[int]] = defaultdict(lambda: count(1))
    return {
        pk: name if totals[name.casefold()] == 1 else f"{name} ({next(numbers[name.casefold()])})"
        for pk, name in short.items()
    }


def student_named(course: Course, name: str) -> Student | None:
    """The one student whom a typed name can mean."""
    return course.students.filter(pk=_named(course.pk, name) or 0).first()


def _named(course_id: int, name: str) -> int | None:
    return Names((known, pk) for pk, known, _ in _roster(course_id)).only(name)


def own_traders(course_id: int, students: Iterable[Student]) -> dict[int, int]:
    """Each student's place, by id: the trader given, or else the course's of that name."""
    found = {student.pk: student.trader_id for student in students if student.trader_id}
    spare = Trader.objects.filter(course=course_id, market=None, student=None)
    if names := dict(map(tuple, rows_at_once(spare, "pk", "name"))):
        roster = _listed(course_id)
        placed = (student.pk for student in roster if student.trader_id)
        pairs = Names((student.name, student.pk) for student in roster).pair(names, placed)
        found |= {student: trader for trader, student in pairs.items()}
    return found


def own_trader(student: Student) -> Trader | None:
    if student.trader_id:
        return student.trader
    return Trader.objects.filter(pk=own_traders(student.course_id, ()).get(student.pk, 0)).first()


_places = prepared_rows(
    lambda course: Trader.objects.filter(course=course, market=None), "name", "student"
)


def admit_roster_only(market: Market, name: str) -> None:
    """A doorkeeper: in such a market each student of the roster gets one seat, and nobody else."""
    if not market.roster_only:
        return
    if (student := student_named(market.course, name)) is None:
        raise seating.JoinError(
            "Only students on the class list can join, and it does not have that name just once. "
            "Type your full name as it is listed, or use your personal link."
        )
    own = student.attendances.filter(market=market).select_related("seat").first()
    if own and own.seat.removed:
        raise seating.JoinError(REMOVED)
    if own:
        raise seating.JoinError(
            f"{student.name} has a seat here already. If that is you, use your personal link."
        )
    removed = column_at_once(market.seats.filter(removed=True, robot=False), "trader__name")
    if any(map(Names([(student.name, student)]).only, removed)):
        raise seating.JoinError(REMOVED)


def deal_by_group(market: Market, name: str) -> Seat | None:
    """A dealer: a student who types a name from the roster gets the seat that the link gives."""
    if not _places(market.course_id):
        return None
    student = student_named(market.course, name)
    if student is None or student.attendances.filter(market=market).exists():
        return None
    return _placed_seat(student, market, name)


def _placed_seat(student: Student, market: Market, name: str) -> Seat | None:
    if LessonRun.objects.filter(market=market).exists():
        return deal_seat(market, name, student.group) if student.trader_id else None
    trader = own_trader(student)
    if trader is None:
        return None
    held = market.seats.filter(Q(trader=trader) | Q(trader__follows=trader))
    if held.exists():
        if student.trader_id and held.filter(removed=True, detachment=None).exists():
            raise seating.JoinError(REMOVED)
        return None
    seat = market.seats.create(trader=trader)
    if not seating.same_name(trader.name, name):
        cast.rename_seat(seat, name)
    return seat


@write_in_turn()
def take_seat(student: Student, market: Market, held: Seat | None = None) -> Seat:
    """The student's seat, old or new. `held` is their browser's, if any. Raises JoinError."""
    lock_market(market.pk)
    own = student.attendances.filter(market=market).select_related("seat")
    linked = own.first() or (own.first() if match_seats(market) else None)
    if linked and linked.seat.ungraded:
        linked.delete()
        linked = None
    seat = linked.seat if linked else _first_seat(student, market, held)
    if seat.removed:
        raise seating.JoinError(REMOVED)
    if not linked:
        student.attendances.create(market=market, seat=seat, reason=Attendance.Reason.LINK)
    elif not linked.opened:
        own.update(opened=True)
    seating.claim(seat)
    return seat


def _first_seat(student: Student, market: Market, held: Seat | None) -> Seat:
    hers = held and Names([(student.name, student)]).only(held.trader.name)
    if held and hers and any(pk == held.pk for pk, *_ in _open_seats(market.pk)):
        return held
    own = seat_names(_listed(market.course_id))[student.pk]
    seats = sorted(rows_at_once(market.seats.all(), "pk", "trader__name", "removed"))
    taken = {look(name): pk if removed else None for pk, name, removed in seats}
    if (removed := taken.get(look(own))) and not (
        market.attendances.filter(seat=removed).exists()
        or market.seats.filter(Q(ungraded=True) | ~Q(detachment=None), pk=removed).exists()
    ):
        return market.seats.get(pk=removed)
    # A join under the name on a classmate's place would take that place.
    if not student.trader_id:
        taken |= {look(name): None for name, owner in _places(market.course_id) if owner}
    numbered = (f"{student.name[:NAME_LENGTH].strip()} ({n})" for n in count(2))
    name = next(each for each in chain([own], numbered) if look(each) not in taken)
    if cast.is_over(market):
        raise seating.JoinError(seating.OVER)
    with editing_market(market, newcomer=True):
        _placed_seat(student, market, name)  # it waits for that name, under any join's checks
        return seating.join(market, name, vouched=True)


@transaction.atomic
def renew_link(student: Student) -> None:
    """Whoever has the old card loses the seats that it opened, too."""
    student.key = new_key()
    student.save(update_fields=["key"])
    _change_locks(each.seat for each in student.attendances.select_related("seat"))
