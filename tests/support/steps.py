"""Playing a lesson's scripted steps as a student would."""

import json
from itertools import count

from sandbox.classroom.questions.quiz import quiz_of
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import GiveAnswer
from sandbox.markets.feed.inbound import read_frame

_ids = count()


def goal_of(exchange, seat):
    return scorer_of(exchange).greet(Viewer(seat))[0]


def order_request(seat, fields):
    return read_frame(json.dumps({"type": "order", "id": f"t{next(_ids)}", **fields})).request(seat)


def next_move(exchange, seat, *, right=True):
    """The order or the answer that the step waits for, or None."""
    if order := goal_of(exchange, seat)["order"]:
        return order_request(seat, order)
    poll = quiz_of(exchange).current
    if poll and poll.state == "open":
        index = [(x == poll.asked.key.correct) for x in poll.asked.choices].index(right)
        return GiveAnswer(seat, poll.asked.id, index)
    return None


def play_script(running, seat, *, until=None, right=True):
    """Play an `Offline` market to its end, or until the step of this number waits for her."""
    for _ in range(500):
        goal = goal_of(running.exchange, seat)
        if running.director.progress.stage == "finished" or goal["step"] == until:
            return
        move = next_move(running.exchange, seat, right=right)
        running.handle(move) if move else running.beat()
    raise AssertionError("The script never ended")


def follow_steps(market):
    """A bot that sends what it is asked for, and always takes the first choice."""
    if order := market.latest("goal")["order"]:
        market.order(**order)
    elif question := market.latest("question")["id"]:
        market.answer(question, 0)
