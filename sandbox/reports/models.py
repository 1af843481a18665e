"""What the reports keep so as not to read a journal twice, and a gradebook's choices."""

from django.core.validators import MaxValueValidator
from django.db import models

from sandbox.classroom.models import Homework, Student
from sandbox.markets.models import Market
from sandbox.participants.models import Course


class SavedSummary(models.Model):
    """A `Summary` of the entries up to `seq`, packed."""

    market = models.OneToOneField(Market, models.CASCADE, primary_key=True, related_name="+")
    seq = models.BigIntegerField()
    version = models.PositiveSmallIntegerField()
    recent_until = models.DateTimeField()
    """Until then a student's page may use it, though the market has moved on."""
    body = models.BinaryField()

    def __str__(self) -> str:
        return f"Summary up to entry {self.seq}"


class SavedBook(models.Model):
    """The open orders after one entry, packed, so that any moment is a short read away."""

    pk = models.CompositePrimaryKey("market_id", "version", "seq")
    market = models.ForeignKey(Market, models.CASCADE, related_name="+", db_index=False)
    version = models.PositiveSmallIntegerField()
    seq = models.BigIntegerField()
    body = models.BinaryField()

    def __str__(self) -> str:
        return f"Book after entry {self.seq}"


class Gradebook(models.Model):
    """A course's choices. A course without this row has the defaults."""

    course = models.OneToOneField(Course, models.CASCADE, primary_key=True, related_name="+")
    drop_lowest = models.PositiveSmallIntegerField("drop each student's lowest", default=0)
    lowest_percent = models.PositiveSmallIntegerField(
        "lowest grade for taking part, %", default=50, validators=[MaxValueValidator(100)]
    )

    def __str__(self) -> str:
        return f"Gradebook of {self.course}"


class Column(models.Model):
    """How a class market or a homework is graded, once the instructor has said."""

    market = models.OneToOneField(Market, models.CASCADE, null=True, related_name="+")
    homework = models.OneToOneField(Homework, models.CASCADE, null=True, related_name="+")
    basis = models.CharField(max_length=20, blank=True)
    points = models.DecimalField(max_digits=8, decimal_places=2, default=10)
    counted = models.BooleanField(default=True)
    decided = models.BooleanField(default=False)
    """She has said whether it counts. Until then a class counts if the roster took part in it."""
    title = models.CharField(max_length=200, blank=True, default="")
    sections = models.JSONField(default=list)
    """Whom it is for. With none, homework is for all, and a class for the sections that came."""
    feeds = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    """Another class's column, in which this class's grades go."""
    questions_percent = models.PositiveSmallIntegerField(null=True)
    """How much the questions weigh. None is as the lesson says."""
    must_be_right = models.BooleanField(default=False)
    """In a class, answering is otherwise enough, since one section tells the next."""
    voided = models.JSONField(default=list)
    """The ids of questions that count for nobody."""
    accepted = models.JSONField(default=list)
    """[question's id, answer] for each further answer that is taken as right."""

    def __str__(self) -> str:
        return str(self.market or self.homework)


class Override(models.Model):
    column = models.ForeignKey(Column, models.CASCADE, related_name="overrides")
    student = models.ForeignKey(Student, models.CASCADE, related_name="+")
    points = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    """None excuses the student from the column."""
    out_of = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    """The column's points when `points` was typed. None is its points now."""

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "student"], name="one_override")]

    def __str__(self) -> str:
        return f"{self.student} in {self.column}"
