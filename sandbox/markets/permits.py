"""Whether an instructor's open socket may still be fed.

The database is asked before every frame. So nothing that happens after her access ends is sent to
her, whichever server or command ended it.
"""

from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.db.models import Exists
from django.db.models.functions import Now
from django.http.cookie import parse_cookie

from sandbox.markets.deleting import is_deleted
from sandbox.markets.socket_auth import signed_in_instructor
from sandbox.storage.prepared import prepared_values

_SIGN_IN = "You are signed out, or no longer teach this course."

_still_teaches = prepared_values(
    lambda session, user, password, code: User.objects.filter(
        Exists(Session.objects.filter(pk=session, expire_date__gt=Now())),
        pk=user,
        password=password,
        is_active=True,
        is_staff=True,
        courses__markets__code=code,
        courses__markets__deleted=None,
    ).values_list("pk")
)


class Permit:
    def __init__(self, code: str, scope: Mapping[str, Any]) -> None:
        self._code = code
        self._cookies = parse_cookie(dict(scope["headers"]).get(b"cookie", b"").decode("latin-1"))
        self._user: User | None = None

    def refusal(self) -> tuple[str, str] | None:
        """The reason and the words with which the socket must end, if it must."""
        user = self._user = self._user or signed_in_instructor(self._cookies)
        session = self._cookies.get(settings.SESSION_COOKIE_NAME, "")
        if user and _still_teaches(session, user.pk, user.password, self._code):
            return None
        if is_deleted(self._code):
            return "gone", "This market has been deleted."
        return "signed-out", _SIGN_IN
