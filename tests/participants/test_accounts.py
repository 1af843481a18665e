from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from sandbox.participants.models import SignInLink

PASSWORD = "ring the opening bell"


def signed_in(client):
    return client.get("/account/").status_code == 200


def link_for(user):
    return reverse("sign-in-link", args=[SignInLink.issue(user)])


def sign_in(client, password=PASSWORD, username="instructor"):
    return client.post("/sign-in/", {"username": username, "password": password}).status_code


def set_password(client, password, **more):
    fields = {"new_password1": password, "new_password2": password, **more}
    return client.post("/account/", fields).status_code == 302


@pytest.fixture
def with_password(instructor):
    instructor.set_password(PASSWORD)
    instructor.save()
    return instructor


def test_the_first_instructor_has_no_password_and_no_superpowers(instructor):
    assert instructor.is_staff
    assert not instructor.is_superuser
    assert not instructor.has_usable_password()


def test_a_link_works_once(client, instructor):
    link, second = link_for(instructor), Client()
    client.head(link)
    assert client.get(link).url == "/teach/"
    assert "has been used" in second.get(link, follow=True).text
    assert client.get(link).url == "/teach/"
    assert (signed_in(client), signed_in(second)) == (True, False)


def test_a_link_ends_with_a_newer_one_or_with_age(client, instructor):
    older, newer = link_for(instructor), link_for(instructor)
    client.get(older)
    assert not signed_in(client)
    SignInLink.objects.update(expires=timezone.now())
    client.get(newer)
    assert not signed_in(client)


def test_setting_a_password(instructor_client):
    assert not set_password(instructor_client, "password")
    assert set_password(instructor_client, PASSWORD)
    assert signed_in(instructor_client)
    assert sign_in(Client()) == 302


def test_changing_it_needs_the_old_one_or_a_start_up_link(client, with_password):
    sign_in(client)
    assert not set_password(client, "a second phrase")
    assert set_password(client, "a second phrase", old_password=PASSWORD)
    client.get(link_for(with_password))
    assert set_password(client, "a third phrase")
    assert not set_password(client, "a fourth phrase")


def test_signing_out(instructor_client):
    assert instructor_client.get("/sign-out/").status_code == 405
    instructor_client.post("/sign-out/")
    assert not signed_in(instructor_client)


def test_guessing_is_paused_for_a_while(client, with_password):
    assert [sign_in(client, "wrong") for _ in range(5)] == [200, 200, 200, 200, 429]
    assert sign_in(Client()) == 429
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=6))
    assert sign_in(client) == 302


def test_a_guesser_locks_out_nobody_else_at_that_address(with_password, django_user_model):
    django_user_model.objects.create_user("colleague", password=PASSWORD, is_staff=True)
    own_laptop, guesser = Client(), Client()
    sign_in(own_laptop)
    own_laptop.post("/sign-out/")
    assert [sign_in(guesser, "wrong") for _ in range(6)][-1] == 429
    assert sign_in(own_laptop) == 302
    assert sign_in(guesser) == 429
    assert sign_in(Client(), username="colleague") == 302
    assert Client().get(link_for(with_password)).url == "/teach/"


def test_a_known_browser_is_slowed_down_too(client, with_password):
    sign_in(client)
    client.post("/sign-out/")
    assert [sign_in(client, "wrong") for _ in range(5)][-1] == 429


@pytest.mark.parametrize("username", ["", "x" * 5000, "a\0b", "王芳"])
def test_an_odd_username_is_just_wrong(client, db, username):
    assert sign_in(client, username=username) == 200
