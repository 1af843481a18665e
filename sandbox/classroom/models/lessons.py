"""A market's lesson, and the firms that were made for it."""

from django.db import models

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.markets.models import Market, Seat
from sandbox.participants.models import Mpid
from sandbox.storage.prepared import prepared_rows


class LessonRun(models.Model):
    """The market keeps its own copy of the file, so that later edits cannot change its history."""

    market = models.OneToOneField(Market, models.CASCADE, related_name="lesson_run")
    text = models.TextField()
    seed = models.BigIntegerField()

    def __str__(self) -> str:
        return f"Lesson of {self.market}"

    @property
    def lesson(self) -> Lesson:
        return parse_lesson(self.text)


class OwnMarket(models.Model):
    """In a solo lesson's class, the market in which one student plays."""

    class_seat = models.OneToOneField(Seat, models.CASCADE, related_name="own_market")
    """The seat that she took with the class's code, which says who she is."""
    seat = models.OneToOneField(Seat, models.CASCADE, related_name="in_class")

    def __str__(self) -> str:
        return f"Own market of {self.class_seat}"


class FlowFile(models.Model):
    """The part of an uploaded LOBSTER file that a lesson can replay, cleaned and gzipped."""

    market = models.OneToOneField(Market, models.CASCADE, related_name="+")
    data = models.BinaryField()

    def __str__(self) -> str:
        return f"Order flow of {self.market}"


class DealtFirm(models.Model):
    """One of the lesson's firms in one set."""

    market = models.ForeignKey(Market, models.CASCADE, related_name="dealt_firms")
    set_number = models.PositiveIntegerField()
    index = models.PositiveIntegerField()
    mpid = models.ForeignKey(Mpid, models.RESTRICT, related_name="+")
    group = models.CharField(max_length=200, blank=True)
    """The roster group that it is kept for."""

    class Meta:
        ordering = ["set_number", "index"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "set_number", "index"], name="one_firm_per_place_in_set"
            )
        ]

    def __str__(self) -> str:
        return f"{self.mpid} in {self.market}"


_lesson_texts = prepared_rows(lambda market: LessonRun.objects.filter(market=market), "text")


def lesson_of(market: Market) -> Lesson | None:
    return next((parse_lesson(text) for (text,) in _lesson_texts(market.pk)), None)


def has_private_values(market: Market) -> bool:
    lesson = lesson_of(market)
    return bool(lesson and lesson.private_values)
