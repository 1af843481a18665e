"""A student's side of a lesson: the brief, the round, private units and the news."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen

START = """
from sandbox.classroom.runs.starting import start_lesson
from sandbox.participants.access import first_instructor
print(start_lesson(first_instructor().courses.create(name="FIN 412"), {name!r}, seed=1).code)
"""
UNCOVERED = """node => {
  const { x, y, width, height } = node.getBoundingClientRect();
  return document.elementFromPoint(x + width / 2, y + height / 2) === node;
}"""
SAFARI_15 = """
for (const name of ["at", "findLast", "findLastIndex"]) delete Array.prototype[name];
delete HTMLFormElement.prototype.requestSubmit;
const unknown = (selector) => /:has\\(|:focus-visible/.test(selector);
const supports = CSS.supports;
CSS.supports = (...asked) => !unknown(asked[0]) && supports(...asked);
for (const name of ["querySelector", "querySelectorAll"]) {
  const known = Element.prototype[name];
  Element.prototype[name] = function (selector) {
    // The scripts of the test's own driver have no file.
    if (unknown(selector) && new Error().stack.includes("/static/")) throw Error(selector);
    return known.call(this, selector);
  };
}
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
    seller.expect("#goal").to_contain_text("A unit costs you $1.00")
    seller.expect("#lesson").not_to_contain_text("$3.00")
    expect(seller.banner("Orders are taken once the round opens")).to_be_visible()
    assert seller.page.locator("#ticket :is(input, select, button):visible").count() == 2
    console.get_by_role("switch", name="Robots").uncheck()
    advance(console, "Open round 1")
    buyer.expect("#lesson-stage").to_contain_text("Trading")

    def name_price(student, price):
        student.page.locator("#price").fill(price)
        student.page.locator("#send").click()

    name_price(buyer, "3.01")
    buyer.expect("#ticket-error").to_contain_text("worth 3.00 to you")
    name_price(buyer, ".85")
    seller.expect("#bid").to_have_text("0.85")
    name_price(buyer, "2.50")
    seller.expect("#bid").to_have_text("2.50")
    name_price(seller, "1.00")
    for student, score in (buyer, "+$0.50"), (seller, "+$1.50"):
        student.expect("#unit-rows [aria-current]").to_have_count(0)
        student.expect("#score").to_have_text(score)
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


def test_a_round_of_two_desks_from_the_goal_to_the_projector(server, pages):
    market, console = start(server, pages, "two-desks")
    projector = console.context.new_page()
    projector.goto(f"/teach/{market['code']}/projector/")
    ada, ben = (
        Screen(pages(server), market, "Ada"),
        Screen(pages(server, size="phone"), market, "Ben"),
    )
    console.get_by_role("button", name="Start by hand").click()
    advance(console, "Open round 1")
    ada.expect("#goal").to_contain_text("Buy 2,000 XYZ for your client")
    ada.expect("#score-name").to_have_text("Practice, provisional")
    ada.expect("#stp").to_be_hidden()
    ben.expect("#goal-text").to_be_visible()
    for nothing_to_say in "#place", "#goal-clock":
        ben.expect(nothing_to_say).to_be_hidden()
    ada.expect("#ask").to_contain_text("2")
    ada.order("Buy", 200, None)
    ada.expect("#goal-progress").to_contain_text("200 of 2,000")
    expect(ada.lines("Bought", "fee $").first).to_be_visible()
    assert ada.page.locator("#chart").bounding_box()["height"] > 170
    ada.fill("Buy", 100, "21.00", tif="cls")
    ada.expect("#send").to_have_text("Buy 100 XYZ at 21.00, at the close")

    console.get_by_label("Headline").fill("Round one's news")
    console.get_by_role("button", name="Publish").click()
    console.get_by_role("button", name="Halt trading").click()
    expect(ben.banner("Halted")).to_be_visible()
    ben.expect("#news").to_be_visible()
    for field in "#qty", "#price", "#send":
        assert ben.page.locator(field).evaluate(UNCOVERED)

    console.get_by_role("button", name="Close round 1").click()
    console.get_by_role("button", name="Yes, go ahead").click()
    ada.expect("#sum-lines").to_contain_text("Commission 200 of 2,000 shares × 25¢+$50.00")
    ada.expect("#sum-luck").to_contain_text("of which luck")
    ada.expect("#sum-remarks").to_contain_text("1,800 shares short")
    ada.page.set_viewport_size({"width": 1366, "height": 650})
    ada.page.get_by_role("button", name="Not yet").click()
    assert ada.page.locator("#sum-lines td").last.evaluate(UNCOVERED)
    expect(projector.locator("#point")).to_contain_text("trade with its own firm")
    expect(projector.locator(".join")).to_be_hidden()
    expect(projector.locator("#chart .level")).to_have_count(0)
    assert_accessible(ada.page)
    advance(console, "Start round 2")
    ada.expect("#question-body").to_contain_text("no STP modifier")
    ada.page.get_by_role("button", name="Not yet").click()
    ada.expect("#stp").to_have_value("N")
    ada.expect("#term-tif").to_have_value("")
    for stale in "#news", "#round-sum":
        ada.expect(stale).to_be_hidden()
    ada.expect("#place").to_be_visible()
    ada.order("Buy", 100, "21.50")
    assert ada.page.locator("#orders").get_by_role("button", name="Cancel").evaluate(UNCOVERED)


def test_a_class_works_with_safari_15s_gaps(server, pages):
    market, console = start(server, pages, "first-orders")
    phone = pages(server, size="phone")
    for page in console, phone:
        page.add_init_script(SAFARI_15)
    console.reload()
    ada = Screen(phone, market, "Ada")
    console.get_by_role("button", name="Start by hand").click()
    advance(console, "Open round 1")
    console.get_by_role("switch", name="Schedule").check()
    ada.expect("#lesson-stage").to_contain_text("Closes in")
    ada.expect("#goal-clock").to_be_visible()
    ada.expect("#ask").to_contain_text("2")
    ada.order("Buy", 100, None)
    ada.expect("#goal-progress").to_have_text("1 of 4 steps")
    ada.order("Buy", 100, "21.50")
    ada.view("Ladder")
    expect(ada.rung("22.00", "price")).to_be_attached()
    ada.view("Orders")
    cancel = phone.locator("#orders").get_by_role("button", name="Cancel")
    assert cancel.evaluate(UNCOVERED)
    assert "@container" not in phone.evaluate(
        "fetch('/static/markets/screen.css').then(r => r.text())"
    )
