import json
import re

import pytest
from django.core.management import call_command
from msgspec.structs import replace

from sandbox.classroom.bots.whole_class import rehearse_class, who_plays
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.reader import (
    BUILTIN_NAMES,
    builtin_lessons,
    builtin_source,
    parse_lesson,
)
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.classroom.scoring.scorer import scorer_of


def short(name):
    return re.sub(
        r"(?m)^(seconds = \d{3,}|events = \[.*\])$", _shortened, builtin_source(name).decode()
    )


def _shortened(line):
    return "seconds = 90" if line[0].startswith("seconds") else ""


def test_spread_and_depth_are_the_means_of_the_book_at_each_second():
    lesson = parse_lesson(short("two-desks"))
    exchange, seen = lesson_exchange(lesson, 3), [[], []]
    exchange.configure(exchange.setup)
    exchange.handle(controls.start())
    while director_of(exchange).progress.stage != "finished":
        exchange.beat()
        book = exchange.books["XYZ"]
        best = [*book.depth(True, 1), *book.depth(False, 1)]
        if book.day.phase == "continuous" and len(best) == 2:
            (bid, bid_qty), (ask, ask_qty) = best
            seen[book.day.number - 1].append((ask - bid, (bid_qty + ask_qty) / 2))
    for figures, seconds in zip(rehearse_class(lesson, seed=3).rounds, seen, strict=True):
        means = [sum(column) / len(seconds) for column in zip(*seconds, strict=True)]
        assert len(seconds) == figures.liquidity.seconds > 80
        assert [figures.liquidity.spread, figures.liquidity.depth] == pytest.approx(means, abs=0.5)


def test_a_desks_score_is_the_mean_of_its_students_and_not_of_the_robot_that_fills_the_set():
    run = rehearse_class(parse_lesson(short("two-desks")), 5)
    seats, book = run.exchange.setup.seats, scorer_of(run.exchange).book
    assert [seats[seat].robot for seat in run.seats.values()] == [False] * 5
    sellers = [book.sums(run.seats[desk])[1] for desk in (1, 3)]
    assert all(each.done for each in sellers)
    mean = sum(each.points for each in sellers) / 2
    assert run.rounds[1].scores["Selling desk"] == pytest.approx(mean, abs=0.5)


def test_stand_ins_play_a_class_that_trades_for_itself_and_count_toward_its_size():
    lesson = parse_lesson(short("double-auction"))
    small, large = (rehearse_class(lesson, students) for students in (4, 50))
    assert director_of(large.exchange).students == len(large.seats) == 50
    assert large.rounds[0].counts.trades > small.rounds[0].counts.trades
    assert who_plays(lesson, 50) == [
        "The lesson's stand-in robots play these desks: Buyer, Seller."
    ]


@pytest.mark.parametrize("name", ["block-trades", "arbitrage"])
def test_a_class_takes_tenders_and_gaps_and_gains_by_them(name):
    lesson = builtin_lessons()[name]
    (score,) = (
        rehearse_class(replace(lesson, rounds=lesson.rounds[:1]), 2).rounds[0].scores.values()
    )
    assert score > 0


def test_the_command_repeats_by_seed_and_seats_a_bot_among_the_students(tmp_path, capsys):
    (lesson := tmp_path / "mine.toml").write_text(short("two-desks"), encoding="utf-8")
    (bot := tmp_path / "idle.py").write_text("def trade(market): pass", encoding="utf-8")

    def simulate(*args):
        call_command("simulate", lesson, "--students", "4", *args)
        return capsys.readouterr().out

    first = simulate("--json")
    assert first == simulate("--json") != simulate("--json", "--seed", "1")
    last = json.loads(first)["rounds"][-1]
    assert list(last["desks"]) == ["Buying desk", "Selling desk"]
    assert 0.01 <= last["spread"] < 0.2 < 100 < last["depth"]
    table = simulate("--bot", bot)
    assert "seed 0, 4 students" in table
    assert table.endswith("Score: 0.00\n")


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(set(BUILTIN_NAMES) - {"zero-intelligence"}))
def test_every_lesson_can_be_rehearsed_with_a_class(name):
    lesson = builtin_lessons()[name]
    run = rehearse_class(lesson, 2 * len(lesson.desks) + 1)
    assert sum(each.counts.trades for each in run.rounds)
    assert all(set(each.scores) == {desk.name for desk in lesson.desks} for each in run.rounds)
