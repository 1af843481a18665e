import pytest

from engine.commands import Open
from sandbox.classroom.models import Homework
from sandbox.classroom.runs import controls
from sandbox.coursework.attempts import take_attempt
from sandbox.markets.core.requests import Control
from sandbox.reports.debrief import content, student
from sandbox.reports.summary import store
from tests.support.questions import LESSON, RIGHT, WHY_CHOICE, WHY_NUMBER, Asking, asking

pytestmark = pytest.mark.django_db(transaction=True)


def drawn(page, running, subject):
    store.refresh(running.market.pk)
    return page(subject, {})


def test_the_reports_have_the_questions_that_were_told(course):
    running = asking(course, "Ada", "Bo", "Cy", "Di", "Ed")
    running.handle(controls.start())
    for seat, words in zip(
        running.seats, ["The best bid", RIGHT, *["The midpoint"] * 2], strict=False
    ):
        running.choose(seat, words)
    running.handle(Control(Open()))
    debrief = drawn(content.debrief, running, running.market.pk)
    assert "1 of 5 right</strong>, and 1 gave no answer" in debrief
    assert "from 2:</strong> The midpoint" in debrief
    report = drawn(student.report, running, running.seats[0])
    assert "You said: The best bid" in report
    assert WHY_CHOICE in report
    assert WHY_NUMBER not in report + debrief


def test_a_finished_graded_attempt_tells_no_fixed_answer(course):
    homework = Homework.objects.create(course=course, title="Asking", text=LESSON, zone="UTC")
    running = Asking(take_attempt(homework, course.students.create(name="Ada")).market)
    (ada,) = running.seats
    running.choose(ada, "The midpoint")
    running.handle(controls.end())
    told = drawn(student.report, running, ada) + str(running.told("answers", ada))
    assert "You said: The midpoint" in told
    for secret in WHY_CHOICE, WHY_NUMBER, "731.25", "Not right", "'right'", "The answer:":
        assert secret not in told
