"""Each built-in lesson's point really happens."""

from collections import Counter, defaultdict
from functools import cache
from statistics import mean

import pytest

from engine.events import (
    Auction,
    Cancelled,
    Paused,
    Prevented,
    PriceTestChanged,
    Reduced,
    Rejected,
    Trade,
)
from engine.prices import parse_price
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.flow import pack_flow
from sandbox.classroom.lessons.order_rules import rulebook_caveats
from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_lessons
from sandbox.classroom.lessons.results import by_round, round_results
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import count_rounds, lesson_exchange, play, run_lesson
from sandbox.markets.core.entries import split_id
from tests.support.market_data import AAPL_HOUR, open_or_skip
from tests.support.trading import place

seeds = pytest.mark.parametrize("seed", [1, 2])


@cache
def played(name, seed):
    setup, entries = run_lesson(builtin_lessons()[name], seed)
    return setup, list(entries)


def events(name, seed, kind):
    """The events of one kind, by round."""
    found = defaultdict(list)
    for number, entry in by_round(played(name, seed)[1]):
        found[number] += [event for event in entry.events if isinstance(event, kind)]
    return found


def counts(name, seed, **options):
    exchange = lesson_exchange(builtin_lessons()[name], seed, **options)
    return count_rounds(exchange, play(exchange))


def test_zero_intelligence_comes_within_two_points_of_gode_and_sunder():
    efficiencies = [count.efficiency for count in counts("zero-intelligence", 1)]
    assert efficiencies == pytest.approx([99.9, 99.2, 99.0, 98.2], abs=2)


@seeds
def test_the_double_auction_finds_smiths_equilibrium_and_follows_it(seed):
    lesson = builtin_lessons()["double-auction"]
    results = round_results(lesson, played("double-auction", seed)[1])
    two, two_fifty = parse_price("2.00"), parse_price("2.50")
    assert results[0].equilibrium == (two, two, 6, parse_price("7.50"))
    assert results[5].equilibrium[:3] == (two_fifty, two_fifty, 8)
    assert results[4].mean_price == pytest.approx(two, rel=0.1)
    assert results[5].mean_price > results[4].mean_price
    assert mean(result.efficiency for result in results) > 93


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_two_desks_trade_with_each_other_until_stp_stops_them(rulebook):
    first, second = counts("two-desks", 1, rulebook=rulebook)
    as_written = first.self_trades > second.self_trades and first.prevented == 0 < second.prevented
    warned = rulebook_caveats(builtin_lessons()["two-desks"], RULEBOOKS[rulebook])
    assert as_written != bool(warned)


@seeds
def test_a_requoting_maker_loses_something_different_under_each_modifier(seed):
    losses = {
        number: {
            (type(loss), "new" if loss.id == loss.stp.incoming_id else "old")
            for loss in found
            if loss.stp
        }
        for number, found in events("which-modifier", seed, Cancelled | Reduced).items()
    }
    assert losses[2] == {(Cancelled, "new")}
    assert losses[3] == {(Cancelled, "old")}
    assert Reduced in {kind for kind, _ in losses[4]}
    assert losses[5] == {(Cancelled, "new"), (Cancelled, "old")}


@seeds
def test_affiliates_are_stopped_at_75_percent_and_trade_at_74(seed):
    seats = played("affiliates", seed)[0].seats

    def pair(*order_ids):
        return "+".join(sorted(seats[split_id(each)[0]].identity.mpid for each in order_ids))

    traded = {
        number: {pair(trade.buy_id, trade.sell_id) for trade in trades if trade.taker}
        for number, trades in events("affiliates", seed, Trade).items()
    }
    stopped = {
        number: {pair(each.incoming_id, each.resting_id) for each in found}
        for number, found in events("affiliates", seed, Prevented).items()
    }
    assert stopped[1] == set()
    assert {"HRBR+HRBR", "HRBR+KEEL", "NRTH+STHB"} <= traded[1]
    assert stopped[2] == {"NRTH+STHB"}
    assert stopped[3] == {"HRBR+HRBR", "HRBR+KEEL"}
    assert "HRBR+MAST" in traded[3]
    assert not stopped[3] & traded[3]


@seeds
def test_marked_orders_trade_with_their_own_only_in_the_auctions(seed):
    auctions = events("open-and-close", seed, Auction)
    for number in (1, 2):
        assert [auction.kind for auction in auctions[number]] == ["open", "close"]
        trades = events("open-and-close", seed, Trade)[number]
        assert {trade.self_trade.why for trade in trades if trade.self_trade} == {"auction"}
    assert auctions[2][0].price > auctions[1][1].price * 1.02, "the open takes in the news"


@seeds
def test_the_flash_crash_pauses_reopens_and_reprices_orders_into_their_own(seed):
    assert not events("flash-crash", seed, Paused)[1]
    assert events("flash-crash", seed, Paused)[2][0].side == "ask"
    assert "reopen" in [auction.kind for auction in events("flash-crash", seed, Auction)[2]]
    assert PriceTestChanged(True) in events("flash-crash", seed, PriceTestChanged)[2]
    assert "repriced" in [each.arrival for each in events("flash-crash", seed, Prevented)[2]]


@pytest.mark.parametrize("seed", range(3))
def test_the_flash_crash_falls_far_below_the_true_value_and_comes_back(seed):
    gaps, value = [], None
    for number, entry in by_round(played("flash-crash", seed)[1]):
        if isinstance(fact := notes.fact_of(entry), notes.TrueValue):
            value = fact.prices["XYZ"]
        gaps += [e.price / value - 1 for e in entry.events if number == 2 and type(e) is Trade]
    assert min(gaps) < -0.06
    assert abs(gaps[-1]) < 0.01


def test_real_flow_trades_against_the_file():
    with open_or_skip(AAPL_HOUR) as file:
        flow = pack_flow(file)
    setup, entries = run_lesson(builtin_lessons()["real-flow"], flow=flow)
    found = [event for entry in entries for event in entry.events]
    trades = [event for event in found if isinstance(event, Trade)]
    assert len(trades) > 1000
    assert all(parse_price("580") < trade.price < parse_price("590") for trade in trades)
    desks = {n for n, seat in setup.seats.items() if seat.role.startswith("desk")}
    assert desks <= {split_id(each)[0] for t in trades for each in (t.buy_id, t.sell_id)}
    assert not [event for event in found if isinstance(event, Rejected)]


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize("name", sorted(set(BUILTIN_NAMES) - {"zero-intelligence"}))
def test_robots_mind_the_rules_and_keep_few_orders(name, rulebook):
    exchange = lesson_exchange(builtin_lessons()[name], 3, rulebook)
    refusals, most_open, trades = Counter(), 0, 0
    for entry in play(exchange):
        refusals.update(e.reason for e in entry.events if isinstance(e, Rejected) and not e.stp)
        trades += sum(isinstance(event, Trade) for event in entry.events)
        most_open = max(most_open, len(exchange.blotter.of(entry.seat)))
    assert not refusals
    assert trades > (3 if builtin_lessons()[name].is_solo else 20)
    assert most_open <= (100 if name == "real-flow" else 15)


@pytest.mark.parametrize("name", BUILTIN_NAMES)
def test_a_lesson_fits_an_hour_with_time_to_talk(name):
    lesson = builtin_lessons()[name]
    assert lesson.minutes <= 35
    assert all((lesson.summary, lesson.brief, lesson.notes, lesson.questions))


@pytest.mark.parametrize("name", ["two-desks", "open-and-close", "affiliates", "tick-size"])
def test_a_robot_at_a_clients_desk_works_the_order_and_no_more(name):
    lesson = builtin_lessons()[name]
    setup = played(name, 1)[0]
    desks = {n for n, seat in setup.seats.items() if seat.role.startswith("desk:")}
    traded = Counter(
        (number, split_id(order_id)[0])
        for number, trades in events(name, 1, Trade).items()
        for trade in trades
        for order_id in (trade.buy_id, trade.sell_id)
        for _ in range(trade.qty)
        if split_id(order_id)[0] in desks
    )
    target = lesson.desks[0].goal.target
    assert max(traded.values()) <= target
    assert sum(traded.values()) > 0.7 * target * len(desks) * len(lesson.rounds)


def test_an_offer_at_the_value_trades_in_the_bubbles_last_round():
    lesson = builtin_lessons()["bubble"]
    exchange = lesson_exchange(lesson, students=[0, 1])
    seller, buyer = (n for n, seat in exchange.setup.seats.items() if not seat.robot)
    exchange.configure(exchange.setup)
    exchange.handle(controls.set_robots(False))
    exchange.handle(controls.start())
    progress = director_of(exchange).progress
    while (progress.round, progress.stage) != (len(lesson.rounds), "trading"):
        exchange.beat()
    exchange.handle(place(seller, "offer", "sell", 1, "0.24"))
    entries = exchange.handle(place(buyer, "bid", "buy", 1, "0.24"))
    trades = [x for entry in entries for x in entry.events if type(x) is Trade]
    assert [trade.price for trade in trades] == [parse_price("0.24")]
