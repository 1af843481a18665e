"""Each order control does what she saw, once, and she learns how it ended."""

import datetime

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.proxy import Proxy
from tests.support.screen import Screen, class_market
from tests.support.trading import Client


@pytest.fixture
def market(server):
    return class_market(server)


@pytest.fixture
def line(server):
    with Proxy(server) as proxy:
        yield proxy


@pytest.fixture
def ada(pages, line, market):
    pages.allow("WebSocket connection")
    return Screen(pages(line), market)


def middle(control):
    control.scroll_into_view_if_needed()
    box = control.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def tap(control, times=2, apart=0.15):
    """The presses carry their own times, so a busy machine cannot draw them apart."""
    (x, y), page = middle(control), control.page
    devtools = page.context.new_cdp_session(page)
    start = datetime.datetime.now().timestamp()
    for n in range(times):
        for kind in ("mousePressed", "mouseReleased"):
            where = {"x": x, "y": y, "button": "left", "clickCount": 1}
            when = {"timestamp": start + n * apart}
            devtools.send("Input.dispatchMouseEvent", {"type": kind, **where, **when})
        page.wait_for_timeout(apart * 1000)


def open_sizes(screen):
    """Once an order of one share is answered, so is everything that was sent before it."""
    screen.send("Buy", 1, "20.00")
    screen.page.get_by_role("button", name="Cancel: Buy 1 XYZ").click()
    screen.expect("#notice").to_contain_text("Cancelled: Buy 1 XYZ")
    return screen.page.locator("#orders [data-name=Open]").all_inner_texts()


def test_a_double_tap_on_each_control_acts_once(ada):
    page = ada.page
    ada.fill("Buy", 100, "21.90")
    tap(page.locator("#send"))
    ada.fill("Buy", 200, "21.90")
    tap(ada.rung("21.99", "bids"))
    ada.fill("Buy", 300, "21.90")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    assert open_sizes(ada) == ["100", "200", "300"]
    tap(page.get_by_role("button", name="Cancel: Buy 100"))
    assert open_sizes(ada) == ["200", "300"]
    tap(ada.rung("21.99", "buys"))
    page.get_by_role("button", name="Replace: Buy 300").click()
    page.get_by_label("New total").fill("400")
    tap(page.locator("#replace-send"))
    assert open_sizes(ada) == ["400"]
    tap(page.locator("#cancel-all"))
    assert open_sizes(ada) == []
    expect(ada.lines("Replaced")).to_have_count(1)
    expect(ada.lines("ejected")).to_have_count(0)


def test_five_orders_in_two_seconds_are_five(ada):
    ada.fill("Buy", 100, "21.90")
    tap(ada.page.locator("#send"), times=5, apart=0.4)
    assert open_sizes(ada) == ["100"] * 5


def test_taps_on_a_stalled_line_act_once_and_cancel_all_spares_later_orders(ada, line):
    page = ada.page
    ada.fill("Buy", 100, "21.90")
    line.stall()
    tap(page.locator("#send"), apart=0.4)
    ada.expect("#notice").to_contain_text("Not sent twice")
    tap(ada.rung("21.99", "bids"), apart=0.4)
    line.release()
    expect(ada.lines("Accepted")).to_have_count(2)
    assert open_sizes(ada) == ["100", "100"]

    line.stall()
    tap(page.locator("#cancel-all"), apart=0.4)
    line.cut()
    ada.expect("#order-count").to_have_text("0")
    ada.order("Buy", 700, "21.90")
    line.release()
    assert open_sizes(ada) == ["700"]


def test_not_placed_is_final_after_a_reload_in_mid_order(ada, line):
    page = ada.page
    ada.order("Buy", 400, "21.80")
    line.stall()
    page.get_by_role("button", name="Replace: Buy 400").click()
    page.get_by_label("New total").fill("900")
    page.keyboard.press("Enter")
    page.keyboard.press("Escape")
    ada.send("Buy", 100, "21.90")
    ada.expect("#notice").to_contain_text("Sending: Buy 100")
    page.reload()
    ada.expect("#notice").to_contain_text("Not placed: Buy 100")
    expect(ada.lines("Not replaced")).to_have_count(1)
    ada.order("Buy", 100, "21.90")
    line.release()
    assert open_sizes(ada) == ["400", "100"]


@pytest.mark.parametrize("how", ["cut", "reload"])
def test_a_lost_answer_ends_in_the_last_outcome_with_why(ada, line, how):
    ada.order("Buy", 100, "21.90")
    line.stall(requests=False)
    ada.send("Sell", 100, "21.90")
    line.cut() if how == "cut" else ada.page.reload()
    ada.expect("#notice").to_contain_text("Self-Trade Prevented")
    ada.page.locator("#notice-why").click()
    ada.expect("#activity .answer:visible").to_contain_text("21.90")


def test_a_held_finger_buys_at_the_price_that_she_pressed(server, pages, market):
    ada = Screen(pages(server, size="phone"), market)
    x, y = middle(ada.page.locator("#send"))
    devtools = ada.page.context.new_cdp_session(ada.page)
    ada.expect("#send").to_have_text("Buy 100 XYZ at 22.00")
    devtools.send(
        "Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]}
    )
    with Client(server, market, 0) as one, Client(server, market, 1) as other:
        one.order("b", "buy", 100, "22.40")
        other.order("s", "sell", 100, "22.40")
    ada.expect("#last").to_have_text("22.40")
    ada.expect("#send").to_have_text("Buy 100 XYZ at 22.00")
    devtools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    ada.expect("#notice").to_contain_text("Accepted: Buy 100 XYZ at 22.00")


def test_replace_keeps_what_stp_did_and_takes_her_level(ada, server, pages, market):
    page, ben = ada.page, Screen(pages(server), market, "Ben Osei")
    ada.order("Buy", 400, "21.90")
    page.get_by_role("button", name="Replace: Buy").click()
    page.get_by_label("New limit").fill("21.91")
    ben.order("Sell", 300, "21.90", "D")
    ada.expect("#replace-qty").to_have_value("100")
    page.locator("#replace-send").click()
    ada.expect("#notice").to_contain_text("at 21.91 · 100 open")

    page.get_by_role("button", name="Replace: Buy").click()
    page.get_by_label("New total").fill("90")
    ben.order("Sell", 50, "21.90", "D")
    page.locator("#replace-send").click()
    ada.expect("#replace-error").to_contain_text("its total is now 50")
    page.locator("#replace-close").click()

    page.get_by_label("STP level").select_option("affiliate")
    ada.order("Buy", 700, "21.00", "")
    page.get_by_role("button", name="Replace: Buy 700").click()
    page.get_by_label("New modifier").select_option("O")
    expect(page.get_by_label("New level")).to_have_value("affiliate")
    assert_accessible(page)
    page.locator("#replace-send").click()
    ada.expect("#orders").to_contain_text("STP O (Affiliate)")


def test_the_ticket_says_what_will_happen(server, pages):
    symbols = [{"name": "XYZ"}, {"name": "ABC"}]
    ada = Screen(pages(server), class_market(server, "", symbols=symbols))
    page = ada.page
    ada.expect("#stp-hint").to_contain_text("Auctions have no STP. After this one")
    for key in ("b", "Escape", "m", "Enter"):
        page.keyboard.press(key)
    ada.expect("#notice").to_contain_text("Accepted: Buy 100 XYZ at market")
    ada.send("Buy", 100, "22,05", peg="mid")
    for part in ("#send", "#activity"):
        ada.expect(part).to_contain_text("Buy 100 XYZ at the midpoint, limit 22.05")
    ada.fill("Buy", 100, "22.05", peg="", tif="cls", stop="23")
    ada.expect("#stp-hint").to_contain_text("may trade there with your own firm")
    page.locator("#symbols").get_by_text("ABC").click()
    ada.expect("#term-stop").to_have_value("")


def test_a_second_student_is_asked_and_an_old_tab_stays_out_of_her_seat(ada, line, market, pages):
    pages.allow("403")
    page = ada.page.context.new_page()
    page.goto("/")
    page.get_by_label("Join code").fill(f"{line.url}/j/{market['code']}/")
    page.get_by_label("Your name").fill("Ben Osei")
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="I am Ada Park")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="I am Ben Osei").click()
    expect(page.locator("#trader-name")).to_have_text("Ben Osei")
    line.cut()
    expect(ada.banner("changed seats in another tab")).to_be_visible()
    page.get_by_role("link", name="Leave seat").click()
    page.get_by_role("button", name="Leave the seat").click()
    page.goto(f"/m/{market['code']}/")
    expect(page.get_by_label("Your name")).to_be_visible()


def test_a_program_disturbs_neither_the_token_nor_an_open_why(ada, server, market):
    page = ada.page
    page.get_by_role("link", name="Your programs").click()
    page.get_by_role("button", name="Make a token").click()
    token = page.get_by_label("Token", exact=True).input_value()
    page.get_by_text("Spreadsheets").click()
    page.get_by_role("button", name="Make a read-only key").click()
    ada.expect("#copy-excel").to_be_visible()
    expect(page.get_by_label("Token", exact=True)).to_have_value(token)
    page.keyboard.press("Escape")
    ada.send("Buy", 100, "21.905")
    page.locator("#notice-why").click()
    with Client(server, {**market, "traders": [{"token": token}]}) as program:
        for n in range(15):
            program.order(f"b{n}", "buy", 100, "21.00")
    expect(ada.lines("Accepted")).to_have_count(15)
    ada.expect("#activity .answer:visible").to_be_in_viewport()
