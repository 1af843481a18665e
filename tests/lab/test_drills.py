"""The questions: marked as the reference market would, fair, and varied.

OPENBELL_DRILL_SEEDS=200 checks that many seeds of every topic under every rulebook.
"""

import json
import os
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from engine.commands import SetStakes
from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from sandbox.lab.drills import MAX_COUNT, TOPICS, DrillError, make_drill, topics_for
from tests.engine.reference.market import ReferenceMarket

SEEDS = int(os.environ.get("OPENBELL_DRILL_SEEDS", "0"))
EVERY = [(topic, name) for name in RULEBOOKS for topic in topics_for(name)]
STRATEGIES = {
    "first": lambda choices: choices[0],
    "last": lambda choices: choices[-1],
    "longest": lambda choices: max(choices, key=lambda each: len(each.text)),
    "shortest": lambda choices: min(choices, key=lambda each: len(each.text)),
}


def by_the_reference(scenario):
    (case,) = parse(scenario).cases
    market = ReferenceMarket(case.rulebook.name, case.listing)
    market.apply(SetStakes(case.stakes))
    *before, last = [market.apply(step.command) for step in case.steps]
    # The words tell of nothing else that happened before the question.
    assert all(line.startswith("routed") for lines in before for line in lines), scenario
    return last


def checked(topic, rulebook, seeds):
    questions = [make_drill(topic, rulebook, seed, 1)[0] for seed in range(seeds)]
    for each in questions:
        choices = each.choices
        assert choices[each.answer].lines == by_the_reference(each.scenario), each.scenario
        assert len({x.text for x in choices}) == len({(*x.lines,) for x in choices}) == len(choices)
        assert len(choices) >= 3
        assert ">" not in each.scenario
        assert [n for n, x in enumerate(choices) if not x.mistake] == [each.answer]
    return questions


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_reference_market_agrees(rulebook):
    for topic in topics_for(rulebook):
        checked(topic, rulebook, 3)


@pytest.mark.slow
@pytest.mark.parametrize(("topic", "rulebook"), EVERY)
def test_place_and_length_do_little_better_than_chance(topic, rulebook):
    seeds = SEEDS or (200 if rulebook == "national" else 100 if rulebook == "nyse-2013" else 15)
    questions = checked(topic, rulebook, seeds)
    chance = sum(1 / len(each.choices) for each in questions) / seeds
    by_luck = 3.5 * (chance * (1 - chance) / seeds) ** 0.5
    for name, pick in STRATEGIES.items():
        share = sum(not pick(each.choices).mistake for each in questions) / seeds
        assert share < chance + by_luck, name


def test_every_topic_works_under_the_two_main_rulebooks():
    assert topics_for("national") == topics_for("nyse-2013") == list(TOPICS)
    assert len(TOPICS) == 8


def test_a_seed_gives_one_run_with_no_repeats():
    run = make_drill("modifiers", "nyse-2013", 7, MAX_COUNT)
    assert len({each.text for each in run}) == MAX_COUNT
    assert make_drill("modifiers", "nyse-2013", 7, 3) == run[:3]
    assert make_drill("modifiers", "nyse-2013", 8, 3) != run[:3]


@pytest.mark.parametrize(
    ("topic", "seen"),
    [
        ("priority", ["show=0", "stp="]),
        ("modifiers", ["stp=N", "stp=O", "stp=D", "stp=C", "One marked order is enough"]),
        ("identifiers", ["sub=", "level=client", "level=affiliate", "BOLT 7"]),
        ("pegs", ["peg=mid", "peg=market", "peg=primary"]),
        ("short-sales", ["ssr off", "cancel ", "away "]),
        ("auctions", ["opening auction", "resume", " cls", "STP applies in an auction"]),
    ],
)
def test_questions_vary(topic, seen):
    run = repr(make_drill(topic, "national", 1, 30))
    assert [each for each in seen if each not in run] == []


def test_a_wrong_choice_is_what_its_mistake_gives():
    """Worked here from the rule's table, for two orders and nobody else."""
    found = Counter()
    for question in make_drill("modifiers", "national", 2, MAX_COUNT):
        _, *orders = [step.command for step in parse(question.scenario).cases[0].steps]
        if len(orders) > 2:
            continue
        resting, incoming = (f"cancelled {each.id} {each.qty} stp" for each in orders)
        by_letter = {"N": [incoming], "O": [resting], "C": [resting, incoming]}
        expected = {
            "The resting order's modifier decides": by_letter.get(orders[0].stp),
            "STP always cancels both orders": by_letter["C"],
            "STP always cancels the incoming order": by_letter["N"],
        }
        for choice in question.choices:
            if lines := expected.get(choice.mistake):
                assert choice.lines == lines
                found[choice.mistake] += 1
    assert len(found) == 3


@pytest.mark.parametrize(
    ("asked", "told"),
    [
        (("pegs", "national", 1, MAX_COUNT + 1), "from 1 to 50"),
        (("pegs", "national", 1, 0), "from 1 to 50"),
        (("pegs", "nsx-2010", 1, 1), "no topic 'pegs' under nsx-2010"),
        (("pegs", "mars", 1, 1), "no rulebook 'mars'"),
    ],
)
def test_what_cannot_be_made_is_refused(asked, told):
    with pytest.raises(DrillError, match=told):
        make_drill(*asked)


def test_the_command_needs_no_database(tmp_path):
    def run(*args):
        command = [sys.executable, Path(__file__).parents[2] / "manage.py", "drill", *args]
        env = os.environ | {"OPENBELL_DATA": str(tmp_path / "data")}
        return subprocess.run(command, env=env, capture_output=True, encoding="utf-8", timeout=120)

    printed = run("luld", "--rulebook", "nyse-2013", "--seed", "4", "--count", "2", "--json")
    made = make_drill("luld", "nyse-2013", 4, 2)
    for each, question in zip(json.loads(printed.stdout)["questions"], made, strict=True):
        assert each["text"] == question.text
        assert each["choices"][each["answer"]]["lines"] == by_the_reference(each["scenario"])
    refused = run("luld", "--count", "1000000000")
    assert (refused.returncode, refused.stdout) == (2, "")
    assert "from 1 to 50" in refused.stderr
    assert not (tmp_path / "data").exists()
