"""`python -m tests.pictures` follows the guide on a new server, and saves its pictures."""

import re
import tempfile
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.browser.test_orders_that_move import fill_in_the_ticket
from tests.support.browser import LAUNCH_ARGS, Pages, find_browser, in_class
from tests.support.screen import Screen
from tests.support.server import ROOT, Server

DOCS = ROOT / "docs"
LETTERS = "ABCDEF"
CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section\n" + "".join(
    f"Student {letter},{9000 + n},{101 + n},student{n},Section {1 + n % 2}\n"
    for n, letter in enumerate(LETTERS)
)
# Four students do the homework, some more carefully than others, and five come to a class.
PLAY = """
    import sys
    sys.path.insert(0, %r)
    from sandbox.classroom.models import Homework, Student
    from sandbox.classroom.questions.quiz import quiz_of
    from sandbox.classroom.runs import controls
    from sandbox.classroom.runs.starting import start_lesson
    from sandbox.coursework.attempts import take_attempt
    from sandbox.markets import ending
    from sandbox.markets.core.requests import GiveAnswer
    from sandbox.people.rosters.seats import take_seat
    from tests.support.lessons import Offline
    from tests.support.term import play_out
    from tests.support.trading import place

    homework, students = Homework.objects.get(), list(Student.objects.order_by("pk"))
    market = start_lesson(homework.course, "first-orders")
    play_out(market, [take_seat(student, market).pk for student in students[:5]])
    for n, student in enumerate(students[:4]):
        attempt = take_attempt(homework, student)
        running, seat = Offline(attempt.market), attempt.seat.pk
        exchange, director = running.exchange, running.director
        exchange.online = frozenset([seat])
        running.handle(controls.start())
        while not ending.has_finished(exchange):
            running.beat(10)
            if (poll := quiz_of(exchange).current) and (key := poll.key(seat)):
                choices = poll.asked.choices
                right = choices.index(key.correct) if choices else float(key.low + key.high) / 2
                running.handle(GiveAnswer(seat, poll.asked.id, 0 if n %% 2 else right))
            elif director.progress.stage == "trading" and director.elapsed < 240 - 40 * n:
                side, stp = director.parts[seat].side, "N" if director.round.require_stp else None
                running.handle(place(seat, f"o{exchange.seq}", side, 100, None, stp=stp))
"""


def save(page, name, height=None):
    page.wait_for_load_state()
    clip = height and {"x": 0, "y": 0, "width": page.viewport_size["width"], "height": height}
    page.screenshot(path=DOCS / f"{name}.png", clip=clip, animations="disabled")


def press(page, name, role="button"):
    page.get_by_role(role, name=name).first.click()


def a_roster(teacher, folder):
    """Gives the students' personal links."""
    press(teacher, "Add a course", "link")
    teacher.get_by_label("Name").fill("FIN 412")
    press(teacher, "Save")
    press(teacher, "Roster of FIN 412", "link")
    (folder / "canvas.csv").write_text(CANVAS, encoding="utf-8")
    teacher.get_by_label("Upload a file").set_input_files(folder / "canvas.csv")
    press(teacher, "Preview")
    save(teacher, "guide/roster", 670)
    press(teacher, "Import 6 students")
    press(teacher, "Print personal links", "link")
    return teacher.locator(".link-card .address").all_inner_texts()


def a_class(server, pages, teacher):
    teacher.goto("/teach/lessons/two-desks/")
    press(teacher, "Open the waiting room")
    market = {"code": teacher.url.split("/")[-2]}
    sizes = ["laptop", *["phone"] * 3]
    screens = [
        Screen(pages(server, size=size), market, f"Student {letter}")
        for letter, size in zip(LETTERS, sizes, strict=False)
    ]
    press(teacher, "Start by hand")
    press(teacher, "Open round 1")
    for turn in range(4):
        teacher.wait_for_timeout(6000)  # so that the chart has something to show
        for screen in screens[: 4 - turn // 2]:
            screen.page.locator("#send").click()
    teacher.wait_for_timeout(2000)
    save(teacher, "guide/console", 690)
    save(screens[0].page, "trading-screen")
    save(screens[1].page, "guide/phone")
    press(teacher, "End and grade")
    press(teacher, "Yes, go ahead")
    for screen in screens:
        screen.page.close()


def a_solo_lesson(server, pages, teacher, link):
    teacher.goto("/teach/lessons/orders-that-move/")
    press(teacher, "Open the waiting room")
    phone = pages(server, link, size="phone")
    press(phone, "Join Orders that move")
    expect(phone.locator("#script-title")).to_have_text("Step 1 of 6.", timeout=60_000)
    fill_in_the_ticket(phone)
    phone.locator("#send").tap()
    phone.locator(".question-choices").get_by_text("The two orders trade").tap()
    phone.locator("#question-send").tap()
    for _ in range(2):
        press(phone.locator("#script-frames"), re.compile("Next"))
    save(phone, "guide/frames")


def homework_and_grades(server, teacher):
    teacher.goto("/teach/lessons/two-desks/")
    teacher.get_by_text("Set it as homework").click()
    teacher.get_by_label("Due").fill("2099-01-22T17:00")
    press(teacher, "Assign to the roster")
    server.shell(PLAY % str(ROOT))
    teacher.reload()
    save(teacher, "guide/homework", 560)
    teacher.goto("/teach/")
    press(teacher, "Gradebook of FIN 412", "link")
    save(teacher, "guide/gradebook", 570)
    teacher.get_by_role("row", name="Student A").get_by_role("link").last.click()
    sums = teacher.locator(".card", has_text="Two desks, one firm homework").first
    sums.screenshot(path=DOCS / "guide/sum.png")


def main():
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser(), args=LAUNCH_ARGS)
        pages = Pages(browser)
        with Server(folder, env={"OPENBELL_SEED": "pictures"}) as server:
            teacher = pages(server, "/teach/", signed_in=True)
            save(teacher, "guide/lessons", 460)
            links = a_roster(teacher, Path(folder))
            a_class(server, pages, teacher)
            homework_and_grades(server, teacher)
            a_solo_lesson(server, pages, teacher, in_class(links[0]))
        browser.close()


if __name__ == "__main__":
    main()
