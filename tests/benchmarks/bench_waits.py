"""The longest wait for an order in one course, beside the largest jobs in another."""

import argparse
import html
import re
import threading
import time
from itertools import count

import httpx
from websockets.exceptions import WebSocketException

from tests.benchmarks.other_commit import server_of
from tests.benchmarks.timing import machine
from tests.support.trading import Client, create_market

EVERY = 0.02
ORDER_NUMBERS = count()
NAME = "The other course"
COURSE = f"""
from sandbox.participants.access import first_instructor
print(first_instructor().courses.create(name={NAME!r}).pk)
"""
ATTEMPTS = """
from sandbox.classroom.homework.attempts import take_attempt
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.classroom.models import Homework
from sandbox.markets.live.journal import OfflineMarket
from sandbox.participants.models import Course
course, text = Course.objects.get(pk={course}), builtin_source("two-desks").decode()
homework = Homework.objects.create(course=course, title="Two desks", text=text, zone="UTC")
for student in course.students.all()[:{count}]:
    market = OfflineMarket(take_attempt(homework, student).market.code)
    for _ in range(12):
        market.commit([entry for _ in range(10) for entry in market.exchange.beat()])
"""
LEFT = """
from sandbox.participants.models import Course
print(Course._base_manager.filter(pk={course}).count())
"""
HIDDEN = re.compile(r'<input type="hidden" name="(\w+)" value="([^"]*)"')


def beside(server, market, label, job):
    """Do a job while one trader sends orders, and give its result."""
    done, waits, stops = threading.Event(), [0.0], []

    def trade():
        while not done.is_set():
            began = time.perf_counter()
            try:
                with Client(server, market) as trader:
                    connected.set()
                    while not done.wait(EVERY):
                        began = time.perf_counter()
                        trader.order(f"o{next(ORDER_NUMBERS)}", "buy", 1, "21.00", tif="ioc")
                        waits.append(time.perf_counter() - began)
            except (TimeoutError, WebSocketException):
                stops.append(time.perf_counter() - began)
                time.sleep(1)

    connected, thread = threading.Event(), threading.Thread(target=trade)
    thread.start()
    try:
        connected.wait(60)
        began = time.perf_counter()
        result = job()
        took = time.perf_counter() - began
    finally:
        done.set()
        thread.join()
    stopped = ", and the market stopped" if stops else ""
    print(
        f"{label:<34}{took:7.1f} s; longest wait {max(waits + stops):6.2f} s{stopped}", flush=True
    )
    return result


def sheet(names, letter):
    """Each student is a firm, which makes the most rows."""
    codes = (f"{chr(ord(letter) + n // 1000)}{n % 1000:03}" for n in count())
    rows = (f"{name},Firm {code},{code},{code}" for name, code in zip(names, codes, strict=False))
    return {"file": ("who.csv", "\n".join(["Student,Firm,ETP ID,MPID", *rows]).encode())}


def run(commit, students, attempts):
    print(f"{commit or 'This checkout'}: {students:,} students, {attempts:,} attempts")
    names = [f"First{n} Last{n}" for n in range(students)]
    with (
        server_of(commit) as server,
        httpx.Client(base_url=server.url, trust_env=False, timeout=1800) as browser,
    ):
        market, course = create_market(server, 1, "--open"), server.shell(COURSE)
        browser.get(server.sign_in_link, follow_redirects=True)

        def post(label, path, status, files=None, **fields):
            fields["csrfmiddlewaretoken"] = browser.cookies["csrftoken"]
            page = beside(
                server, market, label, lambda: browser.post(path, data=fields, files=files)
            )
            if page.status_code != status:
                print(f"  That failed, with status {page.status_code}.")
            return {name: html.unescape(value) for name, value in HIDDEN.findall(page.text)}

        roster, who = (f"/teach/courses/{course}/{page}/" for page in ("roster", "who"))
        for verb, group in (("new", "Team"), ("regrouped", "Squad")):
            rows = (f"{name},{n + 1},{group} {n // 4}" for n, name in enumerate(names))
            text = "\n".join(["Name,ID,Group", *rows])
            shown = post(f"Roster preview, {verb}", roster, 200, text=text)
            post(f"Roster import, {verb}", roster, 302, **shown | {"save": 1, "firms": 1})
        shown = post("Who is who preview", f"{who}upload/", 200, sheet(names, "A"), remove_absent=1)
        post("Who is who save", f"{who}upload/", 302, **shown | {"remove_absent": 1})
        for where in ("none", "evenly"):
            post(
                f"Placing everyone: {where}",
                who,
                302,
                **{"placing-who": "all", "placing-where": where},
            )
        server.manage(
            "shell",
            "--no-imports",
            "-c",
            ATTEMPTS.format(course=course, count=attempts),
            timeout=3600,
        )
        beside(server, market, "Backup", lambda: server.manage("backup", server.data, timeout=3600))

        def delete():
            posted = {"name": NAME, "csrfmiddlewaretoken": browser.cookies["csrftoken"]}
            assert browser.post(f"/courses/{course}/delete/", data=posted).status_code == 302
            while server.shell(LEFT.format(course=course)) != "0":
                time.sleep(2)

        beside(server, market, "Deleting the course", delete)


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--against", metavar="COMMIT")
    parser.add_argument("--students", type=int, default=5000)
    parser.add_argument("--attempts", type=int, default=360)
    args = parser.parse_args()
    print(f"{machine()}; SQLite")
    for commit in (None, args.against) if args.against else (None,):
        run(commit, args.students, args.attempts)


if __name__ == "__main__":
    main()
