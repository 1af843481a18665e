"""The limit on a request's body. Django would store all of one before a view could refuse it."""

import json
from typing import Any

from channels.db import database_sync_to_async
from django.http.cookie import parse_cookie

from sandbox.markets.socket_auth import signed_in_instructor
from sandbox.serving.doorway import Application

MAX_BODY_BYTES = 3 * 1024 * 1024
MAX_UPLOAD_BYTES = 256 * 1024 * 1024
"""For an instructor's pages, which take rosters and order flow."""


async def _limit(scope: Any, cookies: str) -> int:
    """Asked only of a large body, since it reads the database."""
    if scope["path"].startswith("/teach/") and await database_sync_to_async(signed_in_instructor)(
        parse_cookie(cookies)
    ):
        return MAX_UPLOAD_BYTES
    return MAX_BODY_BYTES


async def _refuse(scope: Any, send: Any, limit: int) -> None:
    text = f"This request is over {limit >> 20} MB. Send a smaller one."
    if limit == MAX_BODY_BYTES and scope["path"].startswith("/teach/"):
        text = "Sign in, and then send this file again."
    kind = b"text/plain; charset=utf-8"
    if scope["path"].startswith("/api/"):
        kind, text = b"application/json", json.dumps({"reason": "too-large", "text": text})
    await send({"type": "http.response.start", "status": 413, "headers": [(b"content-type", kind)]})
    await send({"type": "http.response.body", "body": text.encode()})


def with_body_limit(pages: Application) -> Application:
    async def application(scope: Any, receive: Any, send: Any) -> None:
        headers = dict(scope["headers"])
        cookies, limit, read = headers.get(b"cookie", b"").decode("latin-1"), MAX_BODY_BYTES, 0

        async def fits(size: int) -> bool:
            nonlocal limit
            if size > limit == MAX_BODY_BYTES:
                limit = await _limit(scope, cookies)
            if size > limit:
                await _refuse(scope, send, limit)
            return size <= limit

        async def counted() -> Any:
            nonlocal read
            message = await receive()
            read += len(message.get("body", b""))
            return message if await fits(read) else {"type": "http.disconnect"}

        if await fits(int(headers.get(b"content-length", 0))):
            await pages(scope, counted if b"transfer-encoding" in headers else receive, send)

    return application
