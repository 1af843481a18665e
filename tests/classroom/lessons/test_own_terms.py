"""Baskets, and the fees, limits and fines that a symbol, a round or a desk has for itself."""

from fractions import Fraction
from random import Random

import pytest

from engine.events import Rejected
from engine.orders import Terms
from engine.prices import DOLLAR, parse_price
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.classroom.scoring import words
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.requests import Place
from sandbox.reports.whatif.rerun import Change, Rerun

LESSON = """
title = "Terms"
cash = 10000
shares = 0
max_position = 1000
fees = { taker = 0.01 }
symbols = [
    { name = "XYZ", close = 20 },
    { name = "ABC", close = 10 },
    { name = "FUND", close = 25, basket = { XYZ = 1, ABC = 0.5 }, fees = { taker = 0.05 } },
]
robots = [{ kind = "maker", every = 1, size = 2000 }]
[[firms]]
name = "Acme"
mpid = "ACME"
[[firms.desks]]
name = "Own"
[[firms.desks]]
name = "Agent"
max_position = 300
fine = 2
goal = { kind = "client", side = "buy", target = 200 }
[[rounds]]
title = "One"
pre_open = 2
leftover_fine = 1
[[rounds]]
title = "Two"
pre_open = 2
leftover_fine = 1
on_close = false
fees = { taker = -0.002, rebate = -0.003 }
"""


class Run:
    def __init__(self, text=LESSON, seed=0):
        self.exchange = lesson_exchange(parse_lesson(text), seed, students=(0, 1))
        self.own, self.agent = (n for n, s in self.exchange.setup.seats.items() if not s.robot)
        self.entries = self.exchange.configure(self.exchange.setup)
        self.handle(controls.start())
        self.beat(4)

    def handle(self, request):
        self.entries += (made := self.exchange.handle(request))
        return made

    def beat(self, seconds):
        self.entries += [entry for _ in range(seconds) for entry in self.exchange.beat()]

    def send(self, seat, symbol, qty, price=None, **terms):
        """Gives the reason if it is refused."""
        side, name = "buy" if qty > 0 else "sell", f"o{self.exchange.seq}"
        event = self.handle(Place(seat, name, symbol, side, abs(qty), price, Terms(**terms)))[
            0
        ].events[0]
        return event.reason if isinstance(event, Rejected) else None

    def next_round(self):
        self.handle(controls.advance())
        self.handle(controls.advance())
        self.beat(4)

    def sums(self, seat):
        return scorer_of(self.exchange).book.sums(seat)


def test_a_basket_is_always_worth_its_parts_and_settles_there():
    run = Run()
    run.handle(controls.publish_news("The fund's holdings rise.", "FUND", 3))
    run.beat(30)
    run.next_round()
    facts = [x for x in map(notes.fact_of, run.entries) if isinstance(x, notes.TrueValue)]
    for prices in [*(fact.prices for fact in facts), run.sums(run.own)[0].settlement]:
        assert prices["FUND"] == round(prices["XYZ"] + Fraction(prices["ABC"], 2))
    assert facts[-1].prices["ABC"] > parse_price("10.20")


def test_a_hedged_position_grows_past_the_limits_and_pays_no_fine():
    run = Run(LESSON.replace("shares = 0", "shares = 0\nbuying_power = 3"))
    for _ in range(3):
        assert run.send(run.own, "FUND", 800) is None
        assert run.send(run.own, "XYZ", 201) == "position-limit"
        assert run.send(run.own, "FUND", 200, parse_price("60.00")) == "buying-power"
        assert run.send(run.own, "XYZ", -800) is run.send(run.own, "ABC", -400) is None
    assert run.send(run.own, "ABC", -30) is None
    run.next_round()
    sums = run.sums(run.own)[0]
    assert (sums.leftover_qty, sums.fines) == (30, -30 * DOLLAR)
    assert sum(line.amount for line in words.lines(sums)) == sums.points


@pytest.mark.parametrize("seed", range(4))
def test_no_orders_take_a_desk_past_its_limit_through_a_basket(seed):
    run, random, furthest = Run(seed=seed), Random(seed), 0
    for _ in range(150):
        symbol, qty = random.choice(["XYZ", "ABC", "FUND"]), random.randint(1, 250)
        near = run.exchange.marks()[symbol] + random.randint(-4, 4) * 100
        run.send(run.agent, symbol, random.choice([qty, -qty]), random.choice([None, near]))
        run.beat(random.randint(0, 1))
        held = run.exchange.ledger[run.agent].shares
        furthest = max(
            furthest, abs(held["XYZ"] + held["FUND"]), abs(held["ABC"] + held["FUND"] / 2)
        )
    assert 200 < furthest <= 300


def test_an_undone_order_is_fined_and_a_clients_shares_are_never_left_over():
    run = Run()
    run.send(run.agent, "XYZ", 150)
    assert run.sums(run.agent)[0].fines == 0
    run.next_round()
    run.send(run.agent, "XYZ", 100)
    run.handle(controls.advance())
    assert [(x.undone_fine, x.leftover_qty) for x in run.sums(run.agent)] == [
        (-100 * DOLLAR, 0),
        (-200 * DOLLAR, 0),
    ]
    assert [x.score for x in run.sums(run.own)] == [0, 0]


def test_a_symbols_fees_outrank_a_rounds_which_outrank_the_lessons_in_what_if_too():
    run = Run()
    for _ in range(2):
        run.send(run.own, "XYZ", 100)
        run.send(run.own, "FUND", -100)
        closing = run.send(run.own, "ABC", 1, cls=True)
        run.next_round()
    assert closing == "no-on-close"
    assert [x.fees for x in run.sums(run.own)] == [-6 * DOLLAR, parse_price("0.20") - 5 * DOLLAR]
    again = Rerun(run.exchange.setup, Change("national"), parse_lesson(LESSON)).entries(run.entries)
    assert [x.fees for x in again if x.fees] == [x.fees for x in run.entries if x.fees]


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        ("ABC = 0.5", "FUND = 0.5", "symbols[3].basket.FUND"),
        ("ABC = 0.5", "ABC = 0", "symbols[3].basket.ABC"),
        ("ABC = 0.5", "ABC = nan", "symbols[3].basket.ABC"),
        ("close = 25,", "close = 40,", "symbols[3].close"),
        ("close = 25,", "close = 25, value = 25,", "symbols[3].value"),
        ("on_close = false", "payoff = 1", "symbols[3].basket"),
        ("rebate = -0.003", "rebate = -0.001", "rounds[2].fees.rebate"),
        ("taker = -0.002", "taker = nan", "rounds[2].fees.taker"),
        ('name = "Own"', 'name = "Own"\nfine = 1', "firms[1].desks[1].fine"),
        ("target = 200", 'target = 200, auction = "close"', "rounds[2].on_close"),
        ("size = 2000", "error = 6", "robots[1].error"),
    ],
)
def test_a_wrong_key_is_named(old, new, key):
    with pytest.raises(LessonError) as caught:
        parse_lesson(LESSON.replace(old, new))
    assert str(caught.value).startswith(f"{key}:")
