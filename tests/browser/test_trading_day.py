"""A whole day in real browsers, with the instructor at the console."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen, class_market


def test_two_desks_trade_in_the_auctions_and_are_stopped_between(server, pages):
    market = class_market(server, "")
    console = pages(server, f"/teach/{market['code']}/", signed_in=True)
    ada = Screen(pages(server), market, "Ada Park")
    ben = Screen(pages(server, scheme="dark"), market, "Ben Osei")
    watcher = Screen(pages(server, size="phone"), market, "Cleo Diaz")
    watcher.view("Ladder")

    def press(name):
        console.get_by_role("button", name=name).first.click()

    ada.order("Buy", 500, "22.05")
    ben.order("Sell", 300, "22.05")
    ada.expect("#auction").to_contain_text("22.05 300 paired, 200 buy imbalance")
    expect(watcher.banner("22.05 indicative, 300 paired")).to_contain_text("Opening auction")
    press("Open the market")
    expect(ada.lines("Bought", "300 XYZ at 22.05", "in the auction", "self-trade")).to_be_visible()
    expect(ben.lines("Sold", "300 XYZ at 22.05", "self-trade", "Why?")).to_be_visible()
    expect(watcher.rung("22.05", "bids")).to_have_text("200")

    ben.order("Sell", 100, "22.05", stp="D")
    stopped = ben.lines("UROUT – Self-Trade Prevented", "met an own buy at 22.05 (MPID ACME")
    expect(stopped).to_be_visible()
    expect(ada.lines("Reduced", "100 left", "met an own sell at 22.05")).to_be_visible()
    expect(watcher.rung("22.05", "bids")).to_have_text("100")
    watcher.expect("#tape tr").to_have_count(1)
    assert "ACME" not in watcher.page.content()
    for screen in (ada, ben, watcher):
        assert_accessible(screen.page)

    press("Halt")
    expect(watcher.banner("Halted")).to_be_visible()
    watcher.rung("22.05", "offers").tap()
    ada.expect("#auction").to_contain_text("Re-opening auction")
    press("Resume")
    expect(watcher.lines("Sold", "100 XYZ at 22.05", "in the auction")).to_have_count(1)
    ada.expect("#phase").to_have_text("Open")

    ada.order("Buy", 100, "22.10", tif="cls")
    ben.order("Sell", 100, "22.10", tif="cls")
    ben.order("Sell", 100, "22.50")
    press("Close the market")
    press("Yes, go ahead")
    expect(ben.lines("Cancelled", "Sell 100 XYZ at 22.50", "expired")).to_be_visible()
    ada.expect("#position").to_have_text("1,500 long")
    ada.expect("#cash").to_have_text("$88,970.00")
    ada.expect("#profit").to_have_text("+$120.00")
    report = ada.banner("Closed").get_by_role("link", name="See your report")
    expect(report).to_have_attribute("href", f"/m/{market['code']}/report/")

    press("Start the next day")
    ben.expect("#activity li:first-child").to_have_attribute("data-heading", "Day 1")
    ben.order("Sell", 100, "22.50")
    ben.expect("#activity li:nth-child(2)").to_have_attribute("data-heading", "Day 1")
    ben.expect("#activity [data-heading]").to_have_count(1)
