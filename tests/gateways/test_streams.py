"""Seeded properties of both parsers, on streams that are mutated and cut at random."""

from contextlib import suppress
from itertools import takewhile
from random import Random

import pytest
import simplefix

from sandbox.gateways.binary.session import BinaryDialect
from sandbox.gateways.fix.session import FixDialect
from sandbox.gateways.sessions.orders import Instruction
from sandbox.gateways.sessions.steps import HangUp, NoLogonError, Say
from tests.support.binary import binary_bytes, order_values
from tests.support.fix import fix_bytes, order_fields, read_fix
from tests.support.gateways import ACCOUNT

SEEDS = range(600)
TAGS = [1, 7, 11, 16, 18, 36, 38, 40, 41, 43, 44, 47, 54, 55, 59, 95, 96, 97, 99, 109, 110, 111]
TAGS += [112, 115, 122, 123, 211, 7928, 9487, 21001, 21002]
VALUES = ["", " ", "0", "1", "3", "-1", "Y", "P", "R M", ".", "-.5", "1e9", "9" * 29, "9" * 5000]
VALUES += ["é", "²", b"\xb2", "a=b", "a\x01b", "\x00", "\n", "22.005", "N", "RPI"]


def fix_message(random, seq, sender="ME", odd=0):
    kind = random.choice("DDDGGF124" if odd else "DDGF")
    fields = order_fields(f"o{seq}", random.choice("12"), 100, "22.00")
    fields[41] = f"o{random.randint(1, seq)}"
    for _ in range(odd):
        fields[random.choice(TAGS)] = random.choice([None, *VALUES])
    return fix_bytes(kind, seq, sender, fields)


def fix_message_that_counts(random, seq, sender):
    """A bad reset would leave a gap, and a message over the limit would end the session."""
    while True:
        message = fix_message(random, seq, sender, odd=2)
        if len(message) < 8000 and b"\x0135=4\x01" not in message:
            return message


def binary_message(random, seq, odd=0):
    values = order_values(f"o{seq}", random.choice("12"), 100, 2200)
    orig = {"OrigClientOrderID": f"o{random.randint(1, seq)}"}
    name, values = random.choice(
        [
            ("NEW_ORDER", values),
            ("REPLACE", values | orig),
            ("CANCEL", {"ClientOrderID": f"o{seq}"} | orig),
        ]
    )
    data = bytearray(binary_bytes(name, seq, **values))
    for _ in range(odd):
        data[random.randrange(4, len(data))] = random.choice(b"\x00\x01\xff 123456BPYRN")
    return bytes(data)


PROTOCOLS = pytest.mark.parametrize(
    ("dialect", "logon", "make"),
    [
        (FixDialect, fix_bytes("A", 1, "ME", {108: 30}), fix_message),
        (BinaryDialect, binary_bytes("LOGON", 1, SenderCompID="ME"), binary_message),
    ],
    ids=["fix", "binary"],
)


def mutated(random, data):
    data = bytearray(data)
    for _ in range(random.randint(1, 6)):
        at, other = random.randrange(len(data) + 1), random.randrange(len(data) + 1)
        data[at : at + random.choice((0, 1, 1, 7, 90))] = random.choice(
            [b"", random.randbytes(1), random.randbytes(40), data[other : other + 200], b"\x01"]
        )
    return bytes(data)


def chunks(random, data):
    at = 0
    while at < len(data):
        size = random.choice((1, 2, 7, 60, 500, 10_000))
        yield data[at : at + size]
        at += size


def steps_for(dialect, pieces):
    """What a connection would do with these reads, up to hanging up."""
    session, steps, logged_on = dialect(), [], False
    for piece in pieces:
        if logged_on:
            steps += session.receive(piece, 0)
        else:
            try:
                logged_on = bool(session.greet(piece, 0))
            except NoLogonError:
                break
            if logged_on:
                steps += session.log_on(ACCOUNT, 1, 1, 0) + session.receive(b"", 0)
    return list(takewhile(lambda step: step != HangUp(), steps))


def instructions(steps):
    return [step for step in steps if isinstance(step, Instruction)]


@PROTOCOLS
def test_a_good_stream_is_read_whole_however_it_is_cut(dialect, logon, make):
    for seed in SEEDS[:100]:
        random = Random(seed)
        stream = logon + b"".join(make(random, seq) for seq in range(2, 12))
        read = instructions(steps_for(dialect, chunks(random, stream)))
        assert [(x.ref, x.fault) for x in read] == [(f"o{n}", None) for n in range(2, 12)], seed


@PROTOCOLS
def test_a_mutated_stream_means_the_same_however_it_is_cut(dialect, logon, make):
    read = 0
    for seed in SEEDS:
        random = Random(seed)
        messages = [make(random, seq, odd=random.randint(0, 3)) for seq in range(2, 12)]
        stream = mutated(random, logon + b"".join(messages))
        whole = steps_for(dialect, [stream])
        assert steps_for(dialect, chunks(random, stream)) == whole, seed
        read += len(instructions(whole))
    assert read > len(SEEDS) / 2, "the streams are too broken to test much"


def test_whatever_a_client_types_comes_back_as_well_formed_fix():
    for seed in SEEDS:
        random, session, parser = Random(seed), FixDialect(), simplefix.FixParser()
        session.greet(fix_bytes("A", 1, "ME", {108: 30}), 0)
        session.log_on(ACCOUNT, 2, 1, 0)
        for step in session.receive(fix_message(random, 2, odd=4), 0):
            if isinstance(step, Say):
                parser.append_buffer(session.frame(step, 1, 0))
                assert all(value.isprintable() for value in read_fix(parser).values()), seed


@pytest.mark.parametrize("door", ["fix", "binary"])
def test_a_live_market_answers_odd_messages_and_survives_mutated_ones(floor, door):
    random, bystander = Random(door), floor.fix(1)
    if door == "fix":
        client = floor.fix()
        messages = [fix_message_that_counts(random, n, client.sender) for n in range(2, 800)]
    else:
        client = floor.binary()
        messages = [binary_message(random, n, odd=4) for n in range(2, 800)]
    with suppress(ConnectionError):
        client.socket.sendall(b"".join(messages[:-20]) + mutated(random, b"".join(messages[-20:])))
        client.socket.shutdown(1)
    assert len(list(iter(client.read, None))) > 700
    assert bystander.order("fine", 1, 1, "0.01")[150] == "0"
