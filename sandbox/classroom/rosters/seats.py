"""Which seat is whose: by personal link, or else by a name that only one student has."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, count
from typing import TypeVar

from django.db import transaction

from sandbox.classroom.lessons.dealing import deal_seat
from sandbox.classroom.models import Student
from sandbox.classroom.rosters.headings import fold
from sandbox.classroom.rosters.names import first_last
from sandbox.database import write_in_turn
from sandbox.markets import seating
from sandbox.markets.models import Market, Seat, new_key

NAME_LENGTH = seating.MAX_NAME_LENGTH - len(" (5000)")
REMOVED = "The instructor has removed your seat. Ask to be let back in."

T = TypeVar("T")

# A phone's keyboard makes "Zoe Alvarez" of Zoë Álvarez.
_SPELLINGS: tuple[Callable[[str], str], ...] = (str.casefold, lambda name: fold(first_last(name)))


def students_by_seat(market: Market) -> dict[int, Student]:
    """The student in each seat, by the seat's id. No student is in two, and none is a guess."""
    students = list(market.course.students.all())
    return {seat: students[n] for seat, n in _owners(market, students).items()}


def _owners(market: Market, students: Sequence[Student]) -> dict[int, int]:
    """For each seat, its student's place in `students`."""
    places = {student.pk: n for n, student in enumerate(students)}
    linked = market.attendances.values_list("seat_id", "student_id")
    owners = {seat: places[student] for seat, student in linked if student in places}
    seats = list(
        market.seats.filter(robot=False, vacant=False, removed=False).values_list(
            "pk", "trader", "trader__name"
        )
    )
    seated = set(owners.values())
    by_trader = {s.trader_id: n for n, s in enumerate(students) if n not in seated}
    owners |= {pk: by_trader[t] for pk, t, _ in seats if t in by_trader and pk not in owners}
    for spell in _SPELLINGS:
        seated = set(owners.values())
        named = _alone((spell(student.name), n) for n, student in enumerate(students))
        typed = _alone((spell(name), pk) for pk, _, name in seats if pk not in owners)
        owners |= {
            pk: named[name]
            for name, pk in typed.items()
            if name in named and named[name] not in seated
        }
    return owners


def _alone(pairs: Iterable[tuple[str, T]]) -> dict[str, T]:
    found: dict[str, list[T]] = defaultdict(list)
    for name, value in pairs:
        found[name].append(value)
    return {name: values[0] for name, values in found.items() if name and len(values) == 1}


def seat_names(students: Sequence[Student]) -> dict[int, str]:
    """A different name for each student, by id: namesakes are numbered."""
    short = {student.pk: student.name[:NAME_LENGTH].strip() for student in students}
    totals = Counter(name.casefold() for name in short.values())
    numbers: dict[str, count[int]] = defaultdict(lambda: count(1))
    return {
        pk: name if totals[name.casefold()] == 1 else f"{name} ({next(numbers[name.casefold()])})"
        for pk, name in short.items()
    }


def deal_by_group(market: Market, name: str) -> Seat | None:
    """A dealer: a student who types a name from the roster also goes to their group's firm."""
    if not market.course.students.exclude(trader=None).exists():
        return None
    students = list(market.course.students.defer("identity"))
    for spell in _SPELLINGS:
        if student := _alone((spell(s.name), s) for s in students).get(spell(name)):
            seated = {students[n] for n in _owners(market, students).values()}
            return None if student in seated else _group_seat(student, market, name)
    return None


def _group_seat(student: Student, market: Market, name: str) -> Seat | None:
    trader = student.trader
    if trader is None:
        return None
    if dealt := deal_seat(market, name, student.group):
        return dealt
    if market.seats.filter(trader=trader).exists():  # it was removed, or is another's by now
        raise seating.JoinError(REMOVED)
    if trader.name != name:
        trader.name = name
        trader.save(update_fields=["name"])
    return market.seats.create(trader=trader)


@write_in_turn()
def take_seat(student: Student, market: Market, held: Seat | None = None) -> Seat:
    """The student's seat, old or new. `held` is their browser's, if any. Raises JoinError."""
    Market.objects.select_for_update(no_key=True).get(pk=market.pk)
    linked = student.attendances.filter(market=market).first()
    seat = linked.seat if linked else _first_seat(student, market, held)
    if seat.removed:
        raise seating.JoinError(REMOVED)
    seating.claim(seat)
    if not linked:
        student.attendances.create(market=market, seat=seat)
    return seat


def _first_seat(student: Student, market: Market, held: Seat | None) -> Seat:
    students = list(market.course.students.defer("identity"))
    owners = _owners(market, students)
    for seat_id, place in owners.items():
        if students[place] == student:
            return market.seats.get(pk=seat_id)
    if held and held.pk not in owners and fold(held.trader.name) == fold(student.name):
        return held
    own = seat_names(students)[student.pk]
    taken = {
        name.casefold(): pk if removed else None
        for pk, name, removed in market.seats.values_list("pk", "trader__name", "removed")
    }
    if (removed := taken.get(own.casefold())) and removed not in owners:
        return market.seats.get(pk=removed)
    numbered = (f"{student.name[:NAME_LENGTH].strip()} ({n})" for n in count(2))
    name = next(each for each in chain([own], numbered) if each.casefold() not in taken)
    _group_seat(student, market, name)  # it waits for that name, under the same checks as any join
    return seating.join(market, name)


@transaction.atomic
def renew_link(student: Student) -> None:
    """Whoever has the old card loses the seats that it opened, too."""
    student.key = new_key()
    student.save(update_fields=["key"])
    for attendance in student.attendances.select_related("seat"):
        attendance.seat.key, attendance.seat.token_digest = new_key(), ""
        attendance.seat.save(update_fields=["key", "token_digest"])
