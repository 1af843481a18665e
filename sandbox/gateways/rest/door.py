"""An HTTP request's way to its market, and the market's answer as a status and JSON."""

import time
from typing import Any, TypeVar

import msgspec
from django.http import HttpRequest, HttpResponse

from engine.entry import UNKNOWN_ORDER
from engine.rulebooks import RULEBOOKS
from sandbox.markets.core.companions import Message, Viewer
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import CancelAll, Origin, Pass, Request
from sandbox.markets.feed import inbound, private
from sandbox.markets.live.hubs import hubs
from sandbox.markets.live.post import Look, Reply
from sandbox.markets.live.throttle import Throttle
from sandbox.markets.models import Seat

REST = Origin("rest")
READS_PER_SEAT = 10
READS_PER_MARKET = 100
"""Each second. A read takes the market's one writer away from orders."""

_seat_reads, _market_reads = Throttle(), Throttle()

Sent = TypeVar("Sent", bound=inbound.Inbound)


class RefusedError(Exception):
    def __init__(self, status: int, reason: str, text: str) -> None:
        super().__init__(text)
        self.status, self.reason, self.text = status, reason, text


def as_json(body: object, status: int = 200) -> HttpResponse:
    return HttpResponse(
        msgspec.json.encode(body),
        status=status,
        content_type="application/json",
        headers={"Cache-Control": "no-store"},
    )


def read_body(request: HttpRequest) -> dict[str, Any]:
    data = request.read(inbound.MAX_FRAME_BYTES + 1)
    if len(data) > inbound.MAX_FRAME_BYTES:
        raise RefusedError(413, "too-large", "The body is over 4 KB. Send one order a request.")
    try:
        body = msgspec.json.decode(data.removeprefix(b"\xef\xbb\xbf"), type=dict[str, Any])
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        raise RefusedError(400, "unreadable", "The body is not a JSON object. Send one.") from None
    return {name: _as_meant(name, value) for name, value in body.items()}


def _as_meant(name: str, value: object) -> object:
    """What a beginner's program sends for a whole number, an id or a word, as the market has it."""
    if isinstance(value, float) and value.is_integer() and name in ("qty", "min", "show", "id"):
        value = int(value)
    if name == "id" and type(value) is int:
        return str(value)
    return value.lower() if isinstance(value, str) and name in ("side", "tif", "peg") else value


def as_message(kind: type[Sent], body: dict[str, Any], **from_address: str | None) -> Sent:
    """The WebSocket's message, checked as that would be."""
    for name, value in from_address.items():
        if body.setdefault(name, value) != value:
            text = f"The {name} in the body differs from the one in the address. Leave it out."
            raise RefusedError(400, "unreadable", text)
    try:
        return msgspec.convert(body, kind)
    except msgspec.ValidationError as error:
        raise RefusedError(400, "unreadable", inbound.complaint(error)) from None


def own_messages(seat: Seat, entries: list[Entry]) -> list[Message]:
    rulebook = RULEBOOKS[seat.market.rulebook]
    told = (each for entry in entries for each in private.outcomes(entry, rulebook))
    return [message for whose, message in told if whose == seat.pk]


async def submit(seat: Seat, request: Request, *, done: int = 200) -> HttpResponse:
    """Answers once the outcome is stored, with what the WebSocket would have said of it."""
    reply = await _ask(seat, request)
    messages = _listed(reply) if reply.repeat else own_messages(seat, reply.entries)
    # A cancel-all that leaves some orders frozen has still cancelled the others.
    answers = messages if isinstance(request, CancelAll) else messages[:1]
    if not answers or any(each["type"] != "rejected" for each in answers):
        return as_json({"messages": messages}, 200 if reply.repeat else done)
    reason, text = messages[0]["reason"], messages[0]["text"]
    status = 404 if reason == UNKNOWN_ORDER.reason else 422
    return as_json({"reason": reason, "text": text, "messages": messages}, status)


async def pass_round(seat: Seat) -> HttpResponse:
    return await say(seat, Pass(seat.pk))


async def say(seat: Seat, request: Request) -> HttpResponse:
    """For a request that moves no order, and has one message for its reply."""
    (answer,) = _listed(await _ask(seat, request))
    if answer["type"] == "error":
        raise RefusedError(422, answer["reason"], answer["text"])
    return as_json(answer)


def _count_read(seat: Seat) -> None:
    now = time.monotonic()
    if not _seat_reads.allows(seat.pk, READS_PER_SEAT, now):
        limit = f"{READS_PER_SEAT} a second for a trader"
    elif not _market_reads.allows(seat.market_id, READS_PER_MARKET, now):
        limit = f"{READS_PER_MARKET} a second for the whole class"
    else:
        return
    text = f"Too many reads: the limit is {limit}. Slow down, or follow the WebSocket."
    raise RefusedError(429, "rate-limit", text)


class Snapshot:
    """What a new WebSocket of the seat would be sent."""

    def __init__(self, messages: list[Message]) -> None:
        self._messages = messages

    def all(self, kind: str) -> list[Message]:
        return [message for message in self._messages if message["type"] == kind]

    def one(self, kind: str) -> Message:
        return self.all(kind)[0]

    def held(self, kind: str) -> Message:
        """A message that only some markets have."""
        if not (found := self.all(kind)):
            raise RefusedError(404, f"no-{kind}", f"This market has no {kind} for you at present.")
        return found[0]

    def listed(self, symbol: str | None) -> str:
        """A symbol that a query names, as the market spells it. Empty if it names none."""
        return "" if symbol is None else str(self.of_symbol("status", symbol)["symbol"])

    def of_symbol(self, kind: str, symbol: str) -> Message:
        by_symbol = {message["symbol"]: message for message in self.all(kind)}
        if message := by_symbol.get(symbol.strip().upper()):
            return message
        text = f"This market has no such symbol. It lists {', '.join(by_symbol)}."
        raise RefusedError(404, "unknown-symbol", text)


async def look(seat: Seat, trades_after: int | None = None) -> Snapshot:
    _count_read(seat)
    return await uncounted_look(seat, trades_after)


async def uncounted_look(seat: Seat, trades_after: int | None = None) -> Snapshot:
    return Snapshot(_listed(await _ask(seat, Look(Viewer(seat.pk, by_token=True), trades_after))))


async def _ask(seat: Seat, request: Request | Look) -> Reply:
    reply = await hubs.get(seat.market.code).ask(request)
    if reply.problem:
        raise RefusedError(429 if reply.problem == "rate-limit" else 401, reply.problem, reply.text)
    return reply


def _listed(reply: Reply) -> list[Message]:
    return msgspec.json.decode(f"[{reply.messages}]", type=list[Message])
