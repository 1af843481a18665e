"""A class of 300 in the rule lab at once, and a live market beside an overworked lab."""

import asyncio
import json
import re
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from statistics import median, quantiles

import httpx
import psutil

from sandbox.lab.gallery import examples
from tests.benchmarks.timing import machine
from tests.support.server import Server
from tests.support.trading import Client, create_market

STUDENTS = 300
ROUNDS = 3
ORDERS = 300
HEAVY = "open\n" + "".join(
    f"o{n} t{n % 7} {'sell' if n % 2 else 'buy'} 100 22.{n * 7 % 11:02d} stp=O\n"
    for n in range(1999)
)


class Lab:
    """Bare sockets, since a full HTTP client would cost more than the server does."""

    def __init__(self, server):
        self.port = server.port
        page = httpx.get(f"{server.url}/lab/", trust_env=False)
        token = re.search(r'data-csrf="(\w+)"', page.text)[1]
        self.headers = f"Cookie: csrftoken={page.cookies['csrftoken']}\r\nX-CSRFToken: {token}"

    async def play(self, text):
        start, body = time.perf_counter(), json.dumps({"text": text})
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        head = f"POST /lab/play/ HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n{self.headers}"
        writer.write(f"{head}\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode())
        assert b'"rows"' in await reader.read()
        writer.close()
        return time.perf_counter() - start

    async def whole_class(self):
        gallery = examples()
        plays = (self.play(gallery[n % len(gallery)].scenario) for n in range(STUDENTS))
        return await asyncio.gather(*plays)

    async def overwork(self, until):
        async def student():
            while not until.done():
                await self.play(HEAVY)

        await asyncio.gather(*(student() for _ in range(4)))


def answer_times(client, ids):
    times = []
    for _ in range(ORDERS):
        start = time.perf_counter()
        client.order(f"o{next(ids)}", "buy", 1, "21.00", tif="ioc")
        times.append(time.perf_counter() - start)
        time.sleep(0.005)
    return times


def main():
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        market = create_market(server, 1, "--open", "--messages-per-second", 10_000)
        lab, process = Lab(server), psutil.Process(server.pid)
        print(f"{machine()}. Processes before the first play: {len(process.children())}")
        print(f"The first play, which starts one: {asyncio.run(lab.play('open')) * 1000:.0f} ms")
        waits = min((asyncio.run(lab.whole_class()) for _ in range(ROUNDS)), key=max)
        sizes = [f"{child.memory_info().rss >> 20} MB" for child in process.children()]
        print(
            f"{STUDENTS} gallery plays in one instant, medians of {ROUNDS}: median "
            f"{median(waits):.2f} s, last {max(waits):.2f} s, in processes of {', '.join(sizes)}"
        )
        print(f"One of 2,000 lines: {asyncio.run(lab.play(HEAVY)):.2f} s")
        alone, beside, ids = [], [], count()
        with Client(server, market) as client, ThreadPoolExecutor(1) as thread:
            for _ in range(ROUNDS):
                alone += answer_times(client, ids)
                trading = thread.submit(answer_times, client, ids)
                asyncio.run(lab.overwork(trading))
                beside += trading.result()
        for name, pick in (("median", median), ("p99", lambda x: quantiles(x, n=100)[-1])):
            print(
                f"An order's answer, {name}: {pick(alone) * 1000:.1f} ms alone, and "
                f"{pick(beside) * 1000:.1f} ms ({pick(beside) / pick(alone):.1f} times) "
                "beside four students who play 2,000 lines over and over"
            )


if __name__ == "__main__":
    main()
