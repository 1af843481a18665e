"""With robots alone, continuous trading looks like the real thing in three ways."""

from itertools import pairwise
from statistics import correlation, fmean, variance

import pytest
from msgspec.structs import replace

from engine.events import Trade
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.classroom.runs.simulation import run_lesson

SECONDS = 3600


def figures(seed):
    lesson = builtin_lessons()["flash-crash"]
    calm = replace(lesson, rounds=(replace(lesson.rounds[0], seconds=SECONDS),))
    middles, sides, takers = {}, [], [0] * (SECONDS // 10 + 1)
    for entry in run_lesson(calm, seed)[1]:
        second = entry.time - 34_200
        if entry.bid and entry.ask and 0 < second < SECONDS:
            middles[second] = (entry.bid + entry.ask) / 2
        if taker := next((e.taker for e in entry.events if type(e) is Trade and e.taker), None):
            sides.append(1 if taker == "buy" else -1)
            takers[second // 10] += 1
    path = [middles[min(middles)]]
    for second in range(SECONDS):
        path.append(middles.get(second, path[-1]))

    def change_variance(step):
        return variance(b - a for a, b in zip(path, path[step:], strict=False))

    before, after = zip(*pairwise(sides), strict=True)
    return (
        change_variance(60) / (12 * change_variance(5)),
        correlation(before, after),
        variance(takers[:-1]) / fmean(takers[:-1]),
    )


@pytest.mark.parametrize("seed", [1, 2])
def test_prices_wander_sides_persist_and_trades_come_in_bursts(seed):
    variance_ratio, side_correlation, burstiness = figures(seed)
    assert 0.7 <= variance_ratio <= 1.4
    assert 0.3 <= side_correlation <= 0.7
    assert burstiness >= 3
