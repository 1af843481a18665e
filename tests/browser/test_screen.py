"""The ticket, the ladder and the orders, by mouse, keyboard and finger."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.screen import Screen, class_market
from tests.support.trading import Client


def test_the_ticket_reads_what_people_type(server, pages):
    ada = Screen(pages(server), class_market(server, rulebook="nyse-2013"))
    ada.expect("#stp option").to_have_text(["None", "N Cancel newest", "O Cancel oldest"])
    for qty, price, advice in [
        ("100", "22,5,0", "A price looks like 22.50"),
        ("100", "22 50", "is not a price"),
        ("100", " ", "Give a price"),
        ("1.000", "22.50", "not a whole number"),
        ("100", "22.005", "Try 22.00 or 22.01"),
    ]:
        ada.send("Buy", qty, price)
        ada.expect("#ticket-error").to_contain_text(advice)
    ada.fill("Sell", 100, "1,000", stop="21")
    ada.expect("#send").to_have_text("Sell 100 XYZ at 1,000.00 (stop 21.00)")
    ada.page.get_by_role("button", name="Clear the extra terms").click()
    ada.order("Buy", " 1,000 ", " $ 22.5 ")
    ada.expect("#orders tr").to_contain_text(["1,00022.5022.50DAY · STP N"])

    # This rulebook refuses STP on these, so the firm's default must stay off them.
    ada.order("Buy", 100, "21.00", tif="gtc")
    ada.expect("#orders tr:last-child .terms").to_have_text("GTC")
    ada.expect("#stp").to_have_value("N")
    ada.order("Buy", 100, None)
    ada.expect("#stp-hint").to_contain_text("no STP on market orders")


def test_the_ticket_offers_only_what_the_limits_allow(server, pages):
    ada = Screen(pages(server), class_market(server, max_order_qty=500, short_sales=False))
    ada.expect("#limits").to_have_text("Max order 500")
    ada.expect("#quick-qty button:visible").to_have_text(["100", "500"])
    ada.expect(".sides label:visible").to_have_text(["Buy", "Sell"])
    ada.send("Buy", 501, "21.90")
    ada.expect("#ticket-error").to_contain_text("500")


def test_the_ticket_offers_the_last_sale_until_a_price_is_chosen(server, pages):
    market = class_market(server)
    ada = Screen(pages(server), market)
    with Client(server, market, 0) as buyer, Client(server, market, 1) as seller:

        def trade(price):
            buyer.order(f"b{price[-2:]}", "buy", 100, price)
            seller.order(f"s{price[-2:]}", "sell", 100, price)
            ada.expect("#last").to_have_text(price)

        trade("21.80")
        ada.expect("#send").to_have_text("Buy 100 XYZ at 21.80")
        ada.page.locator("#send").hover()
        trade("21.60")
        ada.expect("#send").to_have_text("Buy 100 XYZ at 21.80")
        ada.page.get_by_label("Limit price").fill("21.25")
        ada.page.locator("#last").click()
        trade("21.40")
        ada.expect("#send").to_have_text("Buy 100 XYZ at 21.25")


def test_activity_gives_a_stop_order_its_stop_price(server, pages):
    ada = Screen(pages(server), class_market(server))
    ada.order("Sell", 100, None, stop="21")
    ada.page.get_by_role("button", name="Cancel all").click()
    expect(ada.lines("Cancelled")).to_be_visible()
    ada.page.reload()
    expect(ada.lines("Sell 100 XYZ at market (stop 21.00)")).to_have_count(2)


def test_before_the_open_the_banner_says_who_opens_the_market(server, pages):
    market = class_market(server, "")
    waiting = Screen(pages(server), market).banner("Your instructor opens the market.")
    expect(waiting).to_be_visible()
    expect(waiting.get_by_role("link")).to_have_count(0)
    rehearsal = Screen(pages(server, signed_in=True), market, "Ben Osei")
    rehearsal.banner("Pre-open").get_by_role("link", name="Go to its console").click()
    rehearsal.page.get_by_role("button", name="Open the market").click()
    expect(waiting).to_have_count(0)


def test_a_routed_order_says_where_it_is(server, pages):
    ada = Screen(pages(server), class_market(server, "Open(), SetAway(219500, 220500)"))
    ada.order("Buy", 300, "22.06")
    routed = ada.lines("Routed", "300 sent to the away market at 22.05")
    routed.get_by_role("button", name="Why?").click()
    expect(routed.locator(".answer")).to_contain_text("22.05")


def test_trading_by_keyboard_alone(server, pages):
    ada = Screen(pages(server), class_market(server))
    keys = ada.page.keyboard
    keys.press("s")
    keys.type("250")
    keys.press("Escape")
    keys.press("p")
    keys.type("22.09")
    keys.press("ArrowUp")
    keys.press("Enter")
    ada.expect("#announcer").to_contain_text("Accepted: Sell 250 XYZ at 22.10")

    expect(ada.rung("22.10", "offers")).to_have_text("250")
    for key in ("Escape", "c"):
        keys.press(key)
    ada.page.evaluate("new Promise(requestAnimationFrame)")  # in which the ladder is centred
    keys.press("l")
    expect(ada.rung("22.10", "bids")).to_be_focused()
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        keys.press(key)
    expect(ada.rung("22.08", "buys")).to_have_text("250")
    keys.press("ArrowLeft")
    keys.press("Enter")
    expect(ada.lines("Cancelled", "Buy 250 XYZ at 22.08")).to_be_visible()
    keys.press("Shift+X")
    ada.expect("#order-count").to_have_text("0")
    keys.press("?")
    ada.expect("#keys-dialog").to_contain_text("Cancel all your orders")


def test_the_ladder_holds_still_under_the_pointer(server, pages):
    market = class_market(server, symbols=[{"name": "XYZ", "luld_tier": None}])
    ada = Screen(pages(server), market)
    with Client(server, market) as rival:
        rival.order("bid", "buy", 700, "21.99")
        target = ada.rung("21.99", "bids")
        expect(target).to_have_text("700")
        target.hover()
        place = target.bounding_box()
        rival.order("far-bid", "buy", 100, "30.00")
        rival.order("far-ask", "sell", 100, "45.00")
        ada.expect("#ask").to_have_text("45.00")
        assert target.bounding_box() == place
        ada.page.mouse.down()
        ada.page.mouse.up()
        expect(ada.rung("21.99", "buys")).to_have_text("100")
        ada.rung("21.99", "buys").click()
        expect(ada.lines("Cancelled", "Buy 100 XYZ at 21.99")).to_be_visible()

        ada.page.locator("#clock").hover()
        expect(ada.rung("30.00", "bids")).to_be_in_viewport()
        expect(ada.rung("45.00", "offers")).to_be_in_viewport()


def test_a_crossed_book_under_a_dollar_in_a_second_symbol(server, pages):
    symbols = [{"name": "XYZ"}, {"name": "BOLT", "previous_close": "0.9998"}]
    ada = Screen(pages(server), class_market(server, "", symbols=symbols))
    ada.page.get_by_role("button", name="BOLT").click()
    ada.rung("1.01", "bids").click()
    ada.rung("0.9997", "offers").click()
    expect(ada.rung("1.01", "buys")).to_have_text("100")
    expect(ada.rung("0.9997", "sells")).to_have_text("100")
    ada.expect("#indicative").to_have_text("0.9998")
    expect(ada.rung("1.0001", "price")).to_have_count(0)
    ada.page.reload()
    ada.expect("#symbol").to_have_text("BOLT")


def test_a_half_typed_replace_survives_a_fill(server, pages):
    market = class_market(server)
    ada = Screen(pages(server), market)
    ada.order("Buy", 500, "21.90")
    ada.page.get_by_role("button", name="Replace").click()
    ada.page.keyboard.type("21.9")
    with Client(server, market) as rival:
        rival.order("s", "sell", 200, "21.90")
    ada.expect("#replace-order").to_contain_text("200 filled")
    ada.page.keyboard.type("55\n")
    ada.expect("#replace-error").to_contain_text("21.955 is not a whole cent")
    ada.page.keyboard.press("Backspace")
    ada.page.keyboard.press("Enter")
    ada.expect("#replace-dialog").to_be_hidden()
    ada.expect("#orders tr").to_contain_text(["300 of 50021.95"])
    ada.page.get_by_role("button", name="Cancel all").click()
    cancelled = ada.lines("Cancelled", "Buy 500 XYZ at 21.95", "300 unfilled")
    cancelled.get_by_role("button", name="Why?").click()
    expect(cancelled.locator(".answer")).to_contain_text("300")


def test_why_is_one_tap_from_the_ladder_and_stays_in_view(server, pages):
    market = class_market(server)
    ada = Screen(pages(server, size="phone"), market)
    ada.send("Buy", 500, "21.90")
    ada.view("Ladder")
    expect(ada.rung("21.90", "buys")).to_have_text("500")
    ada.page.get_by_role("button", name="Centre").tap()
    ada.rung("21.90", "offers").tap()
    ada.expect("#notice").to_contain_text("UROUT – Self-Trade Prevented")
    ada.page.locator("#notice-why").tap()
    answer = ada.lines("UROUT").locator(".answer")
    expect(answer).to_contain_text("same MPID, ACME")
    with Client(server, market) as rival:
        for number in range(30):
            rival.order(f"s{number}", "sell", 1, "21.90")
    expect(ada.lines("Bought")).to_have_count(30)
    expect(answer).to_be_in_viewport(ratio=0.9)

    ada.view("Ticket")
    ada.send("Buy", 100, "21.80")
    expect(ada.lines("Accepted", "21.80")).to_have_count(1)
    ada.expect("#work.reading").to_have_count(0)


def test_the_days_range_and_the_depth_follow_the_market(server, pages):
    market = class_market(server, symbols=[{"name": "XYZ", "luld_tier": None}])
    ada = Screen(pages(server), market)
    ada.expect("#ladder-above").to_have_text("No offers")
    with Client(server, market) as rival:
        for limit in ("21.98", "22.03", "22.04"):
            rival.order(limit, "sell", 600, limit)
    ada.order("Buy", 700, None)
    for _ in ("live", "reloaded"):
        ada.expect("#range").to_have_text("21.98 – 22.03")
        ada.expect("#ladder-above").to_have_text("1,100 offered at the best 2 prices")
        ada.page.reload()


def test_names_stay_text_and_the_instructors_word_is_shown(server, pages):
    markup = '<img src=x onerror="alert(1)">'
    market = class_market(server, name=markup)
    console = pages(server, f"/teach/{market['code']}/", signed_in=True)
    student = Screen(pages(server), market, markup)
    student.expect("#trader-name").to_have_text(markup)
    student.expect("#market-name").to_have_text(markup)
    console.get_by_role("button", name="Pause class").click()
    console.get_by_label("What students see").fill(markup)
    console.get_by_role("button", name="Pause", exact=True).click()
    expect(student.banner("Paused by the instructor")).to_contain_text(markup)
    student.expect("img[src=x]").to_have_count(0)

    change = "from sandbox.markets.models import Seat; s = Seat.objects.last(); s.{}=True; s.save()"
    server.shell(change.format("muted"))
    expect(student.banner("You are muted")).to_be_visible()
    server.shell(change.format("removed"))
    student.banner("Disconnected").get_by_role("link").click()
    expect(student.page.get_by_role("alert")).to_contain_text("removed your seat")


def test_every_view_fits_and_is_accessible_in_light_and_dark(server, pages):
    market = class_market(server, "Open(), SetAway(219500, 220500), SetPriceTest(True)")
    ada = Screen(pages(server), market)
    ada.order("Sell", 100, "22.02")
    ada.order("Buy", 100, "22.02")
    ada.order("Buy", 50, "22.02", stp="")
    expect(ada.rung("21.95", "bids")).to_have_text("away")
    for part in ("#send", "#profit", "#chart", "#cancel-all", "#activity-box", "#ladder-below"):
        ada.expect(part).to_be_in_viewport(ratio=1)
    ada.page.set_viewport_size({"width": 1024, "height": 700})
    ada.expect("#orders tr:first-child button:last-child").to_be_in_viewport(ratio=1)
    ada.page.get_by_text("More terms").click()
    for scheme in ("light", "dark"):
        ada.page.emulate_media(color_scheme=scheme)
        assert_accessible(ada.page)

    phone = pages(server, "/", size="phone", scheme="dark")
    assert_accessible(phone)
    ben = Screen(phone, market, "Ben Osei")
    ben.expect("#send").to_be_in_viewport(ratio=1)
    ben.send("Buy", 100, "21.98")
    for view in ("Ladder", "Chart", "Orders", "Ticket"):
        ben.view(view)
        assert phone.evaluate("document.documentElement.scrollWidth") == 390
        assert_accessible(phone)
