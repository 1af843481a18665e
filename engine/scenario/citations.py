"""What each rulebook's source really states, so that a ruling is never credited to an exchange."""

from msgspec import Struct

from engine.modifiers import Modifier
from engine.rulebooks import ARCA_2009 as ARCA_2009
from engine.rulebooks import NATIONAL as NATIONAL
from engine.rulebooks import NSX_2010 as NSX_2010
from engine.rulebooks import NYSE_2013 as NYSE_2013
from engine.rulebooks import Rulebook
from engine.rulebooks import Topic as Topic

_NYSE_ITEMS = {"auction": 3, "repriced": 5}
PRACTICE = "This is common US practice, simplified, rather than any one exchange's rule."


class Citation(Struct, frozen=True):
    name: str
    """The source, as it reads in the middle of a sentence."""
    states: tuple[Topic, ...] = ()
    paragraphs: dict[Modifier, str] = {}
    refuses: str = ""
    """What the source says of orders that may not carry STP, and what we added."""


def citation(rulebook: Rulebook) -> Citation:
    return Citation(
        name=rulebook.cited_as or rulebook.source,
        states=rulebook.states,
        paragraphs=dict(rulebook.paragraphs),
        refuses=rulebook.refusal_basis,
    )


def stated_or_ruled(rulebook: Rulebook, topic: Topic) -> str:
    """A sentence that credits a point to the source, or owns up to it as a ruling."""
    source = citation(rulebook)
    if topic in source.states:
        return f"That is stated in {source.name}."
    if topic == "auction" and "open" in source.states:
        ruled = (
            f"That is stated for the open in {source.name}, and is our ruling for other auctions"
        )
    else:
        ruled = f"That is our ruling, since {source.name} does not say"
    return f"{ruled}{stated_elsewhere(topic)}."


def stated_elsewhere(topic: str) -> str:
    """The end of a sentence about a ruling, where NYSE's notice states the same rule."""
    if topic not in NYSE_2013.states:
        return ""
    item = f" (item {_NYSE_ITEMS[topic]})" if topic in _NYSE_ITEMS else ""
    return f", though NYSE's 2013 notice states it{item}"


def refusal(rulebook: Rulebook) -> str:
    """The basis of `stp-not-allowed`."""
    source = citation(rulebook)
    what = source.refuses or (
        "lists the modifiers and identifiers on offer; rejecting an order that names another, or "
        "lacks the identifier, is our ruling"
    )
    return f"{source.name[0].upper()}{source.name[1:]} {what}."
