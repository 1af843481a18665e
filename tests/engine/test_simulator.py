"""Random days under every rulebook. For a longer run, set OPENBELL_SEEDS to a range: 0-20000."""

import os
from typing import get_args

import pytest

from engine import events as e
from engine.commands import Command
from engine.orders import Arrival, Bound, Modifier, Parking
from tests.engine.simulator.run import simulate

QUICK = "0-299"
SEEDS = os.environ.get("OPENBELL_SEEDS", QUICK)
FACTS = ["reason", "why", "arrival", "moved_by", "held_by", "modifier", "level", "kind"]
FACTS += ["collared", "second_own_order", "side", "action"]


@pytest.fixture(scope="module")
def seen():
    """Plays every seed, with all its checks, and gives the kinds of thing that came up."""
    first, last = map(int, SEEDS.split("-"))
    found = set()
    for seed in range(first, last + 1):
        for command, events in simulate(seed):
            self_trades = filter(None, (getattr(event, "self_trade", None) for event in events))
            for item in (command, *events, *self_trades):
                found.add(type(item))
                found |= {(type(item), f, getattr(item, f)) for f in FACTS if hasattr(item, f)}
    return found


def test_the_engine_agrees_with_the_reference_and_keeps_its_invariants(seen):
    assert e.Accepted in seen


@pytest.mark.skipif(SEEDS != QUICK, reason="chosen seeds need not reach everything")
def test_the_quick_run_reaches_every_command_event_and_reason(seen):
    rejections = "duplicate-id bad-quantity bad-price bad-terms wrong-phase stp-not-allowed"
    rejections += " unknown-order routed would-take stp"
    levels = ["firm", "mpid", "client", "session", "party", "affiliate"]
    values = {
        (e.Rejected, "reason"): rejections.split(),
        (e.Rejected, "action"): get_args(e.Action),
        (e.Cancelled, "reason"): get_args(e.CancelReason),
        (e.EndsOnReturn, "reason"): ["user", "expired"],
        (e.Parked, "why"): get_args(Parking),
        (e.Repriced, "moved_by"): [*get_args(Bound), "phase"],
        (e.Rested, "held_by"): get_args(Bound),
        (e.Prevented, "arrival"): get_args(Arrival),
        (e.Prevented, "moved_by"): [*get_args(Bound), "phase"],
        (e.Prevented, "modifier"): list(Modifier),
        (e.Prevented, "level"): levels,
        (e.Prevented, "second_own_order"): [True],
        (e.SelfTrade, "why"): get_args(e.SelfTrade.__annotations__["why"]),
        (e.Auction, "kind"): ["open", "reopen", "close"],
        (e.Auction, "collared"): [True],
        (e.Paused, "side"): ["bid", "ask"],
    }
    wanted = {*get_args(Command), *get_args(e.Event)}
    wanted |= {(*fact, value) for fact, each in values.items() for value in each}
    assert wanted - seen == set()
