"""Luck and skill, self-trades in an auction, moves, the stipend, and passing money."""

import csv
import io
from collections import Counter
from fractions import Fraction
from random import Random

import msgspec
import pytest

from engine.commands import Close, Halt, Resume
from engine.prices import DOLLAR
from sandbox.classroom.lessons import notes
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.dealing import move_student
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring import words
from sandbox.classroom.scoring.partners import Partners
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import CancelOrder, Control
from sandbox.markets.models import Market, Seat
from sandbox.markets.seating import join
from sandbox.reports.exports.own_fills import fills_csv
from tests.reports.stored import read_page, records
from tests.reports.stored import words as page_words
from tests.support.lessons import Offline, store_lesson
from tests.support.trading import place

LESSON = """
title = "Still"
[[symbols]]
close = 20.00
volatility = 0
[[firms]]
name = "One"
mpid = "ONE1"
[[firms.desks]]
name = "A"
{a}
[[firms.desks]]
name = "B"
{b}
[[firms]]
name = "Two"
mpid = "TWO2"
[[firms.desks]]
name = "C"
[[rounds]]
title = "First"
par = {{ A = 480, B = 400, C = 100 }}
repeat = 2
"""
BUYER = 'goal = { kind = "client", side = "buy", target = 1000 }'
SELLER = 'goal = { kind = "client", side = "sell", target = 1000 }'


class Game:
    """Ada and Ben share a firm, Cy has another, and a share is worth $20."""

    def __init__(self, course, a="", b="", rules=2):
        self.market = start_lesson(course, LESSON.format(a=a, b=b).encode())
        Market.objects.update(score_rules=rules)
        self.ada, self.ben, self.cy = (join(self.market, x).pk for x in ("Ada", "Ben", "Cy"))
        self.running, self.ids = Offline(self.market), iter(range(1000))
        self.handle = self.running.handle
        self.handle(controls.start(schedule=False))
        self.handle(controls.advance())

    @property
    def book(self):
        return scorer_of(self.running.exchange).book

    def trade(self, buyer, seller, qty, price):
        self.handle(place(seller, f"o{next(self.ids)}", "sell", qty, price))
        self.handle(place(buyer, f"o{next(self.ids)}", "buy", qty, price))

    def close(self, seat):
        self.handle(Control(Close()))
        return self.book.sums(seat)[0]

    def move(self, seat, desk):
        move_student(Seat.objects.get(pk=seat), desk)
        self.running.reload_setup()

    def fills(self, seat):
        return fills(self.market, seat)


def fills(market, seat):
    text = b"".join(fills_csv(market.pk, seat)).decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def test_news_after_a_fill_is_luck_and_is_told_only_after_the_close(course):
    game = Game(course)
    game.trade(game.ada, game.cy, 1000, "19.90")
    game.handle(controls.publish_news("Good news.", None, 1))
    assert game.book.sums(game.ada)[0].luck == 0
    assert "luck" not in str(scorer_of(game.running.exchange).greet(Viewer(game.ada)))
    assert [row["Worth"] for row in game.fills(game.ada)] == [""]

    sums = game.close(game.ada)
    assert (sums.score, sums.luck, sums.skill) == (300 * DOLLAR, 200 * DOLLAR, 100 * DOLLAR)
    [told] = scorer_of(game.running.exchange).greet(Viewer(game.ada))[1]["rounds"]
    line = "Score $300, of which luck +$200. Graded: $100, against a par of $480."
    assert told["luck_line"] == line
    [row] = game.fills(game.ada)
    assert ",".join(list(row.values())[2:]) == "XYZ,buy,1000,19.90,0.00,no,no,20.00,A"


def test_a_loss_and_cents_are_told_plainly():
    sums = RoundScore(round=1, final=True, trading=-125_000, luck=-310_000)
    assert words.luck_line(sums) == "Score −$12.50, of which luck −$31."


def skill_from(rows, sums, fine):
    """The sum in docs/scoring.md, from the file and the round's terms alone."""
    edges, shares, skill = Counter(), Counter(), Fraction()
    for row in rows:
        qty, side, own = int(row["Shares"]), row["Side"], row["Self-trade"] == "yes"
        skill -= Fraction(row["Fee"])
        if own and row["Auction"] == "no":
            skill -= qty * Fraction(fine)
            continue
        shares[side] += qty
        gap = 0 if own else Fraction(row["Worth"]) - Fraction(row["Price"])
        edges[side] += qty * gap * (1 if side == "buy" else -1)
    goal, edge = sums.goal, edges["buy"] + edges["sell"]
    if goal is None or goal.kind == "maker":
        return skill + edge + (sums.quoted_seconds * Fraction(goal.stipend) if goal else 0)
    done = max(0, min(goal.target, 2 * shares[goal.side] - shares.total()))
    clients = Fraction(done * edges[goal.side], shares[goal.side] or 1)
    return skill + done * Fraction(goal.commission) + clients + min(0, edge - clients)


@pytest.mark.parametrize("name", ["two-desks", "which-modifier", "flash-crash"])
def test_her_fills_add_up_to_her_skill(course, name):
    market = store_lesson(course, name, seed=4, students=["Ada", "Ben"])
    book = scorer_of(Offline(market).exchange).book
    for seat in market.seats.filter(robot=False):
        rows, rounds = fills(market, seat.pk), book.sums(seat.pk)
        assert any(each.luck for each in rounds)
        assert "Ada" not in str(rows)
        for sums, terms in zip(rounds, book.lesson.rounds, strict=True):
            own = [row for row in rows if row["Round"] == str(sums.round)]
            expected = skill_from(own, sums, terms.fine)
            assert abs(Fraction(sums.points - sums.luck, DOLLAR) - expected) < Fraction(1, 1000)


def test_a_hidden_payoff_is_worth_what_the_customers_imply_this_one_included(course):
    market = start_lesson(course, "market-making", seed=2)
    running = Offline(market)
    seen, worths, net, waiting = [], [], 0, 0
    scorer_of(running.exchange).book.on_fill = seen.append
    entries = running.handle(controls.start()) + running.beat(200)
    customer = market.seats.get(role="robot:1").pk
    met = {fill.entry.seq: fill.worth for fill in seen if fill.entry.seat == customer}
    for entry in entries:
        waiting = met.get(entry.seq, waiting)
        if isinstance(fact := notes.fact_of(entry), notes.Arrival):
            net += fact.sign
            odds = Fraction(65, 35) ** net
            worths += [(waiting, round((90 + 20 * odds / (1 + odds)) * DOLLAR))] * bool(waiting)
            waiting = 0
    assert len(worths) > 8
    assert all(found == expected for found, expected in worths)


def test_with_recorded_flow_a_share_is_worth_the_midpoint_that_the_order_found(course):
    market = start_lesson(course, "real-flow", seed=1)
    ada, running = join(market, "Ada").pk, Offline(market)
    running.handle(controls.start())
    running.beat(60)
    bid, ask = running.exchange.books["XYZ"].best_shown()
    running.handle(place(ada, "a", "buy", 1000, None))
    running.handle(Control(Close()))
    assert {Fraction(row["Worth"]) * DOLLAR for row in fills(market, ada)} == {(bid + ask) // 2}


def test_there_is_no_luck_where_an_auction_is_the_benchmark(course):
    game = Game(course, BUYER.replace(" }", ', benchmark = "close" }'))
    game.trade(game.ada, game.cy, 500, "20.10")
    game.handle(controls.publish_news("Good news.", None, 1))
    game.trade(game.ada, game.cy, 500, "20.30")
    sums = game.close(game.ada)
    assert (sums.done, sums.luck) == (1000, 0)


def cross_in_a_reopening(game):
    game.handle(Control(Halt()))
    game.trade(game.ada, game.ben, 1000, "19.00")
    game.handle(Control(Resume()))


@pytest.mark.parametrize(("rules", "dollars"), [(2, 0), (1, 1000)])
def test_a_self_trade_in_an_auction_gains_only_in_a_market_stored_earlier(course, rules, dollars):
    game = Game(course, rules=rules)
    cross_in_a_reopening(game)
    sums = game.close(game.ada)
    assert (sums.score, sums.skill) == (dollars * DOLLAR, 0)
    assert game.book.total(game.ben) == -dollars * DOLLAR


def test_a_self_trade_in_an_auction_counts_toward_a_clients_order(course):
    game = Game(course, BUYER, SELLER)
    cross_in_a_reopening(game)
    for sums in game.close(game.ada), game.book.sums(game.ben)[0]:
        assert (sums.done, sums.score, sums.skill) == (1000, 250 * DOLLAR, 250 * DOLLAR)


def test_a_student_who_is_moved_keeps_what_she_earned_and_cannot_earn_it_twice(course):
    game = Game(course, BUYER, SELLER)
    game.trade(game.ada, game.cy, 1000, "20.10")
    game.move(game.ada, 1)
    sums = game.book.sums(game.ada)[0]
    assert (sums.desk, sums.done, sums.score, sums.orders) == ("B", 0, 250 * DOLLAR, 1)
    game.trade(game.cy, game.ada, 400, "20.10")
    game.move(game.ada, 0)
    game.trade(game.ada, game.cy, 100, "20.10")
    sums = game.close(game.ada)
    # 1,000 and 400 at 25 cents, and 100 too many at 10 cents over their worth.
    assert (sums.score, sums.skill) == (340 * DOLLAR, (150 + 140 - 10) * DOLLAR)
    assert sum(line.amount for line in words.lines(sums)) == sums.points
    assert scorer_of(Offline(game.market).exchange).book.sums(game.ada) == [sums]


def test_a_market_stored_earlier_scores_a_moved_student_as_it_did(course):
    game = Game(course, BUYER, SELLER, rules=1)
    game.trade(game.ada, game.cy, 1000, "20.10")
    game.move(game.ada, 1)
    assert game.close(game.ada).score == -100 * DOLLAR


@pytest.mark.parametrize(
    ("ask", "qty", "seconds"), [("20.10", 200, 7), ("20.11", 200, 0), ("20.10", 199, 0)]
)
def test_the_stipend_is_paid_at_exactly_the_widest_spread(course, ask, qty, seconds):
    game = Game(course, 'goal = { kind = "maker", size = 200, spread = 0.12, stipend = 1.75 }')
    game.handle(place(game.ada, "bid", "buy", 200, "19.98"))
    game.running.beat(3)
    game.handle(place(game.ada, "ask", "sell", qty, ask))
    game.running.beat(7)
    game.handle(CancelOrder(game.ada, "bid"))
    game.running.beat(5)
    sums = game.close(game.ada)
    assert (sums.quoted_seconds, sums.stipend, sums.score) == (seconds, *[seconds * 17_500] * 2)


def test_figures_have_the_rounds_that_have_not_begun(course):
    game = Game(course)
    game.trade(game.ben, game.cy, 100, "20.00")
    figures = game.book.figures(game.ben, 7)
    assert (figures.orders, figures.profit) == (1, 7)
    assert [(x.opened, x.orders, x.par // DOLLAR) for x in figures.rounds] == [
        (True, 1, 400),
        (False, 0, 400),
    ]


def test_a_released_checkpoint_gives_no_figures_and_no_luck(course):
    game = Game(course)
    game.trade(game.ada, game.cy, 100, "19.00")
    scorer = scorer_of(game.running.exchange)
    saved = msgspec.to_builtins(scorer.save())
    scorer.restore(msgspec.json.encode(saved))
    assert game.book.figures(game.ada, 0).partner == game.cy
    del saved["has_figures"]
    scorer.restore(msgspec.json.encode(saved))
    sums = game.close(game.ada)
    assert (sums.score, words.luck_line(sums)) == (100 * DOLLAR, "")
    assert game.book.figures(game.ada, 0) is None


@pytest.mark.django_db(transaction=True)
def test_the_reports_show_what_passed_between_two_friends(instructor_client, course):
    game = Game(course)
    game.trade(game.ada, game.cy, 600, "19.95")
    game.trade(game.cy, game.ada, 600, "20.05")
    game.trade(game.ben, game.cy, 100, "20.00")
    game.handle(place(game.ada, "bad", "buy", 100, "20.005"))
    game.close(game.ada)
    game.handle(controls.advance())
    found = [game.book.figures(seat, 0) for seat in (game.ada, game.ben, game.cy)]
    assert [(x.partner, x.from_partner // DOLLAR) for x in found] == [
        (game.cy, 60),
        (None, 0),
        (game.ada, -60),
    ]
    at = f"/teach/{game.market.code}/"
    page = page_words(read_page(instructor_client, at + "surveillance/"))
    assert "Passed Ada Cy 1,200 $60.00 STP on agency" in page
    first = records(instructor_client.get(at + "export/results.csv"))[0]
    assert [first[key] for key in ("Trader", "Orders", "Skill", "Par")] == [
        "Ada",
        "2",
        "60.00",
        "480.00",
    ]
    report = page_words(read_page(instructor_client, f"{at}debrief/seats/{game.ada}/"))
    assert "Orders 2 " in report
    assert "2 accepted, and 1 rejected" in report
    assert "Graded: $60, against a par of $480." in report


@pytest.mark.django_db(transaction=True)
def test_a_report_says_which_rounds_each_figure_covers(instructor_client, course):
    market = store_lesson(course, "affiliates", students=["Ada"])
    at = f"/teach/{market.code}/debrief/"
    for page in at, f"{at}seats/{market.seats.get(robot=False).pk}/":
        assert (
            "Score covers rounds 2 and 3. Profit covers rounds 2 and 3. "
            "Orders, fills and the other counts cover rounds 1 to 3."
        ) in page_words(read_page(instructor_client, page))


@pytest.mark.parametrize("seed", range(20))
def test_a_main_partner_is_found_among_a_thousand_seats_in_little_memory(seed):
    random, partners, exact = Random(seed), Partners(), Counter()
    share = 0.65 if seed % 2 else 0.4
    for _ in range(2000):
        other = 0 if random.random() < share else random.randrange(1, 1000)
        exact[other] += (qty := random.randint(1, 500))
        partners.add(other, qty, 0)
    assert len(partners.largest) <= 8
    assert partners.main == (0 if 2 * exact[0] > exact.total() else None)
