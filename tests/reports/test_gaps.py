"""The first charts of `block-trades` and `arbitrage` make their points."""

from msgspec.structs import replace

from engine.prices import CENT
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.reader import builtin_lessons
from sandbox.reports.debrief.gaps import gap_findings
from sandbox.reports.summary.reading import Reading
from tests.classroom.fairness.gap_players import ChoosesBlocks, Hedges


def first_chart(name, bots):
    lesson = builtin_lessons()[name]
    lesson = replace(lesson, rounds=(replace(lesson.rounds[0], seconds=210, questions=()),))
    run = run_class(lesson, bots, seed=1)
    reading = Reading(run.exchange.setup, lesson, len(run.entries))
    for entry in run.entries:
        reading.follow(entry)
    return gap_findings(reading.finish(), lesson)[0]


def test_the_blocks_that_were_taken_lie_above_the_cost_of_getting_out():
    chart = first_chart("block-trades", [ChoosesBlocks(n) for n in range(4)])
    taken, left, cost = ([x for x in each.values if x is not None] for each in chart.series)
    assert chart.text.startswith("Students accepted 8 of 12 tenders.")
    assert max(left) < cost[0] < min(taken)
    assert cost[0] > 3 * CENT, "half of the spread, at least"


def test_the_basket_with_the_gaps_comes_first_beside_its_parts():
    chart = first_chart("arbitrage", [Hedges()])
    assert [each.name for each in chart.series] == ["XYZ.B", "1 XYZ"]
    gaps = [a - b for a, b in zip(*(x.values for x in chart.series), strict=True) if a and b]
    assert min(gaps) < -15 * CENT < 15 * CENT < max(gaps)
