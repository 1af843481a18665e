"""The engine, with validation, events and STP on, beside two other order books."""

from functools import partial
from importlib.util import find_spec
from itertools import chain

from engine.commands import Open
from engine.events import Trade
from engine.lobster import read_messages
from engine.market import Market
from engine.replay import replay
from tests.benchmarks import order_flow, other_books
from tests.benchmarks.timing import machine, median_times

ROUNDS = 15
BASELINE = "lightmatchingengine"
OTHERS = {BASELINE: other_books.light, "liquibook": other_books.liquibook}


def open_market():
    market = Market(remember_ids=False)  # as in a live market, whose journal knows past ids
    market.apply(Open())
    return market


def openbell(commands):
    market = open_market()
    for command in commands:
        market.apply(command)


def shares_traded(commands):
    events = chain.from_iterable(map(open_market().apply, commands))
    return sum(event.qty for event in events if type(event) is Trade)


def replay_file(path):
    with path.open("rb") as file:
        return replay(read_messages(file))


def race(title, count, runs, our_shares):
    volumes = {name: our_shares if name == "openbell" else run() for name, run in runs.items()}
    if len(set(volumes.values())) > 1:
        raise SystemExit(f"{title}: the books traded different volumes: {volumes}")
    print(f"\n{title}: {count:,} messages, {volumes['openbell']:,} shares traded by each")
    times = median_times({name: lambda run=run: run for name, run in runs.items()}, ROUNDS)
    for name, seconds in times.items():
        ratio = f"{times[BASELINE] / seconds:6.2f} x {BASELINE}" if BASELINE in times else ""
        print(f"  {name:<20}{count / seconds:>10,.0f} a second {ratio}")


def main():
    print(f"{machine()}. CPU time, medians of {ROUNDS} interleaved rounds.")
    print("Each book's input is built beforehand, except from file to result.")
    others = {name: play for name, play in OTHERS.items() if find_spec(name)}
    for name in OTHERS.keys() - others:
        print(f"Skipped {name}: it is not installed. Install the project's bench extra.")
    flows = {"Seeded mix": order_flow.seeded_mix(100_000)}
    if path := order_flow.aapl_file():
        flows["AAPL hour"] = order_flow.real_flow(path)
    else:
        print("Skipped the AAPL hour: LOBSTER's sample is not in ../shared/data/lobster.")
    for title, rows in flows.items():
        commands = order_flow.commands(rows)
        runs = {"openbell": partial(openbell, commands)}
        runs |= {name: partial(play, rows) for name, play in others.items()}
        race(title, len(rows), runs, shares_traded(commands))
    if path:
        runs = {"openbell": partial(replay_file, path)}
        if BASELINE in others:
            runs[BASELINE] = lambda: other_books.light(other_books.read_rows(path))
        summary = replay_file(path)
        race("AAPL hour, from file to result", summary.messages, runs, summary.shares)


if __name__ == "__main__":
    main()
