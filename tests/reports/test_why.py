import pytest
from msgspec.structs import replace

from engine.commands import Return, SetAway, SetPriceTest
from engine.events import Cancelled
from engine.scenario.parse import parse
from engine.scenario.transcript import WHY, transcript
from sandbox.markets.auth import cookie_name
from sandbox.markets.core.companions import Companion
from sandbox.markets.core.requests import CancelAll, CancelOrder, Control, Origin
from sandbox.markets.live.journal import OfflineMarket, run_offline
from sandbox.reports.why import CLEARED, DISCONNECTED, MARKED_SHORT
from tests.reports.stored import two_firm_market
from tests.support.trading import place


@pytest.fixture
def market(course):
    return two_firm_market(course)


def ask(client, market, seat, seq, n, order_id):
    client.cookies[cookie_name(market.code)] = seat.key
    return client.get(f"/m/{market.code}/why/{seq}/{n}/", {"id": order_id})


def meet(market, ann, abe):
    """Events: accepted, prevented, Ann's order reduced, Abe's cancelled."""
    orders = [
        place(ann.pk, "b 1", "buy", 777, "22.00", stp="N"),
        place(abe.pk, "s1", "sell", 300, "22.00", stp="D"),
    ]
    return run_offline(market.code, orders)[-1].seq


def test_each_side_gets_the_words_of_play_explain(client, market):
    market, ann, abe, _ = market
    seq = meet(market, ann, abe)
    scenario = parse(
        "trader ann mpid=ALFA\ntrader abe mpid=ALFA\nopen\n"
        "b1 ann buy 777 22.00 stp=N\ns1 abe sell 300 22.00 stp=D"
    )
    played = [x.removeprefix(WHY) for x in transcript(scenario, explain=True) if x.startswith(WHY)]
    told = [ask(client, market, ann, seq, 2, "b 1"), ask(client, market, abe, seq, 3, "s1")]
    assert [response.json() for response in told] == [{"text": text} for text in played]
    assert "NYSE National Rule 7.31(i)(2)(C)" in played[1]
    assert not any(secret in played[1] for secret in ("Ann", "777", "b 1"))


def test_nothing_is_told_of_anothers_order_or_of_no_event(client, market):
    market, ann, abe, bob = market
    seq = meet(market, ann, abe)
    for seat, *event in [
        (abe, seq, 2, "b 1"),
        (abe, seq, 2, "s1"),
        (abe, seq, 2, f"{ann.pk}:b 1"),
        (bob, seq, 3, "s1"),
        (abe, seq, 4, "s1"),
        (abe, seq + 1, 0, "s1"),
        (abe, 10**30, 0, "s1"),
        (abe, seq, 3, "\0"),
    ]:
        assert ask(client, market, seat, *event).status_code == 404


def test_it_needs_a_seat_in_that_market_and_a_get(client, instructor_client, market, other_course):
    market, ann, abe, _ = market
    url = f"/m/{market.code}/why/{meet(market, ann, abe)}/3/?id=s1"
    assert instructor_client.get(url).status_code == 404
    client.cookies[cookie_name(market.code)] = two_firm_market(other_course)[2].key
    assert client.get(url).status_code == 404
    client.cookies[cookie_name(market.code)] = abe.key
    assert (client.get(url).status_code, client.post(url).status_code) == (200, 405)


@pytest.mark.parametrize(("side", "marked"), [("sell", True), ("short", False)])
def test_a_sell_is_said_to_be_marked_short_where_that_made_the_difference(
    client, market, side, marked
):
    market, ann, _, bob = market
    *_, moved, cancelled = run_offline(
        market.code,
        [
            Control(SetPriceTest(True)),
            place(bob.pk, "b1", "buy", 100, "21.95"),
            place(ann.pk, "s1", side, 1001, "21.90"),
            CancelOrder(bob.pk, "b1"),
            CancelOrder(ann.pk, "s1"),
        ],
    )
    assert ask(client, market, ann, moved.seq, 1, "s1").json()["text"] == (
        "Your order moved from $21.96 to $21.90 because a short sale is held above the bid for as "
        f"long as the price test is on{f' ({MARKED_SHORT})' * marked}. The move made it the "
        "incoming order, so its modifier decides any STP. That is our ruling, since NYSE National "
        "Rule 7.31(i)(2) does not say, though NYSE's 2013 notice states it (item 5)."
    )
    assert "short" not in ask(client, market, ann, cancelled.seq, 0, "s1").json()["text"]


@pytest.mark.parametrize("routed", [False, True])
@pytest.mark.parametrize(
    ("who", "words"), [("ann", "you cancelled it"), ("lesson", CLEARED), ("line", DISCONNECTED)]
)
def test_a_cancel_is_put_down_to_whoever_made_it(client, market, who, words, routed):
    market, ann, *_ = market
    stored, line = OfflineMarket(market.code), Origin("fix", "LINE")
    exchange = stored.exchange

    class Lesson(Companion):
        def on_beat(self):
            return [CancelAll(ann.pk)]

    entries = exchange.handle(Control(SetAway(None, 220_000 if routed else None)))
    entries += exchange.handle(replace(place(ann.pk, "b1", "buy", 100, "22.00"), origin=line))
    if who == "lesson":
        exchange.companions["lesson"] = Lesson(exchange)
        entries += exchange.beat()
    else:
        entries += exchange.handle(CancelAll(ann.pk, None, "LINE" if who == "line" else None, line))
    entries += exchange.handle(Control(Return(f"{ann.pk}:b1", 0)))
    stored.commit(entries)
    [place_in_record] = [
        (entry.seq, n)
        for entry in entries
        for n, event in enumerate(entry.events)
        if isinstance(event, Cancelled)
    ]
    assert words in ask(client, market, ann, *place_in_record, "b1").json()["text"]
