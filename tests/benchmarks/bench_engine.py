"""The engine, with validation, events and STP on, beside two other order books.

With `--against COMMIT` it runs beside that commit's engine instead.
"""

import argparse
from functools import partial
from importlib.util import find_spec
from itertools import chain

from engine.commands import Open
from engine.day import Listing
from engine.events import Trade
from engine.market import Market
from tests.benchmarks import order_flow, other_books
from tests.benchmarks.other_commit import on_engine_of
from tests.benchmarks.timing import machine, median_times
from tests.support.market_data import AAPL_HOUR, find, how_to_supply

ROUNDS = 15
BASELINE = "lightmatchingengine"
OTHERS = {BASELINE: other_books.light, "liquibook": other_books.liquibook}


def open_market(luld_tier=None):
    # As in a live market, whose journal knows past ids.
    market = Market(listing=Listing(luld_tier=luld_tier), remember_ids=False)
    market.apply(Open())
    return market


def openbell(commands, luld_tier=None):
    market = open_market(luld_tier)
    for command in commands:
        market.apply(command)


def contender(rows, luld_tier=None):
    """The function to time, and the shares that it trades."""
    commands = order_flow.commands(rows)
    events = chain.from_iterable(map(open_market(luld_tier).apply, commands))
    shares = sum(event.qty for event in events if type(event) is Trade)
    return partial(openbell, commands, luld_tier), shares


def race(title, count, contenders, baseline):
    """Each contender is a function to time, and the shares that it trades."""
    volumes = {name: shares for name, (_, shares) in contenders.items()}
    if len(set(volumes.values())) > 1:
        raise SystemExit(f"{title}: the books traded different volumes: {volumes}")
    print(f"\n{title}: {count:,} messages, {volumes['openbell']:,} shares traded by each")
    runs = {name: lambda run=run: run for name, (run, _) in contenders.items()}
    times = median_times(runs, ROUNDS)
    for name, seconds in times.items():
        ratio = f"{times[baseline] / seconds:6.2f} x {baseline}" if baseline in times else ""
        print(f"  {name:<20}{count / seconds:>10,.0f} a second {ratio}")


def against_commit(commit, flows):
    other = on_engine_of(commit, "tests.benchmarks.bench_engine")
    runs = [(title, rows, None) for title, rows in flows.items()]
    for title, rows, tier in [*runs, ("Seeded mix, with bands", flows["Seeded mix"], 1)]:
        contenders = {"openbell": contender(rows, tier), commit: other.contender(rows, tier)}
        race(title, len(rows), contenders, commit)


def against_other_books(flows):
    others = {name: play for name, play in OTHERS.items() if find_spec(name)}
    for name in OTHERS.keys() - others:
        print(f"Skipped {name}: it is not installed. Install the project's bench extra.")
    for title, rows in flows.items():
        contenders = {"openbell": contender(rows)}
        contenders |= {name: (partial(play, rows), play(rows)) for name, play in others.items()}
        race(title, len(rows), contenders, BASELINE)


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks engine")
    parser.add_argument("--against", metavar="COMMIT")
    commit = parser.parse_args().against
    print(f"{machine()}. CPU time, medians of {ROUNDS} interleaved rounds.")
    print("Each book's input is built beforehand.")
    flows = {"Seeded mix": order_flow.seeded_mix(100_000)}
    if path := find(AAPL_HOUR):
        flows["AAPL hour"] = order_flow.real_flow(path)
    else:
        print(f"Skipped the AAPL hour. {how_to_supply(AAPL_HOUR)}")
    if commit:
        against_commit(commit, flows)
    else:
        against_other_books(flows)


if __name__ == "__main__":
    main()
