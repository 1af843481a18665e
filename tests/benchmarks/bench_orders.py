"""Durable orders a second over WebSockets, beside a bare consumer that only commits and replies."""

import argparse
import asyncio
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from random import Random
from statistics import median

from tests.benchmarks.other_commit import server_of
from tests.benchmarks.sockets import UNLIMITED, open_socket, random_order
from tests.benchmarks.timing import machine
from tests.support.server import ROOT, free_port, is_listening, wait_until
from tests.support.trading import create_market

TRADERS = 20
UNANSWERED_EACH = 10
ORDERS = 20_000
ROUNDS = 5


async def orders_a_second(port, market, prefix):
    async def trade(number, socket):
        random = Random(number)
        frames = [random_order(random, f"{prefix}{n}") for n in range(ORDERS // TRADERS)]
        sent = answered = 0
        await asyncio.sleep(0)
        while answered < len(frames):
            for frame in frames[sent : answered + UNANSWERED_EACH]:
                await socket.send(frame)
                sent += 1
            answered += (await socket.recv()).count('"type":"accepted"')

    sockets = [await open_socket(port, market["code"], t["token"]) for t in market["traders"]]
    for socket in sockets:
        await socket.recv()  # the snapshot, with the open orders of earlier rounds
    start = time.perf_counter()
    async with asyncio.timeout(120):
        await asyncio.gather(*(trade(number, socket) for number, socket in enumerate(sockets)))
    elapsed = time.perf_counter() - start
    await asyncio.gather(*(socket.close() for socket in sockets))
    return ORDERS / elapsed


@contextmanager
def bare_consumer():
    with tempfile.TemporaryDirectory() as folder:
        port = free_port()
        command = "-m", "tests.benchmarks.bare_consumer", str(port), str(Path(folder, "bare.db"))
        bare = subprocess.Popen([sys.executable, *command], cwd=ROOT)
        try:
            wait_until(lambda: is_listening(port), "the bare consumer")
            yield port
        finally:
            bare.kill()
            bare.wait()


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--against", metavar="COMMIT")
    commits = dict.fromkeys([None, parser.parse_args().against])
    with ExitStack() as stack:
        servers = [stack.enter_context(server_of(commit)) for commit in commits]
        rivals = [(s.port, create_market(s, TRADERS, "--open", *UNLIMITED)) for s in servers]
        rivals.append((stack.enter_context(bare_consumer()), rivals[0][1]))
        rates = [
            [asyncio.run(orders_a_second(*rival, f"r{n}-")) for rival in rivals]
            for n in range(ROUNDS)
        ]
    *ours, bare = map(median, zip(*rates, strict=True))
    print(machine())
    print(
        f"{TRADERS} traders, {UNANSWERED_EACH} unanswered orders each, a fifth marketable, STP on;"
        f" medians of {ROUNDS} interleaved rounds of {ORDERS:,}"
    )
    print(f"The bare consumer: {bare:,.0f} orders/s")
    for commit, rate in zip(commits, ours, strict=True):
        print(f"{commit or 'This checkout'}: {rate:,.0f} orders/s, ratio {rate / bare:.2f}")


if __name__ == "__main__":
    main()
