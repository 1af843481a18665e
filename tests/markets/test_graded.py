"""What a graded market does while it runs: passes, hidden prices, its clock and its doors."""

import asyncio
import json

import pytest
from django.test import Client
from sandbox.coursework.homework.attempts import start_practice, take_attempt

from sandbox.classroom.bots.host import SimulatedHost
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.gateways.logins import logins_for
from sandbox.gateways.models import ReadKey
from sandbox.gateways.sessions.accounts import Credentials, authenticate
from sandbox.markets import auth, cast, seating
from sandbox.markets.core.companions import INSTRUCTOR, ROOM, Viewer
from sandbox.markets.core.requests import Note, Pass, SetPaused
from sandbox.markets.feed.publisher import Mail, Publisher
from sandbox.markets.live.batch import Batch
from sandbox.markets.live.host import Host
from sandbox.markets.live.post import Envelope, Watching
from sandbox.markets.live.throttle import Throttle
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Ending, Market
from sandbox.reports.summary import store
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Standings
from tests.support.homework import SHORT
from tests.support.lessons import Offline, store_lesson
from tests.support.trading import place


@pytest.fixture
def market(course):
    return start_lesson(course, "two-desks", seed=1)


def own_attempt(course, *, graded=True):
    homework = course.homework.create(title="Short", text=SHORT, zone="UTC", graded=graded)
    if not graded:
        return start_practice(homework, "Ada")
    return take_attempt(homework, course.students.create(name="Ada"))


def test_a_pass_is_noted_once_in_each_round_that_is_open(market):
    ada = seating.join(market, "Ada").pk

    def noted(step):
        Offline(market).handle(step)
        entries = Offline(market).handle(Pass(ada)) + Offline(market).handle(Pass(ada))
        return [notes.fact_of(entry) for entry in entries].count(notes.Passed(ada))

    on = controls.advance()
    steps = [SetPaused(None), on, on, on, on, SetPaused(None), controls.end()]
    assert [noted(step) for step in steps] == [0, 1, 0, 0, 1, 0, 0]


def test_a_bot_passes_in_a_simulation():
    exchange = lesson_exchange(parse_lesson(SHORT), students=[0])
    seat = next(n for n, each in exchange.setup.seats.items() if not each.robot)
    SimulatedHost(exchange, {seat: lambda market: market.pass_round()}).run()
    assert [each.passed for each in scorer_of(exchange).book.sums(seat)] == [True]


def test_watching_runs_a_class_but_not_a_students_own_clock(transactional_db, course, market):
    attempt = own_attempt(course)
    Market.objects.update(speed=120)

    async def beats(code, seats):
        """Seconds of market time over ten turns, each long enough for several."""
        bulletins = asyncio.Queue()
        host = Host(code, bulletins.put_nowait)
        for _ in range(10):
            host.submit(Envelope(Watching(seats, [INSTRUCTOR, ROOM]), "hub"))
            host.submit(Envelope(Note("tick"), "test", wants_reply=True))
            while not (replies := (await bulletins.get()).replies):
                pass
            await asyncio.sleep(0.02)
        await host.close()
        return replies[0].entries[0].beat

    assert asyncio.run(beats(market.code, [])) > 0
    assert asyncio.run(beats(attempt.market.code, [])) == 0
    assert asyncio.run(beats(attempt.market.code, [attempt.seat_id])) > 0


@pytest.mark.parametrize("graded", [True, False])
def test_a_paused_attempt_hides_its_prices_and_practice_does_not(course, graded):
    attempt = own_attempt(course, graded=graded)
    running = Offline(attempt.market)
    running.beat(6)
    running.handle(place(attempt.seat_id, "b", "buy", 100, None))
    publisher = Publisher(running.exchange)

    def shown(messages):
        parts = {"book": "bids", "chart": "bars", "trades": "trades"}
        return {m["type"]: bool(m[parts[m["type"]]]) for m in messages if m["type"] in parts}

    def fed(request, now):
        mail = Mail()
        publisher.tell_traders(running.handle(request), mail)
        publisher.tell_everyone(now, mail)
        return shown(mail.to_all)

    assert fed(SetPaused("Wait"), 1) == (
        {"book": False, "chart": False} if graded else {"book": True}
    )
    assert set(shown(publisher.snapshot(Viewer(attempt.seat_id))).values()) == {not graded}
    assert fed(SetPaused(None), 2) == ({"book": True, "chart": True} if graded else {})


def test_with_programs_forbidden_no_door_opens_and_none_is_offered(market, client):
    ada = seating.join(market, "Ada")
    token = ada.new_token()
    ada.save()
    logins, key = logins_for(ada), ReadKey.objects.create(seat=ada).key

    def doors():
        return [
            bool(auth.seat_by_token(token)),
            bool(authenticate(Credentials("fix", logins.fix_sender, token))),
            bool(authenticate(Credentials("fix", logins.fix_sender, secret=logins.binary_login))),
            bool(authenticate(Credentials("binary", logins.binary_login))),
        ]

    assert all(doors())
    market.programs = False
    market.save()
    assert not any(doors())
    assert "forbidden programs" in client.get(f"/api/sheet/last?key={key}").text
    client.cookies[auth.cookie_name(market.code)] = ada.key
    page = f"/m/{market.code}/token/"
    for answer in (
        client.get(page),
        client.post(page),
        client.get(f"/m/{market.code}/openbell.cfg"),
    ):
        assert "forbidden programs" in answer.text
        assert logins.binary_login not in answer.text
    assert market.seats.get(pk=ada.pk).token_digest == ada.token_digest


def test_forbidding_programs_ends_their_sockets_and_not_the_browsers(market):
    ada, exchange = seating.join(market, "Ada"), Offline(market).exchange
    market.programs = False
    batch = Batch(exchange, Publisher(exchange), Throttle(), {})
    batch.configure(load_setup(market))
    bulletin = batch.bulletin(0)
    assert ada.pk in bulletin.signed_out
    assert ada.pk in bulletin.browsers_stay


def test_links_only_admits_a_link_and_a_rehearsal_but_no_typed_name(market, instructor_client):
    switch, typed = f"/teach/{market.code}/do/links-only/", {"code": market.code, "name": "Ada"}
    assert instructor_client.post(switch, {"on": "on"}).status_code == 400
    market.course.students.create(name="Ada")
    assert instructor_client.post(switch, {"on": "on"}).status_code == 200
    instructor_client.post(f"/teach/{market.code}/do/roster-only/", {"on": "on"})

    assert "personal link" in Client().post("/", typed).text
    with pytest.raises(seating.JoinError, match="personal link"):
        seating.join(market, "Ada")
    seating.join(market, "Ada", vouched=True)
    instructor_client.post("/", typed | {"name": "Prof"})
    seats = market.seats.filter(claimed=True, robot=False)
    assert {seat.name: seat.ungraded for seat in seats} == {"Ada": False, "Prof": True}


def test_a_rehearsal_leaves_a_students_waiting_seat_alone(market):
    kept = market.seats.create(trader=cast.walk_in(market, "Ada"))
    assert seating.join(market, "Ada", ungraded=True).name == "Ada (rehearsal)"
    assert seating.join(market, "Ada") == kept


def test_another_courses_instructor_joins_as_a_student(other_course, instructor_client):
    market = start_lesson(other_course, "two-desks")
    instructor_client.post("/", {"code": market.code, "name": "Prof"})
    assert not market.seats.get(trader__name="Prof").ungraded


@pytest.mark.parametrize("released", [False, True])
def test_ranks_outlast_a_removal_and_leave_out_a_rehearsal(course, released):
    market = store_lesson(course, students=["Ada", "Bo"])
    if released:
        ending = Ending.objects.get()
        stored = json.loads(ending.cast)
        for person in stored["seats"].values():
            del person["removed"]
        Ending.objects.update(cast=json.dumps(stored))
    store.refresh(market.pk)

    def ranks():
        rows = standings(load_setup(market), store.load(market.pk, Standings))
        return {row.seat.id: row.rank for row in rows if row.rank}

    before = ranks()
    first, second = (market.seats.get(pk=pk) for pk in before)
    cast.set_removed(first, True)
    assert ranks() == before
    assert auth.seat_by_key(market.code, first.key) is None
    market.seats.filter(pk=first.pk).update(ungraded=True)
    assert ranks() == {second.pk: 1}
