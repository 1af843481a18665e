"""The step of an upgrade that needs today's code, and so cannot be a migration."""

from collections.abc import Iterable
from typing import Any

from django.db import transaction

from sandbox.markets import ending
from sandbox.markets.live.journal import load_offline
from sandbox.markets.models import Market


def end_finished_markets(plan: Iterable[tuple[Any, bool]] = (), **_: object) -> None:
    """Have the markets that finished before there were endings remember their casts.

    If it is interrupted, the next start does it again.
    """
    if not any((m.app_label, m.name) == ("classroom", "0004_move_casts") for m, _back in plan):
        return
    for pk, code in Market.objects.filter(ending=None).values_list("pk", "code"):
        exchange = load_offline(code)
        if ending.has_finished(exchange):
            with transaction.atomic():
                ending.step(exchange)(pk)
