"""What the reports' views share: finding the market, and answering with a worker's work."""

from collections.abc import AsyncIterator
from typing import Self

import msgspec
from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header

from sandbox.markets import access
from sandbox.markets.history import NewerFormatError
from sandbox.markets.models import Market
from sandbox.serving.workers import Chunks, Job, WorkError

_UNBUFFERED = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}


async def taught_market(request: HttpRequest, code: str) -> Market:
    return await sync_to_async(access.taught_market)(request, code)


def refusal(error: Exception) -> HttpResponse:
    return HttpResponse(str(error), status=503, content_type="text/plain; charset=utf-8")


async def download(chunks: Chunks, file_name: str, content_type: str) -> HttpResponseBase:
    """A file, sent as it is made: `await download(workers.slow.stream(rows, pk), ...)`."""
    try:
        await chunks.started()
    except (WorkError, NewerFormatError) as error:
        return refusal(error)
    headers = {"Content-Disposition": content_disposition_header(True, file_name) or ""}
    return StreamingHttpResponse(chunks, content_type=content_type, headers=headers | _UNBUFFERED)


def with_progress(job: Job) -> StreamingHttpResponse:
    """A call, for `fetchWork` in static/reports/work.js: `with_progress(workers.slow.start(...))`.

    Each line is JSON: `{"progress": 0.4}`, and last `{"result": ...}` or `{"error": "..."}`.
    """
    lines = _Lines(job)
    return StreamingHttpResponse(lines, content_type="application/x-ndjson", headers=_UNBUFFERED)


class _Lines(AsyncIterator[bytes]):
    def __init__(self, job: Job) -> None:
        self._job = job
        self.close = job.close

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> bytes:
        try:
            frame = await anext(self._job)
            line = {str(frame.kind): frame.value}
        except (WorkError, NewerFormatError) as error:
            line = {"error": str(error)}
        return msgspec.json.encode(line) + b"\n"
