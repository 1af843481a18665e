"""Who gets which frames of a stored market, and when."""

import pickle
import random

import msgspec
import pytest
from django.test import Client

from engine.commands import Close, NextDay, Open
from engine.events import Prevented, Trade, order_ids
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.console.shown import show_frames, step_frames, take_down_frames
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.starting import start_lesson
from sandbox.lab.frames.replay import Replay
from sandbox.lab.frames.story import frames_of
from sandbox.lab.frames.viewers import Audience, Trader
from sandbox.markets import history
from sandbox.markets.auth import cookie_name
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import Control, ReplaceOrder
from sandbox.markets.live.journal import OfflineMarket, run_offline
from sandbox.markets.seating import join
from sandbox.reports import frames
from tests.reports.random_market import random_market
from tests.reports.stored import read_page, two_firm_market, words
from tests.support.lessons import Offline
from tests.support.trading import place


@pytest.fixture(autouse=True)
def no_replays_of_other_tests():
    frames._replays.clear()


def get(client, seat, path, **query):
    client.cookies[cookie_name(seat.market.code)] = seat.key
    return client.get(f"/m/{seat.market.code}/why/{path}/", query)


def cancel_newest(market, ann, abe):
    """Events: accepted, prevented, and Abe's order cancelled. Ann's hidden order loses nothing."""
    orders = [
        place(ann.pk, "b1", "buy", 777, "22.01", stp="N", show=0),
        place(abe.pk, "s1", "sell", 300, "22.00", stp="N"),
    ]
    return run_offline(market.code, orders)[-1].seq


def greeting(market, seat):
    spared = OfflineMarket(market.code).exchange.companions["spared"]
    return list(spared.greet(Viewer(seat.pk)))


def text(drawn):
    return msgspec.json.encode(drawn).decode()


def chips(frame):
    return [chip for row in frame.rows for chip in (*row.bids, *row.asks)]


def test_whoever_lost_nothing_hears_at_the_close(client, course):
    market, ann, abe, bob = two_firm_market(course)
    seq = cancel_newest(market, ann, abe)
    assert greeting(market, ann) == []
    assert get(client, ann, f"{seq}/1", id="b1").status_code == 404
    assert get(client, ann, f"{seq}/1/frames", id="b1").status_code == 404

    for commands in ([Close()], [NextDay(), Open()]):
        run_offline(market.code, map(Control, commands))
        (told,) = greeting(market, ann)
        assert (told["type"], told["id"], told["seq"], told["n"]) == ("met", "b1", seq, 1)
        assert "your order stayed" in get(client, ann, f"{seq}/1", id="b1").json()["text"]
    assert greeting(market, abe) == greeting(market, bob) == []
    assert get(client, bob, f"{seq}/1", id="b1").status_code == 404


def test_alone_she_hears_at_once(client, course):
    market, ann, abe, _ = two_firm_market(course, solo=True)
    seq = cancel_newest(market, ann, abe)
    assert [told["seq"] for told in greeting(market, ann)] == [seq]
    assert get(client, ann, f"{seq}/1", id="b1").status_code == 200


def test_the_class_sees_a_hidden_order_only_once_it_has_ended(course):
    market, ann, abe, _ = two_firm_market(course)
    seq = cancel_newest(market, ann, abe)
    shown = text(frames.for_class(market.pk, seq, 1))
    assert "Firm A's sell" in shown
    assert not any(secret in shown for secret in ("777", "22.01", "ALFA", "Abe"))
    run_offline(market.code, [Control(Close())])
    shown = text(frames.for_class(market.pk, seq, 1))
    assert "777" in shown
    assert "ALFA" not in shown


def test_a_round_that_hides_stp_draws_a_self_trade_as_any_trade(course):
    market = start_lesson(course, "first-orders", seed=1)
    seat, running = join(market, "Ada"), Offline(market)
    running.handle(controls.set_robots(False))
    running.handle(controls.start())
    running.handle(controls.advance())
    running.handle(place(seat.pk, "b", "buy", 100, "22.00"))
    running.handle(place(seat.pk, "s", "sell", 100, "22.00"))
    entry = next(history.order_entries(market.pk, seat.pk, "s"))
    assert entry.events[1].self_trade

    def titles():
        views = frames.for_trader(seat.pk, entry.seq, entry.seq, 1)
        return {frame.title for frame in views + frames.for_class(market.pk, entry.seq, 1)}

    assert titles() == {"Before", "What moved", "They trade", "After"}
    running.handle(controls.advance())
    assert titles() == {"Before", "What moved", "A self-trade", "After"}


@pytest.mark.parametrize("seed", range(4))
def test_no_frame_holds_anothers_hidden_order(course, seed, monkeypatch):
    """Only hidden orders and reserves are for a million shares, and none of them is ever filled."""
    monkeypatch.setattr(history, "PAGE", 7)  # so that saved replays are used
    market, *seats = two_firm_market(course)
    chance, orders = random.Random(seed), []
    for n in range(40):
        seat, side = chance.choice(seats), chance.choice(["buy", "sell"])
        away = chance.randint(1, 4) * (-1 if side == "buy" else 1)
        if chance.random() < 0.3:
            terms = chance.choice([{"show": 0}, {"show": 100}])
            qty, price = 900_000, 22 + away / 100
        else:
            terms = {"stp": chance.choice([None, "N"])}
            qty, price = 100, 22 + chance.randint(-4, 4) / 100
        terms = {"stp": "N"} | terms
        orders.append(place(seat.pk, f"o{n}", side, qty, f"{price:.2f}", **terms))
    asked = 0
    for entry in run_offline(market.code, orders):
        for n, event in enumerate(entry.events):
            if not isinstance(event, Trade | Prevented):
                continue
            asked += 1
            for order_id in order_ids(event) or (event.incoming_id,):
                seat = split_id(order_id)[0]
                drawn = frames.for_trader(seat, entry.seq, entry.seq, n)
                others = [c for frame in drawn for c in chips(frame) if c.name != "You"]
                assert not any(chip.hidden or (chip.qty or 0) > 10_000 for chip in others)
                assert not any(name in text(drawn) for name in ("Ann", "Abe", "Bob"))
            frames._replays, saved = {}, frames._replays
            afresh = frames.for_instructor(market.pk, entry.seq, n)
            frames._replays = saved
            assert frames.for_instructor(market.pk, entry.seq, n) == afresh
    assert asked > 3


@pytest.mark.django_db(transaction=True)
def test_the_debrief_gives_each_meetings_cause(instructor_client, course):
    market, ann, abe, bob = two_firm_market(course)
    requests = [
        place(ann.pk, "b1", "buy", 100, "21.99", stp="N"),
        place(abe.pk, "s1", "sell", 100, "22.05", stp="N"),
        ReplaceOrder(abe.pk, "s1", price=219_900),
        place(abe.pk, "s2", "sell", 100, "21.99", stp="N", cls=True),
    ]
    run_offline(market.code, requests)
    url = f"/teach/{market.code}/debrief/"
    assert "Nothing has closed yet" in words(read_page(instructor_client, f"{url}projected/"))
    run_offline(market.code, [Control(Close())])
    for page in (url, f"{url}projected/"):
        html = read_page(instructor_client, page)
        assert "Cause: a replace" in html
        assert "Cause: an auction" in html
    assert not any(name in html for name in ("Ann", "Abe", "ALFA", "Alfa"))
    client = Client()
    client.cookies[cookie_name(market.code)] = bob.key
    for path in ("projected/", "frames/?seq=3&n=1"):
        assert client.get(url + path).status_code == 302
    assert instructor_client.get(f"{url}frames/?seq=999&n=x").status_code == 404


def test_the_projectors_frames_outlast_a_restart_and_a_stale_press(course):
    market, ann, abe, _ = two_firm_market(course)
    drawn = frames.for_class(market.pk, cancel_newest(market, ann, abe), 1)
    old, new = (x.seq for x in run_offline(market.code, [show_frames(drawn)] * 2))

    def after(*requests):
        run_offline(market.code, requests)
        (message,) = OfflineMarket(market.code).exchange.companions["frames"].glance()
        return len(message["frames"]), message["at"]

    assert after(step_frames(new, 2), step_frames(old, 1), take_down_frames(old)) == (4, 2)
    assert after(take_down_frames(new))[0] == 0


@pytest.mark.parametrize("seed", range(3))
def test_in_a_random_market_the_last_frame_shows_the_recorded_quote(seed):
    setup, entries = random_market(seed)
    replay = Replay(RULEBOOKS[setup.rulebook], setup.listings[0])
    chance, drawn = random.Random(seed), 0
    for entry in entries:
        about = [(n, x) for n, event in enumerate(entry.events) for x in order_ids(event)]
        if entry.symbol == replay.symbol and not entry.refused and entry.order_ids():
            n, order_id = chance.choice(about)
            everything_open = {*replay.orders, *entry.order_ids()}
            for viewer in (Trader(f"{split_id(order_id)[0]}:"), Audience(everything_open)):
                copy = pickle.loads(pickle.dumps(replay))
                rows = frames_of(copy, [entry], viewer, event=n, depth=99)[-1].rows
                bids = [row.rank for row in rows if any(not x.hidden for x in row.bids)]
                asks = [row.rank for row in rows if any(not x.hidden for x in row.asks)]
                if isinstance(viewer, Trader):
                    assert (max(bids, default=None), min(asks, default=None)) == (
                        entry.bid,
                        entry.ask,
                    )
                else:
                    assert not any(x.hidden for row in rows for x in (*row.bids, *row.asks))
                drawn += 1
        replay.follow(entry)
    assert drawn > 100
