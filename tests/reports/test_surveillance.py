from typing import get_args, get_type_hints

import pytest

from engine.commands import Close, NextDay, Open
from engine.events import SelfTrade
from engine.identity import Level
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.reader import builtin_source
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import run_offline
from sandbox.reports.surveillance import wording
from tests.reports.stored import read_page, records, two_firm_market, words
from tests.reports.test_summary import summarise
from tests.support.lessons import store_lesson
from tests.support.trading import make_exchange, place

pytestmark = pytest.mark.django_db(transaction=True)

OWN_OFFER = place(1, "own", "sell", 200, "22.10", stp="N")
OTHER_OFFER = place(2, "other", "sell", 500, "22.15")


def customer(id, qty, price, stp=None):
    return place(1, id, "buy", qty, price, stp=stp, agency=True)


@pytest.mark.parametrize(
    ("requests", "expected"),
    [
        pytest.param(
            [customer("a", 300, "22.10", "N")], [(200, 0, 0, "unfilled")], id="never sent again"
        ),
        pytest.param(
            [OTHER_OFFER, customer("a", 300, "22.15", "O")],
            [(200, 200, 10_0000, "worse")],
            id="goes on to a worse price",
        ),
        pytest.param(
            [
                customer("a", 200, "22.10", "N"),
                place(2, "cheap", "sell", 200, "22.05"),
                customer("b", 200, "22.05"),
            ],
            [(200, 200, -10_0000, "no-worse")],
            id="sent again at a better price",
        ),
        pytest.param(
            [customer("a", 200, "22.10", "N"), customer("b", 100, "22.10")],
            [(200, 100, 0, "partly-filled")],
            id="sent again in part",
        ),
        pytest.param(
            [OTHER_OFFER, customer("a", 300, "22.15", "D")],
            [(200, 0, 0, "unfilled")],
            id="what a decrement leaves is not what it took",
        ),
        pytest.param(
            [customer("a", 200, "22.10", "C"), OTHER_OFFER, place(1, "b", "buy", 200, "22.15")],
            [(200, 0, 0, "unfilled")],
            id="the broker's own fill is not the customer's",
        ),
        pytest.param(
            [
                customer("a", 200, "22.10", "N"),
                *map(Control, (Close(), NextDay(), Open())),
                *(OTHER_OFFER, customer("b", 200, "22.15")),
            ],
            [(200, 0, 0, "unfilled")],
            id="tomorrow is too late",
        ),
        pytest.param(
            [
                customer("a", 100, "22.00", "N"),
                *(place(1, id, "sell", 100, "22.00", stp="N") for id in "xy"),
                place(2, "z", "sell", 100, "22.00"),
            ],
            [(100, 100, 0, "no-worse")],
            id="a resting order that is met twice missed its shares once",
        ),
        pytest.param([place(1, "a", "buy", 200, "22.10", stp="N")], [], id="no customer"),
    ],
)
def test_what_a_customer_missed_and_got_afterwards(requests, expected):
    exchange = make_exchange(opened=False, starting_shares=1000)
    entries = [x for each in (Control(Open()), OWN_OFFER, *requests) for x in exchange.handle(each)]
    misses = summarise(exchange.setup, entries).agency.first
    assert [(x.qty, x.filled_qty, x.cost, x.outcome) for x in misses] == expected


@pytest.mark.parametrize("rulebook", RULEBOOKS.values(), ids=RULEBOOKS)
def test_every_reason_for_a_self_trade_has_words_of_its_own(rulebook):
    reasons = get_args(get_type_hints(SelfTrade)["why"])
    ties = [SelfTrade(Level.MPID, "ALFA", why, Level.MPID, Level.CLIENT) for why in reasons]
    assert set(wording.REASONS) == set(reasons)
    assert len({wording.why_not_stopped(tie) for tie in ties}) == len(reasons)
    assert not any("your" in wording.basis(tie, rulebook).lower() for tie in ties)


def test_the_page_and_its_downloads_tell_both_stories(instructor_client, course):
    market, ann, abe, bob = two_firm_market(course)
    orders = [
        place(ann.pk, "s1", "sell", 200, "22.10", stp="N"),
        place(bob.pk, "s2", "sell", 500, "22.15"),
        place(abe.pk, "b1", "buy", 200, "22.10", stp="N", agency=True),
        place(abe.pk, "b2", "buy", 200, "22.10"),
        place(abe.pk, "b3", "buy", 200, "22.15", agency=True),
    ]
    run_offline(market.code, orders)
    page = words(read_page(instructor_client, f"/teach/{market.code}/surveillance/"))
    assert "Self-trades 1 Shares in them 200 Part of all volume 50.0%" in page
    assert "MPID ALFA Alfa <b> 1 200 $4,420.00 An order had no modifier: 1" in page
    assert "N (cancel newest) 200 at 22.10 200 at 22.15 $10.00 Worse price" in page
    assert "The buy order carried no STP modifier." in page

    (sale,) = records(instructor_client.get(f"/teach/{market.code}/export/wash-sales.csv"))
    assert (sale["Buyer"], sale["Seller"], sale["Shared identifier"]) == ("Abe", "Ann", "ALFA")
    assert sale["Why STP did not stop it"] == "The buy order carried no STP modifier."
    (miss,) = records(instructor_client.get(f"/teach/{market.code}/export/agency-stp.csv"))
    assert list(miss.values())[-6:] == ["200", "22.10", "200", "22.15", "10.00", "Worse price"]


def test_auction_self_trades_can_be_read_a_firm_and_a_page_at_a_time(instructor_client, course):
    lesson = builtin_source("open-and-close")
    # Larger clients make more trades than one page holds.
    market = store_lesson(course, lesson.replace(b"target = 2000", b"target = 6000"), seed=1)
    url = f"/teach/{market.code}/surveillance/"
    sales = records(instructor_client.get(f"/teach/{market.code}/export/wash-sales.csv"))
    reason = "They traded in an auction, where STP does not apply."
    assert {sale["Why STP did not stop it"] for sale in sales} == {reason}

    def listed(query):
        pages = (read_page(instructor_client, f"{url}?{query}&trades={n}") for n in range(1, 6))
        return sum(page.count(reason) for page in pages)

    assert listed("within=nobody") == len(sales) > 25
    assert listed("within=mpid:BELL") == sum(x["Shared identifier"] == "BELL" for x in sales) > 0
