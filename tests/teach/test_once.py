"""An instructor's action is done once, and not when what she saw has changed."""

from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode

import pytest
from django.db import connection
from django.test import Client

from sandbox.classroom.lessons.notes import News, fact_of
from sandbox.classroom.models import Attempt, Homework
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.library import assign
from sandbox.markets import history
from sandbox.markets.live.journal import load_offline
from tests.support.grades import Teacher
from tests.support.homework import SHORT, attempt


def headlines(market):
    return sum(isinstance(fact_of(each), News) for each in history.read_entries(market.pk))


def test_one_id_publishes_once_even_at_the_same_instant(instructor_client, market, live_hubs):
    def publish(act):
        browser = Client()
        browser.cookies = instructor_client.cookies
        news = {"text": "Up", "percent": "5", "act": act}
        answer = browser.post(f"/teach/{market.code}/do/news/", news)
        connection.close()
        return answer.status_code, answer.json()

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(publish, "aaaa")) == [(200, {"text": "The news is out."})] * 4
        assert headlines(market) == 1
        list(threads.map(publish, ["b", "", ""]))
    assert headlines(market) == 4


def test_a_form_sent_twice_starts_one_class_and_a_refused_one_can_be_mended(
    instructor_client, course
):
    def start(**fields):
        return instructor_client.post("/teach/lessons/first-orders/", {"act": "a", **fields})

    assert start(rulebook="none such").status_code == 200
    assert start()["Location"] == start()["Location"] == f"/teach/{course.markets.get().code}/"


def test_a_button_for_a_round_that_has_passed_is_refused(instructor_client, course, live_hubs):
    market = start_lesson(course, "two-desks")

    def press(action, day):
        return instructor_client.post(f"/teach/{market.code}/do/{action}/", {"saw": f"day={day}"})

    for action, day in [(x, 1) for x in ("start-by-hand", "open", "close", "next-day")] + [
        ("open", 2)
    ]:
        assert press(action, day).status_code == 200
    late = press("close", 1)
    assert (late.status_code, late.json()["text"]) == (
        409,
        "It is now round 2, so that was not done.",
    )
    assert load_offline(market.code).companions["director"].progress.stage == "trading"


def test_an_older_form_of_limits_saves_only_what_she_changed(instructor_client, market):
    shown = {"max_order_qty": "1,000", "max_position": "", "short_sales": "on"}
    market.max_order_qty, market.max_position, market.short_sales = 1000, 500, False
    market.save()

    def save(**changes):
        posted = shown | changes | {"saw": urlencode(shown)}
        answer = instructor_client.post(f"/teach/{market.code}/do/limits/", posted)
        market.refresh_from_db()
        return answer.json()["text"], (
            market.max_order_qty,
            market.max_position,
            market.short_sales,
        )

    assert save(max_order_qty="200")[1] == (200, 500, False)
    text, limits = save(max_position="900")
    assert text.startswith("Position limit has been changed to 500 since")
    assert limits == (200, 500, False)


@pytest.mark.django_db(transaction=True)
def test_older_forms_of_homework_and_grades_wipe_nothing(instructor_client, course):
    teacher, homework = Teacher(instructor_client, course), assign(course, SHORT, zone="UTC")
    (ada,), page = teacher.enrol("Ada"), f"/teach/homework/{homework.pk}/"
    shown = {"opens": "", "due": "", "zone": "UTC", "allowed": 2, "counts": "best"}
    teacher.post(page, **shown | {"due": "2099-01-15T17:00"})
    teacher.post(page, **shown | {"allowed": 3}, saw=urlencode(shown))
    assert Homework.objects.values_list("due__year", "allowed").get() == (2099, 3)

    cell = {"task": f"homework-{homework.pk}", "student": ada.pk, "saw": "override="}
    teacher.edit("override", points=7, **cell)
    assert "has been changed to 7.00" in teacher.edit("override", points=9, **cell)
    assert teacher.grades()["Ada"][0] == "7.00"


def test_an_older_page_starts_no_further_attempt_or_run(client, course):
    ada, homework = course.students.create(name="Ada"), assign(course, SHORT, zone="UTC")
    attempt(homework, ada, 1)
    assert "none was started" in client.post(link_to(homework, ada), {"saw": "used=0"}).text
    link = link_to(assign(course, SHORT, zone="UTC", graded=False), None)
    client.post(link)
    again = {"again": 1, "run": Attempt.objects.last().pk}
    assert client.post(link, again).url == client.post(link, again).url
    assert Attempt.objects.count() == 3
