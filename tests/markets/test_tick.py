"""A symbol's wider tick in a running market."""

import pytest
from django.forms import modelform_factory

from engine import events as e
from engine.commands import SetTick
from engine.day import Listing
from sandbox.lab.frames.replay import Replay
from sandbox.markets.admin import SymbolForm
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import OfflineMarket
from sandbox.markets.models import Symbol
from sandbox.markets.plain_market import create_plain_market
from sandbox.reports.whatif.rerun import Change, Rerun
from tests.support.trading import make_exchange, place


class Widener(Companion):
    name = "widener"

    def on_beat(self):
        if not self.exchange.books["XYZ"].tick:
            yield Control(SetTick(500), "XYZ")


def test_a_companion_sets_one_symbols_tick_and_what_if_and_frames_follow():
    exchange = make_exchange(
        companions=[Widener], opened=False, listings=(Listing(), Listing("ABC"))
    )
    entries = exchange.handle(place(1, "off", "buy", 100, "21.97"))
    entries += exchange.handle(place(1, "on", "buy", 100, "21.95"))
    (changed,) = exchange.beat()
    assert changed.events == [e.TickChanged(500), e.Cancelled("1:off", 100, "off-tick")]
    assert list(exchange.blotter.of(1)) == ["1:on"]
    assert [book.tick for book in exchange.books.values()] == [500, 0]

    (refused,) = exchange.handle(place(1, "late", "buy", 100, "21.97"))
    assert (
        refused.events[0].text == "21.97 is not a multiple of the tick, 0.05. Try 21.95 or 22.00."
    )
    entries += changed, refused
    assert list(Rerun(exchange.setup, Change("national")).entries(entries)) == entries
    replay = Replay(exchange.rulebook, Listing())
    for entry in entries:
        replay.follow(entry)
    assert (replay.day.tick, [order.id for order in replay.open_orders()]) == (500, ["1:on"])


@pytest.mark.django_db
def test_the_tick_outlasts_a_restart():
    market, _ = create_plain_market(1)
    stored = OfflineMarket(market.code)
    stored.commit(stored.exchange.handle(Control(SetTick(2_500))))
    assert OfflineMarket(market.code).exchange.books["XYZ"].tick == 2_500


@pytest.mark.parametrize(("close", "tick"), [(220_300, 500), (220_300, 300), (200, 2_500)])
def test_the_away_market_keeps_to_the_tick(close, tick):
    exchange = make_exchange(listings=(Listing(close=close, tick=tick),), away_market=True)
    events = [event for _ in range(60) for entry in exchange.beat() for event in entry.events]
    assert {type(event) for event in events} == {e.AwayChanged}
    assert not any((price or 0) % tick for event in events for price in (event.bid, event.ask))


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("typed", "fine"), [("0.05", True), ("", True), ("0", False), ("0.005", False), ("25", False)]
)
def test_the_admin_takes_whole_cents_up_to_the_price(typed, fine):
    form = modelform_factory(Symbol, SymbolForm, fields=["name", "previous_close", "tick"])
    assert form({"name": "XYZ", "previous_close": "22.03", "tick": typed}).is_valid() is fine
