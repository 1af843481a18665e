"""The routes under /api/. Each is one WebSocket message, or one part of its snapshot."""

import asyncio
import secrets
from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Annotated, Any, Literal

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from ninja import NinjaAPI, Query, Swagger
from ninja.errors import AuthenticationError, ValidationError
from ninja.openapi.schema import OpenAPISchema
from ninja.security import HttpBearer

from sandbox.classroom.questions.messages import NO_QUESTION
from sandbox.gateways.rest import described, door, record, schemas
from sandbox.gateways.rest.described import answers, body, gives
from sandbox.gateways.rest.door import REST, RefusedError, as_json, as_message, read_body
from sandbox.markets import auth, history
from sandbox.markets.feed.inbound import (
    AnswerMessage,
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


def known_query(run: View) -> View:
    """A misspelt parameter would otherwise be answered as if it had not been sent."""

    @wraps(run)
    async def checked(request: HttpRequest, **given: Any) -> HttpResponse:
        in_address = request.resolver_match.kwargs if request.resolver_match else {}
        known = [name for name in given if name not in in_address]
        for name, values in request.GET.lists():
            if name not in known:
                takes = ", ".join(known) or "none"
                text = f"There is no parameter {name[:40]!r} here. This address takes {takes}."
                raise RefusedError(400, "unreadable", text)
            if len(values) > 1:
                raise RefusedError(400, "unreadable", f"Give {name} once.")
        return await run(request, **given)

    return checked


class Api(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> OpenAPISchema:
        document = super().get_openapi_schema(**options)
        document["components"]["schemas"] |= described.COMPONENTS
        return document


api = Api(
    title="Openbell",
    version="1",
    description=described.INTRODUCTION,
    urls_namespace="api",
    auth=Token(),
    docs=Docs(settings={"validatorUrl": None, "tryItOutEnabled": True}),
)
api.add_decorator(hold_refusals, mode="view")
api.add_decorator(known_query, mode="operation")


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
        "You can make one on the trading screen, unless the instructor has forbidden programs."
    )
    return refusal(401, "bad-token", text)


@api.exception_handler(ValidationError)
def _bad_query(request: HttpRequest, error: ValidationError) -> HttpResponse:
    first = error.errors[0]
    return refusal(400, "unreadable", f"{first['loc'][-1]}: {first['msg']}.")


_ORDER = {"id": "b1", "symbol": "XYZ", "side": "buy", "qty": 100, "price": "22.00"}
_OUTCOMES = [schemas.Outcomes]
_PLACED = {201: "Accepted and stored.", 200: "This order was accepted before. Nothing was placed."}


After = Annotated[int, Query(ge=0, le=2**62, description="The `next` of the page before")]
Limit = Annotated[int, Query(ge=1, le=record.LARGEST_PAGE)]


@api.get("/market", tags=["Market data"], openapi_extra=gives(schemas.Overview))
async def market(request: SeatRequest) -> HttpResponse:
    """The rulebook and limits, your identifiers, and each symbol's phase and last sale."""
    seen = await door.look(request.auth)
    return as_json(
        {"market": seen.one("market"), "seat": seen.one("seat"), "status": seen.all("status")}
    )


@api.get("/book/{symbol}", tags=["Market data"], openapi_extra=gives(schemas.Book, 404))
async def book(request: SeatRequest, symbol: str) -> HttpResponse:
    """The best 20 prices on each side, with their displayed size."""
    return as_json((await door.look(request.auth)).of_symbol("book", symbol))


@api.get("/trades/{symbol}", tags=["Market data"], openapi_extra=gives(schemas.Trades, 404))
async def trades(request: SeatRequest, symbol: str, after: int = 0) -> HttpResponse:
    """Today's latest 100 trades, or with `after`, the next 1,000 whose number `n` is above it."""
    wanted = min(max(0, after), 2**62) if "after" in request.GET else None
    return as_json((await door.look(request.auth, wanted)).of_symbol("trades", symbol))


@api.get("/bars/{symbol}", tags=["Market data"], openapi_extra=gives(schemas.Bars, 404))
async def bars(request: SeatRequest, symbol: str) -> HttpResponse:
    """Today's price bars. They widen as the day goes on, so that there are at most 400."""
    return as_json((await door.look(request.auth)).of_symbol("chart", symbol))


@api.get("/news", tags=["Market data"], openapi_extra=gives(schemas.News))
async def news(request: SeatRequest) -> HttpResponse:
    """The latest 20 headlines, oldest first."""
    found = (await door.look(request.auth)).all("news")
    return as_json(found[0] if found else {"type": "news", "items": []})


def _lesson_route(kind: str, shape: type, about: str) -> None:
    async def read(request: SeatRequest) -> HttpResponse:
        return as_json((await door.look(request.auth)).held(kind))

    named = {"operation_id": kind, "url_name": kind, "summary": kind.title(), "description": about}
    api.get(f"/{kind}", tags=["The lesson"], openapi_extra=gives(shape, 404), **named)(read)  # type: ignore[arg-type]


_lesson_route("lesson", schemas.Lesson, "The round, its stage and the seconds left.")
_lesson_route("brief", schemas.Brief, "Your desk, its brief, and the STP that this round asks for.")
_lesson_route("goal", schemas.Goal, "What you are scored on, your progress, score and place.")
_lesson_route("scores", schemas.Scores, "The sum of each round that has closed.")
_lesson_route("units", schemas.Units, "Your private values or costs.")
_lesson_route("clues", schemas.Clues, "Your clue to this round's payoff.")
_lesson_route("tender", schemas.Tender, "The block that is on offer to you, if there is one.")


@api.post("/pass", tags=["The lesson"], openapi_extra=gives(schemas.Passed, 422))
async def pass_round(request: SeatRequest) -> HttpResponse:
    """Say that you choose to hold in this round. It counts as taking part; you can still trade."""
    return await door.pass_round(request.auth)


@api.get("/question", tags=["The lesson"], openapi_extra=gives(schemas.Question))
async def question(request: SeatRequest) -> HttpResponse:
    """The question that is open. Its `id` is null while there is none."""
    found = (await door.look(request.auth)).all("question")
    return as_json(found[0] if found else NO_QUESTION)


_lesson_route("answers", schemas.Answers, "The questions that have closed, and what you said.")


@api.post(
    "/answers/{question_id}",
    tags=["The lesson"],
    openapi_extra=body(AnswerMessage, {"value": 0}, "id") | gives(schemas.Answered, 413, 422),
)
async def answer(request: SeatRequest, question_id: str) -> HttpResponse:
    """Give a choice's index or the number, or true or false for a tender. Only the first counts."""
    message = as_message(AnswerMessage, read_body(request), id=question_id)
    return await door.say(request.auth, message.request(request.auth.pk, REST))


@api.get("/positions", tags=["Your account"], openapi_extra=gives(schemas.Account))
async def positions(request: SeatRequest) -> HttpResponse:
    """Your shares, cash and profit."""
    return as_json((await door.look(request.auth)).one("account"))


@api.get("/fills", tags=["Your account"], openapi_extra=gives(schemas.Fills, 404))
async def fills(
    request: SeatRequest, symbol: str | None = None, after: After = 0, limit: Limit = record.PAGE
) -> HttpResponse:
    """Your fills, oldest first. To follow them, send the last one's `seq` as `after`."""
    listed = (await door.look(request.auth)).listed(symbol)
    page = await sync_to_async(record.messages)(request.auth, after, limit, listed, "fill")
    return as_json({"fills": page.rows, "next": page.next})


@api.get("/messages", tags=["Your account"], openapi_extra=gives(schemas.OutcomePage))
async def messages(
    request: SeatRequest, after: After = 0, limit: Limit = record.PAGE
) -> HttpResponse:
    """All that has happened to your orders since journal entry `after`, oldest first."""
    await door.look(request.auth)
    page = await sync_to_async(record.messages)(request.auth, after, limit)
    return as_json({"messages": page.rows, "next": page.next})


@api.get(
    "/orders",
    tags=["Your orders"],
    openapi_extra=answers(None, 404, shapes=[schemas.OpenOrders, schemas.ClosedOrders]),
)
async def open_orders(
    request: SeatRequest,
    status: Literal["open", "closed"] = "open",
    symbol: str | None = None,
    after: After = 0,
    limit: Limit = record.PAGE,
) -> HttpResponse:
    """Your open orders, by whichever way they were sent, or a page of those that have ended."""
    if status == "open" and request.GET.keys() & {"after", "limit"}:
        raise RefusedError(400, "unreadable", "Only status=closed comes in pages.")
    seen = await door.look(request.auth)
    listed, standing = seen.listed(symbol), seen.one("snapshot")["orders"]
    if status == "open":
        return as_json({"orders": [each for each in standing if listed in ("", each["symbol"])]})
    ids = {each["id"] for each in standing}
    page = await sync_to_async(record.closed_orders)(request.auth, after, limit, listed, ids)
    return as_json({"orders": page.rows, "next": page.next})


@api.post(
    "/orders",
    tags=["Your orders"],
    openapi_extra=body(OrderMessage, _ORDER)
    | answers(None, 413, 422, successes=_PLACED, shapes=_OUTCOMES),
)
async def send_order(request: SeatRequest) -> HttpResponse:
    """Answers with all that happened to your orders at once: fills, STP and so on."""
    sent = read_body(request)
    if sent.get("id") is None:
        sent["id"] = secrets.token_hex(8)
    message = as_message(OrderMessage, sent)
    return await door.submit(request.auth, message.request(request.auth.pk, REST), done=201)


@api.delete("/orders", tags=["Your orders"], openapi_extra=gives(schemas.Outcomes, 422))
async def cancel_all(request: SeatRequest, symbol: str | None = None) -> HttpResponse:
    """Cancel every open order of yours, or with `?symbol=XYZ`, those in one symbol.

    In the freeze before the close, each on-close order stays, and has a `rejected` message.
    """
    if request.read(1) or symbol == "":  # a slip must not cancel more than was meant
        raise RefusedError(400, "unreadable", "Send no body. Add ?symbol=XYZ, or nothing.")
    message = as_message(CancelAllMessage, {"symbol": symbol})
    return await door.submit(request.auth, message.request(request.auth.pk, REST))


@api.get(
    "/orders/{path:id}",
    tags=["Your orders"],
    openapi_extra=gives(schemas.OrderStory, 404),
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
    | gives(schemas.Outcomes, 404, 413, 422),
)
async def replace_order(request: SeatRequest, id: str) -> HttpResponse:
    """Change the price, the modifier, or `qty`: the whole size, with what has filled."""
    message = as_message(ReplaceMessage, read_body(request), id=id)
    return await door.submit(request.auth, message.request(request.auth.pk, REST))


@api.delete(
    "/orders/{path:id}", tags=["Your orders"], openapi_extra=gives(schemas.Outcomes, 404, 422)
)
async def cancel_order(request: SeatRequest, id: str) -> HttpResponse:
    """Cancel what is left of one order."""
    message = as_message(CancelMessage, {}, id=id)
    return await door.submit(request.auth, message.request(request.auth.pk, REST))
