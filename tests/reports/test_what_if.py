import json

import pytest

from engine.rulebooks import RULEBOOKS
from sandbox.classroom.runs.simulation import play
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets.auth import cookie_name
from sandbox.markets.live.journal import run_offline
from sandbox.markets.seating import join
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Standings
from sandbox.reports.whatif.comparison import compare_market
from sandbox.reports.whatif.rerun import Change
from tests.reports.stored import streamed, two_firm_market
from tests.support.lessons import Offline
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)

PAGES = ["what-if/", "what-if/run/", "scenario/", "order-log/", "order-log/download/"]


def test_a_run_compares_the_figures_and_alters_nothing(instructor_client, course):
    market, ann, abe, bob = two_firm_market(course)
    orders = [
        place(ann.pk, "s1", "sell", 200, "22.10", stp="N"),
        place(bob.pk, "s2", "sell", 200, "22.10"),
        place(abe.pk, "b1", "buy", 300, "22.10", stp="N"),
    ]
    run_offline(market.code, orders)
    stored = list(market.entries.values_list("body"))
    response = instructor_client.get(f"/teach/{market.code}/what-if/run/?rulebook=nyse-2013")
    result = json.loads(streamed(response))["result"]
    assert [list(figure.values()) for figure in result["figures"]] == [
        ["Trades", "0", "1", "+1"],
        ["Volume, shares", "0", "200", "+200"],
        ["Self-trades", "0", "0", ""],
        ["Self-traded shares", "0", "0", ""],
        ["Self-trades prevented", "1", "1", ""],
        ["Prevented shares", "200", "100", "−100"],
        ["Mean spread", "–", "–", ""],
    ]
    assert [list(firm.values()) for firm in result["firms"]] == [
        ["Alfa <b> (ALFACO)", "$0.00", "$200.00", "+$200.00"],
        ["Beta (BETACO)", "$0.00", "$100.00", "+$100.00"],
    ]
    assert result["partings"] == [
        {
            "when": "Day 1, 09:30:00, XYZ",
            "command": "ALFA/b1 buy 300 22.10 stp=N",
            "recorded": ["cancelled ALFA/b1 300 stp"],
            "rerun": ["trade ALFA/b1 BETA/s2 200 22.10", "cancelled ALFA/b1 100 stp"],
        }
    ]
    assert list(market.entries.values_list("body")) == stored


@pytest.mark.parametrize("query", ["rulebook=lse", "rulebook=nyse-2013&stp=D", "stp="])
def test_a_change_that_is_not_on_offer_is_refused(instructor_client, course, query):
    response = instructor_client.get(
        f"/teach/{two_firm_market(course)[0].code}/what-if/run/?{query}"
    )
    assert (response.status_code, "from" in response.text) == (400, True)


def test_every_rulebook_is_on_offer_with_its_own_modifiers(instructor_client, course):
    page = instructor_client.get(f"/teach/{two_firm_market(course)[0].code}/what-if/")
    choices = page.context["stp_choices"]
    assert {name: set(each) for name, each in choices.items()} == {
        name: {"sent", "off", *book.letters} for name, book in RULEBOOKS.items()
    }
    assert choices["cboe-bzx"]["S"] == "S for all: cancel smallest"
    assert choices["coinbase"]["off"] == "None sent, so D by default"


def test_a_later_format_is_an_error_in_words(instructor_client, course):
    market = two_firm_market(course)[0]
    market.entries.update(version=99)
    line = json.loads(streamed(instructor_client.get(f"/teach/{market.code}/what-if/run/")))
    assert "Upgrade" in line["error"]


def test_only_the_courses_instructor_gets_these_pages(instructor_client, course, other_course):
    market, ann, *_ = two_firm_market(course)
    theirs = two_firm_market(other_course)[0]
    for page in PAGES:
        response = instructor_client.get(f"/teach/{market.code}/{page}")
        assert (
            streamed(response) is not None if response.streaming else market.name in response.text
        )
        assert instructor_client.post(f"/teach/{market.code}/{page}").status_code == 405
        assert instructor_client.get(f"/teach/{theirs.code}/{page}").status_code == 404
    instructor_client.logout()
    instructor_client.cookies[cookie_name(market.code)] = ann.key
    for page in PAGES:
        assert instructor_client.get(f"/teach/{market.code}/{page}").url.startswith("/sign-in/")


def test_a_robot_that_gave_up_its_desk_without_trading_adds_nothing_to_its_firm(course):
    market = start_lesson(course, "two-desks", seed=1)
    lesson = Offline(market)
    students = [join(market, name) for name in ("Ada", "Ben")]
    lesson.reload_setup()
    lesson.commit(list(play(lesson.exchange)))
    (firm,) = {student.trader.mpid.firm for student in students}
    theirs = sum(lesson.exchange.profit(student.pk) for student in students)
    retired = set(market.seats.filter(robot=True, removed=True).values_list("pk", flat=True))
    assert all(lesson.exchange.profit(seat) for seat in retired)
    assert len(retired) == 2

    figures = compare_market(market.pk, Change(market.rulebook)).firms
    (shown,) = (figure.recorded for figure in figures if f"({firm.etp_id})" in figure.name)
    assert shown == f"{'−' if theirs < 0 else ''}${abs(theirs) / 10_000:,.2f}"
    assert not retired & {row.seat.id for row in standings(lesson.exchange.setup, Standings(0))}


def test_a_firms_amounts_are_given_to_the_cent(course):
    market, ann, _, bob = two_firm_market(course)
    orders = [place(ann.pk, "s", "sell", 7, "0.5001"), place(bob.pk, "b", "buy", 7, "0.5001")]
    orders += [place(ann.pk, "t", "sell", 1, "0.9999"), place(bob.pk, "c", "buy", 1, "0.9999")]
    run_offline(market.code, orders)

    result = compare_market(market.pk, Change(market.rulebook))

    assert result.figures[0].recorded == "2"
    assert {len(x.recorded.partition(".")[2]) for x in result.firms + result.scores} == {2}
