"""The debrief and the exports of a long record: time, memory, and a live market beside them.

`python -m tests.benchmarks.bench_reports 10000 100000` tries other sizes.
"""

import os
import sys
import tempfile
import threading
import time
from collections import deque
from contextlib import suppress
from itertools import count
from multiprocessing import get_context
from random import Random
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import psutil

from tests.benchmarks.sockets import UNLIMITED, percentiles
from tests.benchmarks.timing import machine
from tests.support.server import Server
from tests.support.trading import Client, create_market, place

SIZES = 100_000, 1_000_000
TRADERS = 300
OLDEST_ORDER = 5000
"""An order is cancelled once this many more have been sent."""
MEMORY_LIMIT_MB = 300
QUIET_SECONDS = 5
REPORTS = {
    "debrief": "debrief/",
    "book at a time": "debrief/book/?seq=999999999&day=1&time=34300",
    "surveillance": "surveillance/",
    "trades.csv": "export/trades.csv",
    "orders.csv": "export/orders.csv",
    "events.csv": "export/events.csv",
    "everything.xlsx": "export/everything.xlsx",
}


def fill(folder, code, events):
    """A day of orders, cancels, trades, self-trades and STP, some of it on agency orders."""
    os.environ.update(OPENBELL_DATA=folder, DJANGO_SETTINGS_MODULE="sandbox.settings")
    import django

    django.setup()
    from sandbox.markets.core.requests import CancelOrder
    from sandbox.markets.live.journal import OfflineMarket

    market, random = OfflineMarket(code), Random(1)
    exchange, sent, numbers = market.exchange, deque(), count()
    seats = list(exchange.setup.seats)
    while events > 0:
        entries = exchange.beat()
        for _ in range(200):
            seat = random.choice(seats[:3] if random.random() < 0.3 else seats)
            side, away = random.choice(("buy", "sell")), random.randint(-3, 8)
            price = f"{(2200 - away if side == 'buy' else 2200 + away) / 100:.2f}"
            terms = {"stp": random.choice([None, *"NODC"]), "agency": random.random() < 0.2}
            sent.append(place(seat, f"o{next(numbers)}", side, 100, price, **terms))
            entries += exchange.handle(sent[-1])
            if len(sent) > OLDEST_ORDER:
                old = sent.popleft()
                if f"{old.seat}:{old.id}" in exchange.books["XYZ"].orders:
                    entries += exchange.handle(CancelOrder(old.seat, old.id))
        market.commit(entries)
        events -= sum(len(entry.events) for entry in entries)


class Watch(threading.Thread):
    """While it is open, trades in the live market and notes the server's and workers' memory."""

    numbers = count()

    def __init__(self, server, trader):
        super().__init__()
        self._server, self._trader = psutil.Process(server.pid), trader
        self._over = threading.Event()
        self.waits, self.memory_mb = [], 0

    def __enter__(self):
        self.cpu_seconds = -self._workers_cpu()
        self.start()
        return self

    def __exit__(self, *exception):
        self._over.set()
        self.join()
        self.cpu_seconds += self._workers_cpu()

    def _workers_cpu(self):
        """Workers give way to anything else, so on a busy machine only this time is steady."""
        times = self._server.cpu_times()
        ended = times.children_user + times.children_system
        return ended + sum(sum(each.cpu_times()[:2]) for each in self._server.children())

    def run(self):
        while not self.waits or not self._over.wait(0.05):
            number, start = next(self.numbers), time.perf_counter()
            self._trader.order(f"w{number}", ("buy", "sell")[number % 2], 100, "22.00")
            self.waits.append(time.perf_counter() - start)
            with suppress(psutil.NoSuchProcess):
                family = self._server, *self._server.children(recursive=True)
                resident = sum(process.memory_info().rss for process in family)
                self.memory_mb = max(self.memory_mb, resident / 1e6)


def fetch(browser, url):
    """The bytes in the final answer. Until then, the page shows its progress."""
    while True:
        with browser.open(url, timeout=1800) as response:
            assert "/sign-in/" not in response.url
            size = sum(map(len, iter(lambda: response.read(2**16), b"")))
            if response.status == 200:
                return size


def measure(events):
    """Each report's seconds, bytes and `Watch`, and the `Watch` of a server with no report."""
    with tempfile.TemporaryDirectory() as folder:
        server = Server(folder)
        code = create_market(server, TRADERS, "--open", *UNLIMITED)["code"]
        live = create_market(server, 1, "--open", *UNLIMITED)
        writer = get_context("spawn").Process(target=fill, args=(folder, code, events))
        writer.start()
        writer.join()
        assert writer.exitcode == 0
        with server, Client(server, live) as trader:
            browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
            browser.open(server.sign_in_link).close()
            # The workers start here, so that the smaller record does not look slower than it is.
            fetch(browser, f"{server.url}/teach/{live['code']}/debrief/")
            with Watch(server, trader) as quiet:
                time.sleep(QUIET_SECONDS)
            figures = {}
            for name, path in REPORTS.items():
                with Watch(server, trader) as watch:
                    start = time.perf_counter()
                    size = fetch(browser, f"{server.url}/teach/{code}/{path}")
                    figures[name] = time.perf_counter() - start, size, watch
    return figures, quiet


def main():
    print(f"{machine()}; {TRADERS} traders. Memory is the peak of the server and its workers.")
    first, peak = None, 0
    for events in map(int, sys.argv[1:] or SIZES):
        figures, quiet = measure(events)
        first = first or figures
        print(f"\n{events:,} events. With no report, live orders take {percentiles(quiet.waits)}.")
        for name, (seconds, size, watch) in figures.items():
            peak = max(peak, watch.memory_mb)
            cpu_ratio = watch.cpu_seconds / max(first[name][2].cpu_seconds, 0.01)
            print(
                f"  {name:<16}{seconds:6.2f} s ({seconds / first[name][0]:4.1f}x), "
                f"workers' CPU {watch.cpu_seconds:5.2f} s ({cpu_ratio:4.1f}x), "
                f"{size / 1e6:5.1f} MB sent, {watch.memory_mb:.0f} MB of memory; live orders "
                f"{percentiles(watch.waits)}, worst {1000 * max(watch.waits):.0f} ms",
                flush=True,
            )
    if peak >= MEMORY_LIMIT_MB:
        sys.exit(f"Memory reached {peak:.0f} MB, and should stay under {MEMORY_LIMIT_MB}.")


if __name__ == "__main__":
    main()
