from collections import Counter

import pytest

from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import BUILTIN_NAMES
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets.live.journal import run_offline
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.markets.seating import join
from sandbox.participants.enrol import own_firm
from sandbox.teach.demo import on_start
from tests.support.homework import SHORT, play_steps
from tests.support.lessons import Offline


def desks(market):
    return market.seats.filter(removed=False, role__startswith="desk:")


def test_students_fill_desks_in_order_and_robots_keep_the_rest(course):
    market = start_lesson(course, "two-desks")
    seats = [join(market, f"Student {n}") for n in range(5)]
    assert [seat.role for seat in seats] == [f"desk:{n}" for n in range(5)]
    assert list(Counter(seat.trader.mpid for seat in seats).values()) == [2, 2, 1]
    assert not any(seat.trader.sub for seat in seats)
    (robot,) = desks(market).filter(robot=True)
    assert robot.trader.mpid == seats[4].trader.mpid


def test_a_class_of_500_is_dealt_in_whole_sets(course):
    market = start_lesson(course, "affiliates")
    for n in range(500):
        deal_seat(market, f"Student {n}")
    assert Counter(desks(market).values_list("role", flat=True)) == {
        f"desk:{n}": 1 for n in range(504)
    }
    assert desks(market).filter(robot=True).count() == 4
    assert market.seats.filter(robot=True).count() < 12, "retired robots are used again"
    assert Counter(stake.percent for stake in load_setup(market).stakes) == {74: 84, 75: 84}
    clients = Counter(desks(market).exclude(trader__client=None).values_list("trader__client"))
    assert list(clients.values()) == [2] * 84


def test_every_lesson_can_run_twice_in_one_course_with_firms_of_its_own(course):
    firms = []
    for name in BUILTIN_NAMES * 2:
        market = start_lesson(course, name)
        join(market, "Ada")
        firms += {seat.trader.mpid.firm_id for seat in market.seats.all()}
    assert len(firms) == len(set(firms))
    course.delete()
    assert not Market.objects.exists()


def test_a_group_shares_a_firm_that_others_are_kept_out_of(course):
    market = start_lesson(course, "two-desks")
    arrivals = ["", "Red", "Blue", "", "Red", "", "Red"]
    firms = [deal_seat(market, f"S{n}", group).trader.mpid for n, group in enumerate(arrivals)]
    assert firms[1] == firms[4] == firms[6]
    assert firms[0] == firms[3]
    assert len({firms[0], firms[1], firms[2], firms[5]}) == 4


def test_a_seat_made_for_a_named_student_is_theirs_and_gets_units(course):
    market = start_lesson(course, "double-auction")
    kept = market.seats.create(trader=own_firm(course, "Ada Park"))
    running = Offline(market)
    running.handle(controls.start())
    assert kept.pk not in running.director.holdings.hands
    assert join(market, "ada park") == kept
    running.reload_setup()
    assert kept.pk in running.director.holdings.hands


def test_a_latecomer_starts_clean_and_the_robots_orders_are_gone(course):
    market = start_lesson(course, "two-desks", seed=1)
    running = Offline(market)
    running.handle(controls.start())
    exchange, robot = running.exchange, market.seats.get(role="desk:0").pk
    running.beat(200)
    while not exchange.blotter.of(robot):
        running.beat()
    assert exchange.ledger[robot].shares != {"XYZ": 5000}
    seat = join(market, "Late")
    running.reload_setup()
    running.beat(1)
    assert seat.role == "desk:0"
    assert not exchange.blotter.of(robot)
    assert not exchange.blotter.of(seat.pk)
    assert exchange.ledger[seat.pk].shares == {"XYZ": 5000}
    assert abs(exchange.profit(seat.pk)) < 5000 * 1000, "at most one second's move"


def test_moving_a_student_swaps_them_with_the_robot(course, other_course):
    market = start_lesson(course, "affiliates")
    seat = join(market, "Ada")
    choice = next(each for each in controls.desk_choices(market) if "Mast" in each.label)
    controls.move_student(seat, choice.number)
    assert (seat.trader.mpid.code, seat.trader.sub) == ("MAST", None)
    assert list(desks(market).filter(role=seat.role)) == [seat]
    assert desks(market).get(role="desk:0", robot=True).trader.sub.code == "INDX"
    for nowhere in (99, own_firm(other_course, "Stranger").mpid):
        with pytest.raises(ValueError, match="Choose"):
            controls.move_student(seat, nowhere)


def test_a_robot_minds_a_removed_students_desk_until_they_are_back(course):
    market = start_lesson(course, "two-desks")
    seat = join(market, "Ada")
    for removed in (True, False):
        seat.removed = removed
        seat.save()
        controls.refill_desks(market)
        assert desks(market).get(role=seat.role).robot == removed


def test_a_seat_that_is_given_back_keeps_its_units(course):
    market = start_lesson(course, "double-auction")
    seat = join(market, "Ada")
    running = Offline(market)
    running.handle(controls.start())
    hand = running.director.holdings.hands[seat.pk]
    seat.claimed = False
    seat.save()
    running.reload_setup()
    assert running.director.holdings.hands[seat.pk] is hand


def test_a_bad_lesson_makes_no_market(course):
    with pytest.raises(LessonError, match="title"):
        start_lesson(course, b"sets = 2")
    with pytest.raises(LessonError, match="rulebook"):
        start_lesson(course, "two-desks", "lse")
    assert not course.markets.exists()


def test_the_demo_seats_two_desks_an_affiliate_and_a_rival(instructor):
    (line,) = on_start("http://host", True)
    market = Market.objects.get()
    assert line.endswith(f"http://host/j/{market.code}/")
    ids = [join(market, name).pk for name in "ABCD"]
    running = Offline(market)
    one, two, affiliate, rival = (running.exchange.setup.seats[n].identity for n in ids)
    assert (one.mpid, one.sub, two.sub) == (two.mpid, "", "")
    book = running.exchange.books["XYZ"]
    assert affiliate.firm != one.firm
    assert book.affiliations.common_head(one.firm, affiliate.firm)
    assert not book.affiliations.common_head(one.firm, rival.firm)
    running.beat()
    bid, ask = book.best_shown()
    assert bid < book.day.last_sale < ask
    assert (bid, ask) == pytest.approx((book.day.last_sale,) * 2, rel=0.02)

    newer = start_lesson(market.course, "two-desks")
    assert on_start("http://host", False)[0].endswith(f"/j/{newer.code}/")
    assert Market.objects.count() == 2

    finished = start_lesson(market.course, SHORT.encode())
    run_offline(finished.code, [controls.start()])
    play_steps(finished, {})
    assert on_start("http://host", False)[0].endswith(f"/j/{newer.code}/")


def test_seeds_differ_between_markets_and_repeat_between_runs(course, monkeypatch):
    def seeds():
        course.markets.all().delete()
        return [start_lesson(course, "first-orders").lesson_run.seed for _ in range(2)]

    first = seeds()
    assert first == seeds()
    assert first[0] != first[1]
    monkeypatch.delenv("OPENBELL_SEED")
    assert len({*first, *seeds(), *seeds()}) == 6
