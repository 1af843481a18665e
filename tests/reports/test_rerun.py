import tracemalloc
from fractions import Fraction

import pytest
from msgspec.structs import replace

from engine import commands as c
from engine import events as e
from engine.day import Listing
from engine.rulebooks import RULEBOOKS
from engine.scenario.outcomes import outcome_line
from sandbox.markets.core.requests import CancelAll, CancelOrder, Control, Endow, ReplaceOrder
from sandbox.reports.whatif.comparison import compare
from sandbox.reports.whatif.rerun import Change, Rerun
from sandbox.reports.whatif.tally import Tally
from tests.reports.random_market import SEEDS, random_market
from tests.support.trading import make_exchange, place

ANN, BOB, CY = 1, 2, 3
OFF = Change("national", "off")


def record(*requests, **settings):
    """An engine command stands for itself, and a number for that many seconds."""
    exchange, entries = make_exchange(opened=False, **settings), []
    for request in (c.Open(), *requests):
        if isinstance(request, int):
            entries += [entry for _ in range(request) for entry in exchange.beat()]
        else:
            entries += exchange.handle(
                Control(request) if isinstance(request, c.Command) else request
            )
    return exchange.setup, entries


def again(market, change):
    setup, entries = market
    rerun = Rerun(setup, change)
    events = [event for entry in rerun.entries(entries) for event in entry.events]
    return rerun, list(filter(None, map(outcome_line, events)))


@pytest.mark.parametrize("seed", SEEDS)
def test_with_nothing_changed_the_journal_comes_back_exactly(seed):
    setup, entries = random_market(seed, cancel_all=True)
    rerun = Rerun(setup, Change(setup.rulebook))
    assert list(rerun.entries(entries)) == [entry for entry in entries if not entry.refused]
    assert (rerun.differing, rerun.newly_routed) == (0, 0)


def test_the_random_markets_have_everything_in_them():
    events = [x for seed in SEEDS for entry in random_market(seed)[1] for x in entry.events]
    assert {type(event) for event in events} == set(e.Event.__args__)


@pytest.mark.parametrize("seed", SEEDS)
def test_any_change_runs_and_leaves_the_record_alone(seed):
    setup, entries = random_market(seed, cancel_all=True)
    before = repr(entries)
    for name, book in list(RULEBOOKS.items())[seed % 4 :: 4]:
        for stp in ("sent", "off", book.letters[seed // 4 % len(book.letters)]):
            found = compare(setup, Change(name, stp), lambda _: entries)
            figures = found.figures
            assert found.correction is None
            assert stp != "off" or book.default_stp or figures[5].rerun == "0"
    assert repr(entries) == before


def test_a_missing_level_becomes_the_default_and_refusals_are_counted():
    market = record(
        place(ANN, "b1", "buy", 100, "22.00", stp="N", level="affiliate"),
        place(ANN, "s1", "sell", 100, "22.00", stp="O", level="affiliate"),
        place(BOB, "b2", "buy", 100, "21.00", stp="D"),
        place(BOB, "b3", "buy", 100, "21.005"),
    )
    rerun, lines = again(market, Change("nyse-2013"))
    assert lines == [
        "cancelled 1:b1 100 stp",
        "rejected 2:b2 stp-not-allowed",
        "rejected 2:b3 bad-price",
    ]
    assert (rerun.levels_defaulted, rerun.refusals.total(), rerun.differing) == (2, 1, 1)
    rerun, _ = again(market, Change("nsx-2010"))
    assert (rerun.marks_dropped, rerun.refusals.total()) == (1, 0)


def with_client(market, *seats):
    """The same market, as if these seats' orders had carried one Client ID."""
    setup, entries = market
    for entry in entries:
        if isinstance(order := entry.command, c.NewOrder) and entry.seat in seats:
            entry.command = replace(order, owner=replace(order.owner, client="FUND"))
    return setup, entries


UNMARKED = place(ANN, "b1", "buy", 300, "22.00"), place(ANN, "s1", "sell", 100, "22.00")


@pytest.mark.parametrize("stp", ["sent", "off"])
def test_a_default_modifier_goes_on_unmarked_orders_and_is_counted(stp):
    market = record(*UNMARKED, place(BOB, "b2", "buy", 1, "21.00", level="client"))
    rerun, lines = again(market, Change("coinbase", stp))
    assert lines == ["reduced 1:b1 100 stp", "cancelled 1:s1 100 stp"]
    assert (rerun.modifiers_defaulted, rerun.levels_defaulted) == (3, 1)
    rerun, lines = again(with_client(market, ANN), Change("cme-globex", stp))
    assert (lines, rerun.modifiers_defaulted) == (["cancelled 1:b1 300 stp"], 2)


def test_a_default_modifier_stays_behind_with_its_rulebook():
    market = record(*UNMARKED, rulebook="coinbase")
    assert again(market, Change("national"))[1] == ["trade 1:b1 1:s1 100 22.00"]


def test_one_modifier_for_all_passes_over_traders_who_lack_the_identifier():
    others = place(BOB, "b2", "buy", 1, "21.00"), place(CY, "b3", "buy", 1, "21.00", stp="N")
    market = with_client(record(*UNMARKED, *others), ANN)
    rerun, lines = again(market, Change("cme-globex", "N"))
    assert (lines, rerun.left_unmarked) == (["cancelled 1:s1 100 stp"], 2)
    rerun, lines = again(market, Change("cme-globex"))
    assert (lines[-1], rerun.refusals.total()) == ("rejected 3:b3 stp-not-allowed", 1)


def test_a_refused_order_is_counted_once():
    market = record(place(ANN, "b1", "buy", 100, "22.00", stp="N", level="affiliate"))
    rerun, _ = again(market, Change("xetra-2020"))
    assert (rerun.refusals.total(), rerun.levels_defaulted) == (1, 0)


def figures(market, change):
    found = compare(market[0], change, lambda _: market[1])
    return {figure.name: figure.rerun for figure in found.figures} | found.counts


def test_a_meeting_with_an_unmarked_resting_order_counts_as_prevented():
    market = record(UNMARKED[0], place(ANN, "s1", "sell", 100, "22.00", stp="O"))
    found = figures(market, Change("binance"))
    assert (found["Self-trades"], found["Prevented shares"]) == ("0", "100")


def test_a_balance_that_may_go_no_further_is_not_a_second_meeting():
    market = record(
        place(ANN, "s1", "sell", 100, "22.00"),
        place(BOB, "s2", "sell", 100, "22.01"),
        place(ANN, "b1", "buy", 350, "22.01"),
    )
    found = figures(market, Change("xetra-2020", "D"))
    assert (found["Self-trades prevented"], found["Prevented shares"]) == ("1", "100")
    assert (found["Trades"], found["balances_cancelled"], found["refused"]) == ("0", 250, 0)


def test_price_protection_goes_by_the_reruns_book_and_its_refusals_add_up():
    market = record(
        place(ANN, "s1", "sell", 100, "21.00", stp="N"),
        place(ANN, "b1", "buy", 100, "21.00", stp="C"),
        place(BOB, "b2", "buy", 1, "23.00"),
        CancelOrder(BOB, "b2"),
        place(BOB, "b3", "buy", 1, "23.01"),
        CancelOrder(BOB, "b3"),
        place(BOB, "b4", "buy", 1, "21.00"),
        ReplaceOrder(BOB, "b4", price=230_200),
        listings=(Listing(protect_percent=5),),
    )
    found = compare(market[0], OFF, lambda _: market[1])
    assert (found.counts["refused"], found.counts["changes_refused"]) == (2, 1)
    assert found.refusals == [("The limit was too far from the market, under price protection.", 3)]


def test_a_cancel_all_in_the_freeze_is_refused_once_as_it_was():
    market = record(place(ANN, "c1", "buy", 100, None, cls=True), c.Freeze(), CancelAll(ANN))
    for change in (Change("national"), Change("nasdaq")):
        rerun, lines = again(market, change)
        assert (lines, rerun.differing) == (["rejected 1:c1 frozen"], 0)


def test_the_freeze_goes_by_the_reruns_imbalance():
    market = record(
        place(ANN, "b1", "buy", 100, "22.00", stp="N"),
        place(ANN, "s1", "sell", 100, "22.00", stp="N"),
        c.Freeze(),
        place(BOB, "c1", "sell", 100, None, cls=True),
    )
    rerun, lines = again(market, OFF)
    assert (lines[-1], rerun.refusals.total()) == ("rejected 2:c1 frozen", 1)


def test_one_modifier_goes_on_every_order_that_may_carry_it():
    market = record(
        place(ANN, "b1", "buy", 100, "22.00"),
        ReplaceOrder(ANN, "b1", stp=None),
        place(ANN, "s1", "sell", 30, None),
        place(ANN, "s2", "sell", 30, "22.00"),
    )
    assert again(market, Change("nyse-2013", "O"))[1] == [
        "trade 1:b1 1:s1 30 22.00",
        "cancelled 1:b1 70 stp",
    ]


def test_a_cancel_that_was_too_late_is_in_time_and_one_that_was_in_time_is_too_late():
    market = record(
        place(ANN, "b1", "buy", 300, "22.00", stp="N"),
        place(ANN, "s1", "sell", 100, "22.00", stp="O"),
        CancelOrder(ANN, "b1"),
        CancelOrder(ANN, "s1"),
    )
    assert again(market, OFF)[1] == [
        "trade 1:b1 1:s1 100 22.00",
        "cancelled 1:b1 200 user",
        "rejected 1:s1 unknown-order",
    ]


@pytest.mark.parametrize(
    ("cancel_all", "after"),
    [
        (CancelAll(ANN), "cancelled 1:b1 200 user"),
        (CancelAll(ANN, "XYZ"), "cancelled 1:b1 200 user"),
        (CancelAll(ANN, "ABC"), "trade 1:b1 2:s2 50 22.00"),
        (CancelAll(ANN, session="another"), "trade 1:b1 2:s2 50 22.00"),
        (CancelAll(CY), "trade 1:b1 2:s2 50 22.00"),
    ],
)
def test_a_cancel_all_takes_an_order_that_only_the_rerun_has_open(cancel_all, after):
    market = record(
        place(ANN, "b1", "buy", 300, "22.00", stp="N"),
        place(ANN, "s1", "sell", 100, "22.00", stp="C"),
        5,
        cancel_all,
        place(BOB, "s2", "sell", 50, "22.00"),
        listings=(Listing("XYZ"), Listing("ABC")),
    )
    assert again(market, OFF)[1] == ["trade 1:b1 1:s1 100 22.00", after]


@pytest.mark.parametrize(
    ("own_qty", "after"),
    [(100, ["routed 1:b1 200 22.05", "filled-away 1:b1 200 22.05"]), (300, [])],
)
def test_a_return_fits_an_order_that_is_smaller_or_not_routed(own_qty, after):
    market = record(
        c.SetAway(None, 220_500),
        place(ANN, "s1", "sell", own_qty, "22.00", stp="N"),
        place(ANN, "b1", "buy", 300, "22.10", stp="O"),
        c.Return("1:b1", 250),
    )
    assert again(market, OFF)[1] == [f"trade 1:b1 1:s1 {own_qty} 22.00", *after]


def test_a_newly_routed_order_returns_unfilled():
    market = record(
        c.SetAway(None, 220_500),
        place(ANN, "s1", "sell", 100, "22.00", stp="N"),
        place(ANN, "b1", "buy", 300, "22.10", stp="N"),
    )
    rerun, lines = again(market, OFF)
    assert (rerun.newly_routed, lines[1:]) == (1, ["routed 1:b1 200 22.05", "returned 1:b1 200"])


def test_a_pause_that_only_the_rerun_has_comes_in_its_own_second():
    setup, entries = record(
        place(ANN, "s1", "sell", 100, "23.10", stp="N"),
        place(ANN, "b1", "buy", 300, "23.10", stp="N"),
        40,
        place(BOB, "b2", "buy", 1, "22.00"),
        listings=(Listing(luld_tier=1),),
    )
    rerun = Rerun(setup, OFF).entries(entries)
    paused = [x.time - entries[0].time for x in rerun if e.Paused("bid", 231_000) in x.events]
    assert paused == [15]
    partings = compare(setup, OFF, lambda _: entries).partings
    assert (partings[1].recorded, partings[1].rerun) == ([], ["paused"])


def test_a_reopening_that_only_the_rerun_puts_off_is_tried_again():
    market = record(
        place(ANN, "s1", "sell", 100, "22.30", stp="N"),
        place(ANN, "b1", "buy", 100, "22.30", stp="N"),
        c.Halt(),
        place(BOB, "b2", "buy", 100, "22.00"),
        place(CY, "s2", "sell", 100, "22.00"),
        c.Resume(),
        listings=(Listing(collar_percent=0),),
    )
    assert again(market, OFF)[1][1:3] == ["extended", "auction reopen 22.00 100"]


def test_a_fresh_account_starts_from_each_runs_own_prices():
    setup, entries = record(
        place(ANN, "s1", "sell", 100, "23.00", stp="N"),
        place(ANN, "b1", "buy", 100, "23.00", stp="N"),
        Endow(BOB, 0, {"XYZ": 10}),
        place(CY, "s2", "sell", 1, "21.00"),
        place(CY, "b2", "buy", 1, "21.00"),
        starting_shares=1000,
    )
    firms = {x.name: x for x in compare(setup, OFF, lambda _: entries).firms}
    bob = firms["(FRM2)"]
    # Bob's 10 shares fall to 21: from 22 in the record, and from 23 in the rerun.
    assert (bob.recorded, bob.rerun, bob.change) == ("−$10.00", "−$20.00", "−$10.00")


def test_the_spread_is_weighted_by_time_in_continuous_trading():
    setup, entries = record(
        place(ANN, "b1", "buy", 1, "21.90"),
        5,
        place(BOB, "s1", "sell", 1, "22.00"),
        1,
        place(BOB, "b2", "buy", 1, "21.98"),
        2,
        c.Halt(),
        50,
        c.Close(),
    )
    assert Tally(setup, None, entries).spread == Fraction(1000 * 1 + 200 * 2, 3)


def test_memory_follows_the_open_orders():
    setup, (opened, buy, sell) = record(
        place(ANN, "b", "buy", 1, "22.00"), place(BOB, "s", "sell", 1, "22.00")
    )

    def peak(pairs):
        def read(_):
            yield opened
            for n in range(pairs):
                for entry in (buy, sell):
                    yield replace(entry, command=replace(entry.command, id=f"{entry.seat}:{n}"))

        tracemalloc.start()
        assert compare(setup, OFF, read).figures[0].rerun == f"{pairs:,}"
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(1000) < peak(100) + 20_000
