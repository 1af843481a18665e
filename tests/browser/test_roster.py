"""From a course system's export to a student in their seat."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.server import ROOT
from tests.support.trading import create_market


def test_upload_print_and_follow_a_card(server, pages):
    create_market(server, 1, "--open")
    page = pages(server, "/teach/", signed_in=True)
    page.get_by_role("link", name="Roster of Plain market").click()
    assert_accessible(page)
    export = ROOT / "tests/people/rosters/files/moodle-semicolons.csv"
    page.get_by_label("Upload a file").set_input_files(export)
    page.get_by_role("button", name="Preview").click()
    page.get_by_text("Columns", exact=True).click()
    page.get_by_label("Make each group a firm").check()
    assert_accessible(page)
    page.get_by_role("button", name="Import 4 students").click()
    expect(page.get_by_role("row", name="Zoë Álvarez")).to_contain_text("TEAA")
    assert_accessible(page)
    page.get_by_role("link", name="Print personal links").click()
    assert_accessible(page)
    link = page.locator(".link-card", has_text="Priya").locator(".address").inner_text()
    phone = pages(server, link, size="phone")
    phone.get_by_role("button", name="Join Plain market").click()
    expect(phone.locator("#who")).to_contain_text("Priya Müller")
    expect(phone.locator("#who")).to_contain_text("TEAB")
