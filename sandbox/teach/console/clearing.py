"""Clearing the seats that were taken and never used, as after one person joins many times."""

import json

from django.db.models import QuerySet

from sandbox.classroom.runs.dealing import drop_empty_sets
from sandbox.markets.core.companions import INSTRUCTOR
from sandbox.markets.live.hubs import hubs
from sandbox.markets.live.post import Look
from sandbox.markets.models import Market, Mention, Seat
from sandbox.markets.signals import editing_course
from sandbox.storage.pieces import piece

_SEATS_A_WRITE = 10


def clear_unused_seats(market: Market) -> int:
    """Delete the seats that have sent no order and are not connected. Their names are free again.

    They are removed first, and deleted once the running market knows it, so that an order which
    arrives in between cannot outlive its seat.
    """
    told = json.loads(f"[{hubs.ask(market.code, Look(INSTRUCTOR)).messages}]")
    listed = next(message["seats"] for message in told if message["type"] == "seats")
    offline = {seat["id"] for seat in listed if seat["standing"] == "offline"}
    idle = [pk for pk in _unused(market).values_list("pk", flat=True) if pk in offline]
    market.seats.filter(pk__in=idle).update(removed=True)
    market.touch()
    hubs.ask(market.code, Look(INSTRUCTOR))
    cleared = 0
    for start in range(0, len(idle), _SEATS_A_WRITE):
        some = idle[start : start + _SEATS_A_WRITE]
        with piece(), editing_course(market.course_id):
            for seat in _unused(market).filter(pk__in=some).select_related("trader__mpid__firm"):
                _delete(seat)
                cleared += 1
            market.seats.filter(pk__in=some).update(removed=False)
    with editing_course(market.course_id):
        drop_empty_sets(market)
    return cleared


def _unused(market: Market) -> QuerySet[Seat]:
    used = Mention.objects.filter(market=market).values("seat")
    return market.seats.filter(robot=False, claimed=True, own_market=None).exclude(pk__in=used)


def _delete(seat: Seat) -> None:
    """With the trader, and a walk-in's firm, that the market made for it."""
    trader, firm = seat.trader, seat.trader.mpid.firm
    seat.delete()
    if trader.market_id:
        trader.delete()
        if firm.market_id and firm.name == trader.name and not trader.mpid.traders.exists():
            firm.delete()
