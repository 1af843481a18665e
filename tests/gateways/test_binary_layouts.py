"""The binary messages to the byte, written out without the layouts' help; and the idle timer."""

from msgspec.structs import replace

from engine.orders import Terms
from sandbox.gateways.binary.session import BinaryDialect
from sandbox.gateways.sessions.orders import Instruction
from sandbox.gateways.sessions.steps import Counted, HangUp
from tests.support.binary import NAMED, binary_bytes

D3 = b"".join(
    (
        b"\x00\x43\x00\x64\x00\x00\x00\x07",  # type, length 100, sequence number
        b"\x00\x00\x01\xf4",  # 8 OrderQty 500
        b"\x00\x00\x00\xc8",  # 12 MaxFloorQty 200
        b"\x00\x00\x08\x99",  # 16 Price 2201
        b"\x00\x00\x00\x00",  # 20 OffsetPrice
        b"\x00\x00\x00\x32",  # 24 MinimumTradeSize 50
        b"\xff\xff\xff\xff",  # 28 StatusIndicators
        b"2",  # 32 PriceScale
        b"XYZ\0\0\0\0\0\0\0\0",  # 33 Symbol
        b"\0",  # 44 ExecInst
        b"5",  # 45 Side
        b"2",  # 46 OrderType
        b"1",  # 47 TimeInForce
        b"A",  # 48 Capacity
        b"D",  # 49 RoutingInstruction
        b"Y",  # 50 DOTReserve
        b"ACME\0",  # 51 OnBehalfOfCompID
        b"DSK1\0",  # 56 SenderSubID
        b"CLRF\0",  # 61 ClearingFirm
        b"ACCOUNT-10",  # 66 Account
        b"ABC 0001/02042013",  # 76 ClientOrderID
        b"MPID",  # 93 ClientID
        b"N",  # 97 SelfTradeType
        b"\0\0",  # 98 filler
    )
)
G3 = b"".join(
    (
        b"\x00\x73\x00\x78\x00\x00\x00\x08",  # type, length 120, sequence number
        b"\x00\x00\x00\x2a",  # 8 MEOrderID
        b"\x00\x00\x02\x58",  # 12 OrderQty 600
        b"\x00\x00\x00\xc8",  # 16 MaxFloorQty 200
        b"\x00\x03\x5c\x28",  # 20 Price 220200
        b"\x00\x00\x00\x00",  # 24 OffsetPrice
        b"\x00\x00\x00\x32",  # 28 MinimumTradeSize 50
        b"\xff\xff\xff\xff",  # 32 StatusIndicators
        b"4",  # 36 PriceScale
        b"XYZ\0\0\0\0\0\0\0\0",  # 37 Symbol
        b"\0",  # 48 ExecInst
        b"D",  # 49 RoutingInstruction
        b"5",  # 50 Side
        b"2",  # 51 OrderType
        b"1",  # 52 TimeInForce
        b"A",  # 53 Capacity
        b"Y",  # 54 DOTReserve
        b"ACME\0",  # 55 OnBehalfOfCompID
        b"DSK1\0",  # 60 SenderSubID
        b"CLRF\0",  # 65 ClearingFirm
        b"ACCOUNT-10",  # 70 Account
        b"ABC 0002/02042013",  # 80 ClientOrderID
        b"ABC 0001/02042013",  # 97 OrigClientOrderID
        b"MPID",  # 114 ClientID
        b"O",  # 118 SelfTradeType
        b"\0",  # 119 filler
    )
)
ORDER = Instruction(
    "order",
    "ABC 0001/02042013",
    symbol="XYZ",
    side="short",
    qty=500,
    price=220_100,
    terms=Terms(gtc=True, show=200, min=50, noroute=True, agency=True),
    stp="N",
    mpid="ACME",
    sub="DSK1",
    client="MPID",
    account="ACCOUNT-10",
)


def test_d3():
    assert BinaryDialect().receive(D3, 0) == [ORDER, Counted(8)]


def test_g3():
    changed = {"ref": "ABC 0002/02042013", "orig": ORDER.ref, "qty": 600, "price": 220_200}
    expected = replace(ORDER, action="replace", stp="O", number=42, **changed)
    assert BinaryDialect().receive(G3, 0) == [expected, Counted(9)]


def test_urout_for_a_prevented_self_trade(floor):
    client, trader = floor.binary(), floor.seats[0].trader
    client.order("resting", "1", 100, 2200, SelfTradeType="N")
    ack = client.order(ORDER.ref, "2", 100, 2200, SelfTradeType="N", Account="ACCOUNT-10")
    entry = floor.entries()[-1]
    assert ack["MEOrderID"] == entry.seq
    assert client.read()["bytes"] == b"".join(
        (
            b"\x00\xd1\x00\x38\x00\x00\x00\x03",  # type, length 56, sequence number
            entry.seq.to_bytes(4),  # 8 MEOrderID
            (entry.at_ms % 86_400_000).to_bytes(4),  # 12 Time
            b"\x04",  # 16 InformationCode
            trader.mpid.code.encode() + b"\0",  # 17 DeliverToCompID
            b"\0\0\0\0\0",  # 22 TargetSubID
            b"ACCOUNT-10",  # 27 Account
            b"ABC 0001/02042013",  # 37 OrigClientOrderID
            b"\0\0",  # 54 filler
        )
    )


def test_every_message_has_its_published_type_and_length():
    assert {name: (layout.type, layout.length) for name, layout in NAMED.items()} == {
        "HEARTBEAT": (0x0001, 8),
        "TEST_REQUEST": (0x0011, 8),
        "LOGON": (0x0021, 60),
        "LOGON_REJECT": (0x0141, 60),
        "NEW_ORDER": (0x0043, 100),
        "REPLACE": (0x0073, 120),
        "CANCEL": (0x0061, 92),
        "ACK": (0x0091, 56),
        "CANCEL_ACK": (0x00A1, 56),
        "UROUT": (0x00D1, 56),
        "REPLACED": (0x00E1, 60),
        "REJECT": (0x00F1, 116),
        "FILL": (0x0081, 116),
    }


def test_sixty_idle_seconds_get_a_test_request_and_sixty_more_a_disconnect():
    dialect = BinaryDialect()
    assert dialect.tick(59) == []
    assert [dialect.frame(say, 0, 60) for say in dialect.tick(60)] == [b"\0\x11\0\x08\0\0\0\0"]
    dialect.receive(binary_bytes("HEARTBEAT", 0), 61)
    assert [len(dialect.tick(now)) for now in (120, 121, 180)] == [0, 1, 0]
    assert dialect.tick(181) == [HangUp()]
