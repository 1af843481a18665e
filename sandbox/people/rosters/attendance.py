"""Deciding whose a seat is, and storing that. Everything else looks it up in `Attendance`."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from django.db import transaction
from django.db.models import OuterRef, QuerySet

from sandbox.classroom.models import Attempt, Attendance, DetachedSeat, Student
from sandbox.markets import cast
from sandbox.markets.models import Market, Seat, lock_market, new_key
from sandbox.people.rosters.matching import Names
from sandbox.storage.bulk import insert_all
from sandbox.storage.prepared import prepared_rows

_Reason = Attendance.Reason


def _unowned(seats: QuerySet[Seat]) -> QuerySet[Seat]:
    """Those that the matcher may still give to somebody."""
    present = seats.filter(robot=False, vacant=False, removed=False, ungraded=False)
    decided = Attendance.objects.filter(market=OuterRef("market")).values("seat")
    return present.filter(market__solo=False, detachment=None).exclude(pk__in=decided)


_open_seats = prepared_rows(
    lambda market: _unowned(Seat.objects.filter(market=market)),
    *("pk", "trader__name", "trader", "trader__follows"),
)
_seated = prepared_rows(lambda market: Attendance.objects.filter(market=market), "student")
_roster = prepared_rows(
    lambda course: Student.objects.filter(course=course), "pk", "name", "trader"
)
_dropped = prepared_rows(
    lambda course: Student.everyone.filter(course=course).exclude(dropped=None), "pk", "name"
)


def match_seats(market: Market, newcomer: Seat | None = None) -> list[int]:
    """Give seats that are nobody's to students, by place and then by name. Returns those seats.

    With a `newcomer`, only that seat. The caller holds the market's row.
    """
    return _match(market, newcomer, _Known(market.course_id, with_dropped=not newcomer))


class _Known:
    """A course's students, read when first needed and then kept for each of its markets."""

    def __init__(self, course_id: int, *, with_dropped: bool) -> None:
        self._course_id, self._with_dropped = course_id, with_dropped

    @cached_property
    def roster(self) -> list[list[Any]]:
        return _roster(self._course_id)

    @cached_property
    def dropped(self) -> list[list[Any]]:
        """An older seat may have been that of a namesake who has left since."""
        return _dropped(self._course_id) if self._with_dropped else []

    @cached_property
    def names(self) -> Names[int]:
        return Names((name, pk) for pk, name, *_ in self.roster + self.dropped)


def _match(market: Market, newcomer: Seat | None, known: _Known) -> list[int]:
    seats = sorted(_open_seats(market.pk))
    if not seats or not (roster := known.roster):
        return []
    taken = {student for (student,) in _seated(market.pk)}
    placed = {trader: pk for pk, _, trader in roster if trader and pk not in taken}
    found = {
        pk: (placed.pop(leader or trader), _Reason.PLACE)
        for pk, _, trader, leader in seats
        if (leader or trader) in placed
    }
    taken |= {student for student, _ in found.values()} | {pk for pk, _ in known.dropped}
    shown = {} if newcomer else cast.seat_names(market)
    typed = {pk: shown.get(pk, name) for pk, name, *_ in seats if pk not in found}
    pairs = known.names.pair(typed, taken)
    found |= {pk: (student, _Reason.NAME) for pk, student in pairs.items()}
    made = insert_all(
        Attendance(market=market, seat_id=pk, student_id=student, reason=reason, opened=False)
        for pk, (student, reason) in found.items()
        if newcomer is None or pk == newcomer.pk
    )
    return [each.seat_id for each in made]


def match_course(course_id: int) -> None:
    """After the roster has grown: seats that were taken before their students were on it."""
    waiting = _unowned(Seat.objects.filter(market__course=course_id)).values("market")
    known = _Known(course_id, with_dropped=True)
    for pk in Market.objects.filter(pk__in=waiting).order_by("pk").values_list("pk", flat=True):
        _match(lock_market(pk), None, known)


def _match_newcomer(seat: Seat, **_: object) -> None:
    match_seats(seat.market, seat)


def _match_renamed(seat: Seat) -> None:
    """One who typed a classmate's name is put right by her own, until the class is graded."""
    by_name = Attendance.objects.filter(seat=seat, reason=_Reason.NAME, opened=False)
    names = Names((name, pk) for pk, name, _ in _roster(seat.market.course_id))
    if (meant := names.only(seat.trader.name)) and not cast.is_finished(seat.market):
        by_name.exclude(student=meant).delete()
    match_seats(seat.market)


@transaction.atomic
def attach(seat: Seat, student: Student) -> None:
    """The instructor's word on whose a seat is. Any other that she had there is let go."""
    lock_market(seat.market_id)
    here = Attendance.objects.filter(market=seat.market_id)
    if here.filter(seat=seat, student=student).update(reason=_Reason.INSTRUCTOR):
        Attempt.objects.filter(seat=seat).update(student=student)
        return
    for former in here.filter(student=student).select_related("seat"):
        _let_go(former.seat)
    _let_go(seat)
    DetachedSeat.objects.filter(seat=seat).delete()
    here.create(
        market_id=seat.market_id,
        seat=seat,
        student=student,
        reason=_Reason.INSTRUCTOR,
        opened=seat.market.solo,  # her link opens an attempt without asking here
    )
    Attempt.objects.filter(seat=seat).update(student=student)
    match_seats(seat.market)  # its last owner may have had a seat under her own name


@transaction.atomic
def detach(seat: Seat) -> None:
    """The instructor's word that a seat is nobody's. Only `attach` gives it to a student again."""
    lock_market(seat.market_id)
    _let_go(seat)
    DetachedSeat.objects.get_or_create(seat=seat)
    match_seats(seat.market)


def _let_go(seat: Seat) -> None:
    owned = Attendance.objects.filter(seat=seat)
    if owned.filter(opened=True).exists():  # otherwise only whoever sat down there has its key
        _change_locks([seat])
    owned.delete()
    Attempt.objects.filter(seat=seat).update(student=None)


def _change_locks(seats: Iterable[Seat]) -> None:
    for seat in seats:
        seat.key, seat.token_digest = new_key(), ""
        seat.save(update_fields=["key", "token_digest"])
