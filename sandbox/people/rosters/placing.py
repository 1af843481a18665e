"""Giving roster students their places among the course's firms."""

from collections.abc import Iterable, Sequence

from django.db import transaction

from sandbox.classroom.models import Student
from sandbox.markets import cast
from sandbox.markets.codes import settle_codes
from sandbox.markets.models import Market, Seat
from sandbox.markets.signals import editing_course
from sandbox.participants.models import ClientId, Course, Mpid, SubIdentifier, Trader
from sandbox.participants.models.traders import IDENTIFIERS
from sandbox.people.rosters.attendance import _match_renamed
from sandbox.people.rosters.matching import Names
from sandbox.people.rosters.seats import _listed, own_trader, own_traders, seat_names
from sandbox.storage.bulk import among, insert_all, update_all
from sandbox.storage.rows import rows_at_once

Place = tuple[Student, Mpid, SubIdentifier | None, ClientId | None]
_DESK = {"mpid_id", "sub_id"}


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
    names, known = seat_names(_listed(course.pk)), _places_by_student(course.pk)
    wanted = among(known[student.pk] for student, *_ in places if student.pk in known)
    stored = Trader.objects.filter(pk__in=wanted).in_bulk()
    traders: dict[int, Trader] = {}
    for student, mpid, sub, client in places:
        trader = traders.get(student.pk) or stored.get(known.get(student.pk, 0))
        trader = traders[student.pk] = trader or Trader(course=course, name=names[student.pk])
        trader.mpid, trader.sub, trader.client = mpid, sub, client
        trader.refuse_other_market(mpid, None)
        trader.clean()
    with editing_course(course.pk):
        _save_places(course, [(traders[student.pk], student) for student, *_ in places])
    return [traders[student.pk] for student, *_ in places]


def _save_places(course: Course, placed: Sequence[tuple[Trader, Student | None]]) -> None:
    """Store the course's traders as they now are, each with its student. Under `editing_course`."""
    traders = list({id(trader): trader for trader, _ in placed}.values())
    old = {trader.pk: trader for trader in traders if not trader._state.adding}
    rows = Trader.objects.filter(pk__in=among(old))
    before = {pk: values for pk, *values in rows_at_once(rows, "pk", *IDENTIFIERS)}
    insert_all(trader for trader in traders if trader._state.adding)
    update_all(old.values(), *IDENTIFIERS)
    followers = list(Trader.objects.filter(follows__in=among(old)))
    for follower in followers:
        leader = old[follower.follows_id or 0]
        was = zip(IDENTIFIERS, before[leader.pk], strict=True)
        # Only what has changed is passed on, so that a console's corrections stand.
        changed = {name for name, value in was if getattr(leader, name) != value}
        for name in changed | _DESK if changed & _DESK else changed:
            setattr(follower, name, getattr(leader, name))
    update_all(followers, *IDENTIFIERS)
    for trader, student in placed:
        if student:
            student.trader = trader
    update_all((student for _, student in placed if student), "trader")
    _gather_seats(course, traders)


def _places_by_student(course_id: int) -> dict[int, int]:
    given = {pk: trader for pk, _, trader in _listed(course_id) if trader}
    return given | own_traders(course_id, ())


def _gather_seats(course: Course, traders: Iterable[Trader]) -> None:
    """Seats that were taken before their people had these places now follow them."""
    leaders = {trader.pk: trader for trader in traders}
    loose = Seat.objects.filter(
        market__course=course, robot=False, trader__market__isnull=False, trader__follows=None
    )
    markets = course.markets.filter(lesson_run=None, pk__in=loose.values("market"))
    if not (leaders and markets):
        return
    known = _known_places(course.pk)
    _follow(
        (seat, leaders[leader])
        for market in markets
        for seat, leader in _seats_with_places(market, *known)
        if leader in leaders
    )


def _known_places(course_id: int) -> tuple[dict[int, int], dict[int, str]]:
    """Each student's trader, and the names of the course's other traders."""
    places = _places_by_student(course_id)
    traders = Trader.objects.filter(course=course_id, market=None, student=None)
    spare = rows_at_once(traders.exclude(pk__in=among(places.values())), "pk", "name")
    return places, dict(map(tuple, spare))


def _seats_with_places(
    market: Market, places: dict[int, int], spare: dict[int, str]
) -> list[tuple[Seat, int]]:
    """Each seat whose person has a place in the course's firms, with the id of that trader."""
    rows = market.seats.filter(robot=False, vacant=False, ungraded=False)
    seats = rows.select_related("trader").in_bulk()
    owners = dict(market.attendances.values_list("seat_id", "student_id"))
    found = {pk: places[owners[pk]] for pk in seats if owners.get(pk) in places}
    others = {pk: seat.trader for pk, seat in seats.items() if pk not in owners}
    found |= {
        pk: leader
        for pk, trader in others.items()
        if (leader := trader.follows_id or trader.pk) in spare
    }
    typed = {pk: trader.name for pk, trader in others.items() if pk not in found}
    found |= Names((name, pk) for pk, name in spare.items()).pair(typed, found.values())
    return [(seats[pk], leader) for pk, leader in found.items()]


def _follow(pairs: Iterable[tuple[Seat, Trader]]) -> None:
    """The caller tells the seats' markets."""
    followers = []
    for seat, leader in pairs:
        trader = seat.trader
        if trader.market_id and not trader.follows_id:
            trader.follows_id = leader.pk
            for name in IDENTIFIERS:
                setattr(trader, name, getattr(leader, name))
            followers.append(trader)
    update_all(followers, "follows", *IDENTIFIERS)


def _seat_renamed(seat: Seat, **_: object) -> None:
    """The corrected name may be a student's, or that of a place on Who is who."""
    _match_renamed(seat)
    free = Market.objects.filter(pk=seat.market_id, lesson_run=None, ending=None).first()
    if free is None:
        return
    for each, leader in _seats_with_places(free, *_known_places(free.course_id)):
        if each == seat:
            _follow([(each, Trader.objects.get(pk=leader))])
            settle_codes(free)
            free.touch()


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
