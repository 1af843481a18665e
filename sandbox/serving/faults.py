"""The words for a page that failed through no fault of Openbell's, in place of a traceback."""

import asyncio
import json
import logging
import sys
import threading
from collections.abc import Awaitable, Callable
from typing import Any, NamedTuple

from django.core.exceptions import ObjectDoesNotExist
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views import defaults

from sandbox.storage import disk

_Application = Callable[[Any, Any, Any], Awaitable[None]]

stopping = threading.Event()
"""Set from Ctrl-C on."""

_log = logging.getLogger(__name__)


class _Cause(NamedTuple):
    status: int
    reason: str
    title: str
    text: str

    def response(self, path: str, *, as_page: bool) -> HttpResponse:
        if as_page and not path.startswith("/api/"):
            return HttpResponse(render_to_string("cause.html", self._asdict()), status=self.status)
        said = json.dumps({"reason": self.reason, "text": f"{self.title}. {self.text}"})
        return HttpResponse(said, "application/json", self.status)


_FULL = _Cause(
    503,
    "unavailable",
    "The server's disk is full",
    "This was not saved. Try again once whoever runs Openbell has made room on that disk.",
)
_DELETED = _Cause(
    410,
    "gone",
    "This has just been deleted",
    "The course, market or homework that it belongs to was deleted. Ask the instructor.",
)
_STOPPING = _Cause(503, "unavailable", "Openbell is stopping", "Try again once it has restarted.")


def _cause_of(error: BaseException | None) -> _Cause | None:
    if disk.is_out_of_room(error):
        return _FULL
    lost_parent = isinstance(error, IntegrityError) and "foreign key" in str(error).lower()
    kind = type(error).__qualname__ if isinstance(error, ObjectDoesNotExist) else ""
    if lost_parent or kind in {f"{name}.DoesNotExist" for name in ("Course", "Market", "Homework")}:
        return _DELETED
    return _STOPPING if stopping.is_set() else None


def server_error(request: HttpRequest) -> HttpResponse:
    """Django's `handler500`."""
    error = sys.exception()
    if (cause := _cause_of(error)) is None:
        return defaults.server_error(request)
    as_page = request.accepts("text/html") and "X-CSRFToken" not in request.headers
    response = cause.response(request.path, as_page=as_page)
    vars(response)["_has_been_logged"] = True
    if cause != _STOPPING:
        _log.warning("A request was refused. %s (%r).", cause.title, error)
    return response


def stopping_response(scope: Any) -> HttpResponse:
    as_page = b"x-csrftoken" not in dict(scope["headers"])
    return _STOPPING.response(scope["path"], as_page=as_page)


def with_farewell(pages: _Application) -> _Application:
    """A stopping server cancels the pages that are still at work. Each is told why."""

    async def application(scope: Any, receive: Any, send: Any) -> None:
        begun = False

        async def noted(message: Any) -> None:
            nonlocal begun
            begun = True
            await send(message)

        try:
            await pages(scope, receive, noted)
        except asyncio.CancelledError:
            if not stopping.is_set():
                raise
            if not begun:
                response = stopping_response(scope)
                headers = [(b"content-type", response["Content-Type"].encode())]
                await send({"type": "http.response.start", "status": 503, "headers": headers})
                await send({"type": "http.response.body", "body": response.content})

    return application
