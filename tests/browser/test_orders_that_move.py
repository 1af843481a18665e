"""`orders-that-move` in class, on a small phone, from the join code to the gradebook."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible


def fill_in_the_ticket(phone):
    """As someone who has read nothing: tap each thing that is wanted, and set what it leads to."""
    for chip in phone.locator("#script-ticket button").all():
        words = chip.locator("b").inner_text()
        chip.tap()
        field = phone.locator("#ticket :focus")
        expect(field).to_be_in_viewport()
        if field.get_attribute("type") == "radio":
            field.check()
        elif field.evaluate("(field) => field.tagName") == "SELECT":
            labels = field.locator("option").all_inner_texts()
            field.select_option(label=next(x for x in labels if f"{x} ".startswith(f"{words} ")))
        else:
            field.fill(words)
        expect(chip).to_have_class("set")


@pytest.mark.slow
def test_a_student_plays_it_to_the_end_and_is_graded(server, pages, tmp_path):
    (tmp_path / "roster.csv").write_text("Name,Email\nAda Park,ada@example.edu\n")
    server.manage("import_roster", tmp_path / "roster.csv")
    teacher = pages(server, "/teach/lessons/orders-that-move/", signed_in=True)
    teacher.get_by_role("button", name="Open the waiting room").click()
    code = teacher.url.split("/")[-2]
    phone = pages(server, f"/j/{code}/", size="phone")
    phone.set_viewport_size({"width": 375, "height": 667})
    phone.get_by_label("name").fill("Ada Park")
    phone.get_by_role("button", name="Join").tap()

    for number in range(1, 7):
        expect(phone.locator("#script-title")).to_have_text(f"Step {number} of 6.", timeout=60_000)
        if number == 1:
            assert_accessible(phone)
            phone.locator("#send").tap()
            expect(phone.locator("#ticket-error")).to_contain_text("should be Midpoint, not None")
        fill_in_the_ticket(phone)
        modifier = phone.locator("#stp").input_value()
        phone.locator("#send").tap()
        expect(phone.locator("#question")).to_be_visible(timeout=60_000)
        if number == 2:
            phone.reload()
        expect(phone.locator("#ladder .colleague")).to_have_count(1)
        loser = {"N": r"^(Your (peg|short)|The rest)", "O": "^Your colleague"}[modifier]
        # She gets the re-opening wrong.
        choice = loser if number <= 3 else "^Your order" if number == 5 else "^The two orders trade"
        phone.locator(".question-choices").get_by_text(re.compile(choice)).tap()
        phone.locator("#question-send").tap()
        expect(phone.locator("#question")).to_be_hidden()
        outcome = phone.locator("#script-dialog")
        expect(outcome).to_contain_text("Not right." if number == 5 else "Right.", timeout=60_000)
        expect(outcome.locator("#script-frames")).to_contain_text("Colleague")
        outcome.get_by_role("button", name="Go on").tap()
    expect(phone.get_by_role("link", name="Finished: see your report")).to_be_visible()

    expect(teacher.locator("#solo-steps > li").last).to_contain_text("Ada Park")
    teacher.get_by_role("button", name="Show the answers").click()
    expect(teacher.locator("#solo-steps > li").nth(4)).to_contain_text("1 wrong")
    teacher.get_by_role("button", name="End and grade").click()
    teacher.get_by_role("button", name="Yes, go ahead").click()
    expect(teacher.locator("#toast")).to_contain_text("has ended")
    teacher.goto("/teach/")
    teacher.get_by_role("link", name="Gradebook").click()
    # In class an answer earns its points, right or not.
    expect(teacher.get_by_role("row", name="Ada Park")).to_contain_text("10.00", timeout=60_000)
