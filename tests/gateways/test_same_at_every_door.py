"""The STP scenarios, through each door of a real server, against what the engine makes of them."""

import json
from collections import defaultdict
from contextlib import ExitStack, closing
from pathlib import Path

import httpx
import pytest

from engine import events as e
from engine.commands import NewOrder, Open
from engine.identity import Identity
from engine.orders import PLAIN
from engine.prices import format_price, parse_price
from engine.scenario.parse import parse
from engine.scenario.play import play_case
from sandbox.gateways.binary.outbound import REJECT_REASONS
from tests.support.binary import BinaryClient, order_values
from tests.support.fix import FixClient, order_fields, pick
from tests.support.gateways import gateway_server
from tests.support.trading import Client

SCENARIOS = Path(__file__).parents[1] / "scenarios" / "core"
SIDES = {"buy": "1", "sell": "2"}


def orders_of(case):
    return [step.command for step in case.steps if isinstance(step.command, NewOrder)]


def every_door_can_say(case):
    """An open, then plain limit orders from traders who are each a firm."""
    commands = [step.command for step in case.steps if step.command != "book"]
    return commands == [Open(), *orders_of(case)] and all(
        order.terms == PLAIN
        and order.price
        and order.side in SIDES
        and order.level is None
        and len(order.stp or "") < 2
        and order.owner == Identity.alone(order.owner.firm)
        for order in orders_of(case)
    )


CASES = [
    case
    for name in ("stp", "arca-examples", "nsx-examples")
    for case in parse((SCENARIOS / f"{name}.scenario").read_text(encoding="utf-8")).cases
    if every_door_can_say(case)
]


def expected(case):
    """What each order's owner should learn, in order."""
    told = defaultdict(list)
    for event in (event for played in play_case(case) for event in played.events):
        match event:
            case e.Accepted():
                told[event.id].append(("accepted",))
            case e.Rejected():
                told[event.id].append(("rejected", event.reason))
            case e.Trade():
                for id in event.buy_id, event.sell_id:
                    told[id].append(("fill", event.qty, event.price))
            case e.Reduced():
                told[event.id].append(("reduced", event.open_qty))
            case e.Cancelled():
                told[event.id].append(("cancelled", event.reason))
    return told


def from_json(message):
    match message["type"]:
        case "accepted":
            return ("accepted",)
        case "fill":
            return "fill", message["qty"], parse_price(message["price"])
        case "reduced":
            return "reduced", message["open"]
        case "rejected" | "cancelled":
            return message["type"], message["reason"]


class WebSocket:
    def __init__(self, server, market, n):
        self.client = Client(server, market, n)

    def send(self, order):
        self.client.order(order.id, order.side, order.qty, format_price(order.price), stp=order.stp)

    def told(self):
        self.client.send("cancel", id="the end")
        self.client.expect("rejected", id="the end")
        return [(m["id"], from_json(m)) for m in self.client.seen if from_json(m)][:-1]

    def close(self):
        self.client.__exit__()


class Rest:
    def __init__(self, server, market, n):
        headers = {"Authorization": f"Bearer {market['traders'][n]['token']}"}
        self.client = httpx.Client(
            base_url=f"{server.url}/api", headers=headers, timeout=60, trust_env=False
        )
        self.ids = []

    def send(self, order):
        body = {"id": order.id, "symbol": "XYZ", "side": order.side, "qty": order.qty}
        self.client.post(
            "/orders", json=body | {"price": format_price(order.price), "stp": order.stp}
        )
        self.ids.append(order.id)

    def told(self):
        messages = [
            m for id in self.ids for m in self.client.get(f"/orders/{id}").json()["messages"]
        ]
        return [(m["id"], from_json(m)) for m in messages if from_json(m)]

    def close(self):
        self.client.close()


class Fix:
    def __init__(self, server, market, n):
        self.client = FixClient(server.fix_port, market["traders"][n])
        self.client.log_on()
        self.mpid, self.reports = market["traders"][n]["mpid"], []

    def send(self, order):
        marks = {7928: order.stp, 109: self.mpid}
        price = format_price(order.price)
        self.client.send("D", order_fields(order.id, SIDES[order.side], order.qty, price, marks))
        self.reports += self.client.drain()

    def told(self):
        for report in self.reports + self.client.drain():
            fill = "fill", int(report[32]), parse_price(report[31])
            by_stp = report.get(58) == "UROUT - Self-Trade Prevented"
            meanings = {
                "0": ("accepted",),
                "4": ("cancelled", "stp" if by_stp else "?"),
                "8": ("rejected", report.get(58, "").split(":")[0]),
                "D": ("reduced", int(report[151])),
            }
            yield report[11], (meanings | {"1": fill, "2": fill})[report[150]]

    def close(self):
        self.client.close()


class Binary(Fix):
    def __init__(self, server, market, n):
        self.client = BinaryClient(server.binary_port, market["traders"][n])
        self.client.log_on()
        self.mpid, self.reports = market["traders"][n]["mpid"], []

    def send(self, order):
        marks = {"SelfTradeType": order.stp or "", "ClientID": self.mpid, "PriceScale": "4"}
        values = order_values(order.id, SIDES[order.side], order.qty, order.price, **marks)
        self.client.send("NEW_ORDER", **values)
        self.reports += self.client.drain()

    def told(self):
        reasons = {number: reason for reason, number in REJECT_REASONS.items()}
        for m in self.reports + self.client.drain():
            match m["type"], m.get("InformationCode"):
                case "ACK", _:
                    yield m["ClientOrderID"], ("accepted",)
                case "FILL", _:
                    price = m["LastPrice"] * 10 ** (4 - int(m["PriceScale"]))
                    yield m["ClientOrderID"], ("fill", m["LastShares"], price)
                case "REPLACED", 1:
                    yield m["ClientOrderID"], ("reduced", m["LeavesQty"])
                case "UROUT", 4:
                    yield m["OrigClientOrderID"], ("cancelled", "stp")
                case _:
                    yield m["ClientOrderID"], ("rejected", reasons[m["RejectReason"]])


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with gateway_server(tmp_path_factory.mktemp("doors")) as running:
        yield running


def create_markets(server, rulebooks):
    printed = server.shell(f"""
        from django.core.management import call_command
        for rulebook in {rulebooks!r}:
            call_command("create_market", "--open", "--json", traders=5, rulebook=rulebook)
    """)
    return [json.loads(line) for line in printed.splitlines()]


def test_the_cases_cover_every_rulebook_and_outcome():
    assert len({case.rulebook for case in CASES}) == 4
    kinds = {each[0] for case in CASES for told in expected(case).values() for each in told}
    assert kinds == {"accepted", "rejected", "fill", "reduced", "cancelled"}


@pytest.mark.parametrize("door", [WebSocket, Rest, Fix, Binary])
def test_the_scenarios_have_the_same_outcomes(server, door):
    markets = create_markets(server, [case.rulebook.name for case in CASES])
    for case, market in zip(CASES, markets, strict=True):
        firms = dict.fromkeys(order.owner.firm for order in orders_of(case))
        with ExitStack() as held:
            for n, firm in enumerate(firms):
                firms[firm] = held.enter_context(closing(door(server, market, n)))
            for order in orders_of(case):
                firms[order.owner.firm].send(order)
            told = defaultdict(list)
            for id, outcome in (each for trader in firms.values() for each in trader.told()):
                told[id].append(outcome)
        assert told == expected(case), case.title


def test_a_fix_order_is_stopped_against_its_firms_browser_order(server):
    (market,) = create_markets(server, ["nyse-2013"])
    server.shell(f"""
        from sandbox.markets.models import Seat
        one, two, *_ = Seat.objects.filter(market__code="{market["code"]}")
        two.trader.mpid = one.trader.mpid
        two.trader.save()
    """)
    with (
        Client(server, market, 0) as browser,
        FixClient(server.fix_port, market["traders"][1]) as fix,
    ):
        fix.log_on()
        browser.order("b", "buy", 100, "22.00", stp="N")
        fix.order("s", 2, 100, "22.00", {7928: "N", 109: market["traders"][0]["mpid"]})
        assert pick(fix.read(), 11, 150, 58) == ("s", "4", "UROUT - Self-Trade Prevented")


def test_start_prints_the_gateways_addresses(server):
    assert f"FIX 4.2: 127.0.0.1:{server.fix_port}, TargetCompID OPENBELL" in server.output
    assert f"NYSE binary: 127.0.0.1:{server.binary_port}" in server.output
