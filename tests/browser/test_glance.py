"""The console with no scrolling, and the projector once a class has begun."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.console import run_step
from tests.support.screen import Screen
from tests.support.trading import Client, create_market

CLASS = """
import json
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import seating
from sandbox.participants.access import first_instructor
market = start_lesson(first_instructor().courses.create(name="FIN 412"), "two-desks", seed=1)
for n in range({size} - 1):
    seating.join(market, f"Student Number {{n + 1}}", f"browser-{{n}}")
print(json.dumps({{"code": market.code}}))
"""
REJECTED_ORDERS = """(code) => {
  const line = new WebSocket(`ws://${location.host}/ws/markets/${code}/`);
  const order = { type: "order", symbol: "XYZ", side: "buy", qty: 100, price: "22.005" };
  line.onopen = () => ["a", "b", "c"].forEach((id) => line.send(JSON.stringify({ ...order, id })));
}"""
IS_CUT = "(node) => node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth"


@pytest.mark.parametrize(("size", "scheme"), [(4, "light"), (120, "dark")])
def test_a_class_fits_the_window_with_those_who_need_her_first(server, pages, size, scheme):
    market = json.loads(server.shell(CLASS.format(size=size)))
    student = Screen(pages(server), market, "Zoe Zimmer")
    console = pages(server, f"/teach/{market['code']}/", signed_in=True, scheme=scheme)
    console.get_by_role("button", name="Start by hand").click()
    console.get_by_role("button", name="Open round 1").click()
    tiles = console.locator("#progress li")
    expect(tiles).to_have_count(size)
    expect(tiles.last).to_contain_text("Zoe Zimmer")

    student.page.evaluate(REJECTED_ORDERS, market["code"])
    expect(tiles.first).to_contain_text(re.compile("Zoe Zimmer.*0 of .*Rejected 3 times"))
    console.get_by_label("Speed").select_option("30")
    expect(console.locator("#progress-counts")).to_contain_text(f"1 stuck · {size - 1} idle")
    console.evaluate("scrollTo(0, 0)")

    for part in (tiles.last, console.locator("#chart svg"), console.locator("#next-step")):
        expect(part).to_be_in_viewport(ratio=1)
    assert not console.locator("#progress").evaluate(IS_CUT)
    assert not console.evaluate(f"[...document.querySelectorAll('td.owner')].some({IS_CUT})")
    if size == 4:
        assert_accessible(console)


def test_the_projector_and_a_halt_that_may_end_either_way(server, pages):
    market = create_market(server)
    console = pages(server, f"/teach/{market['code']}/", signed_in=True)
    projector = console.context.new_page()
    projector.goto(f"/teach/{market['code']}/projector/")
    code = projector.get_by_alt_text("QR code of the join link")
    expect(projector.locator("#joined")).to_have_text("2 students joined")
    large = code.bounding_box()["width"]
    run_step(console, "open")
    student = Screen(pages(server, size="phone"), market)

    with Client(server, market, 0) as one, Client(server, market, 1) as two:
        for buyer, seller, price in [(one, two, "21.00"), (two, one, "24.53")]:
            buyer.order("a", "buy", 101, price)
            seller.order("b", "sell", 101, price)
        run_step(console, "halt")
        one.order("c", "buy", 100, "24.53")
        two.order("d", "sell", 100, "24.53")
        two.order("e", "sell", 500, "22.50", tif="cls")
        for shown in (projector.locator("#indicative"), console.locator("#glance-auction")):
            expect(shown).to_contain_text("Re-opening auction: indicative 24.53")
            expect(shown).to_contain_text("If it closes first: 22.50")
        expect(student.banner("If it closes first: 22.50")).to_be_visible()

        headline = "WORD AFTER WORD, " * 16 + "THE END"
        console.get_by_label("Headline").fill(headline)
        console.get_by_role("button", name="Publish").click()
        expect(projector.locator("#news")).to_contain_text(headline)
        expect(projector.locator("#news")).to_be_in_viewport(ratio=1)
        assert not projector.locator("#news").evaluate(IS_CUT)
        assert not projector.locator(".join").evaluate(IS_CUT)
        assert code.bounding_box()["width"] < min(100, large / 4)
        expect(projector.locator("#leaders")).to_contain_text("+$357")  # 101 shares gained 3.53
