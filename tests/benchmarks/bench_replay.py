"""`replay` from file to result, beside lightmatchingengine fed from the same file by `csv`."""

import csv
import gzip
import io
import sys
import tracemalloc
from importlib.util import find_spec
from pathlib import Path

from engine.lobster import read_messages
from engine.replay import replay
from tests.benchmarks.timing import machine, median_times
from tests.support.market_data import AAPL_HOUR, find, how_to_supply


def openbell(data):
    summary = replay(read_messages(io.BytesIO(data)))
    return summary.messages, summary.executions, summary.same_order, summary.shares


def light(data):
    from lightmatchingengine.lightmatchingengine import LightMatchingEngine

    book, orders = LightMatchingEngine(), {}
    messages = executions = same_order = shares = 0
    with gzip.open(io.BytesIO(data), "rt", encoding="ascii", newline="") as file:
        for _, kind, number, qty, price, direction in csv.reader(file):
            messages += 1
            if kind == "1":
                side = 1 if direction == "1" else 2
                orders[number], trades = book.add_order("X", int(price), int(qty), side)
                if trades:
                    shares += orders[number].cum_qty
            elif (order := orders.get(number)) is None:
                continue
            elif kind == "4":
                ioc, trades = book.add_order("X", int(price), int(qty), 3 - order.side)
                executions += 1
                shares += ioc.cum_qty
                if ioc.leaves_qty:
                    book.cancel_order(ioc.order_id, "X")
                elif len(trades) == 2:  # it reports a trade once for each side
                    same_order += trades[1].order_id == order.order_id
            elif kind == "2" and order.leaves_qty > int(qty):
                order.leaves_qty -= int(qty)
            elif kind in ("2", "3") and order.leaves_qty:
                book.cancel_order(order.order_id, "X")
    return messages, executions, same_order, shares


def peak_mb(run, data):
    tracemalloc.start()
    run(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main():
    path = Path(sys.argv[1]) if sys.argv[1:] else find(AAPL_HOUR)
    if not path or not path.exists():
        print(f"Skipped. {how_to_supply(AAPL_HOUR)}")
        print("Or give the path of a LOBSTER message file, packed with gzip.")
        return
    data = path.read_bytes()
    runs = {"openbell": openbell}
    if find_spec("lightmatchingengine"):
        runs["lightmatchingengine"] = light
    else:
        print("For the comparison: pip install lightmatchingengine")
    results = {name: run(data) for name, run in runs.items()}
    # Only Openbell drops stale orders, so the shares differ a little.
    if len({counts[:3] for counts in results.values()}) > 1:
        sys.exit(f"The books disagree: {results}")
    times = median_times({name: lambda run=run: lambda: run(data) for name, run in runs.items()})
    messages = results["openbell"][0]
    print(f"{path.name}: {messages:,} messages; CPU time, medians of 7; {machine()}")
    for name, run in runs.items():
        print(f"{name:<20}{messages / times[name]:>10,.0f} a second{peak_mb(run, data):>7.1f} MB")
    if "lightmatchingengine" in times:
        print(f"Speed ratio: {times['lightmatchingengine'] / times['openbell']:.2f}")


if __name__ == "__main__":
    main()
