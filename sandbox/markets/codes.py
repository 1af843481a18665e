"""Keeping a market's own codes apart from those of the course's firms that it uses.

A lesson's ACME and the course's ACME can both exist. The engine knows a firm only by its code, so
the two must never be in one market.
"""

from collections import defaultdict
from collections.abc import Iterable

from django.db.models import Q, QuerySet

from engine import identity
from sandbox.markets.models import Market, Seat
from sandbox.participants.enrol import firm_codes, free_codes, market_codes
from sandbox.participants.models import ClientId, Firm, Stake
from sandbox.participants.models.firms import WHOLE
from sandbox.storage.prepared import prepared_rows
from sandbox.storage.rows import column_at_once


def _stakes(market_id: int, course_id: int) -> QuerySet[Stake]:
    return Stake.objects.filter(Q(market=market_id) | Q(course=course_id, market=None))


def _tied_to(firms: Iterable[int], pairs: Iterable[tuple[int, int]]) -> set[int]:
    """These firms, and all that a chain of stakes joins to them in either direction."""
    neighbours = defaultdict(list)
    for owner, owned in pairs:
        neighbours[owner].append(owned)
        neighbours[owned].append(owner)
    found = set(firms)
    waiting = list(found)
    while waiting:
        new = set(neighbours[waiting.pop()]) - found
        found |= new
        waiting += new
    return found


_seated_course_firms = prepared_rows(
    lambda market: Seat.objects.filter(market=market, trader__mpid__market=None),
    "trader__mpid__firm",
)
_stake_ends = prepared_rows(_stakes, "owner", "owned", "owner__market", "owned__market")


def borrowed_firms(market: Market, *joining: int) -> set[int]:
    """The ids of the course's firms that matter here: those with seats, and all tied to them."""
    used = {*(firm for (firm,) in _seated_course_firms(market.pk)), *joining}
    pairs = []
    for owner, owned, owner_market, owned_market in _stake_ends(market.pk, market.course_id):
        if not (owner_market or owned_market):
            pairs.append((owner, owned))
        elif not (owner_market and owned_market):
            used.add(owned if owner_market else owner)
    return _tied_to(used, pairs)


def codes_in_use(market: Market) -> set[str]:
    own, borrowed = market_codes(market.pk), borrowed_firms(market)
    return own | firm_codes(Q(pk__in=borrowed)) if borrowed else own


def clashes(market: Market, firm: Firm) -> list[str]:
    """The market's own codes that would be there twice if this firm of the course came in."""
    borrowed = firm_codes(Q(pk__in=borrowed_firms(market, firm.pk)))
    return sorted(borrowed & market_codes(market.pk))


def shadowed_firms(market: Market) -> QuerySet[Firm]:
    """The course's firms whose ETP IDs the market has for its own."""
    own = market.firms.values("etp_id")
    return Firm.objects.filter(course=market.course_id, market=None, etp_id__in=own)


def stakes_in(market: Market) -> tuple[identity.Stake, ...]:
    """The market's stakes and the course's, less those that would be taken for the market's."""
    fields = "owner", "owned", "market", "owner__etp_id", "owned__etp_id", "percent", "control"
    rows = list(_stakes(market.pk, market.course_id).values_list(*fields))
    if pairs := [row[:2] for row in rows if row[2] is None]:
        left_out = _tied_to(column_at_once(shadowed_firms(market), "pk"), pairs)
        rows = [row for row in rows if row[2] or row[0] not in left_out]
    return tuple(
        identity.Stake(owner, owned, WHOLE if control else percent)
        for *_, owner, owned, percent, control in rows
    )


def settle_codes(market: Market) -> None:
    """Where the market has come to use a code of the course's, its own firm or client gives way."""
    course = Q(course=market.course_id, market=None)
    if borrowed := borrowed_firms(market):
        theirs = firm_codes(Q(pk__in=borrowed))
        own = market_codes(market.pk)
        if twice := sorted(theirs & own):
            for old, new in zip(twice, free_codes(twice, own | firm_codes(course)), strict=True):
                market.firms.filter(etp_id=old).update(etp_id=new)
                market.mpids.filter(code=old).update(code=new)
    clients = market.seats.filter(trader__client__market=None).values("trader__client__code")
    for client in market.client_ids.filter(code__in=clients):
        everyone = ClientId.objects.filter(course | Q(market=market))
        (code,) = free_codes([client.code], set(column_at_once(everyone, "code")))
        market.client_ids.filter(pk=client.pk).update(code=code)
