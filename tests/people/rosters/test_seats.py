from datetime import timedelta

import pytest
from django.utils import timezone

from engine.commands import Open
from sandbox.classroom.lessons.notes import StageBegan
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework import live
from sandbox.markets import seating
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.people.rosters.seats import students_by_seat, take_seat


def owners(market):
    found = students_by_seat(market)
    return {str(seat): found[seat.pk].student_id for seat in market.seats.filter(pk__in=found)}


@pytest.mark.parametrize("firms", [False, True])
def test_namesakes_each_keep_their_own_seat(course, enrol, new_market, firms):
    enrol("Name,ID,Group\nAlex Kim,1,Red\nAlex Kim,2,Red", firms=firms)
    one, two = course.students.all()
    for market in (new_market(), new_market()):
        seating.join(market, "Alex Kim")
        second, first = take_seat(two, market), take_seat(one, market)
        assert (take_seat(one, market), take_seat(two, market)) == (first, second)
        assert owners(market) == {"Alex Kim (1)": "1", "Alex Kim (2)": "2"}
        assert (first.trader.mpid == second.trader.mpid) == firms


def test_a_typed_name_counts_only_where_it_is_unambiguous(course, enrol, new_market):
    enrol("Name,ID\nZoë Álvarez,1\nSøren Berg,2\nJosé Ruiz,3\nJose Ruiz,4\nAl Kim,5\nAl Kim,6")
    market = new_market()
    for name in ("zoe alvarez", "Soren Berg", "Berg, Soren", "josé ruiz", "Al Kim", "Visitor"):
        seating.join(market, name)
    assert owners(market) == {"zoe alvarez": "1", "Soren Berg": "2", "josé ruiz": "3"}
    assert str(take_seat(course.students.first(), market)) == "zoe alvarez"
    held = market.seats.get(trader__name="Al Kim")
    assert take_seat(course.students.last(), market, held) == held
    held.trader.name = "Renamed"
    held.trader.save()
    assert owners(market)["Renamed"] == "6"


def test_a_group_shares_a_firm_in_a_free_market_by_link_or_by_name(course, enrol, new_market):
    enrol("Name,Group\nAnn Lee,Red\nZoë Li,Red\nCy Wu,", firms=True)
    market = new_market()
    seats = take_seat(course.students.first(), market), seating.join(market, "zoe li")
    assert [seat.trader.mpid.firm.name for seat in seats] == ["Red", "Red"]
    assert take_seat(course.students.last(), market).trader.mpid.firm.name == "Cy Wu"


def test_a_lesson_keeps_a_group_in_one_of_its_own_firms(course, enrol):
    enrol("Name,Group\nAnn,Red\nBo,Blue\nCy,Blue\nDi,Red", firms=True)
    market = start_lesson(course, "two-desks")
    ann, bo, cy = (take_seat(student, market) for student in course.students.all()[:3])
    di = seating.join(market, "Di")
    assert ann.trader.mpid == di.trader.mpid != bo.trader.mpid == cy.trader.mpid
    assert all(seat.role for seat in (ann, bo, cy, di))


def test_a_link_respects_a_locked_room_and_a_removed_seat(course, enrol, new_market):
    enrol("Name,Group\nAnn,Red\nBo,Red\nCy,", firms=True)
    ann, bo, cy = course.students.all()
    market = new_market()
    seat = take_seat(ann, market)
    seating.join(market, "Cy")
    market.locked = True
    market.save()
    assert take_seat(ann, market) == seat
    with pytest.raises(seating.JoinError, match="locked"):
        take_seat(bo, market)
    assert market.seats.update(removed=True) == 2
    for student in (ann, cy):
        with pytest.raises(seating.JoinError, match="removed"):
            take_seat(student, market)


def test_which_markets_are_live(course, new_market, monkeypatch):
    def names():
        return [market.name for market in live.live_markets(list(course.markets.all()))]

    first, second = new_market("first"), new_market("second")
    for market in (first, second):
        run_offline(market.code, [Control(Open())])
    assert names() == ["second", "first"]
    run_offline(second.code, [StageBegan(1, "finished", 0).note()])
    assert names() == ["first"]
    new_market("prepared")
    next_week = timezone.now() + timedelta(days=7)
    monkeypatch.setattr(live.time, "time", next_week.timestamp)
    assert names() == ["prepared"]
    course.markets.filter(name="prepared").delete()
    assert names() == []
