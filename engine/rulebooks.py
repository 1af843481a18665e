"""The four rulebooks, each a record of how its self-trade prevention differs."""

from typing import Literal

from msgspec import Struct

from engine.identity import Level
from engine.orders import MODIFIER_SPELLINGS, Modifier, Terms

Trait = Literal["market", "stop", "gtc", "minimum", "floor", "dmm", "hidden"]
"""A kind of order on which a rulebook may refuse STP."""


class Rulebook(Struct, frozen=True, kw_only=True):
    name: str
    title: str
    source: str
    letters: tuple[str, ...]
    """The modifiers on offer, as this exchange spells them."""
    levels: tuple[Level, ...]
    """The first is the default."""
    sub_identifiers: bool = False
    """Two different sub-identifiers of one MPID may trade with each other."""
    own_orders_last: bool = False
    first_own_order_only: bool = False
    rejects_stopped_orders: bool = False
    """A new order that STP stops before it has traded is rejected rather than cancelled."""
    ignores_bad_marks: bool = False
    refuses_stp_on: tuple[Trait, ...] = ()
    stp_before_post_only: bool = False

    def letter(self, modifier: Modifier) -> str | None:
        """How this rulebook spells a modifier, or None if it is not on offer."""
        return next((x for x in self.letters if MODIFIER_SPELLINGS[x] is modifier), None)

    def refused_trait(self, terms: Terms, *, market: bool) -> Trait | None:
        """What about an order forbids it to carry STP here, if anything."""
        if not self.refuses_stp_on or terms.rpi or terms.opg or terms.cls:
            return None
        has: dict[Trait, bool] = {
            "market": market,
            "stop": terms.stop is not None,
            "gtc": terms.gtc,
            "minimum": terms.fok or terms.min is not None,
            "floor": terms.floor,
            "dmm": terms.dmm,
            "hidden": terms.hidden,
        }
        return next((trait for trait in self.refuses_stp_on if has[trait]), None)


ARCA_2009 = Rulebook(
    name="arca-2009",
    title="NYSE Arca, 2009",
    source="NYSE Arca client notice of 24 June 2009",
    letters=("N", "O", "D", "C"),
    levels=(Level.FIRM,),
    first_own_order_only=True,
)
NSX_2010 = Rulebook(
    name="nsx-2010",
    title="National Stock Exchange, 2010",
    source="NSX Rule 11.11(c)(1)",
    letters=("N", "O", "B"),
    levels=(Level.MPID, Level.SESSION, Level.PARTY),
    rejects_stopped_orders=True,
    ignores_bad_marks=True,
    refuses_stp_on=("hidden",),
    stp_before_post_only=True,
)
NYSE_2013 = Rulebook(
    name="nyse-2013",
    title="NYSE, 2013",
    source="NYSE and NYSE MKT member notice of 4 February 2013",
    letters=("N", "O"),
    levels=(Level.MPID,),
    own_orders_last=True,
    refuses_stp_on=("market", "stop", "gtc", "minimum", "floor", "dmm"),
)
NATIONAL = Rulebook(
    name="national",
    title="NYSE National",
    source="NYSE National Rule 7.31(i)(2)",
    letters=("N", "O", "D", "C"),
    levels=(Level.MPID, Level.CLIENT, Level.AFFILIATE),
    sub_identifiers=True,
)

RULEBOOKS = {book.name: book for book in (ARCA_2009, NSX_2010, NYSE_2013, NATIONAL)}
DEFAULT_RULEBOOK = NATIONAL
