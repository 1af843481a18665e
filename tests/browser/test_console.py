"""The console's actions and the projector, in a browser against the real server."""

import json

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.console import run_step
from tests.support.trading import Client, create_market

HOSTILE = "<img src=x> & Co"


def open_projector(console, code):
    """The projector's page, and a list that gathers every frame that it is sent."""
    page, frames = console.context.new_page(), []
    page.on("websocket", lambda line: line.on("framereceived", lambda text: frames.append(text)))
    page.goto(f"/teach/{code}/projector/")
    return page, frames


def test_a_day_on_the_console_and_the_projector(server, pages):
    market = create_market(server)
    console = pages(server, f"/teach/{market['code']}/", signed_in=True)
    console.evaluate("window.neverReloaded = true")
    projector, frames = open_projector(console, market["code"])
    expect(projector.locator("#joined")).to_have_text("2 students joined")
    assert_accessible(projector)

    with Client(server, market, 0) as one, Client(server, market, 1) as two:
        expect(console.locator("#head-count")).to_have_text("2 joined, 2 online")
        one.order("a", "buy", 200, "22.05")
        two.order("b", "sell", 200, "22.05")
        one.order("c", "buy", 7777, "21.90", show=100, stp="N")
        expect(projector.locator("#indicative")).to_contain_text("22.05, 200 paired")
        curves = projector.get_by_role("img", name="Supply and demand: 300 shares bid, 200 offered")
        expect(curves).to_be_visible()
        expect(console.locator("#bids tr").last).to_contain_text("Trader 1N7,677100")

        console.get_by_role("button", name="Open the market").dblclick()
        expect(console.locator("#toast")).to_have_text("Opened XYZ: 200 at 22.05.")
        expect(projector.locator("#last")).to_have_text("22.05")
        expect(projector.locator("#book")).to_contain_text("10021.90")

        one.order("d", "sell", 100, "21.90", stp="N")
        console.get_by_text("Trader 1 met their own order").click()
        expect(console.get_by_text("The incoming order's modifier decides")).to_be_visible()
        assert_accessible(console)
        assert_accessible(projector)

        console.get_by_role("button", name="Pause class").click()
        console.get_by_label("What students see").fill(HOSTILE)
        console.keyboard.press("Enter")
        expect(projector.locator("#notice")).to_have_text(f"Paused. {HOSTILE}")
        assert one.order("e", "buy", 100, "21.00")["reason"] == "paused"
        console.get_by_role("button", name="Carry on").click()
        expect(projector.locator("#notice")).to_be_hidden()

        console.get_by_label("Headline").fill(HOSTILE)
        console.get_by_role("button", name="Publish").click()
        expect(projector.locator("#news")).to_contain_text(HOSTILE)

        sent = " ".join(frames)
        for secret in ("Trader", market["traders"][0]["mpid"], "7777", "7677", "true-value"):
            assert secret not in sent
        console.get_by_label("Leaderboard").select_option("With names")
        expect(projector.locator("#leaders")).to_contain_text("Trader 2")

        for step, phase in [("halt", "Halted"), ("resume", "Open"), ("close", "Closed")]:
            run_step(console, step)
            expect(projector.locator("#phase")).to_have_text(phase)
        expect(projector.locator("#depth")).to_be_hidden()
        run_step(console, "next-day")
        expect(projector.locator("#depth")).to_be_visible()
        expect(console.locator("#day")).to_have_text("Day 2")

        students_got = {message["type"] for message in one.seen}
        assert not students_got & {"curves", "leaderboard", "full-book", "seats", "own-orders"}
    assert "curves" in {message["type"] for frame in frames for message in json.loads(frame)}
    assert console.evaluate("window.neverReloaded")


def test_a_free_market_of_two_symbols_run_by_hand(server, pages):
    pages.allow("status of 400")
    page = pages(server, "/teach/", signed_in=True, scheme="dark")
    assert_accessible(page)
    page.get_by_role("link", name="New free market").click()
    page.get_by_role("button", name="Add a symbol").click()
    page.keyboard.type("abc")
    page.keyboard.press("Tab")
    page.keyboard.type("$50")
    assert_accessible(page)
    page.get_by_role("button", name="Create the market").click()
    run_step(page, "open")

    row = page.locator("[data-symbol=ABC]")
    expect(row).to_contain_text("47.50 / 52.50")
    page.get_by_role("radio", name="ABC").check()
    expect(page.locator("#bids")).to_contain_text("ROB")
    page.get_by_label("Robots", exact=True).uncheck()
    expect(page.locator("#bids")).to_have_text("No bids")
    page.get_by_role("button", name="Halt ABC").click()
    expect(row).to_contain_text("Halted")
    expect(page.locator("[data-symbol=XYZ] [data-cell=status]")).to_have_text("Open")

    page.get_by_text("Set bands, the price test or the away quote for ABC").click()
    page.get_by_label("Lower band").fill("51")
    page.get_by_label("Upper band").fill("49")
    page.get_by_role("button", name="Set bands").click()
    expect(page.locator("#toast")).to_have_text("The lower band is above the upper. Swap them.")
    page.get_by_label("Lower band").fill("48")
    page.keyboard.press("Enter")
    page.get_by_label("Away bid").fill("48.50")
    page.keyboard.press("Enter")
    page.get_by_role("switch", name="Short-sale price test").check()
    for words in ("48.00 / 49.00", "48.50 / –", "Price test"):
        expect(row).to_contain_text(words)

    page.get_by_label("Speed").select_option("5")
    expect(page.locator("#toast")).to_contain_text("5 × real time")
    page.get_by_label("Lock room").check()
    expect(page.locator("#toast")).to_contain_text("locked")
    assert_accessible(page)
    page.reload()
    expect(page.get_by_label("Speed")).to_have_value("5")
    expect(page.get_by_label("Lock room")).to_be_checked()


def test_looking_after_a_student(server, pages):
    market = create_market(server, 2, "--open")
    console = pages(server, f"/teach/{market['code']}/", signed_in=True)
    row, dialog = console.locator("#students tr").first, console.locator("#student-dialog")
    console.get_by_role("button", name="Manage Trader 1").click()

    dialog.get_by_label("Name").fill(HOSTILE)
    dialog.get_by_role("button", name="Rename").click()
    expect(row).to_contain_text(HOSTILE)
    other_mpid = market["traders"][1]["mpid"]
    dialog.get_by_label("Firm").select_option(label=f"Trader 2 ({other_mpid})")
    dialog.get_by_role("button", name="Move").click()
    expect(row).to_contain_text(other_mpid)
    expect(dialog.locator("option").first).to_have_text(f"Now Trader 2 ({other_mpid})")
    dialog.get_by_label("Muted").check()
    expect(row.get_by_text("Muted")).to_be_visible()

    dialog.get_by_role("button", name="Show a new link").click()
    expect(dialog.get_by_role("img", name="QR code of the seat's link")).to_be_visible()
    assert_accessible(console)
    phone = pages(server, dialog.get_by_label("The seat's link").input_value(), size="phone")
    expect(phone.get_by_text(HOSTILE).first).to_be_attached()
    phone.get_by_role("button", name="Take my seat").click()
    expect(row).to_contain_text("Online")

    dialog.get_by_label("Removed").check()
    expect(row).to_contain_text("Removed")
    expect(phone.locator("#banners")).to_contain_text("This seat was removed")


def test_the_console_says_when_the_server_is_gone_and_mends_itself(server, pages):
    pages.allow("WebSocket connection", "ERR_CONNECTION")
    console = pages(server, f"/teach/{create_market(server)['code']}/", signed_in=True)
    run_step(console, "open")
    server.kill()
    expect(console.locator("#connection")).to_contain_text("The connection is lost")
    console.get_by_label("Lock room").click()
    expect(console.locator("#toast")).to_contain_text("Openbell did not answer")
    expect(console.get_by_label("Lock room")).not_to_be_checked()
    server.start()
    expect(console.locator("#connection")).to_be_hidden()
    run_step(console, "close")


DRAW_A_DEEP_BOOK = """async () => {
  const { drawCurves } = await import("/static/classroom/curves.js");
  const box = document.body.appendChild(document.createElement("div"));
  Object.assign(box.style, { width: "800px", height: "400px" });
  const demand = [["22.02", 200], ["22.00", 500], ["21.98", 900], ["21.65", 128900]];
  const supply = [["21.99", 300], ["22.01", 700], ["22.03", 1000], ["22.35", 129000]];
  drawCurves(box, { demand, supply }, { indicative: { price: "22.00", paired: 300 } });
  return Number(box.querySelector("circle").getAttribute("cx"));
}"""


def test_a_deep_reserve_does_not_squeeze_an_auctions_crossing_into_the_axis(server, pages):
    assert 200 < pages(server, "/").evaluate(DRAW_A_DEEP_BOOK) < 400
