"""Re-priced orders meet STP again, and an LULD pause re-opens, as a student sees them."""

from playwright.sync_api import expect

from tests.support.screen import Screen, class_market
from tests.support.trading import Client

UROUT = "UROUT – Self-Trade Prevented"


def test_a_peg_reprices_onto_the_traders_own_order(server, pages):
    market = class_market(server)
    ada = Screen(pages(server), market)
    with Client(server, market) as rival:
        rival.order("bid", "buy", 100, "22.00")
        rival.order("ask", "sell", 100, "22.10")
        ada.order("Sell", 200, "22.07", show="0")
        ada.order("Buy", 300, "22.20", peg="mid")
        peg = ada.page.locator("#orders tr", has_text="Midpoint peg")
        expect(peg.get_by_role("cell").nth(1)).to_have_text("22.20")
        expect(peg.get_by_role("cell").nth(2)).to_have_text("22.05")
        expect(peg).to_contain_text("it follows the quote")
        rival.order("better", "buy", 100, "22.04")
        expect(ada.lines("Re-priced", "moved to 22.07 by its peg", "Why?")).to_be_visible()
    stopped = ada.lines(UROUT, "Buy 300 XYZ at the midpoint", "met an own sell at 22.07")
    expect(stopped).to_be_visible()
    ada.expect("#orders th").to_have_text(["Sell XYZ"])


def test_a_short_sale_reprices_onto_the_traders_own_order(server, pages):
    market = class_market(server, "Open(), SetPriceTest(True)", starting_shares=0)
    ada = Screen(pages(server), market)
    expect(ada.banner("Short-sale price test")).to_be_visible()
    with Client(server, market) as rival:
        rival.order("low", "buy", 100, "21.90")
        rival.order("high", "buy", 100, "22.00")
        ada.order("Buy", 200, "21.95", show="0")
        ada.order("Sell", 100, "21.92")
        expect(ada.lines("Accepted", "Short 100 XYZ", "marked short")).to_be_visible()
        held = ada.page.locator("#orders tr", has_text="holds it above the bid")
        expect(held.locator(".differs")).to_have_text("22.01")
        rival.send("cancel", id="high")
        expect(ada.lines("Re-priced", "21.92 by the short-sale price test")).to_be_visible()
    expect(ada.lines(UROUT, "Short 100 XYZ", "met an own buy at 21.95")).to_be_visible()


def test_an_order_held_at_a_band_reprices_onto_the_traders_own_order(server, pages):
    market = class_market(server, "Open(), SetBands(219000, 221000)", speed=0.1)
    console = pages(server, f"/teach/{market['code']}/", signed_in=True)
    ada = Screen(pages(server), market)
    ada.order("Sell", 100, "22.15")
    ada.order("Buy", 100, "22.20")
    ada.expect("#orders").to_contain_text("Held at the LULD band")
    expect(ada.rung("22.10", "buys")).to_have_text("100")
    expect(ada.rung("22.10", "offers")).to_have_text("band")
    ada.expect("#chart").to_contain_text("Upper band 22.10")
    expect(ada.banner("Limit state")).to_contain_text("pauses in 0:")

    console.get_by_text("Set bands, the price test").click()
    console.get_by_label("Lower band").fill("21.90")
    console.get_by_label("Upper band").fill("22.30")
    console.get_by_role("button", name="Set bands").click()
    expect(ada.lines("Re-priced", "22.20 by the LULD band")).to_be_visible()
    expect(ada.lines(UROUT, "Buy 100 XYZ at 22.20", "met an own sell at 22.15")).to_be_visible()


def test_a_pause_counts_down_and_reopens(server, pages):
    market = class_market(server, "Open(), SetBands(219000, 221000)", speed=20)
    ada = Screen(pages(server), market)
    with Client(server, market) as rival:
        ada.send("Buy", 100, "22.20")
        pause = ada.banner("LULD pause")
        expect(pause).to_contain_text("re-opens by auction in")
        rival.order("s", "sell", 100, "22.20")
        ada.expect("#indicative").to_have_text("22.20")
        expect(pause).not_to_have_text(pause.inner_text())
    bought = ada.lines("Bought", "100 XYZ at 22.20", "in the auction")
    expect(bought).to_be_visible(timeout=120_000)
    ada.expect("#phase").to_have_text("Open")
    expect(pause).to_have_count(0)
