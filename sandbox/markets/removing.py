"""Taking a course's traders, MPIDs and firms away from the seats that use them, many at a time."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from django.db.models import Q, QuerySet

from sandbox.markets.models import Market, Seat, touch
from sandbox.participants.enrol import new_mpids
from sandbox.participants.models import Firm, Mpid, Trader
from sandbox.participants.models.traders import IDENTIFIERS
from sandbox.storage.bulk import among, delete_all, insert_all, update_all


def retire_all(traders: Sequence[Trader], *, leaving_firm: bool = False) -> None:
    """Delete a course's traders. Their seats stay in their firms, or get firms of their own."""
    mpids = {trader.pk: trader.mpid_id for trader in traders}

    def leaves(trader: Trader) -> bool:
        leader = trader.pk if trader.pk in mpids else trader.follows_id or 0
        return leaving_firm and trader.mpid_id == mpids[leader]

    if traders:
        ids = among(mpids)
        _set_free(Seat.objects.filter(Q(trader__in=ids) | Q(trader__follows__in=ids)), leaves)
        _delete(traders)


def let_go_of(rows: Sequence[Any]) -> None:
    """Free rows of the course's from the seats of finished markets, which remember them anyway."""
    for model, path in (Firm, "trader__mpid__firm"), (Mpid, "trader__mpid"), (Trader, "trader"):
        if ids := [row.pk for row in rows if type(row) is model and row.market_id is None]:
            seats = Seat.objects.filter(**{f"{path}__in": among(ids)}).exclude(market__ending=None)
            _set_free(seats, (lambda _: False) if model is Trader else (lambda _: True))


def delete_together(rows: Sequence[Any]) -> None:
    """In the caller's transaction. A running market's seat raises RestrictedError."""
    if rows:
        let_go_of(rows)
        _delete(rows)


def _locked(markets: QuerySet[Market]) -> list[Market]:
    """Everyone who locks several markets takes them in this order, so that none deadlocks."""
    return list(markets.select_for_update(no_key=True, of=["self"]).order_by("pk"))


def _delete(rows: Sequence[Any]) -> None:
    theirs = Q(course__in={row.course_id for row in rows if not row.market_id}, solo=False)
    users = Market.objects.filter(theirs | Q(pk__in={row.market_id for row in rows} - {None}))
    _locked(users)
    models: list[Any] = list(dict.fromkeys(map(type, rows)))
    for model in models:
        ids = among(row.pk for row in rows if type(row) is model)
        delete_all(model._base_manager.filter(pk__in=ids))
    touch(users)


def _set_free(seats: QuerySet[Seat], leaves_firm: Callable[[Trader], bool]) -> None:
    """Give each seat a trader of its market's own, and those that leave their firms, new ones."""
    if not (markets := _locked(Market._base_manager.filter(pk__in=seats.values("market")))):
        return
    leaving: dict[int, list[Trader]] = defaultdict(list)
    copied, moved = [], []
    for seat in seats.select_related("trader"):
        old = seat.trader
        if old.market_id != seat.market_id:
            seat.trader = Trader(
                course_id=old.course_id,
                market_id=seat.market_id,
                name=old.name,
                follows_id=old.pk,
                party_number=old.party_number or old.pk,
                **{name: getattr(old, name) for name in IDENTIFIERS},
            )
            copied.append(seat)
        if leaves_firm(old):
            leaving[seat.market_id].append(seat.trader)
            moved += [old] * (seat.trader is old)
    for market in markets:
        if traders := leaving[market.pk]:
            firms = [(trader.name, trader.name) for trader in traders]
            for trader, mpid in zip(
                traders, new_mpids(market.course_id, firms, market.pk), strict=True
            ):
                trader.mpid_id, trader.sub_id, trader.client_id = mpid.pk, None, None
    insert_all(seat.trader for seat in copied)
    update_all(copied, "trader")
    update_all(moved, "mpid", "sub", "client")
    touch(Market.objects.filter(pk__in=[market.pk for market in markets]))
