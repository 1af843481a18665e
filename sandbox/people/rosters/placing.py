"""Giving roster students their places among the course's firms."""

from collections.abc import Iterable

from django.db import transaction

from sandbox.classroom.models import Student
from sandbox.markets import cast
from sandbox.markets.models import Market, Seat
from sandbox.markets.signals import editing_course
from sandbox.participants.models import ClientId, Course, Mpid, SubIdentifier, Trader
from sandbox.participants.models.traders import IDENTIFIERS
from sandbox.people.rosters.attendance import _match_renamed
from sandbox.people.rosters.matching import Names
from sandbox.people.rosters.seats import own_trader, own_traders, seat_names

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
        Student.objects.bulk_update([student for student, *_ in places], ["trader"], 200)
        _gather_seats(course, traders.values())
    return [traders[student.pk] for student, *_ in places]


def _gather_seats(course: Course, traders: Iterable[Trader]) -> None:
    """Seats that were taken before their people had these places now follow them."""
    leaders = {trader.pk: trader for trader in traders}
    for market in course.markets.filter(lesson_run=None).order_by("pk") if leaders else ():
        for seat, leader in _seats_with_places(market):
            if leader in leaders:
                _follow(seat, leaders[leader])


def _seats_with_places(market: Market) -> list[tuple[Seat, int]]:
    """Each seat whose person has a place in the course's firms, with the id of that trader."""
    rows = market.seats.filter(robot=False, vacant=False, ungraded=False)
    seats = rows.select_related("trader__mpid", "trader__sub__mpid").in_bulk()
    places = own_traders(market.course_id, market.course.students.only("trader", "course"))
    owners = dict(market.attendances.values_list("seat_id", "student_id"))
    found = {pk: places[owners[pk]] for pk in seats if owners.get(pk) in places}
    traders = market.course.traders.filter(market=None, student=None)
    spare = dict(traders.exclude(pk__in=places.values()).values_list("pk", "name"))
    others = {pk: seat.trader for pk, seat in seats.items() if pk not in owners}
    found |= {
        pk: leader
        for pk, trader in others.items()
        if (leader := trader.follows_id or trader.pk) in spare
    }
    typed = {pk: trader.name for pk, trader in others.items() if pk not in found}
    found |= Names((name, pk) for pk, name in spare.items()).pair(typed, found.values())
    return [(seats[pk], leader) for pk, leader in found.items()]


def _follow(seat: Seat, leader: Trader) -> None:
    trader = seat.trader
    if trader.market_id and not trader.follows_id:
        trader.follows = leader
        for name in IDENTIFIERS:
            setattr(trader, name, getattr(leader, name))
        trader.save()


def _seat_renamed(seat: Seat, **_: object) -> None:
    """The corrected name may be a student's, or that of a place on Who is who."""
    _match_renamed(seat)
    free = Market.objects.filter(pk=seat.market_id, lesson_run=None, ending=None).first()
    for each, leader in _seats_with_places(free) if free else ():
        if each == seat:
            _follow(each, Trader.objects.get(pk=leader))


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
