"""The public stream of trades has no gap and no repeat."""

from engine.commands import Open
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import Control
from sandbox.markets.feed.publisher import Mail, Publisher
from tests.support.trading import make_exchange, place


def numbers(messages):
    return [trade["n"] for m in messages if m["type"] == "trades" for trade in m["trades"]]


def test_a_large_auction_reaches_a_connection_that_joins_just_after_it():
    exchange = make_exchange(opened=False)
    publisher, mail = Publisher(exchange), Mail()
    exchange.handle(place(1, "b", "buy", 250, "22.00"))
    for n in range(250):
        exchange.handle(place(2, f"s{n}", "sell", 1, "22.00"))
    publisher.tell_traders(exchange.handle(Control(Open())), mail)
    joined = publisher.snapshot(Viewer(3), fed=True)
    publisher.tell_everyone(0, mail)
    assert numbers(joined + mail.to_all) == list(range(1, 251))
    assert numbers(publisher.snapshot(Viewer(3), fed=True)) == list(range(151, 251))
    assert numbers(publisher.snapshot(Viewer(3), after=7)) == list(range(8, 251))
    assert numbers(publisher.snapshot(Viewer(3), after=999)) == []
