"""A market to look at in a browser, and a student's hands on the trading screen."""

import json
import re

from playwright.sync_api import expect

SET_UP = """
import json
from engine.commands import *
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import Seat
from sandbox.participants.access import first_instructor
from sandbox.participants.enrol import own_firms
from sandbox.participants.models import Trader

course = first_instructor().courses.create(name="FIN 412")
market = course.markets.create(**{settings!r})
for symbol in {symbols!r}:
    market.symbols.create(**symbol)
firm = course.firms.create(name="Acme Securities", etp_id="ACME", default_stp={default_stp!r})
mpid = firm.mpids.create(course=course, code="ACME")
for name in ("Ada Park", "Ben Osei"):
    market.seats.create(trader=Trader.objects.create(course=course, name=name, mpid=mpid))
seats = [Seat(market=market, trader=t, claimed=True) for t in own_firms(course, ["Rival", "Other"])]
traders = [{{"token": seat.new_token()}} for seat in seats]
Seat.objects.bulk_create(seats)
run_offline(market.code, [Control(command) for command in [{commands}]])
print(json.dumps({{"code": market.code, "traders": traders}}))
"""


def class_market(server, commands="Open()", *, symbols=None, default_stp="N", **settings):
    """Seats wait for Ada Park and Ben Osei, two desks of ACME. A `Client` can take two rivals'."""
    code = SET_UP.format(
        settings={"name": "FIN 412 market", **settings},
        symbols=symbols or [{"name": "XYZ"}],
        default_stp=default_stp,
        commands=commands,
    )
    return json.loads(server.shell(code))


class Screen:
    """Joins by name, as a student does. With no market, the page is already a screen."""

    def __init__(self, page, market=None, name="Ada Park"):
        self.page = page
        if market:
            page.goto("/")
            page.get_by_label("Join code").fill(market["code"].lower())
            page.get_by_label("Your name").fill(name)
            page.get_by_role("button", name="Join").click()
        self.expect("#connection").to_have_text("Live")

    def expect(self, selector):
        return expect(self.page.locator(selector))

    def view(self, name):
        self.page.locator("#views").get_by_role("button", name=name).click()

    def fill(self, side, qty, price, stp=None, **terms):
        ticket = self.page.locator("#ticket")
        ticket.get_by_role("radio", name=side, exact=True).check()
        ticket.get_by_role("radio", name="Limit" if price else "Market").check()
        ticket.get_by_label("Shares", exact=True).fill(str(qty))
        if price:
            ticket.get_by_label("Limit price").fill(price)
        if stp is not None:
            ticket.get_by_label("STP modifier").select_option(stp)
        if terms and not ticket.locator("#terms").is_visible():
            ticket.get_by_text("More terms").click()
        for name, value in terms.items():
            field = ticket.locator(f"#term-{name}")
            (field.select_option if name in ("tif", "peg") else field.fill)(value)

    def send(self, *order, **terms):
        self.fill(*order, **terms)
        self.page.locator("#send").click()

    def order(self, *order, **terms):
        """Send an order, and wait until it is accepted."""
        accepted = self.lines("Accepted").count()
        self.send(*order, **terms)
        expect(self.lines("Accepted")).to_have_count(accepted + 1)
        if terms.keys() - {"stp"}:
            self.page.get_by_role("button", name="Clear the extra terms").click()

    def lines(self, *texts):
        """The lines of activity that hold these texts, in this order."""
        pattern = re.compile(".*".join(map(re.escape, texts)))
        return self.page.locator("#activity li").filter(has_text=pattern)

    def rung(self, price, column):
        """A ladder cell: "buys", "bids", "price", "offers" or "sells"."""
        return self.page.locator(f'#ladder [data-price="{price}"] .{column}')

    def banner(self, text):
        return self.page.locator("#banners .banner:visible").filter(has_text=text)


START = """
from sandbox.classroom.runs.starting import start_lesson
from sandbox.participants.access import first_instructor
print(start_lesson(first_instructor().courses.create(name="FIN 412"), {lesson!r}, seed=1).code)
"""
POST = """([path, fields]) =>
  import("/static/classroom/console/actions.js").then(({ post }) => post(path, fields))"""


class Lesson:
    """A lesson's market, from a built-in name or a file's bytes, and its console's actions."""

    def __init__(self, server, pages, lesson):
        self.market = {"code": server.shell(START.format(lesson=lesson))}
        self.console = pages(server, f"/teach/{self.market['code']}/", signed_in=True)

    def do(self, action, **fields):
        answer = self.console.evaluate(POST, [f"do/{action}", fields])
        assert answer["ok"], answer
