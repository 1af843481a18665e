"""What price protection and the freeze tell the trader."""

import pytest

from tests.engine.script import last_events

MARKET = "symbol XYZ protect=5; open; b0 cy buy 100 21.90; s0 cy sell 100 22.00;"


@pytest.mark.parametrize(
    ("side", "typed", "furthest", "meant"),
    [
        ("buy", "2200", "23.10", "22.00"),
        ("buy", "221.50", "23.10", "22.15"),
        ("buy", "23.11", "23.10", None),
        ("sell", "0.2190", "20.81", "21.90"),
        ("sell", "20.80", "20.81", None),
    ],
)
def test_a_rejection_names_a_limit_that_is_really_taken(side, typed, furthest, meant):
    [rejected] = last_events(f"{MARKET} x ann {side} 100 {typed}")
    assert f"limit now taken is {furthest}." in rejected.text
    assert rejected.text.endswith(f"Did you mean {meant}?") if meant else "?" not in rejected.text
    assert last_events(f"{MARKET} x ann {side} 100 {furthest}")[-1].qty == 100


def test_a_frozen_rejection_does_not_give_a_reserve_away():
    script = "open; b ann buy 7654 22 show=100; freeze; c bob sell 9000 22 cls"
    [rejected] = last_events(script)
    assert rejected.reason == "frozen"
    assert not any(character.isdigit() for character in rejected.text)
