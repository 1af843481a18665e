"""What each screen is told of a lesson's questions. docs/api.md has the fields.

A seat gets `question` and `answers`. The console and the projector get `poll`. No right answer is
in any of them until the question's state is `told`. A lesson with no questions sends none.
"""

from collections import Counter
from decimal import Decimal
from functools import lru_cache

import msgspec

from sandbox.classroom.questions.quiz import BOT_SECONDS, moves, quiz_of
from sandbox.classroom.scoring.answers import Poll
from sandbox.lab.frames import scenario_frames
from sandbox.markets.core.companions import Audience, Companion, ExchangeView, Message, Viewer

NO_QUESTION: Message = {"type": "question", "id": None, "text": "", "choices": None}
_SHOWN_NUMBERS = 5


class QuestionTeller(Companion):
    name = "question-teller"

    def __init__(self, exchange: ExchangeView, *, graded: bool = False) -> None:
        super().__init__(exchange)
        self._quiz, self._graded = quiz_of(exchange), graded
        self._told: dict[int, object] = {}
        self._sent: dict[str, Message] = {}

    def greet(self, viewer: Viewer) -> list[Message]:
        if not self._quiz.questions:
            return []
        if viewer.seat is None:
            return [self._poll(), self._countdown()]
        return [self._answers(viewer.seat), self._question(viewer.seat), self._countdown()]

    def broadcast(self, audience: Audience) -> None:
        if not self._quiz.questions:
            return
        poll = self._quiz.polls.latest
        for seat in self.exchange.online if poll else ():
            state = poll and (poll.asked.id, poll.state, seat in poll.said)
            if self._told.get(seat) != state:
                self._told[seat] = state
                audience.private(seat, self._answers(seat))
                audience.private(seat, self._question(seat))
        if self._is_news(countdown := self._countdown()):
            audience.public(countdown)
        if self.exchange.screens and self._is_news(shown := self._poll()):
            audience.instructor(shown)
            audience.room(shown)

    def _is_news(self, message: Message) -> bool:
        previous, self._sent[message["type"]] = self._sent.get(message["type"]), message
        return message != previous

    def _countdown(self) -> Message:
        """A student who is alone is not hurried until her last minute."""
        quiz, left = self._quiz, self._quiz.seconds_left()
        is_open = quiz.current is not None and quiz.current.state == "open"
        shown = is_open and left is not None and not (quiz.alone and left > BOT_SECONDS)
        return {"type": "question-time", "seconds_left": left if shown else None}

    def _keeps_back(self, poll: Poll) -> bool:
        return not poll.is_told or (self._graded and poll.asked.fixed)

    def _question(self, seat: int) -> Message:
        poll = self._quiz.current
        if not (poll and poll.state == "open" and (key := poll.key(seat))):
            return NO_QUESTION
        return {"type": "question", **_posed(poll), "given": key.given, "said": poll.said.get(seat)}

    def _answers(self, seat: int) -> Message:
        polls, items = self._quiz.polls, []
        for poll in polls.by_id.values():
            key, said = poll.key(seat), poll.said.get(seat)
            if not (key and (polls.counts_for(poll, seat) or (poll.state == "closed" and said))):
                continue
            item = _posed(poll) | {"given": key.given, "said": said, "state": poll.state}
            if not self._keeps_back(poll):
                explanation = f"{key.working} {poll.asked.explanation}".strip()
                item |= {"right": poll.is_right(seat), "correct": key.correct}
                item |= {"explanation": explanation, "mistake": poll.asked.mistakes.get(said or "")}
            items.append(item)
        return {"type": "answers", "items": items}

    def _poll(self) -> Message:
        quiz, poll = self._quiz, self._quiz.current
        message: Message = {"type": "poll", "id": None, "waiting": len(quiz.due())}
        if poll is None:
            return message
        key, told = poll.asked.key, not self._keeps_back(poll)
        message |= _posed(poll) | {"given": key.given if key else "", "state": poll.state}
        message |= {"answered": len(poll.said), "students": len(quiz.expected(poll))}
        message["moves"] = moves(poll)
        if poll.state != "open":
            message["spread"] = _spread(poll, told=told)
        if told:
            message["correct"] = key.correct if key else None
            message["explanation"] = poll.asked.explanation
        return message


def _posed(poll: Poll) -> Message:
    asked = poll.asked
    posed = {"id": asked.id, "text": asked.text, "choices": asked.choices, "points": asked.points}
    if not asked.scenario:
        return posed
    return posed | {"frames": _frames(asked.scenario)[: None if poll.is_told else 1]}


@lru_cache(maxsize=256)
def _frames(scenario: str) -> list[Message]:
    return list(msgspec.to_builtins(scenario_frames(scenario)))


def _spread(poll: Poll, *, told: bool) -> list[Message]:
    """Where each student has her own answer, the numbers would tell the room of her trades."""
    counts, key = Counter(poll.said.values()), poll.asked.key
    if key is None:
        right = sum(map(poll.is_right, poll.said))
        rows = [("Right", right, True), ("Not right", len(poll.said) - right, False)]
        rows = rows if told else [("Answered", len(poll.said), False)]
    else:
        commonest = (said for said, _ in counts.most_common(_SHOWN_NUMBERS))
        shown = poll.asked.choices or sorted(commonest, key=Decimal)
        rows = [(said, counts[said], key.accepts(said)) for said in shown]
        rest = [said for said in poll.said.values() if all(said != row[0] for row in rows)]
        near = sum(map(key.accepts, rest)) if told else 0
        others = ("Others that are right", near, True), ("Others", len(rest) - near, False)
        rows += [row for row in others if row[1]]
    return [{"text": text, "count": n, "right": right if told else None} for text, n, right in rows]
