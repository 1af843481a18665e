"""Market data requests (V), and their answers: full refreshes (W) and rejects (Y).

A security definition request (c) asks for a symbol's tick, which comes in a definition (d).
"""

from typing import Literal

from sandbox.gateways.fix.codec import Message, encode
from sandbox.gateways.fix.inbound import read_ref
from sandbox.gateways.fix.tags import MsgType, Tag
from sandbox.gateways.sessions.orders import plain_text
from sandbox.gateways.sessions.steps import Part, Say, Watch
from sandbox.gateways.sessions.watcher import Declined, Definition, Problem, Quote

_HOW: dict[str, Literal["once", "subscribe", "unsubscribe"]] = {
    "0": "once",
    "1": "subscribe",
    "2": "unsubscribe",
}
_PARTS: dict[str, Part] = {"0": "bids", "1": "asks", "2": "trade"}
_ENTRY_TYPES = {part: letter for letter, part in _PARTS.items()}
_REASONS: dict[Problem, int] = {"unknown-symbol": 0, "name-in-use": 1, "too-many": 2}


def read_market_data_request(message: Message) -> Watch | Say:
    """Raises InvalidError for bad FIX. Good FIX for data that is not offered gets its reject."""
    name = read_ref(message, Tag.MDReqID)
    how = _HOW.get(message.need(Tag.SubscriptionRequestType))
    if how is None:
        return _reject(name, 4, "SubscriptionRequestType (263) is 0, 1 or 2.")
    if how == "unsubscribe":
        return Watch(name, how)
    depth, types = message.count(Tag.MarketDepth), dict.fromkeys(message.each(Tag.MDEntryType))
    symbols = dict.fromkeys(plain_text(each.strip().upper()) for each in message.each(Tag.Symbol))
    if how == "subscribe" and message.get(Tag.MDUpdateType, "0") != "0":
        return _reject(name, 6, "Only full refreshes are sent. Give MDUpdateType (265) as 0.")
    if message.get(Tag.AggregatedBook) == "N":
        return _reject(name, 7, "Only totals by price are sent. Give AggregatedBook (266) as Y.")
    if types.keys() - _PARTS.keys():
        return _reject(name, 8, "MDEntryType (269) is 0 bid, 1 offer or 2 trade.")
    return Watch(name, how, tuple(symbols), depth or None, tuple(_PARTS[each] for each in types))


def read_definition_request(message: Message) -> Watch:
    symbol = plain_text(message.need(Tag.Symbol).strip().upper())[:20]
    return Watch(read_ref(message, Tag.SecurityReqID), "define", (symbol,))


def write_market_data(answer: Quote | Declined | Definition) -> Say:
    """It is not kept: a resend fills the gap, since an old price is of no use."""
    if isinstance(answer, Definition):
        return _definition(answer)
    if isinstance(answer, Declined):
        return _reject(answer.request, _REASONS.get(answer.problem), answer.text)
    fields: list[tuple[Tag, object]] = [
        (Tag.MDReqID, answer.request),
        (Tag.Symbol, answer.symbol),
        (Tag.NoMDEntries, len(answer.levels)),
    ]
    for part, price, qty in answer.levels:
        fields += (Tag.MDEntryType, _ENTRY_TYPES[part]), (Tag.MDEntryPx, price)
        fields.append((Tag.MDEntrySize, qty))
    return Say(MsgType.MARKET_DATA, encode(fields))


def _definition(answer: Definition) -> Say:
    """FIX 4.2 has no tag for a tick, so it goes in the text."""
    fields = (
        (Tag.SecurityReqID, answer.request),
        (Tag.SecurityResponseID, answer.request),
        (Tag.SecurityResponseType, 1 if answer.tick else 6),  # accepted, or no match
        (Tag.TotalNumSecurities, 1 if answer.tick else 0),
        (Tag.Symbol, answer.symbol),
        (Tag.Text, f"tick={answer.tick}" if answer.tick else "This market has no such symbol."),
    )
    return Say(MsgType.DEFINITION, encode(fields))


def _reject(name: str, reason: int | None, text: str) -> Say:
    fields = (Tag.MDReqID, name), (Tag.MDReqRejReason, reason), (Tag.Text, text)
    return Say(MsgType.MARKET_DATA_REJECT, encode(fields))
