"""Who may see the instructor's pages, and setting up a market from them."""

import gzip
import io
import zipfile
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_lessons, builtin_source
from sandbox.markets.auth import cookie_name
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.serving import network, services

PAGES = ["/teach/{code}/", "/teach/{code}/projector/", "/teach/{code}/places/"]
ACTIONS = ["/teach/{code}/do/lock/", "/teach/{code}/seats/{seat}/mute/"]
GENERAL = [
    "/teach/",
    "/teach/new/",
    "/teach/upload-lesson/",
    "/teach/lessons/two-desks/",
    "/teach/lessons/two-desks.toml",
]
FREE_MARKET = {
    "name": "Week 3",
    "rulebook": "nyse-2013",
    "speed": "2",
    "starting_cash": "$250,000",
    "starting_shares": " 1,500 ",
    "symbols-TOTAL_FORMS": "3",
    "symbols-INITIAL_FORMS": "1",
    "symbols-0-name": "xyz",
    "symbols-0-previous_close": "$1,022.5",
    "symbols-2-name": "PENNY",
    "symbols-2-previous_close": "0.4512",
}


def upload(client, source, **fields):
    file = SimpleUploadedFile("mine.toml", source)
    return client.post("/teach/upload-lesson/", {"file": file, **fields})


@pytest.mark.parametrize("path", GENERAL + PAGES + ACTIONS)
def test_a_student_is_sent_to_sign_in(client, ada, path):
    client.cookies[cookie_name(ada.market.code)] = ada.key
    send = client.post if path in ACTIONS else client.get
    response = send(path.format(code=ada.market.code, seat=ada.pk))
    assert response.url.startswith("/sign-in/")


@pytest.mark.parametrize("path", PAGES + ACTIONS)
def test_another_instructors_market_is_not_found(instructor_client, ada, other_course, path):
    Market.objects.update(course=other_course)
    send = instructor_client.post if path in ACTIONS else instructor_client.get
    assert send(path.format(code=ada.market.code, seat=ada.pk)).status_code == 404


@pytest.mark.parametrize("path", GENERAL + PAGES + ACTIONS)
def test_the_right_method_works_and_the_wrong_one_does_not(instructor_client, ada, path):
    client, url = instructor_client, path.format(code=ada.market.code, seat=ada.pk)
    right, wrong = (client.post, client.get) if path in ACTIONS else (client.get, client.delete)
    assert (right(url).status_code, wrong(url).status_code) == (200, 405)


def test_the_first_page_lists_only_her_markets_as_text(instructor_client, market, other_course):
    other_course.markets.create(name="Not hers")
    Market.objects.filter(pk=market.pk).update(name="<b>Hers</b>")
    page = instructor_client.get("/teach/").text
    assert "&lt;b&gt;Hers" in page
    assert "Not hers" not in page
    assert f"/teach/courses/{market.course_id}/roster/" in page


def test_a_free_market_is_protected_unless_she_says_otherwise(instructor_client):
    form = instructor_client.get("/teach/new/").context["form"]
    assert all(form[name].value() for name in ("bands", "collars", "price_test", "robots"))
    assert (form["starting_cash"].value(), form["starting_shares"].value()) == ("100,000", "1,000")

    ticked = dict.fromkeys(("bands", "collars", "price_test", "robots"), "on")
    response = instructor_client.post("/teach/new/", FREE_MARKET | ticked)

    market = Market.objects.get()
    assert response.url == f"/teach/{market.code}/"
    assert (market.rulebook, market.starting_cash, market.starting_shares, market.speed) == (
        "nyse-2013",
        250_000,
        1500,
        2,
    )
    terms = ("name", "previous_close", "luld_tier", "collar_percent", "price_test")
    assert list(market.symbols.values_list(*terms)) == [
        ("XYZ", Decimal("1022.50"), 1, 10, True),
        ("PENNY", Decimal("0.4512"), 1, 10, True),
    ]
    assert market.seats.filter(robot=True).exists()

    instructor_client.post("/teach/new/", FREE_MARKET)
    bare = Market.objects.exclude(pk=market.pk).get()
    assert set(bare.symbols.values_list(*terms[2:])) == {(None, None, False)}
    assert not bare.seats.exists()


def test_each_symbol_of_a_free_market_can_have_a_wider_tick(instructor_client):
    instructor_client.post("/teach/new/", FREE_MARKET | {"symbols-0-tick": " $.25"})
    assert [each.tick for each in load_setup(Market.objects.get()).listings] == [2_500, 0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"symbols-0-previous_close": "22,50"}, "Use a point for decimals"),
        ({"symbols-0-previous_close": "22.005"}, "whole cent"),
        ({"symbols-0-tick": "0.005"}, "whole number of cents"),
        ({"symbols-0-tick": "0"}, "whole number of cents"),
        ({"symbols-0-tick": "5c"}, "such as 0.05"),
        ({"symbols-0-tick": "5,000"}, "more than the previous close"),
        ({"symbols-0-name": "X Y"}, "A symbol is capital letters"),
        ({"symbols-2-name": "XYZ"}, "XYZ is listed twice"),
        ({key: "" for key in FREE_MARKET if key[8:9].isdigit()}, "List at least one symbol"),
        ({"starting_cash": "-5"}, "Type a whole number from 0"),
        ({"starting_shares": "9" * 30}, "Type a whole number from 0"),
        ({"speed": "nan"}, "Enter a number"),
        ({"speed": "500"}, "less than or equal to 120"),
    ],
)
def test_a_mistake_in_a_free_market_is_named(instructor_client, change, words):
    page = instructor_client.post("/teach/new/", FREE_MARKET | change).text
    assert words in page
    assert 'value="Week 3"' in page
    assert not Market.objects.exists()


@pytest.mark.parametrize("path", ["/teach/new/", "/teach/lessons/two-desks/"])
def test_no_market_goes_in_a_strangers_course(instructor_client, other_course, path):
    page = instructor_client.post(path, FREE_MARKET | {"course": other_course.pk}).text
    assert "Select a valid choice" in page
    assert not Market.objects.exists()


@pytest.mark.parametrize("name", BUILTIN_NAMES)
def test_a_lesson_can_be_read_downloaded_and_started_in_one_click(instructor_client, course, name):
    client, lesson = instructor_client, builtin_lessons()[name]
    assert "Teaching notes" in client.get(f"/teach/lessons/{name}/").text
    assert client.get(f"/teach/lessons/{name}.toml").content == builtin_source(name)

    console = client.post(f"/teach/lessons/{name}/", follow=True)

    market = course.markets.get()
    assert (market.name, market.rulebook) == (lesson.title, lesson.rulebook)
    assert console.context["market"] == market


def test_an_edited_lesson_starts_under_the_chosen_rulebook(instructor_client):
    text = builtin_source("two-desks").decode().replace("Acme Securities", "Société Générale")
    upload(instructor_client, text.replace("\n", "\r\n").encode("utf-16"), rulebook="arca-2009")
    market = Market.objects.get()
    assert market.rulebook == "arca-2009"
    assert market.course.firms.filter(name__startswith="Société Générale").exists()


def test_a_mistake_in_a_lesson_is_shown_with_its_key(instructor_client):
    source = b'title = "Mine"\n[[rounds]]\ntitle = "One"\nseconds = "five"\n'
    page = upload(instructor_client, source).text
    assert "rounds[1].seconds: expected a whole number" in page
    assert not Market.objects.exists()


def test_real_flow_takes_a_lobster_file_and_names_a_bad_line(instructor_client):
    def start(rows):
        file = SimpleUploadedFile("day.csv.gz", gzip.compress(rows))
        return instructor_client.post("/teach/lessons/real-flow/", {"flow": file})

    first = b"34200.1,1,11,100,1234500,1\n"
    assert "day.csv.gz" in start(first + b"34200.2,1,12,many,1234600,-1\n").text
    assert not Market.objects.exists()
    start(first)
    assert Market.objects.get().symbols.get().previous_close == Decimal("123.45")


def zipped(*names):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            is_flow = name.startswith("A_message")
            archive.writestr(name, "34200.1,1,11,100,1234500,1\n" if is_flow else "1,2,3,4")
    return packed.getvalue()


def test_real_flow_takes_lobsters_zip_and_says_when_it_is_too_short(instructor_client):
    def start(data):
        posted = {"flow": SimpleUploadedFile("sample.zip", data)}
        return instructor_client.post("/teach/lessons/real-flow/", posted, follow=True).text

    sample = zipped("A_orderbook_1.csv", "A_message_1.csv", "__MACOSX/._A_message_1.csv")
    assert "holds 0 CSV files" in start(zipped("A_orderbook_1.csv"))
    assert "holds 2 CSV files" in start(zipped("A_message_1.csv", "A_message_5.csv"))
    assert "cannot be opened" in start(sample[:100])
    assert not Market.objects.exists()
    assert "gives 1 of the lesson&#x27;s 1,200 seconds" in start(sample)
    assert Market.objects.get().symbols.get().previous_close == Decimal("123.45")


def test_order_flow_for_a_lesson_that_replays_none_is_not_dropped_in_silence(instructor_client):
    flow = SimpleUploadedFile("day.csv", b"34200.1,1,11,100,1234500,1\n")
    page = upload(instructor_client, builtin_source("two-desks"), flow=flow).text
    assert "day.csv: This lesson replays no order flow" in page
    assert not Market.objects.exists()


@pytest.mark.parametrize("page", ["", "projector/"])
def test_the_join_address_is_one_that_phones_can_use(instructor_client, market, monkeypatch, page):
    def look():
        url = f"/teach/{market.code}/{page}"
        return instructor_client.get(url, headers={"host": "127.0.0.1:8000"}).text

    assert "start it again with <code>--lan</code>" in look()

    monkeypatch.setattr(services.options, "lan", True)
    monkeypatch.setattr(network, "lan_addresses", list)
    assert "This computer is on no network" in look()

    monkeypatch.setattr(network, "lan_addresses", lambda: ["192.168.4.20"])
    assert "http://192.168.4.20:8000" in look()
    assert "Phones cannot reach" not in look()
