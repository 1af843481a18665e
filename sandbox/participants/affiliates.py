"""A firm's affiliates, each with the stakes that make it one."""

from dataclasses import dataclass

from engine.identity import Affiliations
from sandbox.participants.models import Firm, Stake, course_stakes


@dataclass(frozen=True)
class Affiliate:
    firm: Firm
    head: Firm
    """The firm whose group holds both."""
    stakes: list[Stake]
    """From the head downwards."""


def affiliates_of(firm: Firm) -> list[Affiliate]:
    rows = Stake.objects.filter(course_id=firm.course_id).select_related("owner", "owned")
    stakes = {(row.owner.etp_id, row.owned.etp_id): row for row in rows}
    firms = {party.etp_id: party for row in rows for party in (row.owner, row.owned)}
    affiliations = Affiliations(course_stakes(firm.course_id))
    found = []
    for other in sorted(firms.values(), key=str):
        head = affiliations.common_head(firm.etp_id, other.etp_id)
        if other != firm and head is not None:
            links = _links(affiliations, head, {firm.etp_id, other.etp_id})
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
