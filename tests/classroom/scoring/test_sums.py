"""A score, added up again from the downloads alone, and the grades that follow from it."""

from collections import defaultdict
from decimal import Decimal
from fractions import Fraction

import pytest

from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.coursework.record.scores import Scheme, Showing, graded
from tests.reports.stored import read_page, records, words
from tests.support.lessons import Offline, store_lesson

pytestmark = pytest.mark.django_db(transaction=True)


def client_score(trades, name, side, settlement):
    """docs/scoring.md's sum for a two-desks desk, in exact fractions of a dollar."""
    fills, fees, market = defaultdict(list), Fraction(), []
    for trade in trades:
        qty, price, taker = int(trade["Shares"]), Fraction(trade["Price"]), trade["Incoming side"]
        wash = taker != "auction" and trade["Self-trade within"]
        market += [(qty, price)] * (taker != "auction" and not wash)
        for own in (s for s, who in (("buy", "Buyer"), ("sell", "Seller")) if trade[who] == name):
            rate = {"auction": "0.001", own: "0.003"}.get(taker, "-0.002")
            fees += qty * (Fraction(rate) + Fraction("0.10") * bool(wash))
            fills[own] += [(qty, price)] * (not wash)

    def mean(pairs):
        return sum(qty * price for qty, price in pairs) / sum(qty for qty, _ in pairs)

    sign = {"buy": 1, "sell": -1}
    net = sum(sign[own] * qty for own in fills for qty, _ in fills[own])
    gain = sum(sign[own] * q * (settlement - p) for own in fills for q, p in fills[own])
    done, price = max(0, min(2000, sign[side] * net)), mean(fills[side])
    rest = gain - done * sign[side] * (settlement - price)
    return done * (Fraction("0.25") + sign[side] * (mean(market) - price)) + min(0, rest) - fees


def test_the_exported_trades_add_up_to_every_score(instructor_client, course):
    market = store_lesson(course, seed=4, students=["Ada", "Ben", "Cy", "Di"])
    get = lambda name: records(instructor_client.get(f"/teach/{market.code}/export/{name}.csv"))  # noqa: E731
    trades, results = get("trades"), get("results")
    rows = [row for row in get("scores") if row["Kind"] == "student"]
    assert len(rows) == 8
    assert any(Decimal(row["Fines"]) for row in rows)
    parts = "Commission", "Against benchmark", "Trading", "Stipend", "Fees", "Fines"
    for row in rows:
        day = [trade for trade in trades if trade["Day"] == row["Round"]]
        expected = client_score(day, row["Trader"], row["Side"], Fraction(row["XYZ settlement"]))
        assert abs(Fraction(row["Sum"]) - expected) < Fraction(1, 1000)
        assert sum(Decimal(row[part]) for part in parts) == Decimal(row["Sum"])
        assert row["Score"] == ("0.00" if row["Round"] == "1" else row["Sum"])

    assert list(results[0])[-4:] == ["Desk", "Score", "Skill", "Par"]
    totals = {row["Trader"]: row["Score"] for row in rows if row["Round"] == "2"}
    ranked = sorted(totals, key=lambda name: -Decimal(totals[name]))
    assert [(r["Trader"], r["Score"]) for r in results[:4]] == [(n, totals[n]) for n in ranked]
    live = scorer_of(Offline(market).exchange)
    for seat in market.seats.filter(robot=False):
        assert live.result(seat.pk) == Decimal(totals[seat.name]) * 10_000
    page = words(read_page(instructor_client, f"/teach/{market.code}/debrief/seats/{seat.pk}/"))
    assert "How your score adds up Round 1" in page
    assert "Practice: not counted" in page


def points(basis, *rounds):
    came = {n: Showing(1, 0, sum(each), list(each)) for n, each in enumerate(rounds)}
    return [float(grade) for grade in graded(Scheme(basis, Decimal(10)), came).values()]


def test_a_grade_by_score_runs_from_zero_so_a_friends_loss_lifts_nobody():
    assert points("score", [800], [400], [0]) == [10, 7.5, 5]
    assert points("score", [800], [400], [0], [-90_000]) == [10, 7.5, 5, 5]
    assert points("score", [0], [-5]) == [5, 5]


def test_one_lucky_round_does_not_carry_a_mean_rank():
    lucky, steady, weak = [9000, 1, 1], [20, 20, 20], [10, 10, 10]
    assert points("rank", lucky, steady, weak) == [10, 7.5, 5]
    assert points("round-rank", lucky, steady, weak) == [6.67, 9.17, 6.67]
