"""The companion that asks a lesson's questions and takes the answers.

A round's own questions open by themselves, one at a time, in its pre-open and its review. One with
`when = "step"` waits for another companion, which runs after the scorer:

    yield from quiz_of(exchange).ask(question)     # one of a round's `questions`
    quiz_of(exchange).is_over(question.id)         # answered or missed; true after a restart too

`ask` takes a changed copy of the question as well, with the same id, and `fixed=False` says that
the seed has changed its answer. Asking twice does nothing. To go on at once, `react` to the fact
`notes.PollMoved`, and ask `is_over`. `scorer_of(exchange).book.polls` holds what was said. The
clock waits while such a question is open.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal, InvalidOperation

from msgspec.structs import replace

from engine.validation import Fault
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Question
from sandbox.classroom.lessons.question_checks import is_plain_number
from sandbox.classroom.questions.posing import pose
from sandbox.classroom.scoring.answers import Poll, Polls, plain_number
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.companions import NOT_ASKED, Companion, ExchangeView, Message, Viewer
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import GiveAnswer, Request

BOT_SECONDS = 60
_ALONE_SECONDS = 600
"""How long a question waits for a student who is connected and has not paused. Once she has let
one go by, the next waits only as long as for a bot, which may be what she is."""
SPREAD_SECONDS, READING_SECONDS = 5, 15
_WHEN = {"pre-open": "before", "review": "after"}

Requests = Iterator[Request]


class Quiz(Companion):
    """What was asked and answered is in the scorebook. Only the waiting is kept here, so after a
    restart an open question has its whole time again."""

    name = "quiz"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._director, self._scorer = director_of(exchange), scorer_of(exchange)
        lesson = self._director.lesson
        self.questions = (
            {x.id: x for each in lesson.rounds for x in each.questions} if lesson else {}
        )
        self.simulated = False
        """Its students are bots, which need no time to read."""
        self._waited = 0
        self._attended = False

    @property
    def polls(self) -> Polls:
        return self._scorer.book.polls

    @property
    def current(self) -> Poll | None:
        """The question that is open, or whose results are still up."""
        poll = self.polls.latest
        return poll if poll and poll.state not in ("done", "skipped") else None

    @property
    def alone(self) -> bool:
        return self.exchange.setup.solo or self.simulated

    def students(self) -> list[int]:
        seats = self.exchange.setup.seats
        return [seat for seat in self._director.parts if not seats[seat].robot]

    def expected(self, poll: Poll) -> set[int]:
        """The seats that have answered, or still could."""
        return {seat for seat in self.students() if poll.key(seat)} | poll.said.keys()

    def due(self) -> list[Question]:
        """This stage's questions that have yet to be asked."""
        played, when = self._director.round, _WHEN.get(self._director.progress.stage)
        questions = played.questions if played else ()
        return [x for x in questions if x.when == when and x.id not in self.polls.by_id]

    def is_over(self, question_id: str) -> bool:
        poll = self.polls.by_id.get(question_id)
        return poll is not None and poll.state != "open"

    def ask(self, question: Question, *, fixed: bool | None = None) -> Requests:
        if question.id in self.polls.by_id:
            return
        yield from self._move("done")
        asked = pose(self.exchange, question, self.students())
        yield (asked if fixed is None else replace(asked, fixed=fixed)).note()
        if not (asked.key or asked.keys):
            yield from self._move("skipped")

    def seconds_left(self) -> int | None:
        """Until the schedule moves the current question on. None if it waits for a person."""
        poll = self.current
        if poll is None or not (self.alone or self._director.progress.schedule):
            return None
        allowed = self._allowed(poll)
        return None if allowed is None else max(0, allowed - self._waited)

    def holds_clock(self) -> bool:
        """Not in a market that no student has looked at, which runs as if it had no questions."""
        if not (self.questions and self._is_attended() and (self.current or self.due())):
            return False
        return self.alone or self._director.progress.schedule

    def on_wait(self) -> Requests:
        if not self.holds_clock():
            return
        self._waited += 1
        poll = self.current
        if poll and self.seconds_left() == 0:
            after: dict[str, notes.PollState] = {"open": "closed", "closed": "told"}
            yield from self._move("done" if self.alone else after.get(poll.state, "done"))
        yield from self._open_next()

    def on_beat(self) -> Requests:
        return self._open_next()

    def greet(self, viewer: Viewer) -> list[Message]:
        self._attended |= viewer.seat is not None
        return []

    def observe(self, entry: Entry) -> None:
        if self.questions and type(notes.fact_of(entry)) in (notes.Asked, notes.PollMoved):
            self._waited = 0

    def react(self, entry: Entry) -> Iterable[Request]:
        fact = notes.fact_of(entry) if self.questions else None
        return self._follow(fact) if fact else ()

    def _follow(self, fact: notes.Fact) -> Requests:
        poll, progress = self.current, self._director.progress
        if isinstance(fact, notes.StageBegan):
            if poll and (poll.asked.round, poll.asked.stage) != (progress.round, progress.stage):
                yield from self._move("done")
            yield from self._open_next()
        elif isinstance(fact, notes.MovePoll) and poll and poll.asked.id == fact.question:
            if fact.state in moves(poll):
                yield from self._move(fact.state)
                yield from self._open_next()
        elif isinstance(fact, notes.MovePoll) and fact.state == "open" and not poll:
            for question in self.due()[:1]:
                yield from self.ask(question)

    def check_answer(self, request: GiveAnswer) -> Fault | None:
        poll = self.polls.by_id.get(request.id)
        if poll is None:
            return NOT_ASKED
        if request.seat in poll.said:
            return None
        if poll.state != "open":
            return Fault("closed", "This question has closed, so your answer does not count.")
        if poll.key(request.seat) is None:
            return Fault("not-asked", "This question is about trades that you did not make.")
        if _said(poll, request.value) is not None:
            return None
        if choices := poll.asked.choices:
            return Fault("bad-answer", f"Give a choice's index, from 0 to {len(choices) - 1}.")
        return Fault("bad-answer", "Give a plain number, such as 22.5 or -3, with no commas.")

    def on_answer(self, request: GiveAnswer) -> Requests:
        poll = self.polls.by_id[request.id]
        if request.seat in poll.said or (said := _said(poll, request.value)) is None:
            return
        yield notes.Answered(request.id, request.seat, said).note()
        timed = self.alone or self._director.progress.schedule
        if not (timed and len(poll.said) == len(self.expected(poll))):
            return
        if not self.alone:
            yield from self._move("closed")
            return
        reads = not (self.simulated or self.due() or self._is_a_steps(poll))
        yield from self._move("told" if reads else "done")
        yield from self._open_next()

    def _is_attended(self) -> bool:
        """Once true it stays so, or a reload would let the countdown run."""
        self._attended |= bool(self.exchange.online)
        return self._attended

    def _is_a_steps(self, poll: Poll) -> bool:
        question = self.questions.get(poll.asked.id)
        return question is None or question.when == "step"

    def _allowed(self, poll: Poll) -> int | None:
        if poll.state != "open":
            return SPREAD_SECONDS if poll.state == "closed" else READING_SECONDS
        if self.simulated:
            return BOT_SECONDS
        if self._is_a_steps(poll):
            return None
        if not self.alone:
            return self.questions[poll.asked.id].seconds
        earlier = [each for each in self.polls.by_id.values() if each.state == "done"]
        return BOT_SECONDS if earlier and not earlier[-1].said else _ALONE_SECONDS

    def _open_next(self) -> Requests:
        if self.questions and (self.exchange.setup.solo or self._is_attended()):
            while not self.current and (due := self.due()):
                yield from self.ask(due[0])

    def _move(self, state: notes.PollState) -> Requests:
        if poll := self.current:
            yield notes.PollMoved(poll.asked.id, state).note()


def moves(poll: Poll) -> tuple[notes.PollState, ...]:
    """Where the instructor can take a question from here, the usual step first."""
    if poll.state == "open":
        return "closed", "skipped"
    return ("told", "skipped") if poll.state == "closed" else ("done",)


def _said(poll: Poll, value: bool | float | str) -> str | None:
    """None for a value that is no answer to this question."""
    try:
        number = Decimal(f"{value:.12g}" if isinstance(value, float) else str(value).strip())
        number = round(number, 8)
    except InvalidOperation:
        return None
    if not is_plain_number(number):
        return None
    if choices := poll.asked.choices:
        return choices[int(number)] if number in range(len(choices)) else None
    return plain_number(number)


def quiz_of(exchange: ExchangeView) -> Quiz:
    quiz = exchange.companions[Quiz.name]
    assert isinstance(quiz, Quiz)
    return quiz
