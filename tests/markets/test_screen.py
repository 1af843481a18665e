"""The trading screen's page, its panels and its history."""

import pytest
from django.http import Http404

from engine.commands import Open
from sandbox.markets import panels, seating
from sandbox.markets.access import taught_market
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.markets.views import screen
from tests.support.trading import place


@pytest.fixture
def seat(client, market):
    client.post("/", {"code": market.code, "name": "Ada Park"})
    return market.seats.get()


def test_only_a_seat_opens_the_screen(instructor_client, market):
    assert instructor_client.get(f"/m/{market.code}/").url == f"/j/{market.code}/"
    assert instructor_client.get(f"/m/{market.code}/history/").status_code == 403


def test_a_seat_is_good_for_its_own_market_only(client, seat):
    other = seat.market.course.markets.create(name="Other")
    client.cookies[f"seat_{other.code}"] = seat.key
    assert client.get(f"/m/{other.code}/").status_code == 302


@pytest.mark.parametrize("path", ["", "history/"])
def test_posting_is_refused(client, seat, path):
    assert client.post(f"/m/{seat.market.code}/{path}").status_code == 405


def test_a_registered_panel_is_included(client, seat, monkeypatch):
    monkeypatch.setitem(panels.registered_panels(), "side", [])
    panels.register_panel("markets/ladder.html", "side")
    assert client.get(f"/m/{seat.market.code}/").text.count('id="ladder"') == 2
    with pytest.raises(ValueError, match="no slot 'attic'"):
        panels.register_panel("markets/ladder.html", "attic")


def test_history_has_ones_own_outcomes_and_nobody_elses(client, market, seat):
    rival = seating.join(market, "Rival")
    orders = [
        place(rival.pk, "secret", "sell", 300, "22.00"),
        place(seat.pk, "b1", "buy", 100, "22.00"),
    ]
    run_offline(market.code, [Control(Open()), *orders])
    response = client.get(f"/m/{market.code}/history/?id=secret&id=%00")
    told = [(message["type"], message["id"]) for message in response.json()["messages"]]
    assert told == [("accepted", "b1"), ("fill", "b1")]
    assert "secret" not in response.text


def test_history_is_bounded_but_finds_an_order_that_is_asked_for(client, seat, monkeypatch):
    monkeypatch.setattr(screen, "HISTORY_LENGTH", 2)
    run_offline(seat.market.code, [place(seat.pk, f"b{n}", "buy", 1, "22.00") for n in range(5)])
    messages = client.get(f"/m/{seat.market.code}/history/?id=b0").json()["messages"]
    assert [message["id"] for message in messages] == ["b0", "b3", "b4"]


def test_an_instructor_gets_only_their_own_markets(rf, instructor, market, other_course):
    request = rf.get("/")
    request.user = instructor
    assert taught_market(request, market.code.lower()) == market
    with pytest.raises(Http404):
        taught_market(request, other_course.markets.create(name="Theirs").code)


def test_history_has_her_fills_however_much_came_after(client, market, seat, monkeypatch):
    monkeypatch.setattr(screen, "HISTORY_LENGTH", 2)
    sale = place(seating.join(market, "Rival").pk, "s", "sell", 1, "22.00")
    buys = [place(seat.pk, f"b{n}", "buy", 1, "22.00") for n in range(5)]
    run_offline(market.code, [Control(Open()), sale, *buys])
    messages = client.get(f"/m/{market.code}/history/").json()["messages"]
    assert [message["id"] for message in messages if message["type"] == "fill"] == ["b0"]
