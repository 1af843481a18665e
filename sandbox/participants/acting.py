"""Doing what an instructor posts once, however often it arrives.

Her page gives each action an id, `act` (static/base/once.js). A post that repeats one is given the
first one's answer. An action that was refused is forgotten, so that she can try it again.
"""

import hashlib
import time
from datetime import timedelta
from typing import Any

from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin

from sandbox.participants.access import is_instructor
from sandbox.participants.models import Act

_HER_PAGES = ("/teach/", "/admin/", "/courses/")
_KEPT = timedelta(hours=1)
_WAIT_SECONDS = 30
_UNKNOWN = "This was sent before, and has not finished. Reload the page to see whether it was done."


class Once(MiddlewareMixin):
    def process_view(self, request: HttpRequest, *_: object) -> HttpResponseBase | None:
        if request.method != "POST" or not request.path.startswith(_HER_PAGES):
            return None
        if not (request.POST.get("act") and is_instructor(request.user)):
            return None
        named = f"{request.user.pk} {request.path} {request.POST['act']}"
        key = hashlib.sha256(named.encode(errors="replace")).hexdigest()
        deadline = time.monotonic() + _WAIT_SECONDS
        while time.monotonic() < deadline:
            if earlier := Act.objects.filter(pk=key).first():
                if earlier.answer:
                    return _again(earlier.answer)
                time.sleep(0.05)
            elif _claim(key):
                vars(request)["_act"] = key
                return None
        if request.accepts("text/html") and "X-CSRFToken" not in request.headers:
            return render(request, "not_done.html", {"text": _UNKNOWN}, status=409)
        return JsonResponse({"text": _UNKNOWN}, status=409)

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if key := vars(request).get("_act"):
            mine = Act.objects.filter(pk=key)
            if answer := _to_repeat(response):
                mine.update(answer=answer)
            else:
                mine.delete()
        return response


def _claim(key: str) -> bool:
    try:
        with transaction.atomic():
            Act.objects.filter(began__lt=timezone.now() - _KEPT).delete()
            Act.objects.create(key=key)
    except IntegrityError:
        return False
    return True


def _to_repeat(response: HttpResponseBase) -> dict[str, Any] | None:
    """A change ends in a redirect or in JSON. A page is a preview, a question or a refusal."""
    done_as_json = isinstance(response, JsonResponse) and response.status_code == 200
    if not (isinstance(response, HttpResponse) and (done_as_json or response.status_code == 302)):
        return None
    told = response.cookies.get("messages")
    return {
        "status": response.status_code,
        "headers": {
            name: response[name] for name in ("Content-Type", "Location") if name in response
        },
        "body": response.content.decode(),
        "messages": told and told.value,
    }


def _again(answer: dict[str, Any]) -> HttpResponse:
    response = HttpResponse(answer["body"], status=answer["status"], headers=answer["headers"])
    if answer["messages"]:  # the browser dropped the first answer, with its words
        response.set_cookie("messages", answer["messages"], httponly=True, samesite="Lax")
    return response
