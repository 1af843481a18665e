"""The join page, seats' own links, and guessed codes."""

import pytest
from django.test import Client

from sandbox.markets.guesses import FORGIVE_SECONDS, FREE_MISSES, WAIT_SECONDS, Guesses
from sandbox.markets.views import join as views
from sandbox.participants.enrol import own_firm


@pytest.fixture(autouse=True)
def no_earlier_guesses(monkeypatch):
    monkeypatch.setattr(views, "guesses", Guesses(clock=lambda: 0))


@pytest.fixture
def waiting(market):
    return market.seats.create(trader=own_firm(market.course, "Ben Osei"))


def join(client, code, name="Ada Park", **extra):
    return client.post("/", {"code": code, "name": name}, **extra)


@pytest.mark.parametrize("typed", ["ABC234", " abc234 ", "abc 234", "ABC-234", "ＡＢＣ２３４"])
def test_a_code_is_read_however_it_is_typed(client, market, typed):
    market.code = "ABC234"
    market.save()
    assert join(client, typed).url == "/m/ABC234/"
    assert "Ada Park" in client.get("/m/ABC234/").text


def test_a_returning_student_gets_the_same_seat_even_in_a_locked_room(client, market):
    join(client, market.code)
    market.locked = True
    market.save()
    screen = f"/m/{market.code}/"
    assert join(client, market.code, "").url == screen
    assert client.get(f"/j/{market.code.lower()}/").url == screen
    assert screen in client.get("/").text
    assert "has locked this market" in join(Client(), market.code, "Late").text
    assert market.seats.count() == 1


def test_mistakes_are_named_and_what_was_typed_stays(client, market):
    assert "Type the code" in join(client, "").text
    assert "Type your name" in join(client, market.code, " ").text
    assert "Null characters" in join(client, market.code, "a\0b").text
    page = join(client, "NO\0PE", '"><b>Ada').text
    assert "No market has that code" in page
    assert 'value="&quot;&gt;&lt;b&gt;Ada"' in page
    assert client.get("/j/NOPE/").status_code == 404
    assert not market.seats.exists()


def test_a_removed_student_cannot_rejoin_under_another_name(client, market):
    join(client, market.code)
    market.seats.update(removed=True)
    assert "removed your seat" in client.get(f"/m/{market.code}/", follow=True).text
    assert "removed your seat" in join(client, market.code, "Someone Else").text
    assert market.seats.count() == 1


def test_previewing_a_seats_link_changes_nothing(client, market, waiting):
    link = f"/j/{market.code}/{waiting.key}/"
    for response in (client.head(link), client.get(link)):
        assert response.status_code == 200
        assert f"seat_{market.code}" not in response.cookies
    assert not market.seats.get().claimed
    assert client.post(link).url == client.get(link).url == f"/m/{market.code}/"
    assert market.seats.get().claimed


def test_a_link_warns_before_it_replaces_the_browsers_seat(client, market, waiting):
    join(client, market.code)
    assert "would give that seat up" in client.get(f"/j/{market.code}/{waiting.key}/").text


def test_a_link_to_a_removed_seat_or_another_market_is_dead(client, market, waiting):
    other = market.course.markets.create(name="Other")
    assert client.post(f"/j/{other.code}/{waiting.key}/").status_code == 404
    market.seats.update(removed=True)
    assert client.post(f"/j/{market.code}/{waiting.key}/").status_code == 404


def test_wrong_methods_and_forged_posts_are_refused(client, market, waiting):
    for path in ("/", f"/j/{market.code}/", f"/j/{market.code}/{waiting.key}/"):
        assert client.delete(path).status_code == 405
        assert Client(enforce_csrf_checks=True).post(path, {"name": "A"}).status_code == 403


@pytest.mark.parametrize("path", ["/m/{}/", "/m/{}/history/", "/j/{}/some-key/"])
def test_other_routes_do_not_tell_whether_a_code_exists(client, market, path):
    real, made_up = (client.get(path.format(code)) for code in (market.code, "ZZZZZZ"))
    assert (real.status_code, real.text) == (made_up.status_code, made_up.text)


def test_guessing_is_slowed_and_the_class_still_joins(client, market):
    answers = [join(client, f"WRONG{n}").status_code for n in range(FREE_MISSES + 1)]
    assert answers == [200] * FREE_MISSES + [429]
    assert client.get("/j/WRONGX/").status_code == 429
    assert join(client, "WRONGX", REMOTE_ADDR="10.0.0.2").status_code == 200
    assert [join(Client(), market.code, f"S{n}").status_code for n in range(30)] == [302] * 30


def test_a_guesser_waits_for_every_new_code_until_forgiven():
    now = 0
    guesses = Guesses(clock=lambda: now)
    for _ in range(1000):
        guesses.count("hall", "WRONG", right=False)
    guesses.count("hall", "CLASS", right=True)
    assert [guesses.wait_seconds("hall", code) for code in ("CLASS", "NEW")] == [0, WAIT_SECONDS]
    now = (FREE_MISSES + 1) * FORGIVE_SECONDS
    assert guesses.wait_seconds("hall", "NEW") == 0


def test_a_second_tap_finds_the_seat_whose_answer_was_lost(client, market):
    client.get("/")
    first = join(client, market.code).cookies[f"seat_{market.code}"].value
    del client.cookies[f"seat_{market.code}"]
    market.locked = True
    market.save()
    assert join(client, market.code, "ada park").cookies[f"seat_{market.code}"].value == first
    assert market.seats.count() == 1


def test_no_other_browser_nor_one_that_was_signed_out_gets_the_seat_so(client, market):
    other = Client()
    for browser in (client, other):
        browser.get("/")
    join(client, market.code)
    assert "Someone here has that name" in join(other, market.code).text
    market.seats.update(key="renewed")
    assert "Someone here has that name" in join(client, market.code).text


def test_a_code_that_is_drawn_twice_is_drawn_again(market):
    assert market.course.markets.create(name="Twin", code=market.code).code != market.code


def test_a_second_name_is_asked_about_and_a_seat_can_be_left(client, market):
    screen, leave = f"/m/{market.code}/", f"/m/{market.code}/leave/"
    join(client, market.code)
    ada, form = market.seats.get(), {"code": market.code, "name": "Ben Osei"}
    assert client.post("/", form).url == screen
    assert client.post("/", form | {"name": "ada park", "saw": "no seat"}).url == screen
    assert "Who are you?" in client.post("/", form | {"saw": "no seat"}).text
    assert market.seats.count() == 1
    for _ in range(2):
        assert "Ben Osei" in client.post("/", form | {"saw": ada.pk}, follow=True).text
    assert market.seats.count() == 2
    assert "Leave this seat?" in client.post(leave, {"saw": ada.pk}).text
    assert client.get(screen).status_code == 200
    client.post(leave)
    assert client.get(screen).status_code == 302


def test_a_pasted_link_leads_where_it_would_have(client, market, waiting):
    link, screen = f"/j/{market.code}/{waiting.key}/", f"/m/{market.code}/"
    assert join(client, f" http://10.0.0.5:8000{link} ").url == link
    for n, path in enumerate([f"/j/{market.code.lower()}", f"/j/{market.code}/?a=b", screen]):
        assert join(Client(), f"https://example.edu{path}", f"Student {n}").url == screen
