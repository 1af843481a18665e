"""The admin and the account pages, under the content security policy."""

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible

FIRMS = """
    from sandbox.participants.access import first_instructor
    from sandbox.participants.enrol import own_firms
    course = first_instructor().courses.create(name="FIN 412")
    print(own_firms(course, ["Zelda Quixote", "Birch Capital"])[0].mpid.firm_id)
"""


def choose(page, field, typed):
    page.locator(f"#id_{field} + .select2").click()
    page.keyboard.type(typed)
    expect(page.locator(".select2-results__option")).to_have_count(1)
    page.locator(".select2-results__option", has_text=typed).click()


def test_an_instructor_gives_a_firm_an_owner_then_deletes_the_course(server, pages):
    firm = server.shell(FIRMS)
    page = pages(server, f"/admin/participants/firm/{firm}/change/", signed_in=True)
    page.get_by_text("Add another Owner").click()
    choose(page, "owners-0-owner", "Birch")
    page.locator("#id_owners-0-percent").fill("80")
    page.get_by_role("button", name="Save and continue editing").click()
    expect(page.locator(".affiliates")).to_contain_text("Birch Capital holds 80% of Zelda Quixote")

    def on_disk():
        return any(b"Quixote" in file.read_bytes() for file in server.data.glob("*.sqlite3*"))

    assert on_disk()
    page.get_by_role("link", name="Account").click()
    page.locator(".card", has_text="FIN 412").get_by_role("link", name="Delete course").click()
    assert_accessible(page)
    page.get_by_label("type the name").fill("FIN 412")
    page.get_by_role("button", name="Delete for good").click()
    expect(page.get_by_role("status")).to_contain_text("have been deleted")
    assert not on_disk()


def test_a_colleague_is_invited_and_signs_in(server, pages):
    server.shell(FIRMS)
    page = pages(server, "/account/", signed_in=True)
    page.locator(".card", has_text="FIN 412").get_by_text("Invite a colleague").click()
    colleague = pages(server, page.get_by_label("Invitation link").input_value(), size="phone")
    assert_accessible(colleague)
    colleague.get_by_label("Username").fill("maria")
    for field in colleague.get_by_label("Password").all():
        field.fill("a long phrase")
    colleague.get_by_role("button", name="Accept").click()
    colleague.get_by_role("button", name="Sign out").click()
    colleague.goto("/admin/participants/firm/")
    colleague.get_by_label("Username").fill("maria")
    colleague.get_by_label("Password").fill("a long phrase")
    colleague.keyboard.press("Enter")
    expect(colleague.get_by_role("link", name="Birch Capital")).to_be_visible()


@pytest.mark.parametrize(("size", "scheme"), [("laptop", "light"), ("phone", "dark")])
def test_pages_are_accessible_and_fit(server, pages, size, scheme):
    firm = server.shell(FIRMS)
    page = pages(server, size=size, scheme=scheme, signed_in=True)
    firms, trader = "/admin/participants/firm/", "/admin/participants/trader/add/"
    for path in ("/sign-in/", "/account/", "/admin/", firms, f"{firms}{firm}/change/", trader):
        page.goto(path)
        assert_accessible(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
