"""New orders, cancels and replaces, read into instructions."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from engine.orders import Side
from engine.prices import UNFIT, parse_price, parse_quantity
from sandbox.gateways.fix.codec import InvalidError, Message, name
from sandbox.gateways.fix.tags import MsgType, Tag, Why
from sandbox.gateways.sessions import letters
from sandbox.gateways.sessions.letters import refuse
from sandbox.gateways.sessions.orders import Action, Instruction, is_ref, plain_text
from sandbox.gateways.sessions.steps import AskStatus

ACTIONS: dict[str, Action] = {
    MsgType.NEW_ORDER: "order",
    MsgType.CANCEL: "cancel",
    MsgType.REPLACE: "replace",
}

_TERMS: dict[Tag, dict[str, tuple[str, object]]] = {
    Tag.ExecInst: {
        "R": ("peg", "primary"),
        "P": ("peg", "market"),
        "M": ("peg", "mid"),
        "6": ("post", True),
    },
    Tag.RoutingInstruction: {
        "ALO": ("post", True),
        "DNS": ("noroute", True),
        "RPI": ("rpi", True),
        "RTO": ("retail_only", True),
        "RTNR": ("retail", True),
        "RTR": ("retail", True),
    },
    Tag.FloorRole: {"F": ("floor", True), "D": ("dmm", True)},
}
_NUMBER = re.compile(r"-?(\d{1,30}\.?\d{0,30}|\.\d{1,30})", re.ASCII)
_price, _quantity = lru_cache(1024)(parse_price), lru_cache(1024)(parse_quantity)


def read_instruction(message: Message) -> Instruction:
    """Raises InvalidError for bad FIX. Good FIX for an impossible order gets a `fault`."""
    asked = Instruction(ACTIONS[message[Tag.MsgType]], read_ref(message, Tag.ClOrdID))
    if asked.action != "order":
        asked.orig = read_ref(message, Tag.OrigClOrdID)
    asked.mpid = message.get(Tag.OnBehalfOfCompID, "").upper()
    asked.sub = message.get(Tag.OnBehalfOfSubID, "").upper()
    asked.client = message.get(Tag.ClientID, "").strip().upper()
    if message.flag(Tag.PossResend):
        asked.resent = "query"
    elif message.flag(Tag.PossDupFlag):
        asked.resent = "duplicate"
    if asked.action != "cancel":
        _read_order(message, asked)
    else:
        asked.symbol, asked.named_side = _symbol(message), _side(message)
    return asked


def read_status_request(message: Message) -> AskStatus:
    return AskStatus(read_ref(message, Tag.ClOrdID), _symbol(message), _side(message) or "buy")


def _symbol(message: Message) -> str:
    return plain_text(message.get(Tag.Symbol, "").strip().upper())[:20]


def _side(message: Message) -> Side | None:
    if (side := message.get(Tag.Side)) and side not in letters.SIDES:
        raise InvalidError(Why.WRONG_VALUE, Tag.Side, "Side (54) is from 1 to 6.")
    return letters.SIDES[side][0] if side else None


def _read_order(message: Message, asked: Instruction) -> None:
    message.need(Tag.Symbol)
    side, order_type = message.need(Tag.Side), message.need(Tag.OrdType)
    asked.symbol, buying = _symbol(message), _side(message) == "buy"
    message.need(Tag.OrderQty)
    asked.qty = _number(message, Tag.OrderQty, _quantity) or 0
    asked.account = plain_text(message.get(Tag.Account, ""))[:32]
    asked.stp = letters.read_modifier(plain_text(message.get(Tag.SelfTradeType, "").strip("\0")))
    asked.level = plain_text(message.get(Tag.StpLevel, "")).strip().lower()[:20] or None

    if order_type not in ("1", "2", "3", "4", "5", "B", "P"):
        refuse(asked, "OrdType (40) is 1, 2, 3, 4, 5, B or P.")
    asked.price = _price_for(message, asked, Tag.Price, order_type in letters.LIMIT_TYPES)
    terms = _lettered_terms(message, asked)
    if order_type == "P" and "peg" not in terms:
        refuse(asked, "A pegged order needs R, P or M in ExecInst (18).")
    letters.read_terms(
        asked,
        side,
        order_type,
        message.get(Tag.TimeInForce, ""),
        stop=_price_for(message, asked, Tag.StopPx, order_type in letters.STOP_TYPES),
        offset=_offset(message, buying=buying),
        min=_number(message, Tag.MinQty, _quantity) or None,
        show=_number(message, Tag.MaxFloor, _quantity),
        agency=letters.is_agency(asked, message.get(Tag.Rule80A, "")),
        **terms,
    )


def read_ref(message: Message, tag: Tag) -> str:
    if not is_ref(ref := message.need(tag)):
        text = f"{name(tag)} is 1 to 64 printable ASCII characters."
        raise InvalidError(Why.WRONG_VALUE, tag, text)
    return ref


def _number(message: Message, tag: Tag, parse: Callable[[str], int]) -> int | None:
    if (text := message.get(tag)) is None:
        return None
    if not _NUMBER.fullmatch(text):
        raise InvalidError(Why.WRONG_FORMAT, tag, f"{name(tag)} is not a number.")
    return parse(text)


def _price_for(message: Message, asked: Instruction, tag: Tag, needed: bool) -> int | None:
    """Some engines write 0 for a price that the order type does not have."""
    price = _number(message, tag, _price)
    if needed and price is None:
        refuse(asked, f"This OrdType needs {name(tag)}.", "bad-price")
        return UNFIT
    if price and not needed:
        refuse(asked, f"This OrdType takes no {name(tag)}. Drop it, or change the type.")
    return price if needed else None


def _offset(message: Message, *, buying: bool) -> int | None:
    """FIX adds the difference to the price, so a buy's may come with a minus sign."""
    if buying and message.get(Tag.PegDifference, "").startswith("-"):
        return _number(message, Tag.PegDifference, lambda text: _price(text[1:])) or None
    return _number(message, Tag.PegDifference, _price) or None


def _lettered_terms(message: Message, asked: Instruction) -> dict[str, Any]:
    terms: dict[str, Any] = {}
    for tag, meanings in _TERMS.items():
        for word in message.get(tag, "").split():
            if word not in meanings:
                refuse(asked, f"{name(tag)} takes {', '.join(meanings)}.")
            elif terms.setdefault(meanings[word][0], meanings[word][1]) != meanings[word][1]:
                refuse(asked, "An order follows one peg. Choose R, P or M.")
    return terms
