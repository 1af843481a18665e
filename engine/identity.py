"""Who an order comes from, and which firms are affiliates."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

AFFILIATE_PERCENT = Decimal(75)


class Level(StrEnum):
    """The kind of Unique Identifier that two orders must share for STP to apply."""

    FIRM = "firm"
    MPID = "mpid"
    CLIENT = "client"
    SESSION = "session"
    PARTY = "party"
    AFFILIATE = "affiliate"


IDENTIFIER_FIELDS = {level: level.value for level in Level} | {Level.AFFILIATE: "firm"}


class Identity(Struct, frozen=True, gc=False, array_like=True):
    """The identifiers that an order has on arrival, and keeps. A missing one is empty."""

    firm: str
    mpid: str
    session: str
    party: str
    sub: str = ""
    client: str = ""

    @classmethod
    def alone(cls, name: str) -> "Identity":
        """A trader who is a firm of its own."""
        return cls(firm=name, mpid=name, session=name, party=name)

    def at(self, level: Level) -> str:
        """The identifier at a level. Affiliation goes by the firm."""
        value: str = getattr(self, IDENTIFIER_FIELDS[level])
        return value


class Stake(Struct, frozen=True, gc=False, array_like=True):
    """One firm's holding in another. Control is a stake of 100."""

    owner: str
    owned: str
    percent: Decimal


class Affiliations:
    """The groups that a set of stakes makes."""

    def __init__(self, stakes: Iterable[Stake] = ()) -> None:
        self.stakes = tuple(stakes)
        self._held_by: dict[str, list[Stake]] = defaultdict(list)
        for stake in self.stakes:
            self._held_by[stake.owner].append(stake)
        self._heads: dict[str, set[str]] = defaultdict(set)
        for head in self._held_by:
            for member in self.group(head):
                self._heads[member].add(head)

    def group(self, head: str) -> dict[str, tuple[Stake, ...]]:
        """The firms in `head`'s group as they joined, each with the stakes that took it in."""
        members: dict[str, tuple[Stake, ...]] = {head: ()}
        holdings: dict[str, list[Stake]] = defaultdict(list)
        joined = [head]
        for member in joined:
            for stake in self._held_by.get(member, ()):
                held = holdings[stake.owned]
                held.append(stake)
                if stake.owned not in members and sum(s.percent for s in held) >= AFFILIATE_PERCENT:
                    members[stake.owned] = tuple(held)
                    joined.append(stake.owned)
        return members

    def common_head(self, firm: str, other: str) -> str | None:
        """The firm whose group holds both, or None if they are not affiliates."""
        if firm == other:
            return firm
        if firm not in self._heads or other not in self._heads:
            return None
        heads = self._heads[firm] & self._heads[other]
        return min(heads, key=lambda head: (head not in (firm, other), head), default=None)
