"""All that a course's grades are made from, read in a fixed number of queries."""

from collections import defaultdict
from datetime import datetime
from functools import cached_property

import msgspec
from django.db.models import Q
from msgspec.structs import replace

from sandbox.classroom.models import Attendance, OwnMarket, Student
from sandbox.classroom.scoring.grade import Figures, counted_rounds
from sandbox.coursework.models import MarketResults, Result
from sandbox.coursework.record.scores import Showing
from sandbox.participants.models import Course

_decode = msgspec.json.Decoder(Figures).decode


class SeatRecord:
    """A stored result, with whose it is."""

    def __init__(
        self, seat: int, results: MarketResults, name: str, took_part: bool, figures: str
    ) -> None:
        self.seat, self.results, self.name, self.took_part = seat, results, name, took_part
        self._figures = figures
        self.student: int | None = None
        self.alone = False
        self.market = results.pk
        self.played_in = seat
        """In a solo lesson's class, `seat` and `market` are the class's, and this is her own."""
        self.first: SeatRecord = self
        """Her first attempt, on which alone a fixed question counts."""

    @cached_property
    def figures(self) -> Figures:
        return _decode(self._figures)

    @property
    def showing(self) -> Showing:
        figures = self.figures
        begun = figures.rounds[: self.results.rounds_begun]
        scores = [each.score for each in begun if not each.practice]
        merit = sum(scores) if figures.rounds else figures.profit
        played = counted_rounds(figures, alone=self.alone)
        firsts = {each.id: each for each in self.first.figures.answers if each.fixed}
        answers = [firsts.get(each.id, each) if each.fixed else each for each in figures.answers]
        if self.alone and not self.first.results.final:  # or her grade would tell her as she goes
            answers = [replace(each, right=False) if each.fixed else each for each in answers]
        return Showing(
            own_orders=figures.orders,
            profit=figures.profit,
            merit=merit,
            rounds=scores,
            played=played,
            answers=answers,
            questions_percent=figures.questions_percent,
        )


class Stored:
    def __init__(self, course: Course, markets: list[int] | None = None) -> None:
        """With `markets`, it holds the results of only those."""
        self.everyone = Student.everyone.filter(course=course).in_bulk()
        wanted = MarketResults.objects.filter(market__course=course)
        if markets is not None and len(markets) < 900:  # which any database takes as parameters
            wanted = wanted.filter(pk__in=markets)
        self.markets = wanted.in_bulk()
        self.by_market: dict[int, list[SeatRecord]] = defaultdict(list)
        self.by_seat: dict[int, SeatRecord] = {}
        self.dismissed: list[SeatRecord] = []
        own = OwnMarket.objects.filter(class_seat__market__course=course)
        fields = "class_seat", "class_seat__market", "class_seat__trader__name"
        in_class = {
            row[0]: row[1:] for row in own.values_list("seat", *fields, "class_seat__ungraded")
        }
        self.solo_classes = {market for _, market, _, _ in in_class.values()}
        owned = Attendance.objects.filter(
            Q(market__results__in=wanted) | Q(seat__own_market__in=own)
        )
        owners = dict(owned.values_list("seat_id", "student_id"))
        rows = Result.objects.filter(results__in=wanted).order_by("seat")
        fields = "seat", "results", "seat__trader__name"
        for seat, market, name, ungraded, took_part, figures, solo in rows.values_list(
            *fields, "seat__ungraded", "took_part", "figures", "results__market__solo"
        ):
            # A market may have finished between two of these queries.
            if market not in self.markets or market in self.solo_classes:
                continue
            record = SeatRecord(seat, self.markets[market], name, took_part, figures)
            if seat in in_class:
                record.seat, record.market, record.name, ungraded = in_class[seat]
            record.student, record.alone = owners.get(record.seat), solo
            if ungraded:
                self.dismissed.append(record)
            else:
                self.by_market[record.market].append(record)
                self.by_seat[record.seat] = record
        added = [student.added for student in self.everyone.values()]
        self._roster_since = None if None in added else min(filter(None, added), default=None)

    def was_off_roster(self, student: Student, at: datetime) -> bool:
        """Whether the course had a roster then, and she was not on it."""
        if self._roster_since and at < self._roster_since:
            return False
        away = ([datetime.fromisoformat(time) for time in span] for span in student.away)
        later = student.added is not None and at < student.added
        return later or any(left <= at < back for left, back in away)
