"""A message with an id or `saw` does what its trader saw, once, or is refused."""

import random

import msgspec
import pytest

from engine.commands import Replace
from engine.scenario.write import command_line
from sandbox.markets.core.entries import split_id
from sandbox.markets.feed.inbound import read_frame
from tests.support.trading import Client, create_market, make_exchange, place


def send(exchange, **message):
    return exchange.handle(read_frame(msgspec.json.encode(message)).request(1))


def test_a_withdrawn_or_done_request_stays_so_across_a_restart(server):
    market = create_market(server, 1, "--open")
    grow, shrink = {"id": "b", "act": "a1", "qty": 900}, {"id": "b", "act": "a2", "qty": 200}
    with Client(server, market) as trader:
        assert trader.order("late", "buy", 100, "21.00", withdraw=True)["reason"] == "withdrawn"
        trader.order("b", "buy", 400, "21.00")
        assert trader.order("b", "buy", 400, "21.00", withdraw=True)["type"] == "accepted"
        trader.send("replace", **grow, withdraw=True)
        trader.expect("rejected", act="a1", reason="withdrawn")
        for message in (shrink, shrink, {"id": "b", "qty": 300}):
            trader.send("replace", **message)
        trader.expect("replaced", act="a2", repeat=True)
        trader.expect("replaced", qty=300)
    server.kill()
    server.start()
    with Client(server, market) as trader:
        assert trader.order("late", "buy", 100, "21.00")["reason"] == "withdrawn"
        for message, answer in ((grow, "rejected"), (shrink, "replaced")):
            trader.send("replace", **message)
            trader.expect(answer, act=message["act"], repeat=True)
        assert trader.order("old", "buy", 100, "21.00", saw=0)["reason"] == "stale"
        trader.send("pass", saw=0)
        trader.expect("error", action="pass", reason="stale")
    with Client(server, market) as trader:
        assert [(each["id"], each["open"]) for each in trader.snapshot["orders"]] == [("b", 300)]


@pytest.mark.parametrize("seed", range(20))
def test_cancel_all_takes_only_what_she_saw(seed):
    draw, exchange = random.Random(seed), make_exchange()
    ids = [f"b{n}" for n in range(draw.randint(1, 8))]
    for each in ids:
        exchange.handle(place(1, each, "buy", 100, "21.90"))
    exchange.handle(place(2, "s", "sell", 50, "21.90"))
    saw = draw.sample(ids, draw.randint(0, len(ids)))
    note = send(exchange, type="cancel_all", saw=[*saw, "gone"])[-1].command
    assert {split_id(each)[1] for each in exchange.blotter.of(1)} == set(ids) - set(saw)
    assert note.data.get("spares", []) == list(exchange.blotter.of(1))


@pytest.mark.parametrize(
    ("meanwhile", "change", "stale"),
    [
        (place(2, "s", "sell", 300, "21.90"), {"qty": 500}, False),
        (place(1, "s", "sell", 300, "21.90", stp="D"), {"qty": 500}, True),
        (place(1, "s", "sell", 300, "21.90", stp="D"), {"price": "21.80"}, False),
        ({"price": "21.70"}, {"price": "21.80"}, True),
        ({"price": "21.70"}, {"qty": 300}, False),
        ({"stp": "O"}, {"stp": None}, True),
        ({"level": "affiliate"}, {"stp": "O"}, True),
    ],
)
def test_a_replace_is_stale_only_where_her_change_clashes(meanwhile, change, stale):
    exchange = make_exchange()
    exchange.handle(place(1, "b", "buy", 400, "21.90", stp="N"))
    if isinstance(meanwhile, dict):
        send(exchange, type="replace", id="b", **meanwhile)
    else:
        exchange.handle(meanwhile)
    saw = {"qty": 400, "price": "21.90", "stp": "N", "level": "mpid"}
    answer = send(exchange, type="replace", id="b", saw=saw, **change)[0].events[0]
    assert getattr(answer, "reason", None) == ("stale" if stale else None)


def test_a_new_level_loses_the_orders_time_and_a_refused_one_changes_nothing():
    exchange = make_exchange()
    exchange.handle(place(1, "b", "buy", 400, "21.90", stp="N"))
    order = exchange.blotter.of(1)["1:b"].order
    refusal = send(exchange, type="replace", id="b", level="moon")[0].events[0]
    assert (refusal.reason, order.level, order.asked_level) == ("stp-not-allowed", "mpid", None)
    assert send(exchange, type="replace", id="b", level="mpid")[0].events[0].kept_time
    assert not send(exchange, type="replace", id="b", level="affiliate")[0].events[0].kept_time
    assert order.level == "affiliate"
    assert command_line(Replace("b", stp="O", level="client")) == "replace b stp=O level=client"
