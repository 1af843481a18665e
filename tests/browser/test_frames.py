"""Frames in each of their places, and what a student and the room are sent."""

import json
import re

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.console import run_step
from tests.support.screen import Screen, class_market
from tests.support.trading import Client

TITLE = ".frame-caption.current strong"
PICTURE = ".frame-picture.current"


def overhear(page):
    """A function that gives all that the page's sockets and requests have brought."""
    messages, responses = [], []
    page.on("websocket", lambda line: line.on("framereceived", lambda text: messages.append(text)))
    page.on("response", lambda response: responses.append(response))

    def heard():
        here = [r for r in responses if r.ok and re.search("/(why|history)/", r.url)]
        return "\n".join([*messages, *(response.text() for response in here), page.content()])

    return heard


def holds(text, *secrets):
    """Digits count only as a whole number, since ids and times hold any."""
    return [x for x in secrets if re.search(rf"(?<![\w.]){re.escape(x)}(?!\w)", text)]


def test_a_peg_meets_a_colleagues_hidden_order(server, pages):
    market = class_market(server)
    code, phone = market["code"], pages(server, size="phone")
    ada_heard = overhear(phone)
    ada, ben = Screen(phone, market), Screen(pages(server), market, "Ben Osei")
    console = pages(server, f"/teach/{code}/", signed_in=True)
    projector = console.context.new_page()
    room_heard = overhear(projector)
    projector.goto(f"/teach/{code}/projector/")

    with Client(server, market, 0) as rival:
        rival.order("bid", "buy", 100, "21.98")
        rival.order("offer", "sell", 100, "22.06")
        rival.order("dark", "sell", 7351, "22.17", show=0)
        rival.order("iceberg", "buy", 6473, "21.97", show=100)
        ben.order("Sell", 8219, "22.03", stp="O", show="0")
        ada.view("Ticket")
        ada.send("Buy", 200, "22.20", stp="N", peg="mid")
        expect(ada.lines("Accepted")).to_have_count(1)
        rival.order("better", "buy", 100, "22.02")

        ada.view("Orders")
        line = ada.lines("UROUT")
        line.get_by_role("button", name="Why?").click()
        expect(line.locator(".answer")).to_contain_text("NYSE's 2013 notice states it (item 5)")
        line.get_by_role("button", name="Watch it happen").click()
        for title in ("Before", "What moved", "Own orders meet", "After"):
            ada.expect(TITLE).to_have_text(title)
            phone.keyboard.press("ArrowRight")
        ada.expect(f"{PICTURE} .frame-tray").to_contain_text("Cancelled by STP200You")
        assert_accessible(phone)

        console.locator("#meetings").get_by_role("button", name="Show the class").click()
        expect(projector.locator(TITLE)).to_have_text("Before")
        console.get_by_role("button", name="Next frame").click()
        expect(projector.locator(TITLE)).to_have_text("What moved")
        expect(projector.locator("#shown-frames")).to_contain_text("Firm A's buy")
        assert_accessible(projector)

        secrets = "7351", "7,351", "22.17", "6473", "6,473", "8219", "8,219", "Ben Osei", "Rival"
        assert holds(ada_heard(), "200", *secrets) == ["200"]
        assert holds(room_heard(), "22.04", "22.03", "Ada Park", "ACME", *secrets) == ["22.04"]
        console.get_by_role("button", name="Take it down").click()
        expect(projector.locator("#shown-frames")).to_be_hidden()
    with Client(server, market, 1) as other:
        other.order("taker", "sell", 50, "22.02")

    expect(ben.lines("lost nothing")).to_have_count(0)
    run_step(console, "close")
    expect(ben.lines("lost nothing")).to_have_count(1)
    ben.page.reload()
    ben.lines("lost nothing").get_by_role("button", name="Why?").click()
    expect(ben.lines("lost nothing").locator(".answer")).to_contain_text("your order stayed")

    console.goto(f"/teach/{code}/debrief/")
    console.get_by_role("button", name="Cause: a peg").click()
    expect(console.locator(PICTURE)).to_contain_text("8,219Ben Osei")

    projector.goto(f"/teach/{code}/debrief/projected/")
    expect(projector.locator("#step")).to_have_text("1 of 6")
    for _ in range(4):
        projector.keyboard.press("PageDown")
    expect(projector.locator(TITLE)).to_have_text("Own orders meet")
    data = json.loads(projector.locator("#projected-data").text_content())
    assert [each["title"] for each in data["meetings"]] == ["STP stopped a trade. Cause: a peg"]
    assert not holds(projector.content(), "Ada Park", "Ben Osei", "ACME", "Rival")
    assert_accessible(projector)


def test_the_lab_plays_the_open_step_and_keeps_still_when_asked(server, pages):
    page = pages(server, size="phone", scheme="dark")
    page.emulate_media(reduced_motion="reduce")
    page.goto("/lab/")
    page.get_by_label("Scenario", exact=True).fill(
        "b1 ann buy 100 22.00 stp=N\ns1 ann sell 100 22.00 stp=N\nopen"
    )
    expect(page.locator(".frame-captions")).to_contain_text("The opening auction runs")
    page.get_by_role("button", name="Next frame").click()
    assert page.evaluate("document.querySelector('.frames').getAnimations({subtree: true})") == []
    expect(page.locator(".frames [role=status]")).to_contain_text("2 of 4")
    expect(page.get_by_role("img", name="At 22.00: Auction price; buying")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert_accessible(page)
