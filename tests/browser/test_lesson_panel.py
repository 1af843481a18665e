"""A student's side of a lesson: the brief, the round, private units and the news."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen

START = """
from sandbox.classroom.lessons.starting import start_lesson
from sandbox.participants.access import first_instructor
print(start_lesson(first_instructor().courses.create(name="FIN 412"), {name!r}, seed=1).code)
"""


def start(server, pages, name):
    market = {"code": server.shell(START.format(name=name)).strip()}
    return market, pages(server, f"/teach/{market['code']}/", signed_in=True)


def advance(console, label):
    step = console.locator("#next-step")
    expect(step).to_contain_text(label)
    step.click()


def test_two_students_trade_private_units(server, pages):
    market, console = start(server, pages, "double-auction")
    buyer = Screen(pages(server), market, "Ada")
    buyer.expect("#lesson-stage").to_have_text("Not started")
    buyer.expect("#units").to_be_hidden()
    console.get_by_role("button", name="Start by hand").click()
    buyer.expect("#unit-rows").to_contain_text("$3.00")
    seller = Screen(pages(server, size="phone", scheme="dark"), market, "Ben")
    seller.expect("#unit-rows").to_contain_text("$1.00")
    seller.expect("#lesson").not_to_contain_text("$3.00")
    seller.expect("#send").to_contain_text("Sell 1 ")
    advance(console, "Open round 1")
    buyer.expect("#lesson-stage").to_contain_text("Trading")
    buyer.send("Buy", 1, "3.01")
    buyer.expect("#ticket-error").to_contain_text("worth 3.00 to you")
    buyer.order("Buy", 1, "3.00")
    seller.send("Sell", 1, "1.00")
    for student in (buyer, seller):
        student.expect("#unit-rows [aria-current]").to_have_count(0)
        profit = student.page.locator("#unit-rows td").last.inner_text()
        student.expect("#profit").to_contain_text(profit.lstrip("+"))
        assert_accessible(student.page)


def test_the_ticket_follows_the_round_and_news_stays_text(server, pages):
    market, console = start(server, pages, "flash-crash")
    ada = Screen(pages(server), market, "Ada")
    ben = Screen(pages(server, size="phone"), market, "<b>Ben</b>")
    ada.expect("#colleagues").to_contain_text("<b>Ben</b>: Short desk, Summit Capital")
    ada.expect("#stp").to_have_value("N")
    console.get_by_role("button", name="Start by hand").click()
    advance(console, "Open round 1")
    console.get_by_role("switch", name="Schedule").check()
    ada.expect("#lesson-stage").to_contain_text("Closes in")
    ada.expect("#lesson-round").to_have_text("Round 1 of 2: A calm day")
    console.get_by_label("Headline").fill("<i>XYZ</i> is up")
    console.get_by_role("button", name="Publish").click()
    for student in (ada, ben):
        student.expect("#headline").to_contain_text("<i>XYZ</i> is up")
        assert_accessible(student.page)
    ben.page.get_by_role("button", name="Hide").click()
    expect(ben.page.locator("#lesson-body")).to_be_hidden()
