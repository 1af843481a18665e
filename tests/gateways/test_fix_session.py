"""The FIX session layer, with no sockets and no waiting."""

import pytest
import simplefix

from sandbox.gateways.fix.session import FixDialect
from sandbox.gateways.sessions.orders import Instruction
from sandbox.gateways.sessions.steps import Counted, NoLogonError, Resend, Restart, Say
from tests.support.fix import fix_bytes, order_fields, pick, read_fix
from tests.support.gateways import ACCOUNT

LOGON = {98: 0, 108: 30, 554: "token"}
RESENT = {43: "Y", 122: "20130204-14:29:00"}


def decoded(data):
    parser = simplefix.FixParser()
    parser.append_buffer(data)
    return list(iter(lambda: read_fix(parser), None))


def message(kind, seq, fields=None, **more):
    return fix_bytes(kind, seq, "ME", fields or {}, **more)


def order(seq, more=None):
    return message("D", seq, order_fields(f"o{seq}", 1, 100, "22.00", more))


def brief(steps):
    """Orders by id, messages by type and telling tags, and counts as numbers."""

    def one(step):
        if isinstance(step, Say):
            fields = dict(field.split("=", 1) for field in step.body.decode().split("\x01")[:-1])
            tags = ("7", "371", "373", "380")
            return " ".join([step.type, *(f"{t}={fields[t]}" for t in tags if t in fields)])
        if isinstance(step, Instruction):
            return step.ref
        return step.next_in if isinstance(step, Counted) else type(step).__name__

    return [one(step) for step in steps]


def log_on(seq=1, more=None, next_in=1):
    dialect = FixDialect()
    assert dialect.greet(message("A", seq, LOGON | (more or {})), 0).token == "token"
    return dialect, dialect.log_on(ACCOUNT, next_in, 1, 0)


@pytest.fixture
def session():
    return log_on()[0]


@pytest.mark.parametrize(
    ("seq", "more", "expected"),
    [
        (5, {}, ["A", 6]),
        (8, {}, ["A", "2 7=5"]),
        (1, {}, ["5", "HangUp"]),
        (1, {141: "Y"}, ["Restart", 1, "A", 2]),
    ],
)
def test_a_logon_against_the_stored_number(seq, more, expected):
    assert brief(log_on(seq, more, next_in=5)[1]) == expected


@pytest.mark.parametrize(
    ("data", "told"),
    [
        (order(1), "must be a Logon"),
        (message("A", 1, LOGON, target="NYSE"), "OPENBELL"),
        (message("A", 1, LOGON, version="FIX.4.4"), "FIX.4.2"),
        (message("A", 1, LOGON | {108: None}), "HeartBtInt (108) is missing"),
        (message("A", 1, LOGON | {108: -5}), "whole number"),
        (message("A", 1, LOGON | {98: 1}), "EncryptMethod"),
        (message("A", 7, LOGON | {98: 1}), "EncryptMethod"),
        (message("A", 1, LOGON).replace(b"token", b"tokem"), None),
    ],
)
def test_a_bad_opening_is_turned_away(data, told):
    with pytest.raises(NoLogonError) as refusal:
        FixDialect().greet(data, 0)
    answers = decoded(refusal.value.answer)
    assert [(m[35], told in m[58]) for m in answers] == ([("5", True)] if told else [])


def test_raw_data_may_hold_the_delimiter():
    logon = message("A", 1, {108: 30, 95: 8, 96: b"to\x0158=en"})
    assert FixDialect().greet(logon, 0).token == "to\x0158=en"


def test_early_messages_wait_for_one_resend(session):
    assert brief(session.receive(order(4) + order(5), 0)) == ["2 7=2"]
    assert brief(session.tick(10)) == ["2 7=2"]
    fill = message("4", 3, {43: "Y", 123: "Y", 36: 4})
    resend = order(2, RESENT) + fill + order(4, RESENT) + order(5, RESENT)
    assert brief(session.receive(resend, 10)) == ["o2", 3, 4, 4, "o4", 5, "o5", 6]
    assert brief(session.receive(order(7), 10)) == ["2 7=6"]


def test_a_resend_request_is_served_even_across_a_gap(session):
    steps = session.receive(message("2", 9, {7: 1, 16: 0}), 0)
    assert (steps[0], brief(steps[1:])) == (Resend(1, None), ["2 7=2"])


def test_a_reset_moves_on_whatever_its_number_and_never_back(session):
    assert brief(session.receive(message("4", 1, {36: 10}) + order(10), 0)) == [10, "o10", 11]
    assert brief(session.receive(message("4", 11, {36: 3}), 0)) == ["3 371=36 373=5"]
    assert session.receive(message("A", 1, LOGON | {141: "Y"}), 0)[0] == Restart()
    assert brief(session.receive(order(2), 0)) == ["o2", 3]


@pytest.mark.parametrize(
    "garble",
    [
        lambda data: data.replace(b"22.00", b"23.00"),
        lambda data: data.replace(b"9=", b"9=1", 1),
        lambda data: data.replace(b"22.00", b"22"),
        lambda data: data[:40],
        lambda data: b"GET / HTTP/1.1\r\n\r\n",
    ],
)
def test_a_garbled_message_is_ignored_and_asked_for_again(session, garble):
    assert brief(session.receive(garble(order(2)) + order(3), 0)) == ["2 7=2"]
    assert brief(session.receive(order(2, RESENT), 0)) == ["o2", 3, "o3", 4]


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (order(2, {11: None}), ["3 371=11 373=1", 3]),
        (order(2, {38: None}), ["3 371=38 373=1", 3]),
        (order(2, {52: None}), ["3 371=52 373=1", 3]),
        (order(2, {43: "Y"}), ["3 371=122 373=1", 3]),
        (order(2, {43: "Y", 122: "20990101-00:00:00"}), ["3 371=122 373=10", 3]),
        (order(2, {44: "1e3"}), ["3 371=44 373=6", 3]),
        (order(2, {54: "X"}), ["3 371=54 373=5", 3]),
        (order(2, {11: "x" * 65}), ["3 371=11 373=5", 3]),
        (order(2, {1: ""}), ["3 371=1 373=4", 3]),
        (order(2, {1: "a\x0144=1"}), ["3 371=44", 3]),
        (order(2, {1: "a\x01b"}), ["3 373=0", 3]),
        (order(2, {7928: "", 9999: "theirs"}), ["o2", 3]),
        (order(2, {49: "YOU"}), ["3 371=49 373=9", 3, "5", "HangUp"]),
        (order(2, {34: None}), ["5", "HangUp"]),
        (order(1), ["5", "HangUp"]),
        (order(1, RESENT), []),
        (order(2, {58: "x" * 8200}), ["5", "HangUp"]),
        (b"8=FIX.4.2\x019=100000\x01", ["5", "HangUp"]),
        (message("R", 2), ["j 380=3", 3]),
        (message("V", 2), ["3 371=262 373=1", 3]),
        (message("?", 2), ["3 371=35 373=11", 3]),
        (message("A", 2, LOGON), ["3", 3]),
        (message("2", 2, {7: 5, 16: 4}), ["3 371=7 373=5", 3]),
        (message("5", 2) + order(3), [3, "5", "HangUp"]),
    ],
)
def test_each_fault_gets_the_protocols_answer(session, data, expected):
    assert brief(session.receive(data, 0)) == expected


def test_silence_gets_a_heartbeat_a_test_request_and_then_a_logout(session):
    told = {now: brief(steps) for now in range(73) if (steps := session.tick(now))}
    assert told == {30: ["0"], 36: ["1"], 66: ["0"], 72: ["5", "HangUp"]}


def test_any_message_answers_a_test_request(session):
    session.tick(36)
    session.receive(message("0", 2), 40)
    assert brief(session.tick(72)) == ["0"]


def test_an_interval_of_nothing_means_no_heartbeats():
    assert log_on(more={108: 0})[0].tick(10**6) == []


def test_a_resend_keeps_numbers_and_first_times_and_fills_the_gaps(session):
    kept = [(3, session.frame(Say("8", b"58=hello\x01"), 3, 86_400))]
    again = decoded(session.again(kept, 1, 5, 86_401))
    assert [pick(m, 35, 34, 43, 123, 36, 58) for m in again] == [
        ("4", "1", "Y", "Y", "3", None),
        ("8", "3", "Y", None, None, "hello"),
        ("4", "4", "Y", "Y", "6", None),
    ]
    assert pick(again[1], 122, 52) == ("19700102-00:00:00.000", "19700102-00:00:01.000")
