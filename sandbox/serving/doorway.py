"""The pages that a whole hall asks for in the same second, served one at a time.

Django's own handler gives each request a thread, and goes between that and the event loop at every
middleware. Hundreds of those at once would starve the markets of the GIL. Here one thread takes
the pages in turn, and rests after each if the markets are busy. From when the queue is long until
it is empty, the thread passes them to a second process instead, which has a GIL of its own.
"""

import asyncio
import time
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from datetime import datetime
from functools import lru_cache
from io import BytesIO
from typing import IO, Any, TypeVar

from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpRequest, HttpResponseBase
from django.urls import Resolver404, ResolverMatch, resolve
from django.utils import timezone

from sandbox.serving import faults
from sandbox.serving.second_process import SecondProcess
from sandbox.serving.server import calm_the_collector
from sandbox.storage.rows import stay_connected, turn_to_write

Application = Callable[[Any, Any, Any], Awaitable[None]]
View = TypeVar("View", bound=Callable[..., HttpResponseBase])

MAX_REST_SECONDS = 0.05
LONG_QUEUE = 40
"""More pages than a classroom asks for at once."""
QUEUED_POSTS = 16
"""The rest wait aside, so that whoever has joined gets a screen ahead of those who have not."""

_views: set[Callable[..., HttpResponseBase]] = set()


def in_doorway(view: View) -> View:
    """Mark a view, outermost. It must not stream, or wait for anything but the database.

    It may run in the second process, which has no live markets, and twice if that process fails.
    """
    _views.add(view)
    return view


def arrived(request: HttpRequest) -> datetime:
    """When the whole request had come, before it queued. A deadline goes by this."""
    when: datetime = getattr(request, "scope", {}).get("arrived") or timezone.now()
    return when


def hold_back(response: HttpResponseBase, seconds: float) -> None:
    """Have the doorway send this response late, without keeping anyone else waiting."""
    vars(response)["held_back_seconds"] = seconds


class _Pages(ASGIHandler):
    """The marked views behind the usual middleware, all on the calling thread."""

    def __init__(self) -> None:
        self.load_middleware(is_async=False)

    def page(self, scope: Any, body: IO[bytes]) -> HttpResponseBase:
        request, refusal = self.create_request(scope, body)
        response = self.get_response(request) if request else refusal
        assert response is not None
        response.close()  # which gives back the database connection
        return response

    def resolve_request(self, request: HttpRequest) -> ResolverMatch:
        request.resolver_match = _marked_route(request.path_info)
        return request.resolver_match or super().resolve_request(request)


class Doorway(_Pages):
    def __init__(self, other_pages: Application) -> None:
        super().__init__()
        self._other_pages = other_pages
        self._thread = ThreadPoolExecutor(1, "doorway", initializer=stay_connected)
        self._posts = asyncio.Semaphore(QUEUED_POSTS)
        self._waiting = 0
        self._second: SecondProcess | None = None
        self._rest_until = 0.0
        self._in_rush = self._markets_busy = False

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        if _marked_route(scope["path"]) is None:
            return await self._other_pages(scope, receive, send)
        try:
            body = await self.read_body(receive)
        except RequestAborted:
            return
        scope = scope | {"arrived": timezone.now()}
        self._waiting += 1
        try:
            async with self._posts if scope["method"] == "POST" else nullcontext():
                loop = asyncio.get_running_loop()
                response = await loop.run_in_executor(self._thread, self._answer, scope, body)
        finally:
            self._waiting -= 1
            body.close()
        if seconds := getattr(response, "held_back_seconds", 0):
            await asyncio.sleep(seconds)
        await self.send_response(response, send)

    def _answer(self, scope: Any, body: IO[bytes]) -> HttpResponseBase:
        if faults.stopping.is_set():
            return faults.stopping_response(scope)
        self._in_rush = self._waiting > (1 if self._in_rush else LONG_QUEUE)
        if self._in_rush and (response := self._from_second_process(scope, body)):
            return response
        time.sleep(max(0, self._rest_until - time.monotonic()))
        began, cpu = time.monotonic(), time.thread_time()
        response = self.page(scope, body)
        # The longer it had to wait for the GIL, the more the markets need it.
        worked = time.thread_time() - cpu
        waited = time.monotonic() - began - worked
        self._rest_until = time.monotonic() + min(waited, MAX_REST_SECONDS)
        self._markets_busy = waited > worked / 2
        return response

    def _from_second_process(self, scope: Any, body: IO[bytes]) -> HttpResponseBase | None:
        self._second = self._second or SecondProcess(f"{__name__}.second_process_pages")
        if not self._second.is_ready(within=MAX_REST_SECONDS if self._markets_busy else 0):
            return None
        copy = BytesIO(body.read())
        body.seek(0)
        # On behalf of a process that cannot queue for it. No GET writes.
        with turn_to_write() if scope["method"] == "POST" else nullcontext():
            response: HttpResponseBase | None = self._second.ask(scope, copy)
        return response


def second_process_pages() -> Callable[[Any, IO[bytes]], HttpResponseBase]:
    stay_connected()
    _marked_route("/")  # which imports every view, before anyone is waiting
    calm_the_collector()
    return _Pages().page


@lru_cache(maxsize=64)
def _marked_route(path: str) -> ResolverMatch | None:
    try:
        match = resolve(path)
    except Resolver404:
        return None
    return match if match.func in _views else None
