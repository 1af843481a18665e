"""Section 9: the LULD reference, and the bands that follow it."""

import math
from fractions import Fraction

from tests.engine.reference.ticks import DOLLAR, dollars

DOUBLING_TIME = 15 * 3600 + 35 * 60


def is_doubled(state):
    exempt = state.listing.luld_tier == 2 and state.previous_close > 3 * DOLLAR
    return state.clock >= DOUBLING_TIME and not exempt


def set_reference(state, price):
    state.reference, state.reference_since = price, state.clock
    if state.listing.luld_tier:
        set_bands(state)


def set_bands(state):
    if state.previous_close > 3 * DOLLAR:
        width = state.reference * Fraction(5 if state.listing.luld_tier == 1 else 10, 100)
    elif state.previous_close >= 7500:
        width = state.reference * Fraction(20, 100)
    else:
        width = min(1500, state.reference * Fraction(75, 100))
    state.doubled = is_doubled(state)
    if state.doubled:
        width *= 2
    bands = (
        state.ticks.nearest(state.reference - width),
        state.ticks.nearest(state.reference + width),
    )
    if bands != state.bands:
        state.bands = bands
        state.say("bands", dollars(bands[0]), dollars(bands[1]))


def follow_trades(state):
    """One second's work for a tier. Says whether the bands were set afresh."""
    state.trades = [(time, price) for time, price in state.trades if state.clock - time < 300]
    if state.trades and state.clock - state.reference_since >= 30:
        total = sum(price for _, price in state.trades)
        mean = math.floor(Fraction(total, len(state.trades)) + Fraction(1, 2))
        if 100 * abs(mean - state.reference) >= state.reference:
            set_reference(state, mean)
            return True
    if state.doubled != is_doubled(state):
        set_bands(state)
        return True
    return False
