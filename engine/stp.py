"""Self-trade prevention: which orders are own orders, and what each loses when they meet."""

from msgspec.structs import replace

from engine.events import SelfTrade
from engine.identity import IDENTIFIER_FIELDS, Affiliations, Identity, Level
from engine.modifiers import Losses as Losses
from engine.modifiers import Modifier
from engine.orders import Order
from engine.rulebooks import Rulebook
from engine.venue import Venue

_AFFILIATE, _MPID = Level.AFFILIATE, Level.MPID


def shared_identifier(venue: Venue, one: Order, other: Order) -> str | None:
    """The identifier that makes the incoming order and a resting one own orders, or None."""
    level = one.level
    if level is None or (level is not other.level and not venue.rulebook.unmarked_resting):
        return None
    if one.terms.rpi or other.terms.rpi:
        return None
    return common_identifier(venue.rulebook, venue.affiliations, level, one.owner, other.owner)


def common_identifier(
    rulebook: Rulebook, affiliations: Affiliations, level: Level, a: Identity, b: Identity
) -> str | None:
    """What two traders share at a level, or None if STP at that level lets them trade."""
    identifier: str | None
    if level is _AFFILIATE:
        identifier = affiliations.common_head(a.firm, b.firm)
    elif (identifier := getattr(a, field := IDENTIFIER_FIELDS[level])) != getattr(b, field):
        return None
    if not identifier:
        return None
    if a.sub and b.sub and counts_sub_identifiers(rulebook, level):
        return f"{identifier}/{a.sub}" if a.sub == b.sub else None
    return identifier


def counts_sub_identifiers(rulebook: Rulebook, level: Level) -> bool:
    return rulebook.sub_identifiers_at_every_level or (rulebook.sub_identifiers and level is _MPID)


def losses(incoming: Order, resting: Order) -> Losses:
    """The shares that each order gives up. Only the incoming order's modifier counts."""
    assert incoming.stp is not None
    return incoming.stp.rule.losses(incoming.open_qty, resting.open_qty)


def refuses_decrement(rulebook: Rulebook, incoming: Order, resting: Order) -> bool:
    """Whether the resting order would live on, smaller, without having asked for that."""
    return (
        rulebook.decrement_needs_consent
        and incoming.stp is Modifier.DECREMENT
        and resting.stp is not Modifier.DECREMENT
        and resting.open_qty > incoming.open_qty
    )


def self_trade(
    venue: Venue, buy: Order, sell: Order, auction: bool = False, incoming: Order | None = None
) -> SelfTrade | None:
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
    level = buy.level
    if venue.rulebook.unmarked_resting and incoming:
        level = incoming.level
    elif None in levels:
        level = None
    elif buy.level is not sell.level:
        return SelfTrade(*tie, "different-levels", *levels)
    if level is None:
        return SelfTrade(*tie, "unmarked", *levels)
    whole = replace(buy.owner, sub="")
    if common_identifier(venue.rulebook, venue.affiliations, level, whole, sell.owner):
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
