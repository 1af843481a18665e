"""The pages that a whole hall asks for in the same second, served one at a time.

Django's own handler gives each request a thread, and goes between that and the event loop at every
middleware. Hundreds of those at once would starve the markets of the GIL. Here one thread takes
the pages in turn, and rests after each if the markets are busy. From when the queue is long until
it is empty, the thread passes them to a second process instead, which has a GIL of its own.
"""

import asyncio
import time
from collections import deque
from collections.abc import Awaitable, Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import nullcontext
from datetime import datetime
from functools import lru_cache
from io import BytesIO
from itertools import islice
from typing import IO, Any, NamedTuple, TypeVar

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
_GETS_A_TRIP, _POSTS_A_TRIP = 12, 3
"""A trip to the second process takes as long as a page. Markets cannot commit during posts."""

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


class _Asked(NamedTuple):
    scope: Any
    body: IO[bytes]
    response: Future[HttpResponseBase]

    @property
    def is_post(self) -> bool:
        return bool(self.scope["method"] == "POST")

    def claim(self) -> bool:
        """False if it has been taken up already, or its client has gone."""
        taken = self.response.running() or self.response.done()
        return not taken and self.response.set_running_or_notify_cancel()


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
        self._queue: deque[_Asked] = deque()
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
                self._queue.append(asked := _Asked(scope, body, Future()))
                self._thread.submit(self._take_turn)
                response = await asyncio.wrap_future(asked.response)
        finally:
            self._waiting -= 1
            body.close()
        if seconds := getattr(response, "held_back_seconds", 0):
            await asyncio.sleep(seconds)
        await self.send_response(response, send)

    def _take_turn(self) -> None:
        """Answer the first in the queue, unless it was answered along with an earlier one."""
        first = self._queue.popleft()
        if not first.claim():
            return
        self._in_rush = self._waiting > (1 if self._in_rush else LONG_QUEUE)
        group, responses = [first], None
        try:
            if self._in_rush and not faults.stopping.is_set() and (second := self._ready_second()):
                alike = (x for x in list(self._queue) if x.is_post == first.is_post and x.claim())
                group += islice(alike, (_POSTS_A_TRIP if first.is_post else _GETS_A_TRIP) - 1)
                responses = _from_second_process(second, group)
            for n, asked in enumerate(group):
                response = responses[n] if responses else self._answer(asked.scope, asked.body)
                asked.response.set_result(response)
        except Exception as error:
            for asked in group:
                if not asked.response.done():
                    asked.response.set_exception(error)

    def _answer(self, scope: Any, body: IO[bytes]) -> HttpResponseBase:
        if faults.stopping.is_set():
            return faults.stopping_response(scope)
        time.sleep(max(0, self._rest_until - time.monotonic()))
        began, cpu = time.monotonic(), time.thread_time()
        response = self.page(scope, body)
        # The longer it had to wait for the GIL, the more the markets need it.
        worked = time.thread_time() - cpu
        waited = time.monotonic() - began - worked
        self._rest_until = time.monotonic() + min(waited, MAX_REST_SECONDS)
        self._markets_busy = waited > worked / 2
        return response

    def _ready_second(self) -> SecondProcess | None:
        self._second = self._second or SecondProcess(f"{__name__}._groups_of_pages")
        ready = self._second.is_ready(within=MAX_REST_SECONDS if self._markets_busy else 0)
        return self._second if ready else None


def _from_second_process(
    second: SecondProcess, group: list[_Asked]
) -> list[HttpResponseBase] | None:
    copies = [(asked.scope, BytesIO(asked.body.read())) for asked in group]
    for asked in group:
        asked.body.seek(0)
    # On behalf of a process that cannot queue for it. No GET writes.
    with turn_to_write() if group[0].is_post else nullcontext():
        responses: list[HttpResponseBase] | None = second.ask(*copies)
    return responses


def _groups_of_pages() -> Callable[..., list[HttpResponseBase]]:
    page = second_process_pages()
    return lambda *group: [page(scope, body) for scope, body in group]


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
