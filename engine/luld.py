"""Limit up, limit down: the bands, the reference that they follow, and the limit state."""

from fractions import Fraction

from engine.day import CONTINUOUS, BookSide
from engine.events import BandsChanged, LimitStateChanged
from engine.prices import CENT, DOLLAR, nearest_price
from engine.prices import MIN_PRICE as MIN_PRICE
from engine.venue import Venue

WINDOW_SECONDS = 300
REFERENCE_STANDS_SECONDS = 30
LIMIT_STATE_SECONDS = 15
PAUSE_SECONDS = 300
DOUBLING_TIME = 15 * 3600 + 35 * 60
LAST_REOPENING_TIME = 15 * 3600 + 50 * 60


def set_reference(venue: Venue, price: int) -> None:
    venue.day.luld_reference = price
    venue.day.luld_reference_since = venue.day.time
    _set_bands(venue)


def follow_trades(venue: Venue) -> bool:
    """One second's review of the reference. Returns whether the bands were set afresh."""
    day = venue.day
    window = day.luld_window
    while window and day.time - window[0][0] >= WINDOW_SECONDS:
        del window[0]
    if window and day.time - day.luld_reference_since >= REFERENCE_STANDS_SECONDS:
        total, count = sum(row[1] for row in window), sum(row[2] for row in window)
        mean = (2 * total + count) // (2 * count)
        if abs(mean - day.luld_reference) * 100 >= day.luld_reference:
            set_reference(venue, mean)
            return True
    if doubled(venue) != day.luld_doubled:
        _set_bands(venue)
        return True
    return False


def judge_limit_state(venue: Venue) -> None:
    day = venue.day
    side: BookSide | None = None
    if day.bands and day.phase is CONTINUOUS:
        bid, ask = venue.with_away(venue.bids.shown_price(), venue.asks.shown_price())
        if bid is None or ask is None or bid <= ask:
            side = "bid" if bid == day.bands[1] else "ask" if ask == day.bands[0] else None
    if side != day.limit_state:
        day.limit_state, day.limit_state_since = side, day.time
        venue.events.append(LimitStateChanged(side))


def doubled(venue: Venue) -> bool:
    exempt = venue.listing.luld_tier == 2 and venue.day.previous_close > 3 * DOLLAR
    return venue.day.time >= DOUBLING_TIME and not exempt


def _width(venue: Venue) -> Fraction:
    close, reference = venue.day.previous_close, Fraction(venue.day.luld_reference)
    if close > 3 * DOLLAR:
        return reference * (5 if venue.listing.luld_tier == 1 else 10) / 100
    if close >= 75 * CENT:
        return reference * 20 / 100
    return min(Fraction(15 * CENT), reference * 75 / 100)


def _set_bands(venue: Venue) -> None:
    day = venue.day
    day.luld_doubled = doubled(venue)
    width = _width(venue) * (2 if day.luld_doubled else 1)
    low = nearest_price(day.luld_reference - width, day.tick)
    bands = low, nearest_price(day.luld_reference + width, day.tick)
    if bands != day.bands:
        day.bands = bands
        venue.events.append(BandsChanged(*bands))
