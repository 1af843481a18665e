"""The one path of an incoming order, whether it is new, replaced, re-priced, returned or elected.

`enter` gives the order its working price, lets it take resting orders one at a time, and decides
what becomes of its balance.
"""

from collections.abc import Iterable, Iterator
from copy import copy
from typing import Literal

from msgspec.structs import replace

from engine.book import Queue
from engine.day import CONTINUOUS
from engine.events import (
    Accepted,
    Cancelled,
    CancelReason,
    Prevented,
    Reduced,
    Rejected,
    Repriced,
    Routed,
    Trade,
)
from engine.orders import PLAIN, Arrival, Bound, Order, Parking
from engine.prices import DOLLAR
from engine.repricing import (
    UNBOUNDED,
    short_sale_floor,
    start_price_test,
    tick_bound,
    working_price,
)
from engine.stp import Losses, closest_tie, losses, refuses_decrement, self_trade, shared_identifier
from engine.venue import Venue

Mover = Bound | Literal["phase"] | None
PriceRange = tuple[int, int]


def enter(venue: Venue, order: Order, arrival: Arrival, moved_by: Mover = None) -> None:
    day, terms, limit = venue.day, order.terms, order.limit
    continuous = day.phase is CONTINUOUS
    if terms.rpi:
        order.price = limit or 0
        return venue.set_aside(order, "rpi")
    if terms.opg or terms.cls or (limit is None and not continuous):
        return venue.set_aside(order, "waiting")

    if limit and not (day.bands or day.price_test_days or terms.peg or terms.tick) and continuous:
        order.price, order.held_by = limit, None
    elif isinstance(working := working_price(venue, order), str):
        return _park(venue, order, working)
    else:
        order.price, order.held_by = working

    if not continuous:
        return _rest(venue, order)
    if (terms.fok or terms.min) and not _meets_minimum(venue, order):
        return venue.cancel(order, "minimum")
    _take(venue, order, arrival, moved_by, _rpi_range(venue) if terms.retail else None)
    if order.open_qty:
        _place_balance(venue, order)
    if venue.fell_ten_percent:
        start_price_test(venue)


def _place_balance(venue: Venue, order: Order) -> None:
    terms = order.terms
    away = venue.day.away_ask if order.buying else venue.day.away_bid
    if away is not None:
        away = venue.day.away_quote()[order.buying]
    if terms is not PLAIN and terms.immediate:
        venue.cancel(order, "ioc")
    elif order.cap and _is_capped(venue, order, away):
        venue.events.append(Cancelled(order.id, order.open_qty, "no-liquidity", cap=order.cap))
        venue.end(order)
    elif away is not None and not terms.peg and _reaches(order, away):
        if terms.post or terms.noroute:
            return venue.cancel(order, "away")
        order.price, order.held_by, order.place = away, None, "routed"
        venue.events.append(Routed(order.id, order.open_qty, away))
    elif order.limit is None:
        collar = order.price if order.held_by == "collar" else None
        venue.events.append(Cancelled(order.id, order.open_qty, "no-liquidity", collar=collar))
        venue.end(order)
    else:
        _rest(venue, order)


def _is_capped(venue: Venue, order: Order, away: int | None) -> bool:
    """Whether only its cap keeps a market buy from the next offer, here or away."""
    here = None if venue.asks.best is None else venue.asks.best.price
    offer = min(filter(None, (here, away)), default=None)
    return offer is not None and (order.cap or 0) < offer <= order.price


def _rest(venue: Venue, order: Order) -> None:
    if order.price:
        venue.rest(order)
    else:  # a buy minus, when no price lies below the last sale
        _park(venue, order, "no-price")


def _park(venue: Venue, order: Order, why: Parking) -> None:
    venue.set_aside(order, "incoming")
    venue.park(order, why)


def _reaches(order: Order, price: int) -> bool:
    return price <= order.price if order.buying else price >= order.price


def _take(
    venue: Venue, order: Order, arrival: Arrival, moved_by: Mover, rpi_range: PriceRange | None
) -> None:
    """Meet resting orders in rank, until the order is spent or none is within its reach."""
    rulebook = venue.rulebook
    meeting: Prevented | None = None
    while order.open_qty and (resting := _next_resting(venue, order, rpi_range)):
        if order.cap and resting.price > order.cap:
            break
        if (
            meeting
            and rulebook.one_price_after_own_order
            and resting.price != meeting.resting_price
        ):
            break
        identifier = shared_identifier(venue, order, resting) if order.level else None
        if order.terms.post and not (identifier and rulebook.stp_before_post_only):
            return _stop(venue, order, "would-take", reject=arrival == "new" and not meeting)
        if identifier is None:
            _trade(venue, order, resting)
            continue
        assert order.level is not None
        assert order.stp is not None
        meeting = Prevented(
            incoming_id=order.id,
            incoming_side=order.side,
            incoming_price=None if order.price == UNBOUNDED[order.buying] else order.price,
            resting_id=resting.id,
            resting_side=resting.side,
            resting_price=resting.price,
            qty=min(order.open_qty, resting.open_qty),
            level=order.level,
            identifier=identifier,
            modifier=order.stp,
            arrival=arrival,
            moved_by=moved_by,
            second_own_order=meeting is not None and rulebook.first_own_order_only,
            resting_unmarked=resting.stp is None,
            cancels_both=refuses_decrement(rulebook, order, resting),
        )
        _prevent(venue, order, resting, meeting)
    if meeting and order.open_qty and rulebook.one_price_after_own_order:
        venue.cancel(order, "stp", replace(meeting, ends_balance=True))


def _next_resting(venue: Venue, order: Order, rpi_range: PriceRange | None) -> Order | None:
    buying, day = order.buying, venue.day
    queue, away = (venue.asks.best, day.away_ask) if buying else (venue.bids.best, day.away_bid)
    resting = None
    if queue is not None:
        own_last = venue.rulebook.own_orders_last and order.level
        resting = _stranger_first(venue, order, queue) if own_last else queue.first()
    if rpi_range:
        on_book = None if order.terms.retail_only else resting
        resting = _better_of_book_and_rpi(venue, order, on_book, rpi_range)
    if resting is None:
        return None
    if away is not None:
        away = day.away_quote()[buying]
    price = resting.price
    if buying:
        return resting if price <= order.price and (away is None or price <= away) else None
    return resting if price >= order.price and (away is None or price >= away) else None


def _stranger_first(venue: Venue, order: Order, queue: Queue) -> Order:
    for resting in queue:
        if shared_identifier(venue, order, resting) is None:
            return resting
    return queue.first()


def _better_of_book_and_rpi(
    venue: Venue, order: Order, resting: Order | None, rpi_range: PriceRange
) -> Order | None:
    def rank(other: Order) -> tuple[int, bool, bool, int]:
        last = venue.rulebook.own_orders_last and bool(shared_identifier(venue, order, other))
        return other.price if order.buying else -other.price, last, other.hidden, other.time

    rpi = next(_eligible_rpi(venue, order, rpi_range), None)
    return min(filter(None, (resting, rpi)), key=rank, default=None)


def _trade(venue: Venue, order: Order, resting: Order) -> None:
    price, offered = resting.price, resting.shown_qty or resting.open_qty
    qty = offered if offered < order.open_qty else order.open_qty
    order.filled_qty += qty
    order.open_qty -= qty
    if not order.open_qty:
        del venue.orders[order.id]
    resting.filled_qty += qty
    if qty == resting.open_qty:
        venue.end(resting)
    elif resting.hidden:
        venue.shrink(resting, qty)
    else:
        ladder = venue.bids if resting.buying else venue.asks
        ladder.resize(resting, resting.open_qty - qty, resting.shown_qty - qty)
    buy, sell = (order, resting) if order.buying else (resting, order)
    taker: Literal["buy", "sell"] = "buy" if order.buying else "sell"
    tie = closest_tie(buy.owner, sell.owner, venue.affiliations)
    related = self_trade(venue, buy, sell, False, order) if tie else None
    venue.events.append(
        Trade(buy.id, sell.id, qty, price, buy.open_qty, sell.open_qty, taker, related)
    )
    if resting.open_qty and not resting.shown_qty and not resting.hidden:
        _show_next_slice(venue, resting)
    venue.record_sale(price)
    if order.terms.tick and _reaches(order, bound := tick_bound(venue.day, order.buying)):
        order.held_by = "tick" if bound != order.price else order.held_by
        order.price = bound


def _show_next_slice(venue: Venue, order: Order) -> None:
    """Rule 201's exception covers what a short sale had displayed, and not its reserve."""
    venue.lift(order)
    if order.side == "short" and (floor := short_sale_floor(venue) or 0) > order.price:
        venue.events.append(
            Repriced(order.id, floor, order.price, "short-sale", incoming=False, from_reserve=True)
        )
        order.price, order.held_by = floor, "short-sale"
    venue.rest(order)


def _prevent(venue: Venue, order: Order, resting: Order, meeting: Prevented) -> None:
    venue.events.append(meeting)
    if meeting.second_own_order:
        lost = Losses(order.open_qty, 0)
    elif meeting.cancels_both:
        lost = Losses(order.open_qty, resting.open_qty)
    else:
        lost = losses(order, resting)
    if lost.resting == resting.open_qty:
        venue.cancel(resting, "stp", meeting)
    elif lost.resting:
        _reduce(venue, resting, lost.resting, meeting)
    if lost.incoming == order.open_qty:
        untraded = meeting.arrival == "new" and not order.filled_qty
        _stop(
            venue, order, "stp", meeting, reject=untraded and venue.rulebook.rejects_stopped_orders
        )
    elif lost.incoming:
        _reduce(venue, order, lost.incoming, meeting)


def _reduce(venue: Venue, order: Order, qty: int, meeting: Prevented) -> None:
    venue.shrink(order, qty)
    venue.events.append(Reduced(order.id, qty, order.open_qty, meeting))


def _stop(
    venue: Venue,
    order: Order,
    reason: CancelReason,
    meeting: Prevented | None = None,
    *,
    reject: bool,
) -> None:
    """End the incoming order. One that is rejected was never accepted."""
    if not reject:
        return venue.cancel(order, reason, meeting)
    venue.end(order)
    venue.events.remove(Accepted(order.id))
    text = (
        "It would have traded with an own order. Change its price, or cancel the other order."
        if meeting
        else "This post-only order would have taken liquidity. Try a less aggressive price."
    )
    venue.events.append(Rejected(order.id, reason, text, stp=meeting))


def _rpi_range(venue: Venue) -> PriceRange:
    """The prices of the RPI orders that a retail order may meet.

    They are strictly inside the quote, within the bands, and $1.00 or more.
    """
    bid, ask = venue.quote()
    low, high = venue.day.bands or (0, UNBOUNDED[True])
    return max(low, DOLLAR, (bid or 0) + 1), high if ask is None else min(high, ask - 1)


def _eligible_rpi(venue: Venue, order: Order, rpi_range: PriceRange) -> Iterator[Order]:
    low, high = rpi_range
    queues = venue.rpi[not order.buying].queues_from(low if order.buying else high)
    for queue in queues:
        if not low <= queue.price <= high:
            return
        yield from queue


def _meets_minimum(venue: Venue, order: Order) -> bool:
    """Play the order out, STP included, on a copy of as much of the book as it could reach."""
    trial = Venue(venue.rulebook, venue.listing, replace(venue.day, luld_window=[]))
    trial.affiliations, trial.last_time = venue.affiliations, venue.last_time
    rpi_range = _rpi_range(venue) if order.terms.retail else None
    sources: list[Iterable[Order]] = [venue.asks if order.buying else venue.bids]
    if rpi_range:
        sources.append(_eligible_rpi(venue, order, rpi_range))
    for source in sources:
        offered = 0
        for resting in source:
            if offered >= order.open_qty or not _reaches(order, resting.price):
                break
            trial.orders[resting.id] = stand_in = copy(resting)
            trial.index(stand_in)
            if shared_identifier(venue, order, resting) is None:
                offered += resting.shown_qty or resting.open_qty
    trial.orders[order.id] = stand_in = copy(order)
    _take(trial, stand_in, "replaced", None, rpi_range)
    return stand_in.filled_qty >= (order.open_qty if order.terms.fok else order.terms.min or 0)
