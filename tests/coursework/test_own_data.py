"""A student's download of her orders, her fills and the tape."""

import io
import re
from urllib.parse import urljoin

import pytest
from django.core.management import call_command
from django.test import Client
from openpyxl import load_workbook

from sandbox.classroom.runs.own_markets import own_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.library import assign
from sandbox.markets import auth, history, packing
from sandbox.markets.core.requests import Block, SetPaused
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import JournalEntry
from sandbox.markets.seating import join
from sandbox.reports.exports.quotes import QUOTE_HEADINGS
from tests.reports.stored import downloaded, read_page, records, streamed, two_firm_market, words
from tests.support.homework import SHORT, attempt
from tests.support.lessons import Offline, store_lesson
from tests.support.steps import next_move
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)

NAMES = ("orders", "fills", "tape")


def seated(seat):
    client = Client()
    client.cookies[auth.cookie_name(seat.market.code)] = seat.key
    return client


def linked_files(client, page):
    """The files that a page links to, by their last names."""
    links = re.findall(r'href="([^"]*\.(?:csv|xlsx))"', read_page(client, page))
    return {link.rpartition("/")[2]: urljoin(page, link) for link in links}


def test_she_gets_her_own_rows_and_of_others_only_what_market_data_showed(course):
    market, ann, abe, bob = two_firm_market(course, taker_fee="0.003")
    requests = [
        place(bob.pk, "bobs-hidden", "sell", 777, "22.05", show=0),
        place(bob.pk, "bobs-reserve", "sell", 999, "22.10", show=100),
        place(abe.pk, "abes-bid", "buy", 200, "22.00"),
        place(ann.pk, "=mine", "buy", 30, "22.10"),
        place(abe.pk, "abes-take", "buy", 10, "22.05"),
        place(ann.pk, "wrong", "buy", 1, "22.005"),
    ]
    run_offline(market.code, requests)
    client = seated(ann)
    files = linked_files(client, f"/m/{market.code}/report/")
    texts = {name: streamed(client.get(files[f"{name}.csv"])) for name in NAMES}
    assert not re.search(r"(?i)bob|abe|alfa|beta|777|999|747|entry", "".join(texts.values()))
    rows = {
        name: [line.split(",")[2:] for line in text.splitlines()[1:]]
        for name, text in texts.items()
    }
    quote = ["22.00", "200", "22.10", "100"]
    assert [(row[1], row[-2]) for row in rows["orders"]] == [
        ("'=mine", "filled"),
        ("wrong", "rejected"),
    ]
    assert rows["fills"] == [
        ["XYZ", "'=mine", "buy", "30", "22.05", "0.09", "took", "no", "1", *quote]
    ]
    assert rows["tape"] == [
        ["XYZ", "1", "30", "22.05", "buy", *quote],
        ["XYZ", "2", "10", "22.05", "buy", *quote],
    ]
    book = load_workbook(io.BytesIO(downloaded(client.get(files["everything.xlsx"]))))
    assert {x.title: x.max_row - 1 for x in book} == {"Orders": 2, "Fills": 1, "Tape": 2}
    assert Client().get(files["tape.csv"]).status_code == 302
    for name in ("trades.csv", "events.csv", "everything.csv", "tape.pdf"):
        assert client.get(f"/m/{market.code}/report/{name}").status_code == 404


def test_her_tables_agree_with_the_instructors_before_and_after_packing(instructor_client, course):
    market = store_lesson(course, "two-desks", students=["Ada", "Ben"])
    client = seated(market.seats.get(trader__name="Ada"))

    def tables():
        hers = [records(client.get(f"/m/{market.code}/report/{x}.csv")) for x in NAMES]
        url = f"/teach/{market.code}/export/"
        return hers + [
            records(instructor_client.get(f"{url}{x}.csv")) for x in ("trades", "quotes")
        ]

    orders, fills, tape, trades, _ = before = tables()
    shared = ("Day", "Time", "Shares", "Price", "Incoming side", *QUOTE_HEADINGS)
    assert [[x[each] for each in shared] for x in tape] == [
        [x[each] for each in shared] for x in trades
    ]
    assert sum(int(x["Filled"]) for x in orders) == sum(int(x["Shares"]) for x in fills) > 0
    for fill in fills:
        assert trades[int(fill["Trade"]) - 1][f"{fill['Side'].title()} order"] == fill["Order"]
    list(packing.pack(market.pk))
    assert JournalEntry.objects.filter(market=market).count() == 1
    assert tables() == before


def test_a_sealed_bid_is_in_no_quote(instructor_client, course):
    market = store_lesson(course, "sealed-bids", students=["Ada"])
    tape = records(
        seated(market.seats.get(trader__name="Ada")).get(f"/m/{market.code}/report/tape.csv")
    )
    assert {row[heading] for row in tape for heading in QUOTE_HEADINGS} == {""}
    trades = records(instructor_client.get(f"/teach/{market.code}/export/trades.csv"))
    assert len(trades) == len(tape)
    assert any(row["Bid"] for row in trades)


def test_an_accepted_tender_is_her_fill_and_is_on_no_tape(course):
    market, ann, _, bob = two_firm_market(course)
    run_offline(market.code, [Block(ann.pk, "t1", "XYZ", True, 2000, 215_000)])
    url = f"/m/{market.code}/report/"
    (fill,) = records(seated(ann).get(f"{url}fills.csv"))
    shown = [fill[each] for each in ("Symbol", "Side", "Shares", "Price", "Liquidity", "Trade")]
    assert shown == ["XYZ", "buy", "2000", "21.50", "tender", ""]
    assert not any(records(seated(bob).get(f"{url}{name}.csv")) for name in NAMES)


def test_her_personal_page_has_each_attempt_and_no_tape_during_a_pause(teacher, course):
    ada, ben = teacher.enrol("Ada Park", "Ben Osei")
    homework = assign(course, SHORT, "national", zone="UTC")
    seat = attempt(homework, ada, 1, finish=False).seat
    client, page = Client(), f"/s/{ada.key}/data/"
    assert page in client.get(f"/s/{ada.key}/").text
    assert "attempt 1" in client.get(page).text
    files = linked_files(client, page)
    assert all(records(client.get(files[f"{name}.csv"])) for name in NAMES)
    assert client.get(files["fills.csv"].replace(ada.key, ben.key)).status_code == 404
    assert "not joined a market" in client.get(f"/s/{ben.key}/data/").text
    run_offline(seat.market.code, [SetPaused("Paused")])
    for refused in (client.get(files["tape.csv"]), client.get(files["everything.xlsx"])):
        assert (refused.status_code, "Your attempt is paused" in refused.text) == (409, True)
    assert records(client.get(files["fills.csv"]))


def test_a_solo_classs_reports_lead_to_each_students_own_market(teacher, course, capsys):
    (ada,) = teacher.enrol("Ada Park")
    market = start_lesson(course, "orders-that-move")
    pages = [f"/teach/{market.code}/{x}/" for x in ("what-if", "surveillance", "order-log")]
    assert "No student has begun" in teacher.client.get(pages[0]).text
    in_class = join(market, "Ada Park")
    hers, his = own_seat(in_class), own_seat(join(market, "<b>Ben"))
    running = Offline(hers.market)
    while not any(history.seat_entries(hers.market_id, hers.pk)):
        running.handle(move) if (move := next_move(running.exchange, hers.pk)) else running.beat()
    for page in pages:
        html = teacher.client.get(page).text
        assert "in a market of her own, so this one has no orders" in words(html)
        links = re.findall(r'href="([^"]*)"><bdi>(.*?)<', html)
        own_pages = [page.replace(market.code, seat.market.code) for seat in (his, hers)]
        assert links == list(zip(own_pages, ["&lt;b&gt;Ben", "Ada Park"], strict=True))
        assert "Choose a student" not in read_page(teacher.client, own_pages[1])
    assert "Choose a student" in teacher.client.get(f"{pages[2]}download/").text
    assert teacher.client.get(f"{pages[0]}run/").status_code == 400
    call_command("order_log", market.code)
    assert f"{hers.market.code}  Ada Park" in capsys.readouterr().err
    for client, page in (
        (Client(), f"/s/{ada.key}/data/"),
        (seated(in_class), f"/m/{market.code}/report/"),
        (seated(hers), f"/m/{hers.market.code}/report/"),
    ):
        assert len(records(client.get(linked_files(client, page)["orders.csv"]))) == 1
