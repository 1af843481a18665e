"""In every phase and on every shape of screen, her next act is in reach."""

import pytest
from playwright.sync_api import expect

from tests.support.screen import Lesson, Screen
from tests.support.shapes import IN_SIGHT, faults

LESSON = b"""
title = "Every phase"
brief = "Work your client's order through the day."
symbols = [{ name = "XYZ", close = 22.00, luld_tier = 1 }]
[[firms]]
name = "Summit Capital Partners"
mpid = "SUMT"
desks = [{ name = "Buyer", side = "buy", sub = "AB", goal = { kind = "client", target = 2000 } }]
[[firms]]
name = "Other"
mpid = "OTHR"
desks = [{ name = "Seller" }]
[[rounds]]
title = "One day"
stp = "N"
[[rounds.questions]]
text = "Which price does a market order to buy pay first?"
choices = ["The best offer", "The best bid", "The last sale", "The midpoint"]
answer = "The best offer"
explanation = "Sellers wait there."
[[rounds]]
title = "Another"
"""
TICKET = "#score", "#goal-text", "#benchmark", ".sides", "#qty", "#price", "#send"


@pytest.mark.slow
def test_her_next_act_is_in_reach_in_every_phase(server, pages):
    lesson = Lesson(server, pages, LESSON)
    ada = Screen(pages(server, size="phone"), lesson.market, "Adaeze Park-Wojciechowska")
    ben = Screen(pages(server), lesson.market, "Ben")
    found = []

    def look(name, banner=None):
        if banner:
            expect(ada.banner(banner).first).to_be_visible()
        parts = (*TICKET, "#banners strong") if banner else TICKET
        depth, rest = ["#depth-rows tr:nth-child(3)"], ["#chart", "#ladder-box", "#cancel-all"]
        found.extend(faults(ada.page, name, parts, on_phones=depth, on_laptops=rest))

    lesson.do("start-by-hand")
    for side, price in ("Sell", "22.00"), ("Sell", "22.04"), ("Sell", "22.09"), ("Buy", "21.95"):
        ben.order(side, 500, price)
    ada.order("Buy", 100, "22.00")
    look("pre-open", "where STP does not apply")
    assert ada.page.locator("#codes").evaluate(IN_SIGHT)

    lesson.do("open")
    ada.order("Buy", 600, "22.04")
    ada.order("Buy", 100, "21.90")
    ada.expect("#benchmark").to_have_text("22.0133")
    look("open")
    ada.page.set_viewport_size({"width": 1366, "height": 768})
    ada.expect("#chart text.benchmark").to_contain_text("VWAP 22.0133")
    ada.page.set_viewport_size({"width": 375, "height": 553})

    lesson.do("pause")
    look("class-pause", "Paused by the instructor")
    lesson.do("unpause")

    lesson.do("news", text="XYZ's chief executive resigns, and its auditors ask for more time")
    lesson.do("halt")
    ada.order("Buy", 100, "22.04")
    look("halt", "Auctions have no STP")
    ada.view("Ladder")
    row, box = (ada.page.locator(x).first for x in ("#ladder tr", "#ladder-box"))
    assert box.bounding_box()["height"] > 6 * row.bounding_box()["height"]
    found += faults(ada.page, "halt-ladder", ["#ladder .indicative .price"])
    ada.view("Ticket")
    lesson.do("resume")

    lesson.do("freeze")
    look("freeze", "Auctions have no STP")

    # A slow clock keeps the limit state for as long as it is looked at.
    lesson.do("speed", speed=0.1)
    ben.page.get_by_role("button", name="Cancel all").click()
    ben.expect("#order-count").to_have_text("0")
    ben.order("Buy", 100, "24.50")
    look("limit-state", "Limit state")
    lesson.do("speed", speed=10)
    expect(ada.banner("LULD pause")).to_be_visible()
    lesson.do("speed", speed=0.1)
    look("pause", "Auctions have no STP")

    lesson.do("close")
    ada.expect("#question").to_be_visible()
    found += faults(ada.page, "question", ["#question-title", "#question-send"])
    ada.page.keyboard.press("Escape")
    expect(ada.banner("Closed")).to_contain_text("Auctions have no STP")
    found += faults(ada.page, "closed", ["#score", "#round-sum-title", "#banners a"])
    assert not found, "\n".join(found)
