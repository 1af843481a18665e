"""A grade by par puts players in their right order, whatever the seed."""

import os
from functools import cache
from itertools import combinations, product
from statistics import mean

import pytest

from engine.events import Prevented
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.scoring.grade import LOWEST_PERCENT, by_par, counted_rounds
from sandbox.classroom.scoring.par import desk_pars
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.entries import split_id
from tests.classroom.fairness.by_hand import PLAYERS, BehindTheDealer, ShortDesk
from tests.classroom.fairness.games import GAMES

pytestmark = pytest.mark.slow
SEEDS = range(max(3, int(os.environ.get("OPENBELL_FAIR_SEEDS", "0"))))


def play(name, player, desk, seed):
    run = run_class(builtin_lessons()[name], [*[None] * desk, player(seed)], seed)
    figures = scorer_of(run.exchange).book.figures(run.seats[desk], 0)
    return run, counted_rounds(figures, alone=True)


@cache
def attempt(name, player, seed):
    """The seed deals the desk, as in homework. `player` is one, or a tuple with one for each."""
    desk = seed % len(builtin_lessons()[name].desks)
    player = player[desk % len(player)] if isinstance(player, tuple) else player
    rounds = play(name, player, desk, seed)[1]
    assert sum(each.traded_qty for each in rounds), "every player must trade"
    return float(by_par(rounds, LOWEST_PERCENT))


def best_of_two(name, player):
    return [max(attempt(name, player, seed) for seed in two) for two in combinations(SEEDS, 2)]


def test_every_lesson_with_a_par_has_its_players():
    assert set(PLAYERS) == {name for name, each in builtin_lessons().items() if desk_pars(each)}


@pytest.mark.parametrize("name", PLAYERS)
def test_the_poorer_of_two_players_seldom_gets_the_higher_grade(name):
    grades = [best_of_two(name, player) for player in PLAYERS[name]]
    upsets = [
        mean(theirs > ours for ours, theirs in product(better, poorer))
        for better, poorer in combinations(grades, 2)
    ]
    means = [mean(each) for each in grades]
    print(name, "means", [f"{x:.1%}" for x in means], "upsets", [f"{x:.1%}" for x in upsets])
    assert max(upsets) <= 0.05
    assert means[0] >= 0.9
    assert means[0] > means[1] >= means[2]


def test_a_dealer_who_counts_the_customers_beats_one_who_hides_behind_the_robot():
    def skill(player):
        return sum(x.skill for seed in SEEDS for x in play("market-making", player, 0, seed)[1])

    assert skill(PLAYERS["market-making"].by_the_brief[0]) > skill(BehindTheDealer)


@pytest.mark.parametrize("cheat", GAMES["market-making"].cheats)
def test_a_dealer_who_gambles_on_the_answer_earns_no_skill_however_it_falls(cheat, seeds):
    for seed in seeds:
        rounds = play("market-making", lambda _: cheat(), 0, seed)[1]
        assert sum(each.skill for each in rounds) <= 0, seed


def test_the_short_desks_brief_earns_its_par_and_a_repriced_order_meets_its_own_firm():
    shown = []
    for seed in SEEDS:
        run, rounds = play("flash-crash", ShortDesk, 1, seed)
        met = [x for entry in run.entries for x in entry.events if type(x) is Prevented]
        own = [x.arrival for x in met if split_id(x.incoming_id)[0] == run.seats[1]]
        shown.append("repriced" in own and by_par(rounds, LOWEST_PERCENT) >= 0.9)
    print("flash-crash, short desk:", sum(shown), "of", len(shown))
    assert mean(shown) >= 0.9
