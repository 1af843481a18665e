"""`simulate --bot`, as a student runs it."""

import json

import pytest
from django.core.management import call_command

from engine.prices import DOLLAR
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.scoring.par import desk_pars

BOT = """
def trade(market):
    goal = market.latest("goal")
    print("A bot may chatter.")
    if market.latest("lesson")["stage"] == "trading" and goal["done"] < goal["target"]:
        market.order("XYZ", goal["side"], 200 / 2, None, stp=market.latest("brief")["stp"] or None)
"""


@pytest.fixture
def simulate(tmp_path, capsys):
    def run(source, *args, part="rounds"):
        (tmp_path / "bot.py").write_text(source)
        call_command("simulate", "two-desks", "--json", "--bot", str(tmp_path / "bot.py"), *args)
        return json.loads(capsys.readouterr().out)[part]

    return run


@pytest.mark.parametrize("desk", ["1", "2"])
def test_doing_the_brief_scores_and_a_seed_repeats(simulate, desk):
    practice, counted = rounds = simulate(BOT, "--desk", desk, "--seed", "3")
    assert (practice["score"], counted["done"]) == (0, 2000)
    assert counted["score"] > 100
    assert simulate(BOT, "--desk", desk, "--seed", "3") == rounds


def test_doing_nothing_scores_nothing(simulate):
    assert [each["score"] for each in simulate("def trade(market): pass")] == [0, 0]


def test_the_grade_is_skill_against_par(simulate):
    counted, par = simulate(BOT)[1], desk_pars(builtin_lessons()["two-desks"])[0] / DOLLAR
    percent = 50 + 50 * (counted["score"] - counted["luck"]) / par
    assert counted["luck"]
    unanswered = {"trading": percent, "questions": 0, "total": 0.6 * percent}
    # It is printed to two places.
    assert simulate(BOT, part="grade") == pytest.approx(unanswered, abs=0.0051)
    assert simulate("def trade(market): pass", part="grade")["total"] == 0


@pytest.mark.parametrize(
    ("source", "args", "says"),
    [
        ("def trade(market):\n    1 / 0", [], "bot.py:2: ZeroDivisionError"),
        ("x = 1", [], "def trade(market)"),
        (BOT, ["--desk", "3"], "1, Buying desk; 2, Selling desk"),
    ],
)
def test_a_mistake_is_told_plainly(simulate, capsys, source, args, says):
    with pytest.raises(SystemExit):
        simulate(source, *args)
    assert says in capsys.readouterr().err
