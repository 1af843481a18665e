import pytest

from engine.events import Prevented, Rejected, Trade, order_ids
from engine.rulebooks import NATIONAL, RULEBOOKS
from engine.scenario.explain import explain
from engine.scenario.parse import parse
from engine.scenario.play import play_case

ARCA = "the NYSE Arca client notice of 24 June 2009"
NSX = "NSX Rule 11.11(c)(1)"
NYSE = "the NYSE and NYSE MKT member notice of 4 February 2013"
NYSE_LAST = f"{NYSE}, under which everyone else's orders at a price trade first"
RULE = "NYSE National Rule 7.31(i)(2)"

N = "N (cancel newest), so the rest of your order was cancelled and the resting order stayed"
O_ = "O (cancel oldest), so the resting order was cancelled and your order went on"
D = "D (decrement and cancel), so each order lost the shares that would have traded"
C = "C (cancel both), so the rest of your order was cancelled and the resting order was cancelled"


def last_step(rulebook, lines):
    set_up = (
        "trader ann mpid=ALFA firm=ALPHA sub=D1 client=FUND;trader abe mpid=ALFA firm=ALPHA sub=D2;"
        "trader al mpid=ALF2 firm=ALPHA;trader bob mpid=BRAV;owns ALPHA BRAV 75;"
    )
    case = parse((set_up + lines).replace(";", "\n")).cases[0]
    return list(play_case(case, RULEBOOKS[rulebook]))[-1]


def why(rulebook, lines, yours="s", kind=Prevented):
    played = last_step(rulebook, lines)
    event = [event for event in played.events if isinstance(event, kind)][-1]
    return explain(event, played.rulebook, yours, played.events)


@pytest.mark.parametrize(
    ("rulebook", "letter", "decision", "rule"),
    [
        ("national", "N", N, f"{RULE}(A)"),
        ("national", "O", O_, f"{RULE}(B)"),
        ("national", "D", D, f"{RULE}(C)"),
        ("national", "B", C, f"{RULE}(D)"),
        ("arca-2009", "N", N, ARCA),
        ("arca-2009", "O", O_, ARCA),
        ("arca-2009", "D", D, ARCA),
        ("arca-2009", "C", C, ARCA),
        ("nyse-2013", "N", N, NYSE_LAST),
        ("nyse-2013", "O", O_, NYSE_LAST),
        (
            "nsx-2010",
            "N",
            "N (reject newest), so your order was rejected and the resting order stayed",
            NSX,
        ),
        ("nsx-2010", "O", O_, NSX),
        (
            "nsx-2010",
            "C",
            "B (cancel both), so your order was rejected and the resting order was cancelled",
            NSX,
        ),
    ],
)
def test_each_modifier_under_each_rulebook(rulebook, letter, decision, rule):
    shared = "firm, ALPHA" if rulebook == "arca-2009" else "MPID, ALF2"
    assert why(rulebook, f"open;b al buy 500 22 stp=N;s al sell 700 21 stp={letter}") == (
        "Your sell order met a resting buy order at $22.00, and both were marked for STP with the "
        f"same {shared}. The incoming order's modifier decides, and yours was {decision}. "
        f"The rule is in {rule}."
    )


def test_the_resting_orders_owner_is_told_from_their_side():
    assert why("national", "open;b al buy 5 22 stp=N;s al short 7 market stp=O", yours="b") == (
        "An incoming sell order at the market met your resting buy order, and both were marked for "
        "STP with the same MPID, ALF2. The incoming order's modifier decides, and it was O (cancel "
        "oldest), so your order was cancelled and the incoming order went on. "
        f"The rule is in {RULE}(B)."
    )


PEG = "away 22.05 23;open;b al buy 1 22 stp=N;s al sell 1 21 peg=market stp=N;away 21.9 23"


@pytest.mark.parametrize(
    ("rulebook", "lines", "ending"),
    [
        (
            "arca-2009",
            "open;a al buy 1 22 stp=N;b al buy 1 22 stp=N;s al sell 9 22 stp=O",
            "This was the second own order that it met, so the rest of your order was cancelled, "
            f"whatever its modifier. Under {ARCA} an incoming order interacts only with the first "
            "STP order that it meets; cancelling it at the second is our ruling.",
        ),
        (
            "nsx-2010",
            "open;a bob buy 1 22;b al buy 1 22 stp=N;s al sell 9 22 stp=N",
            f"{NSX}; cancelling rather than rejecting an order that has traded or is not new is "
            "our ruling.",
        ),
        (
            "national",
            "open;b al buy 1 22 stp=N level=affiliate;s bob sell 1 22 stp=N level=affiliate",
            f"{RULE}(A); how stakes add up to the 75% test is our ruling.",
        ),
        (
            "national",
            PEG,
            f"{RULE}(A); treating a re-priced order as incoming is our ruling, though NYSE's "
            "2013 notice states it (item 5).",
        ),
        ("nyse-2013", PEG, f"{NYSE_LAST}."),
    ],
)
def test_rulings_are_labelled_as_ours(rulebook, lines, ending):
    assert why(rulebook, lines).endswith(ending)


def test_why_an_order_counted_as_incoming():
    assert "incoming because its peg re-priced it," in why("nyse-2013", PEG)
    assert "incoming because it was re-priced," in why("nyse-2013", PEG, yours="b")


@pytest.mark.parametrize(
    ("rulebook", "lines", "tie", "cause", "basis"),
    [
        (
            "national",
            "open;b ann buy 1 22 stp=N;s ann sell 1 22",
            "party, ann",
            "your order carried no STP modifier",
            f"Under {RULE} both orders must carry one.",
        ),
        (
            "national",
            "open;b al buy 1 22;s bob sell 1 22 stp=N",
            "affiliate group, ALPHA",
            "the other order carried no STP modifier",
            f"Under {RULE} both orders must carry one.",
        ),
        (
            "national",
            "open;b ann buy 1 22 stp=N;s ann sell 1 22 stp=N level=client",
            "party, ann",
            "your order named the Client ID level and the other order named a different one",
            f"That both must name the same level is our ruling, since {RULE} does not say.",
        ),
        (
            "national",
            "open;b ann buy 1 22 stp=N;s abe sell 1 22 stp=N",
            "MPID, ALFA",
            "the orders had different sub-identifiers",
            f"Under {RULE} a sub-identifier narrows STP to one part of an MPID.",
        ),
        (
            "national",
            "open;b ann buy 1 22 stp=N;s al sell 1 22 stp=N",
            "firm, ALPHA",
            "the orders named the MPID level, and at that level they differ",
            f"Under {RULE} STP applies only between orders with the same identifier.",
        ),
        (
            "arca-2009",
            "b ann buy 1 22 stp=N;s al sell 1 22 stp=N;open",
            "firm, ALPHA",
            "STP does not apply in an auction",
            f"That is stated in {ARCA}.",
        ),
        (
            "national",
            "b ann buy 1 22 stp=N;s ann sell 1 22 stp=N;open",
            "party, ann",
            "STP does not apply in an auction",
            f"That is our ruling, since {RULE} does not say, though NYSE's 2013 notice states "
            "it (item 3).",
        ),
        (
            "nyse-2013",
            "open;b ann buy 1 22.001 rpi stp=N;s abe sell 1 22 retail stp=N",
            "MPID, ALFA",
            "STP does not apply to RPI orders",
            f"That is stated in {NYSE}.",
        ),
        (
            "nsx-2010",
            "open;b ann buy 1 22 stp=N;s abe sell 1 22 stp=D",
            "MPID, ALFA",
            "one order's STP marking was not valid here, so it went on without STP",
            f"Under {NSX} a badly marked order is not rejected, but trades as if unmarked.",
        ),
    ],
)
def test_each_kind_of_unprevented_self_trade(rulebook, lines, tie, cause, basis):
    assert why(rulebook, lines, kind=Trade).split(". ", 1)[1] == (
        f"Both sides had the same {tie}, but this self-trade was not prevented: {cause}. {basis}"
    )


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize("marks", ["", "stp=N", "stp=O", "stp=D", "stp=C", "stp=S"])
@pytest.mark.parametrize("yours", ["id-b", "id-s"])
def test_nothing_shows_the_other_orders_owner_id_or_size(rulebook, marks, yours):
    sizes = {"id-b": 8765, "id-s": 8765} | {yours: 100}
    played = last_step(
        rulebook,
        "trader zelda mpid=ZZ client=ZZ;trader yorick mpid=ZZ client=ZZ;open;"
        f"id-b zelda buy {sizes['id-b']} 22 stp={RULEBOOKS[rulebook].letters[0]};"
        f"id-s yorick sell {sizes['id-s']} 22 {marks}",
    )
    told = " ".join(
        explain(event, played.rulebook, yours, played.events)
        for event in played.events
        if yours in order_ids(event) or isinstance(event, Prevented) or getattr(event, "stp", None)
    )
    assert told or played.outcomes[0].line == "rejected id-s stp-not-allowed"
    assert not [word for word in ("zelda", "yorick", "id-", "765", "665") if word in told]


def test_another_orders_event_is_not_explained():
    [event] = last_step("national", "b ann buy 5 22;cancel b").events
    with pytest.raises(ValueError, match="not about that order"):
        explain(event, NATIONAL, "s")


def test_a_live_markets_own_refusal_is_told_in_its_own_words():
    refusal = Rejected("b", "position-limit", "That would pass your limit. Buy less.")
    assert explain(refusal, NATIONAL, "b") == refusal.text
