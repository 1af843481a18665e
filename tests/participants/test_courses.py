from urllib.parse import urlsplit

import pytest
from django.test import Client
from django.urls import reverse

from sandbox.participants.models import Course, Firm, Trader

NEW_ACCOUNT = {"username": "maria", "password1": "a long phrase", "password2": "a long phrase"}


@pytest.fixture
def invitation(instructor_client, course):
    page = instructor_client.post(reverse("invite", args=[course.pk]))
    return urlsplit(page.context["link"]).path


def test_a_colleague_accepts_once(invitation, course):
    colleague = Client()
    assert "Teach FIN 412" in colleague.get(invitation).text
    assert colleague.post(invitation, NEW_ACCOUNT).url == "/teach/"
    assert "FIN 412" in colleague.get(reverse("admin:participants_course_changelist")).text
    assert not course.instructors.get(username="maria").is_superuser
    assert Client().post(invitation, NEW_ACCOUNT | {"username": "eve"}).status_code == 410
    assert course.instructors.count() == 2


def test_a_mistake_does_not_use_the_invitation_up(invitation):
    assert (
        "already exists" in Client().post(invitation, NEW_ACCOUNT | {"username": "Instructor"}).text
    )
    assert Client().post(invitation, NEW_ACCOUNT).status_code == 302


def test_a_colleague_with_an_account_keeps_it_and_can_be_removed(
    invitation, course, other_course, instructor_client, instructor
):
    colleague, user = Client(), other_course.instructors.get()
    colleague.force_login(user)
    colleague.post(invitation)
    assert set(user.courses.all()) == {course, other_course}
    assert list(instructor.courses.all()) == [course]
    instructor_client.post(reverse("remove-colleague", args=[course.pk, user.pk]))
    instructor_client.post(reverse("remove-colleague", args=[course.pk, instructor.pk]))
    assert list(course.instructors.all()) == [instructor]


def test_an_invitation_can_be_withdrawn(invitation, instructor_client, course):
    assert "1 invitation not used" in instructor_client.get("/account/").text
    instructor_client.post(reverse("withdraw-invitations", args=[course.pk]))
    assert Client().get(invitation).status_code == 410


@pytest.mark.parametrize("page", ["invite", "withdraw-invitations", "delete-course"])
def test_only_its_instructors_act_on_a_course(instructor_client, other_course, page):
    path, fields = reverse(page, args=[other_course.pk]), {"name": other_course.name}
    assert instructor_client.post(path, fields).status_code == 404
    assert Client().post(path, fields).url.startswith("/sign-in/")
    assert instructor_client.put(path).status_code == 405


def test_deleting_needs_the_name_and_spares_other_courses(
    instructor_client, course, other_course, firm
):
    firm("Acme")
    kept = firm("Kept", other_course)
    path = instructor_client.get(reverse("admin:participants_course_delete", args=[course.pk])).url
    assert "1 trader," in instructor_client.get(path).text
    assert "not its name" in instructor_client.post(path, {"name": "yes"}).text
    assert Course.objects.count() == 2
    instructor_client.post(path, {"name": "fin  412"})
    assert (Course.objects.get(), Firm.objects.get()) == (other_course, kept)
    assert Trader.objects.get().name == "Kept"
