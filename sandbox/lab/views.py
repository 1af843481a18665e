"""The lab's page, open to everyone, and what it asks of a worker."""

from collections.abc import Callable

import msgspec
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_GET, require_POST

from engine.rulebooks import RULEBOOKS
from engine.text import TextError
from sandbox.lab import answers, gallery, limits, tables
from sandbox.serving import workers
from sandbox.serving.services import class_url


@require_GET
def page(request: HttpRequest) -> HttpResponse:
    rulebooks = [{"name": book.name, "title": book.title} for book in RULEBOOKS.values()]
    examples = [
        msgspec.to_builtins(example) | {"rulebooks": gallery.compared(example)}
        for example in gallery.examples()
    ]
    data = {"rulebooks": rulebooks, "examples": examples}
    context = {**data, "data": data, "limits": limits, "tables": tables.tables()}
    return render(request, "lab/lab.html", context)


@require_POST
async def play(request: HttpRequest) -> HttpResponse:
    return await _answer(request, answers.play)


@require_POST
async def frames(request: HttpRequest) -> HttpResponse:
    return await _answer(request, answers.frames)


@require_POST
async def share(request: HttpRequest) -> HttpResponse:
    return await _answer(request, answers.share, class_url(request) + reverse("lab"))


async def _answer(request: HttpRequest, work: Callable[..., bytes], *args: str) -> HttpResponse:
    try:
        ask = msgspec.json.decode(request.body, type=answers.Ask)
        if max(len(ask.text), sum(map(len, ask.predictions))) > limits.MAX_CHARS:
            raise RequestDataTooBig
        body = await workers.quick.call(work, ask, *args)
    except RequestDataTooBig:
        return _error(limits.TOO_LONG, 413)
    except (msgspec.DecodeError, UnicodeError, TextError) as error:
        return _error(f"The lab could not read this: {error}", 400)
    except workers.WorkError as error:
        return _error(str(error), 503)
    return HttpResponse(body, content_type="application/json")


def _error(text: str, status: int) -> JsonResponse:
    return JsonResponse({"error": {"line": None, "text": text}}, status=status)
