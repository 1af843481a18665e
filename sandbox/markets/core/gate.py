"""The one door: a trader's request becomes an engine command here, or is refused."""

from typing import TYPE_CHECKING

from msgspec import UNSET
from msgspec.structs import replace

from engine.commands import NewOrder
from engine.day import Phase
from engine.entry import DUPLICATE_ID
from engine.orders import PLAIN, Order
from engine.prices import MAX_PRICE, MAX_QTY
from engine.validation import Fault
from sandbox.markets.core import buying_power, limits, stale
from sandbox.markets.core.baskets import netted, parts_of
from sandbox.markets.core.blotter import Line
from sandbox.markets.core.buying_power import Commitment
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.limits import Exposure
from sandbox.markets.core.requests import Block, Place, ReplaceOrder

if TYPE_CHECKING:
    from sandbox.markets.core.companions import ExchangeView


def admit_order(exchange: "ExchangeView", place: Place) -> tuple[NewOrder, Fault | None]:
    """The order as the engine should get it, and the reason if it must not."""
    owner = exchange.setup.seats[place.seat].identity
    if place.origin.session:
        owner = replace(owner, session=place.origin.session)
    order_id, side, cap = engine_id(place.seat, place.id), place.side, None
    fault = (
        place.refusal or stale.day_fault(exchange, place.saw) or _standing_fault(exchange, place)
    )
    if order_id in exchange.blotter.of(place.seat):
        fault = DUPLICATE_ID
    elif place.symbol not in exchange.books:
        fault = unknown_symbol(exchange)
    elif not fault and 0 < place.qty <= MAX_QTY:
        exposure = _exposure(exchange, place.seat, place.symbol)
        side = limits.marked_side(side, place.qty, exposure)
        if side != place.side and place.terms.tick:
            side, fault = place.side, limits.sell_plus_fault(exposure)
        elif place.origin.door != "robot":
            allowed = exchange.limits_of(place.seat)
            new = Commitment(place.symbol, side == "buy", place.qty, place.price)
            if place.price is None and new.buying and _needs_a_cap(exchange, place):
                cap = buying_power.cap_for(exchange, place.seat, new, place.terms.stop)
            fault = (
                limits.open_orders_fault(allowed, len(exchange.blotter.of(place.seat)))
                or limits.side_fault(allowed, side, exposure)
                or _size_fault(exchange, place.seat, exposure, new, total_qty=place.qty)
                or (
                    buying_power.fault(exchange, place.seat, new._replace(limit=cap))
                    if cap
                    else _buying_power_fault(exchange, place.seat, new)
                )
            )
    terms = PLAIN if place.terms is PLAIN or place.terms == PLAIN else place.terms
    order = NewOrder(
        order_id, owner, side, place.qty, place.price, terms, place.stp, place.level, cap
    )
    return order, fault


def _needs_a_cap(exchange: "ExchangeView", buy: Place) -> bool:
    """A market buy meets prices that nobody has checked when it is elected, or comes back from
    the away market. In an auction, `Cover` checks the price."""
    if exchange.setup.limits.buying_power is None:
        return False
    day = exchange.books[buy.symbol].day
    may_route = day.away_ask and day.phase is Phase.CONTINUOUS and buy.terms.lifetime == "day"
    return bool(buy.terms.stop or may_route)


def unknown_symbol(exchange: "ExchangeView") -> Fault:
    listed = ", ".join(exchange.books)
    return Fault("unknown-symbol", f"This market has no such symbol. It lists {listed}.")


def replace_fault(exchange: "ExchangeView", change: ReplaceOrder, line: Line) -> Fault | None:
    order = line.order
    total = order.filled_qty + order.open_qty
    added = 0 if change.qty is None or change.qty > MAX_QTY else change.qty - total
    if fault := change.refusal or stale.change_fault(change, order, exchange.rulebook):
        return fault
    same_marks = change.stp is UNSET and change.level in (None, order.level)
    if added <= 0 and change.price in (None, order.limit) and same_marks:
        return None  # only a partial cancel
    if fault := _standing_fault(exchange, change):
        return fault
    exposure = _exposure(exchange, change.seat, line.symbol)
    if order.side == "sell":
        under_test = exchange.books[line.symbol].day.price_test_days
        if added > exposure.free_shares or (
            under_test
            and _long_sell_qty(exchange, change.seat, line.symbol) + added > exposure.position
        ):
            return limits.uncovered_fault(exchange.setup.limits, order)
    if change.origin.door == "robot":
        return None
    limit = order.limit if change.price is None else change.price
    more = Commitment(line.symbol, order.buying, added, limit)
    if added > 0 and (
        fault := limits.side_fault(exchange.limits_of(change.seat), order.side, exposure)
        or _size_fault(exchange, change.seat, exposure, more, total_qty=total + added)
    ):
        return fault
    new = more._replace(qty=max(0, order.open_qty + added), limit=limit or order.cap)
    return _buying_power_fault(exchange, change.seat, new, order)


def block_fault(exchange: "ExchangeView", block: Block) -> Fault | None:
    """A block meets every limit that an order would, but for the one on an order's size."""
    seat, book = block.seat, exchange.books[block.symbol]
    exposure, bid = _exposure(exchange, seat, block.symbol), book.best_shown()[0]
    side = limits.marked_side("buy" if block.buying else "sell", block.qty, exposure)
    if side == "short" and book.day.price_test_days and bid and block.price <= bid:
        text = "Under the price test a short sale must be above the best bid. Buy shares first."
        return Fault("price-test", text)
    new = Commitment(block.symbol, block.buying, block.qty, block.price)
    return (
        _seat_fault(exchange, seat)
        or limits.side_fault(exchange.limits_of(seat), side, exposure)
        or _size_fault(exchange, seat, exposure, new, total_qty=0)
        or buying_power.fault(exchange, seat, new)
    )


def _size_fault(
    exchange: "ExchangeView", seat: int, exposure: Exposure, added: Commitment, *, total_qty: int
) -> Fault | None:
    allowed = exchange.limits_of(seat)
    if allowed.max_order_qty is None and allowed.max_position is None:
        return None
    alone = replace(allowed, max_position=None) if exchange.baskets else allowed
    fault = limits.size_fault(
        alone, exposure, buying=added.buying, total_qty=total_qty, added_qty=added.qty
    )
    if fault or not exchange.baskets or allowed.max_position is None:
        return fault
    return _netted_position_fault(exchange, seat, added, allowed.max_position)


def _netted_position_fault(
    exchange: "ExchangeView", seat: int, added: Commitment, most: int
) -> Fault | None:
    sign, blotter = 1 if added.buying else -1, exchange.blotter
    if_all_fill = {
        symbol: sign * qty + blotter.open_qty(seat, symbol, buying=added.buying)
        for symbol, qty in exchange.ledger[seat].shares.items()
    }
    reach = netted(exchange.baskets, if_all_fill)
    parts = parts_of(exchange.baskets, added.symbol)
    room, part = min(((most - reach[name]) // weight, name) for name, weight in parts.items())
    if added.qty <= room:
        return None
    counted = f" of {part}, counting those in its baskets"
    return limits.position_fault(most, max(0, room), buying=added.buying, counted=counted)


def _buying_power_fault(
    exchange: "ExchangeView", seat: int, new: Commitment, replaced: Order | None = None
) -> Fault | None:
    if new.limit is not None and not 0 < new.limit <= MAX_PRICE:
        return None
    fault = buying_power.fault(exchange, seat, new, replaced)
    if fault and new.limit is not None:  # 2200 for 22.00 is better told as that
        return exchange.books[new.symbol].limit_fault(new.limit, buying=new.buying) or fault
    return fault


def _standing_fault(exchange: "ExchangeView", request: Place | ReplaceOrder) -> Fault | None:
    if fault := _seat_fault(exchange, request.seat):
        return fault
    for companion in exchange.checkers:
        if fault := companion.check(request):
            return fault
    return None


def _seat_fault(exchange: "ExchangeView", seat_id: int) -> Fault | None:
    seat = exchange.setup.seats[seat_id]
    if seat.removed:
        return Fault("removed", "The instructor has removed this seat from the market.")
    if seat.muted:
        return Fault("muted", "The instructor has muted you. You can still cancel your orders.")
    if exchange.paused is not None:
        return Fault("paused", "The instructor has paused the market. You can still cancel.")
    return None


def _exposure(exchange: "ExchangeView", seat: int, symbol: str) -> Exposure:
    return Exposure(
        exchange.ledger[seat].shares[symbol],
        exchange.blotter.open_qty(seat, symbol, buying=True),
        exchange.blotter.open_qty(seat, symbol, buying=False),
    )


def _long_sell_qty(exchange: "ExchangeView", seat: int, symbol: str) -> int:
    lines = exchange.blotter.of(seat).values()
    return sum(x.order.open_qty for x in lines if x.symbol == symbol and x.order.side == "sell")
