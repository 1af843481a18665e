"""Starting or resuming an attempt, and which of a student's attempts counts."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from itertools import chain
from random import Random
from typing import Any, NamedTuple, cast

from django.db.models import QuerySet
from django.utils import timezone

from engine.events import Accepted
from sandbox.classroom.models import Attempt, DrillAttempt, Homework, Student
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.curtain import Final
from sandbox.classroom.runs.dealing import deal_seat, move_student
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework import practice
from sandbox.coursework.models import Extension
from sandbox.markets import history, seating
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import Market
from sandbox.reports.models import Column
from sandbox.serving.posted import Posted, StaleError, refuse_if_stale
from sandbox.storage.rows import write_in_turn

PRACTICE_A_DAY = 2000
"""From one link, which anyone may have been given."""
_TIME_TO_END = timedelta(minutes=1)
"""An attempt is ended within seconds of its time. One that outlasts this was somehow missed."""


class AttemptError(Exception):
    """No attempt was started. The text tells the student why."""


class Record(NamedTuple):
    """One student's attempts at one homework, oldest first, and the terms that she has."""

    homework: Homework
    attempts: Sequence[Attempt]
    """A drill's are `DrillAttempt`s, which have all that the terms go by, but no market."""
    extension: Extension | None = None

    @property
    def due(self) -> datetime | None:
        """An extension never leaves her less time than the class has."""
        due, own = self.homework.due, self.extension and self.extension.due
        return max(due, own) if due and own else due

    @property
    def closes(self) -> datetime | None:
        return self.due and self.due + self.homework.time_to_finish

    @property
    def is_past_due(self) -> bool:
        return self.due is not None and timezone.now() > self.due

    @property
    def allowed(self) -> int:
        return max(self.homework.allowed, (self.extension and self.extension.allowed) or 0)

    @property
    def used(self) -> list[Attempt]:
        return [each for each in self.attempts if not each.excused]

    @property
    def left(self) -> int:
        return max(0, self.allowed - len(self.used))

    @property
    def unfinished(self) -> Attempt | None:
        return next((each for each in self.used if not each.finished), None)

    @property
    def counted_drill(self) -> DrillAttempt | None:
        """The attempt at a drill that counts. An unfinished one counts as it stands."""
        used = cast(list[DrillAttempt], self.used if self.homework.topics else [])
        if self.homework.counts == Homework.Counts.LAST:
            used = used[-1:]
        return max(used, key=lambda each: (each.score, bool(each.finished)), default=None)

    @property
    def counted(self) -> Attempt | None:
        """The attempt that counts where grades go by the score. An unfinished one has none."""
        if self.homework.topics:
            return None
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
        return self._refusal(timezone.now())

    def _refusal(self, at: datetime) -> str:
        if self.unfinished:
            late = self.closes and at > self.closes
            return "The time to finish this attempt has passed." if late else ""
        if self.homework.opens and at < self.homework.opens:
            return "This homework has not opened yet."
        if self.due and at > self.due:
            return "This homework is past its due date. Ask your instructor for more time."
        return "" if self.left else "You have used every attempt at this homework."

    def in_time(self, attempt: Attempt) -> bool:
        return attempt.finished is not None and not attempt.late


def attempts_at(homework: Homework) -> QuerySet[Any]:
    """Everyone's, of the kind that this homework has."""
    if homework.topics:
        return homework.drill_attempts.defer("questions")
    return homework.attempts.select_related("market", "seat__trader")


def record_of(homework: Homework, student: Student) -> Record:
    attempts = attempts_at(homework).filter(student=student)
    return Record(homework, list(attempts), homework.extensions.filter(student=student).first())


def records(course_id: int, student: Student | None = None) -> dict[tuple[int, int], Record]:
    """By homework and student, for each with an attempt or an extension. Four queries at most."""
    homework = Homework.objects.filter(course=course_id).in_bulk()
    whose = {"student": student} if student else {"student__isnull": False}
    kinds: list[QuerySet[Any]] = [Attempt.objects.all()]
    if any(each.topics for each in homework.values()):
        kinds.append(DrillAttempt.objects.defer("questions", "picks"))
    attempts = defaultdict(list)
    for attempt in chain(*(kind.filter(homework__course=course_id, **whose) for kind in kinds)):
        attempts[attempt.homework_id, attempt.student_id or 0].append(attempt)
    extended = Extension.objects.filter(homework__course=course_id, **whose)
    extensions = {(each.homework_id, each.student_id): each for each in extended}
    return {
        key: Record(homework[key[0]], attempts[key], extensions.get(key))
        for key in {*attempts, *extensions}
        if key[0] in homework
    }


def refuse_older_page(record: Record, posted: Posted) -> None:
    """Start, on a page from before her last attempt, must not use up another."""
    try:
        if not record.unfinished:
            used = "You have made an attempt since this page was shown, so none was started."
            refuse_if_stale(posted, "used", len(record.used), used)
    except StaleError as error:
        raise AttemptError(str(error)) from None


def is_for(homework: Homework, record: Record, student: Student) -> bool:
    """A student who has moved to another section keeps what she has begun."""
    sections = Column.objects.filter(homework=homework).values_list("sections", flat=True).first()
    return not sections or student.section in sections or bool(record.attempts or record.extension)


def admitted(
    homework: Homework, student: Student, *, may_start: bool, arrived: datetime | None
) -> Record:
    """Her record, if she may go on or start. It locks her row, so call it in a transaction."""
    _refuse_if_deleted(homework)
    Student.objects.select_for_update(no_key=True).get(pk=student.pk)
    record = record_of(homework, student)
    if not is_for(homework, record, student):
        raise AttemptError("This homework is for another section.")
    if refusal := record._refusal(arrived or timezone.now()):
        raise AttemptError(refusal)
    if not (may_start or record.unfinished):
        raise AttemptError("That attempt has finished. Start another only if you mean to.")
    return record


@write_in_turn()
def take_attempt(
    homework: Homework, student: Student, *, may_start: bool = True, arrived: datetime | None = None
) -> Attempt:
    """The student's unfinished attempt, or else a new one. Two taps at once get the same."""
    record = admitted(homework, student, may_start=may_start, arrived=arrived)
    if record.unfinished:
        if record.unfinished.seat.removed:
            raise AttemptError(seating.REMOVED)
        return record.unfinished
    attempt = _start(homework, student.name[: seating.MAX_NAME_LENGTH], student, record.closes)
    student.attendances.create(market=attempt.market, seat=attempt.seat)
    return attempt


@write_in_turn()
def start_practice(
    homework: Homework, name: str, visitor: practice.Visitor | None = None
) -> Attempt:
    _refuse_if_deleted(homework, hold=True)
    today = homework.attempts.filter(started__gt=timezone.now() - timedelta(days=1))
    if today.count() >= PRACTICE_A_DAY:
        raise AttemptError("This link has been used too often today. Try again tomorrow.")
    if visitor and (refusal := practice.share_refusal(homework, today, visitor)):
        raise AttemptError(refusal)
    run = _start(homework, name, None)
    run.expires = run.started + practice.KEPT
    run.browser, run.address = visitor or ("", "")
    run.save(update_fields=["expires", "browser", "address"])
    if visitor:
        practice.end_oldest_runs(homework, visitor)
    return run


def _refuse_if_deleted(homework: Homework, *, hold: bool = False) -> None:
    """Holding its row makes visitors who start at once count each other's runs."""
    rows = Homework.objects.filter(pk=homework.pk, course__deleted=None)
    if not (rows.select_for_update(no_key=True, of=["self"]) if hold else rows).values_list("pk"):
        raise AttemptError("Your instructor has deleted this, or its course.")


def _start(
    homework: Homework, name: str, student: Student | None, ends: datetime | None = None
) -> Attempt:
    source = homework.text.encode()
    market = start_lesson(homework.course, source, homework.rulebook, solo=True)
    if not homework.programs:
        Market.objects.filter(pk=market.pk).update(programs=False)
    seat = deal_seat(market, name)
    assert seat is not None
    desks = len(homework.lesson.desks)
    if (desk := homework.desk or Random(f"desk {market.lesson_run.seed}").randint(1, desks)) > 1:
        move_student(seat, min(desk, desks) - 1)
    seating.claim(seat)
    run_offline(market.code, [controls.start()])  # its clock waits until the student is there
    return homework.attempts.create(student=student, market=market, seat=seat, ends=ends)


def keep_result(market: Market, results: Mapping[int, Final] | None = None, **_: object) -> None:
    attempt = Attempt.objects.filter(market=market, finished=None).first() if market.solo else None
    if attempt and results:
        attempt.profit, attempt.rounds = results[attempt.seat_id]
        entries = history.seat_entries(market.pk, attempt.seat_id)
        own = (each for each in entries if each.seat == attempt.seat_id)
        attempt.orders = sum(isinstance(x, Accepted) for each in own for x in each.events[:1])
        attempt.finished = timezone.now()
        if attempt.student and not attempt.cut_off:
            closes = record_of(attempt.homework, attempt.student).closes
            attempt.late = closes is not None and attempt.finished > closes + _TIME_TO_END
        attempt.save()
