"""Every built-in lesson, simulated, then run again and exported."""

import pytest
from msgspec.structs import replace

from engine.scenario.parse import parse
from engine.scenario.transcript import differences
from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_source, read_lesson
from sandbox.classroom.runs.simulation import lesson_exchange, play
from sandbox.reports.scenario_export import scenario
from sandbox.reports.whatif.comparison import compare
from sandbox.reports.whatif.rerun import Change, Rerun
from sandbox.reports.whatif.tally import Tally


def simulated(name):
    """Every round is played, but of a round's many like periods only two."""
    lesson = read_lesson(builtin_source(name))
    rounds = [
        replace(each, periods=2, seconds=2 * each.period_seconds) if each.periods > 2 else each
        for each in lesson.rounds
    ]
    lesson = replace(lesson, rounds=tuple(rounds))
    exchange = lesson_exchange(lesson, seed=3)
    return lesson, exchange, list(play(exchange))


@pytest.mark.parametrize("name", BUILTIN_NAMES)
def test_a_lesson_is_reproduced_by_what_if_and_by_its_export(name):
    lesson, exchange, entries = simulated(name)
    setup = exchange.setup
    again = list(Rerun(setup, Change(setup.rulebook), lesson).entries(entries))
    assert again == [entry for entry in entries if not entry.refused]
    tally = Tally(setup, lesson, again)
    assert tally.trades > 0
    assert tally.profits == {seat: exchange.profit(seat) for seat in setup.seats}
    assert differences(parse("".join(scenario(setup, lambda _: entries)))) == []


def test_two_desks_trade_with_each_other_more_with_stp_off_and_less_with_it_on_for_all():
    lesson, exchange, entries = simulated("two-desks")
    setup = exchange.setup

    def self_trades(stp):
        return compare(setup, Change(setup.rulebook, stp), lambda _: entries, lesson).figures[2]

    assert self_trades("off").change.startswith("+")
    assert self_trades("N").change.startswith("−")
