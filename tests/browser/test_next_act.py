"""The leading figure, a dealer's quote, going back to what was dealt, and the ladder's prices."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Lesson, Screen, class_market
from tests.support.shapes import faults
from tests.support.trading import Client

DEALERS = b"""
title = "Dealers"
shares = 0
max_order = 300
symbols = [{ name = "XYZ", close = 100.00 }]
[[firms]]
name = "Lantern"
mpid = "LANT"
desks = [{ name = "Dealer", goal = { kind = "maker", size = 100, spread = 8, stipend = 5 } }]
[[firms]]
name = "Other"
mpid = "OTHR"
desks = [{ name = "Customer" }]
[[rounds]]
title = "Only"
"""


def test_profit_leads_in_a_free_market_once_she_has_traded(server, pages):
    market = class_market(server)
    ada = Screen(pages(server), market)
    lead = ada.expect("#figures summary")
    with Client(server, market, 0) as buyer, Client(server, market, 1) as seller:
        buyer.order("b", "buy", 200, "21.95")
        seller.order("s", "sell", 100, "21.95")
        lead.to_have_text("Profit No trades")
        ada.order("Sell", 100, "21.95")
    lead.to_have_text("Profit −$50.00")
    ada.expect("#score").to_be_hidden()
    ada.page.locator("#figures summary").click()
    ada.expect("#figures .part strong").to_have_text(["−$5.00", "−$45.00"])
    ada.expect("#score").to_be_visible()
    assert_accessible(ada.page)
    ada.page.get_by_role("button", name="Back to 1,000: buy 100 XYZ at market").click()
    ada.expect("#score").to_be_hidden()


def test_a_dealer_quotes_both_sides_and_goes_flat(server, pages):
    lesson = Lesson(server, pages, DEALERS)
    ada = Screen(pages(server, size="phone"), lesson.market, "Ada")
    ben = Screen(pages(server), lesson.market, "Ben")
    lesson.do("start-by-hand")
    lesson.do("open")
    limits = ada.expect("#orders td:nth-child(3)")

    def quote(bid, offer, size="100"):
        for label, value in ("Your bid", bid), ("Your offer", offer), ("Each side", size):
            ada.page.get_by_label(label).fill(value)
        ada.page.locator("#dealer-send").dblclick()

    quote("101", "99")
    ada.expect("#dealer-error").to_have_text("Your offer must be above your bid.")
    quote("97.25", "102.75")
    limits.to_have_text(["97.25", "102.75"])
    ada.expect("#goal-progress").to_contain_text("Earning now")
    ada.expect("#figures summary").to_contain_text("Score")
    for price in "97.25", "98.00", "99.00", "100.00", "101.00", "102.00", "102.75":
        expect(ben.rung(price, "price")).to_be_in_viewport()
    parts = "#score", "#dealer-bid", "#dealer-send"
    assert not faults(ada.page, "dealer", parts, on_laptops=["#send", "#unwind-send"])
    ada.page.set_viewport_size({"width": 390, "height": 780})

    ada.page.reload()
    ada.expect("#dealer-send").to_have_text("Quote 100 at 97.25 – 102.75")
    quote("97.25", "102.00")
    limits.to_have_text(["97.25", "102.00"])
    expect(ada.lines("Accepted", "97.25")).to_have_count(1)
    quote("102.50", "103.00", "300")
    limits.to_have_text(["102.50", "103.00"])
    ada.expect("#position").to_have_text("Flat")

    for held in "300 long", "600 long":
        ben.order("Sell", 300, "102.50")
        ada.expect("#position").to_have_text(held)
        quote("102.50", "103.00", "300")
        limits.to_have_text(["103.00", "102.50"])
    for _ in range(3):
        ben.order("Buy", 300, "102.00")
    ada.expect("#unwind-note").to_have_text("This first cancels your bids.")
    ada.page.get_by_role("button", name="Go flat: sell 600 XYZ at market").dblclick()
    ada.expect("#position").to_have_text("Flat")
    ben.expect("#order-count").to_have_text("1")
    limits.to_have_text(["103.00"])

    ben.page.get_by_role("button", name="Cancel all").click()
    ben.order("Buy", 100, "103.00")
    lesson.do("halt")
    ada.page.get_by_role("button", name="Go flat: buy 100 XYZ at market").click()
    ada.expect("#unwind-note").to_contain_text("waiting for an auction")
    ada.expect("#unwind-send").to_be_disabled()


def test_the_ladder_keeps_the_price_at_which_stp_acted(server, pages):
    market = class_market(server, default_stp="C")
    ada = Screen(pages(server), market)
    with Client(server, market) as rival:
        rival.order("bid", "buy", 100, "21.20")
        rival.order("ask", "sell", 100, "22.90")
    ada.order("Buy", 100, "21.73")
    ada.order("Sell", 100, "21.61")
    ada.expect("#bid").to_have_text("21.20")
    ada.page.get_by_role("button", name="Centre").click()
    ada.expect("#ladder .prevented .price").to_have_text("21.73")
    ada.expect("#ladder .prevented .price").to_be_in_viewport()


def test_alone_she_gets_a_hint_and_can_finish_a_round_that_she_has_done(server, pages):
    link = server.shell("""
        from sandbox.coursework.homework.links import link_to
        from sandbox.coursework.library import assign
        from sandbox.participants.access import first_instructor
        from sandbox.classroom.lessons.reader import builtin_source
        course = first_instructor().courses.create(name="FIN 412")
        print(link_to(assign(course, builtin_source("first-orders").decode(), graded=False), None))
    """)
    page = pages(server, link, size="phone")
    page.get_by_role("button", name="Start").click()
    ada = Screen(page)
    page.get_by_role("button", name="Open the round now").click()
    ada.expect("#ask").to_contain_text("2")
    ada.expect("#phase").to_have_text("Open")
    ada.order("Sell", 100, None)
    ada.expect("#goal-hint").to_contain_text("Choose Buy and Market")
    parts = "#goal-hint", "#own-pause", ".kinds", "#qty", "#send"
    assert not faults(page, "hint", parts, on_phones=["#depth"])
    page.set_viewport_size({"width": 390, "height": 780})
    for side, price in ("Buy", None), ("Sell", None), ("Buy", "21.50"):
        ada.order(side, 100, price)
    ada.expect("#goal-hint").to_be_empty()
    ada.view("Orders")
    page.get_by_role("button", name="Cancel all").click()
    page.get_by_role("button", name="Finish the round").click()
    ada.expect("#round-sum-title").to_have_text("Round 1: you scored +$40.00")
