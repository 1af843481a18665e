"""Who is in each seat now, beside what the seat did."""

import re
from typing import NamedTuple

from sandbox.markets.core.entries import split_id
from sandbox.markets.core.setup import SeatInfo, Setup
from sandbox.reports.summary.summary import SeatResult, Standings


class Standing(NamedTuple):
    seat: SeatInfo
    result: SeatResult
    rank: int | None
    """By `merit`, among the students who came. Equals share the better rank."""

    @property
    def kind(self) -> str:
        seat = self.seat
        if seat.robot:
            return "robot"
        if seat.ungraded:
            return "ungraded"
        # A seat is unclaimed again once the instructor frees it for its student to come back to.
        came = seat.claimed or self.result.own_orders
        return "removed" if seat.was_removed else "student" if came else "absent"


def gave_way(seat: SeatInfo) -> bool:
    """Whether it is a robot that left its desk to a student. If it never traded, it had no part,
    though its starting shares would still show a profit."""
    return seat.robot and seat.removed


def standings(setup: Setup, summary: Standings) -> list[Standing]:
    """The students by rank, and then the other seats that took part."""
    rows = [
        Standing(seat, summary.seats.get(seat.id, summary.newcomer), None)
        for seat in setup.seats.values()
    ]
    rows = [row for row in rows if row.result.fills or not gave_way(row.seat)]
    rows.sort(key=lambda row: (row.kind != "student", -row.result.merit, row.seat.name))
    ranks: dict[int, int] = {}
    return [
        row._replace(rank=ranks.setdefault(row.result.merit, place))
        if row.kind == "student"
        else row
        for place, row in enumerate(rows, 1)
    ]


def seat_name(setup: Setup, seat: int | None) -> str:
    if seat is None:
        return ""
    return setup.seats[seat].name if seat in setup.seats else f"Seat {seat}"


def owner(setup: Setup, order_id: str) -> tuple[str, str]:
    """The trader's name, and the id that they gave the order."""
    seat, own_id = split_id(order_id)
    return seat_name(setup, seat), own_id


def short_id(own_id: str) -> str:
    """For a page. The screen's ids are random, so their start tells one trader's orders apart."""
    return own_id[:6] if re.fullmatch("[0-9a-f]{16}", own_id) else own_id
