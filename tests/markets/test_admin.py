"""Markets, symbols and seats in the admin."""

from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from engine.commands import Open
from sandbox.markets import seating
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import JournalEntry, Market, Mention
from sandbox.participants.enrol import own_firm
from sandbox.participants.erase import erase_course

MARKETS, SEATS = "/admin/markets/market/", "/admin/markets/seat/"


def form(course, *symbols, **fields):
    data = {
        **{"course": course.pk, "name": "Week 4", "rulebook": "national", "speed": 1},
        **{"starting_cash": 5, "starting_shares": 5, "max_open_orders": 9},
        "messages_per_second": 9,
        "symbols-TOTAL_FORMS": len(symbols),
        "symbols-INITIAL_FORMS": sum("id" in symbol for symbol in symbols),
    }
    for row, symbol in enumerate(symbols):
        symbol = {"name": "XYZ", "previous_close": "22.00", **symbol}
        data |= {f"symbols-{row}-{name}": value for name, value in symbol.items()}
    return data | fields


def test_a_market_is_made_with_its_symbols(instructor_client, course):
    symbols = {"name": "xyz"}, {"name": "BOLT", "previous_close": "0.4521"}
    instructor_client.post(f"{MARKETS}add/", form(course, *symbols))
    made = course.markets.get().symbols.values_list("name", "previous_close")
    assert list(made) == [("XYZ", 22), ("BOLT", Decimal("0.4521"))]


@pytest.mark.parametrize(
    ("symbols", "advice"),
    [
        ([], "at least one symbol"),
        ([{"previous_close": "22.005"}], "Try 22.00 or 22.01"),
        ([{}, {"name": "xyz"}], "Two symbols have the same name"),
    ],
)
def test_bad_symbols_are_refused(instructor_client, course, symbols, advice):
    assert advice in instructor_client.post(f"{MARKETS}add/", form(course, *symbols)).text
    assert not course.markets.exists()


def test_the_last_symbol_cannot_be_deleted(instructor_client, market):
    data = form(market.course, {"id": market.symbols.get().pk, "DELETE": "on"})
    assert "at least one" in instructor_client.post(f"{MARKETS}{market.pk}/change/", data).text


@pytest.mark.parametrize("begun", [False, True])
def test_opening_terms_are_fixed_by_the_journal_and_limits_never(instructor_client, market, begun):
    if begun:
        run_offline(market.code, [Control(Open())])
    symbols = {"id": market.symbols.get().pk, "name": "NEW"}, {"name": "MORE"}
    data = form(market.course, *symbols, rulebook="nyse-2013", max_position=700)
    page = instructor_client.post(f"{MARKETS}{market.pk}/change/", data, follow=True).text
    market.refresh_from_db()
    terms = market.rulebook, market.starting_cash, [str(s) for s in market.symbols.all()]
    assert terms == (("national", 100_000, ["XYZ"]) if begun else ("nyse-2013", 5, ["NEW", "MORE"]))
    assert market.max_position == 700
    assert ("stay as they were" in page) == begun


def test_a_seat_is_for_a_trader_of_the_same_course(instructor_client, instructor, market):
    outsider = own_firm(instructor.courses.create(name="FIN 500"), "Zed")
    data = {"market": market.pk, "trader": outsider.pk}
    assert "Zed is not in FIN 412" in instructor_client.post(f"{SEATS}add/", data).text
    data["trader"] = own_firm(market.course, "Ada").pk
    assert instructor_client.post(f"{SEATS}add/", data).status_code == 302
    assert "already exists" in instructor_client.post(f"{SEATS}add/", data).text
    assert [str(seat) for seat in market.seats.all()] == ["Ada"]


def test_a_seat_is_removed_and_never_deleted(instructor_client, market):
    seat = seating.join(market, "Ada Park")
    before = Market.objects.get().revision
    assert "Ada Park" in instructor_client.get(f"{SEATS}{seat.pk}/change/").text
    assert "Ada Park" in instructor_client.get(f"{SEATS}?market__id__exact={market.pk}").text
    assert instructor_client.post(f"{SEATS}{seat.pk}/delete/", {"post": "y"}).status_code == 403
    instructor_client.post(SEATS, {"action": "remove", "_selected_action": seat.pk})
    assert market.seats.get().removed
    assert Market.objects.get().revision != before


def test_other_courses_are_out_of_reach(instructor_client, market, other_course):
    theirs = other_course.markets.create(name="THEIRS")
    seat = seating.join(theirs, "THEIRS")
    for page in (MARKETS, SEATS, f"{SEATS}add/", f"{MARKETS}{market.pk}/change/"):
        assert "THEIRS" not in instructor_client.get(page).text
    assert instructor_client.get(f"{SEATS}{seat.pk}/change/").url == "/admin/"
    instructor_client.post(f"{MARKETS}{theirs.pk}/delete/", {"post": "yes"})
    instructor_client.post(f"{MARKETS}add/", form(other_course, {}))
    assert list(other_course.markets.all()) == [theirs]


def test_a_student_is_sent_to_sign_in(client, market):
    client.post("/", {"code": market.code, "name": "Ada Park"})
    assert [client.get(page).status_code for page in (MARKETS, SEATS)] == [302, 302]


@pytest.mark.parametrize("what", ["market", "course"])
def test_deleting_never_reads_the_journal(instructor_client, market, what, monkeypatch):
    monkeypatch.setattr("sandbox.markets.admin.PAGE_SECONDS", None)
    seat = seating.join(market, "Ada Park")
    seqs = range(1, 2001)
    JournalEntry.objects.bulk_create(JournalEntry(market=market, seq=n, version=1) for n in seqs)
    Mention.objects.bulk_create(
        Mention(market=market, seat=seat.pk, order_id="a", seq=n, placed=False) for n in seqs
    )
    with CaptureQueriesContext(connection) as queries:
        if what == "market":
            assert "2,000 entries" in instructor_client.get(f"{MARKETS}{market.pk}/delete/").text
            instructor_client.post(f"{MARKETS}{market.pk}/delete/", {"post": "yes"})
        else:
            erase_course(market.course)
    tables = ('FROM "markets_journalentry"', 'FROM "markets_mention"')
    journal = [query["sql"] for query in queries if any(name in query["sql"] for name in tables)]
    deletes = [sql for sql in journal if sql.startswith("DELETE")]
    assert len(deletes) == 14
    assert all("LIMIT 300" in sql for sql in deletes)
    assert all(sql in deletes or sql.endswith("LIMIT 1") for sql in journal)
    assert not JournalEntry.objects.exists()
