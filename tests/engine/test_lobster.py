import io

import pytest

from engine.commands import Cancel, NewOrder, Replace
from engine.identity import Identity
from engine.lobster import Message, read_messages, to_commands
from engine.orders import Terms
from engine.replay import Summary, replay
from engine.text import LineError
from tests.support.market_data import AAPL_HOUR, open_or_skip

ROWS = "34200.5,1,11,1000,220000,1\n34201,4,11,40,220000,-1\n"
MESSAGES = [Message(34200.5, 1, 11, 1000, 220_000, 1), Message(34201, 4, 11, 40, 220_000, -1)]
HEADER = "Time,Type,Order ID,Size,Price,Direction\n"


def read(text):
    return list(read_messages(io.BytesIO(text.encode())))


@pytest.mark.parametrize(
    "text",
    [
        ROWS,
        ROWS.strip(),
        f"AAPL, 21 June\n\n{HEADER}{ROWS},,,,,\n",
        f"0,1,2,3,4,5\n{ROWS}",
        HEADER + ROWS.replace("\n", f"\n{HEADER}"),
        ROWS.replace("\n", ",null\n"),
        ROWS.replace("\n", ",UBSS\n"),
        ROWS.replace(",", "\t"),
        ROWS.replace(",", " "),
        ROWS.replace(",", ";").replace(".", ","),
        ROWS.replace("220000", "220000.0").replace("1000", '"1,000"'),
        ROWS.replace("34200.5", '"34,200.5"').replace("34201", '"34,201"'),
        ",time,type,id,price,size,side\n0,34200.5,1,11,220000,1000,1\n1,34201,4,11,220000,40,-1",
    ],
)
def test_copies_in_the_wild(text):
    assert read(text) == MESSAGES


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("34200,1,11,100", "only 4 columns"),
        ("34200,9,11,100,220000,1", "type is '9'"),
        ("34200,1,11,-5,220000,1", "size is '-5'"),
        ("34200,1,11,100,22.05,1", "dollars times 10,000"),
        ("34200,1,11,100,220000,B", "direction is 'B'"),
        ("34200,1,1.61E+07,100,220000,1", "rounded the order id"),
        ("#REF!,1,11,100,220000,1", "time is '#REF!'"),
        ("inf,1,11,100,220000,1", "time is 'inf'"),
        ("1,1,1,1,1,1],[1,1,1,1,1,1", "direction is"),
        ("the end", "not a message"),
    ],
)
def test_a_bad_row_is_named_by_its_line(row, message):
    with pytest.raises(LineError, match=message) as raised:
        read(f"{HEADER}{ROWS * 5000}{row}\n{ROWS}")
    assert raised.value.line == 10_002


def test_another_kind_of_file_is_not_an_empty_one():
    with pytest.raises(LineError, match="line 1: This is not a message"):
        read("hello\nworld\n")


def test_a_file_is_read_only_as_far_as_it_is_needed():
    file = io.BytesIO(ROWS.encode() * 100_000)
    assert next(read_messages(file)) == MESSAGES[0]
    assert file.tell() < 200_000


def test_each_type_of_message_has_its_command():
    buyer, seller = Identity.alone("B"), Identity.alone("S")
    rows = ["1,1,7,100,50,-1", "2,2,7,30,50,-1", "3,2,7,100,50,-1", "4,3,7,70,50,-1"]
    rows += ["5,4,7,10,50,-1", "6,4,8,10,50,1", "7,2,8,1,50,1", "8,5,0,9,50,1", "9,7,0,0,-1,-1"]
    pairs = to_commands(read("\n".join(rows)), {"7": 100}.get, buyer, seller)
    assert [(message.time, command) for message, command in pairs] == [
        (1, NewOrder("7", seller, "sell", 100, 50)),
        (2, Replace("7", 70)),
        (3, Cancel("7")),
        (4, Cancel("7")),
        (5, NewOrder("x1", buyer, "buy", 10, 50, Terms(ioc=True))),
        *((time, None) for time in (6, 7, 8, 9)),
    ]


def test_replay_counts_only_whole_fills_of_nasdaqs_order():
    rows = [
        "1,1,1,100,220000,1",
        "1,1,2,100,220000,1",
        "2,4,1,40,220000,1",
        "3,2,1,10,220000,1",  # keeps its place, with 50 open
        "4,4,2,20,220000,1",  # fills order 1 here
        "5,4,1,50,220000,1",  # takes two trades
        "6,1,3,100,220050,1",  # between ticks
    ]
    assert replay(read("\n".join(rows))) == Summary(7, 3, 1, 110, open_orders=1, rejected=1)


def test_the_real_aapl_hour():
    with open_or_skip(AAPL_HOUR) as file:
        assert replay(read_messages(file)) == Summary(91_997, 4_055, 3_989, 349_614, 380, 0)
