"""What is deleted goes at once for its users, and then from every table, in short writes."""

from datetime import timedelta

import pytest
from django.apps import apps
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from sandbox.classroom.models import Attempt
from sandbox.coursework import practice
from sandbox.coursework.attempts import AttemptError, start_practice, take_attempt
from sandbox.coursework.homework.links import link_to
from sandbox.gateways.logins import logins_for
from sandbox.markets import auth, deleting, packing, upkeep
from sandbox.markets.live.journal import load_offline
from sandbox.markets.models import Market
from sandbox.participants.erase import erase_course
from sandbox.reports.summary import store
from sandbox.storage import pieces
from sandbox.storage.pieces import work_on
from tests.support.homework import SHORT, attempt
from tests.support.lessons import store_lesson

OURS = ("participants", "markets", "classroom", "reports", "coursework", "gateways")


def counts():
    models = (model for model in apps.get_models() if model._meta.app_label in OURS)
    return {model._meta.label: model._base_manager.count() for model in models}


def set_homework(course, **terms):
    return course.homework.create(title="Short", text=SHORT, zone="UTC", **terms)


def fill(course):
    homework = set_homework(course)
    made = [attempt(homework, course.students.create(name=name), 2) for name in ("Ada", "Bo")]
    for each in made:
        logins_for(each.seat)
        store.refresh(each.market_id)
    work_on(packing.pack(made[0].market_id))
    store_lesson(course, SHORT.encode())
    return made[1]


def catch_up():
    for chore in upkeep.chores:
        work_on(chore())


def test_a_course_goes_at_once_and_then_wholly(
    course, other_course, instructor_client, monkeypatch
):
    monkeypatch.setattr(pieces, "_ROWS", 7)
    fill(other_course)
    others = counts() | {"participants.Course": 1}
    hers = fill(course)
    pages = [f"/courses/{course.pk}/delete/", link_to(hers.homework, hers.student)]
    pages.append(f"/teach/{hers.market.code}/")
    assert [instructor_client.get(page).status_code for page in pages] == [200] * 3

    erase_course(course, seconds=0)
    assert counts()["markets.Seat"] > others["markets.Seat"]
    assert [instructor_client.get(page).status_code for page in pages] == [404] * 3
    assert auth.seat_by_key(hers.market.code, hers.seat.key) is None
    with pytest.raises(Market.DoesNotExist):
        load_offline(hers.market.code)
    with pytest.raises(AttemptError, match="has deleted"):
        take_attempt(hers.homework, hers.student)

    changed = []

    def count_rows(execute, sql, params, many, context):
        result = execute(sql, params, many, context)
        if sql.startswith("DELETE"):
            changed.append(context["cursor"].rowcount)
        return result

    with connection.execute_wrapper(count_rows):
        catch_up()
    assert max(changed) == 7
    assert counts() == others
    connection.check_constraints()


def test_a_market_leaves_the_gradebook_at_once_and_the_rest_stay(course):
    hers = fill(course)
    deleting.hide_markets(Market.objects.filter(pk=hers.market_id))
    assert not hers.student.attempts.exists()
    assert not hers.student.attendances.exists()
    catch_up()
    assert Market._base_manager.count() == course.markets.count() == 2
    assert course.students.count() == 2
    connection.check_constraints()


def test_a_withdrawn_practice_link_leaves_nothing(course, instructor_client):
    before, link = counts(), set_homework(course, graded=False)
    start_practice(link, "Guest")
    instructor_client.post(f"/teach/homework/{link.pk}/", {"delete": "1"})
    catch_up()
    assert counts() == before


def test_new_practice_runs_expire_and_stored_ones_stay(course, monkeypatch):
    link = set_homework(course, graded=False)
    new, stored = start_practice(link, "New"), start_practice(link, "Stored")
    Attempt.objects.filter(pk=stored.pk).update(expires=None)
    for age, kept in ((timedelta(days=13, hours=23), 2), (timedelta(days=14), 1)):
        monkeypatch.setattr(timezone, "now", lambda age=age: new.started + age)
        catch_up()
        assert Market._base_manager.count() == kept
    assert link.attempts.get() == stored


def test_a_browser_gets_a_share_of_a_practice_link(course, client, monkeypatch):
    monkeypatch.setattr(practice, "_BROWSER_A_DAY", 5)
    link = link_to(set_homework(course, graded=False), None)
    answers = [client.post(link, {"again": "1"}) for _ in range(6)]
    assert [each.status_code for each in answers] == [302] * 5 + [403]
    assert "started 5 runs" in answers[-1].text
    assert [each.ends is None for each in Attempt.objects.all()] == [False] * 2 + [True] * 3
    assert Client().post(link).status_code == 302


@pytest.mark.parametrize("share", ["_ADDRESS_AT_ONCE", "_ADDRESS_A_DAY"])
def test_an_address_gets_a_share_however_many_browsers_it_has(course, monkeypatch, share):
    monkeypatch.setattr(practice, share, 4)
    link = link_to(set_homework(course, graded=False), None)
    answers = [Client(REMOTE_ADDR=f"2001:db8::{n}").post(link) for n in range(5)]
    assert [each.status_code for each in answers] == [302] * 4 + [403]
    assert "your network" in answers[-1].text
    assert Client(REMOTE_ADDR="2001:db8:1::1").post(link).status_code == 302


def test_the_course_page_says_its_room_without_reading_a_record(course, instructor_client):
    fill(course)
    with CaptureQueriesContext(connection) as queries:
        page = instructor_client.get(f"/teach/courses/{course.pk}/")
    assert page.context["room"] > 10_000
    assert "KB of disk" in page.text
    assert not [each for each in queries if 'journalentry"."body' in each["sql"]]
