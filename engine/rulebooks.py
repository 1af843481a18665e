"""The rulebooks, each a record of how its self-trade prevention differs, and on whose word."""

from typing import Literal

from msgspec import Struct

from engine.identity import Identity, Level
from engine.modifiers import MODIFIER_SPELLINGS, Modifier
from engine.orders import Terms

Trait = Literal["market", "stop", "gtc", "minimum", "floor", "dmm", "hidden"]
"""A kind of order on which a rulebook may refuse STP."""

Topic = Literal["auction", "rpi", "routed", "returned", "repriced", "post-only", "open"]
"""A point of STP that only some sources speak of. `open` is the opening auction alone."""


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
    default_stp: Modifier | None = None
    """For an order with no modifier, if its trader has an identifier at the default level."""
    decrement_needs_consent: bool = False
    """D cancels both orders if the resting one is larger and is not marked D too."""
    sub_identifiers_at_every_level: bool = False
    one_price_after_own_order: bool = False
    """An order that has met an own order finishes that price, and its balance is cancelled."""
    unmarked_resting: bool = False
    """The resting order needs no modifier, and its level is not looked at."""
    client_id_is_mpid: bool = False
    """Its FIX gateway reads the ClientID tag as the MPID, and needs it beside a modifier."""
    cited_as: str = ""
    """The source as it reads in the middle of a sentence, if that differs."""
    states: tuple[Topic, ...] = ()
    """What the source speaks of. On the other topics, what happens is our ruling."""
    paragraphs: tuple[tuple[Modifier, str], ...] = ()
    refusal_basis: str = ""
    """What the source says of orders that may not carry STP, and what we added."""
    rulings: tuple[str, ...] = ()
    """What is ours in every meeting under this rulebook, each as the subject of a sentence."""

    def default_for(self, owner: Identity) -> str | None:
        """The letter that this trader's order gets if it comes with none."""
        if self.default_stp and owner.at(self.levels[0]):
            return self.letter(self.default_stp)
        return None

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
    cited_as="the NYSE Arca client notice of 24 June 2009",
    states=("auction",),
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
    states=("post-only",),
    refusal_basis="refuses STP on Zero Display Reserve orders; taking that to mean every order "
    "that displays nothing is our ruling",
)
NYSE_2013 = Rulebook(
    name="nyse-2013",
    title="NYSE, 2013",
    source="NYSE and NYSE MKT member notice of 4 February 2013",
    letters=("N", "O"),
    levels=(Level.MPID,),
    own_orders_last=True,
    client_id_is_mpid=True,
    refuses_stp_on=("market", "stop", "gtc", "minimum", "floor", "dmm"),
    cited_as="the NYSE and NYSE MKT member notice of 4 February 2013",
    states=("auction", "rpi", "routed", "returned", "repriced"),
    refusal_basis="refuses STP on market, stop, GTC, minimum-size IOC and floor-broker orders; "
    "adding FOK and DMM orders, and rejecting a modifier or level that is not on offer, are our "
    "rulings",
)
NATIONAL = Rulebook(
    name="national",
    title="NYSE National",
    source="NYSE National Rule 7.31(i)(2)",
    letters=("N", "O", "D", "C"),
    levels=(Level.MPID, Level.CLIENT, Level.AFFILIATE),
    sub_identifiers=True,
    paragraphs=(
        (Modifier.CANCEL_NEWEST, "(A)"),
        (Modifier.CANCEL_OLDEST, "(B)"),
        (Modifier.DECREMENT, "(C)"),
        (Modifier.CANCEL_BOTH, "(D)"),
    ),
)

_OUR_IDENTIFIER = "which of our identifiers stands for theirs"
_OUR_LETTER = "the modifier's letter"

CBOE_BZX = Rulebook(
    name="cboe-bzx",
    title="Cboe BZX",
    source="Cboe US Equities BOE specification 2.4.55",
    letters=("N", "O", "B", "S", "D"),
    levels=(Level.MPID, Level.FIRM, Level.AFFILIATE),
    sub_identifiers=True,
    sub_identifiers_at_every_level=True,
    decrement_needs_consent=True,
    cited_as="the Cboe US Equities BOE specification 2.4.55",
    rulings=(_OUR_IDENTIFIER,),
)
NASDAQ = Rulebook(
    name="nasdaq",
    title="Nasdaq",
    source="Nasdaq OUCH 5.0 specification, partly at second hand",
    letters=("N", "O", "D"),
    levels=(Level.MPID, Level.FIRM, Level.AFFILIATE),
    cited_as="Nasdaq's OUCH 5.0 specification (partly at second hand)",
    rulings=(_OUR_IDENTIFIER,),
)
CME_GLOBEX = Rulebook(
    name="cme-globex",
    title="CME Globex",
    source="CME's guide to Self-Match Prevention",
    letters=("N", "O"),
    levels=(Level.CLIENT,),
    default_stp=Modifier.CANCEL_OLDEST,
    states=("open",),
    rulings=(_OUR_LETTER, "taking the Client ID for its SMP ID"),
)
XETRA_2020 = Rulebook(
    name="xetra-2020",
    title="Xetra, 2020",
    source="Xetra circular 007/20",
    letters=("D",),
    levels=(Level.FIRM,),
    one_price_after_own_order=True,
    rulings=(_OUR_LETTER, "taking the firm for its member and CrossID"),
)
COINBASE = Rulebook(
    name="coinbase",
    title="Coinbase Exchange",
    source="Coinbase Exchange's matching engine page",
    letters=("N", "O", "B", "D"),
    levels=(Level.FIRM,),
    default_stp=Modifier.DECREMENT,
    rulings=(_OUR_LETTER, "taking the firm for its user"),
)
BINANCE = Rulebook(
    name="binance",
    title="Binance",
    source="Binance's spot STP FAQ",
    letters=("N", "O", "B", "D"),
    levels=(Level.AFFILIATE,),
    default_stp=Modifier.CANCEL_OLDEST,
    unmarked_resting=True,
    rulings=(_OUR_LETTER, "taking affiliates for its trade group"),
)

RULEBOOKS = {
    book.name: book
    for book in (
        ARCA_2009,
        NSX_2010,
        NYSE_2013,
        NATIONAL,
        CBOE_BZX,
        NASDAQ,
        CME_GLOBEX,
        XETRA_2020,
        COINBASE,
        BINANCE,
    )
}
DEFAULT_RULEBOOK = NATIONAL
