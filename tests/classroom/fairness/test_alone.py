"""Alone among robots, the student who does what the brief asks comes out ahead."""

from functools import cache
from statistics import mean

import pytest

from sandbox.classroom.lessons.reader import BUILTIN_NAMES
from tests.classroom.fairness import bots
from tests.classroom.fairness.games import GAMES, score

pytestmark = pytest.mark.slow
cached_score = cache(score)


def scores(name, player, seeds, desk=0):
    return [cached_score(name, player, desk, seed) for seed in seeds]


def test_every_lesson_has_its_bots():
    assert set(GAMES) == set(BUILTIN_NAMES)


@pytest.mark.parametrize("name", GAMES)
def test_the_sensible_bot_wins(name, seeds):
    game = GAMES[name]
    seeds = seeds[: len(seeds) // 2] if name == "zero-intelligence" and len(seeds) < 20 else seeds
    sensible, figures = scores(name, game.sensible, seeds), {}
    nothing = [0] * len(seeds)
    assert scores(name, bots.Player, seeds[:1]) == [0]
    for label, theirs in [
        ("nothing", nothing),
        *((c, scores(name, c, seeds)) for c in game.cheats),
    ]:
        figures[label] = sum(ours > other for ours, other in zip(sensible, theirs, strict=True))
    print(name, round(mean(sensible), 2), figures)
    assert min(figures.values()) >= len(seeds) * 17 // 20
    for careless in game.careless:
        assert mean(sensible) > mean(scores(name, careless, seeds)), careless

    means = [mean(scores(name, game.sensible, seeds, desk)) for desk in game.like_desks]
    print(name, "by desk", [round(each, 2) for each in means])
    # The mean of a few seeds is the looser, by the square root of their number.
    assert max(means) - min(means) < 0.15 * max(means) * (20 / len(seeds)) ** 0.5


def test_patience_beats_paying_the_spread_which_beats_doing_it_all_at_once():
    players = bots.Patient, bots.PaysTheSpread, bots.AllAtOnce
    means = [
        mean(cached_score("two-desks", player, desk, seed) for desk in (0, 1) for seed in range(3))
        for player in players
    ]
    assert means == sorted(means, reverse=True)
