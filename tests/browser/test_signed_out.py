"""A console or projector whose instructor has lost her access says so, and offers a way back."""

from playwright.sync_api import expect

from tests.support.trading import create_market


def test_signing_out_stops_the_console_and_the_projector(server, pages):
    pages.allow("WebSocket connection")
    code = create_market(server)["code"]
    console = pages(server, f"/teach/{code}/", signed_in=True)
    projector, asleep, other = (console.context.new_page() for _ in range(3))
    projector.goto(f"/teach/{code}/projector/")
    lines = []
    asleep.route_web_socket("**/ws/**", lines.append)  # a line that never reaches the server
    asleep.goto(f"/teach/{code}/")
    expect(projector.locator("#joined")).to_have_text("2 students joined")
    expect(console.locator("#head-count")).to_contain_text("2 joined")

    other.goto("/teach/")
    other.get_by_role("button", name="Sign out").click()
    other.wait_for_url("**/sign-in/")
    lines[-1].close(code=4000)
    for page in (console, projector, asleep):
        expect(page.get_by_role("link", name="Sign in")).to_be_visible()
        expect(page.get_by_text("Reconnecting")).to_have_count(0)
    console.get_by_role("link", name="Sign in").click()
    expect(console.locator("[name=next]")).to_have_value(f"/teach/{code}/")
