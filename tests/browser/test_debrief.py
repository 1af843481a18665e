import csv

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen, class_market
from tests.support.server import wait_until
from tests.support.trading import Client

LESSON = """
from sandbox.participants.access import first_instructor
from tests.support.lessons import store_lesson

course = first_instructor().courses.create(name="FIN 412")
print(store_lesson(course, {!r}, seed=1, students=["=Ada Park", "Ben Osei"]).code)
"""


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def test_the_instructor_walks_through_a_crash(server, pages):
    code = server.shell(LESSON.format("flash-crash"))
    page = pages(server, f"/teach/{code}/debrief/", signed_in=True)
    legend = ["Last sale", "Bid to offer", "True value", "LULD bands", "Halted", "Auction"]
    expect(page.locator("#legend li:not(.key-meeting)")).to_have_text(legend)
    expect(page.locator("#day-chart .auction")).not_to_have_count(0)
    expect(page.locator("#auction-curves svg")).to_have_count(
        page.locator("#day-chart .auction").count()
    )

    page.locator("#marks").get_by_role("button", name="LULD pause").first.click()
    expect(page.locator("#happened")).to_contain_text("after 15 seconds at the lower band")
    held = []
    page.route("**/book/?*", lambda route: held.append(route), times=1)
    page.get_by_label("Part to show").select_option("1")
    expect(page.locator("#day-chart .halted")).to_have_count(0)
    page.get_by_label("Time", exact=True).fill("9:30:00")
    wait_until(lambda: page.title() and held, "the request for the book")
    held[0].continue_()  # an answer that comes late leaves the typing alone
    expect(page.locator("#book")).to_have_attribute("aria-busy", "false")
    page.get_by_role("button", name="Go", exact=True).click()
    expect(page.locator("#book-title")).to_have_text("XYZ at 09:30:00, Round 1")
    page.locator("#slider").press("Home")
    expect(page.locator("#touch")).to_have_text("The book is empty")
    page.locator("#day-chart").click()
    expect(page.locator("#touch")).to_contain_text("Spread")
    assert_accessible(page)

    page.get_by_label("Grade by").select_option("rank")
    expect(page.get_by_label("Orders for full points")).to_be_hidden()
    page.get_by_label("File for").select_option("csv")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download grades").click()
    rows = csv.DictReader(download.value.path().read_text(encoding="utf-8-sig").splitlines())
    assert {row["Name"] for row in rows} == {"'=Ada Park", "Ben Osei"}
    page.get_by_role("link", name="=Ada Park").click()
    expect(page.locator("#profit-chart svg")).to_be_visible()


def test_private_values_are_drawn_on_a_phone(server, pages):
    code = server.shell(LESSON.format("double-auction"))
    page = pages(server, f"/teach/{code}/debrief/", signed_in=True, size="phone", scheme="dark")
    expect(page.locator(".equilibrium").first).to_contain_text("6 units")
    trades = int(page.locator(".figures .value").first.inner_text())
    expect(page.locator(".equilibrium .trade")).to_have_count(trades)
    assert fits(page)
    assert_accessible(page)


def test_a_wash_sale_leads_to_its_book_and_each_student_to_their_own_page(server, pages):
    market = class_market(server, symbols=[{"name": "XYZ"}, {"name": "ZED"}])
    code = market["code"]
    with Client(server, market) as rival:
        rival.order("z", "buy", 900, "21.50", symbol="ZED")
    ada, ben = Screen(pages(server), market), Screen(pages(server), market, "Ben Osei")
    ada.order("Buy", 700, "22.00", stp="")
    ben.order("Sell", 300, "22.00", stp="N")

    page = pages(server, f"/teach/{code}/", signed_in=True)
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Surveillance").click()
    page = popup.value
    expect(page.locator("#trades")).to_contain_text("The buy order carried no STP modifier.")
    assert_accessible(page)
    page.locator("#trades .when").click()
    expect(page.locator("#happened")).to_contain_text("from Ben Osei: a self-trade.")
    expect(page.locator("#bids tr").first).to_contain_text("22.00400")
    page.get_by_label("Symbol", exact=True).select_option("ZED")
    expect(page.locator("#bids tr").first).to_contain_text("21.50900")
    expect(page.locator("#day-chart")).to_contain_text("ZED has not traded")
    adas_page = page.get_by_role("link", name="Ada Park").get_attribute("href")

    for student, name, other, side in ((ada, "Ada", "Ben", "Buy"), (ben, "Ben", "Ada", "Sell")):
        student.page.get_by_role("link", name="My report").click()
        student.expect(".lead").to_contain_text(name)
        student.expect("#fills tbody").to_contain_text(f"{side}30022.00")
        student.expect("#profit-chart svg").to_be_visible()
        assert other not in student.page.content()
    assert_accessible(ben.page)
    for path in (adas_page, f"/teach/{code}/debrief/", f"/teach/{code}/export/results.csv"):
        ben.page.goto(path)
        assert "/sign-in/" in ben.page.url
    assert pages(server, f"/m/{code}/report/").url.endswith(f"/j/{code}/")
