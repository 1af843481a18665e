"""Static files, answered before Django sees the request.

A student's first visit asks for some forty small ones. Through Django each would start a thread
and visit it several times, and a hall joining at once would hold up the markets.
"""

import asyncio
from functools import lru_cache
from typing import Any

from servestatic.middleware import ServeStaticMiddleware

from sandbox.serving.doorway import Application
from sandbox.serving.middleware import POLICY

Headers = tuple[tuple[bytes, bytes], ...]

FILES_A_TURN = 16
"""Of the event loop. An order needs several turns, and would wait for hundreds of files in each."""

_ASKED = {b"if-none-match": "HTTP_IF_NONE_MATCH", b"if-modified-since": "HTTP_IF_MODIFIED_SINCE"}
_GUARDS = ("Content-Security-Policy", POLICY), ("X-Content-Type-Options", "nosniff")


def with_static_files(pages: Application) -> Application:
    files = ServeStaticMiddleware(pages).files
    turns = asyncio.Semaphore(FILES_A_TURN)

    @lru_cache(maxsize=256)
    def answer(path: str, method: str, *asked: tuple[str, str]) -> tuple[int, Headers, bytes]:
        response, body = files[path].get_response(method, dict(asked)), b""
        if opened := response.file:
            with opened:
                body = opened.read()
        headers = [(k.lower().encode(), v.encode()) for k, v in (*response.headers, *_GUARDS) if v]
        return response.status, tuple(headers), body

    async def application(scope: Any, receive: Any, send: Any) -> None:
        if scope["path"] not in files:
            return await pages(scope, receive, send)
        asked = [(_ASKED[k], v.decode("latin-1")) for k, v in scope["headers"] if k in _ASKED]
        async with turns:
            await asyncio.sleep(0)
        status, headers, body = answer(scope["path"], scope["method"], *asked)
        await send({"type": "http.response.start", "status": status, "headers": headers})
        await send({"type": "http.response.body", "body": body})

    return application
