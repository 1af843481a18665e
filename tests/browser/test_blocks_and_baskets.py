"""`block-trades` and `arbitrage` on a small phone."""

import json
import re

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen

START = """
import json
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets.live.journal import run_offline
from sandbox.participants.models import Course

text = builtin_source({name!r}).decode().replace("before", "after")
text = text.replace("every = 50", "every = 20").replace("[[rounds]]", "[[rounds]]\\npre_open = 1")
market = start_lesson(Course.objects.first(), text.encode(), seed=2)
run_offline(market.code, [controls.start()])
print(json.dumps(market.code))
"""


def on_a_phone(server, pages, name):
    code, page = json.loads(server.shell(START.format(name=name))), pages(server, size="phone")
    page.set_viewport_size({"width": 375, "height": 553})
    screen = Screen(page, {"code": code})
    screen.expect("#phase").to_have_text("Open")
    return screen


def assert_fits(page, *selectors):
    for selector in selectors:
        expect(page.locator(selector)).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert_accessible(page)


def test_a_double_tap_accepts_a_tender_once_and_go_flat_gets_out(server, pages):
    screen = on_a_phone(server, pages, "block-trades")
    page = screen.page
    screen.expect("#tender-gap").to_contain_text("the best")
    assert_fits(page, "#tender-accept", "#send")
    side, qty = re.search(r"you (\w+) ([\d,]+)", page.inner_text("#tender-text")).groups()
    page.dblclick("#tender-accept")
    screen.expect("#position").to_have_text(qty if side == "buy" else f"{qty} short")
    screen.expect("#goal-hint").to_contain_text(f"on {qty} left over")
    page.reload()
    expect(screen.lines("by tender")).to_have_count(1)
    page.click("#unwind-send")
    screen.expect("#position").to_have_text("Flat")
    screen.expect("#goal-hint").to_have_text("")


def test_a_hedge_takes_a_tap_on_each_symbol_and_leaves_nothing_to_fine(server, pages):
    screen = on_a_phone(server, pages, "arbitrage")
    page = screen.page
    screen.expect("#baskets").to_contain_text(re.compile(r"FUND[\d.]+ / [\d.]+XYZ \+ ABC\d"))
    assert_fits(page, "#baskets", "#symbols button:last-child", "#send")
    screen.send("Buy", 1000, None)
    screen.expect("#goal-hint").to_contain_text("Fine at the close: $1,000, on 1,000")
    page.locator("#symbols").get_by_role("button", name="XYZ.B").click()
    screen.send("Sell", 1000, None)
    screen.expect("#goal-hint").to_have_text("")
