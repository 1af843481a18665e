"""Who is in a market, and changing that for the one market alone."""

from collections.abc import Iterable
from typing import Any

from django.db import models, transaction
from django.db.models import Q
from django.dispatch import Signal
from msgspec.structs import replace

from sandbox.markets import codes, removing
from sandbox.markets.loading import current_setup
from sandbox.markets.models import Ending, Market, Seat, final_cast, lock_market
from sandbox.markets.remembered import MarketCast, Member, Person, encode_cast
from sandbox.participants.enrol import new_mpids, own_firm
from sandbox.participants.models import Firm, Mpid, SubIdentifier, Trader
from sandbox.participants.models.traders import IDENTIFIERS
from sandbox.storage.prepared import prepared_rows
from sandbox.storage.rows import rows_at_once

seats_removed = Signal()
"""Sent with `market` when a seat has been removed or let back in."""
seat_renamed = Signal()
"""Sent with `seat` when the name on a seat that somebody has taken is corrected."""

_endings = prepared_rows(lambda market: Ending.objects.filter(pk=market), "last_seq")


def is_finished(market: Market) -> bool:
    return bool(_endings(market.pk))


def is_over(market: Market) -> bool:
    """Whether it has finished for good, as a lesson does."""
    return any(last_seq is not None for (last_seq,) in _endings(market.pk))


def refuse_if_over(market: Market) -> None:
    if is_over(market):
        raise ValueError("This lesson has finished, so its seats stay in the firms that they had.")


def cast_of(market: Market) -> MarketCast:
    """Its seats, firms and stakes, as the market remembers them."""
    return final_cast(market.pk) or current_cast(market)


def current_cast(market: Market, *, for_good: bool = False) -> MarketCast:
    setup = current_setup(market)
    badges = dict(map(tuple, rows_at_once(market.seats.all(), "pk", "trader__badge")))
    firms = Firm.objects.filter(Q(market=market) | Q(course=market.course_id, market=None))
    firms = firms.exclude(pk__in=codes.shadowed_firms(market))
    seats = {
        number: Person(
            name=seat.name,
            identity=seat.identity,
            firm_name=seat.firm_name,
            default_stp=seat.default_stp,
            default_level=seat.default_level,
            badge=badges.get(number, ""),
            claimed=seat.claimed if for_good else None,
            removed=seat.removed if for_good else None,
        )
        for number, seat in setup.seats.items()
    }
    return MarketCast(
        seats=seats,
        firms=[Member(*row) for row in firms.values_list("etp_id", "name", "clearing_firm")],
        stakes=setup.stakes,
        limits=setup.limits,
        away_market=setup.away_market,
    )


def seat_names(market: Market) -> dict[int, str]:
    names = dict(map(tuple, rows_at_once(market.seats.all(), "pk", "trader__name")))
    final = final_cast(market.pk)
    kept = final.seats if final else {}
    return {pk: kept[pk].name if pk in kept else name for pk, name in names.items()}


def remember_newcomer(seat: Seat) -> None:
    """Add a seat to what a closed market remembers, since students may join it between days."""
    if final := final_cast(seat.market_id):
        now = current_cast(seat.market)
        person = now.seats[seat.pk]
        new = {person.identity.firm} - {firm.etp_id for firm in final.firms}
        firms = final.firms + [firm for firm in now.firms if firm.etp_id in new]
        _remember(seat, replace(final, seats=final.seats | {seat.pk: person}, firms=firms))


def _remember(seat: Seat, cast: MarketCast) -> None:
    Ending.objects.filter(pk=seat.market_id).update(cast=encode_cast(cast))
    seat.market.touch()


@transaction.atomic(savepoint=False)
def walk_in(market: Market, name: str) -> Trader:
    """A trader who is a firm of their own, in this market alone."""
    lock_market(market.pk)
    return own_firm(market.course, name, market.pk)


def own_trader(seat: Seat) -> Trader:
    """The seat's trader, safe to change. One of the course's is first replaced by a follower."""
    old = seat.trader
    if old.market_id != seat.market_id:
        seat.trader = Trader.objects.create(
            market_id=seat.market_id,
            name=old.name,
            follows=old,
            party_number=old.party_number or old.pk,
            **{name: getattr(old, name) for name in IDENTIFIERS},
        )
        seat.save(update_fields=["trader"])
    return seat.trader


@transaction.atomic
def rename_seat(seat: Seat, name: str) -> None:
    """Correct a name, even in a finished market. A firm of one's own goes by the same name."""
    lock_market(seat.market_id)
    trader = own_trader(seat)
    firm = trader.mpid.firm
    if firm.market_id and firm.name == trader.name:
        firm.name = name
        firm.save(update_fields=["name"])
    trader.name = name
    trader.save(update_fields=["name"])
    if (final := final_cast(seat.market_id)) and (old := final.seats.get(seat.pk)):
        new, firms = replace(old, name=name), final.firms
        if old.firm_name == old.name:
            new = replace(new, firm_name=name)
            firms = [replace(f, name=name) if f.etp_id == old.identity.firm else f for f in firms]
        _remember(seat, replace(final, seats=final.seats | {seat.pk: new}, firms=firms))
    if seat.claimed:
        seat_renamed.send(Seat, seat=seat)


@transaction.atomic
def move_seat(seat: Seat, to: Mpid | SubIdentifier | None) -> None:
    """Put a seat's later orders under other identifiers: with None, a new firm's.

    Raises ValueError, in words for the instructor.
    """
    market = seat.market
    lock_market(market.pk)
    refuse_if_over(market)
    if to is None:
        to = _firm_for(seat)
    if to.course_id != market.course_id:
        raise ValueError(f"{to} belongs to another course. Choose a firm of this one.")
    if to.market_id not in (None, market.pk):
        raise ValueError(f"{to} belongs to another market. Choose a firm of this one.")
    mpid, sub = (to, None) if isinstance(to, Mpid) else (to.mpid, to)
    if mpid.market_id is None and (twice := codes.clashes(market, mpid.firm)):
        raise ValueError(
            f"This market has its own {', '.join(twice)}, a code that {mpid.firm.name} or a firm "
            "tied to it also has. Change one of the two codes, or choose another firm."
        )
    trader = own_trader(seat)
    trader.mpid, trader.sub = mpid, sub
    trader.save()


def _firm_for(seat: Seat) -> Mpid:
    name = seat.trader.name
    return new_mpids(seat.market.course_id, [(name, name)], seat.market_id)[0]


@transaction.atomic
def set_removed(seat: Seat, on: bool) -> None:
    lock_market(seat.market_id)
    final = final_cast(seat.market_id) if is_over(seat.market) else None
    if final and (old := final.seats.get(seat.pk)) and old.removed is None:  # an older release's
        kept = replace(old, removed=seat.removed)
        _remember(seat, replace(final, seats=final.seats | {seat.pk: kept}))
    seat.removed = on
    seat.save(update_fields=["removed"])
    seats_removed.send(Seat, market=seat.market)


@transaction.atomic
def retire(trader: Trader, *, leaving_firm: bool = False) -> None:
    """Delete a trader of the course. Its seats stay in its firm, or get firms of their own."""
    removing.retire_all([trader], leaving_firm=leaving_firm)


def let_go(row: Any, **_: object) -> None:
    """Free a row of the course's from the seats of finished markets, which remember it anyway."""
    removing.let_go_of([row])


@transaction.atomic
def delete_rows(rows: Iterable[models.Model]) -> None:
    """Delete firms, identifiers or traders. A running market's seat raises RestrictedError."""
    removing.delete_together(list(rows))
