import pytest

from engine.commands import Close, NextDay, Open
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.notes import MovePoll
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.scoring.reading import read_scores
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets import history
from sandbox.markets.core.companions import ROOM
from sandbox.markets.core.requests import Control, GiveAnswer
from tests.support.questions import LESSON, RIGHT, Asking, asking
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)


def move(running, question, *states):
    for state in states:
        running.handle(MovePoll(question, state).note())


def test_one_answer_counts_and_outlasts_a_restart(course):
    running = asking(course, "Ada", "Bo")
    ada, bo = running.seats
    running.handle(controls.start(schedule=False))
    running.choose(ada, "The best bid")
    running = Asking(running.market)
    assert running.choose(ada, RIGHT) == []
    running.choose(bo, RIGHT)
    assert running.answers(bo) == []
    move(running, "q1", "closed", "told", "done")
    running.handle(GiveAnswer(ada, "spread", "731.750"))
    running.handle(GiveAnswer(bo, "spread", 731.76))
    running.handle(Control(Open()))

    assert running.told("question", ada)["id"] is None
    assert running.answers(ada) == [("q1", "The best bid", False), ("spread", "731.75", True)]
    assert running.answers(bo) == [("q1", RIGHT, True), ("spread", "731.76", False)]
    exchange = running.exchange
    read = read_scores(
        running.director.lesson, exchange.setup, history.read_entries(running.market.pk)
    )
    assert read.figures(ada, 0) == scorer_of(exchange).book.figures(ada, 0)


def test_what_is_left_out_of_a_grade(course):
    running = asking(course, "Ada", "Bo")
    ada, bo = running.seats
    running.handle(controls.start(schedule=False))
    move(running, "q1", "closed")
    late = running.join("Cy")
    move(running, "q1", "told", "done")
    move(running, "spread", "skipped")
    running.handle(Control(Open()))
    running.beat(3)
    running.handle(place(ada, "b", "buy", 100, None))
    running.handle(Control(Close()))
    assert running.exchange.answer_fault(GiveAnswer(bo, "mine", 22)).reason == "not-asked"
    running.handle(GiveAnswer(ada, "mine", running.exchange.marks()["XYZ"] / 10_000))
    running.handle(Control(NextDay()))

    assert [(name, right) for name, _, right in running.answers(ada)] == [
        ("q1", False),
        ("mine", True),
    ]
    assert running.answers(bo) == [("q1", None, False)]
    assert running.answers(late) == []
    assert running.exchange.answer_fault(GiveAnswer(bo, "q1", 0)).reason == "closed"


@pytest.mark.parametrize("value", [-1, 4, 0.5, True, "", "first", "nan", "1e999999999", 1e300])
def test_a_value_that_is_no_choice_is_refused_and_uses_up_nothing(course, value):
    running = asking(course, "Ada")
    running.handle(controls.start())
    request = GiveAnswer(running.seats[0], "q1", value)
    assert running.exchange.answer_fault(request).reason == "bad-answer"
    assert running.handle(request) == []
    assert running.choose(running.seats[0], RIGHT)


def test_the_schedule_waits_and_then_shows_the_spread_and_the_answer(course):
    running = asking(course, "Ada", "Bo")
    running.handle(controls.start())
    running.choose(running.seats[0], RIGHT)
    running.beat(59)
    poll = running.told("poll", ROOM)
    assert (poll["answered"], poll["students"], "spread" in poll) == (1, 2, False)
    running.beat(1)
    spread = running.told("poll", ROOM)["spread"]
    assert [(x["text"], x["right"]) for x in spread if x["count"]] == [(RIGHT, None)]
    running.beat(5)
    assert running.told("poll", ROOM)["correct"] == RIGHT
    assert running.exchange.beats == 0
    running.beat(300)
    assert running.director.progress.stage == "finished"


def test_alone_she_is_told_at_once_and_what_she_never_reached_earns_nothing(course):
    running = asking(course, "Ada", solo=True)
    (ada,) = running.seats
    running.handle(controls.start())
    running.beat(500)
    running.choose(ada, "The midpoint")
    (item,) = running.told("answers", ada)["items"]
    assert (item["right"], item["correct"], running.exchange.beats) == (False, RIGHT, 0)
    running.handle(controls.end())
    assert running.answers(ada) == [("q1", "The midpoint", False), ("spread", None, False)]


@pytest.mark.parametrize("solo", [False, True])
@pytest.mark.parametrize(("connected", "seconds"), [(False, 35), (True, 700)])
def test_a_lesson_ends_with_nobody_answering(course, solo, connected, seconds):
    running = asking(course, "Ada", solo=solo)
    if not connected:
        running.exchange.online = frozenset()
    running.handle(controls.start())
    running.beat(seconds)
    assert running.director.progress.stage == "finished"
    assert len(running.answers(running.seats[0])) == (2 if solo or connected else 0)


@pytest.mark.parametrize("way_on", [controls.advance(), Control(NextDay()), controls.end(), None])
def test_a_question_after_the_last_close_comes_before_the_finish(course, way_on):
    last = '[[rounds.questions]]\nid = "last"\ndrill = "pegs"\n'
    running = asking(course, "Ada", lesson=LESSON + last, rulebook="nsx-2010")
    (ada,) = running.seats
    running.handle(controls.start())
    for _ in range(5):
        running.handle(controls.advance())
    assert len(running.told("question", ada)["frames"]) == 1
    running.choose(ada, running.quiz.current.key(ada).correct)
    running.handle(way_on) if way_on else running.beat(22)
    assert running.director.progress.stage == "finished"
    assert running.answers(ada)[-1][::2] == ("last", True)
    assert len(running.told("answers", ada)["items"][-1]["frames"]) > 1


def test_the_seed_shuffles_the_choices(course):
    places = set()
    for seed in range(8):
        running = asking(course, "Ada", seed=seed)
        running.handle(controls.start())
        places.add(running.told("question", running.seats[0])["choices"].index(RIGHT))
    assert len(places) > 2


@pytest.mark.parametrize(
    ("old", "new", "key"),
    [
        (f'answer = "{RIGHT}"', 'answer = "The best"', "[1].answer"),
        (f'answer = "{RIGHT}"', "answer = 1", "[1].answer"),
        ('"The midpoint"', '"The best bid"', "[1].choices"),
        ("answer = 731.25", "", "[2].answer"),
        ("answer = 731.25", "answer = nan", "[2].answer"),
        ("answer = 731.25", "answer = true", "[2].answer"),
        ("answer = 731.25", "answer = 1e999", "[2].answer"),
        ("tolerance = 0.5", "tolerance = -1", "[2].tolerance"),
        ("points = 2", "points = 0", "[2].points"),
        ('id = "mine"', 'id = "spread"', "[3].id"),
        ('id = "mine"', 'when = "before"', "[3].when"),
        ('id = "mine"', 'drill = "pegs"', "[3].drill"),
        ('"vwap"', '"equilibrium-price"', "[3].work_out"),
        ('"vwap"', '"holding-value"', "[3].work_out"),
        ('work_out = "vwap"', 'drill = "peg"', "[3].drill"),
        ('explanation = "It', 'explain = "It', "[3].explain"),
    ],
)
def test_a_bad_question_is_reported_with_its_key(old, new, key):
    with pytest.raises(LessonError) as raised:
        parse_lesson(LESSON.replace(old, new))
    assert raised.value.key == f"rounds[1].questions{key}"
