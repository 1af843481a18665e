"""Static files, answered before Django sees the request.

A student's first visit asks for some forty small ones. Through Django each would start a thread
and visit it several times, and a hall joining at once would hold up the markets.
"""

from typing import Any

from servestatic.middleware import ServeStaticMiddleware

from sandbox.doorway import Application
from sandbox.middleware import POLICY

_ASKED = {b"if-none-match": "HTTP_IF_NONE_MATCH", b"if-modified-since": "HTTP_IF_MODIFIED_SINCE"}
_GUARDS = ("Content-Security-Policy", POLICY), ("X-Content-Type-Options", "nosniff")


def with_static_files(pages: Application) -> Application:
    files = ServeStaticMiddleware(pages).files

    async def application(scope: Any, receive: Any, send: Any) -> None:
        if (file := files.get(scope["path"])) is None:
            return await pages(scope, receive, send)
        asked = {_ASKED[k]: v.decode("latin-1") for k, v in scope["headers"] if k in _ASKED}
        response, body = file.get_response(scope["method"], asked), b""
        if opened := response.file:
            with opened:
                body = opened.read()
        headers = [(k.lower().encode(), v.encode()) for k, v in (*response.headers, *_GUARDS) if v]
        await send({"type": "http.response.start", "status": response.status, "headers": headers})
        await send({"type": "http.response.body", "body": body})

    return application
