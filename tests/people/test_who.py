"""The page "Who is who": placing, its checks, and the spreadsheet out and in."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.markets import cast, seating
from sandbox.participants.enrol import new_mpids
from sandbox.people.rosters.seats import take_seat
from sandbox.people.who.directory import Directory

SET_UP = """Student,MPID,Sub-identifier,Client ID,Firm,ETP ID,Owned by,Percent
Ada Park,OAKH,EQ,FUND,=Oak,OAK,,
Ben Osei,PINE,,,Pine,PINE,OAK,80
"""


class Page:
    def __init__(self, client, course):
        self.client, self.course = client, course
        self.address = f"/teach/courses/{course.pk}/who/"

    def post(self, path="", **fields):
        return self.client.post(self.address + path, fields)

    def preview(self, data, **fields):
        return self.post("upload/", file=SimpleUploadedFile("who", data), **fields)

    def upload(self, data, **fields):
        shown = self.preview(data, **fields).context["dialog"]["upload"]
        assert not shown["mistakes"]
        agreed = shown["outcome"].digest
        assert self.post("upload/", carried=shown["carried"], agreed=agreed, **fields).url

    def download(self, extension):
        return self.client.get(f"{self.address[:-1]}.{extension}").content

    def places(self):
        people = Directory(self.course).people.values()
        return {person.name: str(person.place) for person in people}


@pytest.fixture
def page(instructor_client, course):
    return Page(instructor_client, course)


def test_only_her_own_course_is_shown(instructor_client, other_course):
    page = Page(instructor_client, other_course)
    assert instructor_client.get(page.address).status_code == 404
    assert instructor_client.get(f"{page.address[:-1]}.csv").status_code == 404
    assert page.post("firm/", name="Oak", etp_id="OAK").status_code == 404


@pytest.mark.parametrize(
    ("who", "where", "places"),
    [
        ("all", "evenly", ["OAKH", "PINE", "OAKH", "PINE"]),
        ("all", "evenly-by-group", ["OAKH", "OAKH", "PINE", "PINE"]),
        ("group:blue", "evenly-by-group", ["None", "None", "OAKH", "OAKH"]),
    ],
)
def test_students_are_placed_together(page, course, who, where, places):
    new_mpids(course.pk, [("Oak", "OAKH"), ("Pine", "PINE")])
    for name, group in zip("ABCD", ["Red", "Red", "Blue", "Blue"], strict=True):
        course.students.create(name=name, group=group)
    assert page.post(**{"placing-who": who, "placing-where": where}).status_code == 302
    assert list(page.places().values()) == places


def test_the_page_has_the_admins_checks(page, course):
    oak, pine, elm = (
        m.firm for m in new_mpids(course.pk, [(x, x) for x in ("OAKH", "PINE", "ELM")])
    )
    assert "has this ETP ID" in page.post("firm/", name="Twin", etp_id="oakh").text
    assert "has this MPID" in page.post("firm/", name="Twin", etp_id="TWIN", mpid="PINE").text
    assert "cannot own itself" in page.post("stake/", owner=oak.pk, owned=oak.pk, percent=5).text
    assert page.post("stake/", owner=oak.pk, owned=pine.pk, percent=80).status_code == 302
    assert "110%" in page.post("stake/", owner=elm.pk, owned=pine.pk, percent=30).text
    assert (course.firms.count(), course.stakes.count()) == (3, 1)


def test_a_preview_changes_nothing_and_neither_does_a_file_with_a_mistake(page, course):
    assert "Nothing is saved yet" in page.preview(SET_UP.encode()).text
    refused = page.preview(SET_UP.replace("OAK,80", "NOPE,80").encode())
    assert (refused.status_code, "is no firm" in refused.text) == (400, True)
    assert not course.firms.exists()


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_download_makes_the_same_set_up_in_another_course(page, instructor, extension):
    page.upload(SET_UP.encode())
    assert page.places() == {"Ada Park": "OAKH/EQ", "Ben Osei": "PINE"}
    assert b"'=Oak" in page.download("csv")
    assert "already matches" in page.preview(page.download(extension)).text
    other = Page(page.client, instructor.courses.create(name="Next term"))
    other.upload(page.download(extension))
    assert other.download("csv") == page.download("csv")


def test_what_a_file_leaves_out_goes_only_if_she_asks(page):
    page.upload(SET_UP.encode())
    page.upload(b"Student,MPID\nCy Tan,PINE\n")
    assert len(page.places()) == 3
    page.upload(b"Student,MPID\nCy Tan,PINE\n", remove_absent="on")
    assert page.places() == {"Cy Tan": "PINE"}


def test_a_new_market_says_whose_firms_it_uses_and_who_has_no_place(page, course):
    page.upload(SET_UP.encode())
    course.students.create(name="Cy Tan")
    text = page.client.get("/teach/new/").text
    assert "=Oak, Pine" in text
    assert "No place yet:</strong> Cy Tan." in text


def test_a_sheet_that_is_not_unicode_says_so_and_takes_an_alphabet(instructor_client, course):
    url = f"/teach/courses/{course.pk}/who/upload/"
    data = "Firm,MPID\nWałęsa Capital,WALC\n".encode("cp1250")
    shown = instructor_client.post(url, {"file": SimpleUploadedFile("a.csv", data)})
    assert "not Unicode" in shown.text
    asked = {"carried": shown.context["dialog"]["upload"]["carried"], "encoding": "cp1250"}
    shown = instructor_client.post(url, asked | {"again": ""})
    instructor_client.post(
        url, asked | {"agreed": shown.context["dialog"]["upload"]["outcome"].digest}
    )
    assert course.firms.get().name == "Wałęsa Capital"


def test_a_stale_preview_is_not_saved(page):
    page.upload(SET_UP.encode())
    shown = page.preview(b"Student,MPID\nAda Park,PINE\n", remove_absent="on")
    shown = shown.context["dialog"]["upload"]
    page.upload(b"Student,MPID\nCy Tan,PINE\n")
    before = page.places()
    agreed = {"carried": shown["carried"], "agreed": shown["outcome"].digest}
    assert page.post("upload/", remove_absent="on", **agreed).context["dialog"]["upload"]["stale"]
    assert page.places() == before


def test_an_empty_firm_goes_only_with_the_tick(page, course):
    new_mpids(course.pk, [("Elm", "ELMX")])
    page.upload(SET_UP.encode())
    assert course.firms.filter(name="Elm").exists()
    page.upload(SET_UP.encode(), remove_absent="on")
    assert not course.firms.filter(name="Elm").exists()


@pytest.mark.parametrize("story", ["accents", "corrected", "joined first"])
def test_the_page_and_the_market_agree(page, course, story):
    market = course.markets.create(name="Free")
    seat = seating.join(market, "Chloé Roy") if story == "joined first" else None
    page.upload("Student,MPID\nChloé Roy,OAKH\nBen Osei,OAKH\n".encode())
    if story == "accents":
        seat = take_seat(course.students.create(name="Chloe Roy"), market)
    elif story == "corrected":
        seat = seating.join(market, "Chloe")
        cast.rename_seat(seat, "Chloé Roy")
    seat = market.seats.get(pk=seat.pk)
    assert [*page.places().values(), seat.trader.mpid.code] == ["OAKH"] * 3
    assert "is seated at" not in page.client.get(page.address).text
    cast.move_seat(seat, *new_mpids(course.pk, [("Elm", "ELMX")]))
    assert "Roy is seated at ELMX" in page.client.get(page.address).text
