"""Who is an instructor. They are staff, never superusers, and see only their own courses."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from django.contrib.auth.decorators import user_passes_test
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest

FIRST_USERNAME = "instructor"

View = TypeVar("View", bound=Callable[..., Any])

_actor = ContextVar("actor", default="the command line")


@contextmanager
def acting_as(user: object) -> Iterator[None]:
    """Whatever records a change made in this block can name who made it."""
    before = _actor.set((isinstance(user, User) and user.get_full_name()) or str(user))
    try:
        yield
    finally:
        _actor.reset(before)


def actor() -> str:
    return _actor.get()


def is_instructor(user: object) -> bool:
    return isinstance(user, User) and user.is_active and user.is_staff


def instructor_required(view: View) -> View:
    """Send anyone but an instructor to the sign-in page. The view may be sync or async."""
    return user_passes_test(is_instructor)(view)


def instructor(request: HttpRequest) -> User:
    """The instructor who made a request."""
    if not (isinstance(request.user, User) and is_instructor(request.user)):
        raise PermissionDenied
    return request.user


def first_instructor() -> User:
    """The account that the start-up link signs in, and that owns what commands create."""
    defaults = {"is_staff": True, "password": make_password(None)}
    return User.objects.get_or_create(username=FIRST_USERNAME, defaults=defaults)[0]
