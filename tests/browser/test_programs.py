"""A student gets a token on the trading screen, and tries it on the API's page."""

import pytest
from playwright.sync_api import expect

from sandbox.client import Client, SignedOutError
from tests.support.browser import assert_accessible
from tests.support.trading import create_market


def test_from_the_screen_to_a_first_request(server, pages):
    code = create_market(server, 1, "--open")["code"]
    page = pages(server, f"/j/{code}/")
    page.get_by_label("name").fill("Ann Lee")
    sockets = []
    page.on("websocket", lambda socket: sockets.append(socket))
    page.keyboard.press("Enter")
    expect(page.locator("#identifiers")).to_contain_text("ANNL")
    page.get_by_role("link", name="Your programs").click()
    page.get_by_role("button", name="Make a token").click()
    field = page.get_by_label("Token", exact=True)
    first = field.input_value()
    assert_accessible(page)
    with Client(server.url, code, first) as program:
        program.order("XYZ", "buy", 100, "21.00")
        page.get_by_role("button", name="Renew the token").click()
        with pytest.raises(SignedOutError):
            list(program.messages(60))
    expect(field).not_to_have_value(first)
    token = field.input_value()
    page.get_by_role("button", name="Copy Token").click()
    page.get_by_role("button", name="Close").click()
    page.get_by_role("button", name="Cancel all").click()
    expect(page.locator("#order-count")).to_have_text("0")
    assert [socket.is_closed() for socket in sockets] == [False]

    page.goto("/api/")
    page.get_by_role("button", name="Authorize").first.click()
    page.locator(".auth-container input").press("ControlOrMeta+v")
    expect(page.locator(".auth-container input")).to_have_value(token)
    page.locator(".auth-btn-wrapper .authorize").click()
    page.locator(".auth-btn-wrapper .btn-done").click()
    page.get_by_role("button", name="POST /api/orders Send Order").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text('"accepted"')
