"""Giving a student who joins by name a seat."""

import unicodedata
from collections.abc import Callable

from sandbox.database import write_in_turn
from sandbox.markets import cast
from sandbox.markets.models import Market, Seat
from sandbox.rows import rows_at_once

MAX_NAME_LENGTH = 60
MAX_SEATS = 5000
REMOVED = "The instructor has removed your seat from this market. Ask to be let back in."
OVER = "This lesson has finished. Ask the instructor for the code of today's market."

Dealer = Callable[[Market, str], Seat | None]

_dealers: list[Dealer] = []


class JoinError(Exception):
    """Its text tells the student what to do."""


def register_dealer(dealer: Dealer) -> None:
    """Let `dealer(market, name)` seat a newcomer in its own way, or pass with None.

    It runs in the join's transaction, once no seat is known to be waiting for that name.
    """
    _dealers.append(dealer)


def clean_name(typed: str) -> str:
    """A name with its spacing tidied, and without characters that would reorder or hide text."""
    kept = "".join(c for c in typed if c.isprintable() or c.isspace() or c in "\u200c\u200d")
    name = " ".join(unicodedata.normalize("NFC", kept).split())
    if not name.strip("\u200c\u200d"):
        raise JoinError("Type your name.")
    if len(name) > MAX_NAME_LENGTH:
        raise JoinError(f"A name has at most {MAX_NAME_LENGTH} characters. Shorten it.")
    return name


def same_name(one: str, other: str) -> bool:
    return one.casefold() == other.casefold()


@write_in_turn()
def join(market: Market, typed_name: str) -> Seat:
    """The seat waiting for this name, else a dealt or vacant one, else a firm of one's own."""
    name = clean_name(typed_name)
    market = Market.objects.select_for_update(no_key=True).get(pk=market.pk)
    if market.locked:
        raise JoinError("The instructor has locked this market. Ask to be let in.")
    seat = _waiting_seat(market, name)
    if seat is None and cast.is_over(market):
        raise JoinError(OVER)
    for dealer in _dealers:
        seat = seat or dealer(market, name)
    seat = seat or _new_seat(market, name)
    claim(seat)
    return seat


def claim(seat: Seat) -> None:
    if not seat.claimed or seat.vacant or seat.robot:
        seat.claimed, seat.vacant, seat.robot = True, False, False
        seat.save(update_fields=["claimed", "vacant", "robot"])


def _waiting_seat(market: Market, name: str) -> Seat | None:
    rows = rows_at_once(market.seats.all(), "pk", "trader__name", "claimed", "removed", "robot")
    namesakes = sorted(row for row in rows if same_name(row[1], name))
    for pk, _, claimed, removed, robot in namesakes:
        if not (claimed or removed or robot):
            return market.seats.get(pk=pk)
    if namesakes and all(removed for _, _, _, removed, _ in namesakes):
        raise JoinError(f"{REMOVED} If you are new here, add an initial to your name.")
    if namesakes:
        raise JoinError(
            "Someone here has that name. If it is you, ask the instructor to give you your seat "
            "back. If not, add an initial."
        )
    if len(rows) >= MAX_SEATS:
        raise JoinError("This market is full. Tell the instructor.")
    return None


def _new_seat(market: Market, name: str) -> Seat:
    """Under the course's trader of that name; else a vacant seat; else as a walk-in."""
    traders = market.course.traders.filter(market=None)
    unseated = traders.exclude(seats__market=market).exclude(followers__market=market)
    for pk, known in sorted(rows_at_once(unseated.exclude(seats__robot=True), "pk", "name")):
        if same_name(known, name):
            return market.seats.create(trader_id=pk)
    if seat := market.seats.filter(vacant=True, claimed=False, removed=False).first():
        cast.rename_seat(seat, name)
        return seat
    return market.seats.create(trader=cast.walk_in(market, name))
