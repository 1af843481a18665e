"""A lecture hall in one lesson: 1,000 traders who each send an order a second, first in peace, then
beside a stalled client and a flooding one, and then while 300 more join by name at once."""

import argparse
import asyncio
import gc
import json
import re
import socket
import time
from contextlib import suppress
from functools import partial
from itertools import count
from multiprocessing import get_context
from random import Random

import psutil
from websockets.exceptions import ConnectionClosed

from tests.benchmarks.joiners import join_at_once, screen_files
from tests.benchmarks.lean_socket import LeanSocket
from tests.benchmarks.open_lesson import open_lesson
from tests.benchmarks.other_commit import server_of
from tests.benchmarks.sockets import open_socket, order_frame, percentiles, random_order
from tests.benchmarks.timing import machine

TRADERS = 1000
JOINERS = 300
WATCHED_SCREENS = 50
PHASE_SECONDS = 20

ACCEPTED = re.compile(rb'"type":"accepted"[^}]*?"id":"([^"]+)"')
PROBE = re.compile(rb'\["21\.90",(\d+)\]')


class Hall:
    def __init__(self, port, market):
        self.port, self.market = port, market
        self.sending = True
        self.unanswered = {}
        self.books = {}
        self.probes, self.shown = {}, {}
        self.sent = 0
        self.to_answer, self.to_screens = [], []

    def connect(self, number):
        token, on_frame = self.market["traders"][number]["token"], partial(self.read, number)
        return LeanSocket.connect(self.port, self.market["code"], token, on_frame)

    async def trade(self, number, connection):
        random = Random(number)
        due = time.perf_counter() + random.random()
        for n in count():
            await asyncio.sleep(due - time.perf_counter())
            if not self.sending:
                return
            self.unanswered[f"{number}-{n}".encode()] = time.perf_counter()
            self.sent += 1
            connection.send(random_order(random, f"{number}-{n}").encode())
            due += 1

    def read(self, number, frame):
        now = time.perf_counter()
        if b'"type":"accepted"' in frame:
            for order_id in ACCEPTED.findall(frame):
                if sent_at := self.unanswered.pop(order_id, None):
                    self.to_answer.append(now - sent_at)
        if b'"type":"book"' in frame:
            self.books[number] = frame
            if number % (TRADERS // WATCHED_SCREENS) == 0 and (found := PROBE.findall(frame)):
                # A robot may have round lots at the same price.
                latest = len(self.probes) - (len(self.probes) - int(found[-1])) % 100
                seen, self.shown[number] = self.shown.get(number, 0), latest
                news = range(seen + 1, self.shown[number] + 1)
                self.to_screens += (now - self.probes[n] for n in news)

    async def probe(self, connection):
        """Adds one share at a time to a price of its own, which tells when a screen has seen it."""
        random = Random(0)
        for n in count(1):
            await asyncio.sleep(random.uniform(0.05, 0.15))
            if not self.sending:
                return
            self.probes[n] = time.perf_counter()
            connection.send(order_frame(f"probe{n}", "buy", 1, 2190).encode())

    async def phase(self, name, process, work):
        self.to_answer, self.to_screens = [], []
        process.cpu_percent()
        await work
        print(
            f"{name}: to the answer {percentiles(self.to_answer)}; to other screens "
            f"{percentiles(self.to_screens)}; server at {process.cpu_percent():.0f}% of a core"
        )


def misbehave(port, market):
    """One client that never reads, and one that sends as fast as it can and reads all it gets."""

    async def run():
        code, tokens = market["code"], [trader["token"] for trader in market["traders"]]
        narrow = socket.create_connection(("127.0.0.1", port))
        narrow.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 2048)
        stalled = await open_socket(port, code, tokens[-2], sock=narrow)
        stalled.transport.pause_reading()
        flooder = await open_socket(port, code, tokens[-1], max_queue=None)
        with suppress(TimeoutError, ConnectionClosed):
            async with asyncio.timeout(PHASE_SECONDS):
                for n in count():
                    await flooder.send(order_frame(f"flood{n}", "sell", 1, 2300))
                    await asyncio.sleep(0)

    asyncio.run(run())


async def apart(function, *args):
    """Run in another process, so as not to add to the delays that this one measures."""
    process = get_context("spawn").Process(target=function, args=args)
    process.start()
    if psutil.POSIX:  # in a real hall, these clients have processors of their own
        psutil.Process(process.pid).nice(19)
    await asyncio.to_thread(process.join)
    assert process.exitcode == 0


def last_book(frame):
    return json.dumps([message for message in json.loads(frame) if message["type"] == "book"][-1])


async def run(server, market):
    hall, process = Hall(server.port, market), psutil.Process(server.pid)
    connections = [await hall.connect(number) for number in range(TRADERS + 1)]
    gc.disable()  # its pauses would be counted as the server's
    senders = [asyncio.create_task(hall.trade(*each)) for each in enumerate(connections[:-1])]
    senders.append(asyncio.create_task(hall.probe(connections[-1])))
    await asyncio.sleep(3)
    await hall.phase("In peace", process, asyncio.sleep(PHASE_SECONDS))
    await hall.phase("Stalled and flooding", process, apart(misbehave, server.port, market))
    joining = apart(join_at_once, server.port, market["code"], screen_files(server), JOINERS)
    await hall.phase("While they joined", process, joining)
    hall.sending = False
    await asyncio.gather(*senders)
    await asyncio.sleep(5)
    books = {last_book(frame) for frame in hall.books.values()}
    print(
        f"{hall.sent:,} orders, {len(hall.unanswered)} unanswered; "
        f"{sum(each.transport.is_closing() for each in connections)} connections lost; "
        f"{len(hall.books):,} screens show {len(books)} book; "
        f"server {process.memory_info().rss / 2**20:.0f} MB, and its other processes "
        f"{sum(each.memory_info().rss for each in process.children()) / 2**20:.0f} MB"
    )
    for connection in connections:
        connection.transport.close()


def main():
    from uvicorn.loops.auto import auto_loop_factory

    from sandbox.serving.server import allow_many_sockets

    parser = argparse.ArgumentParser()
    parser.add_argument("--against", metavar="COMMIT")
    against = parser.parse_args().against
    allow_many_sockets()
    print(f"{machine()}; {TRADERS:,} traders, an order a second each; SQLite")
    for commit in dict.fromkeys([None, against]):
        print(f"{commit or 'This checkout'}:")
        with server_of(commit) as server:
            market = open_lesson(server, TRADERS + 3)
            with asyncio.Runner(loop_factory=auto_loop_factory()) as runner:
                runner.run(run(server, market))


if __name__ == "__main__":
    main()
