"""What a session keeps in memory does not grow with what it has sent."""

from sandbox.gateways.sessions import link
from sandbox.gateways.sessions.reporter import Reporter
from sandbox.gateways.sessions.sieve import Sieve
from tests.support.fix import order_fields


def test_the_sieve_holds_all_that_was_added_and_little_else():
    sieve, used = Sieve(), [f"used {n}" for n in range(10_000)]
    sieve.fill(used)
    assert all(map(sieve.may_hold, used))
    assert sum(sieve.may_hold(f"new {n}") for n in range(10_000)) < 100


def test_a_session_holds_only_its_open_orders(floor, monkeypatch):
    made = []
    monkeypatch.setattr(link, "Reporter", lambda account: made.append(Reporter(account)) or made[0])
    client = floor.fix()
    for kind, fields in [
        ("D", order_fields("open", 1, 100, "21.00")),
        ("D", order_fields("rejected", 1, 100, "21.005")),
        ("D", order_fields("cancelled", 1, 100, "21.00")),
        ("F", {11: "cancel", 41: "cancelled"}),
        ("D", order_fields("bought", 1, 100, "22.00")),
        ("D", order_fields("sold", 2, 100, "22.00")),
        ("F", {11: "too late", 41: "bought"}),
        ("D", order_fields("sold", 2, 100, "22.00")),
    ]:
        client.send(kind, fields)
        client.drain()
    client.drain()
    assert [order.ref for order in made[0].orders.values()] == ["open"]
