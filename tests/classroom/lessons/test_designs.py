"""A round's tick and away quote, and the keys that cannot go together."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from engine.events import Cancelled, Rejected
from engine.orders import Terms
from engine.prices import CENT, DOLLAR
from sandbox.classroom.bots.players import Reference
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import builtin_lessons, parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import lesson_exchange, play
from sandbox.markets.core.requests import Place
from sandbox.reports.summary.reading import Reading

LESSON = """
title = "T"
{top}
firms = [{{ name = "F", mpid = "FFFF", desks = [{{ name = "A", side = "buy" {desk} }}] }}]
[[rounds]]
title = "One"
{round}
"""
ISSUER = 'robots = [{ kind = "issuer" }]'
CALL = 'call = "one-price"\nvalue_range = { high = 9 }\n'


def lesson(top="", desk="", played=""):
    return parse_lesson(LESSON.format(top=top, desk=desk, round=played))


@pytest.mark.parametrize(
    ("top", "desk", "played", "key"),
    [
        ("", "", 'call = "dutch"', "rounds[1].call"),
        ("", "", 'call = "pay-as-bid"', "rounds[1].call"),
        ("", "", 'hide = ["book"]', "rounds[1].hide"),
        ("", "", CALL, "rounds[1].costs"),
        ("", "", "cost_range = { high = 9 }", "rounds[1].values"),
        (ISSUER, "", "", "robots[1].kind"),
        (ISSUER, "", "value_range = { high = 9 }", "rounds[1].call"),
        (ISSUER, "", CALL + "values = [[1]]", "rounds[1].value_range"),
        (ISSUER, "", CALL + "costs = [[1]]", "rounds[1].costs"),
        (ISSUER, "", CALL + "periods = 2", "rounds[1].periods"),
        (ISSUER, "", CALL + "pre_open = 5", "rounds[1].pre_open"),
        (ISSUER, "", CALL + "tick = 0.05", "robots[1].reserve"),
        (ISSUER, "", CALL + 'events = [{ at = 1, do = "halt" }]', "rounds[1].events[1].do"),
        (ISSUER, "", CALL.replace("high = 9", "low = 9, high = 9"), "rounds[1].value_range.high"),
        (ISSUER, "", CALL.replace("9", "nan"), "rounds[1].value_range.high"),
        ('robots = [{ kind = "maker", supply = 9 }]', "", "", "robots[1].supply"),
        ('robots = [{ kind = "learner" }]', "", "", "robots[1].kind"),
        ("rotate = true", "", "", "rotate"),
        ("", ", clue = 100", "", "firms[1].desks[1].clue"),
        ("", ", clue = 50", "payoff = 1", "firms[1].desks[1].clue"),
        *(("", "", f"tick = {x}", "rounds[1].tick") for x in ("0", "0.005", "-1", "nan", "20")),
        ("", "", 'events = [{ at = 1, news = "x", desk = "Z" }]', "rounds[1].events[1].desk"),
        ("", "", 'events = [{ at = 1, move = 1, desk = "A" }]', "rounds[1].events[1].news"),
        (
            "",
            "",
            "events = [{ at = 1, away = { bid = 2, ask = 1 } }]",
            "rounds[1].events[1].away.ask",
        ),
        (
            "",
            "",
            "tick = 0.05\nevents = [{ at = 1, away.bid = 1.01 }]",
            "rounds[1].events[1].away.bid",
        ),
    ],
)
def test_a_wrong_key_is_named(top, desk, played, key):
    with pytest.raises(LessonError) as raised:
        lesson(top, desk, played)
    assert str(raised.value).startswith(f"{key}: ")


def opened(played):
    exchange = lesson_exchange(lesson(played=played), students=[0])
    exchange.configure(exchange.setup)
    exchange.handle(controls.start(schedule=False))
    exchange.handle(controls.advance())
    return exchange


def test_a_new_tick_cancels_what_is_off_it_and_lasts_one_round():
    exchange = opened('[[rounds]]\ntitle = "Two"\ntick = 0.05\n[[rounds]]\ntitle = "Three"')
    for name, cents in ("on", 2195), ("off", 2196):
        exchange.handle(Place(1, name, "XYZ", "buy", 100, cents * CENT, Terms(gtc=True)))
    exchange.handle(controls.advance())
    events = [x for entry in exchange.handle(controls.advance()) for x in entry.events]
    assert [x.id.endswith("off") for x in events if type(x) is Cancelled] == [True]
    assert exchange.books["XYZ"].tick == 5 * CENT
    for _ in range(3):
        exchange.handle(controls.advance())
    assert exchange.books["XYZ"].tick == 0


def test_an_event_sets_the_away_quote_until_another_clears_it():
    exchange = opened("events = [{ at = 1, away = { bid = 21, ask = 23 } }, { at = 2, away = {} }]")
    exchange.beat()
    assert exchange.day.away_quote() == (21 * DOLLAR, 23 * DOLLAR)
    exchange.beat()
    assert exchange.day.away_quote() == (None, None)


@pytest.mark.parametrize(
    "name",
    sorted(set(builtin_lessons()) - {"real-flow", "orders-that-move", "sealed-bids", "tick-size"}),
)
def test_robots_and_the_reference_players_keep_to_a_wide_tick(name):
    whole = builtin_lessons()[name]
    short = replace(
        whole.rounds[-1], pre_open=5, seconds=20, periods=1, freeze=None, quotes=None, questions=()
    )
    run = run_class(replace(whole, rounds=(replace(short, tick=Decimal("0.07")),)), [Reference()])
    assert not [
        x for entry in run.entries for x in entry.events if type(x) is Rejected and not x.stp
    ]


@pytest.mark.parametrize("seed", range(3))
def test_the_wider_tick_gives_a_wider_spread_and_a_deeper_best_price(seed):
    whole = builtin_lessons()["tick-size"]
    played = replace(whole, rounds=whole.rounds[1:])
    exchange = lesson_exchange(played, seed)
    entries = list(play(exchange))
    reading = Reading(exchange.setup, played, entries[-1].seq)
    for entry in entries:
        reading.follow(entry)
    penny, nickel, inverted = days = reading.finish().queues
    print([(round(x.spread / CENT, 1), round(x.depth), round(x.wait, 1)) for x in days])
    assert nickel.spread > 1.5 * penny.spread
    assert nickel.depth > 1.5 * penny.depth
    assert nickel.wait > penny.wait
    assert inverted.spread > penny.spread
