"""The manual's syllabus for 300 students, scaled down: one of ten sections plays each lesson, and
one student each homework. The disk is multiplied up. A server then shows every debrief."""

import json
import tempfile
from contextlib import suppress

import httpx
import psutil

from tests.benchmarks.timing import machine
from tests.support.server import ROOT, Server

STUDENTS, SECTION, ATTEMPTS = 300, 30, 2
CLASSES = (
    *("double-auction", "zero-intelligence", "open-and-close", "two-desks", "which-modifier"),
    *("affiliates", "market-making", "price-discovery", "real-flow", "flash-crash", "bubble"),
    *("sealed-bids", "insider", "tick-size", "block-trades", "arbitrage"),
)
HOMEWORK = (
    *("first-orders", "open-and-close", "two-desks", "market-making", "real-flow"),
    "block-trades",
)
PLAY = """
import json, sys, time
sys.path.insert(0, {root!r})
from django.db import connection
from sandbox.markets import packing
from sandbox.participants.access import first_instructor
from sandbox.reports.summary import store
from sandbox.storage.pieces import work_on
from tests.support.term import play_attempt

def pragma(name):
    return connection.cursor().execute("PRAGMA " + name).fetchone()[0]

def used():
    return pragma("page_size") * (pragma("page_count") - pragma("freelist_count"))

connection.cursor().execute("PRAGMA synchronous=OFF")
course = first_instructor().courses.create(name="Term")
for lesson, students in {plan!r}:
    before = used()
    market = play_attempt(course, lesson, students)
    store.refresh(market.pk)
    loose, began = used() - before, time.perf_counter()
    work_on(packing.pack(market.pk))
    print(json.dumps([market.code, loose, used() - before, time.perf_counter() - began]))
"""


def memory(server):
    own, workers = psutil.Process(server.pid), 0
    for child in own.children():
        with suppress(psutil.NoSuchProcess):
            workers += child.memory_info().rss
    return own.memory_info().rss, workers


def main():
    print(f"{machine()}; SQLite")
    plan = [(name, SECTION) for name in CLASSES] + [(name, 1) for name in HOMEWORK]
    with tempfile.TemporaryDirectory() as folder:
        server = Server(folder)
        code = PLAY.format(root=str(ROOT), plan=plan)
        played = server.manage("shell", "-v0", "-c", f"exec({code!r}, {{}})", timeout=1800)
        rows = [json.loads(line) for line in played.stdout.splitlines()]
        whole_loose = whole_packed = 0
        for (lesson, students), (_, loose, packed, seconds) in zip(plan, rows, strict=True):
            times = STUDENTS // SECTION if students > 1 else STUDENTS * ATTEMPTS
            whole_loose, whole_packed = whole_loose + times * loose, whole_packed + times * packed
            print(
                f"{lesson}, {students} playing: {loose / 1e3:,.0f} KB, "
                f"packed in {seconds:.1f} s to {packed / 1e3:,.0f} KB"
            )
        print(f"The term: {whole_loose / 1e6:,.0f} MB, packed to {whole_packed / 1e6:,.0f} MB")
        with server, httpx.Client(base_url=server.url, timeout=120, trust_env=False) as browser:
            browser.get(server.sign_in_link)
            samples = []
            for code, *_ in rows:
                browser.get(f"/teach/{code}/debrief/").raise_for_status()
                samples.append(memory(server))
        own, workers = (max(each) / 1e6 for each in zip(*samples, strict=True))
        print(f"Showing every debrief: the server {own:.0f} MB, its workers {workers:.0f} MB")


if __name__ == "__main__":
    main()
