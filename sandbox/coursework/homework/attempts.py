"""Starting or resuming an attempt, and which of a student's attempts counts."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import NamedTuple

from django.utils import timezone

from engine.events import Accepted
from sandbox.classroom.models import Attempt, Homework, Student
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.curtain import Final
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import history, seating
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import Market
from sandbox.storage.rows import write_in_turn

PRACTICE_A_DAY = 2000
"""From one link, which anyone may have been given."""


class AttemptError(Exception):
    """No attempt was started. The text tells the student why."""


class Record(NamedTuple):
    """One student's attempts at one homework, oldest first."""

    homework: Homework
    attempts: Sequence[Attempt]

    @property
    def used(self) -> list[Attempt]:
        return [each for each in self.attempts if not each.excused]

    @property
    def left(self) -> int:
        return max(0, self.homework.allowed - len(self.used))

    @property
    def unfinished(self) -> Attempt | None:
        return next((each for each in self.used if not each.finished), None)

    @property
    def counted(self) -> Attempt | None:
        """One that is not finished in time scores nothing, so leaving it hides nothing."""
        used = self.used
        if not used or self.homework.counts == Homework.Counts.LAST:
            return used[-1] if used else None
        # A loss gets the lowest grade, which is more than sending no order gets.
        return max(used, key=lambda each: (self.in_time(each), each.orders > 0, each.score))

    @property
    def score(self) -> int | None:
        if (counted := self.counted) is None:
            return None
        return counted.score if self.in_time(counted) else 0

    @property
    def refusal(self) -> str:
        """Why the student can neither go on nor start, if that is so."""
        homework = self.homework
        if self.unfinished:
            late = homework.closes and timezone.now() > homework.closes
            return "The time to finish this attempt has passed." if late else ""
        if homework.is_past_due:
            return "This homework is past its due date. Ask your instructor for more time."
        return "" if self.left else "You have used every attempt at this homework."

    def in_time(self, attempt: Attempt) -> bool:
        closes = self.homework.closes
        return attempt.finished is not None and (closes is None or attempt.finished <= closes)


def record_of(homework: Homework, student: Student) -> Record:
    attempts = student.attempts.filter(homework=homework).select_related("market", "seat")
    return Record(homework, list(attempts))


@write_in_turn()
def take_attempt(homework: Homework, student: Student, *, may_start: bool = True) -> Attempt:
    """The student's unfinished attempt, or else a new one. Two taps at once get the same."""
    Student.objects.select_for_update(no_key=True).get(pk=student.pk)
    record = record_of(homework, student)
    if record.refusal:
        raise AttemptError(record.refusal)
    if record.unfinished:
        if record.unfinished.seat.removed:
            raise AttemptError(seating.REMOVED)
        return record.unfinished
    if not may_start:
        raise AttemptError("That attempt has finished. Start another only if you mean to.")
    attempt = _start(homework, student.name[: seating.MAX_NAME_LENGTH], student)
    student.attendances.create(market=attempt.market, seat=attempt.seat)
    return attempt


@write_in_turn()
def start_practice(homework: Homework, name: str) -> Attempt:
    today = homework.attempts.filter(started__gt=timezone.now() - timedelta(days=1))
    if today.count() >= PRACTICE_A_DAY:
        raise AttemptError("This link has been used too often today. Try again tomorrow.")
    return _start(homework, name, None)


def _start(homework: Homework, name: str, student: Student | None) -> Attempt:
    source = homework.text.encode()
    market = start_lesson(homework.course, source, homework.rulebook, solo=True)
    seat = deal_seat(market, name)
    assert seat is not None
    seating.claim(seat)
    run_offline(market.code, [controls.start()])  # its clock waits until the student is there
    return homework.attempts.create(student=student, market=market, seat=seat)


def keep_result(market: Market, results: Mapping[int, Final] | None = None, **_: object) -> None:
    attempt = Attempt.objects.filter(market=market, finished=None).first() if market.solo else None
    if attempt and results:
        attempt.profit, attempt.rounds = results[attempt.seat_id]
        entries = history.seat_entries(market.pk, attempt.seat_id)
        own = (each for each in entries if each.seat == attempt.seat_id)
        attempt.orders = sum(isinstance(x, Accepted) for each in own for x in each.events[:1])
        attempt.finished = timezone.now()
        attempt.save()
