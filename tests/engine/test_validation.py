"""A rejection says what is wrong, and a way out."""

import pytest

from tests.engine.script import last_events


@pytest.mark.parametrize(
    ("script", "reason", "text"),
    [
        ("b ann buy 1 22; b ann buy 1 22", "duplicate-id", "Use a new one."),
        ("b ann buy 1.5 22", "bad-quantity", "whole number of shares from 1 to 10,000,000"),
        ("b ann buy 1 22.005", "bad-price", "22.005 is not a whole cent. Try 22.00 or 22.01."),
        ("b ann buy 1 22.0005 rpi", "bad-price", "tenth of a cent. Try 22.00 or 22.001."),
        ("b ann buy 1 0.00001", "bad-price", "at most four decimals"),
        ("b ann buy 1 22 stop=0", "bad-price", "Give a stop price from 0.0001"),
        ("b ann buy 1 22 peg=primary offset=0.001", "bad-price", "whole ticks of 0.01"),
        ("b ann buy 1 22 min=2", "bad-terms", "from 1 to the order's quantity"),
        ("b ann buy 1 22 gtc fok", "bad-terms", "one time in force"),
        ("b ann buy 1 market post", "bad-terms", "cannot be post-only. Give a price."),
        ("b ann buy 1 22 peg=mid stop=22", "bad-terms", "cannot have a stop price"),
        ("b ann buy 1 22 peg=mid offset=0", "bad-terms", "needs a primary or market peg"),
        ("b ann short 1 22 tick", "bad-terms", "Use sell plus"),
        ("b ann buy 1 22 rpi noroute", "bad-terms", "drop its other terms"),
        ("b ann buy 1 22 ioc", "wrong-phase", "needs continuous trading"),
        ("open; b ann buy 1 22 opg", "wrong-phase", "needs the pre-open or a halt"),
        ("open; close; b ann buy 1 22", "wrong-phase", "The market is closed."),
        ("close", "wrong-phase", "is pre-open, and must be continuous or halted"),
        ("rulebook nyse-2013; b ann buy 1 22 stp=D", "stp-not-allowed", "Choose from N, O."),
        ("b ann buy 1 22 stp=N level=firm", "stp-not-allowed", "from mpid, client, affiliate."),
        ("b ann buy 1 22 stp=N level=client", "stp-not-allowed", "no identifier at the client"),
        ("rulebook nyse-2013; b ann buy 1 22 gtc stp=N", "stp-not-allowed", "GTC orders cannot"),
        ("open; s bob sell 1 22; b ann buy 1 22 post", "would-take", "less aggressive price"),
        ("cancel b", "unknown-order", "No open order has this id."),
        ("b ann buy 1 market; replace b price=22", "bad-terms", "A market order has no price."),
        ("away - 22; open; b ann buy 5 22; replace b qty=1", "routed", "wait for its return"),
        ("away - 22; open; b ann buy 5 22; return b 6", "bad-quantity", "From 0 to 5 shares"),
    ],
)
def test_rejection_text(script, reason, text):
    (rejected,) = last_events(script)
    assert rejected.reason == reason
    assert text in rejected.text
