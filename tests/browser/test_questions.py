"""Questions on a real server: what each screen shows, and all that it is sent."""

import json

import httpx
import pytest
from playwright.sync_api import expect

from sandbox.client import Client, RejectedError
from sandbox.markets.auth import cookie_name
from tests.support.browser import assert_accessible, in_class
from tests.support.questions import LESSON, RIGHT, WHY_CHOICE, WHY_NUMBER

START = """
import json
from sandbox.classroom.models import Homework
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.attempts import take_attempt
from sandbox.markets.seating import join
from sandbox.participants.models import Course

course, text = Course.objects.first(), {lesson!r}
if {graded}:
    homework = Homework.objects.create(course=course, title="Asking", text=text, zone="UTC")
    seat = other = take_attempt(homework, course.students.create(name="Ada")).seat
else:
    market = start_lesson(course, text.encode(), seed=1)
    seat, other = join(market, "Ada"), join(market, "Bo")
token = other.new_token()
other.save()
print(json.dumps([seat.market.code, seat.key, token]))
"""
DRILLED = LESSON.replace('id = "mine"', 'drill = "luld"\n[[rounds.questions]]\nid = "mine"')
SECRETS = (
    WHY_CHOICE,
    WHY_NUMBER,
    "731.25",
    '"correct"',
    '"right":true',
    '"right":false',
    "Not right",
)
READS = "question", "answers", "lesson", "goal", "scores", "messages", "market", "brief", "news"


class Watch:
    """Ada's phone, a token, and everything that they and any other watched page are sent."""

    def __init__(self, server, pages, *, graded=False):
        made = server.shell(START.format(lesson=DRILLED, graded=graded))
        self.code, key, self.token = json.loads(made)
        self.rest = httpx.Client(
            base_url=server.url,
            cookies={cookie_name(self.code): key},
            headers={"Authorization": f"Bearer {self.token}"},
            timeout=60,
            trust_env=False,
        )
        self.sent, self.phone = [], pages(server, size="phone")
        self.phone.set_viewport_size({"width": 375, "height": 667})
        cookie = {"name": cookie_name(self.code), "value": key, "url": in_class(server.url)}
        self.phone.context.add_cookies([cookie])
        self.open(self.phone, f"/m/{self.code}/")

    def open(self, page, path):
        page.on("websocket", lambda line: line.on("framereceived", lambda x: self.sent.append(x)))
        self.sent.append(page.goto(path).text())
        return page

    def report(self):
        while (page := self.rest.get(f"/m/{self.code}/report/")).status_code == 202:
            self.phone.wait_for_timeout(200)
        assert "Your orders" in page.text
        return page.text

    def leaks(self):
        replies = [self.rest.get(f"/api/{name}").text for name in READS]
        everything = "".join([*self.sent, *replies, self.report(), self.phone.content()])
        return [each for each in SECRETS if each in everything]

    def choose(self, words):
        self.phone.get_by_label(words).check()
        self.phone.locator("#question-send").click()


@pytest.mark.slow
def test_a_class_answers_and_nobody_is_told_early(server, pages):
    watch = Watch(server, pages)
    phone, dialog = watch.phone, watch.phone.locator("#question")
    console = pages(server, f"/teach/{watch.code}/", signed_in=True)
    room = watch.open(console.context.new_page(), f"/teach/{watch.code}/projector/")
    console.get_by_role("button", name="Start by hand").click()

    expect(dialog).to_contain_text("The <b>last</b> sale")
    assert_accessible(phone)
    watch.choose("The best bid")
    expect(room.locator("#poll-count")).to_have_text("1 of 2 answered")
    phone.reload()
    expect(dialog).to_contain_text("Your answer is in: The best bid")
    with Client(server.url, watch.code, watch.token) as bo:
        right = bo.latest("question")["choices"].index(RIGHT)
        bo.answer("q1", right)
        with pytest.raises(RejectedError):
            bo.answer("spread", 731.3)
    again = watch.rest.post("/api/answers/q1", json={"value": (right + 1) % 4})
    assert again.json() == {"type": "answered", "id": "q1", "repeat": True}
    console.get_by_role("button", name="Close the question").click()
    expect(room.locator("#poll-title")).to_have_text("How the class answered")
    assert watch.leaks() == []

    console.get_by_role("button", name="Show the answer").click()
    expect(room.locator(".question-spread .right")).to_contain_text(f"{RIGHT} ✓ Right1")
    expect(dialog).to_contain_text(WHY_CHOICE)
    for page in room, console, phone:
        assert_accessible(page)
    console.get_by_role("button", name="Next question").click()
    expect(dialog).to_contain_text("What is the spread?")
    console.get_by_role("button", name="Skip it").click()
    console.locator("#confirm-dialog [value=yes]").click()
    expect(dialog).to_be_hidden()
    leaks = watch.leaks()
    assert WHY_CHOICE in leaks
    assert not {WHY_NUMBER, "731.25"} & set(leaks)

    console.get_by_role("button", name="Open round 1").click()
    console.get_by_role("button", name="Close round 1").click()
    console.locator("#confirm-dialog [value=yes]").click()
    for page in phone, room:
        expect(page.locator(".frame-picture")).to_have_count(1)
    console.get_by_role("button", name="Start round 2").click()
    expect(dialog).to_contain_text("You gave no answer.")
    console.goto(f"/teach/{watch.code}/debrief/")
    expect(console.locator("#asked")).to_contain_text("wrong answer, from 1: The best bid")
    expect(console.locator("#asked .asked")).to_have_count(2)


def test_a_graded_attempt_never_tells_a_fixed_answer(server, pages):
    watch = Watch(server, pages, graded=True)
    phone, dialog = watch.phone, watch.phone.locator("#question")
    watch.choose("The midpoint")
    expect(dialog).to_contain_text("your grades page will have the right answer")
    phone.locator("#question-leave").click()
    phone.get_by_label("Your answer, as a number").fill("-3.5")
    phone.keyboard.press("Enter")
    expect(dialog).to_contain_text("Your answer is in: -3.5")
    assert watch.leaks() == []
