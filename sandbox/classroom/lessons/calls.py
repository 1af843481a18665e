"""A call round: it takes orders before the open, and the open clears it and closes it.

One price is the opening auction. Pay-as-bid is the issuer's order meeting the bids just after it.
"""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from engine.orders import PLAIN, Order, Terms
from engine.prices import format_money
from engine.validation import Fault
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import Round, money
from sandbox.classroom.lessons.state import LessonState
from sandbox.markets.core.entries import engine_id, split_id
from sandbox.markets.core.requests import (
    ROBOT,
    CancelOrder,
    Endow,
    Place,
    ReplaceOrder,
    Request,
    SetPaused,
)

_NOT_PLAIN = Fault(
    "call-order", "A call takes only plain limit orders. Name a price, and leave out other terms."
)


class Offer(NamedTuple):
    """What the issuer sells, if the call clears now."""

    seat: int
    units: int
    reserve: int
    wanted: int
    """The units of all the buyers."""


def offer(director: LessonState) -> Offer | None:
    seat = director.issuer
    if seat is None or (robot := director.parts[seat].robot) is None:
        return None
    wanted = sum(len(hand.units) for hand in director.holdings.hands.values() if hand.buying)
    return Offer(seat, max(1, wanted * robot.supply // 100), money(robot.reserve), wanted)


def order_fault(director: LessonState, request: Place | ReplaceOrder) -> Fault | None:
    """What a call asks of a student's order. With private units she may overbid, but not borrow."""
    if request.origin.door == "robot":
        return None
    if isinstance(request, Place) and (request.price is None or request.terms != PLAIN):
        return _NOT_PLAIN
    hand, exchange = director.holdings.hands.get(request.seat), director.exchange
    if not (hand and hand.buying):
        return None
    lines = exchange.blotter.of(request.seat)
    bids = {key: (x.order.limit or 0, x.order.open_qty) for key, x in lines.items()}
    price, qty = bids.pop(engine_id(request.seat, request.id), (0, 0))
    price, cash = request.price or price, exchange.ledger[request.seat].cash
    if price * (request.qty or qty) + sum(limit * n for limit, n in bids.values()) > cash:
        return Fault("buying-power", f"You have {format_money(cash)} to bid with. Bid less.")
    if (selling := offer(director)) and 0 < price < selling.reserve:
        least = format_money(selling.reserve)
        return Fault("below-reserve", f"The issuer takes no less than {least}. Bid that, or more.")
    return None


def before_clearing(director: LessonState, played: Round) -> list[Request]:
    """It changes nothing, since the indicative price also asks."""
    exchange, selling = director.exchange, offer(director)
    requests: list[Request] = [] if exchange.paused is None else [SetPaused(None)]
    if director.private_values:
        requests.append(notes.Called(list(_bids(director))).note())
    if selling is None:
        return requests
    hand = notes.DealtHand(selling.seat, False, [selling.reserve] * selling.units)
    requests += [
        notes.Deal(director.progress.round, director.holdings.period, [hand]).note(),
        Endow(selling.seat, exchange.setup.starting_cash, {director.first_symbol: selling.units}),
    ]
    if played.call == "one-price":
        requests.append(_sale(director, selling, "offer", selling.units, selling.reserve))
        requests += _hold_to_the_losing_bid(director, selling)
    return requests


def after_the_open(director: LessonState, played: Round) -> Iterator[Request]:
    if played.call == "pay-as-bid" and (selling := offer(director)):
        yield _sale(director, selling, "offer", selling.units, selling.reserve, Terms(ioc=True))


def _bids(director: LessonState) -> Iterator[notes.Bid]:
    for seat, hand in director.holdings.hands.items():
        orders = (line.order for line in director.exchange.blotter.of(seat).values())
        limits = (order.limit or 0 for order in orders for _ in range(order.open_qty))
        for worth, limit in zip(hand.units, sorted(limits, reverse=hand.buying), strict=False):
            yield notes.Bid(seat, hand.buying, worth, limit)


def _hold_to_the_losing_bid(director: LessonState, selling: Offer) -> Iterator[Request]:
    """An auction takes the clearing price that is nearest the last sale, but a call's reference
    is the reserve. So where the last sale is higher, an offer that nothing can fill marks the
    lowest clearing price. The losing bids at that price go first, or they would fill it."""
    book = director.exchange.books[director.first_symbol]
    bids = [order for order in book.resting(True) if order.price >= selling.reserve]
    units: Iterator[Order] = (order for order in bids for _ in range(order.open_qty))
    best = [order.price for order in islice(units, selling.units + 1)]
    if len(best) < selling.units:
        return
    price = best[selling.units] if len(best) > selling.units else selling.reserve
    if price < min(best[selling.units - 1], book.day.last_sale):
        yield from (CancelOrder(*split_id(order.id)) for order in bids if order.price == price)
        yield _sale(director, selling, "mark", 1, price)


def _sale(
    director: LessonState, selling: Offer, name: str, qty: int, price: int, terms: Terms = PLAIN
) -> Place:
    order_id, symbol = f"{name}{director.progress.round}", director.first_symbol
    return Place(selling.seat, order_id, symbol, "sell", qty, price, terms, origin=ROBOT)
