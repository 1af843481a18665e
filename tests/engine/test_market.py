"""The market at large sizes, and the parts of its interface that no scenario shows."""

import random

import pytest

from engine import commands as c
from engine import events as e
from engine.auction_price import Indicative
from engine.day import START_OF_DAY, Listing
from engine.identity import Identity
from engine.market import Market
from engine.orders import Terms
from engine.prices import CENT, DOLLAR
from engine.rulebooks import NATIONAL
from tests.engine.simulator.run import Trial

ANN, BOB = Identity.alone("ann"), Identity.alone("bob")
PRICE = 22 * DOLLAR


def market_after(*commands, **options):
    market = Market(**options)
    for command in commands:
        market.apply(command)
    return market


def test_ten_thousand_stops_cascade_in_order():
    market = market_after(c.Open())
    for n in range(10_001):
        market.apply(c.NewOrder(f"s{n}", BOB, "sell", 100, PRICE + n * CENT))
    for n in range(10_000):
        market.apply(c.NewOrder(f"t{n}", ANN, "buy", 100, None, Terms(stop=PRICE + n * CENT)))
    events = market.apply(c.NewOrder("first", ANN, "buy", 100, PRICE))
    trades = [(event.buy_id, event.sell_id) for event in events if isinstance(event, e.Trade)]
    assert trades == [("first", "s0"), *((f"t{n}", f"s{n + 1}") for n in range(10_000))]
    assert not market.orders


@pytest.mark.parametrize(
    ("price", "kinds"),
    [
        (PRICE + 50 * CENT, [e.BandsChanged, e.BandsChanged]),
        (PRICE + 110 * CENT, [e.Paused, e.PhaseChanged, e.LimitStateChanged, e.PhaseChanged]),
    ],
)
def test_a_wait_of_a_million_years_misses_nothing(price, kinds):
    buy, sell = c.NewOrder("b", ANN, "buy", 200, price), c.NewOrder("s", BOB, "sell", 100, price)
    market = market_after(c.Open(), buy, sell, listing=Listing(luld_tier=1))
    seconds = 10**6 * 365 * 86_400
    events = market.apply(c.Wait(seconds))
    assert [type(event) for event in events][: len(kinds)] == kinds
    assert market.day.time == START_OF_DAY + seconds


def test_the_clock_never_runs_backwards():
    assert market_after(c.Wait(-5)).day.time == START_OF_DAY


def test_a_book_whose_prices_come_and_go_stays_in_rank():
    rng, trial = random.Random(1), Trial(NATIONAL, Listing())
    trial.apply(c.Open())
    trial.apply(c.NewOrder("best", ANN, "buy", 100, PRICE))
    for n in range(700):
        terms = Terms(show=rng.choice([None, 0]))
        trial.apply(c.NewOrder(f"b{n}", ANN, "buy", 100, rng.randint(1, 2_000) * CENT, terms))
        if n % 50:
            trial.apply(c.Cancel(f"b{n}"))
    trial.apply(c.NewOrder("sweep", BOB, "sell", 5_000, None))
    assert not trial.market.orders


def test_a_market_that_forgets_ids_refuses_only_an_open_one():
    order = c.NewOrder("b", ANN, "buy", 100, PRICE)
    market = market_after(c.Open(), order, remember_ids=False)
    assert market.apply(order)[0].reason == "duplicate-id"
    market.apply(c.Cancel("b"))
    assert market.apply(order)[0] == e.Accepted("b")


def test_a_saved_state_is_a_copy():
    buy = c.NewOrder("b", ANN, "buy", 200, PRICE)
    market = market_after(c.Open(), buy, listing=Listing(luld_tier=1))
    state = market.save()
    before = repr(state)
    for each in (market, Market.restore(market.rulebook, market.listing, state)):
        each.apply(c.NewOrder("s", BOB, "sell", 100, PRICE))
    assert repr(state) == before


@pytest.mark.parametrize(
    "command",
    [c.SetBands(PRICE, DOLLAR), c.SetBands(0, PRICE), c.SetAway(PRICE + 1, None), c.SetAway(0, 0)],
)
def test_impossible_bands_and_away_quotes_change_nothing(command):
    market = Market()
    (rejected,) = market.apply(command)
    assert (rejected.action, rejected.reason) == ("market", "bad-price")
    assert market.day == Market().day


def test_market_data_shows_neither_reserves_nor_hidden_orders():
    market = market_after(
        c.Open(),
        c.NewOrder("hidden", ANN, "buy", 500, PRICE + CENT, Terms(show=0)),
        c.NewOrder("reserve", ANN, "buy", 500, PRICE, Terms(show=100)),
        c.NewOrder("peg", BOB, "buy", 200, PRICE, Terms(peg="primary")),
        c.SetAway(None, PRICE + DOLLAR),
    )
    assert market.depth(True, 5) == [(PRICE, 300)]
    assert market.best_shown() == (PRICE, None)
    assert market.quote() == (PRICE, PRICE + DOLLAR)
    assert market.curves() == (((PRICE, 500),), ())
    assert market.curves(reserves=False) == (((PRICE, 100),), ())


@pytest.mark.parametrize("phase", [[], [c.Open()], [c.Open(), c.Halt()]])
@pytest.mark.parametrize(("qty", "paired", "surplus"), [(1, 1, 99), (20_000, 100, -19_900)])
def test_the_public_imbalance_is_the_same_whatever_is_in_reserve(phase, qty, paired, surplus):
    probe = c.NewOrder("probe", BOB, "sell", qty, PRICE, Terms(cls=phase == [c.Open()]))
    for size in (100, 9876):
        market = market_after(
            *phase,
            c.NewOrder("reserve", ANN, "buy", size, PRICE, Terms(show=100)),
            c.NewOrder("peg", BOB, "buy", 200, PRICE, Terms(peg="primary")),
            probe,
        )
        assert market.indicative() == Indicative(PRICE, paired, surplus)
        assert market.indicative(reserves=True) == Indicative(PRICE, min(qty, size), size - qty)
