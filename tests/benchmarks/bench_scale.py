"""How the engine's cost grows with the book: commands, memory, auctions, restarts and stops."""

import math
import random
import tracemalloc
from functools import partial

import msgspec

from engine.commands import Cancel, NewOrder, Open, SetPriceTest
from engine.day import Listing
from engine.identity import Identity
from engine.market import Market, MarketState
from engine.orders import Terms
from engine.prices import CENT, DOLLAR
from tests.benchmarks.timing import machine, median_times

ROUNDS = 5
MID = 100 * DOLLAR
LISTING = Listing(close=MID, luld_tier=1)
BUYER, SELLER = Identity.alone("BUYS"), Identity.alone("SELL")
PROBES = 3_000


def orders(prefix, count, nearest, farthest):
    """Orders from `nearest` to `farthest` ticks short of the middle. Negative ones cross it."""
    rng = random.Random(prefix)
    for number in range(count):
        gap, qty = rng.randint(nearest, farthest) * CENT, 100 * rng.randint(1, 5)
        if number % 2:
            yield NewOrder(f"{prefix}{number}", BUYER, "buy", qty, MID - gap, stp="N")
        else:
            side = "short" if number % 4 else "sell"
            yield NewOrder(f"{prefix}{number}", SELLER, side, qty, MID + gap, stp="N")


def play(market, commands):
    for command in commands:
        market.apply(command)
    return market


def new_market(*commands):
    return play(Market(listing=LISTING, remember_ids=False), commands)


def resting(count):
    return play(new_market(Open(), SetPriceTest(True)), orders("r", count, 2, 400))


def crossed(count):
    return play(new_market(), orders("r", count, -100, 100))


def probes(kind):
    """Commands that leave the book as they found it, so that every round does the same work."""
    if kind == "order and cancel":
        added = list(orders("p", PROBES, 1, 400))
        return [command for order in added for command in (order, Cancel(order.id))]
    buy = partial(NewOrder, owner=BUYER, side="buy", qty=100, price=MID, stp="N")
    sell = partial(NewOrder, owner=SELLER, side="sell", qty=100, price=MID, stp="N")
    return [command for n in range(PROBES) for command in (buy(f"b{n}"), sell(f"s{n}"))]


def command_cost():
    markets = {count: resting(count) for count in (1_000, 100_000)}
    print("\nA command, with tier 1 bands, the price test and STP on, 399 prices a side")
    for kind in ("order and cancel", "order and trade"):
        commands = probes(kind)
        runs = {count: partial(partial, play, each, commands) for count, each in markets.items()}
        small, large = (t / len(commands) for t in median_times(runs, 3 * ROUNDS).values())
        print(
            f"  {kind:<18}{small * 1e6:.1f} µs among 1,000 resting orders, "
            f"{large * 1e6:.1f} µs among 100,000: {large / small:.2f} x"
        )
    assert all(len(market.orders) == count for count, market in markets.items())


def memory():
    tracemalloc.start()
    market = resting(100_000)
    full, _ = tracemalloc.get_traced_memory()
    play(market, probes("order and trade") * 20)
    later, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    print(f"\n100,000 resting orders take {full / 1e6:.0f} MB (tracemalloc), ", end="")
    print(f"and {later / 1e6:.0f} MB after {40 * PROBES:,} more have come and traded")


def fill_book(count):
    return partial(play, new_market(Open()), list(orders("r", count, 2, 400)))


def auction(count):
    return partial(crossed(count).apply, Open())


def indicative(count):
    market = crossed(count)
    return lambda: [market.indicative() for _ in range(100)]


def restart(count):
    market = resting(count)
    stored = msgspec.json.encode(market.save())
    decode = partial(msgspec.json.decode, stored, type=MarketState)
    return lambda: Market.restore(market.rulebook, LISTING, decode())


def cascade(count):
    market = play(Market(listing=Listing(close=MID)), [Open()])
    for step in range(count + 1):
        price = MID + step * CENT
        market.apply(NewOrder(f"s{step}", SELLER, "sell", 100, price))
        market.apply(NewOrder(f"t{step}", BUYER, "buy", 100, None, Terms(stop=price)))
    return partial(market.apply, NewOrder("first", BUYER, "buy", 100, MID))


def growth():
    print("\nTen times the size")
    for title, prepare, count in (
        ("filling the book", fill_book, 100_000),
        ("an opening auction", auction, 100_000),
        ("100 indicative prices", indicative, 100_000),
        ("restoring from JSON", restart, 100_000),
        ("a cascade of stops", cascade, 10_000),
    ):
        runs = {size: partial(prepare, size) for size in (count // 10, count)}
        small, large = median_times(runs, ROUNDS).values()
        allowed = 10 * math.log(count) / math.log(count // 10)
        print(
            f"  {title:<24}{count // 10:>7,} orders {small * 1e3:6.1f} ms, {count:>8,} orders "
            f"{large * 1e3:6.1f} ms: {large / small:4.1f} x (n log n is {allowed:.1f} x)"
        )


def main():
    print(f"{machine()}. CPU time, medians of at least {ROUNDS} interleaved rounds.")
    command_cost()
    memory()
    growth()


if __name__ == "__main__":
    main()
