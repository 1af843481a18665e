"""Students do `two-desks` as homework at once, each sending an order every five seconds."""

import argparse
import asyncio
import json
import re
import time
from itertools import count
from random import Random

import httpx
import psutil

from sandbox.serving.server import allow_many_sockets
from tests.benchmarks.lean_socket import LeanSocket
from tests.benchmarks.other_commit import server_of
from tests.benchmarks.sockets import percentiles, random_order
from tests.benchmarks.timing import machine

SECONDS, EVERY = 30, 5
ACCEPTED = re.compile(rb'"type":"accepted"[^}]*?"id":"([^"]+)"')
ROSTER = """
from sandbox.participants.models import Course
for n in range({count}):
    Course.objects.get().students.create(name=f"Student {{n}}")
"""
TOKENS = """
import json
from sandbox.classroom.models import Attempt
tokens = []
for attempt in Attempt.objects.all():
    tokens.append((attempt.market.code, attempt.seat.new_token()))
    attempt.seat.save()
print(json.dumps(tokens))
"""


def start_attempts(links):
    began = time.perf_counter()
    for link in links:
        with httpx.Client(trust_env=False, verify=False) as browser:
            browser.get(link)
            posted = {"csrfmiddlewaretoken": browser.cookies["csrftoken"]}
            assert browser.post(link, data=posted).status_code == 302
    print(f"Starting an attempt: {1000 * (time.perf_counter() - began) / len(links):.0f} ms")


async def play(server, tokens):
    process, unanswered, delays = psutil.Process(server.pid), {}, []

    def read(frame):
        for order_id in ACCEPTED.findall(frame) if b'"accepted"' in frame else ():
            delays.append(time.perf_counter() - unanswered.pop(order_id))

    async def trade(number, connection):
        random = Random(number)
        await asyncio.sleep(random.random() * EVERY)
        for n in range(SECONDS // EVERY):
            unanswered[f"{number}-{n}".encode()] = time.perf_counter()
            order = json.loads(random_order(random, f"{number}-{n}"))
            del order["stp"]  # round 1 takes none
            connection.send(json.dumps(order).encode())
            await asyncio.sleep(EVERY)

    connections = [await LeanSocket.connect(server.port, *each, read) for each in tokens]
    await asyncio.sleep(25)  # until every market has opened
    process.cpu_percent()
    await asyncio.gather(*map(trade, count(), connections))
    print(
        f"{len(delays):,} orders, {len(unanswered)} not accepted; to the acknowledgement "
        f"{percentiles(delays)}; server at {process.cpu_percent():.0f}% of a core, "
        f"{process.memory_info().rss / 2**20:.0f} MB, {process.num_threads()} threads"
    )
    for connection in connections:
        connection.transport.close()


def run(commit, students):
    print(f"{commit or 'This checkout'}, {students} attempts")
    with server_of(commit) as server:
        server.shell(ROSTER.format(count=students))
        assigned = json.loads(server.manage("assign", "two-desks", "--json").stdout)
        start_attempts([each["link"] for each in assigned])
        asyncio.run(play(server, json.loads(server.shell(TOKENS))))


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--against", metavar="COMMIT")
    parser.add_argument("--students", type=int, default=400)
    args = parser.parse_args()
    allow_many_sockets()
    print(f"{machine()}; SQLite")
    run(None, args.students)
    if args.against:
        run(args.against, args.students // 2)


if __name__ == "__main__":
    main()
