"""Self-trade prevention: which orders are own orders, and what each loses when they meet."""

from typing import NamedTuple

from engine.events import SelfTrade
from engine.identity import IDENTIFIER_FIELDS, Affiliations, Identity, Level
from engine.orders import Modifier, Order
from engine.venue import Venue

_AFFILIATE = Level.AFFILIATE


class Losses(NamedTuple):
    incoming: int
    resting: int


def shared_identifier(venue: Venue, one: Order, other: Order) -> str | None:
    """The identifier that makes two orders own orders, or None if they may trade."""
    level = one.level
    if level is None or level is not other.level or one.terms.rpi or other.terms.rpi:
        return None
    a, b, field = one.owner, other.owner, IDENTIFIER_FIELDS[level]
    if level is _AFFILIATE:
        return venue.affiliations.common_head(a.firm, b.firm)
    identifier: str = getattr(a, field)
    if identifier != getattr(b, field):
        return None
    if level is Level.MPID and venue.rulebook.sub_identifiers and a.sub and b.sub:
        return f"{identifier}/{a.sub}" if a.sub == b.sub else None
    return identifier


def losses(incoming: Order, resting: Order) -> Losses:
    """The shares that each order gives up. Only the incoming order's modifier counts."""
    if incoming.stp is Modifier.DECREMENT:
        smaller = min(incoming.open_qty, resting.open_qty)
        return Losses(smaller, smaller)
    return Losses(
        incoming=0 if incoming.stp is Modifier.CANCEL_OLDEST else incoming.open_qty,
        resting=0 if incoming.stp is Modifier.CANCEL_NEWEST else resting.open_qty,
    )


def self_trade(venue: Venue, buy: Order, sell: Order, auction: bool = False) -> SelfTrade | None:
    """If related traders are on both sides of a trade: their tie, and why STP stood by."""
    tie = closest_tie(buy.owner, sell.owner, venue.affiliations)
    if tie is None:
        return None
    levels = buy.level, sell.level
    if auction:
        return SelfTrade(*tie, "auction", *levels)
    if buy.terms.rpi or sell.terms.rpi:
        return SelfTrade(*tie, "rpi", *levels)
    if buy.badly_marked or sell.badly_marked:
        return SelfTrade(*tie, "badly-marked", *levels)
    if None in levels:
        return SelfTrade(*tie, "unmarked", *levels)
    if buy.level is not sell.level:
        return SelfTrade(*tie, "different-levels", *levels)
    if buy.level is Level.MPID and buy.owner.mpid == sell.owner.mpid:
        return SelfTrade(*tie, "different-sub-identifiers", *levels)
    return SelfTrade(*tie, "different-identifiers", *levels)


def closest_tie(a: Identity, b: Identity, affiliations: Affiliations) -> tuple[Level, str] | None:
    if a.party and a.party == b.party:
        return Level.PARTY, a.party
    if a.mpid == b.mpid:
        return Level.MPID, a.mpid
    if a.firm == b.firm:
        return Level.FIRM, a.firm
    if affiliations.stakes and (head := affiliations.common_head(a.firm, b.firm)):
        return Level.AFFILIATE, head
    if a.client and a.client == b.client:
        return Level.CLIENT, a.client
    if a.session and a.session == b.session:
        return Level.SESSION, a.session
    return None
