"""Homework, as a student who will try anything meets it."""

import json
from datetime import UTC, datetime, timedelta

import pytest
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from sandbox.classroom.models import Attempt, FinalRoster, Homework
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.attempts import record_of
from sandbox.coursework.homework.forms import read_due
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.library import assign
from sandbox.markets.live.journal import load_offline
from sandbox.markets.models import Market
from sandbox.markets.seating import join
from sandbox.people.rosters.seats import renew_link
from tests.reports.stored import words
from tests.support.homework import SHORT, attempt, play_steps


def test_a_look_uses_no_attempt_and_a_second_tap_resumes_the_first(client, homework, ada):
    link = link_to(homework, ada)
    assert "Start attempt 1 of 2" in client.get(link).text
    assert not Attempt.objects.exists()
    first, second = client.post(link), Client().post(link)
    assert first.url == second.url == f"/m/{Attempt.objects.get().market.code}/"
    assert client.get(first.url).status_code == 200
    assert "Go on with your attempt" in client.get(link).text


def test_each_attempt_has_its_own_seed_and_a_surplus_one_is_refused(client, homework, ada):
    runs = [attempt(homework, ada, steps) for steps in (2, 1)]
    assert [each.score for each in runs] == [400_000, 300_000]
    assert len({each.market.lesson_run.seed for each in runs}) == 2
    assert not FinalRoster.objects.exists()
    refused = client.post(link_to(homework, ada))
    assert refused.status_code == 403
    assert "used every attempt" in refused.text
    page = words(client.get(f"/s/{ada.key}/").text)
    assert "Short steps No due date Score +$40.00" in page


@pytest.mark.parametrize(("counts", "score"), [("best", 400_000), ("last", 0)])
def test_leaving_a_bad_attempt_unfinished_hides_nothing(client, homework, ada, counts, score):
    homework.counts = counts
    attempt(homework, ada, 2)
    bad = attempt(homework, ada, 0, finish=False)
    assert record_of(homework, ada).score == score
    assert client.post(link_to(homework, ada)).url == f"/m/{bad.market.code}/"


def test_a_stale_page_does_not_use_up_an_attempt(client, homework, ada):
    attempt(homework, ada, 1)
    assert "has finished" in client.post(link_to(homework, ada), {"resume": "1"}).text
    assert Attempt.objects.count() == 1


def test_the_due_date_stops_a_start_and_then_a_finish(client, homework, ada, course):
    begun = attempt(homework, ada, 2, finish=False)
    ben = course.students.create(name="Ben")
    Homework.objects.update(due=timezone.now() - timedelta(seconds=5))
    assert "past its due date" in client.post(link_to(homework, ben)).text
    assert client.post(link_to(homework, ada)).status_code == 302
    Homework.objects.update(due=timezone.now() - timedelta(hours=1))
    assert "time to finish this attempt has passed" in client.post(link_to(homework, ada)).text
    play_steps(begun.market, {})
    homework.refresh_from_db()
    assert (Attempt.objects.get().score, record_of(homework, ada).score) == (400_000, 0)


def test_nobody_enters_anothers_attempt(client, homework, ada, course, other_course):
    hers = attempt(homework, ada, 1, finish=False)
    code, ben = hers.market.code, course.students.create(name="Ben")
    for name in ("Ben", "Ada Park"):
        assert "one student" in client.post("/", {"code": code, "name": name}).text
    client.post(f"/s/{ben.key}/", {"market": code})
    assert client.post(link_to(homework, ben), {"report": hers.pk}).status_code == 403
    for path in (f"/m/{code}/", f"/m/{code}/report/"):
        assert client.get(path).status_code == 302
    stranger = other_course.students.create(name="Cy")
    assert client.post(link_to(homework, stranger)).status_code == 404
    client.post(link_to(homework, ada))
    renew_link(ada)
    assert client.get(f"/m/{code}/").status_code == 302


def test_only_a_market_of_ones_own_can_be_paused_and_no_round_cut_short(
    client, homework, ada, course, live_hubs
):
    screen = client.post(link_to(homework, ada)).url
    code = Attempt.objects.get().market.code
    for action in ("open", "next-round", "open", "pause"):
        assert client.post(f"{screen}own/{action}/").status_code == 200
    stored = load_offline(code)
    assert (stored.paused, stored.companions["director"].progress.stage) == (
        "Take your time.",
        "trading",
    )
    seat = join(start_lesson(course, "two-desks"), "Ada Park")
    client.post(f"/j/{seat.market.code}/{seat.key}/")
    assert client.post(f"/m/{seat.market.code}/own/pause/").status_code == 404


def test_she_sees_who_has_done_it_and_can_give_another_try(
    instructor_client, homework, ada, course
):
    course.students.create(name="Ben")
    runs = [attempt(homework, ada, 1) for _ in range(2)]
    page = f"/teach/homework/{homework.pk}/"
    assert "1 of 2 have done it" in instructor_client.get(page).text
    assert runs[0].market.code not in instructor_client.get("/teach/").text
    instructor_client.post(page, {"excuse": runs[0].pk, "on": "1"})
    assert record_of(homework, ada).left == 1
    instructor_client.post(page, {"delete": "1"})
    assert Attempt.objects.count() == 2


def test_another_instructor_cannot_see_it(instructor_client, other_course):
    theirs = assign(other_course, SHORT, zone="UTC")
    for path in (f"homework/{theirs.pk}", f"courses/{other_course.pk}/gradebook"):
        assert instructor_client.get(f"/teach/{path}/").status_code == 404


def test_practice_needs_no_roster(instructor_client, course):
    instructor_client.post("/teach/lessons/first-orders/", {"action": "practice"})
    practice, guest = Homework.objects.get(), Client()
    link = link_to(practice, None)
    first = guest.post(link, {"name": "<b>Zed"}).url
    assert guest.post(link).url == first != guest.post(link, {"again": "1"}).url
    assert "&lt;b&gt;Zed" in instructor_client.get(f"/teach/homework/{practice.pk}/").text
    instructor_client.post(f"/teach/homework/{practice.pk}/", {"delete": "1"})
    assert not Market.objects.exists()


@pytest.mark.parametrize(
    ("typed", "utc"),
    [
        ("2027-01-15T17:00", (2027, 1, 15, 23, 0)),
        ("2027-07-15 17:00", (2027, 7, 15, 22, 0)),
        ("2027-01-15", (2027, 1, 16, 5, 59, 59)),
        ("2027-01-15T17:00:00+01:00", (2027, 1, 15, 16, 0)),
    ],
)
def test_a_due_date_is_in_her_time_zone(typed, utc):
    assert read_due(typed, "America/Chicago") == datetime(*utc, tzinfo=UTC)


@pytest.mark.django_db(transaction=True)
def test_assign_prints_each_students_link(client, ada, capsys):
    call_command(
        "assign", "first-orders", "--due", "2099-01-15 17:00", "--zone", "Asia/Tokyo", "--json"
    )
    (given,) = json.loads(capsys.readouterr().out)
    assert given["name"] == "Ada Park"
    assert "Due Thu 15 Jan 2099, 17:00 JST" in client.get(given["link"]).text
    for flags, says in (("--due", "Friday"), "--due: Give a date"), (("--course", "x"), "FIN 412"):
        with pytest.raises(SystemExit):
            call_command("assign", "first-orders", *flags)
        assert says in capsys.readouterr().err
