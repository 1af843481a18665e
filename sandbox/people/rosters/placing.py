"""Giving roster students their places among the course's firms."""

from collections.abc import Iterable

from django.db import transaction

from sandbox.classroom.models import Student
from sandbox.markets import cast
from sandbox.markets.signals import editing_course
from sandbox.participants.models import ClientId, Course, Mpid, SubIdentifier, Trader
from sandbox.participants.models.traders import IDENTIFIERS
from sandbox.people.rosters.seats import own_trader, own_traders, seat_names, students_by_seat

Place = tuple[Student, Mpid, SubIdentifier | None, ClientId | None]


def place(
    student: Student, mpid: Mpid, sub: SubIdentifier | None = None, client: ClientId | None = None
) -> Trader:
    return place_all([(student, mpid, sub, client)])[0]


@transaction.atomic
def place_all(places: Iterable[Place]) -> list[Trader]:
    """Place students of one course, for their later orders in every free market.

    Raises ValidationError.
    """
    places = list(places)
    if not places:
        return []
    course = Course.objects.select_for_update(no_key=True).get(pk=places[0][0].course_id)
    students = list(course.students.defer("identity"))
    names, known = seat_names(students), own_traders(course.pk, students)
    stored = course.traders.filter(market=None).in_bulk()
    traders: dict[int, Trader] = {}
    with editing_course(course.pk):
        for student, mpid, sub, client in places:
            trader = traders.get(student.pk) or stored.get(known.get(student.pk, 0))
            trader = trader or Trader(course=course, name=names[student.pk])
            trader.mpid, trader.sub, trader.client = mpid, sub, client
            trader.refuse_other_market(mpid, None)
            trader.clean()
            trader.save()
            student.trader = traders[student.pk] = trader
        _gather_seats(course, {s.pk: traders[s.pk] for s in students if s.pk in traders})
        Student.objects.bulk_update([student for student, *_ in places], ["trader"], 200)
    return [traders[student.pk] for student, *_ in places]


def _gather_seats(course: Course, traders: dict[int, Trader]) -> None:
    """Seats that students took before they had places now follow those places."""
    for market in course.markets.filter(lesson_run=None).order_by("pk"):
        sitters = students_by_seat(market)
        for seat in market.seats.filter(trader__market=market, trader__follows=None).select_related(
            "trader"
        ):
            if seat.pk in sitters and (leader := traders.get(sitters[seat.pk].pk)):
                seat.trader.follows = leader
                for name in IDENTIFIERS:
                    setattr(seat.trader, name, getattr(leader, name))
                seat.trader.save()


@transaction.atomic
def unplace(student: Student) -> None:
    """From now on the student is a firm of their own in each market."""
    if trader := own_trader(student):
        cast.retire(trader, leaving_firm=True)
    student.trader = None


def unplaced(course: Course) -> list[Student]:
    students = list(course.students.defer("identity"))
    placed = own_traders(course.pk, students)
    return [student for student in students if student.pk not in placed]
