"""What a trader sends as JSON, and the requests that it becomes."""

import re
from collections.abc import Sequence
from operator import attrgetter
from typing import Annotated, Literal, get_args

import msgspec
from msgspec import UNSET, Meta, Struct, UnsetType

from engine.orders import PLAIN, Lifetime, Peg, Side, Terms
from engine.prices import UNFIT, parse_price
from engine.validation import Fault
from sandbox.markets.core.requests import (
    WEBSOCKET,
    CancelAll,
    CancelOrder,
    GiveAnswer,
    Origin,
    Pass,
    Place,
    ReplaceOrder,
    SeenOrder,
)

MAX_FRAME_BYTES = 4096

OrderId = Annotated[str, Meta(pattern=r"\A[^\x00-\x1f\x7f]{1,64}\Z")]
_ActId = Annotated[str, Meta(pattern=r"\A[\w-]{1,40}\Z")]
Word = Annotated[str, Meta(max_length=20)]
Price = Annotated[str, Meta(max_length=40)]
Count = Annotated[int, Meta(ge=-(2**62), le=2**62)]

_WITHDRAWN = Fault(
    "withdrawn",
    "It had not reached the market when the connection came back, and now it never will. "
    "Send it again if you still want it.",
)


class UnreadableError(Exception):
    pass


class Inbound(Struct, forbid_unknown_fields=True, gc=False):
    """An unknown field is refused, so that a misspelt price cannot make a market order."""


class OrderMessage(Inbound, tag="order"):
    id: OrderId
    symbol: Word
    side: Side
    qty: Count
    price: Price | None = None
    """Left out, null or "market" for a market order."""
    stp: Word | None = None
    level: Word | None = None
    tif: Lifetime | None = None
    min: Count | None = None
    fok: bool = False
    show: Count | None = None
    post: bool = False
    stop: Price | None = None
    peg: Peg | None = None
    offset: Price | None = None
    tick: bool = False
    rpi: bool = False
    retail: bool | Literal["only"] = False
    noroute: bool = False
    agency: bool = False
    floor: bool = False
    dmm: bool = False
    saw: Count | None = None
    withdraw: bool = False
    """Gives the first outcome if this id has arrived before. Otherwise it uses the id up."""

    def request(self, seat: int, origin: Origin = WEBSOCKET) -> Place:
        prices = _Prices()
        market = self.price is not None and self.price.strip().lower() == "market"
        price = None if market else prices.read(self.price)
        plain = self.tif in (None, "day") and _more_terms(self) == _NO_MORE_TERMS
        terms = PLAIN if plain else self._terms(prices)
        return Place(
            seat=seat,
            id=self.id,
            symbol=self.symbol.strip().upper(),
            side=self.side,
            qty=self.qty,
            price=price,
            terms=terms,
            stp=_modifier(self.stp),
            level=_level(self.level),
            origin=origin,
            refusal=_WITHDRAWN if self.withdraw else prices.fault,
            saw=self.saw,
        )

    def _terms(self, prices: "_Prices") -> Terms:
        terms = Terms(
            gtc=self.tif == "gtc",
            ioc=self.tif == "ioc",
            opg=self.tif == "opg",
            cls=self.tif == "cls",
            min=self.min,
            fok=self.fok,
            show=self.show,
            post=self.post,
            stop=prices.read(self.stop),
            peg=self.peg,
            offset=prices.read(self.offset),
            tick=self.tick,
            rpi=self.rpi,
            retail=bool(self.retail),
            retail_only=self.retail == "only",
            noroute=self.noroute,
            agency=self.agency,
            floor=self.floor,
            dmm=self.dmm,
        )
        if self.tif == "day" and terms.immediate:  # two lifetimes, for the engine to refuse
            terms = msgspec.structs.replace(terms, day=True)
        return terms


_more_terms = attrgetter(*set(OrderMessage.__struct_fields__) & set(Terms.__struct_fields__))
_NO_MORE_TERMS = _more_terms(OrderMessage("", "", "buy", 0))


class CancelMessage(Inbound, tag="cancel"):
    id: OrderId

    def request(self, seat: int, origin: Origin = WEBSOCKET) -> CancelOrder:
        return CancelOrder(seat, self.id, origin)


class CancelAllMessage(Inbound, tag="cancel_all"):
    symbol: Word | None = None
    saw: frozenset[OrderId] | None = None

    def request(self, seat: int, origin: Origin = WEBSOCKET) -> CancelAll:
        symbol = self.symbol.strip().upper() if self.symbol else None
        return CancelAll(seat, symbol, None, origin, saw=self.saw)


class _Seen(Inbound):
    qty: Count
    price: Price | None = None
    stp: Word | None = None
    level: Word | None = None


class ReplaceMessage(Inbound, tag="replace"):
    id: OrderId
    qty: Count | None = None
    price: Price | None = None
    stp: Word | UnsetType | None = UNSET
    level: Word | None = None
    act: _ActId | None = None
    saw: _Seen | None = None
    withdraw: bool = False

    def request(self, seat: int, origin: Origin = WEBSOCKET) -> ReplaceOrder:
        prices = _Prices()
        price = prices.read(self.price)
        stp = UNSET if self.stp is UNSET else _modifier(self.stp)
        saw = None
        if seen := self.saw:
            marks = _modifier(seen.stp), _level(seen.level)
            saw = SeenOrder(seen.qty, prices.read(seen.price), *marks)
        if self.act:
            origin = msgspec.structs.replace(origin, act=self.act)
        refusal = _WITHDRAWN if self.withdraw else prices.fault
        level = _level(self.level)
        return ReplaceOrder(seat, self.id, self.qty, price, stp, origin, refusal, level, saw)


class PassMessage(Inbound, tag="pass"):
    saw: Count | None = None

    def request(self, seat: int, origin: Origin = WEBSOCKET) -> Pass:
        return Pass(seat, self.saw)


class AnswerMessage(Inbound, tag="answer"):
    id: OrderId
    value: bool | Count | float | Price

    def request(self, seat: int, origin: Origin = WEBSOCKET) -> GiveAnswer:
        return GiveAnswer(seat, self.id, self.value)


TraderMessage = (
    OrderMessage | CancelMessage | CancelAllMessage | ReplaceMessage | PassMessage | AnswerMessage
)

_CHOICES: dict[str, Sequence[str]] = {
    "type": [kind.__struct_config__.tag for kind in get_args(TraderMessage)],
    "side": get_args(Side),
    "tif": get_args(Lifetime),
    "peg": get_args(Peg),
    "retail": ("true", "false", '"only"'),
}

_decode = msgspec.json.Decoder(TraderMessage).decode


def read_frame(frame: str | bytes) -> TraderMessage:
    data = frame.encode() if isinstance(frame, str) else frame
    if len(data) > MAX_FRAME_BYTES:
        raise UnreadableError(
            f"The frame is too large: {len(data):,} bytes, and the limit is 4 KB. "
            "Send one message a frame."
        )
    try:
        message: TraderMessage = _decode(data)
    except msgspec.ValidationError as error:
        raise UnreadableError(complaint(error)) from error
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise UnreadableError("The frame is not JSON. Send one JSON object a frame.") from error
    return message


def complaint(error: msgspec.ValidationError) -> str:
    cause = str(error)
    if "regex" in cause and "$.act" in cause:
        cause = "`act` is 1 to 40 letters, digits, dashes or underscores"
    elif "regex" in cause:
        cause = "an id is 1 to 64 characters, none of them a control character"
    elif re.search(r"got `(float|int)` - at `\$\.(price|stop|offset)`", cause):
        cause = 'a price is a string, such as "22.50"'
    elif (field := re.match(r"Invalid .* - at `\$\.(\w+)`\Z", cause)) and field[1] in _CHOICES:
        cause = f"`{field[1]}` is one of {', '.join(_CHOICES[field[1]])}. {cause}"
    return f"The message cannot be read: {cause[:200]}."


def _modifier(text: str | None) -> str | None:
    return (text or "").strip().upper() or None


def _level(text: str | None) -> str | None:
    return (text or "").strip().lower() or None


class _Prices:
    """Reads an order's prices, and keeps the first that was no number."""

    fault: Fault | None = None

    def read(self, text: str | None) -> int | None:
        try:
            return None if text is None else parse_price(text)
        except ValueError as error:
            self.fault = self.fault or Fault("bad-price", f"{error} A price looks like 22.50.")
            return UNFIT
