"""Logging on, dropping off and misbehaving, on real sockets."""

import socket
from itertools import islice

import pytest
from django.db import OperationalError

from engine.events import Accepted, Cancelled, Replaced
from sandbox.gateways.logins import logins_for
from sandbox.gateways.models import FixSession, Progress
from sandbox.gateways.sessions import channel, follower, gateway, sieve, store
from sandbox.markets.live import journal
from sandbox.markets.live.hub import Hub
from tests.support.fix import fix_bytes, order_fields, pick
from tests.support.server import wait_until
from tests.support.trading import place

RESENT = {43: "Y", 122: "20130204-14:29:00"}


def nobody_is_logged_on():
    return not Progress.objects.exclude(holder="").exists()


def fail_once(monkeypatch, module, name):
    real = getattr(module, name)

    def failing(*args):
        monkeypatch.setattr(module, name, real)
        raise OperationalError("disk I/O error")

    monkeypatch.setattr(module, name, failing)


def test_a_logon_needs_its_own_seats_token(floor):
    for other in {"token": "wrong"}, {"token": floor.traders[1]["token"]}, {"fix_sender": "NOBODY"}:
        client = floor.fix(log_on=False, **other)
        assert "token" in client.log_on()[58]
        assert client.rest() == []
    secret = floor.traders[0]["binary_login"]
    assert floor.fix(log_on=False, fix_sender=secret).log_on()[35] == "5"
    public = floor.traders[0]["fix_sender"]
    assert floor.binary(log_on=False, binary_login=public).log_on()["RejectType"] == 4
    client = floor.fix(log_on=False)
    assert client.log_on({554: None, 95: 40, 96: client.token})[34] == "1"


def test_a_session_is_logged_on_once(floor):
    first, _ = floor.fix(), floor.binary()
    assert "already" in floor.fix(log_on=False).log_on({141: "Y"})[58]
    assert floor.binary(log_on=False).log_on()["RejectType"] == 3
    assert pick(first.order("a", 1, 100, "22.00"), 34, 150) == ("2", "0")


@pytest.mark.parametrize("reset", [False, True])
def test_fills_arrive_that_came_while_the_session_was_down(floor, reset):
    client = floor.fix()
    ack = client.order("b", 1, 100, "22.00")
    client.close()
    wait_until(nobody_is_logged_on)
    floor.ask(place(floor.seats[1].pk, "s", "sell", 30, "22.00"))
    if reset:
        client.seq = 1
        assert pick(client.connect().log_on({141: "Y"}), 34, 141) == ("1", "Y")
        assert [pick(r, 34, 43, 32) for r in client.drain()] == [("2", None, "30")]
        return
    assert client.connect().log_on()[34] == "4"
    client.send("2", {7: 1, 16: 0})
    again = client.drain()
    assert [pick(r, 35, 34, 43, 36, 32) for r in again] == [
        ("4", "1", "Y", "2", None),
        ("8", "2", "Y", None, "0"),
        ("8", "3", "Y", None, "30"),
        ("4", "4", "Y", "5", None),
    ]
    assert pick(again[1], 122, 17, 60) == pick(ack, 52, 17, 60)


@pytest.mark.parametrize("capacity", [sieve.CAPACITY, 2])
def test_used_ids_are_known_to_the_next_connection(floor, monkeypatch, capacity):
    monkeypatch.setattr(sieve, "CAPACITY", capacity)
    client = floor.fix()
    for n in range(4):
        client.send("D", order_fields(f"a{n}", 1, 100, "21.00"))
        client.send("G", order_fields(f"b{n}", 1, 200, "21.00", {41: f"a{n}"}))
    client.log_out()
    client.connect().log_on()
    for n in range(4):
        assert pick(client.order(f"b{n}", 1, 100, "21.00"), 150, 103) == ("8", "6")
        client.send("F", {11: f"c{n}", 41: f"b{n}"})
        assert pick(client.read(), 150, 38) == ("4", "200")


def test_orders_sent_just_before_closing_are_placed(floor):
    client = floor.fix()
    orders = [client.encode("D", order_fields(f"o{n}", 1, 1, "22.00")) for n in range(900)]
    client.socket.sendall(b"".join(orders))
    client.socket.shutdown(socket.SHUT_WR)
    assert [report[11] for report in client.rest()] == [f"o{n}" for n in range(900)]


def test_cancel_on_disconnect_takes_only_that_sessions_orders(floor):
    name = FixSession.objects.create(seat=floor.seats[0], cancel_on_disconnect=True).name
    floor.ask(place(floor.seats[0].pk, "web", "buy", 100, "21.00"))
    plain, armed = floor.fix(), floor.fix(fix_sender=name)
    plain.order("stays", 1, 100, "21.00")
    armed.order("goes", 1, 100, "21.00")
    plain.close()
    armed.close()
    wait_until(nobody_is_logged_on)
    assert [event.id.split(":")[1] for event in floor.events(Cancelled)] == ["goes"]
    armed.connect().log_on()
    armed.send("2", {7: 3, 16: 3})
    assert pick(armed.read(), 11, 150, 58) == ("goes", "4", "Cancelled on disconnect")


def test_renewing_a_token_ends_both_sessions_and_changes_the_binary_secret(floor):
    fix, binary, seat = floor.fix(), floor.binary(), floor.seats[0]
    token = seat.new_token()
    seat.save()
    assert [message[35] for message in fix.rest()] == ["5"]
    assert binary.read() is None
    assert floor.binary(log_on=False).log_on()["type"] == "LOGON_REJECT"
    floor.binary(binary_login=logins_for(seat).binary_login)
    fix.token = token
    fix.connect().log_on()
    assert fix.order("a", 1, 100, "22.00")[150] == "0"


def test_a_deleted_session_or_removed_seat_is_dropped(floor):
    deleted, removed = floor.fix(0), floor.fix(1)
    FixSession.objects.filter(name=deleted.sender).delete()
    floor.seats[1].removed = True
    floor.seats[1].save()
    assert deleted.rest() == []
    assert [message[35] for message in removed.rest()] == ["5"]


def test_an_order_that_the_market_could_not_store_is_asked_for_again(floor, monkeypatch, caplog):
    client = floor.fix()
    client.order("a", 1, 100, "21.00")
    fail_once(monkeypatch, journal, "insert_rows")
    assert client.order("b", 1, 100, "22.00")[35] == "5"
    wait_until(lambda: len(list(floor.market.entries.filter(body__contains="loaded"))) == 2)
    client.connect().log_on()
    assert pick(client.read(), 35, 7) == ("2", "3")
    client.socket.sendall(fix_bytes("D", 3, client.sender, order_fields("b", 1, 100, "22", RESENT)))
    assert pick(client.read(), 11, 150) == ("b", "0")
    caplog.clear()


def test_messages_journaled_but_never_counted_act_once(floor, monkeypatch, caplog):
    """The moment between the two commits, which a kill seldom hits."""
    client = floor.fix()
    client.order("a", 1, 100, "21.00")
    client.drain()
    sent = {
        4: ("G", order_fields("b", 1, 200, "21", {41: "a"})),
        5: ("D", order_fields("c", 1, 1, "20")),
    }
    fail_once(monkeypatch, store, "insert_rows")
    client.socket.sendall(b"".join(client.encode(*message) for message in sent.values()))
    assert client.rest() == []
    assert client.connect().log_on()[34] == "6"
    assert pick(client.read(), 35, 7) == ("2", "4")
    for seq, (kind, fields) in sent.items():
        client.socket.sendall(fix_bytes(kind, seq, client.sender, fields | RESENT))
    client.send("2", {7: 4, 16: 5})
    assert [pick(r, 34, 11, 150) for r in client.drain()] == [("4", "b", "5"), ("5", "c", "0")]
    assert (len(floor.events(Accepted)), len(floor.events(Replaced))) == (2, 1)
    caplog.clear()


def test_a_binary_order_resent_after_a_crash_gets_only_its_ack(floor, monkeypatch, caplog):
    client = floor.binary()
    client.drain()
    fail_once(monkeypatch, store, "insert_rows")
    assert client.order("a", "1", 100, 2200) is None
    client = floor.binary(log_on=False)
    assert client.log_on()["LastSeqReceived"] == 0
    assert client.order("a", "1", 100, 2200)["type"] == "ACK"
    assert client.drain() == []
    caplog.clear()


@pytest.mark.parametrize("cause", ["lost bulletin", "full backlog"])
def test_missed_entries_are_read_from_the_journal(floor, monkeypatch, cause):
    client, other = floor.fix(), floor.seats[1].pk
    client.order("b", 1, 100, "22.00")
    with monkeypatch.context() as patch:
        if cause == "full backlog":
            patch.setattr(follower, "BACKLOG_ENTRIES", 0)
        else:
            patch.setattr(Hub, "deliver", lambda hub, news: [*map(hub._pass_on, news.replies)])
        floor.ask(place(other, "s1", "sell", 10, "22.00"))
    floor.ask(place(other, "s2", "sell", 20, "22.00"))
    assert [pick(client.read(), 32, 14) for _ in range(2)] == [("10", "10"), ("20", "30")]


def test_a_client_that_never_logs_on_is_dropped(floor, monkeypatch):
    monkeypatch.setattr(gateway, "LOGON_SECONDS", 0.1)
    fix, binary = floor.fix(log_on=False), floor.binary(log_on=False)
    fix.socket.sendall(b"8=FIX.4.2\x019=60\x0135=A")
    assert (fix.read(), binary.read()) == (None, None)


def test_a_message_over_the_limit_ends_the_session_after_earlier_orders(floor):
    client = floor.fix()
    order = client.encode("D", order_fields("a", 1, 100, "22.00"))
    client.socket.sendall(order + client.encode("D", {58: "x" * 200_000}))
    assert [pick(m, 35, 150) for m in client.rest()] == [("8", "0"), ("5", None)]


def test_a_client_that_never_reads_is_dropped_and_loses_nothing(floor, monkeypatch):
    monkeypatch.setattr(channel, "STALL_SECONDS", 0.5)
    deaf, other = floor.fix(0), floor.fix(1)
    for n in range(500):
        deaf.send("D", order_fields(f"o{n}", 1, 1, "22.00"))
    for _ in range(400):  # some 50 MB of answers
        deaf.send("2", {7: 1, 16: 0})
    assert other.order("s", 2, 1, "23.00")[150] == "0"
    wait_until(lambda: Progress.objects.filter(login__name=deaf.sender, holder="").exists())
    assert len(floor.events(Accepted)) == 501
    deaf.connect().log_on()
    deaf.send("2", {7: 2, 16: 501})
    reports = (message for message in iter(deaf.read, None) if message[35] == "8")
    assert [report[11] for report in islice(reports, 500)] == [f"o{n}" for n in range(500)]
