"""Deleting markets: one short write hides them, and their rows then go in pieces."""

from django.db.models import QuerySet
from django.dispatch import Signal
from django.utils import timezone

from sandbox.markets.models import Market, fresh_revision
from sandbox.storage import space
from sandbox.storage.pieces import Job, delete_in_pieces
from sandbox.storage.rows import write_in_turn

markets_deleted = Signal()
"""Sent with `markets`, a QuerySet, as they are hidden, so that their course stops listing them."""


def hide_markets(markets: QuerySet[Market]) -> None:
    """Nobody finds them from now on, and those that are running stop."""
    now = timezone.now()
    with write_in_turn():
        markets.update(deleted=now, revision=fresh_revision())
        markets_deleted.send(Market, markets=Market._base_manager.filter(deleted=now))


def hide_with_course(course_id: int, **_: object) -> None:
    markets = Market.objects.filter(course=course_id)
    markets.update(deleted=timezone.now(), revision=fresh_revision())


def erase_deleted_markets() -> Job:
    deleted = Market._base_manager.filter(deleted__isnull=False)
    if deleted.exists():
        yield from delete_in_pieces(deleted)
        space.empty_log()


def is_deleted(code: str) -> bool:
    return not Market.objects.filter(code=code).exists()
