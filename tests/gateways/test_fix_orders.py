"""Orders over FIX, through a real socket and a running market."""

import pytest

from engine.commands import Close, NewOrder, Return, SetAway
from engine.events import Accepted, Rejected
from engine.orders import Terms
from sandbox.gateways.models import DropCopy, FixSession
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.requests import CancelOrder, Control, ReplaceOrder
from tests.support.fix import order_fields, pick
from tests.support.trading import place

BUY, SELL = 1, 2
RESENT = {43: "Y", 122: "20130204-14:29:00"}


def replace(client, id, orig, qty, price, more=None):
    client.send("G", order_fields(id, BUY, qty, price, {41: orig} | (more or {})))


def test_a_chain_of_replaces_keeps_exact_totals(floor):
    buyer, seller = floor.fix(0), floor.fix(1)
    ack = buyer.order("a", BUY, 500, "22.00", {1: "ACCT"})
    assert pick(ack, 150, 39, 151, 14, 6, 1) == ("0", "0", "500", "0", "0", "ACCT")
    replace(buyer, "b", "a", 500, "22.00")
    assert pick(buyer.read(), 150, 39, 11, 41, 37) == ("5", "5", "b", "a", ack[37])
    seller.order("s1", SELL, 100, "22.00")
    seller.order("s2", SELL, 200, "22.01")
    seller.drain()
    replace(buyer, "c", "b", 400, "22.01")
    buyer.send("F", {11: "d", 41: "c"})
    reports = buyer.drain()
    assert [pick(r, 150, 39, 11, 41, 38, 32, 31, 151, 14, 6) for r in reports] == [
        ("1", "1", "b", None, "500", "100", "22.00", "400", "100", "22.00"),
        ("5", "1", "c", "b", "400", "0", "0", "300", "100", "22.00"),
        ("1", "1", "c", None, "400", "200", "22.01", "100", "300", "22.00666667"),
        ("4", "4", "d", "c", "400", "0", "0", "0", "300", "22.00666667"),
    ]
    assert len({report[17] for report in reports}) == 4


def test_a_fill_that_races_a_cancel_keeps_the_orders_own_id(floor):
    client = floor.fix()
    client.order("b", BUY, 100, "22.00")
    sell = client.encode("D", order_fields("s", SELL, 100, "22.00"))
    client.socket.sendall(sell + client.encode("F", {11: "c", 41: "b"}))
    assert [pick(r, 35, 11, 39, 102, 434) for r in client.drain()] == [
        ("8", "s", "0", None, None),
        ("8", "b", "2", None, None),
        ("8", "s", "2", None, None),
        ("9", "c", "2", "0", "1"),
    ]


@pytest.mark.parametrize(
    ("filled", "expected"),
    [
        (40, [("8", "1", "6", "b", "AHX"), ("8", "4", "4", "c", None)]),
        (100, [("8", "2", "2", "b", "AHX"), ("9", None, "2", "c", None)]),
    ],
)
def test_a_cancel_of_a_routed_order_is_pending_until_it_returns(floor, filled, expected):
    floor.ask(Control(SetAway(219_000, 220_000)))
    client = floor.fix()
    client.order("b", BUY, 100, "22.00")
    client.send("F", {11: "c", 41: "b"})
    client.send("F", {11: "c2", 41: "b"})
    assert [pick(r, 150, 11, 102) for r in client.drain()] == [("6", "c", None), (None, "c2", "3")]
    floor.ask(Control(Return(engine_id(floor.seats[0].pk, "b"), filled)))
    assert [pick(r, 35, 150, 39, 11, 30) for r in client.drain()] == expected


def test_every_order_type_reaches_the_market_with_its_terms(floor):
    cases = [
        ({59: 0}, "buy", 220_000, Terms()),
        ({40: 1, 44: 0}, "buy", None, Terms()),
        ({40: 3, 44: None, 99: "23"}, "buy", None, Terms(stop=230_000)),
        ({40: 4, 99: "23.5", 59: 1}, "buy", 220_000, Terms(stop=235_000, gtc=True)),
        ({40: 5, 44: None, 59: 0}, "buy", None, Terms(cls=True)),
        ({40: "B"}, "buy", 220_000, Terms(cls=True)),
        ({59: 7}, "buy", 220_000, Terms(cls=True)),
        ({59: 2}, "buy", 220_000, Terms(opg=True)),
        ({59: 3, 110: 50}, "buy", 220_000, Terms(ioc=True, min=50)),
        ({59: 4}, "buy", 220_000, Terms(fok=True)),
        ({40: "P", 18: "R", 211: "-0.02"}, "buy", 220_000, Terms(peg="primary", offset=200)),
        ({40: "P", 18: "P", 211: "0.01"}, "buy", 220_000, Terms(peg="market", offset=100)),
        ({18: "M"}, "buy", 220_000, Terms(peg="mid")),
        ({18: "6", 111: 10}, "buy", 220_000, Terms(post=True, show=10)),
        ({9487: "ALO", 111: 0}, "buy", 220_000, Terms(post=True, show=0)),
        ({9487: "DNS", 47: "A"}, "buy", 220_000, Terms(noroute=True, agency=True)),
        ({9487: "RPI", 44: "22.001"}, "buy", 220_010, Terms(rpi=True)),
        ({9487: "RTNR", 21002: "F"}, "buy", 220_000, Terms(retail=True, floor=True)),
        ({54: 3, 21002: "D"}, "buy", 220_000, Terms(tick=True, dmm=True)),
        ({54: 4}, "sell", 220_000, Terms(tick=True)),
        ({54: 5}, "short", 220_000, Terms()),
        ({54: 6}, "exempt", 220_000, Terms()),
    ]
    client = floor.fix()
    for n, (fields, *_) in enumerate(cases):
        client.send("D", order_fields(f"o{n}", BUY, "100.0", "22.00", fields))
    client.drain()
    commands = [entry.command for entry in floor.entries()]
    placed = [(c.side, c.price, c.terms) for c in commands if isinstance(c, NewOrder)]
    assert placed == [tuple(case[1:]) for case in cases]


def test_faults_are_rejected_by_name_and_journaled(floor):
    cases = [
        ({44: "22.005"}, "bad-price"),
        ({44: None}, "bad-price"),
        ({38: "1.5"}, "bad-quantity"),
        ({55: "NOPE"}, "unknown-symbol"),
        ({40: 1}, "bad-terms"),
        ({40: "P"}, "bad-terms"),
        ({40: 7}, "bad-terms"),
        ({59: 6}, "bad-terms"),
        ({18: "R M"}, "bad-terms"),
        ({47: "I"}, "bad-terms"),
        ({7928: "X"}, "stp-not-allowed"),
        ({7928: "N", 21001: "session"}, "stp-not-allowed"),
        ({109: floor.traders[1]["mpid"]}, "bad-identifier"),
        ({115: floor.traders[1]["mpid"]}, "bad-identifier"),
        ({116: "DESK"}, "bad-identifier"),
    ]
    client = floor.fix()
    for n, (fields, reason) in enumerate(cases):
        report = client.order(f"o{n}", BUY, 100, "22.00", fields)
        assert (*pick(report, 150, 39, 151), report[58].split(":")[0]) == ("8", "8", "0", reason)
        assert report[55] == fields.get(55, "XYZ")
    assert [event.reason for event in floor.events(Rejected)] == [reason for _, reason in cases]


def test_nyse_wants_the_mpid_beside_a_modifier_and_sends_urout(open_floor):
    floor = open_floor(rulebook="nyse-2013")
    client, mpid = floor.fix(), floor.traders[0]["mpid"]
    assert client.order("x", BUY, 100, "22.00", {7928: "N"})[150] == "8"
    assert client.order("t", BUY, 100, "21.00", {7928: "T"})[150] == "0"
    client.order("b", BUY, 100, "22.00", {7928: "N", 109: mpid})
    assert client.order("s", SELL, 100, "22.00", {7928: "N", 109: mpid})[150] == "0"
    assert pick(client.read(), 11, 150, 39, 58) == ("s", "4", "4", "UROUT - Self-Trade Prevented")


def test_a_decrement_is_a_restatement(floor):
    client = floor.fix()
    client.order("b", BUY, 500, "22.00", {7928: "N"})
    client.order("s", SELL, 200, "22.00", {7928: "D"})
    assert pick(client.read(), 11, 150, 39, 38, 151, 378) == ("b", "D", "0", "300", "300", "5")


def test_nsx_session_level_tells_a_traders_sessions_apart(open_floor):
    floor = open_floor(rulebook="nsx-2010")
    second = FixSession.objects.create(seat=floor.seats[0])
    one, two = floor.fix(), floor.fix(fix_sender=second.name)
    marks = {7928: "N", 21001: "session"}
    one.order("b", BUY, 100, "22.00", marks)
    assert pick(one.order("s1", SELL, 100, "22.00", marks), 150, 39) == ("8", "8")
    two.send("F", {11: "c", 41: "b"})
    assert pick(two.read(), 35, 37, 102) == ("9", "NONE", "1")
    two.order("s2", SELL, 100, "22.00", marks)
    assert [pick(r, 11, 150) for r in two.drain() + one.drain()] == [("s2", "2"), ("b", "2")]


def test_a_used_id_never_places_anything(floor):
    floor.ask(place(floor.seats[0].pk, "web", "buy", 100, "20.00"))
    client = floor.fix()
    first = client.encode("D", order_fields("a", BUY, 100, "22.00"))
    client.socket.sendall(first + client.encode("D", order_fields("a", BUY, 900, "22.00")))
    replace(client, "b", "a", 200, "22.00")
    client.drain()
    client.log_out()
    client.connect().log_on()
    for id, more in ("a", RESENT), ("a", {97: "Y"}), ("a", {}), ("b", {}), ("web", {}):
        client.send("D", order_fields(id, BUY, 100, "22.00", more))
    replace(client, "b", "a", 300, "22.00")
    assert [pick(r, 35, 11, 20, 150, 39, 103, 38) for r in client.drain()] == [
        ("8", "a", "3", "0", "0", None, "200"),
        ("8", "a", "0", "8", "0", "6", "200"),
        ("8", "b", "0", "8", "0", "6", "200"),
        ("8", "web", "0", "8", "8", "6", "100"),
        ("9", "b", None, None, "0", None, None),
    ]
    assert len(floor.events(Accepted)) == 2


def test_a_replace_changes_only_size_limit_and_modifier(floor):
    client = floor.fix()
    new = client.encode("D", order_fields("a", BUY, 100, "22.00", {59: 1, 7928: "N"}))
    client.socket.sendall(new + client.encode("G", order_fields("x", SELL, 1, "22", {41: "a"})))
    assert [report[35] for report in client.drain()] == ["8", "9"]
    changes = [{54: SELL}, {55: "ABC"}, {59: 0}, {40: 1, 44: None}, {111: 10}, {44: "22.005"}]
    for n, change in enumerate(changes):
        replace(client, f"r{n}", "a", 100, "22.00", change)
        assert pick(client.read(), 35, 41, 39, 434, 102) == ("9", "a", "0", "2", "2")
    replace(client, "b", "a", 100, "22.00")
    assert client.read()[150] == "5"
    replace(client, "c", "a", 100, "22.01")
    assert "is now b" in client.read()[58]
    client.order("s", SELL, 100, "22.00", {7928: "N"})
    assert [r[150] for r in client.drain()] == ["2", "2"], "the replace left its modifier out"


def test_changes_from_elsewhere_are_reported(floor):
    client, seat = floor.fix(), floor.seats[0].pk
    client.order("a", BUY, 100, "22.00")
    client.order("b", BUY, 100, "21.00")
    floor.ask(ReplaceOrder(seat, "a", 50))
    floor.ask(CancelOrder(seat, "a"))
    floor.ask(Control(Close()))
    assert [pick(r, 11, 41, 150, 151) for r in client.drain()] == [
        ("a", None, "D", "50"),
        ("a", None, "4", "0"),
        ("b", None, "C", "0"),
    ]
    assert pick(client.order("c", BUY, 100, "22.00"), 150, 103) == ("8", "2")


def test_the_rate_limit_rejects_in_order_and_spares_cancels(open_floor):
    client = open_floor(messages_per_second=5).fix()
    orders = [client.encode("D", order_fields(f"o{n}", BUY, 1, "22.00")) for n in range(60)]
    client.socket.sendall(b"".join(orders) + client.encode("F", {11: "c", 41: "o0"}))
    *reports, cancelled = client.drain()
    assert [r[11] for r in reports] == [f"o{n}" for n in range(60)]
    assert [r[150] for r in reports[:5]] == ["0"] * 5
    assert ("8", "3") in {pick(r, 150, 103) for r in reports if "rate-limit" in r.get(58, "")}
    assert cancelled[150] == "4"


def test_drop_copy_has_the_firms_reports_from_every_door_and_no_others(floor):
    own, mpid = floor.seats[0], floor.traders[0]["mpid"]
    floor.ask(place(own.pk, "wé\x01b", "buy", 100, "22.00", stp="N"))
    name = DropCopy.objects.create(market=floor.market, firm=own.trader.mpid.firm).name
    assert floor.fix(1, log_on=False, fix_sender=name).log_on()[35] == "5"
    copy = floor.fix(0, fix_sender=name)
    trader = floor.fix(0)
    ack = trader.order("s", SELL, 100, "22.00", {7928: "O"})
    trader.send("F", {11: "c", 41: "nothing"})
    trader.drain()
    floor.binary(1).order("theirs", "1", 40, 2200)
    floor.binary(0).order("bin", "1", 5, 2100)
    reports = copy.drain()
    assert [pick(r, 11, 150, 7928, 109, 115) for r in reports] == [
        (r"w\xe9\x01b", "0", "N", mpid, mpid),
        ("s", "0", "O", mpid, mpid),
        (r"w\xe9\x01b", "4", "N", mpid, mpid),
        ("s", "1", "O", mpid, mpid),
        ("bin", "0", None, mpid, mpid),
    ]
    assert pick(reports[1], 17, 37) == pick(ack, 17, 37)
    assert pick(copy.order("x", BUY, 1, "22.00"), 35, 380) == ("j", "3")

    own.trader.mpid = floor.seats[1].trader.mpid
    own.trader.save()
    assert [message[35] for message in copy.rest()] == ["5"]
