"""Orders over the binary gateway, through a real socket and a running market."""

from engine.commands import Close, NewOrder
from engine.orders import Terms
from sandbox.gateways.models import Login
from sandbox.markets.core.requests import Control
from tests.support.binary import order_values
from tests.support.fix import pick
from tests.support.trading import place


def test_an_order_is_acked_filled_replaced_reduced_and_cancelled(floor):
    client = floor.binary()
    ack = client.order("a", "1", 500, 2200, Account="ACCT")
    assert pick(ack, "type", "seq", "Account") == ("ACK", 1, "ACCT")
    floor.ask(place(floor.seats[1].pk, "s", "sell", 100, "22.00"))
    assert pick(
        client.read(),
        *("LastShares", "LastPrice", "PriceScale", "LeavesQty", "BillingIndicator", "ContraBroker"),
    ) == (100, 2200, "2", 400, "2", "ANON")
    client.send("REPLACE", **order_values("b", "1", 600, 2199, OrigClientOrderID="a"))
    sizes = {"OriginalOrderQty": 600, "CancelQty": 200, "LeavesQty": 300}
    client.send("CANCEL", ClientOrderID="c", OrigClientOrderID="b", **sizes)
    client.send("CANCEL", ClientOrderID="d", OrigClientOrderID="c")
    client.send("CANCEL", ClientOrderID="e", OrigClientOrderID="c")
    reports = client.drain()
    fields = "type", "seq", "ClientOrderID", "OrigClientOrderID", "LeavesQty", "InformationCode"
    assert [pick(report, *fields) for report in reports] == [
        ("REPLACED", 3, "b", None, 500, 0),
        ("REPLACED", 4, "c", None, 300, 1),
        ("UROUT", 5, None, "c", None, 0),
        ("REJECT", 6, "e", "c", None, None),
    ]
    assert {report["MEOrderID"] for report in reports} == {ack["MEOrderID"]}


def test_an_order_can_be_named_by_its_number_but_only_by_its_own_session(floor):
    client, other = floor.binary(), floor.binary(1)
    number = client.order("a", "1", 500, 2200)["MEOrderID"]
    other.order("a", "1", 500, 2200)
    for n, named in enumerate((number, 0, 1, 2**32 - 1)):
        other.send("CANCEL", ClientOrderID=f"x{n}", MEOrderID=named)
        assert pick(other.read(), "type", "RejectReason", "MEOrderID") == ("REJECT", 9, 0)
    client.send("REPLACE", **order_values("b", "1", 600, 2199, MEOrderID=number))
    assert pick(client.read(), "type", "LeavesQty") == ("REPLACED", 600)
    client.close()
    client = floor.binary(log_on=False)
    client.log_on(2)
    client.send("CANCEL", ClientOrderID="c", MEOrderID=number)
    assert pick(client.read(), "type", "OrigClientOrderID", "InformationCode") == ("UROUT", "b", 0)


def test_a_rejects_text_is_never_cut_in_mid_clause(floor):
    client, mpid = floor.binary(), floor.traders[0]["mpid"]
    cases = [
        ({"OrderType": "4"}, "OrderType is 1, 2, 3, 5 or B"),
        ({"Symbol": "NO"}, "This market has no such symbol"),
        ({"OnBehalfOfCompID": "NOPE"}, f"OnBehalfOfCompID must be {mpid}, your MPID"),
        ({"MinimumTradeSize": 50}, "An order has one time in force"),
        ({"Capacity": "I"}, "Capacity is A (agency) or P (principal)"),
        ({"OrderQty": 0}, "bad-quantity"),
    ]
    for n, (values, text) in enumerate(cases):
        assert client.order(f"o{n}", "1", 100, 2200, **values)["Text"] == text


def test_logon_replays_from_the_number_given(floor):
    client = floor.binary(log_on=False)
    client.log_on(CancelOnDisconnect="1")
    first, _ = client.order("a", "1", 100, 2200), client.order("b", "1", 100, 2100)
    client.close()
    with floor.binary(log_on=False) as client:
        assert client.log_on(0)["LastSeqReceived"] == 3
        replay = client.drain()
    assert replay[0]["bytes"] == first["bytes"]
    assert [pick(m, "seq", "InformationCode") for m in replay[2:]] == [(3, 2), (4, 2)]
    for last, expected in (3, [4]), (4, []), (0xFFFFFFFF, []):
        with floor.binary(log_on=False) as client:
            client.log_on(last)
            assert [message["seq"] for message in client.drain()] == expected
    assert pick(floor.binary(log_on=False).log_on(5), "RejectType", "LastSeqSent") == (2, 4)


def test_fields_become_terms_and_the_login_gives_the_level(floor):
    Login.objects.filter(seat=floor.seats[0]).update(stp_level="affiliate")
    cases = [
        ({"PriceScale": "0", "Price": 22}, 220_000, Terms()),
        ({"OrderType": "3", "TimeInForce": "1"}, None, Terms(stop=220_000, gtc=True)),
        ({"OrderType": "5", "Price": 0}, None, Terms(cls=True)),
        ({"MaxFloorQty": 10}, 220_000, Terms()),
        ({"MaxFloorQty": 10, "DOTReserve": "Y"}, 220_000, Terms(show=10)),
        ({"MinimumTradeSize": 50, "TimeInForce": "3"}, 220_000, Terms(min=50, ioc=True)),
        ({"RoutingInstruction": "D", "Capacity": "A"}, 220_000, Terms(noroute=True, agency=True)),
        ({"RoutingInstruction": "2", "TimeInForce": ""}, 220_000, Terms(retail=True)),
    ]
    client = floor.binary()
    for n, (values, *_) in enumerate(cases):
        client.send("NEW_ORDER", **order_values(f"o{n}", "1", 100, 2200, **values))
    client.drain()
    commands = [entry.command for entry in floor.entries()]
    placed = [(c.price, c.terms, c.level) for c in commands if isinstance(c, NewOrder)]
    assert placed == [(price, terms, "affiliate") for _, price, terms in cases]


def test_faults_get_a_reject_and_bad_framing_a_disconnect(floor):
    client = floor.binary()
    client.order("used", "1", 100, 2200)
    for id, values, reason in (
        ("used", {}, 1),
        ("", {}, 0),
        ("scale", {"PriceScale": "7"}, 3),
        ("peg", {"OrderType": "P"}, 4),
        ("side", {"Side": "9"}, 4),
        ("theirs", {"OnBehalfOfCompID": floor.traders[1]["mpid"]}, 11),
    ):
        reject = client.order(id, "1", 100, 2200, **values)
        assert pick(reject, "RejectReason", "RejectMsgType", "ClientOrderID") == (reason, "1", id)
    floor.ask(Control(Close()))
    assert pick(client.read(), "type", "InformationCode") == ("UROUT", 3)
    client.socket.sendall(b"\x00\x43\x00\x63\x00\x00\x00\x09")
    assert pick(client.read(), "type", "Text") == ("REJECT", "Type 0x0043 has 100 bytes.")
    assert client.read() is None
