"""Drills on a phone: practice from the lab, and an assigned one across a restart."""

from playwright.sync_api import expect

from tests.support.browser import assert_accessible


def pick(page):
    """Take the first choice, and say whether it was right."""
    expect(page.locator(".frame-picture")).to_have_count(1)
    page.locator("button.drill-choice").first.click()
    expect(page.get_by_role("button", name="Next frame")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    return page.locator("#verdict").inner_text() == "Right."


def test_practice_from_the_lab(server, pages):
    page = pages(server, "/lab/", size="phone")
    page.get_by_role("link", name="Drills").click()
    assert_accessible(page)
    page.get_by_label("Under the rules of").select_option(label="NYSE, 2013")
    page.get_by_role("button", name="Pegged orders").click()
    expect(page.locator(".drill-story")).to_contain_text("NYSE, 2013")
    assert_accessible(page)
    right = 0
    for onward in ["Next question"] * 4 + ["See how you did"]:
        right += pick(page)
        page.get_by_role("link", name=onward).click()
    expect(page.get_by_role("heading")).to_have_text(f"Pegged orders: {right} of 5 right")
    page.locator("summary").first.click()
    page.get_by_role("link", name="Open it in the rule lab").first.click()
    expect(page.locator("#steps")).to_contain_text("peg=")


def test_an_assigned_drill_survives_a_restart(server, pages):
    enrol = "from sandbox.participants.models import Course; course = Course.objects.get(); "
    enrol += "print(course.pk, course.students.create(name='Ada').key)"
    teacher = pages(server, "/teach/", signed_in=True)
    course, key = server.shell(enrol).split()[-2:]
    teacher.goto(f"/teach/courses/{course}/")
    teacher.get_by_role("link", name="Assign a drill").click()
    teacher.get_by_label("Auctions").check()
    teacher.get_by_label("Questions on each topic").fill("2")
    assert_accessible(teacher)
    teacher.get_by_role("button", name="Assign to the roster").click()
    expect(teacher.locator("#by-topic")).to_contain_text("No answers yet")

    page = pages(server, f"/s/{key}/", size="phone")
    page.get_by_role("link", name="Drill: auctions").click()
    page.get_by_role("button", name="Start attempt 1 of 2").click()
    right = pick(page)
    assert_accessible(page)
    page.get_by_role("link", name="Next question").click()
    second = page.locator(".drill-story").inner_text()
    page.wait_for_load_state("networkidle")
    server.kill()
    server.start()
    page.reload()
    expect(page.locator(".drill-story")).to_have_text(second, use_inner_text=True)
    right += pick(page)
    page.get_by_role("link", name="See how you did").click()
    expect(page.get_by_role("heading")).to_contain_text(f"Ada: {right} of 2 right")

    teacher.reload()
    expect(teacher.locator("#by-topic")).to_contain_text(f"{right} of 2")
    teacher.get_by_role("link", name="gradebook", exact=True).click()
    expect(teacher.locator("#sheet tbody")).to_contain_text(f"{5 * right}.00")
