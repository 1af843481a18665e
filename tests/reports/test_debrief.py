"""The debrief's pages and a student's report: what they say, and to whom."""

import json
import re
from functools import partial

import pytest
from django.test import Client

from engine.commands import Close, NextDay, Open, Wait
from sandbox.markets import history, seating
from sandbox.markets.auth import cookie_name
from sandbox.markets.cast import rename_seat
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.reports.debrief import moments
from sandbox.reports.models import SavedBook, SavedSummary
from sandbox.reports.summary import pages, store
from tests.reports.stored import answered, read_page, two_firm_market, words
from tests.support.lessons import store_lesson
from tests.support.server import wait_until
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def day(course):
    """Ann and Abe of ALFA meet once with STP and once without, and Bob buys the rest."""
    market, ann, abe, bob = two_firm_market(course, starting_shares=1000)
    market.seats.update(claimed=True)
    requests = [
        place(ann.pk, "ann-1", "sell", 500, "22.10", stp="N", show=100),
        place(bob.pk, "bob-1", "buy", 700, "22.00"),
        Control(Wait(60)),
        place(abe.pk, "abe-1", "buy", 300, "22.10", stp="N"),
        place(abe.pk, "abe-2", "buy", 100, "22.10"),
        Control(Wait(60)),
        place(bob.pk, "bob-2", "buy", 100, "22.10"),
    ]
    run_offline(market.code, requests)
    return market, ann, abe, bob


def as_student(seat):
    client = Client()
    client.cookies[cookie_name(seat.market.code)] = seat.key
    return client


def report_of(seat, query=""):
    return read_page(as_student(seat), f"/m/{seat.market.code}/report/{query}")


def data_in(html):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', html)[1])


def test_the_debrief_follows_a_running_market_to_its_close(instructor_client, day):
    market, ann, _, bob = day
    url = f"/teach/{market.code}/debrief/"
    html = read_page(instructor_client, url)
    page = words(html)
    assert "The market has not closed. This is its record up to 09:32:00." in page
    assert "Trades 2 Shares traded 200 Mean spread $0.10 Self-trades 1" in page
    assert "Alfa <b> ALFACO N (cancel newest) 1 300 300 0" in page
    assert "Alfa <b>" not in html
    for link in ("", "what-if/", "surveillance/", "order-log/", "scenario/"):
        assert f'href="/teach/{market.code}/{link}"' in html

    run_offline(market.code, [place(ann.pk, "ann-2", "sell", 700, "22.00"), Control(Close())])
    rename_seat(bob, "Robert")
    page = words(read_page(instructor_client, url))
    assert "has not closed" not in page
    assert "Day 1 XYZ 3 900 22.00 22.10 22.00 22.0222" in page
    # Without the self-trade, the settlement is (100 * 22.10 + 700 * 22.00) / 800 = 22.0125.
    assert "1 Abe ALFA $0.00 −$10.00 2 100 0 1 300 1 Ann ALFA $0.00 +$20.00 2 0 900" in page
    assert "1 Robert BETA $0.00 −$10.00" in page


def test_a_slow_pass_shows_its_progress_and_does_not_chase_the_market(
    instructor_client, day, monkeypatch
):
    market, ann, *_ = day
    url, asked = f"/teach/{market.code}/debrief/", history.last_seq(market.pk)
    monkeypatch.setattr(pages, "PATIENCE_SECONDS", 0)
    waiting = instructor_client.get(url)
    assert (waiting.status_code, waiting["Refresh"]) == (202, f"0; url=?upto={asked}")
    assert "This page will load by itself." in waiting.text
    read_page(instructor_client, url)
    run_offline(market.code, [place(ann.pk, "ann-2", "sell", 700, "22.00")])
    assert "Trades 2 " in words(instructor_client.get(url, {"upto": asked}).text)


def test_a_record_from_a_later_version_is_refused_in_words(instructor_client, day):
    market, *_ = day
    market.entries.update(version=99)
    for path in ("export/trades.csv", "export/results.csv", "debrief/", "debrief/book/?seq=1"):
        response = wait_until(partial(answered, instructor_client, f"/teach/{market.code}/{path}"))
        assert response.status_code == 503
        assert "Upgrade to open it." in response.text


def test_the_book_is_given_by_entry_or_by_time(instructor_client, day):
    market, *_ = day
    url, last = f"/teach/{market.code}/debrief/book/", history.last_seq(market.pk)
    now = instructor_client.get(url, {"seq": last + 99}).json()
    assert now["lines"] == [
        "Bob sent an order: buy 100 at $22.10.",
        "Bob bought 100 at $22.10 from Ann.",
    ]
    bids = [[220_000, 700, 0, 1, ["BETA"]]]
    assert now["frame"][3] == {"XYZ": [bids, [[221_000, 100, 200, 1, ["ALFA"]]]]}
    early = instructor_client.get(url, {"seq": last, "day": 1, "time": 34_230}).json()
    assert early["frame"][3] == {"XYZ": [bids, [[221_000, 100, 400, 1, ["ALFA"]]]]}
    for bad in ("", "0", "-1", "x", "9" * 30):
        assert instructor_client.get(url, {"seq": bad}).status_code == 404


def test_saved_books_change_no_moment(course, monkeypatch):
    market = store_lesson(course, "two-desks")
    seqs = range(1, history.last_seq(market.pk), 97)
    from_the_start = [moments.moment(market.pk, seq) for seq in seqs]
    monkeypatch.setattr(store, "SAVE_BOOK_EVERY", 100)
    store.refresh(market.pk)
    assert SavedBook.objects.count() > 3
    assert [moments.moment(market.pk, seq) for seq in seqs] == from_the_start
    market.delete()
    assert not SavedBook.objects.exists()
    assert not SavedSummary.objects.exists()


def test_rounds_on_the_same_curves_share_a_chart(instructor_client, course):
    market = store_lesson(course, "double-auction")
    html = read_page(instructor_client, f"/teach/{market.code}/debrief/")
    charts = data_in(html)["rounds"]
    assert [[period["round"] for period in x["periods"]] for x in charts] == [[1, 2, 3, 4, 5], [6]]
    assert "Rounds 1 to 5: the same curves" in html


def test_a_market_that_never_began_says_so(instructor_client, course):
    market = course.markets.create(name="Unused")
    market.symbols.create(name="XYZ")
    url = f"/teach/{market.code}/"
    assert "No order has been accepted yet" in read_page(instructor_client, f"{url}debrief/")
    assert "No execution had related" in read_page(instructor_client, f"{url}surveillance/")
    assert "You have sent no orders." in report_of(seating.join(market, "Early"))


def test_a_student_reads_their_own_record_and_nobody_elses(day):
    _, ann, abe, _ = day
    html = report_of(abe, f"?seat={ann.pk}")
    page = words(html)
    assert "Profit +$100.00 Rank 1 of 3 Orders 2 Fills 1 Self-trades 1 Lost to STP 300" in page
    assert "Cancelled 300 09:31:00 · XYZ · order abe-1 Your buy order met a resting sell" in page
    assert "this self-trade was not prevented: your order carried no STP modifier" in page
    assert not re.search(r"Ann|Bob|ann-|bob-|BETA", html)
    assert set(data_in(html)) == {"samples", "days", "profits"}


def test_a_seat_added_after_the_summary_has_its_starting_account(instructor_client, day):
    market, *_ = day
    read_page(instructor_client, f"/teach/{market.code}/debrief/")
    html = report_of(seating.join(market, "Late"))
    assert "Profit +$100.00 Rank 1 of 4" in words(html)
    assert "You hold 1,000 XYZ" in words(html)
    assert len(data_in(html)["profits"]) == len(data_in(html)["samples"])


def test_a_students_report_is_never_from_before_the_close(day):
    market, ann, *_ = day
    assert "has not closed" in report_of(ann)
    SavedSummary.objects.update(recent_until="2999-01-01T00:00Z")
    run_offline(market.code, [Control(Close())])
    assert "has not closed" not in report_of(ann)


def test_a_long_record_comes_a_page_at_a_time_with_its_days(day):
    market, _, _, bob = day
    later = [place(bob.pk, f"n{n}", "buy", 100, "21.00") for n in range(30)]
    run_offline(market.code, [*map(Control, (Close(), NextDay(), Open())), *later])
    first, second = words(report_of(bob)), words(report_of(bob, "?orders=2"))
    assert "Day 1, 09:30:00 Buy 700 22.00" in first
    assert "Day 2, 09:30:00 Buy 100 21.00" in second
    assert re.findall(r"Open n(\d+)", first + second) == [str(n) for n in range(30)]
    assert "The list ends before this page." in report_of(bob, "?orders=9")


def test_a_report_needs_a_seat_in_that_market(client, course, day):
    market, ann, *_ = day
    other = course.markets.create(name="Another")
    client.cookies[cookie_name(other.code)] = ann.key
    for code in (market.code, other.code, "NOSUCH"):
        assert client.get(f"/m/{code}/report/").url == f"/j/{code}/"
    market.seats.filter(pk=ann.pk).update(removed=True)
    assert as_student(ann).get(f"/m/{market.code}/report/").status_code == 302


@pytest.mark.parametrize(
    "path",
    [
        *("debrief/", "debrief/book/?seq=1", "debrief/seats/{seat}/"),
        *("surveillance/", "export/trades.csv", "grades/"),
    ],
)
def test_only_the_markets_instructor_gets_in(instructor_client, other_course, path):
    market, ann, *_ = two_firm_market(other_course)
    url = f"/teach/{market.code}/{path.format(seat=ann.pk)}"
    assert "/sign-in/" in as_student(ann).get(url).url
    assert instructor_client.get(url).status_code == 404
    assert instructor_client.post(url).status_code == 405


def test_an_instructor_reads_a_students_report(instructor_client, other_course, day):
    market, _, abe, _ = day
    url = f"/teach/{market.code}/debrief/seats/"
    assert "order abe-1" in read_page(instructor_client, f"{url}{abe.pk}/")
    _, stranger, *_ = two_firm_market(other_course)
    assert instructor_client.get(f"{url}{stranger.pk}/").status_code == 404
