"""Price protection, the freeze and a rulebook's default, in a whole market and at its doors."""

from decimal import Decimal

from msgspec.structs import replace

from engine.commands import Freeze
from engine.day import Listing
from sandbox.markets.core.requests import CancelAll, Control
from sandbox.markets.feed import private, public
from tests.support.binary import BinaryClient
from tests.support.fix import FixClient
from tests.support.gateways import gateway_server
from tests.support.trading import Client, create_market, make_exchange, place


def frozen_market():
    exchange = make_exchange()
    exchange.handle(place(1, "moc", "sell", 500, None, cls=True))
    exchange.handle(place(1, "day", "sell", 100, "23.00"))
    exchange.handle(Control(Freeze()))
    return exchange


def test_the_screen_is_told_of_the_freeze_and_the_imbalance():
    exchange = frozen_market()
    status = public.status(exchange.books["XYZ"], exchange.tapes["XYZ"])
    assert status["freeze"] == {"imbalance": -500}


def test_a_cancel_all_leaves_frozen_orders_but_removing_the_student_does_not():
    exchange = frozen_market()
    exchange.handle(CancelAll(1))
    assert list(exchange.blotter.of(1)) == ["1:moc"]
    seats = exchange.setup.seats | {1: replace(exchange.setup.seats[1], removed=True)}
    exchange.configure(replace(exchange.setup, seats=seats))
    assert not exchange.blotter.of(1)


def test_a_rejection_names_the_limit_that_would_be_taken():
    exchange = make_exchange(listings=(Listing(protect_percent=Decimal(10)),))
    exchange.handle(place(2, "s", "sell", 100, "22.00"))
    (entry,) = exchange.handle(place(1, "b", "buy", 100, "30.00"))
    ((_, told),) = private.outcomes(entry, exchange.rulebook)
    assert (told["reason"], "24.20" in told["text"]) == ("price-protection", True)


def test_a_rulebooks_default_modifier_acts_at_every_door(tmp_path):
    with gateway_server(tmp_path) as server:
        market = create_market(server, 3, "--open", "--rulebook", "coinbase")
        with Client(server, market, 0) as socket:
            assert socket.order("b", "buy", 300, "21.00")["rulebook_stp"] == "D"
            socket.order("s", "sell", 100, "21.00")
            assert socket.expect("reduced", id="b")["open"] == 200
        with FixClient(server.fix_port, market["traders"][1]) as fix:
            fix.log_on()
            assert "modifier D" in fix.order("b", 1, 300, "21.50")[58]
            fix.order("s", 2, 100, "21.50")
            assert any("Self-Trade" in report.get(58, "") for report in fix.drain())
        with (
            Client(server, market, 2) as watcher,
            BinaryClient(server.binary_port, market["traders"][2]) as binary,
        ):
            binary.log_on()
            binary.order("b", "1", 300, 2200)
            binary.order("s", "2", 100, 2200)
            assert watcher.expect("cancelled", id="s")["reason"] == "stp"
