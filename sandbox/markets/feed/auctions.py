"""The auction that comes next, and what it would do if nothing changed before it."""

from engine.clock import reopening_time
from engine.day import AuctionKind, Phase
from engine.market import Market
from engine.offbook import Interest, LateOrders
from engine.prices import format_price
from sandbox.markets.core import gate
from sandbox.markets.core.companions import ExchangeView, Message, Timetable
from sandbox.markets.core.requests import Place


def next_auction(
    market: Market, timetable: Timetable | None = None
) -> tuple[AuctionKind | None, int | None]:
    """The auction that comes if nobody steps in, and the time of a re-opening that has one.

    Within one second the clock re-opens a pause, then a script resumes, and the close is last.
    """
    day, plan = market.day, timetable or Timetable()
    if day.phase is not Phase.HALTED:
        return day.next_auction, None
    due = min(filter(None, (reopening_time(day), plan.resume_at)), default=None)
    if due and due <= (plan.close_at or due):
        return "reopen", due
    return "close" if day.pause or plan.close_at else "reopen", None


def outlook(market: Market, exchange: ExchangeView | None, *, reserves: bool = False) -> Message:
    """The instructor can end any halt by either auction, so a halt has the figures of both.

    With `reserves`, it is for the instructor alone.
    """
    symbol = market.listing.symbol
    kind, reopens_at = next_auction(market, exchange.timetable(symbol) if exchange else None)
    timed = reopens_at is not None and reopens_at == reopening_time(market.day)
    late = _late_orders(exchange, symbol) if exchange and kind else []
    before_next = [] if timed else late  # the clock gives nobody a last word
    other = extension = None
    if market.day.phase is Phase.HALTED:
        other = figures(market, "reopen" if kind == "close" else "close", late, reserves=reserves)
        if extended := market.extension(timed=timed, late=before_next):
            extension = {
                "reason": "market-order" if extended.market_side else "collar",
                "price": format_price(extended.price),
                "collar": format_price(extended.collar),
            }
    return {
        "next_auction": kind,
        "reopens_at": reopens_at,
        "indicative": figures(market, kind, before_next, reserves=reserves),
        "other_indicative": other,
        "extension": extension,
    }


def figures(
    market: Market, auction: AuctionKind | None, late: LateOrders = (), *, reserves: bool = False
) -> Message | None:
    if (now := market.indicative(reserves=reserves, auction=auction, late=late)) is None:
        return None
    return {
        "auction": auction,
        "price": format_price(now.price),
        "paired": now.paired_qty,
        "imbalance": now.surplus_qty,
    }


def _late_orders(exchange: ExchangeView, symbol: str) -> LateOrders:
    """What robot market makers would send as an auction starts. It can move the price."""
    requests = (x for each in exchange.companions.values() for x in each.before_auction(symbol))
    admitted = (gate.admit_order(exchange, x) for x in requests if isinstance(x, Place))
    return [
        (Interest(order.terms.lifetime, order.side, order.price, order.terms.tick), order.qty)
        for order, fault in admitted
        if not fault
    ]
