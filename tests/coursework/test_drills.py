"""Drills set as homework, from assigning one to its grade."""

import json
from datetime import timedelta
from html import unescape
from unittest import mock

import pytest
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from sandbox.classroom.models import DrillAttempt, Homework
from sandbox.coursework.drills.attempts import questions_of
from sandbox.coursework.gradebook.statement import statement
from sandbox.coursework.homework.forms import as_typed
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.library import assign_drill
from sandbox.people.rosters.saving import erase_student
from tests.reports.stored import words


@pytest.fixture
def ada(teacher):
    return teacher.enrol("Ada")[0]


def drill(course, **terms):
    return assign_drill(course, ["modifiers", "pegs"], 2, "nyse-2013", zone="UTC", **terms)


def later(**span):
    return timezone.now() + timedelta(**span)


def at(time):
    return mock.patch("django.utils.timezone.now", return_value=time)


def reached(student):
    """Her latest attempt's latest question, which a test may read and she may not."""
    return questions_of(student.drill_attempts.last())[-1]


def take(homework, student, marks):
    """Start or go on, and answer rightly for each `+`. Gives the attempt's address."""
    browser = Client()
    page = browser.post(link_to(homework, student)).url
    for mark in marks:
        pick = (reached(student).answer + (mark == "-")) % len(reached(student).choices)
        browser.post(page, {"n": len(student.drill_attempts.last().questions), "pick": pick})
    return page


def test_from_the_form_to_every_page_that_shows_the_grade(teacher, course, ada):
    teacher.enrol("Ben")
    form = {"topics": ["pegs", "luld"], "per_topic": 2, "rulebook": "national", "allowed": 2}
    page = teacher.client.post(f"/teach/courses/{course.pk}/drill/", form | {"counts": "best"}).url
    homework = Homework.objects.get()
    take(homework, ada, "+-++")
    assert teacher.grades() == {"Ada": ["7.50", "75.00"], "Ben": ["", ""]}
    assert "3 ÷ 4 × 10.00 points = 7.50" in statement(ada.pk, "")
    own = words(Client().get(f"/s/{ada.key}/").text)
    assert "3 of 4 right" in own
    assert "7.50 of 10" in own
    assert "1 done" in words(teacher.client.get(f"/teach/courses/{course.pk}/").text)
    attempt, results = ada.drill_attempts.get(), unescape(words(teacher.client.get(page).text))
    mistake = attempt.picks[1][2]
    assert "Pegged orders 100% 2 of 2" in results
    assert f"LULD bands 50% 1 of 2 “{mistake}.” 1 time, by 1 student" in results
    assert mistake in unescape(teacher.client.get(f"{page}{attempt.pk}/").text)
    assert "Right answers" in teacher.client.get(teacher.page).text
    assert "stays with their scores" in teacher.post(page, delete=1)


def test_no_seed_or_answer_is_sent_and_a_reload_changes_nothing(course, ada):
    homework = drill(course)
    page, question = take(homework, ada, "+"), reached(ada)
    hidden = [ada.drill_attempts.get().seed, question.explanation]
    hidden += [f"“{each.mistake}.”" for each in question.choices]
    for path in page, f"{page}?n=2", f"{page}?n=3":
        response = Client().get(path)
        assert all(choice.text in unescape(response.text) for choice in question.choices)
        assert not any(each in unescape(response.text) for each in hidden)
        assert len(response.context["card"].frames) == 1
    assert take(homework, ada, "") == page
    assert reached(ada) == question


def test_only_her_first_pick_at_the_open_question_counts(teacher, course, ada):
    page = take(drill(course), ada, "-")
    before = DrillAttempt.objects.values().get()
    right = questions_of(ada.drill_attempts.get())[0].answer
    for n, pick in (1, right), (3, 0), (0, 0), (2, 9), (2, -1), (2, "x"), ("", ""):
        assert Client().post(page, {"n": n, "pick": pick}).status_code == 302
    (ben,) = teacher.enrol("Ben")
    assert Client().post(page.replace(ada.key, ben.key), {"n": 2, "pick": 0}).status_code == 404
    assert DrillAttempt.objects.values().get() == before


@pytest.mark.parametrize(("counts", "grade"), [("best", "10.00"), ("last", "2.50")])
def test_best_or_last_and_setting_one_aside(teacher, course, ada, counts, grade):
    homework = drill(course, counts=counts)
    take(homework, ada, "++++"), take(homework, ada, "+---")
    first, second = ada.drill_attempts.all()
    assert first.questions != second.questions
    assert teacher.grades()["Ada"][0] == grade
    assert "used every attempt" in Client().post(link_to(homework, ada)).text
    counted = first if counts == "best" else second
    teacher.post(f"/teach/homework/{homework.pk}/", excuse=counted.pk, on=1)
    assert {teacher.grades()["Ada"][0], grade} == {"10.00", "2.50"}
    assert "Start attempt 2 of 2" in Client().get(link_to(homework, ada)).text
    teacher.undo()
    assert teacher.grades()["Ada"][0] == grade


def test_it_ends_as_it_stands_unless_she_has_an_extension(teacher, course, ada):
    ben, _ = teacher.enrol("Ben", "Cy")
    homework = drill(course, due=later(hours=1))
    pages = {student: take(homework, student, "+") for student in (ada, ben)}
    assert "Provisional" in statement(ada.pk, "")
    until = as_typed(later(days=2), "UTC")
    teacher.post(f"/teach/homework/{homework.pk}/", extend=1, student=ben.pk, until=until)
    with at(later(hours=1, minutes=15)):
        for student, page in pages.items():
            Client().post(page, {"n": 2, "pick": reached(student).answer})
        grades = {name: row[0] for name, row in teacher.grades().items()}
        assert grades == {"Ada": "2.50", "Ben": "5.00", "Cy": "0.00"}
        assert "Time ran out" in Client().get(pages[ada]).text
        assert "Provisional" not in statement(ada.pk, "")
        assert "past its due date" in Client().post(link_to(homework, ada)).text


def test_its_terms_are_those_of_any_homework(teacher, course, ada):
    waiting = drill(course, opens=later(days=1))
    assert "has not opened yet" in Client().post(link_to(waiting, ada)).text
    teacher.post(f"/teach/homework/{waiting.pk}/", opens="", allowed=1, counts="last")
    assert "the last of 1" in course.changes.get().text
    take(waiting, ada, "+")
    assert Client().post(link_to(drill(course, sections=["B"]), ada)).status_code == 404
    erase_student(ada)
    assert not DrillAttempt.objects.exists()


def test_another_instructor_sees_and_sets_nothing(teacher, other_course):
    homework, student = drill(other_course), other_course.students.create(name="Zed")
    take(homework, student, "+")
    attempt = f"/teach/homework/{homework.pk}/{student.drill_attempts.get().pk}/"
    for path in attempt, f"/teach/courses/{other_course.pk}/drill/":
        assert teacher.client.get(path).status_code == 404
        assert Client().get(path).status_code == 302


def test_the_assign_command(course, ada, capsys):
    call_command("assign", "--drill", "all", "--count", "2", "--rulebook", "nsx-2010", "--json")
    (line,) = json.loads(capsys.readouterr().out)
    assert "There are 14 questions" in Client().get(line["link"][line["link"].index("/s/") :]).text
    for args, told in [
        ([], "either a lesson or --drill"),
        (["--drill", "peg"], "--drill: There is no such topic"),
        (["--drill", "all", "--count", "7"], "--count: That makes 56 questions"),
        (["--drill", "pegs", "--rulebook", "nsx-2010"], "no questions on pegs"),
        (["--drill", "pegs", "--practice"], "/lab/drills/"),
    ]:
        with pytest.raises(SystemExit):
            call_command("assign", *args)
        assert told in capsys.readouterr().err
    assert Homework.objects.count() == 1
