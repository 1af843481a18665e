"""A solo lesson in class: a market for each student, and one console for all."""

import pytest
from django.test import Client

from sandbox.classroom.lessons.reader import builtin_source
from sandbox.classroom.models import OwnMarket
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.attempts import take_attempt
from sandbox.coursework.library import assign
from sandbox.markets.models import Market
from tests.support.lessons import Offline
from tests.support.steps import order_request, play_script


@pytest.fixture
def together(course):
    return start_lesson(course, "orders-that-move")


def arrive(market, name):
    browser = Client()
    page = browser.post("/", {"code": market.code, "name": name}, follow=True)
    own = OwnMarket.objects.get(class_seat__market=market, class_seat__trader__name=name)
    assert page.request["PATH_INFO"] == f"/m/{own.seat.market.code}/"
    return browser, own


def test_she_lands_in_her_own_market_and_comes_back_to_it(together):
    (browser, ada), (_, ben) = arrive(together, "Ada"), arrive(together, "Ben")
    assert ada.seat.market != ben.seat.market
    assert ada.seat.market.lesson_run.seed != ben.seat.market.lesson_run.seed
    del browser.cookies[f"seat_{ada.seat.market.code}"]
    again = browser.get(f"/j/{together.code}/", follow=True)
    assert (again.status_code, again.context["seat"]) == (200, ada.seat)
    assert Market.objects.count() == 3
    order = order_request(ada.class_seat_id, {"symbol": "XYZ", "side": "buy", "qty": 1})
    assert "a market of your own" in Offline(together).handle(order)[0].events[0].text


def test_a_steps_frames_wait_until_it_is_done_and_are_hers_alone(together):
    (browser, ada), (other, _) = arrive(together, "Ada"), arrive(together, "Ben")
    url = f"/m/{ada.seat.market.code}/steps/"
    play_script(Offline(ada.seat.market), ada.seat_id, until=2)
    frames = browser.get(f"{url}1/").json()["frames"]
    assert any(row["meeting"] == "STP" for frame in frames for row in frame["rows"])
    assert browser.get(f"{url}2/").status_code == other.get(f"{url}1/").status_code == 404


def test_the_console_counts_shows_and_ends(together, instructor_client, live_hubs):
    ada, ben, cy = (arrive(together, name)[1].seat for name in ("Ada", "Ben", "Cy"))
    play_script(Offline(ada.market), ada.pk)
    play_script(Offline(ben.market), ben.pk, until=5, right=False)
    url = f"/teach/{together.code}/"
    seen = instructor_client.get(f"{url}solo/").json()
    assert [step["students"] for step in seen["steps"]] == [1, 0, 0, 0, 1, 0, 1]
    assert not any(step["answers"] or step["names"] for step in seen["steps"])
    assert instructor_client.get(f"{url}solo/?names").json()["steps"][0]["names"] == ["Cy"]

    instructor_client.post(f"{url}do/show-answers/")
    opening = instructor_client.get(f"{url}solo/").json()["steps"][3]["answers"]
    assert opening[2] == {"text": "The two orders trade", "right": 1, "wrong": 0}
    assert sum(choice["wrong"] for choice in opening) == 1

    assert "cleared: 0" in instructor_client.post(f"{url}do/clear-seats/").json()["text"]
    assert instructor_client.post(f"{url}do/open/").status_code == 400
    instructor_client.post(f"{url}seats/{cy.in_class.class_seat_id}/mute/", {"on": "on"})
    cy.refresh_from_db()
    assert cy.muted
    assert instructor_client.post(f"{url}do/end/").status_code == 200
    assert Market.objects.filter(ending__isnull=False).count() == 4
    after = instructor_client.get(f"{url}solo/").json()
    assert [step["students"] for step in after["steps"]] == [1, 0, 0, 0, 1, 0, 1]


def test_deleting_the_class_deletes_its_students_markets(course, together):
    other = start_lesson(course, "orders-that-move")
    arrive(together, "Ada")
    kept = arrive(other, "Ada")[1].seat.market
    together.delete()
    assert set(Market.objects.all()) == {other, kept}
    course.delete()
    assert not Market.objects.exists()


def test_as_homework_it_has_no_class_and_keeps_its_result(course):
    homework = assign(course, builtin_source("orders-that-move").decode())
    taken = take_attempt(homework, course.students.create(name="Ada"))
    play_script(Offline(taken.market), taken.seat_id)
    taken.refresh_from_db()
    assert (taken.orders, taken.score, Market.objects.count()) == (6, 600_000, 1)
