"""Passing, pausing and ending, on real screens and from a program."""

import httpx
import pytest
from playwright.sync_api import expect

from sandbox.client import Client, RejectedError, SignedOutError
from tests.support.browser import assert_accessible
from tests.support.screen import Screen

SET_UP = """
from datetime import UTC, datetime
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.classroom.models import Attempt
from sandbox.coursework.homework.attempts import take_attempt
from sandbox.participants.access import first_instructor
course = first_instructor().courses.create(name="FIN 412")
ada = course.students.create(name="Ada Park")
course.students.create(name="Ben Osei")
text, due = builtin_source("two-desks").decode(), datetime(2099, 1, 15, 22, tzinfo=UTC)
homework = course.homework.create(title="Two desks", text=text, zone="America/New_York", due=due)
attempt = take_attempt(homework, ada)
Attempt.objects.update(ends=due)
print(f"/j/{attempt.market.code}/{attempt.seat.key}/")
"""


def test_a_paused_attempt_hides_its_book_and_a_pass_is_noted(server, pages):
    page = pages(server, server.shell(SET_UP).split()[-1], size="phone")
    page.set_viewport_size({"width": 375, "height": 700})
    page.locator("main button").click()
    expect(page.locator("#own-ends")).to_contain_text("15 Jan 2099, 17:00 EST")
    page.get_by_role("button", name="Open the round now").click()
    expect(page.locator("#ask")).to_contain_text("2")
    assert_accessible(page)
    page.get_by_role("button", name="Pass", exact=True).click()
    expect(page.locator("#passed")).to_have_text("Your pass is noted.")
    page.get_by_role("button", name="Pause").click()
    expect(page.locator("#own-hidden")).to_be_visible()
    page.reload()
    expect(page.locator("#own-hidden")).to_be_visible()
    expect(page.locator("#ask")).not_to_contain_text("2")
    page.get_by_role("button", name="Go on").click()
    expect(page.locator("#ask")).to_contain_text("2")


def test_programs_pass_until_they_are_forbidden_and_the_class_is_ended(server, pages):
    server.shell(SET_UP)
    console = pages(server, signed_in=True)
    console.get_by_role("button", name="Start Two desks, one firm").click()
    code = console.url.split("/")[-2]
    ben = Screen(pages(server), {"code": code}, "Ben Osei")
    ben.page.get_by_role("link", name="Your programs").click()
    ben.page.get_by_role("button", name="Make a token").click()
    token = ben.page.get_by_label("Token", exact=True).input_value()
    ben.page.get_by_role("button", name="Close", exact=True).click()

    def rest_pass():
        headers = {"Authorization": f"Bearer {token}"}
        return httpx.post(f"{server.url}/api/pass", headers=headers, trust_env=False)

    with Client(server.url, code, token) as program:
        assert rest_pass().status_code == 422
        with pytest.raises(RejectedError, match="No round is open"):
            program.pass_round()
        console.get_by_role("button", name="Start by hand").click()
        ben.expect("#pass").to_be_visible()
        program.pass_round()
        ben.expect("#passed").to_have_text("Your pass is noted.")
        assert rest_pass().json() == {"type": "passed", "round": 1}
        console.get_by_role("switch", name="Programs").uncheck()
        with pytest.raises(SignedOutError):
            list(program.messages(30))
    assert rest_pass().status_code == 401

    course = console.context.new_page()
    course.goto("/teach/")
    course.set_viewport_size({"width": 375, "height": 700})
    expect(course.get_by_role("heading", name="FIN 412", exact=True)).to_be_in_viewport()
    assert course.evaluate("document.documentElement.scrollWidth") <= 375
    assert_accessible(course)
    console.get_by_role("button", name="End and grade").click()
    console.get_by_role("button", name="Yes, go ahead").click()
    expect(console.locator("#next-step")).to_have_text("Open the debrief")
    ben.expect("body").to_have_attribute("data-stage", "finished")
    ben.expect("#banners").to_contain_text("ended before this round opened")
