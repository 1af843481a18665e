"""The routes under /api/. Each is one WebSocket message, or one part of its snapshot."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Any

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from ninja import NinjaAPI, Swagger
from ninja.errors import AuthenticationError, ValidationError
from ninja.security import HttpBearer

from sandbox.gateways.rest import described, door
from sandbox.gateways.rest.described import answers, body
from sandbox.gateways.rest.door import REST, RefusedError, as_json, as_message, read_body
from sandbox.markets import auth, history
from sandbox.markets.feed.inbound import (
    CancelAllMessage,
    CancelMessage,
    OrderMessage,
    ReplaceMessage,
)
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.models import Seat

HOLD_SECONDS = 0.2
HELD_STATUSES = (400, 401, 413, 429, 503)

View = Callable[..., Awaitable[HttpResponse]]


class Token(HttpBearer):
    async def authenticate(self, request: HttpRequest, token: str) -> Seat | None:
        return await sync_to_async(auth.seat_by_token)(token.strip())


class SeatRequest(HttpRequest):
    auth: Seat


class Docs(Swagger):
    template = "gateways/api.html"


def hold_refusals(run: View) -> View:
    """A loop that ignores refusals would otherwise keep the server busy making them."""

    @wraps(run)
    async def held(*args: Any, **kwargs: Any) -> HttpResponse:
        response = await run(*args, **kwargs)
        if response.status_code in HELD_STATUSES:
            await asyncio.sleep(HOLD_SECONDS)
        return response

    return held


api = NinjaAPI(
    title="Openbell",
    version="1",
    description=described.INTRODUCTION,
    urls_namespace="api",
    auth=Token(),
    docs=Docs(settings={"validatorUrl": None, "tryItOutEnabled": True}),
)
api.add_decorator(hold_refusals, mode="view")


def refusal(status: int, reason: str, text: str) -> HttpResponse:
    response = as_json({"reason": reason, "text": text}, status)
    if status in (429, 503):
        response["Retry-After"] = "1"
    if status == 401:
        response["WWW-Authenticate"] = "Bearer"
    return response


@api.exception_handler(RefusedError)
def _refused(request: HttpRequest, error: RefusedError) -> HttpResponse:
    return refusal(error.status, error.reason, error.text)


@api.exception_handler(UnavailableError)
def _unavailable(request: HttpRequest, error: UnavailableError) -> HttpResponse:
    return refusal(503, "unavailable", str(error))


@api.exception_handler(AuthenticationError)
def _unknown_token(request: HttpRequest, error: AuthenticationError) -> HttpResponse:
    text = (
        "Send the header Authorization: Bearer TOKEN, with your latest token. "
        "You can make one on the trading screen."
    )
    return refusal(401, "bad-token", text)


@api.exception_handler(ValidationError)
def _bad_query(request: HttpRequest, error: ValidationError) -> HttpResponse:
    first = error.errors[0]
    return refusal(400, "unreadable", f"{first['loc'][-1]}: {first['msg']}.")


_ORDER = {"id": "b1", "symbol": "XYZ", "side": "buy", "qty": 100, "price": "22.00"}
_OPEN = {"id": "b1", "symbol": "XYZ", "side": "buy", "open": 100, "filled": 0, "price": "22.00"}
_ACCEPTED = {"messages": [{"type": "accepted", **_ORDER}]}
_REPLACED = {"messages": [{"type": "replaced", "id": "b1", "open": 100, "price": "22.01"}]}
_CANCELLED = {"messages": [{"type": "cancelled", "id": "b1", "qty": 100, "reason": "user"}]}
_MARKET = {"market": {"symbols": ["XYZ"]}, "seat": {"mpid": "ACME"}, "status": [{"last": "22.00"}]}
_BOOK = {"type": "book", "symbol": "XYZ", "bids": [["22.00", 500]], "asks": []}
_TRADES = {"type": "trades", "symbol": "XYZ", "trades": [{"n": 1, "price": "22.00", "qty": 100}]}
_ACCOUNT = {"type": "account", "cash": "-2200.00", "positions": {"XYZ": 100}, "profit": "0.00"}
_PLACED = {201: "Accepted and stored.", 200: "This id was accepted before. Nothing was placed."}


@api.get("/market", tags=["Market data"], openapi_extra=answers(_MARKET))
async def market(request: SeatRequest) -> HttpResponse:
    """The rulebook and limits, your identifiers, and each symbol's phase and last sale."""
    seen = await door.look(request.auth)
    return as_json(
        {"market": seen.one("market"), "seat": seen.one("seat"), "status": seen.all("status")}
    )


@api.get("/book/{symbol}", tags=["Market data"], openapi_extra=answers(_BOOK, 404))
async def book(request: SeatRequest, symbol: str) -> HttpResponse:
    """The best 20 prices on each side, with their displayed size."""
    return as_json((await door.look(request.auth)).of_symbol("book", symbol))


@api.get("/trades/{symbol}", tags=["Market data"], openapi_extra=answers(_TRADES, 400, 404))
async def trades(request: SeatRequest, symbol: str, after: int = 0) -> HttpResponse:
    """Of today's latest 100 trades, those whose number `n` is above `after`."""
    tape = (await door.look(request.auth)).of_symbol("trades", symbol)
    return as_json(tape | {"trades": [trade for trade in tape["trades"] if trade["n"] > after]})


@api.get("/positions", tags=["Your account"], openapi_extra=answers(_ACCOUNT))
async def positions(request: SeatRequest) -> HttpResponse:
    """Your shares, cash and profit."""
    return as_json((await door.look(request.auth)).one("account"))


@api.get("/orders", tags=["Your orders"], openapi_extra=answers({"orders": [_OPEN]}))
async def open_orders(request: SeatRequest) -> HttpResponse:
    """Your open orders, by whichever way they were sent."""
    return as_json({"orders": (await door.look(request.auth)).one("snapshot")["orders"]})


@api.post(
    "/orders",
    tags=["Your orders"],
    openapi_extra=body(OrderMessage, _ORDER) | answers(_ACCEPTED, 400, 413, 422, successes=_PLACED),
)
async def send_order(request: SeatRequest) -> HttpResponse:
    """Answers with all that happened to your orders at once: fills, STP and so on."""
    message = as_message(OrderMessage, read_body(request))
    return await door.submit(request.auth, message.request(request.auth.pk, REST), done=201)


@api.delete("/orders", tags=["Your orders"], openapi_extra=answers(_CANCELLED, 400, 422))
async def cancel_all(request: SeatRequest) -> HttpResponse:
    """Cancel every open order of yours, or with `?symbol=XYZ`, those in one symbol.

    In the freeze before the close, each on-close order stays, and has a `rejected` message.
    """
    if request.read(1) or "" in request.GET.values():  # a slip must not cancel more than was meant
        raise RefusedError(400, "unreadable", "Send no body. Add ?symbol=XYZ, or nothing.")
    message = as_message(CancelAllMessage, request.GET.dict())
    return await door.submit(request.auth, message.request(request.auth.pk, REST))


@api.get(
    "/orders/{path:id}",
    tags=["Your orders"],
    openapi_extra=answers({"order": _OPEN} | _ACCEPTED, 400, 404),
)
async def order(request: SeatRequest, id: str) -> HttpResponse:
    """All that has happened to one order, and how it stands: `order` is null once it has ended."""
    seat = request.auth
    as_message(CancelMessage, {}, id=id)
    snapshot = (await door.look(seat)).one("snapshot")
    stored = await sync_to_async(lambda: list(history.order_entries(seat.market_id, seat.pk, id)))()
    told = door.own_messages(seat, [entry for entry in stored if entry.seq <= snapshot["seq"]])
    messages = [message for message in told if message["id"] == id]
    if not any(m["type"] == "accepted" or m.get("action") == "order" for m in messages):
        raise RefusedError(404, "unknown-order", "You have sent no order with this id.")
    standing = next((each for each in snapshot["orders"] if each["id"] == id), None)
    return as_json({"order": standing, "messages": messages})


@api.patch(
    "/orders/{path:id}",
    tags=["Your orders"],
    openapi_extra=body(ReplaceMessage, {"price": "22.01"}, "id")
    | answers(_REPLACED, 400, 404, 413, 422),
)
async def replace_order(request: SeatRequest, id: str) -> HttpResponse:
    """Change the price, the modifier, or `qty`: the whole size, with what has filled."""
    message = as_message(ReplaceMessage, read_body(request), id=id)
    return await door.submit(request.auth, message.request(request.auth.pk, REST))


@api.delete("/orders/{path:id}", tags=["Your orders"], openapi_extra=answers(_CANCELLED, 404, 422))
async def cancel_order(request: SeatRequest, id: str) -> HttpResponse:
    """Cancel what is left of one order."""
    message = as_message(CancelMessage, {}, id=id)
    return await door.submit(request.auth, message.request(request.auth.pk, REST))
