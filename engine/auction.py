"""Running an opening, re-opening or closing auction. None of them applies STP."""

from heapq import merge
from itertools import takewhile

from msgspec.structs import replace

from engine import luld
from engine.auction_price import Call
from engine.day import AuctionKind, Phase
from engine.events import Auction, CancelReason, EndsOnReturn, Extended, PhaseChanged, Trade
from engine.offbook import Interest
from engine.orders import Order
from engine.repricing import start_price_test
from engine.stp import self_trade
from engine.venue import Venue


def run_auction(venue: Venue, kind: AuctionKind, *, timed: bool = False) -> None:
    """Run the auction and move to the next phase, unless the halt is extended.

    It is `timed` when the clock re-opens a pause.
    """
    day = venue.day
    call = Call(venue, kind)
    if extended := call.extension(timed=timed):
        return _extend(venue, extended)
    free_price = call.price()
    price = None if free_price is None else call.collared(free_price)

    waited = {
        order.id: ranked_at
        for order in venue.waiting.orders.values()
        if (ranked_at := call.waiting_price(Interest.of(order))) is not None
    }
    day.luld_window = []
    traded_at = None
    if price is not None and (qty := call.at(price).paired_qty):
        curves = call.curve(True), call.curve(False)
        venue.events.append(Auction(kind, price, qty, call.reference, price != free_price, *curves))
        _pair_off(
            venue, _ranked(venue, waited, price, True), _ranked(venue, waited, price, False), price
        )
        venue.record_sale(price, elects=kind != "close")
        traded_at = price

    if kind == "close":
        day.frozen = False
        _expire(venue)
    else:
        _cancel_leftovers(venue, price, free_price)
    if venue.fell_ten_percent:
        start_price_test(venue)
    day.pause, day.extensions_down, day.extensions_up = None, 0, 0
    day.phase = Phase.CLOSED if kind == "close" else Phase.CONTINUOUS
    venue.events.append(PhaseChanged(day.phase))
    if kind != "close" and venue.listing.luld_tier:
        luld.set_reference(venue, traded_at or call.reference)


def _extend(venue: Venue, extended: Extended) -> None:
    day = venue.day
    if extended.market_side == "bid" if extended.market_side else extended.price > extended.collar:
        day.extensions_up += 1
    else:
        day.extensions_down += 1
    if day.pause:
        day.pause = replace(day.pause, since=day.time)
    venue.events.append(extended)


def _ranked(venue: Venue, waited: dict[str, int], price: int, buying: bool) -> list[Order]:
    """One side's orders that would trade at the price: market orders, then price, then time."""
    ladder = venue.bids if buying else venue.asks
    sign = ladder.sign

    def rank(order: Order) -> tuple[int, int]:
        return -waited.get(order.id, order.price) * sign, order.time

    queues = takewhile(lambda queue: queue.rank >= price * sign, ladder.queues())
    resting = (o for queue in queues for o in queue.displayed.values() if not o.terms.peg)
    waiting = (
        order
        for order_id, ranked_at in waited.items()
        if (order := venue.orders[order_id]).buying == buying and ranked_at * sign >= price * sign
    )
    return list(merge(resting, sorted(waiting, key=rank), key=rank))


def _pair_off(venue: Venue, buys: list[Order], sells: list[Order], price: int) -> None:
    buys.reverse()
    sells.reverse()
    while buys and sells:
        buy, sell = buys[-1], sells[-1]
        qty = min(buy.open_qty, sell.open_qty)
        for order, side in ((buy, buys), (sell, sells)):
            order.filled_qty += qty
            venue.shrink(order, qty)
            if not order.open_qty:
                side.pop()
        related = self_trade(venue, buy, sell, auction=True)
        venue.events.append(
            Trade(buy.id, sell.id, qty, price, buy.open_qty, sell.open_qty, None, related)
        )


def _cancel_leftovers(venue: Venue, price: int | None, free_price: int | None) -> None:
    ending: list[tuple[Order, CancelReason]] = [
        (order, "unfilled") for order in venue.waiting.orders.values() if not order.terms.cls
    ]
    if price is not None and free_price is not None and price != free_price:
        ladder = venue.bids if free_price > price else venue.asks
        ending += ((order, "collar") for order in ladder.better_than(price))
    for order, reason in sorted(ending, key=lambda pair: pair[0].time):
        venue.cancel(order, reason)


def _expire(venue: Venue) -> None:
    for order in sorted(venue.orders.values(), key=lambda order: order.time):
        if order.terms.gtc:
            continue
        if order.place != "routed":
            venue.cancel(order, "expired")
        elif order.ends_on_return is None:
            order.ends_on_return = "expired"
            venue.events.append(EndsOnReturn(order.id, "expired"))
