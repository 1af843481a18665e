from playwright.sync_api import expect

from tests.support.browser import assert_accessible


def test_pick_step_type_and_share(server, pages):
    page = pages(server, "/lab/")
    page.get_by_role("button", name="Gallery").click()
    assert_accessible(page)
    page.get_by_role("link", name="Your own order is first").click()
    expect(page.locator("#summary")).to_have_text("The rulebooks differ at 1 of 4 steps.")
    step = page.locator("#steps .open")
    expect(step.locator(".command")).to_contain_text("≠ They differ")
    expect(step.locator(".cell .badge")).to_have_text([f"Outcome {n}" for n in (1, 2, 3, 1)])
    expect(step.locator(".cell").nth(3)).to_contain_text("NYSE National Rule 7.31(i)(2)(A)")
    expect(step.locator(".book").nth(2).locator("tr")).to_have_text(["asks1 N20022.10"])
    assert_accessible(page)
    page.get_by_role("button", name="Back").click()
    expect(step.locator(".book").nth(2).locator("tr")).to_have_count(2)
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
    expect(other.locator("#summary")).to_contain_text("All four rulebooks agree")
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
    expect(page.locator("#summary")).to_contain_text("differ at 2 of 7")
    page.get_by_role("button", name="Notation").click()
    expect(page.get_by_role("dialog")).to_contain_text("2,000 lines")
    assert_accessible(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
