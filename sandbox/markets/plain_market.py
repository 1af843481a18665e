"""A bare market for programs and tests: one symbol, no robots, and each trader a firm."""

from typing import Any

from django.db import transaction

from engine.commands import Open
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import Market, Seat
from sandbox.participants.access import first_instructor
from sandbox.participants.enrol import own_firms
from sandbox.storage.bulk import insert_all


@transaction.atomic
def create_plain_market(
    traders: int, *, opened: bool = False, **settings: Any
) -> tuple[Market, list[tuple[Seat, str]]]:
    """The market, in a course of its own, and its seats with their tokens."""
    course = first_instructor().courses.create(name="Plain market")
    market = course.markets.create(
        name="Plain market", starting_cash=0, starting_shares=0, **settings
    )
    course.name = f"Plain market {market.code}"
    course.save()
    market.symbols.create(name="XYZ", luld_tier=None, collar_percent=None)
    names = [f"Trader {number}" for number in range(1, traders + 1)]
    seats = [
        Seat(market=market, trader=trader, claimed=True) for trader in own_firms(course, names)
    ]
    tokens = [seat.new_token() for seat in seats]
    insert_all(seats)
    if opened:
        run_offline(market.code, [Control(Open())])
    return market, list(zip(seats, tokens, strict=True))
