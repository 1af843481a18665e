"""Whether STP would stop two people, level by level. The engine decides, and this says why."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from engine.identity import AFFILIATE_PERCENT, Level
from engine.rulebooks import Rulebook
from engine.stp import common_identifier
from sandbox.participants.affiliates import affiliates_of
from sandbox.participants.models.firms import LEVELS, percent_text
from sandbox.participants.models.traders import IDENTIFIERS
from sandbox.people.rosters.placing import _known_places, _seats_with_places
from sandbox.people.who.directory import Directory, Person

_MARKETS_CHECKED = 3
"""The newest. A market that was never closed stays running all term."""


class Verdict(NamedTuple):
    level: str
    stopped: bool
    why: str


def verdicts(directory: Directory, rulebook: Rulebook, one: Person, other: Person) -> list[Verdict]:
    """One for each of the rulebook's levels, its default first."""
    a, b = one.identity, other.identity
    found = []
    for level in rulebook.levels:
        stopped = bool(common_identifier(rulebook, directory.affiliations, level, a, b))
        shared = common_identifier(
            rulebook, directory.affiliations, level, replace(a, sub=""), replace(b, sub="")
        )
        if shared:
            why = _tie(level, shared, one, other) + _subs(level, stopped, one, other)
        else:
            why = _no_tie(directory, level, one, other)
        found.append(Verdict(LEVELS[level], stopped, why))
    return found


def _elsewhere(directory: Directory, pair: Iterable[Person]) -> list[str]:
    """Where either is seated under other identifiers than her place's, so no verdict holds."""
    places = {person.trader.pk: person for person in pair if person.trader}
    running = directory.course.markets.filter(lesson_run=None, ending=None)
    return [
        f"In {market.name} ({market.code}), {person.name} is seated at "
        f"{seat.trader.sub or seat.trader.mpid}, so the answer there may differ. "
        "Manage, on its console, moves a seat."
        for market in (running[:_MARKETS_CHECKED] if places else ())
        for seat, leader in _seats_with_places(market, *_known_places(market.course_id))
        if (person := places.get(leader)) and not seat.removed
        if any(getattr(seat.trader, n) != getattr(person.trader, n) for n in IDENTIFIERS)
    ]


def marking(rulebook: Rulebook) -> str:
    """What the two orders must carry for a verdict to hold."""
    if rulebook.unmarked_resting:
        return "The incoming order must carry an STP modifier. The resting one needs none."
    if rulebook.default_stp:
        letter = rulebook.letter(rulebook.default_stp)
        return f"An order with no modifier gets {letter}, if its trader has this identifier."
    level = ", and name the same level" if len(rulebook.levels) > 1 else ""
    return f"Both orders must carry an STP modifier{level}."


def _tie(level: Level, shared: str, one: Person, other: Person) -> str:
    assert one.trader
    assert other.trader
    firm, other_firm = one.trader.mpid.firm, other.trader.mpid.firm
    if level is Level.AFFILIATE and firm != other_firm:
        stakes = next(each.stakes for each in affiliates_of(firm) if each.firm == other_firm)
        return f"Their firms are affiliates: {'; '.join(map(str, stakes))}."
    if level in (Level.FIRM, Level.AFFILIATE):
        return f"Both are at {firm}."
    return f"Both have {'party' if level is Level.PARTY else LEVELS[level]} {shared}."


def _subs(level: Level, stopped: bool, one: Person, other: Person) -> str:
    a, b = one.identity.sub, other.identity.sub
    if not stopped:
        return f" But their sub-identifiers, {a} and {b}, differ, and here that lets them trade."
    if a == b or one.identity.mpid != other.identity.mpid:
        return ""
    if a and b:
        return f" Their sub-identifiers, {a} and {b}, do not count here."
    if level is not Level.MPID:
        return ""
    return f" {(other if a else one).name} has no sub-identifier, so {a or b} does not part them."


def _no_tie(directory: Directory, level: Level, one: Person, other: Person) -> str:
    if level is Level.SESSION:
        return "Each connection is a session of its own."
    if level is Level.PARTY:
        return "They are different users, and you have not given them one party."
    if level is Level.CLIENT:
        if not (one.client or other.client):
            return "Neither has a Client ID."
        a, b = (f"{p.name} has {p.client.code if p.client else 'none'}" for p in (one, other))
        return f"They share no Client ID: {a}, and {b}."
    if not (one.trader and other.trader):
        return f"{(other if one.trader else one).name} has no place, so is a firm of their own."
    if level is Level.MPID:
        return f"Their MPIDs differ: {one.trader.mpid} and {other.trader.mpid}."
    firms = one.trader.mpid.firm, other.trader.mpid.firm
    if level is Level.FIRM:
        return f"Their firms differ: {firms[0]} and {firms[1]}."
    near = "; ".join(str(stake) for stake in directory.stakes if stake.owned in firms)
    return (
        f"Their firms are not affiliates, which takes {percent_text(AFFILIATE_PERCENT)} common "
        f"ownership or control. {near or 'No firm has a stake in either'}."
    )
