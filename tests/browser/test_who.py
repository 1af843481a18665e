"""An instructor builds her firms on one page, and STP then acts as that page predicted."""

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.console import run_step
from tests.support.screen import Screen

NAMES = ("Ada", "Ben", "Cy", "Di")
TWO_LESSONS = f"""
    from sandbox.classroom.runs.starting import start_lesson
    from sandbox.participants.access import first_instructor
    from tests.people.test_identity import play

    course = first_instructor().courses.create(name="FIN 412")
    for name in {NAMES}:
        course.students.create(name=name)
    for lesson in "two-desks", "open-and-close":
        play(start_lesson(course, lesson), {NAMES})
    print(course.pk)
"""
SIXTY_FIRMS = """
    from sandbox.participants.access import first_instructor
    from sandbox.participants.enrol import new_mpids
    from sandbox.participants.models import Stake

    course = first_instructor().courses.create(name="A hall")
    mpids = new_mpids(course.pk, [(f"Firm number {n}", f"F{n:03}") for n in range(60)])
    for n, mpid in enumerate(mpids):
        mpid.traders.create(name=f"Student {n}")
        if n % 6 in (1, 2, 3):
            owner = mpids[n - 1 - (n % 6 == 2)].firm
            Stake.objects.create(owner=owner, owned=mpid.firm, percent=(80, 74, 100)[n % 3])
    print(course.pk)
"""


def save(page, link, **fields):
    page.get_by_role("link", name=link).first.click()
    dialog = page.locator("#editing")
    for name, value in fields.items():
        field = dialog.locator(f"[name={name}]")
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(label=value)
        else:
            field.fill(value)
    dialog.get_by_role("button", name="Save").click()
    expect(dialog).to_have_count(0)


def predicts(page, other, level, verdict):
    page.get_by_label("The other").select_option(label=other)
    expect(page.locator(".verdicts li").filter(has_text=f"{level} level")).to_contain_text(verdict)


def meet(buyer, seller, price, level):
    for screen, side in (buyer, "Buy"), (seller, "Sell"):
        screen.fill(side, 100, price, stp="N")
        screen.page.locator("#ticket [name=level]").select_option(level)
        screen.order(side, 100, price, stp="N")


@pytest.mark.slow
def test_stp_acts_as_the_page_predicts(server, pages):
    course = server.shell(TWO_LESSONS)
    page = pages(server, f"/teach/courses/{course}/who/", signed_in=True)
    save(page, "Add a firm", name="Oak", etp_id="OAKH")
    save(page, "Add a firm", name="Pine", etp_id="PINE")
    save(page, "Add a stake", owner="Oak (OAKH)", owned="Pine (PINE)", percent="80")
    save(page, "Add a sub-identifier to Oak", code="EQ")
    save(page, "Add a sub-identifier to Oak", code="OP")
    save(page, "Add a Client ID", code="FUND")
    save(page, "place Ada", place="OAKH/EQ · Oak", client="FUND")
    save(page, "place Ben", place="OAKH/OP · Oak")
    save(page, "place Cy", place="PINE · Pine")
    save(page, "place Di", place="PINE · Pine", client="FUND")
    predicts(page, "Ben · OAKH/OP", "MPID", "They trade")
    predicts(page, "Di · PINE", "Client ID", "Stopped")
    predicts(page, "Cy · PINE", "Affiliate", "Stopped")
    assert_accessible(page)

    console = page.context.new_page()
    console.goto(f"/teach/new/?course={course}")
    console.get_by_label("Robots").uncheck()
    console.get_by_role("button", name="Create the market").click()
    market = {"code": console.locator("#console").get_attribute("data-code")}
    run_step(console, "open")
    ada, ben, cy, di = (Screen(pages(server), market, name) for name in NAMES)
    meet(ada, ben, "22.00", "mpid")
    expect(ben.lines("Sold")).to_have_count(1)
    meet(ada, di, "22.01", "client")
    expect(di.lines("met an own buy", "FUND")).to_have_count(1)
    meet(ada, cy, "22.02", "affiliate")
    expect(cy.lines("met an own buy", "Affiliate")).to_have_count(1)

    save(page, "Oak 80%", percent="74")
    predicts(page, "Cy · PINE", "Affiliate", "They trade")
    meet(ada, cy, "22.03", "affiliate")
    expect(cy.lines("Sold", "22.03")).to_have_count(1)


def test_sixty_firms_fit_a_laptop_and_a_phone(server, pages):
    page = pages(server, f"/teach/courses/{server.shell(SIXTY_FIRMS)}/who/", signed_in=True)
    expect(page.locator(".box")).to_have_count(60)
    expect(page.locator(".arrow")).to_have_count(30)
    assert_accessible(page)
    page.set_viewport_size({"width": 390, "height": 844})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
