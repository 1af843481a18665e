"""The questions that were asked and how each seat answered, from the journal's Notes alone."""

from collections.abc import Container, Iterator
from decimal import Decimal

from msgspec import Struct

from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.format import OWN_WORKINGS, Lesson, Question
from sandbox.classroom.scoring.grade import Answer


def plain_number(number: Decimal) -> str:
    """One spelling for each number, so that 5 and 5.0 are the same answer."""
    return f"{number.normalize() + 0:f}"


class Poll(Struct):
    """One question, from when it is asked."""

    asked: notes.Asked
    said: dict[int, str] = {}
    """By seat: a choice's words, or a number."""
    state: notes.PollState = "open"
    closed_seq: int | None = None

    @property
    def is_told(self) -> bool:
        return self.state in ("told", "done")

    def key(self, seat: int) -> notes.Key | None:
        """None for a seat that it does not apply to."""
        return self.asked.key or self.asked.keys.get(seat)

    def is_right(self, seat: int) -> bool:
        key, said = self.key(seat), self.said.get(seat)
        return key is not None and said is not None and key.accepts(said)

    def answer(self, seat: int) -> Answer | None:
        asked, key = self.asked, self.key(seat)
        if key is None:
            return None
        return Answer(
            id=asked.id,
            points=asked.points,
            text=asked.text,
            said=self.said.get(seat),
            right=self.is_right(seat),
            fixed=asked.fixed,
            correct=key.correct,
            explanation=" ".join(filter(None, (key.given, key.working, asked.explanation))),
        )


class Polls(Struct):
    by_id: dict[str, Poll] = {}
    """In the order in which they were asked."""
    joined: dict[int, int] = {}
    """By seat: the entry with which it came into play."""

    @property
    def latest(self) -> Poll | None:
        return next(reversed(self.by_id.values()), None)

    def record(self, seq: int, fact: notes.Fact | None) -> None:
        match fact:
            case notes.Seated(seat, role) if role is not None:
                self.joined.setdefault(seat, seq)
            case notes.Asked():
                self.by_id[fact.id] = Poll(fact)
            case notes.Answered(question, seat, said):
                self.by_id[question].said.setdefault(seat, said)
            case notes.PollMoved(question, state):
                poll = self.by_id[question]
                poll.state, poll.closed_seq = state, poll.closed_seq or seq

    def counts_for(self, poll: Poll, seat: int) -> bool:
        """Not until its answer is told, so that no figure gives that away."""
        came = self.joined.get(seat)
        in_time = seat in poll.said or (came is not None and came < (poll.closed_seq or 0))
        return poll.is_told and in_time and poll.key(seat) is not None

    def answers(self, seat: int) -> list[Answer]:
        polls = (poll for poll in self.by_id.values() if self.counts_for(poll, seat))
        return [answer for poll in polls if (answer := poll.answer(seat))]

    def unreached(self, lesson: Lesson, traded_in: Container[int]) -> Iterator[Answer]:
        """What a student who is alone could still have earned."""
        for number, played in enumerate(lesson.rounds, 1):
            for question in played.questions:
                poll = self.by_id.get(question.id)
                if poll and poll.state not in ("open", "closed"):
                    continue
                if question.work_out not in OWN_WORKINGS or number in traded_in:
                    yield _unanswered(question)


def _unanswered(question: Question) -> Answer:
    return Answer(
        id=question.id,
        points=question.points,
        text=question.text or f"A drill on {question.drill}",
        fixed=question.is_fixed,
        correct="" if question.answer is None else str(question.answer),
        explanation="" if question.answer is None else question.explanation,
    )
