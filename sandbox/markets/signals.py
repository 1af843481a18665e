"""Marking a market's set-up as changed whenever a row that it is made from is saved or deleted."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Literal

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.signals import post_delete, post_save

from sandbox.markets.cast import let_go, remember_newcomer
from sandbox.markets.codes import settle_codes
from sandbox.markets.deleting import hide_with_course
from sandbox.markets.models import Market, Seat, count_newcomer, touch
from sandbox.participants.erase import before_delete, course_deleted
from sandbox.participants.models import ClientId, Firm, Mpid, Stake, SubIdentifier, Trader

_Scope = tuple[Literal["course", "market"], int]
_edited: ContextVar[frozenset[_Scope]] = ContextVar("edited", default=frozenset())
"""The courses and markets that are being edited in bulk. A row that is saved there tells nobody."""


def connect() -> None:
    for model in (Firm, Stake, Mpid, SubIdentifier, ClientId, Trader):
        post_save.connect(_row_saved, sender=model)
        post_delete.connect(_row_deleted, sender=model)
    post_save.connect(_seat_saved, sender=Seat)
    post_delete.connect(_seat_deleted, sender=Seat)
    post_save.connect(_market_changed, sender=Market)
    before_delete.connect(let_go)
    course_deleted.connect(hide_with_course)


@contextmanager
def _editing(scope: _Scope) -> Iterator[None]:
    before = _edited.set(_edited.get() | {scope})
    try:
        yield
    finally:
        _edited.reset(before)


@contextmanager
def editing_course(course_id: int) -> Iterator[None]:
    """One transaction of many edits to a course's rows, of which its markets are told once."""
    with transaction.atomic():
        markets = _lock(Market.objects.filter(course_id=course_id, solo=False))
        with _editing(("course", course_id)):
            yield
        _tell(markets)


@contextmanager
def editing_market(market: Market, *, newcomer: bool = False) -> Iterator[None]:
    """Many edits to a market's own rows and seats, of which it is told once, by the outermost.

    The caller holds the market's row, and settles any code that may clash with the course's.
    """
    with _editing(("market", market.pk)):
        yield
    if ("market", market.pk) in _edited.get():
        return
    if newcomer:
        count_newcomer(market.pk)
    else:
        market.touch()


def _lock(markets: QuerySet[Market]) -> list[Market]:
    """In one order, so that two edits cannot each hold a market that the other waits for."""
    return list(markets.select_for_update(no_key=True, of=["self"]).order_by("pk"))


def _tell(markets: list[Market]) -> None:
    running = Market.objects.filter(pk__in=[market.pk for market in markets], ending=None)
    touch(running)
    for market in running:
        settle_codes(market)


def _users(row: Any) -> list[Market]:
    """A market's own row concerns it alone, and the course's concerns the running markets."""
    if {("course", row.course_id), ("market", row.market_id)} & _edited.get():
        return []
    if row.market_id:
        return _lock(Market.objects.filter(pk=row.market_id))
    return _lock(Market.objects.filter(course_id=row.course_id, ending=None, solo=False))


@transaction.atomic(savepoint=False)
def _row_saved(instance: Any, **_: Any) -> None:
    if markets := _users(instance):
        _tell(markets)


def _row_deleted(instance: Any, **_: Any) -> None:
    touch(Market.objects.filter(pk__in=[market.pk for market in _users(instance)]))


@transaction.atomic(savepoint=False)
def _seat_saved(instance: Seat, created: bool, **_: Any) -> None:
    if ("market", instance.market_id) not in _edited.get():
        touch(Market.objects.filter(pk=instance.market_id))
    if created:
        if instance.trader.market_id is None:
            settle_codes(instance.market)
        remember_newcomer(instance)


def _seat_deleted(instance: Seat, **_: Any) -> None:
    touch(Market.objects.filter(pk=instance.market_id))


def _market_changed(instance: Market, **_: Any) -> None:
    instance.touch()
