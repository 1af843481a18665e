"""What a trader is told of their own orders and account. Nothing here names anyone else."""

from collections.abc import Iterator

from msgspec.structs import asdict

from engine import events as e
from engine.commands import NewOrder, Replace
from engine.modifiers import MODIFIER_SPELLINGS, Modifier
from engine.orders import LIFETIMES, PLAIN, Order, Terms
from engine.prices import format_price
from engine.rulebooks import Rulebook
from engine.scenario.explain_stp import LEVELS, modifier_name
from sandbox.markets.core.companions import ExchangeView, Message
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.fees import liquidity
from sandbox.markets.core.firm_defaults import firm_level
from sandbox.markets.core.requests import Block
from sandbox.markets.core.setup import SeatInfo

UROUT = "UROUT – Self-Trade Prevented"

_HELD_BY = {
    "peg": "Pegged: it follows the quote, up to its limit",
    "short-sale": "The short-sale price test holds it above the bid",
    "tick": "Tick-sensitive: the last sale holds it back",
    "band": "Held at the LULD band",
    "collar": "Held at the trading collar",
}
_FROZEN = "Frozen until the close: it cannot be cancelled or replaced"
_PARKED_FOR = {
    "phase": "Parked until continuous trading",
    "no-quote": "Parked: the quote that it follows is missing",
    "locked-quote": "Parked: the bid is at or above the offer",
    "no-price": "Parked: its price would not be above zero",
}


def price_text(price: int | None) -> str | None:
    return None if price is None else format_price(price)


def outcomes(entry: Entry, rulebook: Rulebook) -> Iterator[tuple[int, Message]]:
    """Each seat's messages about an entry. `seq` and `n` name the event that a message tells of."""
    if type(entry.command) is Block:
        yield entry.command.seat, _block_fill(entry, entry.command)
    if entry.seat is None and not entry.order_ids():
        return
    for n, event in enumerate(entry.events):
        if type(event) is e.Rested:
            continue
        for order_id, message in _tell(entry, event, rulebook):
            seat, message["id"] = split_id(order_id)
            message["symbol"], message["seq"], message["n"] = entry.symbol, entry.seq, n
            message["day"], message["time"] = entry.day, entry.time
            if n == 0 and entry.origin and entry.origin.act:
                message["act"] = entry.origin.act
            if entry.fees and message["type"] == "fill":
                message["fee"] = format_price(entry.fee(message["liquidity"], message["qty"]))
            yield seat, message


def _block_fill(entry: Entry, block: Block) -> Message:
    return {
        "type": "fill",
        "qty": block.qty,
        "price": format_price(block.price),
        "side": "buy" if block.buying else "sell",
        "open": 0,
        "liquidity": "tender",
        "self_trade": False,
        "id": block.id,
        "symbol": block.symbol,
        "seq": entry.seq,
        "n": 0,
        "day": entry.day,
        "time": entry.time,
    }


def _tell(entry: Entry, event: e.Event, rulebook: Rulebook) -> Iterator[tuple[str, Message]]:
    match event:
        case e.Accepted():
            yield event.id, {"type": "accepted", **_as_sent(entry), **_defaulted(entry, rulebook)}
        case e.Trade():
            yield event.buy_id, _fill(event, "buy", event.buy_open_qty)
            yield event.sell_id, _fill(event, "sell", event.sell_open_qty)
        case e.Prevented():
            pass
        case e.Rejected():
            message = {"type": "rejected", "reason": event.reason, "text": event.text}
            sent = _as_sent(entry) if event.action == "order" else {}
            yield event.id, message | {"action": event.action} | sent | _met(event, rulebook)
        case e.OrderEvent():
            defaulted = _defaulted(entry, rulebook) if type(event) is e.Replaced else {}
            yield event.id, _change(event, rulebook) | defaulted


def _change(event: e.OrderEvent, rulebook: Rulebook) -> Message:
    facts: Message = {}
    match event:
        case e.Cancelled():
            facts = {"qty": event.qty, "reason": event.reason} | _met(event, rulebook)
            if event.collar is not None:
                facts["collar"] = format_price(event.collar)
        case e.Reduced():
            facts = {"qty": event.qty, "open": event.open_qty, "reason": "stp"}
            facts |= _met(event, rulebook)
        case e.Replaced():
            facts = {"qty": event.qty, "open": event.open_qty, "price": price_text(event.limit)}
        case e.Repriced():
            facts = {"price": format_price(event.price), "reason": event.moved_by}
        case e.Parked():
            facts = {"reason": event.why, "text": _PARKED_FOR[event.why]}
        case e.Routed():
            facts = {"qty": event.qty, "price": format_price(event.price)}
        case e.Returned():
            facts = {"qty": event.qty}
        case e.EndsOnReturn():
            facts = {"reason": event.reason}
        case e.FilledAway():
            facts = {"type": "fill", "qty": event.qty, "price": format_price(event.price)}
            side = "buy" if event.buying else "sell"
            facts |= {
                "side": side,
                "open": event.open_qty,
                "liquidity": "away",
                "self_trade": False,
            }
    return {"type": event.__struct_config__.tag} | facts


def _as_sent(entry: Entry) -> Message:
    order = entry.command
    if not isinstance(order, NewOrder):
        return {}
    price = price_text(order.price) if order.price is None or order.price > 0 else "?"
    stop, peg = order.terms.stop, order.terms.peg
    return {
        "side": order.side,
        "qty": order.qty,
        "price": price,
        "marked_short": entry.marked_short,
        **({"peg": peg} if peg else {}),
    } | ({"stop": format_price(stop)} if stop is not None and stop > 0 else {})


def _defaulted(entry: Entry, rulebook: Rulebook) -> Message:
    """The modifier that the rulebook gave an order, or a replace, that came with none."""
    if not rulebook.default_stp:
        return {}
    letter = None
    match entry.command, entry.events[0]:
        case NewOrder(stp=None, owner=owner), _:
            letter = rulebook.default_for(owner)
        case Replace(stp=None), e.Replaced(stp=modifier) if modifier:
            letter = rulebook.letter(modifier)
    return {"rulebook_stp": letter} if letter else {}


def _fill(trade: e.Trade, side: str, open_qty: int) -> Message:
    return {
        "type": "fill",
        "qty": trade.qty,
        "price": format_price(trade.price),
        "side": side,
        "open": open_qty,
        "liquidity": liquidity(trade, side),
        "self_trade": trade.self_trade is not None,
    }


def _met(event: e.Cancelled | e.Reduced | e.Rejected, rulebook: Rulebook) -> Message:
    """Of the other order, only its side and price: never its owner, id or size."""
    meeting = event.stp
    if meeting is None:
        return {}
    return {
        "text": UROUT if isinstance(event, e.Cancelled) else "Self-Trade Prevented",
        "met": meeting_as_told(meeting, event.id, rulebook),
    }


def meeting_as_told(meeting: e.Prevented, order_id: str, rulebook: Rulebook) -> Message:
    """To the owner of one of the two orders."""
    incoming = order_id == meeting.incoming_id
    side = meeting.resting_side if incoming else meeting.incoming_side
    return {
        "side": "buy" if side == "buy" else "sell",
        "price": price_text(meeting.resting_price if incoming else meeting.incoming_price),
        "level": meeting.level,
        "identifier": meeting.identifier,
        "modifier": rulebook.letter(meeting.modifier),
        "decided_by": "yours" if incoming else "theirs",
    } | ({"ends_balance": True} if meeting.ends_balance else {})


def open_order(symbol: str, order: Order, rulebook: Rulebook, freeze: bool = False) -> Message:
    """An open order as it stands. `freeze` says that its symbol's freeze has begun."""
    return {
        "id": split_id(order.id)[1],
        "symbol": symbol,
        "side": order.side,
        "open": order.open_qty,
        "filled": order.filled_qty,
        "price": price_text(order.limit),
        "working": format_price(order.price) if order.place in ("book", "rpi") else None,
        "place": order.place,
        "note": _FROZEN if freeze and order.terms.cls else _note(order),
        "tif": order.terms.lifetime,
        "terms": _terms(order.terms),
        "stp": order.stp and rulebook.letter(order.stp),
        "level": order.level,
    }


def _terms(terms: Terms) -> Message:
    if terms is PLAIN:
        return {}
    told = {
        name: format_price(value) if name in ("stop", "offset") else value
        for name, value in asdict(terms).items()
        if value is not None and value is not False and name not in LIFETIMES
    }
    if told.pop("retail_only", False):
        told["retail"] = "only"
    return told


def _note(order: Order) -> str | None:
    """Why an order is not simply on the book at its limit."""
    if order.place == "book":
        return _HELD_BY[order.held_by] if order.held_by else None
    if order.parked_for:
        return _PARKED_FOR[order.parked_for]
    if order.place == "routed":
        ending = "; it ends when it returns" if order.ends_on_return else ""
        return f"Routed to the away market at {format_price(order.price)}{ending}"
    if order.place == "sleeping":
        return f"Asleep until a trade at or through {price_text(order.terms.stop)}"
    if order.place == "rpi":
        return "Waiting off the book for a retail order"
    return f"Waiting for the {'closing' if order.terms.cls else 'next'} auction"


def account(exchange: ExchangeView, seat: int) -> Message:
    held = exchange.ledger[seat]
    return {
        "type": "account",
        "cash": format_price(held.cash),
        "positions": held.shares,
        "profit": format_price(exchange.profit(seat)),
    }


def seat_details(seat: SeatInfo, rulebook: Rulebook) -> Message:
    """Who the trader is, and the ticket's choices: only those that the rulebook offers."""
    identity = seat.identity
    levels = [level for level in rulebook.levels if identity.at(level)]
    letters = rulebook.letters if levels else ()
    default = MODIFIER_SPELLINGS.get(seat.default_stp) if levels else None
    return {
        "type": "seat",
        "name": seat.name,
        "firm": seat.firm_name,
        "etp_id": identity.firm,
        "mpid": identity.mpid,
        "sub": identity.sub,
        "client": identity.client,
        "muted": seat.muted,
        "modifiers": letters,
        "levels": levels,
        "default_stp": default and rulebook.letter(default),
        "default_level": firm_level(seat, rulebook) or next(iter(levels), None),
        "refuses_stp_on": rulebook.refuses_stp_on,
        "modifier_words": {letter: _modifier_words(letter, rulebook) for letter in letters},
        "rulebook_stp": rulebook.default_for(identity),
        "unmarked_resting": rulebook.unmarked_resting,
        "stp_note": "" if levels else no_identifier_note(rulebook),
    }


def no_identifier_note(rulebook: Rulebook) -> str:
    """For a trader who has nothing at any of the rulebook's levels."""
    needed = " or ".join(LEVELS[level] for level in rulebook.levels)
    return f"This rulebook's STP needs a {needed}, and you have none, so your orders go without."


def _modifier_words(letter: str, rulebook: Rulebook) -> Message:
    modifier = MODIFIER_SPELLINGS[letter]
    return {
        "name": modifier_name(modifier, rulebook).capitalize(),
        "promise": modifier_promise(modifier, rulebook),
    }


def modifier_promise(modifier: Modifier, rulebook: Rulebook) -> str:
    """What a modifier does under this rulebook, told to a trader who is about to send it."""
    promise = modifier.rule.promise
    if rulebook.decrement_needs_consent and modifier is Modifier.DECREMENT:
        promise += f", but if that order is larger and not marked {modifier}, both are cancelled"
    if rulebook.one_price_after_own_order:
        promise += ", and this order goes no further than that price"
    return promise
