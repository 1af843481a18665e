"""Marking a market's set-up as changed whenever a row that it is made from is saved or deleted."""

from typing import Any

from django.db.models.signals import post_delete, post_save

from sandbox.markets.models import Market, Seat, touch
from sandbox.participants.models import ClientId, Firm, Mpid, Stake, SubIdentifier, Trader


def connect() -> None:
    for signal in (post_save, post_delete):
        for model in (Firm, Stake, Mpid, SubIdentifier, ClientId, Trader):
            signal.connect(_course_changed, sender=model)
        signal.connect(_seat_changed, sender=Seat)
    post_save.connect(_market_changed, sender=Market)


def _course_changed(instance: Any, **_: Any) -> None:
    touch(Market.objects.filter(course_id=instance.course_id))


def _seat_changed(instance: Seat, **_: Any) -> None:
    touch(Market.objects.filter(pk=instance.market_id))


def _market_changed(instance: Market, **_: Any) -> None:
    instance.touch()
