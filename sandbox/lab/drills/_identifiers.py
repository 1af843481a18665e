"""The topic `identifiers`: whether two traders' orders are own orders."""

from msgspec import Struct
from msgspec.structs import replace

from engine.events import Trade
from engine.identity import Level
from engine.stp import counts_sub_identifiers
from sandbox.lab.drills import _mistakes
from sandbox.lab.drills._dealer import OPEN, Dealer
from sandbox.lab.drills._situation import LEVEL_NAMES, Draft, Mistake, Order, Situation

_AGREE = {
    Level.FIRM: "the firm is the same, under any of its MPIDs",
    Level.MPID: "the MPID is the same",
    Level.CLIENT: "the Client ID is the same, even through different firms",
    Level.SESSION: "they came over the same session",
    Level.PARTY: "the same user sent them",
    Level.AFFILIATE: "the firms are the same, or are under 75% or more common ownership",
}
_TWO_FIRMS = "Orders from two firms are never own orders"


class _Tie(Struct, frozen=True):
    """What two traders have in common."""

    first: str
    second: str
    """Each trader's identifiers, in the notation."""
    words: str
    levels: tuple[Level, ...]
    """Those at which the tie is most worth asking about."""
    missed: str
    """The mistake of a student who expects a trade, where STP acts."""
    imagined: str
    """The mistake of one who expects STP, where they trade."""
    stakes: tuple[str, ...] = ()
    one_client: bool = False


def identifiers(deal: Dealer) -> Draft:
    offered = deal.rulebook.levels
    ties = [_sub_identifiers, _two_mpids, _one_client, _stake]
    ties += [_stake] * (Level.AFFILIATE in offered) + [_one_session] * (Level.SESSION in offered)
    ties += [_one_client] * 2 * (offered == (Level.CLIENT,))
    tie = deal.random.choice(ties)(deal)
    apt = [level for level in tie.levels if level in offered]
    level = theirs = deal.random.choice(apt if apt and deal.chance(0.8) else offered)
    if len(offered) > 1 and deal.chance(0.12):
        theirs = deal.random.choice([each for each in offered if each is not level])
        tie = replace(tie, imagined="The two orders need not name the same level")
    letters = deal.letters()
    resting = Order(deal.mate, deal.far_side, deal.size(), deal.price(0), letters[1], theirs)
    incoming = Order(deal.actor, deal.side, deal.size(), deal.price(0), letters[0], level)
    first, second, who = tie.first, tie.second, tie.words
    if tie.one_client or Level.CLIENT in (level, theirs):
        first += " client=K1"
        second += " client=K1" if tie.one_client else " client=K2"
        who += " Both use Client ID K1." if tie.one_client else " Their Client IDs differ."
    people = (f"trader {deal.mate} {first}", f"trader {deal.actor} {second}", *tie.stakes)
    situation = Situation(deal.rulebook, deal.base, people, who, (OPEN, resting, incoming))
    return Draft(situation, _mistakes_about(situation, deal, tie), _rule(deal, level, theirs))


def _mistakes_about(situation: Situation, deal: Dealer, tie: _Tie) -> list[Mistake]:
    """The choices have one shape whether or not STP acts, so their shape tells nothing."""
    if not any(isinstance(event, Trade) for event in situation.play()[-1].events):
        misread = _mistakes.about_modifiers(situation, deal.actor, deal.mate)
        return [Mistake(tie.missed, situation.without_stp()), *misread]
    same = "mpid=ACME client=K1 session=S1 party=P1"
    own = replace(situation, people=tuple(f"trader {o.name} {same}" for o in situation.orders))
    own = own.changing(deal.mate, level=situation.order(deal.actor).level)
    misread = _mistakes.about_modifiers(own, deal.actor, deal.mate)
    twice = [replace(each, name=f"{tie.imagined}. {each.name}") for each in misread]
    return [Mistake(tie.imagined, own), *twice]


def _rule(deal: Dealer, level: Level, theirs: Level) -> str:
    if level is not theirs:
        return "Two orders are own orders only if both name the same level. These do not."
    rule = (
        f"At the {LEVEL_NAMES.get(level, level)} level, orders are own orders if {_AGREE[level]}."
    )
    if counts_sub_identifiers(deal.rulebook, level):
        return f"{rule} They may still trade if both have a sub-identifier and the two differ."
    return f"{rule} Nothing else that the traders share, or do not share, matters."


def _sub_identifiers(deal: Dealer) -> _Tie:
    sub, missed = deal.random.choice(
        [
            ("D2", "Different sub-identifiers always let two orders trade"),
            ("D2", "Different sub-identifiers always let two orders trade"),
            ("D1", "STP applies only between one person's orders"),
            ("", "A blank sub-identifier counts as a different one"),
        ]
    )
    words = (
        f"{deal.mate} and {deal.actor} trade under one MPID, ACME. {deal.mate} has "
        f"sub-identifier D1, and {deal.actor} has {sub or 'none'}."
    )
    second = f"mpid=ACME sub={sub}" if sub else "mpid=ACME"
    imagined = "A shared MPID always makes own orders"
    return _Tie("mpid=ACME sub=D1", second, words, (Level.MPID,), missed, imagined)


def _two_mpids(deal: Dealer) -> _Tie:
    return _Tie(
        "mpid=ACMA firm=ACME",
        "mpid=ACMB firm=ACME",
        f"{deal.mate} and {deal.actor} are at one firm, ACME, under two MPIDs: ACMA and ACMB.",
        levels=(Level.MPID, Level.FIRM, Level.AFFILIATE),
        missed="Different MPIDs always let two orders trade",
        imagined="One firm's orders are own orders at every level",
    )


def _one_client(deal: Dealer) -> _Tie:
    words = f"{deal.mate} trades for ACME, and {deal.actor} for an unrelated firm, BOLT."
    imagined = "A shared Client ID makes own orders at every level"
    return _Tie(
        "mpid=ACME", "mpid=BOLT", words, (Level.CLIENT,), _TWO_FIRMS, imagined, one_client=True
    )


def _one_session(deal: Dealer) -> _Tie:
    return _Tie(
        "mpid=ACMA firm=ACME session=S1",
        "mpid=ACMB firm=ACME session=S1",
        f"{deal.mate} and {deal.actor} are two users with different MPIDs, on one session.",
        levels=(Level.SESSION, Level.PARTY),
        missed="Different MPIDs always let two orders trade",
        imagined="A shared session makes own orders at every level",
    )


def _stake(deal: Dealer) -> _Tie:
    percent = deal.random.choice((51, 60, 70, 74, 75, 76, 80, 90))
    stakes, held = [f"owns ACME BOLT {percent}"], f"ACME owns {percent}% of BOLT."
    if deal.chance(0.4):
        stakes = ["owns HOLD ACME 100", f"owns HOLD BOLT {percent}"]
        held = f"A third firm owns all of ACME and {percent}% of BOLT."
    small = "Any majority stake makes two firms' orders own orders"
    return _Tie(
        "mpid=ACME",
        "mpid=BOLT",
        f"{deal.mate} trades for ACME, and {deal.actor} for BOLT. {held}",
        levels=(Level.AFFILIATE,),
        missed="Affiliates need more than 75% common ownership" if percent == 75 else _TWO_FIRMS,
        imagined=small if percent < 75 else "Affiliates' orders are own orders at every level",
        stakes=tuple(stakes),
    )
