"""Stopping a market and loading it from the journal changes nothing that happens later."""

from decimal import Decimal
from random import Random

import msgspec
import pytest
from django.db import IntegrityError

from engine import commands as c
from engine.market import Market as Engine
from sandbox.markets import history, seating
from sandbox.markets.core import state
from sandbox.markets.core.entries import engine_commands
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import CancelOrder, Control, Note, ReplaceOrder, SetPaused
from sandbox.markets.live import journal
from sandbox.markets.live.journal import OfflineMarket, load_offline, run_offline
from sandbox.markets.loading import companions_for, load_setup, secret_seed
from sandbox.markets.models import JournalEntry, SavedState
from sandbox.markets.plain_market import create_plain_market
from tests.support.trading import place

pytestmark = pytest.mark.django_db

TERMS = [
    *[{}] * 6,
    *({"show": 30}, {"show": 0}, {"gtc": True}, {"cls": True}, {"tick": True}, {"rpi": True}),
    *({"peg": "mid"}, {"peg": "primary"}, {"stop": 205_000}, {"stop": 225_000}, {"ioc": True}),
]


def random_request(random, seats, number):
    """A request, or None for a beat."""
    seat, roll = random.choice(seats), random.random()
    earlier = f"o{number - random.randint(1, 20)}"
    if roll < 0.45:
        side, price = random.choice(("buy", "sell")), f"{random.randint(1900, 2400) / 100:.2f}"
        marks = {"stp": random.choice((None, "N", "O", "D")), **random.choice(TERMS)}
        symbol = random.choice(("XYZ", "ABC"))
        return place(
            seat, f"o{number}", side, random.randint(1, 200), price, symbol=symbol, **marks
        )
    if roll < 0.55:
        return CancelOrder(seat, earlier)
    if roll < 0.65:
        return ReplaceOrder(seat, earlier, random.randint(1, 200), random.choice((None, 220_000)))
    if roll < 0.7:
        days = c.Open(), c.Open(), c.Resume(), c.Resume(), c.Halt(), c.Close(), c.NextDay()
        return Control(random.choice((*days, c.SetPriceTest(True))))
    return None


def step(exchange, request):
    return exchange.handle(request) if request else exchange.beat() + exchange.beat()


def whole_state(exchange):
    saved = msgspec.json.decode(msgspec.json.encode(state.checkpoint(exchange)))
    for book in saved["books"].values():
        book["orders"].sort(key=lambda order: order[0])
    saved["accounts"] = {seat: exchange.ledger[seat] for seat in exchange.setup.seats}
    return saved


@pytest.fixture
def market():
    market, _ = create_plain_market(3, away_market=True)
    market.starting_shares = 2000
    market.save()
    market.symbols.create(name="ABC", luld_tier=1, collar_percent=Decimal(5))
    return market


@pytest.mark.parametrize("seed", range(4))
def test_a_market_that_restarts_matches_one_that_never_did(market, seed, monkeypatch):
    monkeypatch.setattr(journal, "CHECKPOINT_EVERY", 70)
    random = Random(seed)
    steady = Exchange(load_setup(market), companions_for(market), seed=secret_seed(market))
    stored, made, places = OfflineMarket(market.code), [], set()
    for batch in range(200):
        entries = []
        for number in range(batch * 5, batch * 5 + 5):
            request = random_request(random, list(steady.setup.seats), number)
            entries += (expected := step(steady, request))
            assert step(stored.exchange, request) == expected
        stored.commit(entries)
        made += entries
        if random.random() < 0.15:
            stored = OfflineMarket(market.code)
            assert whole_state(stored.exchange) == whole_state(steady)
            places |= {o.place for book in steady.books.values() for o in book.orders.values()}
    assert places >= {"book", "parked", "waiting", "sleeping", "rpi", "routed"}
    assert list(history.read_entries(market.pk)) == made
    assert SavedState.objects.filter(is_checkpoint=True).count() == 1

    engines = {x.symbol: Engine(steady.rulebook, x) for x in steady.setup.listings}
    for symbol, command, entry in engine_commands(made):
        assert engines[symbol].apply(command) == (entry.events if entry else [])


def test_loading_matches_nothing_again(market, monkeypatch):
    buyer, seller, _ = market.seats.values_list("pk", flat=True)
    run_offline(market.code, [Control(c.Open())])
    stored = OfflineMarket(market.code)
    for order in (place(buyer, "b", "buy", 300, "22"), place(seller, "s", "sell", 100, "22")):
        stored.commit(stored.exchange.handle(order))
    monkeypatch.delattr(Engine, "apply")
    exchange = load_offline(market.code)
    assert [order.open_qty for order in exchange.books["XYZ"].resting()] == [200]
    assert exchange.ledger[buyer].shares["XYZ"] == 2100


def test_a_second_writer_cannot_take_the_same_entry_number(market):
    stale, fresh = OfflineMarket(market.code), OfflineMarket(market.code)
    fresh.commit(fresh.exchange.handle(Note("loaded")))
    with pytest.raises(IntegrityError):
        stale.commit(stale.exchange.handle(Note("too late")))
    assert [entry.command.kind for entry in history.read_entries(market.pk)] == ["loaded"]


@pytest.mark.parametrize("table", [JournalEntry, SavedState])
def test_a_later_format_is_refused_by_name(market, table):
    stored = OfflineMarket(market.code)
    for _ in range(2):
        stored.commit(stored.exchange.handle(Note("remark")))
    table.objects.update(version=history.FORMAT_VERSION + 1)
    with pytest.raises(history.NewerFormatError, match="Upgrade"):
        load_offline(market.code)


def test_newcomers_can_wait_to_be_taken_up_together_but_no_edit_can(market):
    stored = journal.Journal(market.code)
    revision = stored.load().setup.revision
    ada, _ = seating.join(market, "Ada"), seating.join(market, "Bo")
    assert stored.look_up(revision, (), newcomers_wait=True).new_setup is None
    assert len(stored.look_up(revision, ()).new_setup.seats) == 5

    ada.muted = True
    ada.save()
    seating.join(market, "Cy")
    setup = stored.look_up(revision, (), newcomers_wait=True).new_setup
    assert (len(setup.seats), setup.seats[ada.pk].muted) == (6, True)


def test_a_restart_keeps_a_pause_that_only_the_checkpoint_has(db, monkeypatch):
    monkeypatch.setattr(journal, "CHECKPOINT_EVERY", 0)
    market, _ = create_plain_market(1, opened=True)
    journal.run_offline(market.code, [SetPaused("A question")])
    assert journal.load_offline(market.code).paused == "A question"
