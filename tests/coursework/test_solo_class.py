"""A solo lesson in class: each student's own market gives her grade in the class's column."""

from django.test import Client

from sandbox.classroom.runs import controls
from sandbox.classroom.runs.own_markets import own_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.seating import join
from tests.reports.stored import read_page, records, words
from tests.support.lessons import Offline
from tests.support.steps import next_move


def test_her_own_market_is_her_grade_and_the_debrief_gathers_the_answers(teacher, course):
    ada, ben = teacher.enrol("Ada Park", "Ben Osei")
    market = start_lesson(course, "orders-that-move")
    typed = join(market, "Benny")
    seats = [own_seat(each) for each in (join(market, "Ada Park"), typed)]
    for seat, steps in zip(seats, (6, 3), strict=True):
        running = Offline(seat.market)
        scores = scorer_of(running.exchange).book
        while sum(poll.is_told for poll in scores.polls.by_id.values()) < steps:
            move = next_move(running.exchange, seat.pk)
            running.handle(move) if move else running.beat()
        running.beat(5)
        running.handle(controls.end())
    assert teacher.grades()["Ben Osei"][0] == "0.00"
    teacher.edit("attach", seat=typed.pk, student=ben.pk)
    # Half of par is 75%, and half of the questions 50%.
    assert [row[0] for row in teacher.grades().values()] == ["10.00", "6.50"]
    debrief = words(read_page(teacher.client, f"/teach/{market.code}/debrief/"))
    assert (debrief.count("2 of 2 were right"), debrief.count("1 of 2 were right")) == (3, 3)
    assert records(Client().get(f"/s/{ada.key}/fills/{seats[0].pk}.csv"))
    assert Client().get(f"/s/{ada.key}/fills/{seats[1].pk}.csv").status_code == 404
