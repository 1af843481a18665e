"""Double clicks and old tabs, on the instructor's pages."""

from playwright.sync_api import expect

MARKET = """
    from sandbox.markets.models import Market
    market = Market.objects.get()
    print(market.pk, market.code, market.name, market.max_order_qty, market.max_position)
"""


def test_a_double_click_and_an_old_tab_change_only_what_was_meant(server, pages):
    pk, code, *_ = server.shell(MARKET).split()
    console = pages(server, f"/teach/{code}/", signed_in=True)
    admin = console.context.new_page()
    admin.goto(f"/admin/markets/market/{pk}/change/")

    news = console.locator("form[data-action=news]")
    news.locator("[name=text]").fill("Profits are up")
    news.evaluate("(form) => { form.requestSubmit(); form.requestSubmit(); }")
    expect(console.locator("#toast")).to_have_text("The news is out.")

    def save_limit(name, shares):
        limits = console.locator("form[data-action=limits]")
        limits.evaluate("(form) => { form.closest('details').open = true; }")
        limits.locator(f"[name={name}]").fill(shares)
        with console.expect_response("**/do/limits/") as answer:
            limits.get_by_role("button", name="Save limits").click()
        assert answer.value.ok

    save_limit("max_order_qty", "700")
    admin.locator("[name=max_position]").fill("900")
    admin.get_by_role("button", name="Save", exact=True).first.click()
    expect(admin.get_by_text("was changed successfully")).to_be_visible()
    assert server.shell(MARKET).endswith("Demo market 700 900")
    save_limit("max_order_qty", "")
    assert server.shell(MARKET).endswith("Demo market None 900")
    expect(console.locator("#headlines li")).to_have_count(1)

    console.goto("/teach/lessons/first-orders/")
    console.get_by_text("Set it as homework").click()
    console.get_by_label("Due", exact=True).fill("2099-01-15T17:00")
    console.get_by_label("Due", exact=True).press("Enter")
    expect(console.get_by_role("heading", level=1)).to_contain_text("Homework")
