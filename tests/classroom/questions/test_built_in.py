import re
from decimal import Decimal
from typing import get_args

import pytest
from msgspec.structs import replace

from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.format import Topic
from sandbox.classroom.lessons.reader import builtin_lessons, parse_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.lab.drills import TOPICS
from tests.support.questions import LESSON


def questions(lesson):
    return [each for played in lesson.rounds for each in played.questions if each.when != "step"]


def test_each_lesson_asks_a_few_and_finishes_with_its_last_close():
    for lesson in builtin_lessons().values():
        if not any(each.when == "step" for played in lesson.rounds for each in played.questions):
            assert 3 <= len(questions(lesson)) <= 5
        assert all(each.when != "after" for each in lesson.rounds[-1].questions)


def test_neither_the_longest_nor_the_shortest_choice_is_a_good_guess():
    asked = [x for lesson in builtin_lessons().values() for x in questions(lesson) if x.choices]
    for pick in max, min:
        assert sum(pick(x.choices, key=len) == x.answer for x in asked) < 0.36 * len(asked)


def test_a_lesson_can_name_every_topic():
    assert set(get_args(Topic)) == set(TOPICS)


def play(lesson, trade):
    run = run_class(lesson, [trade], 1)
    return scorer_of(run.exchange).book.polls.answers(run.seats[0])


def test_a_bot_that_only_trades_is_called_sixty_times_for_each_question():
    asked = []

    def trade(market):
        asked.append(market.latest("question")["id"])
        market.order("XYZ", "buy", 1, None)

    answers = play(parse_lesson(LESSON), trade)
    assert [(asked.count(each.id), each.said) for each in answers] == [(60, None)] * 3


@pytest.mark.parametrize(("side", "sign"), [("buy", 1), ("sell", -1)])
@pytest.mark.parametrize("key", ["vwap", "shortfall", "against-vwap", "profit"])
def test_her_own_fills_give_the_answer(key, side, sign):
    def trade(market):
        asked = market.latest("question")
        if asked["id"] == "mine":
            fills = market.fills()
            qty = sum(each["qty"] for each in fills)
            mean = sum(each["qty"] * Decimal(each["price"]) for each in fills) / qty
            told = [Decimal(each) for each in re.findall(r"\d+\.\d+", asked["given"])]
            answers = {
                "vwap": mean,
                "shortfall": 100 * sign * (mean - 22),
                "against-vwap": 100 * sign * (mean - told[0]),
                "profit": sign * qty * (told[-1] - mean),
            }
            market.answer("mine", answers[key])
        elif market.latest("lesson")["stage"] == "trading":
            market.order("XYZ", side, 70, None)

    lesson = parse_lesson(LESSON.replace('"vwap"', f'"{key}"').replace("0.005", "0.006"))
    assert play(lesson, trade)[-1].right


@pytest.mark.parametrize(
    ("name", "expected"),
    [("double-auction", ["2"]), ("zero-intelligence", ["82", "30"]), ("bubble", ["2.16"])],
)
def test_the_experiments_answers(name, expected):
    lesson = builtin_lessons()[name]
    short = (
        replace(x, seconds=2, pre_open=1, review=1, periods=1, quotes=None) for x in lesson.rounds
    )
    worked = {each.id for each in questions(lesson) if each.work_out}
    answers = play(replace(lesson, rounds=tuple(short)), lambda market: None)
    assert [each.correct for each in answers if each.id in worked] == expected
