"""The pages that a whole hall asks for in the same second, served one at a time on one thread.

Django's own handler gives each request a thread, and goes between that and the event loop at every
middleware. Hundreds of those at once would starve the markets of the interpreter.
"""

import asyncio
import time
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpRequest, HttpResponseBase
from django.urls import Resolver404, ResolverMatch, resolve

from sandbox.rows import stay_connected

Application = Callable[[Any, Any, Any], Awaitable[None]]
View = TypeVar("View", bound=Callable[..., HttpResponseBase])

MAX_REST_SECONDS = 0.05

_views: set[Callable[..., HttpResponseBase]] = set()


def in_doorway(view: View) -> View:
    """Mark a view, outermost. It must not stream, or wait for anything but the database."""
    _views.add(view)
    return view


def hold_back(response: HttpResponseBase, seconds: float) -> None:
    """Have the doorway send this response late, without keeping anyone else waiting."""
    vars(response)["held_back_seconds"] = seconds


class Doorway(ASGIHandler):
    def __init__(self, other_pages: Application) -> None:
        self.load_middleware(is_async=False)
        self._other_pages = other_pages
        self._thread = ThreadPoolExecutor(1, "doorway", initializer=stay_connected)
        self._rest_until = 0.0

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        if (match := _marked_route(scope["path"])) is None:
            return await self._other_pages(scope, receive, send)
        try:
            body = await self.read_body(receive)
        except RequestAborted:
            return
        with body:
            request, response = self.create_request(scope, body)
            if request is not None:
                request.resolver_match = match
                loop = asyncio.get_running_loop()
                response = await loop.run_in_executor(self._thread, self._answer, request)
        assert response is not None
        if seconds := getattr(response, "held_back_seconds", 0):
            await asyncio.sleep(seconds)
        await self.send_response(response, send)

    def resolve_request(self, request: HttpRequest) -> ResolverMatch:
        assert request.resolver_match
        return request.resolver_match

    def _answer(self, request: HttpRequest) -> HttpResponseBase:
        time.sleep(max(0, self._rest_until - time.monotonic()))
        began, worked = time.monotonic(), time.thread_time()
        response = self.get_response(request)
        response.close()  # which gives back the database connection
        # The longer it had to wait for the interpreter, the more the markets need it.
        waited = time.monotonic() - began - (time.thread_time() - worked)
        self._rest_until = time.monotonic() + min(waited, MAX_REST_SECONDS)
        return response


def _marked_route(path: str) -> ResolverMatch | None:
    try:
        match = resolve(path)
    except Resolver404:
        return None
    return match if match.func in _views else None
