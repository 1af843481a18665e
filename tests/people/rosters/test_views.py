import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from sandbox.classroom.models import Student
from sandbox.markets.auth import cookie_name, seat_by_key


@pytest.fixture
def page(course):
    return f"/teach/courses/{course.pk}/roster/"


def carried(preview, **fields):
    context = preview.context
    return {"carried": context["carried"], "previewed": context["form"].digest(), **fields}


def test_only_what_was_previewed_is_saved(instructor_client, course, page):
    asked = instructor_client.post(page, {"text": "Lee\t<b>Ann\nLi\tBo"})
    assert "Which columns hold the names?" in asked.text
    wrong = instructor_client.post(page, carried(asked, first="1", last="1"))
    assert (wrong.status_code, bool(wrong.context["carried"])) == (400, True)
    preview = instructor_client.post(page, carried(asked, first="1", last="2"))
    changed = instructor_client.post(page, carried(preview, first="2", last="1", save=""))
    assert "&lt;b&gt;Ann Lee" in changed.text
    assert not course.students.exists()
    saved = instructor_client.post(
        page, carried(changed, first="2", last="1", save=""), follow=True
    )
    assert "2 new" in saved.text
    assert [student.name for student in course.students.all()] == ["<b>Ann Lee", "Bo Li"]


def test_a_bad_list_is_explained_and_the_paste_is_kept(instructor_client, page):
    response = instructor_client.post(page, {"text": 'Name,ID\n"Ann,1\nBo,2'})
    assert "Line 2: A quotation mark" in response.text
    assert "&quot;Ann,1" in response.text
    large = SimpleUploadedFile("a.csv", bytes(6 * 2**20))
    assert (
        'role="alert">This file is over 5 MB' in instructor_client.post(page, {"file": large}).text
    )
    for fields in ({}, {"carried": "?"}, {"text": "Ann", "header_row": "x"}):
        assert instructor_client.post(page, fields).status_code == 400


def test_pages_are_for_the_courses_own_instructor(instructor_client, course, other_course, enrol):
    enrol("Ann")
    theirs = other_course.students.create(name="Bo")
    for path, method, wrong in [
        ("", "get", "put"),
        ("cards/", "get", "post"),
        ("firms/", "post", "get"),
        (f"{theirs.pk}/", "get", "post"),
        (f"{theirs.pk}/renew/", "post", "get"),
        (f"{theirs.pk}/remove/", "post", "get"),
    ]:
        own, other = (f"/teach/courses/{each.pk}/roster/{path}" for each in (course, other_course))
        assert getattr(instructor_client, method)(other).status_code == 404
        assert getattr(instructor_client, wrong)(own).status_code == 405
        assert getattr(Client(), method)(own).url.startswith("/sign-in/")
        if path.startswith(str(theirs.pk)):
            assert getattr(instructor_client, method)(own).status_code == 404


def test_a_personal_link_through_the_term(instructor_client, course, page, enrol, new_market):
    enrol("Ann Lee")
    student, phone = course.students.get(), Client()
    link = f"/s/{student.key}/"
    assert f"http://testserver{link}" in instructor_client.get(f"{page}cards/").text
    assert "no market running" in phone.get(link).text
    first = new_market()
    assert phone.get(link).context["live"] == [first]
    assert not first.seats.exists()
    assert phone.post(link, {"market": first.code}).url == f"/m/{first.code}/"
    key = phone.cookies[cookie_name(first.code)].value
    assert str(seat_by_key(first.code, key)) == "Ann Lee"
    second = new_market()
    assert phone.get(link).context["live"] == [second, first]
    assert not second.seats.exists()
    assert phone.post(link, {"market": "ABCDEF"}).status_code == 200
    assert phone.post(link, {"market": second.code}).url == f"/m/{second.code}/"
    assert phone.put(link).status_code == 405

    instructor_client.post(f"{page}{student.pk}/renew/")
    assert (phone.get(link).status_code, seat_by_key(first.code, key)) == (404, None)
    instructor_client.post(f"{page}{student.pk}/remove/")
    assert (course.students.count(), first.seats.count()) == (0, 1)


def test_a_dropped_student_is_brought_back_or_erased(instructor_client, course, enrol, page):
    enrol("Ann Lee")
    ann = f"{page}{course.students.get().pk}/"
    assert instructor_client.post(f"{ann}erase/").status_code == 404
    assert "Bring back" in instructor_client.post(f"{ann}remove/", follow=True).text
    assert "0 homework attempts" in instructor_client.get(f"{ann}erase/").text
    instructor_client.post(f"{ann}return/")
    instructor_client.post(f"{ann}section/", {"section": " Tuesday "})
    instructor_client.post(f"{ann}section/", {"section": "x" * 101})
    assert course.students.get().section == "Tuesday"
    instructor_client.post(f"{ann}remove/")
    instructor_client.post(f"{ann}erase/")
    assert not Student.everyone.exists()


def test_she_is_asked_which_namesake_a_row_is(instructor_client, course, enrol, page):
    enrol("Name,ID\nAl Kim,7001\nAl Kim,7002")
    preview = instructor_client.post(page, {"text": "Name,Group\nAl Kim,Red"})
    assert "Say who is who" in preview.text
    saved = carried(preview, save="", namesakes="same")
    assert instructor_client.post(page, saved).status_code == 400
    instructor_client.post(page, saved | {"row-0": course.students.last().pk})
    assert [student.group for student in course.students.all()] == ["", "Red"]
