"""The admin pages of FIX sessions, drop copies and binary logins; and logins on demand."""

import pytest

from sandbox.gateways.logins import logins_for
from sandbox.gateways.models import BinaryLogin, Kind, Login
from sandbox.markets.plain_market import create_plain_market
from sandbox.participants.enrol import own_firm

PAGES = "/admin/gateways"


@pytest.fixture
def seat(instructor):
    return create_plain_market(1)[1][0][0]


@pytest.fixture
def strangers_seat(other_course):
    market = other_course.markets.create(name="Theirs")
    return market.seats.create(trader=own_firm(other_course, "Zed Stranger"))


def test_any_seat_gets_its_logins_once(strangers_seat):
    first = logins_for(strangers_seat)
    strangers_seat.new_token()
    strangers_seat.save()
    assert logins_for(strangers_seat) == first
    assert len(first.binary_login) == 12
    strangers_seat.key = "handed to another student"
    strangers_seat.save()
    assert logins_for(strangers_seat).fix_sender == first.fix_sender
    assert logins_for(strangers_seat).binary_login != first.binary_login


def test_an_instructor_adds_changes_and_deletes_each_kind(instructor_client, seat):
    forms = {
        "fixsession": {"seat": seat.pk, "cancel_on_disconnect": "on"},
        "dropcopy": {"market": seat.market_id, "firm": seat.trader.mpid.firm_id},
        "binarylogin": {"seat": seat.pk, "stp_level": "affiliate"},
    }
    for (page, form), kind in zip(forms.items(), Kind, strict=True):
        assert instructor_client.post(f"{PAGES}/{page}/add/", form).status_code == 302
        login = Login.objects.get()
        assert (login.kind, login.market) == (kind, seat.market)
        assert instructor_client.get(f"{PAGES}/{page}/").context["cl"].result_count == 1
        assert login.name in instructor_client.get(f"{PAGES}/{page}/{login.pk}/change/").text
        assert instructor_client.post(f"{PAGES}/{page}/{login.pk}/change/").status_code == 302
        instructor_client.post(f"{PAGES}/{page}/{login.pk}/delete/", {"post": "yes"})
        assert not Login.objects.exists()


def test_choices_must_fit_the_market(instructor_client, seat, course):
    form = {"seat": seat.pk, "stp_level": "session"}
    assert "rulebook offers" in instructor_client.post(f"{PAGES}/binarylogin/add/", form).text
    form = {"market": seat.market_id, "firm": own_firm(course, "Ann").mpid.firm_id}
    assert "Choose a firm from" in instructor_client.post(f"{PAGES}/dropcopy/add/", form).text


def test_another_instructors_seats_and_secrets_are_out_of_reach(instructor_client, strangers_seat):
    login = BinaryLogin.objects.create(seat=strangers_seat)
    for path in "", "add/", f"{login.pk}/change/", f"{login.pk}/delete/":
        text = instructor_client.get(f"{PAGES}/binarylogin/{path}", follow=True).text
        assert "Zed" not in text
        assert login.name not in text
    instructor_client.post(f"{PAGES}/fixsession/add/", {"seat": strangers_seat.pk})
    assert Login.objects.count() == 1
    instructor_client.logout()
    assert instructor_client.get(f"{PAGES}/binarylogin/").status_code == 302
