"""Market data: anonymous, and without hidden size."""

from msgspec.structs import asdict

from engine.market import Market
from engine.prices import format_price, tick_size
from sandbox.markets.core.companions import ExchangeView, Message
from sandbox.markets.core.fees import Fees
from sandbox.markets.core.tape import Print, Tape
from sandbox.markets.feed.auctions import figures, outlook
from sandbox.markets.feed.private import price_text

BOOK_LEVELS = 20


def book(market: Market) -> Message:
    bids, asks = (
        [(format_price(price), qty) for price, qty in market.depth(buying, BOOK_LEVELS)]
        for buying in (True, False)
    )
    return {"type": "book", "symbol": market.listing.symbol, "bids": bids, "asks": asks}


def status(market: Market, tape: Tape, exchange: ExchangeView | None = None) -> Message:
    day, percent = market.day, market.listing.protect_percent
    away, ahead = day.away_quote(), outlook(market, exchange)
    return {
        "type": "status",
        "symbol": market.listing.symbol,
        "phase": day.phase,
        "last": format_price(day.last_sale),
        "previous_close": format_price(day.previous_close),
        "volume": tape.volume,
        "bands": day.bands and [format_price(band) for band in day.bands],
        "away": [price_text(price) for price in away],
        "away_beyond_bands": away != (day.away_bid, day.away_ask),
        "price_test": bool(day.price_test_days),
        "limit_state": day.limit_state
        and {"side": day.limit_state, "since": day.limit_state_since},
        "pause": day.pause and {"reopens_at": ahead["reopens_at"]},
        "extensions": day.extensions_down + day.extensions_up,
        **ahead,
        "freeze": freeze(market),
        "protection": None if percent is None else f"{percent.normalize():f}",
        "tick": format_price(tick_size(day.last_sale, day.tick)),
        "wider_tick": bool(day.tick),
    }


def freeze(market: Market, *, reserves: bool = False) -> Message | None:
    """With `reserves`, it is for the instructor alone."""
    return {"imbalance": market.closing_surplus(reserves=reserves)} if market.day.frozen else None


def indicative(market: Market, *, reserves: bool = False) -> Message | None:
    """With `reserves`, it is for the instructor alone."""
    return figures(market, market.day.next_auction, reserves=reserves)


def trades(symbol: str, tape: Tape, after: int = 0) -> Message:
    """The latest trades that are numbered above `after`."""
    return listed_trades(symbol, [each for each in tape.prints if each.number > after])


def listed_trades(symbol: str, prints: list[Print]) -> Message:
    rows = [
        {
            "n": p.number,
            "time": p.time,
            "price": format_price(p.price),
            "qty": p.qty,
            "taker": p.taker,
        }
        for p in prints
    ]
    return {"type": "trades", "symbol": symbol, "trades": rows}


def chart(symbol: str, tape: Tape, since: int | None = None) -> Message:
    """Today's bars, as time, open, high, low, close and volume: all, or from a time onward."""
    bars = [
        (bar.time, *map(format_price, (bar.open, bar.high, bar.low, bar.close)), bar.volume)
        for bar in tape.bars
        if since is None or bar.time >= since
    ]
    seconds = tape.bar_seconds
    return {"type": "chart", "symbol": symbol, "since": since, "seconds": seconds, "bars": bars}


_HIDDEN: dict[str, Message] = {
    "book": {"bids": [], "asks": [], "hidden": True},
    "status": {
        "indicative": None,
        "other_indicative": None,
        "extension": None,
        "away": [None, None],
    },
    "trades": {"trades": []},
    "chart": {"since": None, "bars": []},
}


def without_prices(message: Message) -> Message:
    """A message as it is sent while the book and the chart are hidden."""
    return message | _HIDDEN.get(message["type"], {})


def market(exchange: ExchangeView) -> Message:
    """All but the time on the clock, which changes too often to send each time that it does."""
    setup, fees = exchange.setup, exchange.fees_in(next(iter(exchange.books)))
    others = {
        symbol: _rates(own)
        for symbol in exchange.books
        if (own := exchange.fees_in(symbol)) != fees
    }
    return {
        "type": "market",
        "code": setup.code,
        "name": setup.name,
        "rulebook": setup.rulebook,
        "rulebook_title": exchange.rulebook.title,
        "symbols": list(exchange.books),
        "limits": asdict(setup.limits),
        "fees": _rates(fees),
        **({"symbol_fees": others} if others else {}),
        **({"baskets": _weights(exchange)} if exchange.baskets else {}),
        "day": exchange.day.number,
        "speed": setup.speed,
        "clock_runs": exchange.clock_runs and not exchange.stands_still,
        "paused": exchange.paused,
    }


def _rates(fees: Fees) -> Message:
    return {name: format_price(rate) for name, rate in asdict(fees).items()}


def _weights(exchange: ExchangeView) -> Message:
    return {
        name: {part: float(weight) for part, weight in parts.items()}
        for name, parts in exchange.baskets.items()
    }
