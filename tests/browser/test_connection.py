"""A lost connection is shown, mends itself, and loses or doubles nothing."""

import datetime

from playwright.sync_api import expect

from tests.support.screen import Screen, class_market
from tests.support.trading import Client


class Line:
    """Stands between a page and its server, and can lose what goes either way."""

    def __init__(self, page):
        self.up = self.down = True
        self.sent = []
        page.route_web_socket("**/ws/markets/**", self._connect)

    def _connect(self, browser):
        self._ends = browser, browser.connect_to_server()
        self._ends[0].on_message(self._send)
        self._ends[1].on_message(lambda frame: self.down and browser.send(frame))

    def _send(self, frame):
        self.sent.append(frame)
        if self.up:
            self._ends[1].send(frame)

    def drop(self):
        for end in self._ends:
            end.close(code=4000)
        self.up = self.down = True


def test_the_screen_comes_back_after_the_server_does(server, pages):
    pages.allow("WebSocket connection", "ERR_CONNECTION")
    market = class_market(server)
    ada = Screen(pages(server), market)
    ada.order("Buy", 500, "21.90")
    server.kill()
    expect(ada.banner("Connection lost")).to_be_visible()
    ada.send("Buy", 900, "21.80")
    ada.expect("#ticket-error").to_contain_text("Not sent")
    server.start()
    with Client(server, market) as rival:
        rival.order("s", "sell", 200, "21.90")
    for _ in ("mended", "reloaded"):
        ada.expect("#connection").to_have_text("Live")
        ada.expect("#activity strong").to_have_text(["Bought", "Accepted"])
        ada.expect("#orders tr").to_contain_text(["300 of 500"])
        expect(ada.banner("Connection lost")).to_have_count(0)
        ada.page.reload()


def test_an_unanswered_order_is_placed_once_or_said_not_to_be(server, pages):
    market = class_market(server)
    page = pages(server)
    line = Line(page)
    now = datetime.datetime.now()
    page.clock.set_fixed_time(now)
    ada = Screen(page, market)

    def send_into_silence(qty):
        ada.send("Buy", qty, "21.90")
        ada.expect("#notice").to_contain_text(f"Sending: Buy {qty}")

    line.up = False
    send_into_silence(100)
    line.drop()
    expect(ada.lines("Accepted", "Buy 100")).to_have_count(1)
    assert line.sent == [line.sent[0]] * 2

    line.down = False
    send_into_silence(200)
    line.drop()
    expect(ada.lines("Accepted", "Buy 200")).to_have_count(1)

    line.up = False
    send_into_silence(300)
    page.clock.set_fixed_time(now + datetime.timedelta(minutes=1))
    line.drop()
    expect(ada.lines("Not placed", "Buy 300", "had not reached the market")).to_be_visible()
    expect(ada.rung("21.90", "buys")).to_have_text("300")
    ada.expect("#order-count").to_have_text("2")


def test_a_silent_line_counts_as_lost(server, pages):
    page = pages(server)
    line = Line(page)
    ada = Screen(page, class_market(server))
    line.down = False
    expect(ada.banner("Connection lost")).to_be_visible(timeout=60_000)
    line.drop()  # any retry so far has lost its snapshot
    ada.expect("#connection").to_have_text("Live", timeout=60_000)
