"""What each rulebook's source really states, so that a ruling is never credited to an exchange."""

from typing import Literal

from msgspec import Struct

from engine.orders import Modifier
from engine.rulebooks import ARCA_2009, NATIONAL, NSX_2010, NYSE_2013, Rulebook

Topic = Literal["auction", "rpi", "routed", "returned", "repriced", "post-only"]
"""A point of STP that only some sources speak of."""

PRACTICE = "This is common US practice, simplified, rather than any one exchange's rule."


class Citation(Struct, frozen=True):
    name: str
    """The source, as it reads in the middle of a sentence."""
    states: tuple[Topic, ...] = ()
    paragraphs: dict[Modifier, str] = {}
    refuses: str = ""
    """What the source says of orders that may not carry STP, and what we added."""


_CITATIONS = {
    ARCA_2009.name: Citation(f"the {ARCA_2009.source}", states=("auction",)),
    NSX_2010.name: Citation(
        NSX_2010.source,
        states=("post-only",),
        refuses="refuses STP on Zero Display Reserve orders; taking that to mean every order that "
        "displays nothing is our ruling",
    ),
    NYSE_2013.name: Citation(
        f"the {NYSE_2013.source}",
        states=("auction", "rpi", "routed", "returned", "repriced"),
        refuses="refuses STP on market, stop, GTC, minimum-size IOC and floor-broker orders; "
        "adding FOK and DMM orders, and rejecting a modifier or level that is not on offer, are "
        "our rulings",
    ),
    NATIONAL.name: Citation(
        NATIONAL.source,
        paragraphs={
            Modifier.CANCEL_NEWEST: "(A)",
            Modifier.CANCEL_OLDEST: "(B)",
            Modifier.DECREMENT: "(C)",
            Modifier.CANCEL_BOTH: "(D)",
        },
    ),
}


def citation(rulebook: Rulebook) -> Citation:
    return _CITATIONS.get(rulebook.name) or Citation(rulebook.source)


def stated_or_ruled(rulebook: Rulebook, topic: Topic) -> str:
    """A sentence that credits a point to the source, or owns up to it as a ruling."""
    source = citation(rulebook)
    if topic in source.states:
        return f"That is stated in {source.name}."
    return f"That is our ruling, since {source.name} does not say."


def refusal(rulebook: Rulebook) -> str:
    """The basis of `stp-not-allowed`."""
    source = citation(rulebook)
    what = source.refuses or (
        "lists the modifiers and identifiers on offer; rejecting an order that names another, or "
        "lacks the identifier, is our ruling"
    )
    return f"{source.name[0].upper()}{source.name[1:]} {what}."
