import io

import pytest
from django.core.management import CommandError, call_command

from engine.commands import Open
from engine.prices import MAX_QTY
from engine.scenario.outcomes import outcome_line
from engine.scenario.parse import parse
from engine.scenario.transcript import differences
from sandbox.markets.core.requests import CancelOrder, Control, ReplaceOrder
from sandbox.markets.live.journal import run_offline
from sandbox.reports.scenario_export import scenario
from tests.reports.random_market import SEEDS, random_market
from tests.reports.stored import two_firm_market
from tests.support.trading import make_exchange, place


@pytest.mark.parametrize("seed", SEEDS)
def test_playing_an_export_reproduces_its_outcomes(seed):
    setup, entries = random_market(seed)
    text = "".join(scenario(setup, lambda _: entries))
    exported = parse(text)
    assert [case.listing for case in exported.cases] == list(setup.listings)
    assert differences(exported) == []
    outcomes = [
        x for entry in entries if not entry.refused for x in entry.events if outcome_line(x)
    ]
    assert text.count("\n> ") == len(outcomes)


@pytest.mark.parametrize("number", [-(2**62), 0, MAX_QTY + 1, 10**15, 2**62])
def test_any_number_that_a_door_lets_in_plays_back_the_same(number):
    exchange = make_exchange(opened=False)
    requests = [
        Control(Open()),
        place(1, "show", "buy", 100, "22.00", show=number),
        place(1, "min", "buy", 100, "22.00", min=number),
        place(1, "qty", "buy", number, "22.00"),
        place(1, "plain", "buy", 100, "21.00"),
        ReplaceOrder(1, "plain", qty=number),
        place(2, "sell", "sell", 150, "21.00"),
    ]
    entries = [entry for request in requests for entry in exchange.handle(request)]
    assert differences(parse("".join(scenario(exchange.setup, lambda _: entries)))) == []


def test_the_command_names_nobody_and_leaves_out_what_never_reached_the_engine(course):
    market, ann, abe, _ = two_firm_market(course, max_order_qty=5000, rulebook="arca-2009")
    requests = [
        place(ann.pk, "Ann's # bid", "buy", 500, "22.00", stp="N"),
        place(ann.pk, "too big", "buy", 5001, "22.00"),
        CancelOrder(ann.pk, "unknown"),
        place(abe.pk, "s1", "sell", 1200, "22.00", stp="D"),
    ]
    run_offline(market.code, requests)
    call_command("export_scenario", market.code.lower(), stdout=(out := io.StringIO()))
    assert out.getvalue().splitlines() == [
        f"case XYZ in market {market.code}",
        "rulebook arca-2009",
        "symbol XYZ close=22.00",
        "open",
        "trader t1 mpid=ALFA firm=ALFACO session=line1 party=user1",
        "o1 t1 buy 500 22.00 stp=N",
        "trader t2 mpid=ALFA firm=ALFACO session=line2 party=user2",
        "o2 t2 short 1200 22.00 stp=D",
        "> cancelled o1 500 stp",
        "> reduced o2 500 stp",
    ]


def test_an_unknown_code_is_said_to_be(db):
    with pytest.raises(CommandError, match="No market has the code 'NOPE'"):
        call_command("export_scenario", "nope")
