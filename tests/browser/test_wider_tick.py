"""The ticket and the ladder of a symbol with a wider tick."""

from playwright.sync_api import expect

from tests.support.screen import Screen, class_market


def test_the_ticket_and_the_ladder_keep_to_each_symbols_tick(server, pages):
    symbols = [{"name": "XYZ", "previous_close": "22.03", "tick": "0.05"}, {"name": "ABC"}]
    ada = Screen(pages(server, "/", size="phone"), class_market(server, symbols=symbols))
    ada.expect("#tick").to_have_text("Prices move in ticks of 0.05.")
    ada.expect("#price").to_have_value("22.05")
    ada.send("Buy", 100, "21.97")
    ada.expect("#ticket-error").to_contain_text("tick, 0.05. Try 21.95 or 22.00.")
    for button, price in ("lower", "21.95"), ("lower", "21.90"), ("higher", "21.95"):
        ada.page.get_by_role("button", name=f"One tick {button}").click()
        ada.expect("#price").to_have_value(price)
    ada.page.locator("#send").click()

    ada.view("Ladder")
    expect(ada.rung("21.95", "bids")).to_have_text("100")
    listed = ada.page.locator("#ladder .price").all_text_contents()
    assert [price for price in listed if price[-1] not in "05"] == ["22.03"]  # the last sale
    ada.page.locator("#symbols").get_by_role("button", name="ABC").click()
    expect(ada.rung("22.01", "bids")).to_be_visible()
    ada.expect("#tick").to_have_text("")
