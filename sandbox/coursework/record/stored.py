"""All that a course's grades are made from, read in a fixed number of queries."""

from collections import defaultdict
from datetime import datetime
from functools import cached_property

import msgspec

from sandbox.classroom.models import Attendance, Student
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
        return Showing(figures.orders, figures.profit, merit, scores, played)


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
        attendances = Attendance.objects.filter(market__results__in=wanted)
        owners = dict(attendances.values_list("seat", "student"))
        fields = "seat", "results", "seat__trader__name", "took_part", "figures"
        rows = Result.objects.filter(results__in=wanted).order_by("seat")
        rows_and_flags = rows.values_list(*fields, "seat__ungraded", "results__market__solo")
        for seat, market, name, took_part, figures, ungraded, solo in rows_and_flags:
            if market not in self.markets:  # it finished between the two queries
                continue
            record = SeatRecord(seat, self.markets[market], name, took_part, figures)
            record.student, record.alone = owners.get(seat), solo
            if ungraded:
                self.dismissed.append(record)
            else:
                self.by_market[market].append(record)
                self.by_seat[seat] = record
        added = [student.added for student in self.everyone.values()]
        self._roster_since = None if None in added else min(filter(None, added), default=None)

    def was_off_roster(self, student: Student, at: datetime) -> bool:
        """Whether the course had a roster then, and she was not on it."""
        if self._roster_since and at < self._roster_since:
            return False
        away = ([datetime.fromisoformat(time) for time in span] for span in student.away)
        later = student.added is not None and at < student.added
        return later or any(left <= at < back for left, back in away)
