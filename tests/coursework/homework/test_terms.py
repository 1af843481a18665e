"""When homework opens and ends, for whom, and one student's extension."""

import asyncio
from datetime import UTC, datetime, timedelta
from unittest import mock

import pytest
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from sandbox.classroom.models import Attempt, Homework
from sandbox.coursework import deadlines
from sandbox.coursework.attempts import AttemptError, take_attempt
from sandbox.coursework.homework.forms import TermsForm, as_typed, read_due
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.homework.outlook import outlook
from sandbox.coursework.library import assign
from sandbox.markets.live.hubs import hubs
from sandbox.serving.doorway import Doorway
from tests.reports.stored import words
from tests.support.homework import SHORT, attempt, play_steps


def later(**span):
    return timezone.now() + timedelta(**span)


def at(time):
    return mock.patch("django.utils.timezone.now", return_value=time)


def save_terms(teacher, homework, **changes):
    homework.refresh_from_db()
    shown = {k: v for k, v in TermsForm(None, homework).initial.items() if v}
    return teacher.post(f"/teach/homework/{homework.pk}/", **{"opens": ""} | shown | changes)


def test_it_cannot_be_started_before_it_opens_or_by_another_section(client, course, ada):
    homework = assign(course, SHORT, zone="UTC", opens=later(days=1))
    assert "has not opened yet" in client.post(link_to(homework, ada)).text
    assert "Opens " in client.get(f"/s/{ada.key}/").text
    theirs = assign(course, SHORT.replace("Short", "Their"), zone="UTC", sections=["B"])
    assert client.post(link_to(theirs, ada)).status_code == 404
    assert "Their" not in client.get(f"/s/{ada.key}/").text
    assert [each.waiting for each in outlook(course)] == [["Ada Park"], []]


def test_an_extension_is_one_students_alone(teacher, course, ada):
    (ben,), due = teacher.enrol("Ben"), timezone.now()
    homework = assign(course, SHORT, zone="Asia/Calcutta", due=due, allowed=1)
    page, until = f"/teach/homework/{homework.pk}/", as_typed(later(days=2), homework.zone)
    for bad in "Friday", "2001-01-01":
        assert "Nothing was changed" in teacher.post(page, extend=1, student=ada.pk, until=bad)
    teacher.post(page, extend=1, student=ada.pk, until=until, attempts=2)
    assert teacher.grades() == {"Ada Park": ["", ""], "Ben": ["0.00", "0.00"]}
    assert f"{until[-5:]} IST (an extension)" in words(Client().get(link_to(homework, ada)).text)
    runs = [attempt(homework, ada, steps) for steps in (1, 2)]
    assert runs[0].ends == read_due(until, homework.zone) + timedelta(minutes=11)
    with pytest.raises(AttemptError, match="past its due date"):
        take_attempt(homework, ben)
    teacher.undo()
    assert teacher.grades()["Ada Park"][0] == "10.00"


def test_work_that_was_in_time_stays_in_time(teacher, course, ada):
    homework = assign(course, SHORT, zone="UTC", due=later(days=-1))
    save_terms(teacher, homework, due=as_typed(later(days=1), "UTC"))
    homework.refresh_from_db()
    attempt(homework, ada, 2)
    teacher.undo()
    assert Homework.objects.get().is_past_due
    assert teacher.grades()["Ada Park"][0] == "10.00"


def test_setting_aside_after_the_due_date_loses_nothing(teacher, course, ada):
    homework = assign(course, SHORT, zone="UTC")
    done, page = attempt(homework, ada, 2), f"/teach/homework/{homework.pk}/"
    Homework.objects.update(due=later(hours=-1))
    assert "Give a later date first" in teacher.post(page, excuse=done.pk, on=1)
    assert teacher.grades()["Ada Park"][0] == "10.00"


def test_saving_terms_changes_only_what_was_changed(teacher, course, ada):
    due = datetime(2099, 1, 15, 23, 59, 59, tzinfo=UTC)
    homework = assign(course, SHORT, zone="UTC", due=due, programs=False, sections=["A"])
    save_terms(teacher, homework)
    assert (Homework.objects.get().due, course.changes.count()) == (due, 0)
    teacher.post(f"/teach/homework/{homework.pk}/", allowed=3, counts="last", zone="UTC")
    assert Homework.objects.values_list("allowed", "programs").get() == (3, False)
    assert "must open before" in save_terms(teacher, homework, opens="2099-02-01", due="2099-01-01")
    assert "clocks go forward" in save_terms(
        teacher, homework, due="2027-03-14T02:30", zone="America/Chicago"
    )


def test_a_due_date_in_the_past_is_questioned(teacher, course, ada):
    terms = {"action": "assign", "due": "2020-01-01", "allowed": 2, "counts": "best", "ask": 1}
    assert "due date has passed" in teacher.post("/teach/lessons/first-orders/", **terms)
    assert not Homework.objects.exists()
    homework = assign(course, SHORT, zone="UTC")
    with at(later(days=2)):
        asked = save_terms(teacher, homework, due=as_typed(later(days=-1), "UTC"), ask=1)
    assert "Ada Park, Short steps homework: no grade becomes 0" in asked
    assert Homework.objects.get().due is None


@pytest.mark.django_db(transaction=True)
def test_a_request_is_in_time_if_it_arrived_in_time(course, ada):
    homework = assign(course, SHORT, zone="UTC", due=later(hours=1))
    doorway, answers, secret = Doorway(None), [], "a" * 32
    answer = doorway._answer

    def after_a_long_queue(scope, body):
        with at(later(hours=1, seconds=20)):
            return answer(scope, body)

    async def receive():
        return {"type": "http.request", "body": b""}

    async def send(message):
        answers.append(message)

    doorway._answer = after_a_long_queue
    headers = [(b"cookie", f"csrftoken={secret}".encode()), (b"x-csrftoken", secret.encode())]
    scope = {"type": "http", "method": "POST", "path": link_to(homework, ada), "headers": headers}
    asyncio.run(doorway(scope | {"server": ("testserver", 80)}, receive, send))
    assert (answers[0]["status"], Attempt.objects.count()) == (302, 1)


def test_an_attempt_is_ended_at_its_time_and_graded_as_it_stands(teacher, course, ada, live_hubs):
    homework = assign(course, SHORT, zone="UTC", due=later(hours=1))
    begun = attempt(homework, ada, 1, finish=False)
    assert f"{begun.ends:%H:%M} UTC ends then" in words(Client().get(link_to(homework, ada)).text)
    for now, finished in (later(hours=1, minutes=10), False), (later(days=1), True):
        with at(now):
            asyncio.run_coroutine_threadsafe(deadlines.end_overdue(), hubs._loop).result(60)
            assert bool(Attempt.objects.get().finished) == finished
            assert teacher.grades()["Ada Park"][0] == "8.75"
    assert "Score +$30.00 Time ran out" in words(Client().get(link_to(homework, ada)).text)


def test_an_attempt_that_outlasted_its_time_is_not_the_best(teacher, course, ada):
    homework = assign(course, SHORT, zone="UTC", due=later(hours=1))
    attempt(homework, ada, 1)
    late = attempt(homework, ada, 2, finish=False)
    with at(later(days=1)):
        play_steps(late.market, {})
        assert teacher.grades()["Ada Park"][0] == "8.75"
        teacher.edit(
            "grading", task=f"homework-{homework.pk}", basis="profit", points=10, counted=1
        )
        assert "Attempt 1 (counts)" in Client().get(f"/s/{ada.key}/grades/").text


def test_with_no_due_date_a_left_attempt_counts_provisionally(teacher, course, ada):
    homework = assign(course, SHORT, zone="UTC", counts="last")
    attempt(homework, ada, 2)
    assert "it replaces your grade" in Client().get(link_to(homework, ada)).text
    attempt(homework, ada, 1, finish=False)
    assert teacher.grades()["Ada Park"][0] == "8.75"
    assert "Provisional 8.75 of 10" in words(Client().get(f"/s/{ada.key}/grades/").text)


@pytest.mark.django_db(transaction=True)
def test_the_seed_deals_the_desk_unless_one_is_chosen(course, ada, capsys):
    call_command("assign", "two-desks", "--desk", "2", "--no-programs")
    chosen = take_attempt(Homework.objects.get(), ada)
    chosen.market.refresh_from_db()
    assert (Attempt.objects.get().seat.role, chosen.market.programs) == ("desk:1", False)
    call_command("assign", "two-desks")
    dealt = [
        take_attempt(Homework.objects.last(), course.students.create(name=f"Student {n}"))
        for n in range(8)
    ]
    assert len({each.seat.role for each in dealt}) > 1
    assert all(each.market.programs for each in dealt)
