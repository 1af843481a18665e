"""The console's actions, posted to a running market."""

import json

import pytest

from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import auth, seating
from sandbox.markets.core.companions import INSTRUCTOR
from sandbox.markets.live.post import Look
from sandbox.markets.models import Market
from sandbox.participants.enrol import new_mpids
from tests.support.trading import place


class Console:
    def __init__(self, client, hubs, market):
        self.client, self.hubs, self.market = client, hubs, market

    def post(self, action, seat=None, **fields):
        path = f"seats/{seat.pk}" if seat else "do"
        return self.client.post(f"/teach/{self.market.code}/{path}/{action}/", fields)

    def do(self, action, seat=None, **fields):
        response = self.post(action, seat, **fields)
        assert response.status_code == 200, response.text
        return response.json()["text"]

    def refused(self, action, seat=None, **fields):
        response = self.post(action, seat, **fields)
        assert response.status_code == 400, response.text
        return response.json()["text"]

    def sees(self, type, **fields):
        messages = json.loads(f"[{self.hubs.ask(self.market.code, Look(INSTRUCTOR)).messages}]")
        return next(m for m in messages if m["type"] == type and fields.items() <= m.items())

    def phases(self):
        return [self.sees("status", symbol=symbol)["phase"] for symbol in ("XYZ", "ABC")]

    def order(self, seat, *terms):
        return self.hubs.ask(self.market.code, place(seat.pk, *terms)).entries[0].events[0]


@pytest.fixture
def console(live_hubs, instructor_client, market):
    return Console(instructor_client, live_hubs, market)


def test_a_day_for_all_symbols_or_one(console, ada):
    console.order(ada, "b", "buy", 300, "22.10")
    console.order(seating.join(console.market, "Bo"), "s", "sell", 300, "22.10")

    assert console.do("open") == "Opened XYZ: 300 at 22.10. Opened ABC."
    console.do("halt", symbol="ABC")
    assert console.phases() == ["continuous", "halted"]
    console.do("resume")
    console.do("close", symbol="XYZ")
    assert console.phases() == ["closed", "continuous"]
    assert "Close every symbol" in console.refused("next-day")
    console.do("close")
    console.do("next-day")
    assert (console.phases(), console.sees("market")["day"]) == (["pre-open"] * 2, 2)


def test_a_reopening_beyond_the_collar_is_not_reported_as_done(console, ada):
    console.do("open")
    console.do("halt", symbol="XYZ")
    console.order(ada, "b", "buy", 100, "30.00")
    console.order(seating.join(console.market, "Bo"), "s", "sell", 100, "30.00")
    assert "XYZ stays halted" in console.do("resume")
    assert console.phases()[0] == "halted"


@pytest.mark.parametrize(
    ("action", "fields", "words"),
    [
        ("halt", {}, "The market is pre-open, and must be continuous."),
        ("open", {"symbol": "NOPE"}, "no such symbol"),
        ("bands", {"low": "23", "high": "21"}, "Swap them"),
        ("bands", {"low": "21,50", "high": "23"}, "Lower band: '21,50' is not a number"),
        ("bands", {"low": "21"}, "Upper band: This field is required"),
        ("away", {"bid": "22.005"}, "Away bid: 22.005"),
        ("speed", {"speed": "0"}, "greater than or equal to 0.1"),
        ("limits", {"max_order_qty": "0"}, "Largest order: Type a whole number"),
        ("leaderboard", {"mode": "loud"}, "Select a valid choice"),
        ("pause", {"reason": "x" * 201}, "at most 200 characters"),
        ("news", {"text": " "}, "Write a headline"),
        ("news", {"text": "Up", "percent": "2,5"}, "Use a point for decimals"),
        ("news", {"text": "Up", "percent": "9000"}, "News can move the true value by"),
        ("news", {"text": "Up", "symbol": "NOPE"}, "Select a valid choice"),
        ("start", {}, "nothing was changed"),
    ],
)
def test_a_refusal_is_in_words_and_changes_nothing(console, action, fields, words):
    before = console.sees("status"), console.sees("market"), console.sees("console")
    assert words in console.refused(action, **fields)
    assert (console.sees("status"), console.sees("market"), console.sees("console")) == before


def test_bands_the_price_test_and_the_away_quote_by_hand(console):
    console.do("open")
    console.do("bands", symbol="ABC", low="$49", high="51.5")
    console.do("price-test", symbol="ABC", on="on")
    console.do("away", symbol="ABC", bid="49.90", ask="")
    status = console.sees("status", symbol="ABC")
    assert (status["bands"], status["price_test"], status["away"]) == (
        ["49.00", "51.50"],
        True,
        ["49.90", None],
    )
    assert not console.sees("status", symbol="XYZ")["price_test"]


def test_a_pause_tells_students_why_and_stops_their_orders(console, ada):
    console.do("pause", reason="Who just sold?")
    assert console.sees("market")["paused"] == "Who just sold?"
    assert console.order(ada, "a", "buy", 100, "22.00").reason == "paused"
    console.do("unpause")
    assert console.sees("market")["paused"] is None


def test_speed_limits_and_the_lock_reach_the_running_market(console, ada):
    console.do("speed", speed="5")
    console.do("limits", max_order_qty="1,000", short_sales="on")
    console.do("lock", on="on")
    assert (console.sees("market")["speed"], console.sees("console")["locked"]) == (5, True)
    assert "1,000" in console.order(ada, "a", "buy", 1001, "22.00").text
    with pytest.raises(seating.JoinError, match="locked"):
        seating.join(console.market, "Late")


def test_robots_can_be_brought_into_a_free_market_and_news_moves_their_value(console):
    console.do("robots", on="on")
    assert console.sees("lesson")["robots"] is True
    console.do("news", text="ABC is bought", symbol="ABC", percent="+10%")
    assert console.sees("true-value")["prices"] == {"XYZ": "22.00", "ABC": "55.00"}
    console.do("robots")
    assert console.sees("lesson")["robots"] is False


def test_a_stopped_server_is_reported(instructor_client, market):
    response = instructor_client.post(f"/teach/{market.code}/do/open/")
    assert response.status_code == 503
    assert "not running" in response.json()["text"]


def test_rename_mute_and_remove(console, ada):
    seating.join(console.market, "Bo")
    assert "already called bo" in console.refused("rename", ada, name="bo")
    assert console.refused("rename", ada, name=" ") == "Type a name."
    console.do("rename", ada, name="  Ada   L. ")
    console.order(ada, "a", "buy", 100, "21.00")
    console.do("mute", ada, on="on")
    assert console.order(ada, "b", "buy", 100, "21.00").reason == "muted"
    row = console.sees("seats")["seats"][0]
    assert (row["name"], row["firm"], row["orders"]) == ("Ada L.", "Ada L.", 1)

    console.do("remove", ada, on="on")
    row = console.sees("seats")["seats"][0]
    assert (row["standing"], row["orders"]) == ("removed", 0)
    assert "Let them back in first" in console.refused("link", ada)
    console.do("remove", ada)
    assert auth.seat_by_key(console.market.code, ada.key) == ada


def test_moving_into_a_classmates_firm_and_out_again(console, ada):
    bo = seating.join(console.market, "Bo")

    def mpids():
        return {row["mpid"] for row in console.sees("seats")["seats"]}

    console.do("move", ada, place=f"mpid-{bo.trader.mpid_id}")
    assert mpids() == {bo.trader.mpid.code}
    console.do("move", ada, place="own-firm")
    assert len(mpids()) == 2
    assert console.market.course.traders.count() == 2
    assert "Select a valid choice" in console.refused("move", ada, place="mpid-999")


def test_a_new_link_ends_the_old_one(console, ada):
    code = console.market.code
    key = console.post("link", ada).json()["link"].split(f"/j/{code}/")[1].rstrip("/")
    assert (auth.seat_by_key(code, key), auth.seat_by_key(code, ada.key)) == (ada, None)


def test_a_name_can_be_let_in_again_once(console, ada):
    console.do("lock", on="on")
    assert "The room is locked" in console.refused("rejoin", ada)
    console.do("lock")
    console.do("rejoin", ada)
    assert auth.seat_by_key(console.market.code, ada.key) is None
    assert seating.join(console.market, "ada") == ada
    with pytest.raises(seating.JoinError):
        seating.join(console.market, "Ada")


def test_a_seat_of_another_market_is_not_found(console, other_course):
    stranger = seating.join(Market.objects.create(course=other_course, name="Other"), "Cy")
    assert console.post("mute", stranger, on="on").status_code == 404


def test_roster_only_admits_each_student_once_and_nobody_else(console, market):
    assert "no roster" in console.refused("roster-only", on="on")
    market.course.students.create(name="Zoë Álvarez")
    console.do("roster-only", on="on")
    assert console.sees("console")["roster_only"]
    with pytest.raises(seating.JoinError, match="class list"):
        seating.join(market, "Stranger")
    seating.join(market, "Zoe Alvarez")
    with pytest.raises(seating.JoinError, match="has a seat here already"):
        seating.join(market, "Álvarez, Zoë")


def test_unused_seats_are_cleared_in_one_step(console, market, ada):
    for number in range(30):
        seating.join(market, f"Junk {number}")
    console.order(ada, "b1", "buy", 100, "21.00")
    assert "cleared: 30" in console.do("clear-seats")
    assert [seat["name"] for seat in console.sees("seats")["seats"]] == ["Ada"]
    assert market.firms.count() == 1
    assert seating.join(market, "Junk 3").claimed


def test_clearing_a_lesson_takes_the_sets_that_the_flood_made(console, course):
    console.market = market = start_lesson(course, "two-desks")
    before = market.seats.filter(removed=False).count(), market.dealt_firms.count()
    for number in range(30):
        seating.join(market, f"Junk {number}")
    console.do("clear-seats")
    assert (market.seats.filter(removed=False).count(), market.dealt_firms.count()) == before
    assert all(seating.join(market, f"Real {n}").role == f"desk:{n}" for n in range(20))


def test_move_offers_her_firms_and_their_desks(console, market, ada):
    (mpid,) = new_mpids(market.course_id, [("Oak Holdings", "OAKH")])
    sub = mpid.subs.create(code="EQ")
    places = dict(console.client.get(f"/teach/{market.code}/places/").json()["places"])
    assert places[f"mpid-{mpid.pk}"] == "Oak Holdings (OAKH)"
    assert "OAKH/EQ" in console.do("move", ada, place=f"sub-{sub.pk}")
    assert console.sees("seats")["seats"][0]["sub"] == "EQ"
