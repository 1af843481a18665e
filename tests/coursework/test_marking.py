"""How a lesson's questions count in a grade."""

from datetime import timedelta

import msgspec
from django.test import Client
from django.utils import timezone

from sandbox.classroom.models import Homework
from sandbox.classroom.scoring.grade import Answer, Figures
from sandbox.coursework.library import assign
from sandbox.coursework.models import Result
from tests.reports.stored import records, words
from tests.support.grades import hold_class
from tests.support.homework import SHORT, attempt


def answered(seat, fixed, own):
    """Store two answers: to a fixed question of one point, and to her own, of three."""
    answers = [
        Answer("fixed", 1, "Which?", fixed, fixed == "Yes", True, "Yes", "The secret reason."),
        Answer("own", 3, "Your VWAP?", own, own == "22", False, "22", "Its own reason."),
    ]
    figures = msgspec.json.decode(Result.objects.get(seat=seat).figures, type=Figures)
    figures.answers, figures.questions_percent = answers, 40
    Result.objects.filter(seat=seat).update(figures=msgspec.json.encode(figures).decode())


def test_in_a_class_answering_earns_the_points_until_she_says_otherwise(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    market = hold_class(course, {ada: 1, ben: 1})
    answered(ada.attendances.get().seat, "No", "22")
    answered(ben.attendances.get().seat, "Maybe", None)

    def after(**said):
        if said:
            teacher.edit("questions", task=f"market-{market.pk}", **said)
        found = [row[0] for row in teacher.grades().values()]
        in_file = records(teacher.client.get(f"/teach/{market.code}/grades/?file=csv&column=G"))
        assert [row["G"] for row in in_file] == found
        return found

    assert after() == ["10.00", "7.00"]
    assert after(percent="", must_be_right="on") == ["9.00", "6.00"]
    assert after(question="fixed", answer="Maybe", on="true") == ["9.00", "7.00"]
    page = words(teacher.client.get(f"{teacher.page}market-{market.pk}/questions/").text)
    assert "1 said: Maybe Accepted" in page
    assert after(question="own", on="true") == ["6.00", "10.00"]
    assert after(percent=100, must_be_right="on") == after(percent=101) == ["0.00", "10.00"]
    assert after(question="fixed", on="true") == ["10.00", "10.00"]


def test_a_fixed_question_counts_on_the_first_attempt_and_is_told_last(teacher, course):
    ada, ben = teacher.enrol("Ada", "Ben")
    homework = assign(course, SHORT, zone="UTC")

    def her_page():
        return words(Client().get(f"/s/{ada.key}/grades/").text)

    answered(attempt(homework, ada, 2).seat, "No", "21")
    assert ("secret" in her_page(), "Its own reason" in her_page()) == (False, True)
    answered(attempt(homework, ada, 2).seat, "Yes", "22")
    assert "60% × 100% + 40% × 75% = 90%" in her_page()
    assert (teacher.grades()["Ada"][0], "secret" in her_page()) == ("9.00", True)
    Homework.objects.update(due=timezone.now())
    homework.extensions.create(student=ben, due=timezone.now() + timedelta(days=1))
    assert "secret" not in her_page()
    homework.extensions.all().delete()
    assert "secret" in her_page()
