"""Which seat is whose: by personal link, or else by a name that only one student has."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import chain, count
from typing import NamedTuple, TypeVar

from django.db import transaction
from django.db.models import Q, QuerySet

from sandbox.classroom.models import Attendance, FinalRoster, LessonRun, Student
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.markets import cast, seating
from sandbox.markets.models import Market, Seat, lock_market, new_key
from sandbox.markets.names import look
from sandbox.markets.signals import editing_market
from sandbox.participants.models import Course, Trader
from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.names import first_and_last, first_last
from sandbox.storage.prepared import prepared_rows
from sandbox.storage.rows import column_at_once, rows_at_once, write_in_turn

NAME_LENGTH = seating.MAX_NAME_LENGTH - len(" (5000)")
REMOVED = "The instructor has removed your seat. Ask to be let back in."

T = TypeVar("T")

_remembered = lru_cache(maxsize=16_384)  # each student who joins has the whole roster spelt again
# A phone's keyboard makes "Zoe Alvarez" of Zoë Álvarez.
_SPELLINGS: tuple[Callable[[str], str], ...] = (
    str.casefold,
    _remembered(lambda name: fold(first_last(name))),
    _remembered(lambda name: fold(first_and_last(name))),
)


class Listed(NamedTuple):
    """As much of a student as it takes to find their seat. Each join reads the whole roster."""

    pk: int
    name: str
    trader_id: int | None


Person = TypeVar("Person", Student, Listed)


def _listed(course: Course) -> list[Listed]:
    return list(map(Listed._make, course.students.values_list(*Listed._fields)))


def students_by_seat(market: Market) -> dict[int, Student]:
    """The student in each seat, by the seat's id. No student is in two, and none is a guess."""
    return roster_of(market)[1]


def roster_of(market: Market) -> tuple[list[Student], dict[int, Student]]:
    """The roster as the market remembers it, and those of it who have seats, by the seat's id."""
    links = None
    if final := FinalRoster.objects.filter(pk=market.pk).first():
        kept = FinalRoster.KEPT_FIELDS
        students = [
            Student(**{name: row[name] for name in kept if name in row}) for row in final.students
        ]
        links = {row["seat"]: n for n, row in enumerate(final.students) if row["seat"]}
    else:
        students = list(market.course.students.all())
    return students, {seat: students[n] for seat, n in _owners(market, students, links).items()}


def seats_today(market: Market, students: Sequence[Student]) -> dict[int, Student]:
    """As `students_by_seat`, for today's roster: with later students, and seats attached since."""
    places = {student.pk: n for n, student in enumerate(students)}
    links = {
        n: seat
        for seat, was in students_by_seat(market).items()
        if (n := places.get(was.pk)) is not None
    }
    attached = dict(market.attendances.values_list("seat_id", "student_id"))
    owners = {seat: n for n, seat in links.items() if students[n].pk not in attached.values()}
    owners |= {seat: places[student] for seat, student in attached.items() if student in places}
    return {seat: students[n] for seat, n in _owners(market, students, owners).items()}


def keep_roster(market: Market, **_: object) -> None:
    """Have a finished market remember the roster. With none yet, it waits for the first."""
    students = [] if market.solo else list(market.course.students.all())
    if students and not FinalRoster.objects.filter(pk=market.pk).exists():
        seats = {n: seat for seat, n in _links(market, students).items()}
        rows = [_kept(student, seats.get(n)) for n, student in enumerate(students)]
        FinalRoster.objects.create(pk=market.pk, students=rows)


def _kept(student: Student, seat_id: int | None) -> dict[str, object]:
    return {name: getattr(student, name) for name in FinalRoster.KEPT_FIELDS} | {"seat": seat_id}


def attach(seat: Seat, student: Student) -> None:
    """The instructor's word on whose a seat is, which even a finished market takes."""
    Attendance.objects.filter(seat=seat).delete()
    student.attendances.update_or_create(market=seat.market, defaults={"seat": seat})
    if final := FinalRoster.objects.filter(pk=seat.market_id).first():
        rows = {row["id"]: row for row in final.students}
        for row in rows.values():
            row["seat"] = None if row["seat"] == seat.pk else row["seat"]
        rows.setdefault(student.pk, _kept(student, None))["seat"] = seat.pk
        final.students = list(rows.values())
        final.save()


def _present(market: Market) -> QuerySet[Seat]:
    return market.seats.filter(robot=False, vacant=False, removed=False)


def _links(market: Market, students: Sequence[Person]) -> dict[int, int]:
    """The seats that a personal link or a place in the course's firms has given to students."""
    places = {student.pk: n for n, student in enumerate(students)}
    linked = market.attendances.values_list("seat_id", "student_id")
    owners = {seat: places[student] for seat, student in linked if student in places}
    seated = set(owners.values())
    by_trader = {s.trader_id: n for n, s in enumerate(students) if n not in seated}
    for pk, trader, leader in _present(market).values_list("pk", "trader", "trader__follows"):
        if pk not in owners and (leader or trader) in by_trader:
            owners[pk] = by_trader.pop(leader or trader)
    return owners


def _owners(
    market: Market, students: Sequence[Person], links: dict[int, int] | None = None
) -> dict[int, int]:
    """For each seat, its student's place in `students`."""
    owners = _links(market, students) if links is None else links
    names = cast.seat_names(market)
    seats = [(pk, names[pk]) for pk in column_at_once(_present(market), "pk") if pk in names]
    for spell in _SPELLINGS:
        if all(pk in owners for pk, _ in seats):
            break
        seated = set(owners.values())
        named = _alone((spell(student.name), n) for n, student in enumerate(students))
        typed = _alone((spell(name), pk) for pk, name in seats if pk not in owners)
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
    return _named(list(course.students.defer("identity")), name)


def _named(students: Sequence[Person], name: str) -> Person | None:
    for spell in _SPELLINGS:
        if student := _alone((spell(s.name), s) for s in students).get(spell(name)):
            return student
    return None


def own_traders(course_id: int, students: Iterable[Student]) -> dict[int, int]:
    """Each student's place, by id: the trader given, or else the course's of that name."""
    found = {student.pk: student.trader_id for student in students if student.trader_id}
    spare = Trader.objects.filter(course=course_id, market=None, student=None)
    names = dict(map(tuple, sorted(rows_at_once(spare, "pk", "name"), reverse=True)))
    if names:
        seekers = Student.objects.filter(course=course_id, trader=None)
        waiting = dict(map(tuple, rows_at_once(seekers, "pk", "name")))
        for spell in _SPELLINGS:
            traders = {spell(name): pk for pk, name in names.items()}
            for name, pk in _alone((spell(name), pk) for pk, name in waiting.items()).items():
                if name in traders:
                    found[pk] = traders[name]
                    del waiting[pk], names[traders[name]]
    return found


def own_trader(student: Student) -> Trader | None:
    if student.trader_id:
        return student.trader
    return Trader.objects.filter(pk=own_traders(student.course_id, ()).get(student.pk, 0)).first()


_course_traders = prepared_rows(
    lambda course: Trader.objects.filter(course=course, market=None), "pk"
)


def admit_roster_only(market: Market, name: str) -> None:
    """A doorkeeper: in such a market each student of the roster gets one seat, and nobody else."""
    if not market.roster_only:
        return
    students = _listed(market.course)
    if (student := _named(students, name)) is None:
        raise seating.JoinError(
            "Only students on the class list can join, and it does not have that name just once. "
            "Type your full name as it is listed, or use your personal link."
        )
    if student in {students[n] for n in _owners(market, students).values()}:
        raise seating.JoinError(
            f"{student.name} has a seat here already. If that is you, use your personal link."
        )
    removed = column_at_once(market.seats.filter(removed=True, robot=False), "trader__name")
    if any(_named([student], each) for each in removed):
        raise seating.JoinError(REMOVED)


def deal_by_group(market: Market, name: str) -> Seat | None:
    """A dealer: a student who types a name from the roster gets the seat that the link gives."""
    if not _course_traders(market.course_id):
        return None
    students = _listed(market.course)
    student = _named(students, name)
    if student is None or student in {students[n] for n in _owners(market, students).values()}:
        return None
    return _placed_seat(Student.objects.get(pk=student.pk), market, name)


def _placed_seat(student: Student, market: Market, name: str) -> Seat | None:
    if LessonRun.objects.filter(market=market).exists():
        return deal_seat(market, name, student.group) if student.trader_id else None
    trader = own_trader(student)
    if trader is None:
        return None
    if market.seats.filter(Q(trader=trader) | Q(trader__follows=trader)).exists():
        if student.trader_id:  # it was removed, or is another's by now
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
    linked = student.attendances.filter(market=market).first()
    seat = linked.seat if linked else _first_seat(student, market, held)
    if seat.removed:
        raise seating.JoinError(REMOVED)
    seating.claim(seat)
    if not linked:
        student.attendances.create(market=market, seat=seat)
    return seat


def _first_seat(student: Student, market: Market, held: Seat | None) -> Seat:
    students = _listed(market.course)
    owners = _owners(market, students)
    for seat_id, place in owners.items():
        if students[place].pk == student.pk:
            return market.seats.get(pk=seat_id)
    if held and held.pk not in owners and fold(held.trader.name) == fold(student.name):
        return held
    own = seat_names(students)[student.pk]
    seats = sorted(rows_at_once(market.seats.all(), "pk", "trader__name", "removed"))
    taken = {look(name): pk if removed else None for pk, name, removed in seats}
    if (removed := taken.get(look(own))) and removed not in owners:
        return market.seats.get(pk=removed)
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
    for attendance in student.attendances.select_related("seat"):
        attendance.seat.key, attendance.seat.token_digest = new_key(), ""
        attendance.seat.save(update_fields=["key", "token_digest"])
