"""Changing a symbol's tick while it has open orders, an away quote or bands."""

from msgspec.structs import replace

from engine.events import AwayChanged, BandsChanged, EndsOnReturn, TickChanged
from engine.prices import MAX_PRICE, ceil_tick, floor_tick, nearest_price
from engine.settling import Settler
from engine.validation import prices_fault
from engine.venue import Venue


def set_tick(venue: Venue, settler: Settler, tick: int) -> None:
    if tick == venue.day.tick:
        return
    venue.day.tick = tick
    venue.events.append(TickChanged(tick))
    _cancel_orders_off_tick(venue)
    _round_away_quote(venue)
    _round_bands(venue)
    settler.settle(new_phase=True)  # as in a new phase, any working price may have changed


def _cancel_orders_off_tick(venue: Venue) -> None:
    for order in sorted(venue.orders.values(), key=lambda order: order.time):
        if not prices_fault(order.limit, order.terms, venue.day.tick):
            continue
        if order.place != "routed":
            venue.cancel(order, "off-tick")
        elif order.ends_on_return is None:
            order.ends_on_return = "off-tick"
            venue.events.append(EndsOnReturn(order.id, "off-tick"))


def _round_away_quote(venue: Venue) -> None:
    """Outwards, so that it reaches no order that it did not reach before."""
    day = venue.day
    bid, ask = floor_tick(day.away_bid or 0, day.tick), ceil_tick(day.away_ask or 0, day.tick)
    quote = bid or None, ask if 0 < ask <= MAX_PRICE else None
    if quote != (day.away_bid, day.away_ask):
        day.away_bid, day.away_ask = quote
        venue.events.append(AwayChanged(*quote))


def _round_bands(venue: Venue) -> None:
    day = venue.day
    if pause := day.pause:
        hit, other = (nearest_price(band, day.tick) for band in (pause.band, pause.other_band))
        day.pause = replace(pause, band=hit, other_band=other)
    if day.bands:
        low, high = (nearest_price(band, day.tick) for band in day.bands)
        if (low, high) != day.bands:
            day.bands = low, high
            venue.events.append(BandsChanged(low, high, by_hand=not venue.listing.luld_tier))
