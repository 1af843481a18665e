"""From a first start to a running lesson, as an instructor who has not read the manual."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen
from tests.support.server import Server

COUNT_CLICKS = "addEventListener('click', (click) => click.isTrusted && countClick(), true)"


def test_a_lesson_with_three_students_runs_within_five_clicks(tmp_path, pages):
    with Server(tmp_path / "data", migrated=False) as server:
        console, clicks = pages(server, signed_in=True), ["the sign-in link"]
        console.context.expose_function("countClick", lambda: clicks.append("a click"))
        console.context.add_init_script(COUNT_CLICKS)
        console.reload()
        assert_accessible(console)

        console.get_by_role("button", name="Start Two desks, one firm").click()
        expect(console.get_by_role("heading", name="Waiting room")).to_be_visible()
        with console.context.expect_page() as opened:
            console.get_by_role("link", name="Projector").click()
        projector = opened.value
        market = {"code": projector.locator(".code").inner_text()}

        ada = Screen(pages(server), market, "Ada")
        ben = Screen(pages(server, size="phone", scheme="dark"), market, "Ben")
        expect(projector.locator("#joined")).to_have_text("2 students joined")
        expect(console.locator("#arrivals li")).to_have_text(["Ben", "Ada"])
        assert_accessible(console)
        assert_accessible(projector)

        console.get_by_role("button", name="Start the lesson").click()
        expect(projector.locator("#countdown")).to_contain_text("Opens in")
        expect(projector.locator("#brief")).to_contain_text("Work your client's order")
        console.get_by_role("button", name="Open round 1").click()
        expect(projector.locator("#phase")).to_have_text("Open")
        expect(projector.locator("#round")).to_contain_text("Round 1 of 2")

        late = Screen(pages(server), market, "Cy")
        expect(console.locator("#head-count")).to_have_text("3 joined, 3 online")
        expect(console.locator("#students tr")).to_contain_text(["Buying", "Selling", "Buying"])
        expect(console.locator("#asks")).not_to_have_text("No offers")
        late.send("Buy", 100, None)
        expect(console.locator("#students tr").last).to_contain_text("5,100")
        ada.order("Buy", 100, "21.00")
        expect(console.locator("#bids")).to_contain_text("Ada")

        assert len(clicks) == 5
        for page in (ada.page, ben.page, late.page, console, projector):
            assert_accessible(page)
