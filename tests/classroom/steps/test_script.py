"""Scripted steps, and the lesson `orders-that-move`."""

from collections import Counter, defaultdict

import pytest

from engine.events import Auction, Prevented, Rejected, Trade
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import builtin_lessons, builtin_source, parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.own_markets import own_seat
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.par import desk_pars
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import CancelAll, CancelOrder, ReplaceOrder
from sandbox.markets.seating import join
from tests.support.lessons import Offline
from tests.support.steps import follow_steps, goal_of, next_move, order_request

LESSON = builtin_lessons()["orders-that-move"]
TEXT = builtin_source("orders-that-move").decode()
PAR = 600_000
HER = 3
"""Her seat in a simulation, after the script's two traders."""


def started(seed=0, rulebook=None, lesson=LESSON):
    exchange = lesson_exchange(lesson, seed, rulebook, students=[0])
    exchange.configure(exchange.setup)
    exchange.handle(controls.start())
    return exchange


def play(exchange, between=lambda: None):
    entries = []
    for _ in range(300):
        if director_of(exchange).progress.stage == "finished":
            return entries
        between()
        move = next_move(exchange, HER)
        entries += exchange.handle(move) if move else exchange.beat()
    raise AssertionError("The script never ended")


def by_step(entries):
    found, number = defaultdict(list), 0
    for entry in entries:
        if isinstance(fact := notes.fact_of(entry), notes.StepMoved):
            number = fact.number
        found[number] += entry.events
    return found


def test_on_every_seed_each_case_makes_its_point_and_the_key_is_what_happened():
    first_orders, losers = set(), Counter()
    for seed in range(100):
        exchange = started(seed)
        exchange.beat()
        first_orders.add(tuple(goal_of(exchange, HER)["order"].values()))
        events, book = by_step(play(exchange)), scorer_of(exchange).book
        answers = book.polls.answers(HER)
        for number, cause in enumerate(("peg", "short-sale", "band"), 1):
            (met,) = [x for x in events[number] if isinstance(x, Prevented)]
            assert (split_id(met.incoming_id)[0], met.moved_by) == (HER, cause)
            (lost,) = [x.id for x in events[number] if getattr(x, "stp", None) == met]
            hers = split_id(lost)[0] == HER
            assert answers[number - 1].correct.startswith("Your colleague") != hers
            assert f"marked {'N' if hers else 'O'}, " in answers[number - 1].text[:35]
            losers[number, hers] += 1
        for number, kind in enumerate(("open", "reopen", "close"), 4):
            assert [x.kind for x in events[number] if isinstance(x, Auction) and x.qty] == [kind]
            assert [bool(x.self_trade) for x in events[number] if isinstance(x, Trade)] == [True]
            assert answers[number - 1].correct == "The two orders trade"
        assert [x.fixed for x in answers] == [False] * 3 + [True] * 3
        assert book.total(HER) == desk_pars(LESSON)[0] == PAR
    assert len(first_orders) > 70
    assert min(losers.values()) > 30
    assert len(losers) == 6


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_it_can_be_finished_under_any_rulebook(rulebook):
    exchange = started(1, rulebook)
    play(exchange)
    book = scorer_of(exchange).book
    assert book.total(HER) == PAR
    assert all(answer.right for answer in book.figures(HER, 0).answers)


def test_a_wrong_order_is_told_what_differs():
    exchange = started(0)
    exchange.beat()
    asked = goal_of(exchange, HER)["order"]
    wrong = asked | {"qty": 7, "peg": None, "stp": None, "tif": "ioc"}
    (refusal,) = exchange.handle(order_request(HER, wrong))[0].events
    assert refusal.text == (
        f"Shares should be {asked['qty']}, not 7. STP modifier should be {asked['stp']}, not None. "
        "Time in force, under More terms, should be Day, not Immediate or cancel. "
        "Peg, under More terms, should be Midpoint, not None. Nothing is lost: send it again."
    )
    exchange.handle(order_request(HER, asked | {"tif": "day", "level": "mpid"}))
    assert goal_of(exchange, HER)["order"] is None


def test_nothing_that_she_sends_or_waits_for_derails_the_script():
    exchange = started(5)

    def meddle():
        requests = [CancelAll(HER), order_request(HER, {"symbol": "XYZ", "side": "buy", "qty": 1})]
        for order_id in exchange.blotter.of(HER):
            own = split_id(order_id)[1]
            requests += [
                CancelOrder(HER, own),
                ReplaceOrder(HER, own, 1),
                ReplaceOrder(HER, own, stp=None),
            ]
        for request in requests:
            assert all(x.refused or not x.events for x in exchange.handle(request))
        if director_of(exchange).progress.stage != "review":
            exchange.handle(controls.advance())
        if next_move(exchange, HER):
            before = exchange.day.time
            assert not [entry for _ in range(40) for entry in exchange.beat()]
            assert exchange.day.time == before

    def kinds(entries):
        return [type(x) for entry in entries for x in entry.events]

    assert kinds(play(exchange, meddle)) == kinds(play(started(5)))


def test_a_restart_at_any_moment_changes_nothing(course):
    seat = own_seat(join(start_lesson(course, "orders-that-move"), "Ada"))
    running, events = Offline(seat.market), []
    for _ in range(300):
        before = goal_of(running.exchange, seat.pk)
        running = Offline(seat.market)
        assert goal_of(running.exchange, seat.pk) == before
        if running.director.progress.stage == "finished":
            break
        move, seq = next_move(running.exchange, seat.pk), running.exchange.seq
        entries = running.handle(move) if move else []
        while running.exchange.seq == seq:
            entries = running.beat()
        events += [event for entry in entries for event in entry.events]
    counts = Counter(map(type, events))
    assert (counts[Prevented], counts[Trade], counts[Rejected]) == (3, 4, 0)
    figures = scorer_of(running.exchange).book.figures(seat.pk, 0)
    assert [x.right for x in figures.answers] == [True] * 6
    assert sum(x.score for x in figures.rounds) == PAR


def test_a_bot_earns_the_par():
    run = run_class(LESSON, [follow_steps], seed=2)
    book = scorer_of(run.exchange).book
    assert book.total(HER) == PAR
    assert all(x.said for x in book.polls.answers(HER))


def test_what_a_bot_leaves_for_60_calls_is_missed():
    calls = Counter()

    def idle_at_first(market):
        goal = market.latest("goal")
        if goal["step"] > 1:
            follow_steps(market)
        else:
            calls["order"] += bool(goal["order"])
            calls["question"] += bool(market.latest("question")["id"])

    book = scorer_of(run_class(LESSON, [idle_at_first], seed=2).exchange).book
    assert calls == {"order": 60, "question": 60}
    assert book.total(HER) == PAR * 5 // 6
    assert [bool(x.said) for x in book.polls.answers(HER)] == [False] + [True] * 5


def test_a_step_can_ask_one_of_its_rounds_questions():
    lesson = parse_lesson("""
        title = "T"
        firms = [{ name = "A", mpid = "AAAA", desks = [{ name = "D" }] }]
        [[rounds]]
        title = "R"
        questions = [{ id = "q", when = "step", text = "?", choices = ["a", "b"], answer = "b", explanation = "So." }]
        steps = [
            { text = "Think.", ask = "q", points = 3 },
            { text = "Bid.", order = "y you buy 100 21.00", after = ["replace y price=21.50", "cancel y"] },
        ]
    """)  # noqa: E501
    exchange = started(lesson=lesson)
    (her,) = exchange.setup.seats
    entries = []
    for _ in range(40):
        move = next_move(exchange, her)
        entries += exchange.handle(move) if move else exchange.beat()
    names = [type(x).__name__ for entry in entries for x in entry.events]
    assert "Rejected" not in names
    assert names.index("Replaced") < names.index("Cancelled")
    assert scorer_of(exchange).book.total(her) == 130_000
    assert director_of(exchange).progress.stage == "finished"


STEP = "rounds[1].steps"


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("o1 other buy 100 21.98", "o1 nobody buy 100 21.98", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "o1 you buy 100 21.98", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "o1 other buy 100 21.985", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "o1 other buy 100 0.10", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "next-day", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "close", f"{STEP}[1].before[2]"),
        ("o1 other buy 100 21.98", "wait 99999999", f"{STEP}[1].before[2]"),
        ("o2 other sell 100 22.06", "o1 other sell 100 22.06", f"{STEP}[1].before[3]"),
        ("y you buy 200 22.20 peg=mid", "y mate buy 200 22.20 peg=mid", f"{STEP}[1].order"),
        ("peg=mid stp=N", "peg=mid gtc stp=N", f"{STEP}[1].order"),
        ("cancel o1", "cancel o9", f"{STEP}[2].after[2]"),
        ('"trade y m"', '"repriced y"', f"{STEP}[1].question.choices"),
        ("The two orders trade", "Your peg is cancelled", f"{STEP}[1].question.choices"),
        ('title = "1. A peg"', 'do = "rest"', f"{STEP}[1].before"),
        ('title = "1. A peg"', 'ask = "q9"', f"{STEP}[1].ask"),
        ('name = "other"', 'name = "mate"', "robots[2].name"),
        ("shares = 10000", "max_order = 100", "max_order"),
        ("prices = 0.40", "prices = nan", "vary.prices"),
    ],
)
def test_a_bad_step_is_reported_with_its_key(old, new, key):
    with pytest.raises(LessonError) as raised:
        parse_lesson(TEXT.replace(old, new, 1))
    assert raised.value.key == key
