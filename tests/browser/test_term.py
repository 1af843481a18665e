"""A term in small: a roster, a class, homework on a phone across a restart, and one grade file."""

import csv
import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible, in_class
from tests.support.homework import SHORT
from tests.support.screen import Screen


def market_order(page, side, progress):
    expect(page.locator("#phase")).to_have_text("Open")
    expect(page.locator("#ask")).to_contain_text("2")
    page.get_by_role("radio", name=side, exact=True).check()
    page.get_by_role("radio", name="Market").check()
    page.locator("#send").click()
    expect(page.locator("#goal-progress")).to_have_text(progress)


@pytest.mark.slow
def test_a_term_in_small(server, pages, tmp_path):
    pages.allow("WebSocket connection", "ERR_CONNECTION_REFUSED")
    (tmp_path / "roster.csv").write_text(
        "Name,Email\nAda Park,ada@example.edu\nBen Osei,ben@example.edu\n"
    )
    (tmp_path / "mine.toml").write_text(SHORT.replace("seconds = 20", "seconds = 600"))
    server.manage("import_roster", tmp_path / "roster.csv")

    teacher = pages(server, "/teach/upload-lesson/", signed_in=True)
    teacher.get_by_label("Lesson file").set_input_files(tmp_path / "mine.toml")
    teacher.get_by_role("button", name="Open the waiting room").click()
    ada = Screen(pages(server), {"code": teacher.url.split("/")[-2]}, "Ada Park")
    teacher.get_by_role("button", name="Start by hand").click()
    teacher.get_by_role("button", name="Open round 1").click()
    market_order(ada.page, "Buy", "1 of 2 steps")
    teacher.get_by_role("button", name="Close round 1").click()
    teacher.get_by_role("button", name="Yes, go ahead").click()
    ada.expect("#round-sum-title").to_contain_text("+$30.00")

    teacher.goto("/teach/")
    teacher.locator(".kept").get_by_role("link", name="Short steps", exact=True).click()
    teacher.get_by_text("Change lengths").click()
    teacher.get_by_label("Only, seconds").fill("25")
    teacher.get_by_text("Set it as homework").click()
    teacher.get_by_label("Due").fill("2099-01-15T17:00")
    assert_accessible(teacher)
    teacher.get_by_role("button", name="Assign to the roster").click()
    expect(teacher.get_by_text("0 of 2 have done it")).to_be_visible()

    keys = "from sandbox.classroom.models import Student; print(Student.objects.last().key)"
    phone = pages(server, in_class(f"{server.url}/s/{server.shell(keys)}/"), size="phone")
    expect(phone.get_by_text("Due Thu 15 Jan 2099, 17:00")).to_be_visible()
    phone.get_by_role("link", name="Short steps", exact=True).click()
    homework = phone.url
    assert_accessible(phone)
    phone.get_by_role("button", name="Start attempt 1 of 2").click()
    market_order(phone, "Buy", "1 of 2 steps")
    phone.get_by_role("button", name="Pause").click()
    expect(phone.locator("#banners")).to_contain_text("Paused")
    server.kill()
    server.start()
    phone.goto(homework)
    phone.get_by_role("button", name="Go on with your attempt").click()
    phone.get_by_role("button", name="Go on", exact=True).click()
    expect(phone.get_by_role("button", name="Pause")).to_be_visible()
    market_order(phone, "Sell", "2 of 2 steps")
    phone.get_by_role("link", name="Finished: see your report").click(timeout=90_000)
    expect(phone.locator("#score")).to_have_text("+$40.00")

    teacher.goto("/teach/")
    teacher.get_by_role("link", name="Gradebook").click()
    teacher.get_by_role("row", name="Ben Osei").get_by_role(
        "button", name="0.00", exact=True
    ).click()
    teacher.get_by_label("Points", exact=True).fill("4")
    teacher.get_by_role("button", name="Save the grade").click()
    expect(teacher.locator(".overridden")).to_have_text("4.00")
    assert_accessible(teacher)
    teacher.get_by_label("File for").select_option("csv")
    with teacher.expect_download() as download:
        teacher.get_by_role("button", name="Download grades").click()
    _, *rows = csv.reader(Path(download.value.path()).read_text("utf-8-sig").splitlines())
    assert [row[4:] for row in rows] == [["10.00", "", "100.00"], ["4.00", "10.00", "70.00"]]
    (first, _) = json.loads(server.manage("assign", "first-orders", "--json").stdout)
    assert first["link"].startswith(f"{server.url}/s/")
