"""Durable orders a second over FIX beside the WebSocket, and the server's memory under FIX."""

import asyncio
import json
import tempfile
import time
from itertools import count
from random import Random
from statistics import median

import psutil

from tests.benchmarks.bench_orders import ORDERS, TRADERS, UNANSWERED_EACH, orders_a_second
from tests.benchmarks.sockets import UNLIMITED, random_order
from tests.benchmarks.timing import machine
from tests.support.fix import fix_bytes, order_fields
from tests.support.server import Server, free_port
from tests.support.trading import create_market

ROUNDS = 3
MESSAGES = 100_000
SAMPLES = 5
SIDES = {"buy": 1, "sell": 2}
ANSWERS = [f"\x01150={kind}\x01".encode() for kind in "045"]
"""Accepted, cancelled and replaced. STP's cancels are told apart by their text."""


class Session:
    def __init__(self, trader):
        self.trader, self._seq = trader, count(2)

    def encode(self, messages):
        sender = self.trader["fix_sender"]
        return [fix_bytes(kind, next(self._seq), sender, fields) for kind, fields in messages]

    async def log_on(self, port):
        self._reader, self.writer = await asyncio.open_connection("127.0.0.1", port)
        logon = {98: 0, 108: 0, 141: "Y", 554: self.trader["token"]}
        self.writer.write(fix_bytes("A", 1, self.trader["fix_sender"], logon))
        assert b"\x0135=A\x01" in await self._reader.read(4096)

    async def trade(self, frames):
        sent, answered, unread = 0, 0, b""
        while answered < len(frames):
            for frame in frames[sent : answered + UNANSWERED_EACH]:
                self.writer.write(frame)
                sent += 1
            data = await self._reader.read(2**16)
            assert data, "The server hung up"
            whole, _, unread = (unread + data).rpartition(b"\x0110=")
            answered += sum(map(whole.count, ANSWERS)) - whole.count(b"UROUT")

    async def log_out(self):
        self.writer.write(*self.encode([("5", {})]))
        await self._reader.read()
        self.writer.close()


async def log_on(port, market):
    sessions = [Session(trader) for trader in market["traders"]]
    for session in sessions:
        await session.log_on(port)
    return sessions


async def seconds_to_trade(sessions, flows):
    frames = list(map(Session.encode, sessions, flows))
    start = time.perf_counter()
    async with asyncio.timeout(120):
        await asyncio.gather(*map(Session.trade, sessions, frames))
    return time.perf_counter() - start


async def fix_orders_a_second(port, market):
    def flow(number):
        """The very orders that `orders_a_second` sends."""
        random = Random(number)
        for n in range(ORDERS // TRADERS):
            order = json.loads(random_order(random, f"o{n}"))
            plain = order["id"], SIDES[order["side"]], order["qty"], order["price"]
            yield "D", order_fields(*plain, {7928: order["stp"]})

    sessions = await log_on(port, market)
    seconds = await seconds_to_trade(sessions, map(flow, range(TRADERS)))
    await asyncio.gather(*map(Session.log_out, sessions))
    return ORDERS / seconds


async def megabytes(pid, port, market):
    """Resident memory after a warm-up, and after each further part, on the same connections."""

    def flow(part):
        """It leaves no order open, so whatever grows is not the book."""
        for n in range(MESSAGES // SAMPLES // TRADERS // 5):
            a, b, c, buy, sell = (f"{letter}{part}-{n}" for letter in "abcde")
            yield "D", order_fields(a, 1, 100, "21.00")
            yield "G", order_fields(b, 1, 200, "21.01", {41: a})
            yield "F", {11: c, 41: b}
            yield "D", order_fields(buy, 1, 100, "22.00")
            yield "D", order_fields(sell, 2, 100, "22.00")

    sessions, sizes = await log_on(port, market), []
    for part in range(1 + SAMPLES):
        await seconds_to_trade(sessions, [flow(part) for _ in sessions])
        sizes.append(psutil.Process(pid).memory_info().rss / 2**20)
    await asyncio.gather(*map(Session.log_out, sessions))
    return sizes


def main():
    port = free_port()
    with tempfile.TemporaryDirectory() as folder, Server(folder, "--fix-port", port) as server:

        def market():
            return create_market(server, TRADERS, "--open", *UNLIMITED)

        sizes = asyncio.run(megabytes(server.pid, port, market()))
        rates = [
            (
                asyncio.run(fix_orders_a_second(port, market())),
                asyncio.run(orders_a_second(server.port, market(), "o")),
            )
            for _ in range(ROUNDS)
        ]
    fix, websocket = map(median, zip(*rates, strict=True))
    print(machine())
    print(
        f"{TRADERS} traders, {UNANSWERED_EACH} unanswered orders each, a fifth marketable, STP on;"
        f" medians of {ROUNDS} interleaved rounds of {ORDERS:,}, each in a new market"
    )
    print(f"FIX {fix:,.0f} orders/s, WebSocket {websocket:,.0f}: ratio {fix / websocket:.2f}")
    print(
        f"Memory after {MESSAGES // SAMPLES:,} FIX messages, and each as many again:"
        f" {', '.join(f'{size:.1f}' for size in sizes)} MB;"
        f" ratio {sizes[-1] / sizes[0]:.2f} over {MESSAGES:,}"
    )


if __name__ == "__main__":
    main()
