"""Keeping logins in step with their seats, and live sessions in step with their logins."""

from typing import Any

from django.db.models.signals import post_delete, post_save, pre_save

from sandbox.gateways.logins import renew_binary_logins
from sandbox.gateways.models import BinaryLogin, DropCopy, FixSession, Login, ReadKey
from sandbox.markets.models import Market, Seat, touch


def connect() -> None:
    pre_save.connect(_seat_changing, sender=Seat)
    for model in (Login, FixSession, DropCopy, BinaryLogin):
        post_save.connect(_login_changed, sender=model)
        post_delete.connect(_login_changed, sender=model)


def _seat_changing(instance: Seat, update_fields: frozenset[str] | None, **_: Any) -> None:
    """Whoever loses a seat's link or token must lose its other secret too."""
    if instance.pk is None or (update_fields and not update_fields & {"key", "token_digest"}):
        return
    before = Seat.objects.filter(pk=instance.pk).values_list("key", "token_digest").first()
    if before and (before[0] != instance.key or before[1] not in ("", instance.token_digest)):
        renew_binary_logins(instance.pk)
    if before and before[0] != instance.key:
        ReadKey.objects.filter(seat=instance.pk).delete()


def _login_changed(instance: Login, created: bool = False, **_: Any) -> None:
    if not created:
        touch(Market.objects.filter(pk=instance.market_id))
