"""A short lesson with each kind of question, and a market of it with students who are there."""

from sandbox.classroom.questions.quiz import quiz_of
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets import seating
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import GiveAnswer
from tests.support.lessons import Offline

RIGHT, WHY_CHOICE, WHY_NUMBER = "The best offer", "Sellers wait there.", "Offer less bid."
LESSON = f"""
title = "Asking"
[[firms]]
name = "Acme"
mpid = "ACME"
desks = [{{ name = "Desk" }}]
[[robots]]
kind = "maker"

[[rounds]]
title = "One"
pre_open = 5
seconds = 10
review = 5
[[rounds.questions]]
when = "before"
text = "What does a market buy pay?"
choices = ["{RIGHT}", "The best bid", "The <b>last</b> sale", "The midpoint"]
answer = "{RIGHT}"
explanation = "{WHY_CHOICE}"
[[rounds.questions]]
id = "spread"
when = "before"
text = "What is the spread?"
answer = 731.25
tolerance = 0.5
points = 2
explanation = "{WHY_NUMBER}"
[[rounds.questions]]
id = "mine"
text = "What was your VWAP?"
work_out = "vwap"
tolerance = 0.005
explanation = "It weighs each price by its shares."

[[rounds]]
title = "Two"
pre_open = 5
seconds = 10
"""


class Asking(Offline):
    """A stored market with its students connected. A new one of the same market is a restart."""

    def __init__(self, market):
        super().__init__(market)
        self.quiz = quiz_of(self.exchange)
        self.seats = self.quiz.students()
        self.exchange.online = frozenset(self.seats)

    def join(self, name):
        seat = deal_seat(self.market, name)
        seating.claim(seat)
        self.reload_setup()
        self.seats.append(seat.pk)
        self.exchange.online = frozenset(self.seats)
        return seat.pk

    def told(self, kind, viewer):
        viewer = Viewer(viewer) if isinstance(viewer, int) else viewer
        messages = self.exchange.companions["question-teller"].greet(viewer)
        return next(each for each in messages if each["type"] == kind)

    def choose(self, seat, words):
        asked = self.told("question", seat)
        return self.handle(GiveAnswer(seat, asked["id"], asked["choices"].index(words)))

    def answers(self, seat):
        figures = scorer_of(self.exchange).book.figures(seat, 0)
        return [(each.id, each.said, each.right) for each in figures.answers]


def asking(course, *names, lesson=LESSON, seed=1, **options):
    running = Asking(start_lesson(course, lesson.encode(), seed=seed, **options))
    for name in names:
        running.join(name)
    return running
