"""Her own lessons: kept, changed on a form, and tried."""

import re
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_source, parse_lesson
from sandbox.classroom.models import OwnLesson, lesson_of
from sandbox.markets.models import Market
from sandbox.teach.changes_form import ChangesForm
from tests.reports.stored import words
from tests.support.homework import SHORT


def test_an_upload_stays_to_be_run_again_and_downloaded(instructor_client, course, other_course):
    for _ in range(2):
        file = SimpleUploadedFile("mine.toml", SHORT.encode("utf-16"))
        instructor_client.post("/teach/upload-lesson/", {"file": file})
    own = course.lessons.get()
    assert "Short steps" in instructor_client.get("/teach/").text
    instructor_client.post(f"/teach/library/{own.pk}/")
    assert Market.objects.count() == 3
    assert instructor_client.get(f"/teach/library/{own.pk}.toml").text == SHORT
    theirs = other_course.lessons.create(title="Theirs", text=SHORT)
    for path in ("/", ".toml"):
        assert instructor_client.get(f"/teach/library/{theirs.pk}{path}").status_code == 404


def test_changes_reach_the_market_the_brief_and_her_copy(instructor_client, course):
    changes = {"seconds1": "120", "target0": "1,500", "taker": "0.01", "title": 'My "desks"'}
    instructor_client.post("/teach/lessons/two-desks/", changes)
    instructor_client.post("/teach/lessons/two-desks/", changes | {"action": "keep"})
    lesson = lesson_of(Market.objects.get())
    assert lesson == OwnLesson.objects.get().lesson
    assert (lesson.title, Market.objects.get().taker_fee) == ('My "desks"', Decimal("0.01"))
    assert [desk.goal.target for desk in lesson.desks] == [1500, 2000]
    assert "wants 1,500 shares" in lesson.desks[0].brief
    assert (lesson.rounds[1].seconds, lesson.rounds[1].events[0].at) == (120, 56)


def test_a_change_that_breaks_the_lesson_is_named_and_kept_on_the_form(instructor_client):
    page = instructor_client.post("/teach/lessons/two-desks/", {"rebate": "0.5"})
    assert "fees.rebate" in page.text
    assert 'value="0.5"' in page.text
    assert not Market.objects.exists()


@pytest.mark.parametrize("name", BUILTIN_NAMES)
def test_every_lesson_takes_doubled_rounds_and_is_unchanged_by_none(name):
    text = builtin_source(name).decode()
    shown = ChangesForm(text).initial
    same = ChangesForm(text, shown)
    doubled = ChangesForm(text, {k: 2 * v for k, v in shown.items() if k.startswith("seconds")})
    assert same.is_valid()
    assert same.text == text
    assert doubled.is_valid()
    lengths = [[each.seconds for each in parse_lesson(x).rounds] for x in (text, doubled.text)]
    assert [2 * seconds for seconds in lengths[0]] == lengths[1]


@pytest.mark.django_db(transaction=True)
def test_try_it_plays_the_changed_lesson_and_stores_nothing(instructor_client):
    changes = {"seconds0": "60", "seconds1": "60"}
    page = words(instructor_client.post("/teach/lessons/two-desks/try/", changes).text)
    assert "Played by robots" in page
    assert "Buying desk +$" in page
    assert not Market.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_try_it_rehearses_a_class_up_to_its_limit(instructor_client):
    def tried(students, seconds=30):
        posted = {"seconds0": seconds, "seconds1": seconds, "students": students}
        return words(instructor_client.post("/teach/lessons/two-desks/try/", posted).text)

    page = tried(" 6 ")
    assert "as a class of 6" in page
    assert "Bots follow the brief" in page
    assert "Spread Depth" in page
    for typed in ("301", "0", "-3", "many", "9" * 5000):
        assert "Try it takes a class of 1 to 300 students. For a larger" in tried(typed)
    assert "students in a lesson of this length" in tried("300", seconds=3000)
    assert not Market.objects.exists()


def test_a_lesson_that_is_not_unicode_is_shown_and_can_be_read_another_way(
    instructor_client, course
):
    source = builtin_source("first-orders").decode()
    source = re.sub(r"(?m)^title = .*", 'title = "Dvořák"', source, count=1).encode(
        "cp1250", "replace"
    )
    asked = {"action": "keep", "check": "on"}
    url = "/teach/upload-lesson/"
    shown = instructor_client.post(url, asked | {"file": SimpleUploadedFile("a.toml", source)})
    assert "not Unicode" in words(shown.text)
    asked |= {"carried": shown.context["form"].unchecked["carried"], "encoding": "cp1250"}
    assert "Dvořák" in instructor_client.post(url, asked | {"again": ""}).text
    assert not course.lessons.exists()
    instructor_client.post(url, asked)
    assert course.lessons.get().title == "Dvořák"


def test_her_copy_has_the_rulebook_that_the_form_showed_and_is_saved_over(instructor_client):
    for _ in range(2):
        instructor_client.post(
            "/teach/lessons/two-desks/", {"rulebook": "cboe-bzx", "action": "keep"}
        )
    own = OwnLesson.objects.get()
    assert own.lesson.rulebook == "cboe-bzx"
    page = f"/teach/library/{own.pk}/"
    posted = {"version": instructor_client.get(page).context["form"].version, "action": "keep"}
    instructor_client.post(page, posted | {"rulebook": "national"})
    assert OwnLesson.objects.get().lesson.rulebook == "national"
    instructor_client.post(page, posted | {"rulebook": "cboe-bzx"})  # from an older tab
    assert sorted(x.lesson.rulebook for x in OwnLesson.objects.all()) == ["cboe-bzx", "national"]


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ('title = "Two desks, one firm"', 'title = " "', "title"),
        ("target = 2000", "target = 10001", "goal.target"),
    ],
)
def test_a_mistake_is_refused_on_saving_but_a_stored_lesson_still_opens(
    instructor_client, old, new, key
):
    text = builtin_source("two-desks").decode().replace(old, new, 1)
    file = SimpleUploadedFile("mine.toml", text.encode())
    page = instructor_client.post("/teach/upload-lesson/", {"file": file, "action": "keep"})
    assert f"{key}: expected" in page.text
    assert not OwnLesson.objects.exists()
    assert parse_lesson(text).rounds
