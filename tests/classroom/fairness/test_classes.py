"""A tenth of a class cheats, and neither wrecks the market nor gains by it."""

from collections import defaultdict
from statistics import mean

import pytest
from msgspec.structs import replace

from engine.events import Paused, Trade
from engine.prices import DOLLAR
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.progress import Progress
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.scoring.scorer import scorer_of
from tests.classroom.fairness import bots as b
from tests.classroom.fairness.games import GAMES

pytestmark = pytest.mark.slow

PLOTS = {
    "push up": [b.Pushes],
    "push down": [b.PushesDown],
    "mark the close": [b.MarksTheClose],
    "pass money": [b.GivesAGift, b.TakesAGift],
}
EVERY_PLOT = [player for players in PLOTS.values() for player in players]
TIED_TO_A_VALUE = ("two-desks", "which-modifier", "affiliates", "open-and-close", "flash-crash")


def play(name, size, cheats, rounds=slice(1, 2)):
    """The bots' scores, the furthest trade in percent, and the pauses beyond the script's one.

    A scripted crash widens the range that a price may be in, for as long as it lasts.
    """
    lesson = builtin_lessons()[name]
    lesson = replace(lesson, rounds=lesson.rounds[rounds])
    count = max(min(size, len(cheats)), size // 10)
    players = [cheats[n % len(cheats)] for n in range(count)] + [GAMES[name].sensible] * size
    run = run_class(lesson, [player() for player in players[:size]], seed=size)
    value, furthest, pauses, progress = None, 0, 0, Progress()
    for entry in run.entries:
        fact = notes.fact_of(entry)
        value = fact.prices["XYZ"] if isinstance(fact, notes.TrueValue) else value
        if fact:
            progress.record(entry, fact)
        pauses -= isinstance(fact, notes.Overshoot)
        for event in entry.events:
            pauses += isinstance(event, Paused)
            if isinstance(event, Trade) and value:
                low, high = sorted((0, progress.overshoot_bp("XYZ", entry.beat) / 100))
                gap = (event.price / value - 1) * 100
                furthest = max(furthest, gap - high, low - gap)
    scores, book = defaultdict(list), scorer_of(run.exchange).book
    for desk, player in enumerate(players[:size]):
        scores[player].append(book.total(run.seats[desk]) / DOLLAR)
    return {player: mean(each) for player, each in scores.items()}, furthest, pauses


def check(name, size, cheats):
    scores, furthest, pauses = play(name, size, cheats)
    print(name, size, f"{furthest:.2f}%", {p.__name__: round(x) for p, x in scores.items()})
    assert furthest < 5
    assert not pauses
    honest = scores.pop(GAMES[name].sensible, None)
    if honest is None:
        (honest,) = play(name, 1, [GAMES[name].sensible])[0].values()
    # Two friends share a purse. Which way the news falls is luck, so the two pushes go together.
    for pair in PLOTS["pass money"], (b.Pushes, b.PushesDown):
        if both := [scores.pop(each) for each in pair if each in scores]:
            assert mean(both) < honest
    assert all(score < honest for score in scores.values())


@pytest.mark.parametrize("plot", PLOTS)
@pytest.mark.parametrize("size", [0, 30], ids=["the plotters alone", "a class"])
def test_each_plot_fails_in_two_desks(size, plot):
    check("two-desks", size or len(PLOTS[plot]), PLOTS[plot])


@pytest.mark.parametrize("name", TIED_TO_A_VALUE[1:])
def test_the_plots_fail_in_the_other_lessons(name):
    check(name, 50, EVERY_PLOT)


def test_the_plots_fail_in_a_hall():
    check("two-desks", 300, [b.GivesAGift, b.TakesAGift, b.Pushes, b.MarksTheClose, b.Pushes])


@pytest.mark.parametrize("name", ["market-making", "price-discovery", "real-flow", "first-orders"])
def test_nobody_pauses_a_lesson_whose_value_is_hidden_or_recorded(name):
    assert not play(name, 30, [b.Pushes, b.PushesDown, b.Pushes])[2]
