"""Her firms are the ones that trade, and a finished market never changes."""

import random
from contextlib import suppress
from datetime import UTC, datetime
from itertools import pairwise

import pytest
from django.core.exceptions import ValidationError
from django.db.models import RestrictedError

from engine.commands import Close, Open
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import cast
from sandbox.markets.core.requests import Control
from sandbox.markets.seating import JoinError, join
from sandbox.participants.enrol import new_mpids
from sandbox.participants.models import Stake
from sandbox.people.rosters import placing
from sandbox.people.rosters.saving import remove_students
from sandbox.people.rosters.seats import take_seat
from sandbox.reports.models import SavedSummary
from sandbox.teach.demo import create_demo
from tests.storage.reports import reports
from tests.support.lessons import Offline
from tests.support.trading import place

NAMES = ("Sam", "Kit", "Lee", "Mo")


def free_market(course):
    market = course.markets.create(name="Free")
    market.symbols.create(name="XYZ")
    return market


def play(market, names=NAMES):
    """Each student trades with the next, and the market finishes."""
    seats = [join(market, name) for name in names]
    offline = Offline(market)
    offline.handle(controls.set_robots(False))
    offline.handle(Control(Open()))
    for n, (buyer, seller) in enumerate(pairwise(seats)):
        offline.handle(place(buyer.pk, f"b{n}", "buy", 100, "22.00"))
        offline.handle(place(seller.pk, f"s{n}", "sell", 100, "22.00"))
    offline.handle(Control(Close()))
    while offline.director.lesson and offline.director.progress.stage != "finished":
        offline.handle(controls.advance())
    return seats


def fresh_reports(market):
    SavedSummary.objects.all().delete()
    # A file of grades follows the roster: it has today's names, and nobody who was dropped.
    return {name: text for name, text in reports(market).items() if name != "grades"}


@pytest.mark.parametrize("by_link", [False, True])
def test_after_a_lesson_students_land_in_her_firms(course, by_link):
    students = [course.students.create(name=name) for name in NAMES]
    play(start_lesson(course, "two-desks"))
    mpids = new_mpids(course.pk, [("Oak", "OAKH"), ("Pine", "PINE")])
    for name, mpid in zip(NAMES, mpids, strict=False):
        mpid.traders.create(name=name)
    market = free_market(course)
    seats = [take_seat(each, market) if by_link else join(market, each.name) for each in students]
    assert [seat.trader.mpid.code for seat in seats] == ["OAKH", "PINE", "LEEX", "MOXX"]


def test_a_lesson_keeps_its_codes_and_its_firms_go_with_it(course):
    markets = [start_lesson(course, "two-desks") for _ in range(2)]
    assert [join(market, "Sam").trader.mpid.code for market in markets] == ["ACME", "ACME"]
    for market in markets:
        market.delete()
    assert not course.firms.exists()
    assert not course.traders.exists()


def test_her_lists_hold_only_what_she_made(instructor_client):
    course = create_demo().course
    lesson = start_lesson(course, "two-desks")
    join(lesson, "Sam")
    for page, count in ("firm", 3), ("trader", 0):
        address = f"/admin/participants/{page}/"
        assert instructor_client.get(address).context["cl"].result_count == count
        assert instructor_client.get(address, {"market": lesson.pk}).context["cl"].result_count > 3


def test_removing_a_student_in_the_admin_gives_the_desk_to_a_robot(instructor_client, course):
    seat = join(start_lesson(course, "two-desks"), "Sam")
    chosen = {"action": "remove", "_selected_action": seat.pk}
    instructor_client.post("/admin/markets/seat/", chosen)
    assert seat.market.seats.get(role=seat.role, removed=False).robot


def test_the_admin_dates_a_market_in_a_named_zone(instructor_client, course, settings):
    settings.TIME_ZONE = "America/New_York"
    free_market(course)
    course.markets.update(created=datetime(2026, 12, 24, 3, 30, tzinfo=UTC))
    assert "23 Dec 2026, 22:30 EST" in instructor_client.get("/admin/markets/market/").text


def test_nothing_that_a_student_does_changes_a_finished_lesson(course):
    market = start_lesson(course, "two-desks")
    sam = play(market)[0]
    before = fresh_reports(market)
    with pytest.raises(JoinError, match="has finished"):
        join(market, "Latecomer")
    with pytest.raises(JoinError, match="has finished"):
        take_seat(course.students.create(name="Absentee"), market)
    course.students.all().delete()
    Offline(market).handle(place(sam.pk, "late", "buy", 100, "22.00", gtc=True))
    assert fresh_reports(market) == before


class Edits:
    """What an instructor may do to a course, chosen at random."""

    def __init__(self, course, seed):
        self.course, self.random = course, random.Random(seed)
        self.done = set()

    def code(self):
        return self.random.choice(["ACME", "OAKH", "PINE", "SAMX", "LEEX", "ZZZZ", "ROBO"])

    def pick(self, rows):
        return self.random.choice(list(rows.filter(market=None).order_by("pk")))

    def change(self, row, **values):
        for name, value in values.items():
            setattr(row, name, value)
        row.full_clean()
        row.save()

    def student(self):
        return self.random.choice(list(self.course.students.all()))

    def edit_firm(self):
        firm = self.pick(self.course.firms)
        self.change(firm, name=self.code(), etp_id=self.code(), clearing_firm=self.code())

    def edit_mpid(self):
        self.change(self.pick(self.course.mpids), code=self.code())

    def edit_trader(self):
        mpid = self.pick(self.course.mpids)
        self.change(
            self.pick(self.course.traders), name=self.code(), mpid=mpid, sub=None, badge="7"
        )

    def edit_stake(self):
        owner, owned = self.pick(self.course.firms), self.pick(self.course.firms)
        self.change(Stake(owner=owner, owned=owned), percent=self.random.choice([74, 80]))

    def edit_add_firm(self):
        new_mpids(self.course.pk, [("New", self.code())])

    def edit_delete(self):
        course = self.course
        rows = self.random.choice([course.firms, course.mpids, course.traders, course.stakes])
        cast.delete_rows([self.pick(rows)])

    def edit_place(self):
        placing.place(self.student(), self.pick(self.course.mpids))

    def edit_unplace(self):
        placing.unplace(self.student())

    def edit_roster(self):
        self.course.students.filter(pk=self.student().pk).update(name=self.code())

    def edit_drop_student(self):
        remove_students([self.student()])

    def edit_later_market(self):
        market = free_market(self.course)
        seat = join(market, self.random.choice(NAMES))
        cast.rename_seat(seat, "Renamed")
        cast.move_seat(seat, self.pick(self.course.mpids))
        if self.random.random() < 0.7:
            market.delete()

    def make(self):
        name = self.random.choice([name for name in dir(self) if name.startswith("edit_")])
        with suppress(IndexError, ValidationError, RestrictedError, ValueError):
            getattr(self, name)()
            self.done.add(name)


@pytest.mark.parametrize("seed", range(6))
def test_no_edit_changes_a_finished_market(course, seed):
    students = [course.students.create(name=name, student_id=name) for name in NAMES]
    oak, pine = new_mpids(course.pk, [("Oak", "OAKH"), ("Pine", "PINE")])
    Stake.objects.create(owner=oak.firm, owned=pine.firm, percent=80)
    placing.place(students[0], oak, oak.subs.create(code="EQ"))
    placing.place(students[1], pine, None, course.client_ids.create(code="FUND"))
    oak.traders.create(name="Lee", badge="12")
    markets = [free_market(course), start_lesson(course, "two-desks")]
    for market in markets:
        play(market)
    before = list(map(fresh_reports, markets))
    assert "OAKH" in before[0]["wash-sales"]
    edits = Edits(course, seed)
    for _ in range(6):
        for _ in range(10):
            edits.make()
        assert list(map(fresh_reports, markets)) == before
    assert len(edits.done) >= 7
