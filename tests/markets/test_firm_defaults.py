"""A firm's default STP level, and its modifier where a FIX or binary order asks for it."""

from typing import get_args

import pytest
from msgspec.structs import replace

from engine import events as e
from engine.identity import Stake
from sandbox.markets.core.requests import Door, Origin, ReplaceOrder
from tests.support.trading import make_exchange, place


def affiliates(rulebook="national", **defaults):
    exchange = make_exchange(rulebook=rulebook)
    seats = {n: replace(seat, **defaults) for n, seat in exchange.setup.seats.items()}
    exchange.configure(replace(exchange.setup, seats=seats, stakes=(Stake("FRM1", "FRM2", 100),)))
    return exchange


def marks(exchange, door="rest", **sent):
    exchange.handle(replace(place(1, "a", "buy", 100, "22.00", **sent), origin=Origin(door)))
    order = exchange.books["XYZ"].orders["1:a"]
    return order.stp, order.level


@pytest.mark.parametrize("door", get_args(Door))
def test_an_order_from_the_screen_is_stopped_against_one_from_any_door(door):
    exchange = affiliates(default_level="affiliate")
    assert marks(exchange, door, stp="N") == ("N", "affiliate")
    (entry,) = exchange.handle(place(2, "s", "sell", 100, "22.00", stp="N", level="affiliate"))
    assert entry.events[-1].reason == "stp"


@pytest.mark.parametrize(
    ("rulebook", "firms", "sent", "expected"),
    [
        ("national", "affiliate", {"stp": "N", "level": "mpid"}, ("N", "mpid")),
        ("national", "affiliate", {}, (None, None)),
        ("national", "client", {"stp": "N"}, ("N", "mpid")),  # this trader has no Client ID
        ("nyse-2013", "affiliate", {"stp": "N"}, ("N", "mpid")),
        ("national", "affiliate", {"stp": "0", "door": "fix"}, ("O", "affiliate")),
        ("national", "", {"stp": "0", "door": "binary"}, ("O", "mpid")),
    ],
)
def test_only_what_was_left_to_the_firm_is_filled_in(rulebook, firms, sent, expected):
    assert marks(affiliates(rulebook, default_stp="O", default_level=firms), **sent) == expected


def test_a_firm_with_no_default_modifier_gives_none():
    assert marks(affiliates(), "fix", stp="0") == (None, None)


@pytest.mark.parametrize(
    ("first", "level"),
    [({}, "affiliate"), ({"level": "mpid"}, "mpid"), ({"stp": "O", "level": "mpid"}, "mpid")],
)
def test_a_replace_that_adds_a_modifier_takes_the_firms_level_if_the_order_has_none(first, level):
    exchange = affiliates(default_level="affiliate")
    marks(exchange, **first)
    exchange.handle(ReplaceOrder(1, "a", stp="N"))
    assert exchange.books["XYZ"].orders["1:a"].level == level


def test_a_muted_trader_can_cut_an_order_that_has_the_firms_modifier():
    exchange = affiliates(default_stp="O", default_level="affiliate")
    marks(exchange, "fix", stp="0")
    seats = {n: replace(seat, muted=True) for n, seat in exchange.setup.seats.items()}
    exchange.configure(replace(exchange.setup, seats=seats))
    (entry,) = exchange.handle(ReplaceOrder(1, "a", 50, stp="0", origin=Origin("fix")))
    assert entry.events == [e.Replaced("1:a", 50, 50, 220_000, "O", kept_time=True)]
