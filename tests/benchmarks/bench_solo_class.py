"""A class joins `orders-that-move` at one instant, and each student plays it to its end."""

import argparse
import asyncio
import json
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from random import Random

import httpx
import psutil

from tests.benchmarks.lean_socket import LeanSocket
from tests.benchmarks.sockets import percentiles
from tests.benchmarks.timing import machine
from tests.support.server import Server

STEPS, PATIENCE_SECONDS = 6, 600
START = """
from sandbox.classroom.runs.starting import start_lesson
from sandbox.participants.models import Course
print(start_lesson(Course.objects.get(), "orders-that-move").code)
"""
TOKENS = """
import json
from sandbox.classroom.models import OwnMarket
tokens = []
for own in OwnMarket.objects.all():
    tokens.append((own.seat.market.code, own.seat.new_token()))
    own.seat.save()
print(json.dumps(tokens))
"""


def join(server, code, number):
    """The seconds from pressing Join to her own screen."""
    with httpx.Client(base_url=server.url, trust_env=False, verify=False, timeout=120) as browser:
        browser.get(f"/j/{code}/")
        posted = {"csrfmiddlewaretoken": browser.cookies["csrftoken"], "name": f"Student {number}"}
        began = time.perf_counter()
        page = browser.post(f"/j/{code}/", data=posted, follow_redirects=True)
        assert page.status_code == 200
        assert code not in page.url.path
        return time.perf_counter() - began


class Student:
    def __init__(self, number, thinking):
        self.random, self.seen, self.thinking = Random(number), set(), thinking
        self.unanswered, self.delays, self.finished = {}, [], asyncio.Event()

    async def connect(self, server, code, token):
        self.socket = await LeanSocket.connect(server.port, code, token, self.read)

    def read(self, frame):
        for message in json.loads(frame):
            kind = message["type"]
            if kind == "accepted":
                self.delays.append(time.perf_counter() - self.unanswered.pop(message["id"]))
            elif kind == "goal" and message["order"]:
                self.once({"type": "order", "id": f"step{message['step']}", **message["order"]})
            elif kind == "question" and message["id"]:
                self.once({"type": "answer", "id": message["id"], "value": 0})
            elif kind == "lesson" and message["stage"] == "finished":
                self.finished.set()

    def once(self, message):
        if message["id"] not in self.seen:
            self.seen.add(message["id"])
            thinking = 0.5 + self.random.random() * self.thinking
            asyncio.get_running_loop().call_later(thinking, self.send, message)

    def send(self, message):
        if message["type"] == "order":
            self.unanswered[message["id"]] = time.perf_counter()
        self.socket.send(json.dumps(message).encode())


async def play(server, code, tokens, thinking):
    process = psutil.Process(server.pid)
    students = [Student(n, thinking) for n in range(len(tokens))]
    process.cpu_percent()
    await asyncio.gather(*(x.connect(server, *t) for x, t in zip(students, tokens, strict=True)))
    watching = asyncio.create_task(watch(server, code))
    ends = [asyncio.create_task(each.finished.wait()) for each in students]
    done, _ = await asyncio.wait(ends, timeout=PATIENCE_SECONDS)
    assert watching.cancel(), watching.exception()
    delays = [delay for each in students for delay in each.delays]
    unanswered = sum(len(each.unanswered) for each in students)
    print(
        f"{len(done)} of {len(students)} finished; {len(delays):,} orders accepted, {unanswered} "
        f"unanswered; to the acknowledgement {percentiles(delays)}; server at "
        f"{process.cpu_percent():.0f}% of a core, {process.memory_info().rss / 2**20:.0f} MB"
    )
    assert len(delays) == STEPS * len(done) == STEPS * len(students)


async def watch(server, code):
    """The console and the projector, which each look every two seconds."""
    async with httpx.AsyncClient(trust_env=False, verify=False, timeout=60) as console:
        await console.get(server.sign_in_link, follow_redirects=True)
        while True:
            (await console.get(f"{server.url}/teach/{code}/solo/")).raise_for_status()
            await asyncio.sleep(1)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--thinking", type=float, default=10, help="the most seconds before an act")
    args = parser.parse_args()
    count = args.students
    print(f"{machine()}; SQLite")
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        code = server.shell(START)
        with ThreadPoolExecutor(count) as browsers:
            waits = list(browsers.map(lambda n: join(server, code, n), range(count)))
        print(f"{count} join at once; to her own screen {percentiles(waits)}")
        asyncio.run(play(server, code, json.loads(server.shell(TOKENS)), args.thinking))


if __name__ == "__main__":
    main()
