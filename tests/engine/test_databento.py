import gzip
import io
import zipfile
from datetime import UTC, datetime, timedelta
from itertools import islice

import pytest
from msgspec.structs import astuple, replace

from engine.flow_messages import ADD, DELETE, EXECUTION, PARTIAL_CANCEL
from engine.lobster import read_messages
from engine.replay import Summary, replay
from engine.text import LineError, TextError
from sandbox.classroom.lessons.flow import pack_flow, synthetic_flow, unpack_flow

HEADER = (
    "ts_recv,ts_event,rtype,publisher_id,instrument_id,action,side,price,size,channel_id,"
    "order_id,flags,ts_in_delta,sequence,symbol"
)
MIDNIGHT = datetime(2024, 6, 21, tzinfo=UTC)


def row(action, side, price, size, order, time="2024-06-21T13:30:00.000000001Z", symbol="XYZ"):
    return f"{time},{time},160,2,38,{action},{side},{price},{size},0,{order},130,0,1,{symbol}"


def file_of(*rows):
    return io.BytesIO("\n".join([HEADER, *rows]).encode())


def as_databento(messages, *, pretty):
    """As Databento reports Nasdaq: an execution is a Trade, a Fill and a Cancel."""
    for m in messages:
        when = MIDNIGHT + timedelta(seconds=m.time)
        time = f"{when:%Y-%m-%dT%H:%M:%S.%f}000Z" if pretty else f"{when.timestamp() * 1e6:.0f}000"
        price = f"{m.price / 10_000:.9f}" if pretty else m.price * 100_000
        side, other = "BA"[:: m.direction]
        if m.type == EXECUTION:
            yield row("T", other, price, m.qty, 0, time)
            yield row("F", side, price, m.qty, m.order_id, time)
        yield row("A" if m.type == ADD else "C", side, price, m.qty, m.order_id, time)


@pytest.mark.parametrize("seed", range(4))
def test_the_same_flow_gives_the_same_replay_and_lesson_in_either_format(seed):
    messages = list(islice(synthetic_flow(seed, 220_000), 1500))
    rows = list(as_databento(messages, pretty=seed % 2))
    expected = replace(replay(messages), messages=len(rows))
    assert expected.same_order > 50
    assert replay(read_messages(file_of(*rows))) == expected
    lobster = "\n".join(",".join(map(str, astuple(each))) for each in messages)
    ours, theirs = pack_flow(file_of(*rows)), pack_flow(io.BytesIO(lobster.encode()))
    assert ours[1:] == theirs[1:]
    assert list(unpack_flow(ours.data)) == list(unpack_flow(theirs.data))


@pytest.mark.parametrize("after_the_fill", [("C", 40), ("M", 60)])
def test_filled_shares_leave_the_order_once(after_the_fill):
    action, size = after_the_fill
    rows = [row("A", "B", 22, 100, 7), row("T", "A", 22, 40, 0), row("F", "B", 22, 40, 7)]
    rows += [row(action, "B", 22, size, 7), row("C", "B", 22, 10, 7), row("C", "B", 22, 50, 7)]
    sent = [(m.type, m.qty) for m in read_messages(file_of(*rows)) if m.type <= EXECUTION]
    assert sent == [(ADD, 100), (EXECUTION, 40), (PARTIAL_CANCEL, 10), (DELETE, 50)]


@pytest.mark.parametrize(("price", "size", "first"), [(22, 50, 1), (22, 150, 2), (21.99, 50, 2)])
def test_a_modified_order_keeps_its_place_only_if_it_gets_smaller(price, size, first):
    rows = [row("A", "B", 22, 100, 1), row("A", "B", 22, 100, 2), row("M", "B", price, size, 1)]
    summary = replay(read_messages(file_of(*rows, row("F", "B", 22, 30, first))))
    assert summary == Summary(4, 1, 1, 30, open_orders=2, rejected=0)


def test_a_clear_empties_the_book_and_is_one_row():
    rows = [row("R", "N", "", 0, 0), row("A", "B", 22, 100, 1), row("A", "A", 23, 5, 2**64 - 1)]
    rows += [row("R", "N", 2**63 - 1, 0, 0), row("N", "N", "", 0, 0), row("A", "B", 21, 1, 3)]
    assert replay(read_messages(file_of(*rows))) == Summary(6, 0, 0, 0, open_orders=1, rejected=0)


def test_a_batch_download_is_read_from_its_zip():
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("symbology.csv", "raw_symbol,instrument_id,date")
        archive.writestr("xnas-itch-20240621.mbo.csv", file_of(row("A", "B", 22, 9, 1)).read())
    packed.seek(0)
    assert [(m.time, m.qty, m.price) for m in read_messages(packed)] == [(48_600, 9, 220_000)]


@pytest.mark.parametrize(
    ("bad", "says"),
    [
        (row("A", "B", 22, 1, 2, symbol="ABC"), "more than one symbol: XYZ and ABC"),
        (row("X", "B", 22, 1, 2), "action is 'X'"),
        (row("A", "N", 22, 1, 2), "side is 'N'"),
        (row("A", "B", "cheap", 1, 2), "price is 'cheap'"),
        (row("A", "B", '"1,234"', 1, 2), "decimal point"),
        (row("A", "B", "", 1, 2), "has no price"),
        (row("A", "B", "5.8533E+11", 1, 2), "rounded the price"),
        (row("A", "B", 22, -1, 2), "size is '-1'"),
        (row("A", "B", 22, 1, "1.61E+12"), "rounded the order_id"),
        (row("A", "B", 22, 1, 2, time="1.71898E+18"), "rounded the ts_recv"),
        (row("A", "B", 22, 1, 2, time="21/06/2024 13:30"), "ts_recv is '21/06/2024 13:30'"),
        (row("A", "B", 22, 1, 2)[:75], "cut short"),
    ],
)
def test_a_bad_row_is_named_by_its_line(bad, says):
    with pytest.raises(LineError, match=says) as raised:
        list(read_messages(file_of(row("A", "B", 22, 1, 1), bad)))
    assert raised.value.line == 3


ITCH = b"\x00\x0cS\x00\x00\x00\x00\x0a\x11\xea\x0e\x8cCO\x00'R\x00\x01\x00\x00\nGa\xd2A       " * 9
PCAP = b"\x0a\x0d\x0d\x0a\x1c\x00\x00\x00\x4d\x3c\x2b\x1a\x01\x00\x00\x00" + b"\xff" * 8 + bytes(40)


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (ITCH, "does not read Nasdaq ITCH, IEX DEEP"),
        (gzip.compress(ITCH), "does not read Nasdaq ITCH, IEX DEEP"),
        (gzip.compress(PCAP), "does not read Nasdaq ITCH, IEX DEEP"),
        (b"A,1,0,34200000,17,B,100,XYZ,220000", "does not read Nasdaq ITCH, IEX DEEP"),
        (b"\x28\xb5\x2f\xfd\x04\x58\x00\x00\x91\x07\x00\x00\x01", "no zstd"),
        (HEADER.replace("order_id", "depth").encode(), "no order_id column.*MBO"),
        (row("A", "B", 22, 1, 1).encode(), "needs its header row"),
    ],
)
def test_a_format_that_is_not_read_is_named(data, says):
    with pytest.raises(TextError, match=says):
        list(read_messages(io.BytesIO(data)))
