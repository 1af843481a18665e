from playwright.sync_api import expect

from engine.rulebooks import RULEBOOKS
from tests.support.browser import assert_accessible


def test_pick_step_type_and_share(server, pages):
    page = pages(server, "/lab/")
    page.get_by_role("button", name="Gallery").click()
    assert_accessible(page)
    page.get_by_role("link", name="Your own order is first").click()
    expect(page.locator("#summary")).to_have_text(
        "3 different outcomes. The rulebooks part at 1 of 4 steps."
    )
    step = page.locator("#steps .open")
    expect(step.locator(".command")).to_contain_text("≠ 3 outcomes")
    most, _, nyse = step.locator(".cell").all()
    expect(nyse.locator(".names li")).to_have_text(["NYSE, 2013"])
    expect(nyse.locator(".book tr")).to_have_text(["asks1 N20022.10"])
    expect(most.locator(".why")).to_have_count(1)
    most.get_by_text("Full explanation").click()
    most.get_by_label("Explain under").select_option(label="NYSE National")
    expect(most).to_contain_text("NYSE National Rule 7.31(i)(2)(A)")
    assert_accessible(page)
    page.get_by_role("button", name="Back").click()
    expect(step.locator(".book tr:visible")).to_have_count(2)
    expect(page.locator("#gutter .current")).to_have_text("3")

    editor = page.get_by_role("textbox", name="Scenario")
    editor.fill("open\n<b>1 zoë buy 100 22.00\ns1 bob sel 100 22.00")
    expect(page.get_by_role("alert")).to_contain_text("Line 3: 'sel' is not a side")
    expect(page.locator("#gutter .wrong")).to_have_text("3")
    page.get_by_role("button", name="Line 3").click()
    page.keyboard.type("s1 bob sell 40 22.00")
    expect(step.locator(".outcome").first).to_have_text("trade <b>1 s1 40 22.00")
    expect(page.get_by_role("alert")).to_be_hidden()

    page.get_by_role("button", name="Share").click()
    expect(page.get_by_alt_text("QR code")).to_be_visible()
    page.get_by_role("button", name="Copy").click()
    expect(page.locator("#copy")).to_have_text("Copied")
    typed = editor.input_value()
    other = pages(server, page.get_by_label("Link", exact=True).input_value(), scheme="dark")
    expect(other.get_by_role("textbox", name="Scenario")).to_have_value(typed)
    expect(other.locator("#summary")).to_contain_text("All 8 rulebooks agree")
    expect(other.get_by_role("button", name="Next example")).to_be_hidden()
    other.get_by_role("button", name="Gallery").click()
    other.get_by_role("link", name="Limit down").click()
    expect(other.locator("#steps")).to_contain_text("paused")
    other.go_back()
    expect(other.get_by_role("textbox", name="Scenario")).to_have_value(typed)
    assert_accessible(other)


def test_a_quiz_on_a_phone_hides_the_outcome_until_it_is_predicted(server, pages):
    page = pages(server, "/lab/#quiz=national&example=own-bids", size="phone")
    expect(page.get_by_role("heading", name="Question 1 of 2")).to_be_visible()
    assert "The rule is in" not in page.content()
    expect(page.locator("#steps .outcome, #totals *")).to_have_count(0)
    assert_accessible(page)
    page.get_by_role("radio", name="trade b3 s1 300 22.00", exact=True).check()
    page.get_by_role("button", name="Check my prediction").click()
    expect(page.locator("#quiz .banner")).to_have_text("✗ Not this time. So far: 0 of 1.")
    expect(page.locator("#quiz mark")).to_have_text(
        ["cancelled b1 100 stp", "cancelled b2 100 stp"]
    )
    expect(page.locator("#steps")).not_to_contain_text("s2 abe")

    page.get_by_role("button", name="Next question").click()
    page.get_by_text("Write the outcome yourself").click()
    page.locator("#prediction").fill("Cancelled s2 100 STP")
    page.get_by_role("button", name="Check my prediction").click()
    expect(page.locator("#quiz .banner")).to_have_text("✓ Right. Your score: 1 of 2.")
    expect(page.locator("#summary")).to_contain_text("part at 2 of 7")
    page.get_by_role("button", name="Notation").click()
    expect(page.get_by_role("dialog")).to_contain_text("2,000 lines")
    assert_accessible(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


RELEASED_LINK = (
    "/lab/#s=eNrLL0jN4yo2VEjMy1MoTs3JUTAyMFAwMtIzNFAoLimw9eMqNlJIyk9Ck-NKguhIKq1UMEbTAADBZhYo"
)


def test_an_old_link_opens_on_a_phone_and_the_picks_go_into_a_new_one(server, pages):
    page = pages(server, RELEASED_LINK, size="phone")
    expect(page.locator("#summary")).to_contain_text("4 different outcomes")
    expect(page.locator("#steps .open .command")).to_contain_text("b1 ann buy 300")
    expect(page.locator("#refusing")).to_contain_text("rejected by CME Globex · Xetra, 2020.")
    page.get_by_role("button", name="Compare the others only").click()
    expect(page.locator("#summary")).to_contain_text("3 different outcomes")

    page.get_by_text("Comparing 8 of").click()
    page.get_by_role("button", name="Tick none").click()
    expect(page.locator("#comparison")).to_be_hidden()
    page.get_by_role("checkbox", name="Nasdaq").check()
    expect(page.locator("#summary")).to_have_text("4 steps under Nasdaq.")
    page.get_by_role("checkbox", name="NYSE, 2013").check()
    expect(page.locator("#steps .open .names")).to_have_text(["NYSE, 2013", "Nasdaq"])
    assert_accessible(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.reload()
    expect(page.locator("#totals .names")).to_have_text(["NYSE, 2013", "Nasdaq"])

    page.get_by_role("button", name="Rulebooks", exact=True).click()
    expect(page.locator("#rulebook-table tbody tr")).to_have_count(len(RULEBOOKS))
    assert page.locator("#rulebooks").evaluate("(x) => x.scrollWidth <= x.clientWidth")
    assert_accessible(page)
