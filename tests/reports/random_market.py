"""A seeded market in which everything happens: the engine simulator's flow, on two symbols."""

from functools import cache
from random import Random

from msgspec.structs import replace

from engine import commands as c
from engine.events import Routed
from engine.rulebooks import RULEBOOKS
from sandbox.markets.core import requests as r
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.setup import Limits, SeatInfo, Setup
from tests.engine.simulator.flow import TRADERS, random_listing
from tests.engine.simulator.run import simulate

SEEDS = [*range(40), *range(300, 306)]
"""The last six have wider ticks."""


@cache
def random_market(seed, *, cancel_all=False):
    """Its set-up as it ends, and its journal."""
    rng, listing = Random(seed), random_listing(Random(seed), wide=seed >= 300)
    seats = {n: SeatInfo(id=n, name=f"Name{n}", identity=x) for n, x in enumerate(TRADERS)}
    exchange = Exchange(
        Setup(
            rulebook=list(RULEBOOKS)[seed % len(RULEBOOKS)],
            listings=(listing, replace(listing, symbol="ABC", luld_tier=1)),
            seats=seats,
            limits=Limits(short_exempt=True, max_open_orders=25),
            starting_shares=500,
            away_market=seed % 3 == 0,
        ),
        seed=seed,
    )
    entries, placed = exchange.configure(exchange.setup), {}
    for command, _ in simulate(seed):
        if isinstance(command, c.SetStakes):
            moved = replace(seats[0], identity=rng.choice(TRADERS))
            setup = replace(exchange.setup, stakes=command.stakes, seats=seats | {0: moved})
            entries += exchange.configure(setup)
        for request in _requests(command, placed, rng):
            entries += (latest := exchange.handle(request))
            if isinstance(request, r.Place) and _routes(latest) and rng.random() < 0.3:
                entries += exchange.handle(r.CancelOrder(request.seat, command.id))
        if cancel_all and rng.random() < 0.02:
            seat, symbol = rng.randrange(len(TRADERS)), rng.choice([None, "ABC", "NOPE"])
            entries += exchange.handle(r.CancelAll(seat, symbol))
        for _ in range(rng.choice([0, 0, 1, 7])):
            entries += exchange.beat()
    return exchange.setup, entries


def _routes(entries):
    return any(isinstance(event, Routed) for entry in entries for event in entry.events)


def _requests(command, placed, rng):
    if rng.random() < 0.02:
        yield r.Endow(rng.randrange(len(TRADERS)), 1_000_000, {"XYZ": 300})
    symbol = rng.choice(["XYZ", "XYZ", "ABC"])
    seat, where = placed.get(getattr(command, "id", ""), (0, symbol))
    match command:
        case c.NewOrder(order_id, owner, side, qty, price, terms, stp, level):
            placed[order_id] = seat, _ = TRADERS.index(owner), symbol
            origin = r.Origin(session=rng.choice(["", "", "FIX 1"]))
            yield r.Place(seat, order_id, symbol, side, qty, price, terms, stp, level, origin)
        case c.Cancel():
            yield r.CancelOrder(seat, command.id)
        case c.Replace():
            yield r.ReplaceOrder(seat, command.id, command.qty, command.price, command.stp)
        case c.Return():
            yield r.Control(c.Return(f"{seat}:{command.id}", command.filled_qty), where)
        case c.SetStakes():
            pass
        case c.Halt() | c.SetAway() | c.SetBands():
            yield r.Control(command, symbol)
        case _:
            yield r.Control(command)
