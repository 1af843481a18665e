"""Random days under every rulebook. For a longer run, set OPENBELL_SEEDS to a range: 0-20000."""

import os
from typing import get_args

import pytest

from engine import events as e
from engine.commands import Command
from engine.orders import Arrival, Bound, Modifier, Parking
from engine.rulebooks import RULEBOOKS
from tests.engine.reference import checks
from tests.engine.simulator.run import finished_trial

QUICK = "0-369,509-510"
"""Only in the last two does a tick-sensitive order re-price into an own order."""
SEEDS = os.environ.get("OPENBELL_SEEDS", QUICK)
FACTS = ["reason", "why", "arrival", "moved_by", "held_by", "modifier", "level", "kind"]
FACTS += ["collared", "second_own_order", "side", "action", "market_side"]
SPECIAL_MEETINGS = ["second_own_order", "cancels_both", "resting_unmarked"]

quick_run_only = pytest.mark.skipif(SEEDS != QUICK, reason="chosen seeds need not reach everything")


def stp_facts(event):
    match event:
        case e.Prevented():
            yield from (event.modifier, event.level)
            yield from (name for name in SPECIAL_MEETINGS if getattr(event, name))
        case e.Cancelled(stp=e.Prevented(ends_balance=True)):
            yield "ends_balance"
        case e.Rejected(reason="stp"):
            yield "rejected"
        case e.Trade(self_trade=e.SelfTrade(why="different-sub-identifiers") as self_trade):
            yield f"sub-identifiers at {self_trade.buy_level}"


@pytest.fixture(scope="module")
def seen():
    """Plays every seed, with all its checks, and gives the kinds of thing that came up."""
    ranges = [map(int, each.split("-")) for each in SEEDS.split(",")]
    found = set()
    for seed in (seed for first, last in ranges for seed in range(first, last + 1)):
        trial = finished_trial(seed)
        found |= trial.auditor.reached
        for command, events in trial.history:
            found |= {(x.action, x.reason) for x in events if isinstance(x, e.Rejected)}
            found |= {(trial.rulebook.name, fact) for x in events for fact in stp_facts(x)}
            self_trades = filter(None, (getattr(event, "self_trade", None) for event in events))
            for item in (command, *events, *self_trades):
                found.add(type(item))
                found |= {(type(item), f, getattr(item, f)) for f in FACTS if hasattr(item, f)}
    return found


def test_the_engine_agrees_with_the_reference_and_keeps_its_invariants(seen):
    assert e.Accepted in seen


@quick_run_only
def test_the_quick_run_reaches_every_command_event_and_reason(seen):
    rejections = "duplicate-id bad-quantity bad-price bad-terms wrong-phase stp-not-allowed"
    rejections += " unknown-order routed would-take stp frozen price-protection"
    resting_bounds = [bound for bound in get_args(Bound) if bound != "collar"]
    levels = ["firm", "mpid", "client", "session", "party", "affiliate"]
    values = {
        (e.Rejected, "reason"): rejections.split(),
        (e.Rejected, "action"): get_args(e.Action),
        (e.Cancelled, "reason"): get_args(e.CancelReason),
        (e.EndsOnReturn, "reason"): ["user", "expired", "off-tick"],
        (e.Parked, "why"): get_args(Parking),
        (e.Repriced, "moved_by"): [*resting_bounds, "phase"],
        (e.Rested, "held_by"): resting_bounds,
        (e.Prevented, "arrival"): get_args(Arrival),
        (e.Prevented, "moved_by"): [*resting_bounds, "phase"],
        (e.Prevented, "modifier"): list(Modifier),
        (e.Prevented, "level"): levels,
        (e.Prevented, "second_own_order"): [True],
        (e.SelfTrade, "why"): get_args(e.SelfTrade.__annotations__["why"]),
        (e.Auction, "kind"): ["open", "reopen", "close"],
        (e.Auction, "collared"): [True],
        (e.Paused, "side"): ["bid", "ask"],
        (e.Extended, "market_side"): ["bid", "ask", None],
    }
    wanted = {*get_args(Command), *get_args(e.Event)}
    wanted |= {(*fact, value) for fact, each in values.items() for value in each}
    assert wanted - seen == set()


@quick_run_only
def test_the_quick_run_reaches_the_corners_of_each_guard(seen):
    wanted = {
        *((action, "frozen") for action in ("order", "cancel", "replace")),
        *((action, "price-protection") for action in ("order", "replace")),
        "a forced cancel in a freeze",
        "an order offsets the surplus in a freeze",
        "a trading collar stops a market order",
        "a pause is extended at its near collar",
        "a pause is extended at its far collar",
        "the away quote alone pauses trading",
        "a buy rests through an away offer beyond the bands",
        "a short sale's reserve moves to the floor",
        "a displayed short sale stays under the floor in a halt",
        "a midpoint trades between wide ticks",
        "a new tick re-prices an order",
        "Retail Only trades",
        "Retail Only passes over the book",
    }
    assert wanted - seen == set()


@quick_run_only
def test_the_quick_run_reaches_what_each_rulebook_offers_and_does_differently(seen):
    wanted = {
        *((name, modifier) for name in RULEBOOKS for modifier in checks.MODIFIERS[name]),
        *((name, level) for name in RULEBOOKS for level in checks.LEVELS[name]),
        ("arca-2009", "second_own_order"),
        ("nsx-2010", "rejected"),
        ("national", "sub-identifiers at mpid"),
        ("cboe-bzx", "sub-identifiers at firm"),
        ("cboe-bzx", "cancels_both"),
        ("xetra-2020", "ends_balance"),
        "binance applies its default modifier",
        "cme-globex applies its default modifier",
        "coinbase applies its default modifier",
    }
    assert wanted - seen == set()
