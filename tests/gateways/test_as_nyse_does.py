"""Corners in which a firm's engine expects what FIX 4.2, or NYSE, prescribes."""

import pytest

from engine.commands import Return, SetAway
from sandbox.gateways.models import Login
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.requests import Control
from sandbox.markets.live.journal import load_offline
from tests.support.fix import fix_bytes, order_fields, pick
from tests.support.server import wait_until

BUY, SELL = 1, 2


def test_a_replace_down_to_what_has_filled_is_replaced_and_filled(floor):
    client = floor.fix()
    client.order("a", BUY, 900, "22.00")
    floor.fix(1).order("s", SELL, 300, "22.00")
    client.send("G", order_fields("b", BUY, 300, "22.00", {41: "a"}))
    client.send("H", {11: "b"})
    assert [pick(m, 150, 39, 38, 151, 11, 20) for m in client.drain()[1:]] == [
        ("5", "2", "300", "0", "b", "0"),
        ("2", "2", "300", "0", "b", "3"),
    ]


@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize(
    ("price", "names", "kinds"),
    [("22.005", "Y", "99"), ("22.005", "X", "98"), ("21.00", "Y", "88"), ("21.00", "X", "89")],
)
def test_a_chain_of_replaces_ends_alike_in_one_packet_or_two(floor, together, price, names, kinds):
    client = floor.fix()
    client.order("X", BUY, 100, "22.00")
    first = client.encode("G", order_fields("Y", BUY, 100, price, {41: "X"}))
    second = client.encode("G", order_fields("Z", BUY, 100, "21.50", {41: names}))
    answers = []
    for packet, count in [(first + second, 2)] if together else [(first, 1), (second, 1)]:
        client.socket.sendall(packet)
        answers += [client.read()[35] for _ in range(count)]
    assert "".join(answers) == kinds


def test_a_cancel_must_fit_its_order_and_a_nul_is_no_modifier(floor):
    client = floor.fix()
    assert client.order("a", BUY, 100, "22.00", {7928: "\0"})[150] == "0"
    for n, fields in enumerate([{55: "ABC", 54: BUY}, {55: "XYZ", 54: SELL}, {55: "xyz", 54: BUY}]):
        client.send("F", {11: f"c{n}", 41: "a"} | fields)
    assert [pick(m, 35, 39) for m in client.drain()] == [("9", "0"), ("9", "0"), ("8", "4")]


@pytest.mark.parametrize(
    ("first_sent", "answers"),
    [(None, [("3", "1")]), ("20130204-14:31:00", [("3", "10")]), ("20130204-14:29:00", [])],
)
def test_a_duplicate_needs_an_earlier_first_sending_time(floor, first_sent, answers):
    client = floor.fix()
    client.order("a", BUY, 100, "22.00")
    again = order_fields("a", BUY, 100, "22.00", {43: "Y", 122: first_sent})
    client.socket.sendall(fix_bytes("D", 2, client.sender, again))
    assert [pick(m, 35, 373) for m in client.drain()] == answers


def test_cancel_on_disconnect_spares_gtc_and_on_close_orders(floor):
    Login.objects.update(cancel_on_disconnect=True)
    client = floor.fix()
    for name, lifetime in {"day": 0, "gtc": 1, "cls": 7}.items():
        client.order(name, BUY, 100, "21.00", {59: lifetime})
    client.log_out()
    seat = floor.seats[0].pk
    wanted = {engine_id(seat, "gtc"), engine_id(seat, "cls")}
    wait_until(lambda: set(load_offline(floor.market.code).blotter.of(seat)) == wanted)


def test_every_refused_logon_is_told_why_and_the_numbers_stay_in_step(floor, caplog):
    client = floor.fix()
    assert [m[34] for m in client.log_out()] == ["2"]
    for seq, token, says in ("3", None, "no token"), ("4", "old", "not its token"):
        refusal = wait_until(
            lambda token=token: (m := client.connect().log_on({554: token}))[34] != "1" and m
        )
        assert (refusal[35], refusal[34], says in refusal[58]) == ("5", seq, True)
    client.connect().socket.sendall(fix_bytes("A", 9, client.sender, {108: 30}, version="FIX.4.4"))
    assert pick(client.read(), 8, 34, 58) == ("FIX.4.4", "5", "BeginString (8) must be FIX.4.2.")
    assert pick(client.connect().log_on(), 35, 34) == ("A", "6")
    twin = floor.fix(log_on=False)
    twin.seq = 50
    assert pick(twin.log_on(), 35, 43, 58) == ("3", "Y", "This session is already logged on.")
    for says in ("no token", "not its latest", "must be FIX.4.2", "already logged on"):
        assert says in caplog.text
    assert client.token not in caplog.text


def test_a_senders_secret_stands_in_for_its_token_and_for_nobody_elses(floor, caplog):
    mine, theirs = floor.traders[:2]
    for secret, kind in (theirs["binary_login"], "5"), (mine["binary_login"], "A"):
        client = floor.fix(log_on=False, fix_sender=f"{mine['fix_sender']}.{secret}", token=None)
        assert client.log_on()[35] == kind
        assert secret not in caplog.text


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({55: "NOPE"}, "0"),
        ({263: 7}, "4"),
        ({265: 1}, "6"),
        ({269: 4}, "8"),
        ({263: 2}, None),
        ({266: "N"}, "7"),
    ],
)
def test_market_data_that_is_not_offered_is_declined(floor, fields, reason):
    client = floor.fix()
    client.send("V", {262: "m", 263: 1, 264: 1, 267: 1, 269: 0, 146: 1, 55: "XYZ"} | fields)
    assert [pick(m, 35, 262, 281) for m in client.drain()] == [("Y", "m", reason)]


def test_binary_echoes_a_sub_id_acknowledges_a_routed_cancel_and_refuses_d1_in_words(floor):
    floor.ask(Control(SetAway(219_000, 220_000)))
    client = floor.binary()
    ack = client.order("b", "1", 100, 2200, SenderSubID="algo7")
    assert (ack["type"], ack["TargetSubID"]) == ("ACK", "algo7")
    client.send("CANCEL", ClientOrderID="c", OrigClientOrderID="b")
    assert pick(client.read(), "type", "OrigClientOrderID") == ("CANCEL_ACK", "b")
    floor.ask(Control(Return(engine_id(floor.seats[0].pk, "b"), 0)))
    assert pick(client.read(), "type", "TargetSubID") == ("UROUT", "algo7")
    client.socket.sendall(b"\x00\x41\x00\x54" + bytes(80))
    assert client.read()["Text"] == "No type 0x0041. Send D.3, G.3 or F.1."
