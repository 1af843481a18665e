"""How smooth the trading screen stays at 100 trades a second, beside the same screen at rest."""

import random
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor

from playwright.sync_api import expect, sync_playwright

from tests.benchmarks.timing import machine
from tests.support.browser import LAUNCH_ARGS, Pages, find_browser
from tests.support.screen import Screen, class_market
from tests.support.server import Server
from tests.support.trading import Client

RATES = (0, 100)
ROUNDS = 3
SECONDS = 5

FRAME_GAPS = """(seconds) => new Promise((done) => {
  const times = [];
  requestAnimationFrame(function next(now) {
    times.push(now);
    if (now - times[0] < seconds * 1000) requestAnimationFrame(next);
    else done(times.slice(1).map((time, index) => time - times[index]));
  });
})"""


def dollars(cents):
    return f"{cents // 100}.{cents % 100:02d}"


def trade(maker, taker, rate, name):
    """A trade at every step, and a change to the book. One in ten fills the student's order."""
    draw, start = random.Random(name), time.monotonic()
    for step in range(rate * SECONDS):
        time.sleep(max(0, start + step / rate - time.monotonic()))
        order_id = f"{name}-{step}"
        side, away = draw.choice([("buy", -1), ("sell", 1)])
        maker.send_order(order_id, side, 100, dollars(2200 + away * draw.randint(2, 20)))
        if step % 10:
            taker.send_order(order_id, "buy", 1, "22.01")
        else:
            taker.send_order(order_id, "sell", 1, "22.00")
    if rate:
        taker.expect("fill", id=order_id)
    return rate * SECONDS / (time.monotonic() - start)


def measure(page, meter, maker, taker, rate, name):
    def read():
        return {m["name"]: m["value"] for m in meter.send("Performance.getMetrics")["metrics"]}

    before = read()
    with ThreadPoolExecutor(1) as pool:
        trading = pool.submit(trade, maker, taker, rate, name)
        gaps = sorted(page.evaluate(FRAME_GAPS, SECONDS))
    after = read()

    def share(*names):
        spent = sum(after[f"{name}Duration"] - before[f"{name}Duration"] for name in names)
        return 100 * spent / (after["Timestamp"] - before["Timestamp"])

    return {
        "trades a second": trading.result(),
        "frames a second": 1000 / statistics.mean(gaps),
        "ms between frames, p95": gaps[int(len(gaps) * 0.95)],
        "% of a core, page's thread": share("Task"),
        "  in scripts": share("Script"),
        "  in styles": share("RecalcStyle"),
        "  in layout": share("Layout"),
        "elements": page.evaluate("document.querySelectorAll('*').length"),
    }


def main():
    expect.set_options(timeout=60_000)
    runs = {rate: [] for rate in RATES}
    with tempfile.TemporaryDirectory() as data, Server(data) as server, sync_playwright() as tool:
        market = class_market(server, messages_per_second=10_000, max_open_orders=100_000)
        browser = tool.chromium.launch(executable_path=find_browser(), args=LAUNCH_ARGS)
        student = Screen(Pages(browser)(server), market)
        student.order("Buy", 100_000, "22.00")
        meter = student.page.context.new_cdp_session(student.page)
        meter.send("Performance.enable", {"timeDomain": "threadTicks"})
        with Client(server, market, 0) as maker, Client(server, market, 1) as taker:
            maker.order("offer", "sell", 100_000, "22.01")
            for number in range(ROUNDS):
                for rate in RATES:
                    runs[rate].append(measure(student.page, meter, maker, taker, rate, number))
        expect(student.lines("Bought")).to_have_count(ROUNDS * SECONDS * RATES[1] // 10)
        print(f"{machine()}, headless Chromium {browser.version} at 1366x768")
    print(f"Medians of {ROUNDS} interleaved rounds of {SECONDS} s; the server shares the machine")
    print(f"{'':28}{'at rest':>9}{'busy':>9}{'ratio':>8}")
    for name in runs[0][0]:
        rest, busy = (statistics.median(run[name] for run in runs[rate]) for rate in RATES)
        print(f"{name:28}{rest:9.1f}{busy:9.1f}{f'{busy / rest:.2f}' if rest else '':>8}")


if __name__ == "__main__":
    main()
