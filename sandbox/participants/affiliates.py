"""A firm's affiliates, each with the stakes that make it one."""

from dataclasses import dataclass

from django.db.models import Q

from engine import identity
from engine.identity import Affiliations
from sandbox.participants.models import Firm, Stake
from sandbox.participants.models.firms import WHOLE


@dataclass(frozen=True)
class Affiliate:
    firm: Firm
    head: Firm
    """The firm whose group holds both."""
    stakes: list[Stake]
    """From the head downwards."""


def affiliates_of(firm: Firm) -> list[Affiliate]:
    """Among the course's firms, and for a market's own firm, among that market's too."""
    home = Q(course=firm.course_id, market=None) | Q(market=firm.market_id or 0)
    rows = Stake.objects.filter(home).select_related("owner", "owned")
    # By id, since a market's firm may have the ETP ID of one of the course's.
    stakes = {(str(row.owner_id), str(row.owned_id)): row for row in rows}
    firms = {str(party.pk): party for row in rows for party in (row.owner, row.owned)}
    affiliations = Affiliations(
        identity.Stake(*pair, WHOLE if row.control else row.percent) for pair, row in stakes.items()
    )
    found = []
    for other in sorted(firms.values(), key=str):
        head = affiliations.common_head(str(firm.pk), str(other.pk))
        if other != firm and head is not None:
            links = _links(affiliations, head, {str(firm.pk), str(other.pk)})
            found.append(Affiliate(other, firms[head], [stakes[link] for link in links]))
    return found


def _links(affiliations: Affiliations, head: str, members: set[str]) -> list[tuple[str, str]]:
    """The (owner, owned) pairs by which these members, and their owners, joined the group."""
    links: list[tuple[str, str]] = []
    for member, stakes in reversed(affiliations.group(head).items()):
        if member in members:
            links[:0] = [(stake.owner, stake.owned) for stake in stakes]
            members = members | {stake.owner for stake in stakes}
    return links
