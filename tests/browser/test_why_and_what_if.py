from playwright.sync_api import expect

from tests.support.browser import SIZES, assert_accessible
from tests.support.screen import Screen, class_market

FITS = "(table) => table.scrollWidth <= table.parentNode.clientWidth"


def test_a_student_asks_why_and_the_instructor_asks_what_if(server, pages):
    market = class_market(server)
    code = market["code"]
    ada, ben = Screen(pages(server), market), Screen(pages(server), market, "Ben Osei")
    ada.order("Buy", 700, "22.00", stp="N")
    ben.order("Sell", 300, "22.00", stp="D")

    line = ben.lines("Self-Trade Prevented").first
    with ben.page.expect_request("**/why/**") as asked:
        line.get_by_role("button", name="Why?").click()
    expect(line.locator(".answer")).to_have_text(
        "Your sell order met a resting buy order at $22.00, and both were marked for STP with the "
        "same MPID, ACME. The incoming order's modifier decides, and yours was D (decrement and "
        "cancel), so each order lost the shares that would have traded. The rule is in NYSE "
        "National Rule 7.31(i)(2)(C)."
    )
    pages.allow("404")
    assert ada.page.goto(asked.value.url).status == 404
    ada.page.goto(f"/teach/{code}/what-if/")
    assert "/sign-in/" in ada.page.url

    page = pages(server, f"/teach/{code}/what-if/", signed_in=True)
    expect(page.get_by_text("reactions are not re-simulated")).to_be_visible()
    run = page.get_by_role("button", name="Run it again")
    run.click()
    expect(page.locator("#verdict")).to_contain_text("Every command ends as it did in the record.")
    page.get_by_label("Self-trade prevention").select_option("off")
    run.click()
    figures = page.locator("#figures tr")
    expect(figures.filter(has_text="Self-traded").locator("td")).to_have_text(["0", "300", "+300"])
    expect(page.locator("#firms")).to_contain_text("Acme Securities")
    assert page.locator("#partings").evaluate(FITS)
    page.set_viewport_size(SIZES["phone"])
    assert page.locator("#figures").evaluate(FITS)
    page.set_viewport_size(SIZES["laptop"])
    page.get_by_label("Rulebook").select_option("nyse-2013")
    expect(page.locator("#stp option")).to_have_count(4)
    page.get_by_label("Self-trade prevention").select_option("sent")
    run.click()
    expect(page.locator("#refusals")).to_contain_text("1 × That modifier is not offered")
    page.reload()
    expect(page.locator("#verdict")).to_contain_text("Orders refused: 1.")
    assert_accessible(page)

    tabs = page.get_by_role("navigation", name="This market")
    expect(tabs.locator("[aria-current]")).to_have_text("What if")
    tabs.get_by_role("link", name="Order log").click()
    expect(tabs.locator("[aria-current]")).to_have_text("Order log")
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("form", name="Entering firm").get_by_text("Machine-readable").click()
    log = download.value.path().read_text(encoding="ascii").splitlines()
    assert [record[73:75] for record in log if record.startswith("3A")] == ["26", "16"]

    tabs.get_by_role("link", name="Debrief").click()
    page.get_by_role("link", name="Open the roster").click()
    expect(page.get_by_role("heading", name="Roster of FIN 412")).to_be_visible()
