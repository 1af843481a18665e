"""Small rules that the tests around them would not miss."""

from decimal import Decimal

from django.conf import settings

from engine.commands import Return, SetAway
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.requests import Control, ReplaceOrder, SetPaused
from sandbox.markets.core.setup import Limits
from sandbox.markets.live import journal
from sandbox.markets.plain_market import create_plain_market
from sandbox.markets.socket_auth import identify
from tests.support.trading import make_exchange, place


def test_an_instructor_opens_only_her_own_courses_sockets(instructor_client, course, other_course):
    name = settings.SESSION_COOKIE_NAME
    cookie = f"{name}={instructor_client.cookies[name].value}".encode()
    headers = [(b"host", b"here"), (b"origin", b"http://here"), (b"cookie", cookie)]
    mine, theirs = (each.markets.create(name="Tuesday").code for each in (course, other_course))
    for role in (b"instructor", b"room"):
        scope = {"headers": headers, "query_string": b"as=" + role}
        assert (bool(identify(mine, scope)), identify(theirs, scope)) == (True, None)


def test_a_sale_at_the_away_market_is_booked_as_a_sale():
    exchange = make_exchange(starting_shares=500, starting_cash=0)
    exchange.handle(Control(SetAway(220_000, 221_000)))
    exchange.handle(place(1, "s", "sell", 100, "22.00"))
    exchange.handle(Control(Return(engine_id(1, "s"), 100)))
    account = exchange.ledger[1]
    assert (account.shares["XYZ"], Decimal(account.cash) / 10_000) == (400, 2200)


def test_a_replace_holds_the_whole_order_to_the_largest_size():
    exchange = make_exchange(limits=Limits(max_order_qty=500))
    exchange.handle(place(1, "b", "buy", 400, "21.00"))
    (entry,) = exchange.handle(ReplaceOrder(1, "b", 600))
    assert entry.events[0].reason == "order-size-limit"


def test_a_restart_keeps_a_pause_that_only_the_checkpoint_has(db, monkeypatch):
    monkeypatch.setattr(journal, "CHECKPOINT_EVERY", 0)
    market, _ = create_plain_market(1, opened=True)
    journal.run_offline(market.code, [SetPaused("A question")])
    assert journal.load_offline(market.code).paused == "A question"
