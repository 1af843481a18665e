"""The facts that explain why STP stopped two orders, or let them trade."""

import pytest

from engine.events import Accepted, Cancelled, Prevented, Reduced, Rejected, SelfTrade, Trade
from engine.identity import Level
from engine.orders import Modifier
from tests.engine.script import last_events

TRADERS = """
trader ann mpid=ALFA firm=ALPHA sub=D1 client=FUND session=LINE1
trader abe mpid=ALFA firm=ALPHA sub=D2
trader al mpid=ALF2 firm=ALPHA
trader bob mpid=BRAV firm=BRAVO client=FUND
trader cy mpid=CHAR firm=CHARLIE
trader dee session=LINE1
owns HOLDCO ALPHA 80
owns HOLDCO CHARLIE 80
"""


def last(kind, script):
    return [event for event in last_events(TRADERS + script) if isinstance(event, kind)][-1]


def test_a_meeting_comes_first_and_again_in_each_loss():
    meeting = Prevented(
        incoming_id="s1",
        incoming_side="short",
        incoming_price=219_900,
        resting_id="b1",
        resting_side="buy",
        resting_price=220_000,
        qty=200,
        level=Level.MPID,
        identifier="ann",
        modifier=Modifier.DECREMENT,
        arrival="new",
    )
    assert last_events("open; b1 ann buy 500 22.00 stp=N; s1 ann short 200 21.99 stp=D") == [
        Accepted("s1"),
        meeting,
        Reduced("b1", 200, 300, meeting),
        Cancelled("s1", 200, "stp", meeting),
    ]


def test_an_order_that_stp_rejects_was_never_accepted():
    script = "rulebook nsx-2010; open; b1 ann buy 100 22 stp=N; s1 ann sell 100 market stp=B"
    meeting, cancelled, rejected = last_events(script)
    assert cancelled == Cancelled("b1", 100, "stp", meeting)
    assert rejected == Rejected("s1", "stp", rejected.text, stp=meeting)
    assert meeting.incoming_price is None


@pytest.mark.parametrize(
    ("seller", "level", "identifier"),
    [("ann", "mpid", "ALFA/D1"), ("bob", "client", "FUND"), ("cy", "affiliate", "HOLDCO")],
)
def test_a_meeting_names_what_is_shared(seller, level, identifier):
    marks = f"100 22 stp=N level={level}"
    meeting = last(Prevented, f"open; b1 ann buy {marks}; s1 {seller} sell {marks}")
    assert (meeting.level, meeting.identifier) == (level, identifier)


@pytest.mark.parametrize(
    ("script", "arrival", "moved_by"),
    [
        ("b1 ann buy 100 22 stp=N; replace b1 price=22.05", "replaced", None),
        ("bands 21 22; b1 ann buy 100 23 stp=N; bands 21 23", "repriced", "band"),
        ("away 21.9 22.1; b1 ann buy 100 23 peg=mid stp=N; away 22.04 22.1", "repriced", "peg"),
        ("away - 22; b1 ann buy 100 23 stp=N; return b1 0", "returned", None),
        ("b1 ann buy 100 23 stop=22 stp=N; b2 cy buy 1 22; s2 bob sell 1 22", "elected", None),
        ("halt; b1 ann buy 100 23 stp=N; resume", "repriced", "phase"),
    ],
)
def test_a_meeting_says_why_the_order_was_incoming(script, arrival, moved_by):
    meeting = last(Prevented, f"open; s1 ann sell 100 22.05 show=0 stp=N; {script}")
    assert (meeting.arrival, meeting.moved_by) == (arrival, moved_by)


def test_arcas_second_own_order_is_marked():
    script = "rulebook arca-2009; open; b1 ann buy 100 22 stp=N; b2 ann buy 100 22 stp=N"
    events = last_events(f"{script}; s1 ann sell 500 22 stp=O")
    meetings = [event for event in events if isinstance(event, Prevented)]
    assert [(x.resting_id, x.second_own_order) for x in meetings] == [("b1", False), ("b2", True)]


@pytest.mark.parametrize(
    ("sell", "level", "identifier", "why", "sell_level"),
    [
        ("ann sell 100 22", "party", "ann", "unmarked", None),
        ("ann sell 100 22 stp=N level=client", "party", "ann", "different-levels", "client"),
        ("abe sell 100 22 stp=N", "mpid", "ALFA", "different-sub-identifiers", "mpid"),
        ("al sell 100 22 stp=N", "firm", "ALPHA", "different-identifiers", "mpid"),
        ("cy sell 100 22 stp=N", "affiliate", "HOLDCO", "different-identifiers", "mpid"),
        ("bob sell 100 22", "client", "FUND", "unmarked", None),
        ("dee sell 100 22", "session", "LINE1", "unmarked", None),
        ("ann sell 100 22 cls stp=N; close", "party", "ann", "auction", "mpid"),
        (
            "ann sell 100 22.001 rpi stp=N; b2 ann buy 100 23 retail stp=N",
            *("party", "ann", "rpi", "mpid"),
        ),
    ],
)
def test_a_self_trade_names_the_tie_and_why_stp_stood_by(sell, level, identifier, why, sell_level):
    trade = last(Trade, f"open; b1 ann buy 100 22 stp=N; s1 {sell}")
    assert trade.self_trade == SelfTrade(level, identifier, why, Level.MPID, sell_level)


def test_a_badly_marked_order_is_named_as_the_cause():
    script = "rulebook nsx-2010; open; b1 ann buy 100 22 stp=N; s1 ann sell 100 22 stp=D"
    assert last(Trade, script).self_trade.why == "badly-marked"


def test_strangers_have_no_tie():
    assert last(Trade, "open; b1 ann buy 100 22; s1 eve sell 100 22").self_trade is None
