"""A lecture hall on one server: 1,000 traders who each send an order a second, first in peace, then
beside a stalled client and a flooding one, and then while 300 more join by name at once."""

import asyncio
import json
import re
import socket
import tempfile
import time
from contextlib import suppress
from itertools import count
from multiprocessing import get_context
from random import Random

import httpx
import psutil
from websockets.exceptions import ConnectionClosed

from tests.benchmarks.sockets import open_socket, order_frame, percentiles, random_order
from tests.benchmarks.timing import machine
from tests.support.server import Server
from tests.support.trading import create_market

TRADERS = 1000
JOINERS = 300
WATCHED_SCREENS = 50
PHASE_SECONDS = 20

ACCEPTED = re.compile(r'"type":"accepted"[^}]*?"id":"([^"]+)"')
PROBE = re.compile(r'\["21\.90",(\d+)\]')


class Hall:
    def __init__(self, port, market):
        self.port, self.market = port, market
        self.sending = True
        self.unanswered = {}
        self.books = {}
        self.probes = {}
        self.sent = 0
        self.to_answer, self.to_screens = [], []

    def connect(self, number, **options):
        token = self.market["traders"][number]["token"]
        return open_socket(self.port, self.market["code"], token, **options)

    async def trade(self, number, connection):
        random = Random(number)
        due = time.perf_counter() + random.random()
        for n in count():
            await asyncio.sleep(due - time.perf_counter())
            if not self.sending:
                return
            self.unanswered[f"{number}-{n}"] = time.perf_counter()
            self.sent += 1
            await connection.send(random_order(random, f"{number}-{n}"))
            due += 1

    async def read(self, number, connection):
        seen = 0
        async for frame in connection:
            now = time.perf_counter()
            for order_id in ACCEPTED.findall(frame):
                if sent_at := self.unanswered.pop(order_id, None):
                    self.to_answer.append(now - sent_at)
            if '"type":"book"' in frame:
                self.books[number] = frame
                if number % (TRADERS // WATCHED_SCREENS) == 0 and (found := PROBE.findall(frame)):
                    shown = int(found[-1])
                    self.to_screens += (now - self.probes[n] for n in range(seen + 1, shown + 1))
                    seen = shown

    async def probe(self, connection):
        """Adds one share at a time to a price of its own, which tells when a screen has seen it."""
        random = Random(0)
        for n in count(1):
            await asyncio.sleep(random.uniform(0.05, 0.15))
            if not self.sending:
                return
            self.probes[n] = time.perf_counter()
            await connection.send(order_frame(f"probe{n}", "buy", 1, 2190))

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
        hall = Hall(port, market)
        narrow = socket.create_connection(("127.0.0.1", port))
        narrow.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 2048)
        stalled = await hall.connect(TRADERS + 1, sock=narrow)
        stalled.transport.pause_reading()
        flooder = await hall.connect(TRADERS + 2, max_queue=None)
        with suppress(TimeoutError, ConnectionClosed):
            async with asyncio.timeout(PHASE_SECONDS):
                for n in count():
                    await flooder.send(order_frame(f"flood{n}", "sell", 1, 2300))
                    await asyncio.sleep(0)

    asyncio.run(run())


def join_at_once(port, market):
    async def join(number):
        async with httpx.AsyncClient(
            base_url=f"http://127.0.0.1:{port}", timeout=120, trust_env=False, verify=False
        ) as browser:
            path = f"/j/{market['code']}/"
            await browser.get(path)
            form = {"name": f"Student {number}", "code": market["code"]}
            form["csrfmiddlewaretoken"] = browser.cookies["csrftoken"]
            page = await browser.post(path, data=form, follow_redirects=True)
            assert page.url.path == f"/m/{market['code']}/", page.text

    async def run():
        start = time.perf_counter()
        await asyncio.gather(*map(join, range(JOINERS)))
        print(f"{JOINERS} students joined in {time.perf_counter() - start:.1f} s", flush=True)

    asyncio.run(run())


async def apart(function, *args):
    """Run in another process, so as not to add to the delays that this one measures."""
    process = get_context("spawn").Process(target=function, args=args)
    process.start()
    await asyncio.to_thread(process.join)
    assert process.exitcode == 0


def last_book(frame):
    return json.dumps([message for message in json.loads(frame) if message["type"] == "book"][-1])


async def run(server, market):
    hall, process = Hall(server.port, market), psutil.Process(server.pid)
    connections = [await hall.connect(number, max_queue=None) for number in range(TRADERS + 1)]
    readers = [asyncio.create_task(hall.read(*each)) for each in enumerate(connections)]
    senders = [asyncio.create_task(hall.trade(*each)) for each in enumerate(connections[:-1])]
    senders.append(asyncio.create_task(hall.probe(connections[-1])))
    await asyncio.sleep(3)
    await hall.phase("In peace", process, asyncio.sleep(PHASE_SECONDS))
    await hall.phase("Stalled and flooding", process, apart(misbehave, server.port, market))
    await hall.phase("While they joined", process, apart(join_at_once, server.port, market))
    hall.sending = False
    await asyncio.gather(*senders)
    await asyncio.sleep(5)
    books = {last_book(frame) for frame in hall.books.values()}
    print(
        f"{hall.sent:,} orders, {len(hall.unanswered)} unanswered; "
        f"{sum(reader.done() for reader in readers)} connections lost; "
        f"{len(hall.books):,} screens show {len(books)} book; "
        f"server {process.memory_info().rss / 2**20:.0f} MB"
    )
    await asyncio.gather(*(connection.close() for connection in connections))


def main():
    from uvicorn.loops.auto import auto_loop_factory

    from sandbox.server import allow_many_sockets

    allow_many_sockets()
    print(f"{machine()}; {TRADERS:,} traders, an order a second each; SQLite")
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        market = create_market(server, TRADERS + 3, "--open")
        with asyncio.Runner(loop_factory=auto_loop_factory()) as runner:
            runner.run(run(server, market))


if __name__ == "__main__":
    main()
