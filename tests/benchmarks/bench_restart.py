"""A restart and its memory, against a market's history and against its open orders."""

import os
import tempfile
import time
from multiprocessing import get_context
from random import Random

import psutil

from tests.benchmarks.timing import machine
from tests.support.server import Server
from tests.support.trading import Client, create_market, place

SIZES = (100_000, 1000), (1_000_000, 1000), (1_000_000, 100_000)
"""Events in the journal, and orders left open."""


def fill(folder, code, events, open_orders):
    """Store a day through the journal's own writer, in batches like a busy server's."""
    os.environ.update(OPENBELL_DATA=folder, DJANGO_SETTINGS_MODULE="sandbox.settings")
    import django

    django.setup()
    from sandbox.markets.live.journal import OfflineMarket

    market, random = OfflineMarket(code), Random(1)
    exchange = market.exchange
    seats = list(exchange.setup.seats)
    made = number = 0
    while made < events:
        entries = []
        for _ in range(100):
            number += 1
            if number <= open_orders:
                orders = [("buy", f"{random.randint(1000, 2100) / 100:.2f}")]
            else:
                orders = [("buy", "22.00"), ("sell", "22.00")]
            for side, price in orders:
                order = place(random.choice(seats), f"{side}{number}", side, 100, price)
                entries += exchange.handle(order)
        market.commit(entries)
        made += sum(len(entry.events) for entry in entries)


def measure(events, open_orders):
    with tempfile.TemporaryDirectory() as folder:
        server = Server(folder)
        with server:  # a first start also prepares the file, which is no part of a restart
            market = create_market(server, 300, "--open")
        start = time.perf_counter()
        writer = get_context("spawn").Process(
            target=fill, args=(folder, market["code"], events, open_orders)
        )
        writer.start()
        writer.join()
        assert writer.exitcode == 0
        written = time.perf_counter()
        with server, Client(server, market) as trader:
            assert trader.order("again", "buy", 1, "1.00")["type"] == "accepted"
            restart = time.perf_counter() - written
            memory = psutil.Process(server.pid).memory_info().rss / 2**20
        disk = (server.data / "openbell.sqlite3").stat().st_size / 2**20
    return written - start, restart, memory, disk


def main():
    print(f"{machine()}; 300 traders; from starting the server to an order's answer")
    first = None
    for events, open_orders in SIZES:
        figures = writing, restart, memory, disk = measure(events, open_orders)
        first = first or figures
        print(
            f"{events:,} events, {open_orders:,} open: stored in {writing:.1f} s "
            f"({writing / first[0]:.1f}x), restart {restart:.1f} s ({restart / first[1]:.1f}x), "
            f"server {memory:.0f} MB ({memory / first[2]:.1f}x), database {disk:.0f} MB"
        )


if __name__ == "__main__":
    main()
