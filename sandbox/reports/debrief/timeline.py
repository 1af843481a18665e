"""A summary as the debrief's charts take it. Prices stay whole units of $0.0001."""

from collections.abc import Iterator
from typing import Any

from engine import events as e
from engine.day import Phase
from engine.prices import format_price
from sandbox.classroom.lessons.format import Lesson
from sandbox.markets.feed.private import price_text
from sandbox.reports.summary.days import Mark, SymbolDay
from sandbox.reports.summary.meetings import OwnMeeting
from sandbox.reports.summary.summary import Day
from sandbox.reports.templatetags.figures import money

AUCTIONS = {"open": "Opening auction", "reopen": "Re-opening auction", "close": "Closing auction"}

Data = dict[str, Any]


def day_title(day: Day, lesson: Lesson | None) -> str:
    if lesson and day.round:
        return f"{day.name}: {lesson.rounds[day.round - 1].title}"
    return day.name


def day_data(day: Day, lesson: Lesson | None) -> Data:
    return {
        "number": day.number,
        "name": day.name,
        "title": day_title(day, lesson),
        "seqs": (day.first_seq, day.last_seq),
        "end": day.end,
        "symbols": {name: _symbol(day, name, symbol) for name, symbol in day.symbols.items()},
    }


def _symbol(day: Day, name: str, symbol: SymbolDay) -> Data:
    news = [
        {"seq": item.seq, "time": item.time, "kind": "news", "text": item.text}
        for item in day.news
        if item.symbol in (None, name)
    ]
    return {
        "previousClose": symbol.previous_close,
        "barSeconds": symbol.bar_seconds,
        "bars": symbol.bars,
        "halts": symbol.halts,
        "marks": sorted([*_marks(symbol.marks), *news], key=lambda mark: mark["seq"]),
        "marksLeftOut": symbol.marks_left_out + symbol.meetings_left_out,
        "meetings": [_meeting(meeting) for meeting in symbol.meetings],
    }


def _meeting(meeting: OwnMeeting) -> Data:
    what = "STP stopped a trade" if meeting.prevented else "A self-trade"
    text = f"{what} of {meeting.qty:,} at {money(meeting.price)}. Cause: {meeting.cause}"
    return {
        "seq": meeting.seq,
        "n": meeting.n,
        "time": meeting.time,
        "kind": "meeting",
        "text": text,
    }


def _marks(marks: list[Mark]) -> Iterator[Data]:
    """A change of phase goes unsaid where the auction or the pause before it says more."""
    before: Mark | None = None
    for mark in marks:
        event = mark.event
        told = before and before.seq == mark.seq and not isinstance(before.event, e.PhaseChanged)
        if not (isinstance(event, e.PhaseChanged) and told):
            kind, text = happening(event)
            data = {"seq": mark.seq, "time": mark.time, "kind": kind, "text": text}
            yield data | ({"auction": _auction(event)} if isinstance(event, e.Auction) else {})
        before = mark if isinstance(event, e.Auction | e.Paused) else before


def happening(event: e.Event) -> tuple[str, str]:
    """The kind and the words of an event that concerns a whole symbol. Others have no words."""
    match event:
        case e.Auction(kind, price, qty):
            held = ", held at the collar" * event.collared
            return "auction", f"{AUCTIONS[kind]}: {qty:,} shares at {money(price)}{held}"
        case e.Paused(side, band):
            where = f"{'upper' if side == 'bid' else 'lower'} band, {money(band)}"
            return "halt", f"LULD pause, after 15 seconds at the {where}"
        case e.Extended(market_side=side) if side:
            orders = f"market orders to {'buy' if side == 'bid' else 'sell'}"
            return "halt", f"Pause extended: {orders} would have been left unfilled"
        case e.Extended(price, collar):
            return "halt", f"Halt extended: {money(price)} lay beyond the collar, {money(collar)}"
        case e.PhaseChanged(Phase.HALTED):
            return "halt", "Trading halted"
        case e.PhaseChanged(Phase.CONTINUOUS):
            return "phase", "Continuous trading began"
        case e.PhaseChanged(Phase.CLOSED):
            return "phase", "The market closed"
        case e.PhaseChanged():
            return "phase", "The next day began"
        case e.PriceTestChanged(on):
            return "rule", f"Short-sale price test {'on' if on else 'off'}"
        case e.BandsChanged(low, high):
            return "rule", f"Bands set to {money(low)} and {money(high)}"
        case e.FreezeBegan():
            return "rule", "On-close orders frozen until the close"
        case e.LimitStateChanged(None):
            return "rule", "The limit state ended"
        case e.LimitStateChanged(side):
            where = "bid is at the upper" if side == "bid" else "offer is at the lower"
            return "rule", f"Limit state: the best {where} band"
        case e.AwayChanged(bid, ask):
            quote = (money(price) if price else "none" for price in (bid, ask))
            return "rule", "Away quote: bid {}, offer {}".format(*quote)
    return "", ""


def _auction(auction: e.Auction) -> Data:
    """In the form that the projector's `drawCurves` takes."""
    return {
        "title": AUCTIONS[auction.kind],
        "demand": [(price_text(price), qty) for price, qty in auction.bids],
        "supply": [(price_text(price), qty) for price, qty in auction.asks],
        "price": format_price(auction.price),
        "paired": auction.qty,
        "reference": format_price(auction.reference),
    }
