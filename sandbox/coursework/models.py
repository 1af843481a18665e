"""What grades are made from, a student's own terms, and what instructors have changed."""

from django.db import models
from django.utils import timezone

from sandbox.classroom.models import Homework, Student
from sandbox.markets.models import Market, Seat
from sandbox.participants.models import Course


class MarketResults(models.Model):
    """A class's or an attempt's results. Once they are `final`, they are never written again."""

    market = models.OneToOneField(Market, models.CASCADE, primary_key=True, related_name="results")
    final = models.BooleanField()
    seq = models.BigIntegerField()
    """The last entry of the journal that they cover."""
    formula = models.PositiveSmallIntegerField()
    held = models.DateTimeField()
    """When the class met."""
    rounds_begun = models.PositiveIntegerField()

    def __str__(self) -> str:
        return f"Results of {self.market}"


class Result(models.Model):
    """What one seat did. The seat's `Attendance` says whose it is."""

    seat = models.OneToOneField(Seat, models.CASCADE, primary_key=True, related_name="+")
    results = models.ForeignKey(MarketResults, models.CASCADE, related_name="seats")
    took_part = models.BooleanField()
    figures = models.TextField()
    """Its `Figures`, as JSON."""

    def __str__(self) -> str:
        return f"Result of {self.seat}"


class Extension(models.Model):
    """One student's own terms for one homework. None leaves a term as it is for everyone."""

    homework = models.ForeignKey(Homework, models.CASCADE, related_name="extensions")
    student = models.ForeignKey(Student, models.CASCADE, related_name="+")
    due = models.DateTimeField(null=True)
    allowed = models.PositiveSmallIntegerField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["homework", "student"], name="one_extension")
        ]

    def __str__(self) -> str:
        return f"Extension for {self.student}"


class Change(models.Model):
    """One thing that an instructor did to grades. Undoing it is a change of its own."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="changes")
    student = models.ForeignKey(Student, models.CASCADE, null=True, related_name="+")
    """Whom it names, so that erasing her erases it."""
    who = models.CharField(max_length=200)
    when = models.DateTimeField(default=timezone.now)
    text = models.TextField()
    was = models.TextField(blank=True)
    """How things stood before, in words."""
    settings = models.JSONField()
    """[kind, key, before, after] for each thing that it set."""
    undone = models.BooleanField(default=False)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text
