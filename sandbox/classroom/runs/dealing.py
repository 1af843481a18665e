"""Dealing students into a lesson's firms and desks, with robots at the desks that stay empty.

A student who takes a desk gets a new seat, and the robot's is retired until another desk needs
it. So nothing that the robot did is ever in the student's account, blotter or report.
"""

from collections import Counter
from collections.abc import Container, Iterable
from functools import cached_property
from typing import Any, NamedTuple

from django.db import transaction
from msgspec.structs import replace

from sandbox.classroom.lessons.cast import Cast, Post, desk_role, firm_name, stand_in_name
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.models import DealtFirm, lesson_of
from sandbox.markets.cast import is_over, move_seat, own_trader, refuse_if_over
from sandbox.markets.codes import codes_in_use, settle_codes
from sandbox.markets.models import Market, Seat, lock_market
from sandbox.markets.signals import editing_market
from sandbox.participants.enrol import new_mpids
from sandbox.participants.models import Mpid, Stake, SubIdentifier, Trader
from sandbox.storage.prepared import prepared_get, prepared_rows
from sandbox.storage.rows import column_at_once


class DeskChoice(NamedTuple):
    number: int
    label: str


_firms = prepared_rows(
    lambda market: DealtFirm.objects.filter(market=market), "set_number", "index", "group", "mpid"
)
_seats = prepared_rows(
    lambda market: Seat.objects.filter(market=market), "pk", "role", "robot", "removed"
)
_mpid_row = prepared_get(lambda pk: Mpid.objects.filter(pk=pk))
_seat_row = prepared_get(lambda pk: Seat.objects.filter(pk=pk).select_related("trader"))


@transaction.atomic(savepoint=False)
def deal_seat(market: Market, name: str, group: str = "") -> Seat | None:
    """A seat at the next desk, or None if the market has no lesson.

    It waits for `name` until it is claimed. Students of one `group` share a firm, doubling up at
    its desks if need be, except in lessons with private values, where everyone trades alone.
    """
    lesson = lesson_of(market)
    if lesson is None:
        return None
    dealer = Dealer(market, lesson)
    with editing_market(market):
        post = dealer.next_post("" if lesson.private_values else group[:200])
        trader = Trader(course_id=market.course_id, market=market, name=name)
        dealer.assign(trader, post)
        seat = dealer._seat_student(trader, post)
        dealer.fill_with_robots()
        if any(desk.client for firm in lesson.firms for desk in firm.desks):
            settle_codes(market)
    return seat


def desk_choices(market: Market) -> list[DeskChoice]:
    """The desks to which `move_student` can move a student. A market with no lesson has none."""
    lesson = lesson_of(market)
    if lesson is None:
        return []
    dealt = market.dealt_firms.select_related("mpid__firm")
    firms = {(each.set_number, each.index): each.mpid.firm for each in dealt}
    return [
        DeskChoice(post.number, f"{firms[post.set, post.firm]}: {post.desk.name}")
        for post in Dealer(market, lesson).posts
    ]


@transaction.atomic
def refill_desks(market: Market, **_: object) -> None:
    """After a student is removed or let back in: a robot at each empty desk, and at no other."""
    if (lesson := lesson_of(market)) and not is_over(market):
        Dealer(market, lesson).fill_with_robots()


@transaction.atomic
def drop_empty_sets(market: Market) -> None:
    """Take away the last sets of firms, with their robots, if no student was left in them."""
    if lesson := lesson_of(market):
        cast, roles = Cast(lesson), market.seats.filter(role__startswith="desk:")
        sets = {
            role: cast.post(int(role.removeprefix("desk:"))).set
            for role in column_at_once(roles, "role")
        }
        staffed = column_at_once(roles.filter(robot=False), "role")
        needed = max([lesson.sets, *(sets[role] + 1 for role in staffed)])
        spare = [role for role, number in sets.items() if number >= needed]
        roles.filter(role__in=spare).update(role="", removed=True)
        market.dealt_firms.filter(set_number__gte=needed).delete()
        Dealer(market, lesson).fill_with_robots()
        market.touch()


@transaction.atomic
def move_student(seat: Seat, to: int | Mpid | SubIdentifier) -> None:
    """Move a student to a lesson's desk, by its number, or under any MPID or sub-identifier.

    The account goes too. Open orders keep the identifiers that they had. Raises ValueError.
    """
    market = seat.market
    if seat.robot:
        raise ValueError("A robot cannot be moved. Choose a student.")
    if not isinstance(to, int):
        return move_seat(seat, to)
    refuse_if_over(market)
    lesson = lesson_of(market)
    dealer = Dealer(market, lesson) if lesson else None
    if dealer is None or not 0 <= to < len(posts := dealer.posts):
        raise ValueError("This market has no such desk. Choose one from the list.")
    post = posts[to]
    dealer.assign(own_trader(seat), post)
    seat.role = post.role
    seat.save(update_fields=["role"])
    dealer.fill_with_robots()


class Dealer:
    """The desks of one market. Use it inside a transaction."""

    def __init__(self, market: Market, lesson: Lesson) -> None:
        self._market, self._lesson, self._cast = market, lesson, Cast(lesson)
        rows = _firms(market.pk)
        self._groups = {(set_number, index): group for set_number, index, group, _ in rows}
        self._mpid_ids = {(set_number, index): pk for set_number, index, _, pk in rows}
        self._mpids: dict[tuple[int, int], Mpid] = {}
        self._sets = len(rows) // len(lesson.firms)

    @property
    def posts(self) -> list[Post]:
        return self._cast.posts(self._sets)

    def _posts_but(self, roles: Container[str]) -> list[Post]:
        numbers = range(self._sets * self._cast.set_size)
        return [self._cast.post(number) for number in numbers if desk_role(number) not in roles]

    def _mpid(self, set_number: int, index: int) -> Mpid:
        if (set_number, index) not in self._mpids:
            self._mpids[set_number, index] = _mpid_row(self._mpid_ids[set_number, index])
        return self._mpids[set_number, index]

    def add_set(self) -> list[Post]:
        """Make one more set of firms, and give its desks."""
        lesson, market = self._lesson, self._market
        number, size = self._sets, self._cast.set_size
        self._sets += 1
        posts = [self._cast.post(n) for n in range(number * size, self._sets * size)]
        names = {post.firm: firm_name(lesson, post) for post in posts}
        wanted = [(names[n], firm.mpid) for n, firm in enumerate(lesson.firms)]
        mpids = new_mpids(market.course_id, wanted, market.pk, codes_in_use(market))
        made = {firm.mpid: mpid.firm for firm, mpid in zip(lesson.firms, mpids, strict=True)}
        for index, firm in enumerate(lesson.firms):
            self._market.dealt_firms.create(set_number=number, index=index, mpid=mpids[index])
            self._groups[number, index], self._mpids[number, index] = "", mpids[index]
            for owner, percent in firm.owners.items():
                Stake.objects.create(owner=made[owner], owned=made[firm.mpid], percent=percent)
        return posts

    def next_post(self, group: str) -> Post:
        students, groups = self._staff, self._groups
        if group and (
            ours := [post for post in self.posts if groups[post.set, post.firm] == group]
        ):
            return min(ours, key=lambda post: students[post.role])
        free = [post for post in self._posts_but(students) if not groups[post.set, post.firm]]
        if group:
            staffed = {(post.set, post.firm) for post in self.posts if post.role in students}
            free = [post for post in free if (post.set, post.firm) not in staffed]
        post = free[0] if free else self.add_set()[0]
        if group:
            dealt = self._market.dealt_firms.filter(set_number=post.set, index=post.firm)
            dealt.update(group=group)
        return post

    def assign(self, trader: Trader, post: Post) -> None:
        """Give a trader a desk's identifiers, and save it."""
        desk, mpid = post.desk, self._mpid(post.set, post.firm)
        trader.mpid = mpid
        trader.sub = mpid.subs.get_or_create(code=desk.sub)[0] if desk.sub else None
        trader.client = None
        if desk.client:
            # Each set has a client of its own, named after the set's first firm.
            code = desk.client + self._mpid(post.set, 0).code
            trader.client = self._market.client_ids.get_or_create(course=mpid.course, code=code)[0]
        trader.save()

    def fill_with_robots(self) -> None:
        """Leave a robot at each desk that has no student, and at no other."""
        market, staffed = self._market, self._staff
        robots = [(pk, role, removed) for pk, role, robot, removed in self._rows if robot]
        stand_ins = {pk: role for pk, role, removed in robots if not removed}
        if in_the_way := [pk for pk, role in stand_ins.items() if role in staffed]:
            with editing_market(market):
                Seat.objects.filter(pk__in=in_the_way).update(role="", removed=True)
        retired = sorted(in_the_way + [pk for pk, role, removed in robots if removed and not role])
        for post in self._posts_but({*staffed, *stand_ins.values()}):
            if post.desk.robot:
                if retired:
                    seat = _seat_row(retired.pop())
                    trader = seat.trader
                else:
                    seat, trader = Seat(market=market, robot=True), Trader(market=market)
                trader.name = stand_in_name(post)
                self.assign(trader, post)
                seat.trader, seat.role, seat.removed = trader, post.role, False
                seat.save(update_fields=["role", "removed"] if seat.pk else None)
        del self._rows, self._staff

    def seat_colleagues(self) -> None:
        """Seat the scripted robots that trade under the first desk's MPID and Client ID."""
        cast, post = self._cast, self._cast.post(0)
        post = post._replace(desk=replace(post.desk, sub=""))
        for number, name in enumerate(cast.robot_names()):
            if cast.robots[number].colleague:
                trader = Trader(course_id=self._market.course_id, market=self._market, name=name)
                self.assign(trader, post)
                self._market.seats.create(trader=trader, robot=True, role=f"robot:{number}")

    def _seat_student(self, trader: Trader, post: Post) -> Seat:
        self._staff[post.role] += 1
        return self._market.seats.create(trader=trader, role=post.role)

    @cached_property
    def _rows(self) -> list[list[Any]]:
        """The seats, which are read once for a newcomer's desk and the robots that make way."""
        return _seats(self._market.pk)

    @cached_property
    def _staff(self) -> Counter[str]:
        """How many students each role has."""
        return Counter([role for _, role, robot, removed in self._rows if not (robot or removed)])


@transaction.atomic
def seat_robots(market: Market, cast: Cast, numbers: Iterable[int]) -> None:
    """Give each of these robots of the cast a seat and a firm of its own."""
    names = {number: cast.robot_names()[number] for number in numbers}
    lock_market(market.pk)
    taken = codes_in_use(market) if lesson_of(market) else None
    wanted = [(name, "ROBO") for name in names.values()]
    mpids = new_mpids(market.course_id, wanted, market.pk, taken)
    for (number, name), mpid in zip(names.items(), mpids, strict=True):
        trader = mpid.traders.create(name=name)
        market.seats.create(trader=trader, robot=True, role=f"robot:{number}")
