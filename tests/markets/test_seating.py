"""Which seat a student who joins by name is given."""

import pytest

from sandbox.markets import seating
from sandbox.markets.seating import JoinError, clean_name, join
from sandbox.participants.enrol import own_firm


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("  Ada \t Park ", "Ada Park"),
        ("Jose\u0301", "José"),
        ("Ada\u202e\x00 Park", "Ada Park"),
        ("Ada \u200b Park", "Ada Park"),
        ("می\u200cنا", "می\u200cنا"),
        ("Ada\u3164Park\u200d", "Ada Park"),
        ("<b>O'Neil</b>", "<b>O'Neil</b>"),
    ],
)
def test_a_name_is_tidied(typed, name):
    assert clean_name(typed) == name


@pytest.mark.parametrize(
    ("typed", "advice"), [(" ", "Type your name"), ("\u200d", "Type"), ("x" * 61, "Shorten it")]
)
def test_an_unusable_name_is_refused(typed, advice):
    with pytest.raises(JoinError, match=advice):
        clean_name(typed)


@pytest.mark.parametrize("typed", ["\u3164", "\u2800", "\ufe0f", "\u0301", "\u115f\u1160 \uffa0"])
def test_a_name_that_would_not_show_is_refused(typed):
    with pytest.raises(JoinError, match="Type your name"):
        clean_name(typed)


@pytest.mark.parametrize(
    "typed",
    ["Noa Lin\u200d", "Noa Lin\ufe0f", "No\u200ca Lin", "Noa\u2800Lin", "Ｎoa Lin", "N\u043ea Lin"],
)
def test_a_name_that_would_pass_for_a_classmates_is_refused(market, typed):
    join(market, "Noa Lin")
    with pytest.raises(JoinError, match="Someone here has that name"):
        join(market, typed)


def test_each_newcomer_is_a_firm_of_their_own(market):
    seats = [join(market, name) for name in ("Ada Park", "Ada Parker")]
    assert all(seat.claimed for seat in seats)
    assert seats[0].trader.mpid.firm != seats[1].trader.mpid.firm


def test_a_waiting_seat_goes_to_its_name_once(market):
    waiting = market.seats.create(trader=own_firm(market.course, "Ada Park"))
    assert join(market, "ada  PARK") == waiting
    with pytest.raises(JoinError, match="Someone here has that name"):
        join(market, "Ada Park")


def test_a_trader_of_the_course_keeps_their_firm(market):
    trader = own_firm(market.course, "Ada Park")
    assert join(market, "Ada Park").trader == trader


def test_a_vacant_seat_takes_the_newcomers_name(market):
    vacant = market.seats.create(trader=own_firm(market.course, "Desk 1"), vacant=True)
    seat = join(market, "Ada Park")
    assert (seat, str(seat), seat.vacant) == (vacant, "Ada Park", False)
    assert join(market, "Ben Osei") != vacant


def test_a_dealer_comes_after_a_waiting_seat(market, monkeypatch):
    waiting = market.seats.create(trader=own_firm(market.course, "Ada Park"))
    dealt = market.seats.create(trader=own_firm(market.course, "Robot"), robot=True)
    monkeypatch.setattr(seating, "_dealers", [lambda *_: None, lambda *_: dealt])
    assert [join(market, "Ada Park"), join(market, "Ben Osei")] == [waiting, dealt]
    assert not dealt.robot


def test_a_removed_name_is_told_so(market):
    market.seats.create(trader=own_firm(market.course, "Ada Park"), removed=True)
    with pytest.raises(JoinError, match="removed your seat"):
        join(market, "Ada Park")


def test_a_full_market_takes_nobody(market, monkeypatch):
    monkeypatch.setattr(seating, "MAX_SEATS", 1)
    join(market, "Ada Park")
    with pytest.raises(JoinError, match="full"):
        join(market, "Ben Osei")
    assert market.course.traders.count() == 1
